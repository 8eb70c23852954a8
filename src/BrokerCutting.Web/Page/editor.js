import { byId, tell } from "./dom.js";
import { List, withColumns } from "./list.js";
import { emptyProject } from "./project.js";
import { convert, inFractions, isSizeColumn, withSizes } from "./units.js";

const SIZE_OPTIONS = ["kerf", "trim", "oversize", "deduct-tape"];

/** The project as the page shows it: its name, its two lists and its settings. It sends "change". */
export class Editor extends EventTarget {
  parts = new List("parts", (preview, file) => this.#import("parts", preview, file));
  stock = new List("stock", (preview, file) => this.#import("stock", preview, file));
  #form = byId("job-form", HTMLFormElement);
  #name = byId("name", HTMLInputElement);
  #unit = "mm";
  /** Options of an opened project for which the page has no field. @type {Record<string, string>} */
  #others = {};

  constructor() {
    super();
    const announce = () => this.dispatchEvent(new Event("change"));
    for (const list of [this.parts, this.stock]) list.grid.addEventListener("change", announce);
    this.#form.addEventListener("input", (event) => this.#fields.some((field) => field === event.target && field.name !== "unit") && announce());
    this.#name.addEventListener("input", announce);
    const unit = byId("unit", HTMLSelectElement);
    unit.addEventListener("change", () => this.#changeUnit(unit.value));
    for (const field of this.#fields.filter((each) => SIZE_OPTIONS.includes(each.name))) {
      field.addEventListener("change", () => {
        if (/\d$/.test(field.value.trim())) field.value = `${field.value.trim()} ${this.#unit}`;
        announce();
      });
    }
  }

  /** @returns {Project} */
  get project() {
    const given = [...new FormData(this.#form)].map(([name, value]) => [name, String(value).trim()]).filter(([, value]) => value);
    const options = { ...this.#others, ...Object.fromEntries(given), unit: this.#unit, decimal: "point" };
    return { ...emptyProject(this.#unit), name: this.#name.value, options, parts: this.parts.grid.table, stock: this.stock.grid.table };
  }

  /** Replaces all that is shown. Old steps of the lists can be undone only while the unit is the same. @param {Project} project */
  async show({ name, options, parts, stock }, isFirst = false) {
    const isFresh = isFirst || (options.unit || "mm") !== this.#unit;
    for (const list of [this.parts, this.stock]) list.importer.clear();
    this.#name.value = name ?? "";
    this.#unit = options.unit || "mm";
    this.#setOptions({ stages: "2", prefer: "balance", goal: "order", "first-cut": "best", ...options, unit: this.#unit });
    const usual = emptyProject(this.#unit);
    const tables = [withColumns("parts", parts, usual.parts.columns), withColumns("stock", stock, usual.stock.columns)];
    await Promise.all([this.parts, this.stock].map((list, index) => list.grid[isFresh ? "reset" : "change"](tables[index] ?? parts)));
  }

  get #fields() {
    return [...this.#form.elements].filter((field) => field instanceof HTMLInputElement || field instanceof HTMLSelectElement).filter((field) => field.name);
  }

  /** @param {Record<string, string>} options */
  #setOptions(options) {
    for (const field of this.#fields) {
      const isChoice = field instanceof HTMLInputElement && (field.type === "radio" || field.type === "checkbox");
      if (isChoice) field.checked = options[field.name] === field.value;
      else field.value = options[field.name] ?? "";
    }
    const shown = new FormData(this.#form);
    this.#others = Object.fromEntries(Object.entries(options).filter(([name]) => !shown.has(name) && name !== "rotate"));
    for (const label of document.querySelectorAll(".unit")) label.textContent = this.#unit === "in" ? "inches" : this.#unit;
  }

  /** A default that was never touched becomes the new unit's own, and all other sizes are converted. @param {string} to */
  #inUnit(to) {
    const project = this.project;
    const [from, before, after] = [this.#unit, emptyProject(this.#unit), emptyProject(to)];
    const nearest = (/** @type {string} */ size) => convert(size, from, to, 0);

    // A sheet must not grow, nor a kerf shrink.
    const ofStock = (/** @type {string} */ size, /** @type {string} */ heading) => convert(size, from, to, /^(Length|Width)$/.test(heading) ? -1 : 0);
    const options = { ...project.options };
    for (const name of SIZE_OPTIONS) {
      const size = convert(options[name] ?? "", from, to, name === "kerf" ? 1 : 0);
      options[name] = options[name] === before.options[name] ? (after.options[name] ?? "") : /\d$/.test(size) ? `${size} ${to}` : size;
    }
    const isUsualStock = JSON.stringify(project.stock) === JSON.stringify(before.stock);
    return {
      ...project,
      options: { ...options, unit: to },
      parts: withSizes(project.parts, nearest),
      stock: isUsualStock ? after.stock : withSizes(project.stock, ofStock),
    };
  }

  /** @param {string} to */
  async #changeUnit(to) {
    const typed = this.parts.grid.table;
    await this.show(this.#inUnit(to), true);
    const rounding = to === "in" ? ", and rounded to 1/64″" : "";
    if (typed.rows.length)
      tell(`All sizes were converted${rounding}.`, [`The parts were in ${to === "in" ? "inches" : to} already`, () => this.parts.grid.change(typed)]);
    else tell(`The stock and the saw's settings are now in ${to === "in" ? "inches" : to}. Check them.`);
  }

  /** Parts that name their unit give it to the project. Stock in another unit keeps that in each cell. @param {"parts" | "stock"} kind @param {Preview} preview @param {File} file */
  async #import(kind, preview, file) {
    const units = preview.columns.map((heading) => /\((\w+)\)$/.exec(heading)?.[1]);
    const columns = preview.columns.map((heading) => heading.replace(/ \(\w+\)$/, ""));
    const own = units[columns.indexOf("Length")];
    if (kind === "parts" && own && own !== this.#unit) {
      await this.show(this.#inUnit(own), true);
      tell(`The list is in ${own}, so the stock and the saw's settings were converted. Check them.`);
    }
    const rows = preview.rows.map((row) =>
      row.map((cell, index) => {
        const unit = units[index] ?? this.#unit;
        if (!isSizeColumn(columns[index] ?? "") || !/\d$/.test(cell)) return cell;
        return (unit === "in" ? inFractions(cell) : cell) + (unit === this.#unit ? "" : ` ${unit}`);
      }),
    );
    if (kind === "parts" && file.name.includes(".")) this.#name.value = file.name.replace(/\.\w+$/, "");
    await this[kind].grid.change(withColumns(kind, { columns, rows }, emptyProject(this.#unit)[kind].columns));
  }
}
