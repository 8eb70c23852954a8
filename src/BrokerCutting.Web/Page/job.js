import { call, Problem } from "./api.js";
import { drawChart } from "./chart.js";
import { byId, figure, items, make } from "./dom.js";
import tables from "./tables.js";
import { Viewer } from "./viewer.js";

const MOST_LINES = 6;

/** Each output's format, its name on the page, and the end of its file's name. */
const DOWNLOADS = [
  ["pdf", "Cutting plan (PDF)", ".pdf"],
  ["labels", "Labels", "-labels.pdf"],
  ["remaining-stock", "Remaining stock", "-stock.csv"],
  ["dxf", "DXF", ".dxf"],
  ["svg", "SVG", ".svg"],
  ["csv", "CSV", ".csv"],
  ["json", "JSON", ".json"],
];

/** The plan of one job, which is followed until it ends. */
export class JobPanel {
  viewer = new Viewer();
  /** @type {EventSource | undefined} */
  #events;
  /** @type {Job | undefined} */
  #job;
  /** What the plan on the page was asked for by. */
  #drawn = "";
  #isLoading = false;

  constructor() {
    byId("stop", HTMLElement).addEventListener("click", () => this.#job && call(`${pathOf(this.#job.id)}/cancel`, new FormData()));
    byId("output", HTMLFormElement).addEventListener("submit", (event) => event.preventDefault());
    for (const field of outputFields()) field.addEventListener("change", () => this.#job && this.#describe(this.#job));
  }

  /** @param {string} id @param {string[]} warnings */
  follow(id, warnings) {
    this.close();
    byId("warnings", HTMLElement).replaceChildren(...items(warnings));
    /** @type {Job[]} */
    let history = [];
    const source = new EventSource(`api/${pathOf(id)}/events`);
    this.#events = source;
    source.onopen = () => {
      history = [];
    };
    source.onerror = () => showPanel(source.readyState !== EventSource.CLOSED);
    source.onmessage = (message) => {
      /** @type {Job} */
      const job = JSON.parse(message.data);
      history.push(job);
      if (job.ended) source.close();
      showPanel(true);
      this.#describe(job);
      drawChart(history);
    };
  }

  close() {
    this.#events?.close();
    this.#job = undefined;
    this.#drawn = "";
    showPanel(false);
    this.#show({ headline: "", verdict: "", sections: [], uncut: [], doubts: [], layouts: [] });
  }

  /** @param {Job} job */
  #describe(job) {
    this.#job = job;
    const states = { waiting: "Waiting for a peer…", running: "Searching…", cancelled: "Stopped early", finished: "Done", "out of time": "Done" };
    const text = job.error ?? job.obstacle ?? Object.entries(states).find(([state]) => state === job.state)?.[1] ?? job.state;
    const state = byId("state", HTMLElement);
    if (state.textContent !== text) state.textContent = text;
    byId("stop", HTMLElement).hidden = job.ended;
    const figures = {
      [job.measure.replace(/^./, (letter) => letter.toUpperCase())]: figure(job.total),
      Bound: figure(job.bound),
      Gap: `${(100 * job.gap).toFixed(2)}%`,
      Nodes: figure(job.nodes),
    };
    byId("figures", HTMLElement).replaceChildren(...Object.entries(figures).flatMap(([name, value]) => [make("dt", {}, name), make("dd", {}, value)]));
    const stem = job.name.replace(/\.(csv|xlsx?|ods|json)$/, "") || "plan";
    const links = DOWNLOADS.map(([format, name = "", end]) =>
      make("a", { className: "button", href: `api/${pathOf(job.id)}/plan?format=${format}&${outputQuery()}`, download: stem + end }, name),
    );
    const downloads = byId("downloads", HTMLElement);
    if (downloads.querySelector("a")?.href !== links[0]?.href) downloads.replaceChildren(...links);
    this.#load();
  }

  /** One plan is loaded at a time, and then the latest. */
  async #load() {
    const job = this.#job;
    const wanted = job && `${pathOf(job.id)}/view?revision=${job.revision}-${job.ended}&${outputQuery()}`;
    if (!wanted || this.#isLoading || wanted === this.#drawn || (job.revision === 0 && !job.ended)) return;
    this.#isLoading = true;
    this.#drawn = wanted;
    const error = byId("output-error", HTMLElement);
    try {
      /** @type {Plan} */
      const plan = await call(wanted);
      if (job.id === this.#job?.id) this.#show(plan);
      error.hidden = true;
    } catch (problem) {
      if (!(problem instanceof Problem)) throw problem;
      Object.assign(error, { hidden: false, textContent: problem.message });
    } finally {
      this.#isLoading = false;
    }
    this.#load();
  }

  /** @param {Plan} plan */
  #show({ headline, verdict, sections, uncut, doubts, layouts }) {
    byId("headline", HTMLElement).textContent = headline;
    byId("verdict", HTMLElement).textContent = verdict;
    byId("uncut", HTMLElement).hidden = uncut.length === 0;
    byId("uncut-parts", HTMLElement).replaceChildren(...items(uncut));
    byId("doubts", HTMLElement).replaceChildren(...items(doubts));
    byId("sections", HTMLElement).replaceChildren(...sections.map(({ title, lines }) => make("div", {}, make("h3", {}, title), ...listOf(lines))));
    this.viewer.show(layouts);
  }
}

/** @param {string} id */
export const pathOf = (id) => `jobs/${encodeURIComponent(id)}`;

const outputFields = () =>
  [...document.querySelectorAll("input")].filter((field) => tables.options.some(({ name, isOfOutput }) => isOfOutput && name === field.name));

const outputQuery = () => new URLSearchParams(outputFields().map(({ name, value }) => [name, value]));

/** @param {boolean} shown */
function showPanel(shown) {
  byId("job", HTMLElement).hidden = !shown;
  byId("empty", HTMLElement).hidden = shown;
}

/** The first few lines, and the rest behind a disclosure. @param {string[]} lines */
function listOf(lines) {
  const rest = lines.slice(MOST_LINES);
  const more = make("details", {}, make("summary", {}, `${rest.length} more`), make("ul", {}, ...items(rest)));
  return [make("ul", {}, ...items(lines.slice(0, MOST_LINES))), ...(rest.length ? [more] : [])];
}
