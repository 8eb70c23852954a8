import { attempt, call, download } from "./api.js";
import { drawChart } from "./chart.js";
import { button, byId, figure, items, make, onClick, redraw, say, sentence, table } from "./dom.js";
import { offerLabels } from "./labels.js";
import { Viewer } from "./viewer.js";

/** So many of a plan's tables stand above its layouts, and the others below. */
const TABLES_ABOVE = 2;

/** Each further output's format, its name on the page, and the end of its file's name. */
const DOWNLOADS = [
  ["dxf", "DXF", ".dxf"],
  ["svg", "SVG", ".svg"],
  ["csv", "CSV", ".csv"],
  ["json", "JSON", ".json"],
  ["remaining-stock", "Remaining stock", "-stock.csv"],
];

/** @type {Record<string, string>} */
const STATES = { waiting: "Waiting for a peer…", running: "Searching…", cancelled: "Stopped early", finished: "Done", "out of time": "Done" };

/** The plan of one job, which is followed until it ends. It sends "end". */
export class JobPanel extends EventTarget {
  /** The job that is followed, or empty. */
  id = "";
  #viewer = new Viewer();
  /** @type {EventSource | undefined} */
  #events;
  /** @type {Job | undefined} */
  #job;
  /** What the plan on the page was asked for by. */
  #drawn = "";
  #isLoading = false;

  /** @param {() => string | undefined} usualPaper The label paper that the project names. */
  constructor(usualPaper) {
    super();
    const complain = (/** @type {string} */ message) => say("output-error", message);
    const get = (/** @type {string} */ format, /** @type {string} */ end) =>
      attempt(() => download(`${pathOf(this.id)}/plan?format=${format}`, this.#stem + end), complain);
    onClick("stop", () => attempt(() => call(`${pathOf(this.id)}/cancel`, undefined, "POST"), complain));
    onClick("print", () => get("pdf", ".pdf"));
    onClick("part-labels", () => offerLabels(`${pathOf(this.id)}/plan?format=labels`, `${this.#stem}-labels.pdf`, usualPaper()));
    byId("downloads", HTMLElement).append(...DOWNLOADS.map(([format = "", name = "", end = ""]) => button(name, () => get(format, end))));
  }

  /** @param {string} id @param {string[]} warnings */
  follow(id, warnings) {
    this.close();
    this.id = id;
    byId("warnings", HTMLElement).replaceChildren(...items(warnings.map(sentence)));
    /** @type {Job[]} */
    let history = [];
    const source = new EventSource(`api/${pathOf(id)}/events`);
    this.#events = source;
    source.onopen = () => {
      history = [];
    };
    source.onerror = () => say("state", "The server does not answer.");
    source.onmessage = (message) => {
      /** @type {Job} */
      const job = JSON.parse(message.data);
      history.push(job);
      if (job.ended) source.close();
      this.#describe(job);
      drawChart(history);
      if (job.ended) this.dispatchEvent(new Event("end"));
    };
    showPanel(true);
  }

  close() {
    this.#events?.close();
    [this.id, this.#job, this.#drawn] = ["", undefined, ""];
    showPanel(false);
    for (const id of ["state", "output-error"]) say(id, "");
    for (const id of ["stop", "outputs"]) byId(id, HTMLElement).hidden = true;
    this.#show({ heading: "", lead: "", tables: [], uncut: [], doubts: [], layouts: [] });
  }

  /** Takes the job up again if its events or its plan could not be had. */
  resume() {
    if (this.id && !this.#job?.ended && this.#events?.readyState === EventSource.CLOSED) this.follow(this.id, []);
    return this.#load();
  }

  get #stem() {
    return this.#job?.name.replace(/\.(csv|xlsx?|ods|json)$/, "") || "plan";
  }

  /** @param {Job} job */
  #describe(job) {
    this.#job = job;
    say("state", job.error ?? job.obstacle ?? STATES[job.state] ?? job.state);
    byId("state", HTMLElement).className = job.error ? "error" : job.ended ? "badge" : "badge busy";
    byId("stop", HTMLElement).hidden = job.ended;
    byId("outputs", HTMLElement).hidden = job.revision === 0;
    const figures = {
      [job.measure.replace(/^./, (letter) => letter.toUpperCase())]: figure(job.total),
      Bound: figure(job.bound),
      Gap: `${(100 * job.gap).toFixed(2)}%`,
      Nodes: figure(job.nodes),
    };
    byId("figures", HTMLElement).replaceChildren(...Object.entries(figures).flatMap(([name, value]) => [make("dt", {}, name), make("dd", {}, value)]));
    this.#load();
  }

  /** One plan is loaded at a time, and then the latest. */
  async #load() {
    const job = this.#job;
    const wanted = job && `${pathOf(job.id)}/view?revision=${job.revision}-${job.ended}`;
    if (!wanted || this.#isLoading || wanted === this.#drawn || (job.revision === 0 && !job.ended)) return;
    this.#isLoading = true;
    const load = async () => {
      /** @type {Plan} */
      const plan = await call(wanted);
      if (job.id !== this.id) return;
      this.#drawn = wanted;
      this.#show(plan, job.ended ? job.id : undefined);
      say("output-error", "");
    };
    await attempt(load, (message) => say("output-error", message));
    this.#isLoading = false;
    if (job !== this.#job) this.#load();
  }

  /** @param {Plan} plan @param {string} [finalId] Its id, if it will not change any more. */
  #show({ heading, lead, tables, uncut, doubts, layouts }, finalId) {
    const cards = (/** @type {PlanTable[]} */ some) =>
      some.map((contents) => make("section", { className: "card" }, make("h3", {}, contents.title), table(contents)));
    byId("headline", HTMLElement).textContent = heading || "The plan";
    byId("verdict", HTMLElement).textContent = lead;
    byId("uncut", HTMLElement).hidden = uncut.length === 0;
    byId("uncut-parts", HTMLElement).replaceChildren(...items(uncut));
    byId("doubts", HTMLElement).replaceChildren(...items(doubts.map((doubt) => `${doubt}.`)));
    redraw("tables", tables, () => cards(tables.slice(0, TABLES_ABOVE)));
    redraw("more-tables", tables, () => cards(tables.slice(TABLES_ABOVE)));
    this.#viewer.show(layouts, finalId);
  }
}

/** @param {string} id */
export const pathOf = (id) => `jobs/${encodeURIComponent(id)}`;

/** @param {boolean} shown */
function showPanel(shown) {
  byId("job", HTMLElement).hidden = !shown;
  byId("empty", HTMLElement).hidden = shown;
}
