import { Problem } from "./api.js";
import { DefectMarker } from "./defects.js";
import { byId, tell } from "./dom.js";
import { List, withColumns } from "./list.js";
import { emptyProject } from "./project.js";
import { Settings } from "./settings.js";
import { inUnit, unitName } from "./units.js";

/** The project as the page shows it: its name, its two lists with their doubts, and its settings. It sends "change". */
export class Editor extends EventTarget {
  #settings = new Settings();
  #name = byId("name", HTMLInputElement);
  /** The stock that each file of parts has brought along. @type {WeakMap<File, string>} */
  #stockOf = new WeakMap();
  parts = this.#list("parts");
  stock = this.#list("stock");

  constructor() {
    super();
    new DefectMarker(this.stock);
    const announce = () => this.dispatchEvent(new Event("change"));
    for (const source of [this.parts.grid, this.stock.grid, this.#settings]) source.addEventListener("change", announce);
    this.#name.addEventListener("input", announce);
    const unit = byId("unit", HTMLSelectElement);
    unit.addEventListener("change", async () => {
      try {
        await this.#changeUnit(unit.value);
      } catch (problem) {
        if (!(problem instanceof Problem)) throw problem;
        unit.value = this.#settings.unit;
        tell(`${problem.message} The unit is as it was.`);
      }
    });
  }

  /** @returns {Project} */
  get project() {
    const [parts, stock] = [this.parts.grid.table, this.stock.grid.table];
    const doubts = Object.entries({ parts, stock }).flatMap(([list, table]) => (table.doubts ?? []).map((doubt) => ({ ...doubt, list })));
    const answered = [...(parts.answered ?? []), ...(stock.answered ?? [])];
    return {
      ...emptyProject(this.#settings.unit),
      name: this.#name.value,
      options: this.#settings.options,
      parts: { columns: parts.columns, rows: parts.rows },
      stock: { columns: stock.columns, rows: stock.rows },
      ...(doubts.length + answered.length ? { doubts, answered } : {}),
    };
  }

  /** Replaces all that is shown. Old steps of the lists can be undone only while the unit is the same. @param {Project} project */
  async show({ name, options, parts, stock, doubts = [], answered = [] }, isFirst = false) {
    const isFresh = isFirst || (options.unit || "mm") !== this.#settings.unit;
    for (const list of [this.parts, this.stock]) list.importer.clear();
    this.#name.value = name ?? "";
    this.#settings.show(options);
    for (const label of document.querySelectorAll(".unit")) label.textContent = unitName(this.#settings.unit);
    await Promise.all([
      this.#fill("parts", { ...parts, doubts: doubts.filter(({ list }) => list !== "stock"), answered }, isFresh),
      this.#fill("stock", { ...stock, doubts: doubts.filter(({ list }) => list === "stock") }, isFresh),
    ]);
  }

  /** @param {Kind} kind */
  #list(kind) {
    return new List(
      kind,
      () => this.#settings.options,
      (preview, doubts, file) => this.#import(kind, preview, doubts, file),
    );
  }

  /** @param {Kind} kind @param {Table} table */
  #fill(kind, table, isFresh = false) {
    return this[kind].grid[isFresh ? "reset" : "change"](withColumns(kind, table, emptyProject("mm")[kind].columns));
  }

  /** A default that was never touched becomes the new unit's own, and all other sizes are converted. @param {string} to */
  async #showIn(to) {
    const project = this.project;
    const [before, after] = [emptyProject(this.#settings.unit), emptyProject(to)];
    const converted = await inUnit(project, to);
    if (project.options.kerf === before.options.kerf) converted.options.kerf = after.options.kerf ?? "";
    if (JSON.stringify(project.stock) === JSON.stringify(before.stock)) converted.stock = after.stock;
    await this.show(converted, true);
  }

  /** @param {string} to */
  async #changeUnit(to) {
    const typed = this.parts.grid.table;
    await this.#showIn(to);
    const rounding = to === "in" ? ", and rounded to 1/64″" : "";
    if (typed.rows.length) tell(`All sizes were converted${rounding}.`, [`The parts were in ${unitName(to)} already`, () => this.parts.grid.change(typed)]);
    else tell(`The stock and the saw's settings are now in ${unitName(to)}. Check them.`);
  }

  /** @param {Kind} kind @param {Preview} preview @param {Doubt[]} doubts @param {File} file */
  async #import(kind, { forProject: { unit, table }, stock }, doubts, file) {
    if (unit && unit !== this.#settings.unit) {
      await this.#showIn(unit);
      tell(`The list is in ${unit}, so the stock and the saw's settings were converted. Check them.`);
    }
    if (kind === "parts" && file.name.includes(".")) this.#name.value = file.name.replace(/\.\w+$/, "");
    await this.#fill(kind, { ...table, doubts });

    // An answer about the parts reads the file again, which must not undo what was typed into the stock since.
    const brought = JSON.stringify(stock?.forProject.table);
    if (!stock || brought === this.#stockOf.get(file)) return;
    this.#stockOf.set(file, brought);
    await this.#fill("stock", stock.forProject.table);
    tell("The file holds the stock too, which has replaced the stock list.", ["Keep my stock list", () => this.stock.grid.undo()]);
  }
}
