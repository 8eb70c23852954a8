import { call, Problem } from "./api.js";
import { byId, make, redraw, say, when } from "./dom.js";
import { JobPanel, pathOf } from "./job.js";
import { StandingPanel } from "./standing.js";

/** @param {string} job @returns {Promise<Project>} */
const listsOf = (job) =>
  call(`${pathOf(job)}/plan?format=project`).catch((problem) => {
    throw problem instanceof Problem && problem.status === 404
      ? new Problem({ detail: "This address leads to no plan. Check the link.", status: 404 })
      : problem;
  });

/** The open project's plans: starting one, and showing one with what has happened since it was made. */
export class Planning {
  #desk;
  #panel;
  #rack = new StandingPanel();
  #earlier = byId("plans", HTMLSelectElement);
  /** The project that the plan on the page belongs to. */
  #project = "";

  /** @param {import("./desk.js").Desk} desk */
  constructor(desk) {
    this.#desk = desk;
    this.#panel = new JobPanel(() => desk.editor.project.options["label-paper"]);
    for (const source of [desk, this.#rack]) source.addEventListener(source === desk ? "state" : "change", () => this.#describe());
    this.#panel.addEventListener("end", () => Promise.all([this.#rack.refresh(), desk.refresh()]).catch(() => {}));
    this.#earlier.addEventListener("change", () => location.assign(`#${this.#earlier.value}`));
  }

  /** The plan that the project's tab leads to: the one that is shown, or else its latest. */
  get id() {
    return (this.#project === this.#desk.id && this.#panel.id) || this.#desk.plans[0]?.id;
  }

  /** Returns the new plan's id. @param {(list: import("./list.js").List, fault: CellFault) => Promise<void>} showFault */
  async start(showFault) {
    const { parts, stock } = this.#desk.editor;
    if (!parts.grid.table.rows.length) throw new Problem({ detail: "There are no parts yet. Type or paste some, or try the example." });
    for (const list of [parts, stock]) {
      const [fault] = (await list.check()).faults;
      if (!fault) continue;
      await showFault(list, fault);
      throw new Problem({ detail: `Row ${fault.line - 1} of the ${list === parts ? "parts" : "stock"}, ${fault.column}: ${fault.cause}.` });
    }
    const revision = await this.#desk.save();
    /** @type {{ id: string, warnings: string[] }} */
    const { id, warnings } = await call(`projects/${this.#desk.id}/plans?revision=${revision}`, undefined, "POST");
    await this.open(id, warnings);
    return id;
  }

  /** Shows a plan, with its project. A job that belongs to none brings its lists as a new one. @param {string} id @param {string[]} warnings */
  async open(id, warnings = []) {
    if (id === this.#panel.id && this.#project === this.#desk.id) return;
    /** @type {Standing | undefined} */
    const standing = await call(`plans/${encodeURIComponent(id)}`).catch((problem) => {
      if (!(problem instanceof Problem) || problem.status !== 404) throw problem;
    });
    if (standing) await this.#desk.open(standing.plan.project);
    else await this.#desk.begin({ project: await listsOf(id), usesRack: false });
    this.#project = this.#desk.id;
    this.#panel.follow(id, warnings);
    this.#rack.show(standing);
  }

  close() {
    this.#panel.close();
    this.#rack.show(undefined);
  }

  async refresh() {
    await this.#rack.refresh();
    await this.#panel.resume();
  }

  #describe() {
    const { plans, isSaved, isDraft } = this.#desk;
    const plan = plans.find(({ id }) => id === this.#panel.id) ?? this.#rack.standing?.plan;
    const isCurrent = plan ? plan.isCurrent && isSaved : isDraft;
    const isSuperseded = plans.some(({ made }) => plan && made > plan.made);
    const cut = plans.find(({ id, isCut }) => isCut && id !== plan?.id);
    say("stale", isCurrent ? "" : "Out of date: the lists or settings have changed since this plan was made.");
    say(
      "cut-before",
      cut && !this.#rack.standing?.cut ? `The plan of ${when(cut.made)} is marked as cut already. Mark this one only if you cut the parts again.` : "",
    );
    byId("newer", HTMLElement).hidden = !isSuperseded;
    byId("newest", HTMLAnchorElement).href = `#${plans[0]?.id ?? ""}`;
    document.body.classList.toggle("planned", Boolean(this.#panel.id) && isCurrent);
    this.#earlier.hidden = plans.length < 2;
    const name = (/** @type {PlanLine} */ { made, heading, isCut }) => `${when(made)}: ${heading ?? "not finished"}${isCut ? " (cut)" : ""}`;
    redraw("plans", [plans, this.#panel.id], () => plans.map((line) => make("option", { value: line.id, selected: line.id === this.#panel.id }, name(line))));
  }
}
