import { call } from "./api.js";
import { byId, items, make, onClick, tell } from "./dom.js";
import { Grid } from "./grid.js";
import { splitCells } from "./grid-keys.js";
import { Importer } from "./importer.js";
import { asFile, emptyProject } from "./project.js";
import { headingsOf, withColumns } from "./table.js";

const CHECK_DELAY = 400;
const MOST_FAULTS_LISTED = 3;

/** A list of parts or of stock: a grid, the ways to fill it, and the marks on its bad cells. It sends "read" when the server has read its cells. */
export class List extends EventTarget {
  grid;
  importer;
  /** @type {Reading} */
  reading = { faults: [], sheets: [], parts: [] };
  #id;
  #kind;
  #options;
  #timer = 0;

  /** @param {string} id That of its section, with which the ids of its controls start. @param {Kind} kind @param {import("./importer.js").Owner} owner */
  constructor(id, kind, owner) {
    super();
    this.#id = id;
    this.#kind = kind;
    this.#options = owner.options;
    this.grid = new Grid(
      byId(`${id}-grid`, HTMLElement),
      id.replace(/^./, (letter) => letter.toUpperCase()),
    );
    this.importer = new Importer(id, kind, this.grid, owner);
    this.grid.addEventListener("change", () => {
      this.#offerColumns();
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.check(), CHECK_DELAY);
    });
    const adder = byId(`${id}-column`, HTMLSelectElement);
    adder.addEventListener("change", () => this.grid.change(withColumns(kind, this.grid.table, [adder.value])));
    onClick(`${id}-undo`, () => this.grid.undo());
    onClick(`${id}-remove`, () => this.grid.removeRows());
    this.#listenForFiles();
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

  /** Has the server read the list, and marks the cells that it cannot read. */
  async check() {
    const table = this.grid.table;
    const reading = await this.#read(table);
    if (table === this.grid.table) {
      this.reading = reading;
      this.#mark(reading.faults);
      this.dispatchEvent(new Event("read"));
    }
    return reading;
  }

  /** What is wrong with a list as a whole is said when the job is started. @param {Table} table @returns {Promise<Reading>} */
  async #read({ columns, rows }) {
    const form = new FormData();
    form.set("lenient", "true");
    form.set("decimal", this.#options().decimal ?? "");
    form.set("unit", this.#options().unit ?? "");
    form.set(this.#kind, asFile({ ...emptyProject("mm"), [this.#kind]: { columns, rows } }));
    const nothing = { faults: [], sheets: [], parts: [] };
    return rows.length ? call("lists", form).catch(() => nothing) : nothing;
  }

  /** @param {CellFault} fault */
  goTo({ line, column }) {
    this.grid.moveTo(line - 2, this.grid.table.columns.indexOf(column));
    this.grid.focus();
    byId(this.#id, HTMLElement).scrollIntoView({ block: "nearest" });
  }

  /** @param {CellFault[]} faults */
  #mark(faults) {
    this.grid.mark(faults);
    const lines = faults.slice(0, MOST_FAULTS_LISTED).map(({ line, column, cause }) => `Row ${line - 1}, ${column}: ${cause}.`);
    const more = faults.length > lines.length ? [`${faults.length - lines.length} more cells are marked.`] : [];
    byId(`${this.#id}-faults`, HTMLElement).replaceChildren(...items([...lines, ...more]));
  }

  #offerColumns() {
    const missing = headingsOf(this.#kind).filter((column) => !this.grid.table.columns.includes(column));
    const options = missing.map((column) => make("option", {}, column));
    byId(`${this.#id}-column`, HTMLElement).replaceChildren(make("option", { value: "" }, "Add a column…"), ...options);
  }

  #listenForFiles() {
    const section = byId(this.#id, HTMLElement);
    const picker = byId(`${this.#id}-file`, HTMLInputElement);
    const load = (/** @type {File | undefined} */ file) => file && this.importer.load(file);
    byId(`${this.#id}-choose`, HTMLElement).addEventListener("click", () => picker.click());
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
