import { call } from "./api.js";
import { byId, items, make, onClick, redraw, say, tell } from "./dom.js";
import { Grid } from "./grid.js";
import { splitCells } from "./grid-keys.js";
import { List } from "./list.js";
import { areSame } from "./merge.js";
import { Saved } from "./saved.js";
import { withUnit } from "./table.js";

const FIELDS = /** @type {const} */ (["unit", "currency", "perCut", "perLengthCut"]);

/** The materials, the tapes and their prices. It sends "change". */
export class LibraryPage extends EventTarget {
  materials = new List("materials", "stock", { options: () => ({ unit: this.#field("unit").value }) });
  tapes = new Grid(byId("tapes-grid", HTMLElement), "Tapes");
  /** @type {Saved<{ library: Library }> | undefined} */
  #saved;
  #isFilling = false;

  constructor() {
    super();
    const take = () => !this.#isFilling && this.#saved?.edit({ library: this.library });
    for (const grid of [this.materials.grid, this.tapes]) grid.addEventListener("change", take);
    this.#field("unit").addEventListener("input", () => this.#changeUnit());
    for (const name of FIELDS) this.#field(name).addEventListener("input", take);
    onClick("tapes-remove", () => this.tapes.removeRows());
    onClick("tapes-undo", () => this.tapes.undo());
  }

  /** @returns {Library} */
  get library() {
    const cells = (/** @type {Grid} */ { table: { columns, rows } }) => ({ columns, rows });
    const [unit = "", currency = "", perCut = "", perLengthCut = ""] = FIELDS.map((name) => this.#field(name).value);
    return { materials: cells(this.materials.grid), tapes: cells(this.tapes), unit, currency, perCut, perLengthCut };
  }

  async refresh() {
    if (this.#saved) return this.#saved.refresh();
    await Saved.sendLeftOver("library", (/** @type {import("./saved.js").Unsent<{ library: Library }>} */ unsent) => new Saved(unsent, keepBoth));
    /** @type {{ revision: number, library: Library }} */
    const answer = await call("library");
    if (this.#saved) return;
    const contents = { library: answer.library };
    const saved = new Saved({ path: "library", revision: answer.revision, base: contents, contents }, keepBoth);
    saved.answer = answer;
    saved.addEventListener("replace", () => this.#fill(saved.contents.library, "adopt"));
    saved.addEventListener("state", () => this.#describe(saved));
    this.#saved = saved;
    this.#fill(answer.library, "reset");
    this.#describe(saved);
  }

  /** @param {string} text */
  pasteTapes(text) {
    const { top, left } = this.tapes.selection;
    this.tapes.focus();
    return this.tapes.put(top, left, splitCells(text));
  }

  /** @param {(typeof FIELDS)[number]} name */
  #field(name) {
    return name === "unit" ? byId("library-unit", HTMLSelectElement) : byId(`library-${name}`, HTMLInputElement);
  }

  /** What is in the library keeps its size. */
  #changeUnit() {
    const [from, to] = [this.#saved?.contents.library.unit ?? "mm", this.#field("unit").value];
    const { grid } = this.materials;
    const run = to === "in" ? "foot" : "metre";
    const prices = from === "in" || to === "in" ? ` The prices of tape and cutting are now those of a ${run}, so check them.` : "";
    if (grid.table.rows.length + this.tapes.table.rows.length > 0) tell(`Sizes that are there already keep their unit.${prices}`);
    grid.reset(withUnit(grid.table, from));
  }

  /** @param {Library} library @param {"reset" | "adopt"} way */
  #fill(library, way) {
    const shown = this.library;
    this.#isFilling = true;
    for (const name of FIELDS) if (shown[name] !== library[name]) this.#field(name).value = library[name];
    if (!areSame(shown.materials, library.materials)) this.materials.grid[way](library.materials);
    if (!areSame(shown.tapes, library.tapes)) this.tapes[way](library.tapes);
    this.#isFilling = false;
  }

  /** @param {Saved<{ library: Library }>} saved */
  #describe(saved) {
    const { unit, tapes } = saved.contents.library;
    const faults = /** @type {string[]} */ (saved.answer.faults ?? []);
    const names = tapes.rows.map(([name = ""]) => name).filter(Boolean);
    byId("library-saved", HTMLElement).textContent = saved.trouble ? "Not saved" : saved.isSaved ? "Saved" : "Saving…";
    say("library-unsaved", saved.trouble);
    redraw("library-faults", faults, () => items(faults));
    redraw("tape-names", names, () => names.map((value) => make("option", { value })));
    for (const label of document.querySelectorAll(".run")) label.textContent = unit === "in" ? "foot" : "metre";
    this.dispatchEvent(new Event("change"));
  }
}

/** @param {string[]} clashes */
function keepBoth(clashes) {
  tell(
    `Someone else changed the same entries of the library at the same time. Their entries stand, with any rows of yours below them. You had: ${clashes.join("; ")}.`,
  );
  return true;
}
