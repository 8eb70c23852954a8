import { call } from "./api.js";
import { byId, items, make, tell } from "./dom.js";
import { Grid } from "./grid.js";
import { splitCells } from "./grid-keys.js";
import { Importer } from "./importer.js";
import { asFile, emptyProject } from "./project.js";

import tables from "./tables.js";

/** @param {Kind} kind */
const headingsOf = (kind) => tables.columns[kind].map(({ heading }) => heading);

const CHECK_DELAY = 400;
const MOST_FAULTS_LISTED = 3;

/** The parts or the stock: a grid, the ways to fill it, and the marks on its bad cells. */
export class List {
  grid;
  importer;
  #kind;
  #options;
  #timer = 0;

  /** @param {Kind} kind @param {() => Record<string, string>} options The project's. @param {import("./importer.js").Take} take */
  constructor(kind, options, take) {
    this.#options = options;
    this.#kind = kind;
    this.grid = new Grid(byId(`${kind}-grid`, HTMLElement), kind === "parts" ? "Parts" : "Stock");
    this.importer = new Importer(kind, this.grid, options, take);
    this.grid.addEventListener("change", () => {
      this.#offerColumns();
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.check(), CHECK_DELAY);
    });
    const adder = byId(`${kind}-column`, HTMLSelectElement);
    adder.addEventListener("change", () => this.grid.change(withColumns(kind, this.grid.table, [adder.value])));
    byId(`${kind}-undo`, HTMLElement).addEventListener("click", () => this.grid.undo());
    byId(`${kind}-remove`, HTMLElement).addEventListener("click", () => this.#removeRows());
    this.#listenForFiles();
  }

  /** The id that the reader gives to each row: its own if all have one, and else its number among the rows with a size. */
  get ids() {
    const { columns, rows } = this.grid.table;
    const sized = rows.filter((row) => row[columns.indexOf("Length")]);
    const own = sized.map((row) => row[columns.indexOf("Id")]?.trim() ?? "");
    const hasOwn = own.every(Boolean) && new Set(own).size === own.length;
    const ids = new Map(sized.map((row, index) => [row, hasOwn ? own[index] : String(index + 1)]));
    return rows.map((row) => ids.get(row));
  }

  /** Cells with headings are read like a file. Others go in where the selection is. @param {string} text */
  paste(text) {
    const cells = splitCells(text);
    const [first = []] = cells;
    const hasHeadings =
      cells.length > 1 &&
      first.join(",").split(/[,;]/).length > 1 &&
      !first
        .join(",")
        .split(/[,;]/)
        .some((cell) => /^\s*\d/.test(cell));
    const hasSizesBelow = cells.slice(1).some((row) => /(^|[,;])\s*\d/.test(row.join(",")));
    if (hasHeadings && hasSizesBelow) return this.importer.load(new File([text], "the pasted cells"));
    const { top, left } = this.grid.selection;
    const surplus = left + cells.reduce((widest, row) => Math.max(widest, row.findLastIndex(Boolean) + 1), 0) - this.grid.table.columns.length;
    if (surplus > 0)
      return tell(`Nothing was pasted, since that needs ${surplus} more ${surplus > 1 ? "columns" : "column"}. Add some, or copy the headings too.`);
    return this.grid.put(top, left, cells);
  }

  /** Marks the cells that the server cannot read, and returns them. */
  async check() {
    const table = this.grid.table;
    const { faults } = await this.#read(table);
    if (table === this.grid.table) this.#mark(faults);
    return faults;
  }

  /** A row of the stock as the server reads it, unless it is a roll or has a bad cell. @param {number} row */
  async sheetAt(row) {
    return (await this.#read(this.grid.table)).sheets.find(({ line }) => line === row + 2);
  }

  /** What is wrong with a list as a whole is said when the job is started. @param {Table} table @returns {Promise<{ faults: CellFault[], sheets: (MarkedSheet & { line: number })[] }>} */
  async #read({ columns, rows }) {
    const form = new FormData();
    form.set("lenient", "true");
    form.set("decimal", this.#options().decimal ?? "");
    form.set("unit", this.#options().unit ?? "");
    form.set(this.#kind, asFile({ ...emptyProject("mm"), [this.#kind]: { columns, rows } }));
    const nothing = { faults: [], sheets: [] };
    return rows.length ? call("lists", form).catch(() => nothing) : nothing;
  }

  /** @param {CellFault} fault */
  goTo({ line, column }) {
    this.grid.moveTo(line - 2, this.grid.table.columns.indexOf(column));
    this.grid.focus();
    byId(this.#kind, HTMLElement).scrollIntoView({ block: "nearest" });
  }

  /** @param {CellFault[]} faults */
  #mark(faults) {
    this.grid.mark(faults);
    const lines = faults.slice(0, MOST_FAULTS_LISTED).map(({ line, column, cause }) => `Row ${line - 1}, ${column}: ${cause}.`);
    const more = faults.length > lines.length ? [`${faults.length - lines.length} more cells are marked.`] : [];
    byId(`${this.#kind}-faults`, HTMLElement).replaceChildren(...items([...lines, ...more]));
  }

  #offerColumns() {
    const missing = headingsOf(this.#kind).filter((column) => !this.grid.table.columns.includes(column));
    const options = missing.map((column) => make("option", {}, column));
    byId(`${this.#kind}-column`, HTMLElement).replaceChildren(make("option", { value: "" }, "Add a column…"), ...options);
  }

  #removeRows() {
    const { top, bottom } = this.grid.selection;
    const table = this.grid.table;
    this.grid.change({ ...table, rows: table.rows.toSpliced(top, bottom - top + 1) });
  }

  #listenForFiles() {
    const section = byId(this.#kind, HTMLElement);
    const picker = byId(`${this.#kind}-file`, HTMLInputElement);
    const load = (/** @type {File | undefined} */ file) => file && this.importer.load(file);
    byId(`${this.#kind}-choose`, HTMLElement).addEventListener("click", () => picker.click());
    picker.addEventListener("change", async () => {
      await load(picker.files?.[0]);
      picker.value = "";
    });
    for (const type of ["dragover", "dragleave", "drop"]) {
      section.addEventListener(type, (event) => {
        event.preventDefault();
        section.classList.toggle("over", type === "dragover");
      });
    }
    section.addEventListener("drop", (event) => load(event.dataTransfer?.files[0]));
  }
}

/** The table with some more columns, all in their usual order. @param {Kind} kind @param {Table} table @param {string[]} more */
export function withColumns(kind, table, more) {
  const { columns, rows } = table;
  const [known, wanted] = [headingsOf(kind), new Set([...columns, ...more])];
  const all = [...known.filter((column) => wanted.has(column)), ...columns.filter((column) => !known.includes(column))];
  return { ...table, columns: all, rows: rows.map((row) => all.map((column) => row[columns.indexOf(column)] ?? "")) };
}
