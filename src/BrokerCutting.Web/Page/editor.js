import { attempt } from "./api.js";
import { DefectMarker } from "./defects.js";
import { byId, tell } from "./dom.js";
import { List } from "./list.js";
import { areSame } from "./merge.js";
import { PartPicture } from "./part.js";
import { emptyProject, isUntouched } from "./project.js";
import { Settings } from "./settings.js";
import { withColumns } from "./table.js";
import { inUnit, unitName } from "./units.js";

/** The project as the page shows it: its name, its two lists with their doubts, and its settings. It sends "change". */
export class Editor extends EventTarget {
  #settings = new Settings();
  #name = byId("name", HTMLInputElement);
  #usesRack = byId("uses-rack", HTMLInputElement);
  /** The stock that each file of parts has brought along. @type {WeakMap<File, string>} */
  #stockOf = new WeakMap();
  parts = this.#list("parts");
  stock = this.#list("stock");

  constructor() {
    super();
    new DefectMarker(this.stock);
    new PartPicture(this.parts);
    const announce = () => this.dispatchEvent(new Event("change"));
    for (const source of [this.parts.grid, this.stock.grid, this.#settings, this.#usesRack]) source.addEventListener("change", announce);
    this.#name.addEventListener("input", announce);
    const unit = byId("unit", HTMLSelectElement);
    unit.addEventListener("change", () =>
      attempt(
        () => this.#changeUnit(unit.value),
        (message) => {
          unit.value = this.#settings.unit;
          tell(`${message} The unit is as it was.`);
        },
      ),
    );
  }

  /** @returns {Project} */
  get project() {
    const [parts, stock] = [this.parts.grid.table, this.stock.grid.table];
    const doubts = Object.entries({ parts, stock }).flatMap(([list, table]) => (table.doubts ?? []).map((doubt) => ({ ...doubt, list })));
    return {
      ...emptyProject(this.#settings.unit),
      name: this.#name.value,
      options: this.#settings.options,
      parts: { columns: parts.columns, rows: parts.rows },
      stock: { columns: stock.columns, rows: stock.rows },
      doubts,
      answered: [...(parts.answered ?? []), ...(stock.answered ?? [])],
    };
  }

  /** @returns {Work} */
  get work() {
    return { project: this.project, usesRack: this.#usesRack.checked };
  }

  /** Replaces all that is shown. @param {Work} work @param {"reset" | "adopt"} way With "adopt" it is the same project, as someone else has changed it. */
  open({ project, usesRack }, way) {
    this.#usesRack.checked = usesRack;
    return this.#show(project, way);
  }

  endTyping() {
    for (const { grid } of [this.parts, this.stock]) grid.endTyping();
  }

  /** Takes away what is said of the files that were imported. */
  forgetImports() {
    for (const list of [this.parts, this.stock]) list.importer.clear();
  }

  /** A list that changes starts afresh, since an old step could undo someone else's work, or be in another unit. @param {Project} project @param {"reset" | "adopt"} way */
  async #show({ name, options, parts, stock, doubts = [], answered = [] }, way) {
    if (this.#name.value !== name) this.#name.value = name ?? "";
    this.#settings.show(options);
    for (const label of document.querySelectorAll(".unit")) label.textContent = unitName(this.#settings.unit);
    await Promise.all([
      this.#fill("parts", { ...parts, doubts: doubts.filter(({ list }) => list !== "stock"), answered }, way),
      this.#fill("stock", { ...stock, doubts: doubts.filter(({ list }) => list === "stock") }, way),
    ]);
  }

  /** @param {Kind} kind */
  #list(kind) {
    return new List(kind, kind, {
      options: () => this.#settings.options,
      prepare: (preview, file) => this.#prepareFor(kind, preview, file),
    });
  }

  /** @param {Kind} kind @param {Table} table @param {"reset" | "adopt"} way */
  #fill(kind, table, way) {
    const { grid } = this[kind];
    const wanted = withColumns(kind, table, emptyProject("mm")[kind].columns);
    return areSame(wanted, grid.table) ? grid.forgetSteps() : grid[way](wanted);
  }

  /** A default that was never touched becomes the new unit's own, and all other sizes are converted. @param {string} to */
  async #showIn(to) {
    const project = this.project;
    const [before, after] = [emptyProject(this.#settings.unit), emptyProject(to)];
    const converted = await inUnit(project, to);
    if (project.options.kerf === before.options.kerf) converted.options.kerf = after.options.kerf ?? "";
    if (project.stock.rows.length && isUntouched("stock", project.stock, this.#settings.unit)) converted.stock = after.stock;
    await this.#show(converted, "reset");
    this.dispatchEvent(new Event("change"));
  }

  /** @param {string} to */
  async #changeUnit(to) {
    const typed = this.parts.grid.table;
    await this.#showIn(to);
    const rounding = to === "in" ? ", and rounded to 1/64″" : "";
    const withdraw = typed.rows.length
      ? tell(`All sizes were converted${rounding}.`, [`The parts were in ${unitName(to)} already`, () => this.parts.grid.change(typed)])
      : tell(`The stock and the saw's settings are now in ${unitName(to)}. Check them.`);
    this.parts.grid.addEventListener("change", withdraw, { once: true });
  }

  /** What a file brings beside its rows: a unit, a name and, in a workbook, the stock. @param {Kind} kind @param {Preview} preview @param {File} file */
  async #prepareFor(kind, { forProject: { unit }, stock }, file) {
    if (unit && unit !== this.#settings.unit) {
      await this.#showIn(unit);
      tell(`The list is in ${unitName(unit)}, so the stock and the saw's settings were converted. Check them.`);
    }
    if (kind === "parts" && file.name.includes(".")) this.#name.value ||= file.name.replace(/\.\w+$/, "");

    // An answer about the parts reads the file again, which must not undo what was typed into the stock since.
    const brought = JSON.stringify(stock?.forProject.table);
    if (!stock || brought === this.#stockOf.get(file)) return;
    this.#stockOf.set(file, brought);
    const [{ grid }, table] = [this.stock, withColumns("stock", stock.forProject.table, emptyProject("mm").stock.columns)];
    if (isUntouched("stock", grid.table, this.#settings.unit)) await grid.change(table);
    else tell("The file holds a stock list too. Yours is as it was.", ["Take the file's stock list", () => grid.change(table)]);
  }
}
