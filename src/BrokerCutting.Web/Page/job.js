import { call } from "./api.js";
import { drawChart } from "./chart.js";
import { byId, figure, items, make } from "./dom.js";

/** @typedef {import("./api.js").Job} Job */

const layout = byId("layout", HTMLImageElement);
const stop = byId("stop", HTMLButtonElement);

/** @type {EventSource | undefined} */
let events;
let wantedPicture = "";

/** Shows a job, and follows it until it ends. @param {string} id @param {string[]} warnings */
export function showJob(id, warnings) {
  const path = `jobs/${encodeURIComponent(id)}`;
  events?.close();
  layout.hidden = true;
  wantedPicture = "";
  stop.onclick = () => call(`${path}/cancel`, new FormData());
  byId("warnings", HTMLElement).replaceChildren(...items(warnings));
  byId("downloads", HTMLElement).replaceChildren(
    ...["pdf", "svg", "csv", "json"].map((format) =>
      make("a", { className: "button", href: `api/${path}/plan?format=${format}`, download: `plan-${id}.${format}` }, format.toUpperCase()),
    ),
  );

  /** @type {Job[]} */
  let history = [];
  const source = new EventSource(`api/${path}/events`);
  events = source;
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
    describe(job);
    drawChart(history);
    if (job.revision > 0) redraw(`api/${path}/plan?format=svg&revision=${job.revision}-${job.ended}`);
  };
}

/** @param {boolean} shown */
function showPanel(shown) {
  byId("job", HTMLElement).hidden = !shown;
  byId("empty", HTMLElement).hidden = shown;
}

/** @param {Job} job */
function describe(job) {
  const verdict = { optimal: "no plan is better", incomplete: "not every part could be cut" }[job.status] ?? "a better plan may exist";
  const text = job.error ?? (job.ended ? `${job.state}: ${verdict}` : job.state === "waiting" ? "waiting for a peer" : "searching");
  const state = byId("state", HTMLElement);
  if (state.textContent !== `${job.name} · ${text}`) state.textContent = `${job.name} · ${text}`;
  stop.hidden = job.ended;
  const figures = {
    [job.goal === "order" ? "Cost" : "Value"]: figure(job.total),
    Bound: figure(job.bound),
    Gap: `${(100 * job.gap).toFixed(2)}%`,
    Nodes: figure(job.nodes),
  };
  byId("figures", HTMLElement).replaceChildren(...Object.entries(figures).flatMap(([name, value]) => [make("dt", {}, name), make("dd", {}, value)]));
}

/** One picture is loaded at a time, and then the latest. @param {string} picture */
function redraw(picture = wantedPicture) {
  wantedPicture = picture;
  if (picture && layout.complete && layout.getAttribute("src") !== picture) layout.src = picture;
  else if (picture && layout.complete) layout.hidden = false;
}

layout.addEventListener("load", () => {
  layout.hidden = !wantedPicture;
  redraw();
});
