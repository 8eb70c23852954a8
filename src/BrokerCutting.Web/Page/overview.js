import { call } from "./api.js";
import { byId, figure, make } from "./dom.js";

/** @param {Node | string} first @param {string} second @param {string} className */
const line = (first, second, className = "") => make("li", { className }, make("span", {}, first), make("span", {}, second));

/** Lines are only replaced when they change, and the keyboard stays on its link. @param {string} id @param {HTMLElement[]} lines @param {string} none */
function fill(id, lines, none) {
  const list = byId(id, HTMLElement);
  const fresh = make("ul", {}, ...(lines.length || !none ? lines : [line(none, "", "hint")]));
  if (fresh.innerHTML === list.innerHTML) return;
  const focused = list.contains(document.activeElement) && document.activeElement?.getAttribute("href");
  list.replaceChildren(...fresh.children);
  [...list.querySelectorAll("a")].find((link) => link.getAttribute("href") === focused)?.focus();
}

/** Keeps the lists of jobs and peers up to date. */
export async function watchOverview() {
  try {
    /** @type {[Job[], Fleet]} */
    const [jobs, fleet] = await Promise.all([call("jobs"), call("fleet")]);
    Object.assign(byId("blocked", HTMLElement), { hidden: !fleet.blocked, textContent: fleet.blocked ?? "" });
    fill(
      "jobs",
      jobs.flatMap((job) => [
        line(make("a", { href: `#${job.id}` }, job.name || job.id), job.state),
        ...(job.obstacle ? [make("li", { className: "hint" }, job.obstacle)] : []),
      ]),
      "None yet.",
    );
    fill(
      "peers",
      fleet.peers.map((peer) => line(peer.id, peer.job ? `busy · ${figure(peer.rate)} nodes/s` : "idle")),
      "No peers right now.",
    );
    fill(
      "changes",
      fleet.changes.map((change) => line(change.peer, `${change.what} ${new Date(change.at).toLocaleTimeString("en-GB")}`, change.what)),
      "",
    );
  } catch {
    fill("peers", [], "The server does not answer.");
  }
  setTimeout(watchOverview, 700);
}
