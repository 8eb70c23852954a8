import { attempt, call } from "./api.js";
import { byId, count, items, make, onClick, redraw, say, table, when } from "./dom.js";
import { offerLabels } from "./labels.js";

/** Where a project's plan stands with the rack: whether it is cut, and whether it still can be. It sends "change". */
export class StandingPanel extends EventTarget {
  /** @type {Standing | undefined} */
  standing;

  constructor() {
    super();
    onClick("mark-cut", () => this.#change("POST"));
    onClick("undo-cut", () => this.#change("DELETE"));
    onClick("offcut-labels", () => offerLabels(`rack/labels?change=${this.standing?.cut?.number}`, "offcut-labels.pdf"));
  }

  /** @param {Standing | undefined} standing Nothing for a job that is no project's. */
  show(standing) {
    if (standing?.plan.id !== this.standing?.plan.id) say("cut-error", "");
    this.standing = standing;
    const { plan, cut, offcuts = [], lacks = [] } = standing ?? {};
    byId("mark-cut", HTMLElement).hidden = !plan?.heading || Boolean(cut);
    byId("lacks", HTMLElement).hidden = lacks.length === 0;
    redraw("lacking", lacks, () => items(lacks));
    byId("cut", HTMLElement).hidden = !cut;
    byId("offcut-labels", HTMLElement).hidden = offcuts.length === 0;
    redraw("cut-account", [cut, offcuts], () => (cut ? account(cut, offcuts) : []));
    this.dispatchEvent(new Event("change"));
  }

  async refresh() {
    const before = this.standing;
    if (!before) return;
    /** @type {Standing} */
    const standing = await call(`plans/${before.plan.id}`);
    if (this.standing === before) this.show(standing);
  }

  /** @param {string} method */
  #change(method) {
    say("cut-error", "");
    return attempt(
      async () => this.show(await call(`plans/${this.standing?.plan.id}/cut`, undefined, method)),
      (message) => say("cut-error", message),
    );
  }
}

/** @param {RackChange} cut @param {RackLine[]} offcuts */
function account(cut, offcuts) {
  const columns = ["Id", "Material", "Size", "From"].map((heading) => ({ heading }));
  const rows = offcuts.map(({ id, material, size, remarks }) => [make("b", {}, id), material, size, remarks]);
  const list = make("details", {}, make("summary", {}, "The offcuts and their ids"), table({ title: "The offcuts on the rack", columns, rows }));
  const taken = cut.out ? ` It took ${count(cut.out, "piece")} from the rack.` : "";
  const text = `Marked as cut on ${when(cut.made)}.${taken} It left ${cut.in ? count(cut.in, "offcut") : "no offcut"} for the rack.`;
  return [make("p", {}, text), ...(offcuts.length ? [list] : [])];
}
