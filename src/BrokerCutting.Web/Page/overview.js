import { call } from "./api.js";
import { byId, figure, keyed, make, redraw, say } from "./dom.js";

/** @param {Node | string} first @param {string} second @param {string} className */
const line = (first, second, className = "") => make("li", { className }, make("span", {}, first), make("span", {}, second));

/** @template T @param {string} id @param {T[]} entries @param {(entry: T) => HTMLElement[]} draw @param {string} none */
const fill = (id, entries, draw, none) => redraw(id, entries, () => (entries.length || !none ? entries.flatMap(draw) : [line(none, "", "hint")]));

/** Says if the broker is blocked and, while their disclosure is open, lists the jobs and the peers. */
export async function refreshOverview() {
  /** @type {Fleet} */
  const fleet = await call("fleet");
  say("blocked", fleet.blocked);
  if (!byId("overview", HTMLDetailsElement).open) return;

  /** @type {Job[]} */
  const jobs = await call("jobs");
  fill(
    "jobs",
    jobs.map(({ id, name, state, obstacle }) => ({ id, name, state, obstacle })),
    ({ id, name, state, obstacle }) => [
      line(keyed(id, make("a", { href: `#${id}` }, name || id)), state),
      ...(obstacle ? [make("li", { className: "hint" }, obstacle)] : []),
    ],
    "None yet.",
  );
  fill("peers", fleet.peers, (peer) => [line(peer.id, peer.job ? `busy · ${figure(peer.rate)} nodes/s` : "idle")], "No peers right now.");
  fill("changes", fleet.changes, (change) => [line(change.peer, `${change.what} ${new Date(change.at).toLocaleTimeString("en-GB")}`, change.what)], "");
}
