import { align } from "./align.js";
import { listenForKeys } from "./grid-keys.js";
import { inColumns } from "./table.js";
import tables from "./tables.js";
import { TabulatorFull } from "./vendor/tabulator.js";

/** @typedef {import("./vendor/tabulator.js").Cell} Cell */

const MOST_UNDONE = 100;
const WORDY = [...tables.columns.parts, ...tables.columns.stock].filter(({ isWordy }) => isWordy).map(({ heading }) => heading);

/** A table of text that is edited like a spreadsheet. It always ends in an empty row. Rows and columns count from 0. */
export class Grid extends EventTarget {
  #tabulator;
  #element;
  /** @type {Table} */
  #table = { columns: [], rows: [] };
  /** @type {Table[]} */
  #past = [];
  /** @type {Table[]} */
  #future = [];
  /** The cause of each bad cell, by "row heading". @type {Map<string, string>} */
  #faults = new Map();
  ready;

  /** @param {HTMLElement} element @param {string} label */
  constructor(element, label) {
    super();
    this.#element = element;
    this.#tabulator = new TabulatorFull(element, {
      height: "100%",
      layout: "fitColumns",
      selectableRange: 1,
      selectableRangeRows: true,
      selectableRangeAutoFocus: false,
      editTriggerEvent: matchMedia("(pointer: coarse)").matches ? "click" : "dblclick",
      rowHeader: { formatter: "rownum", title: "Row", frozen: true, width: 46, resizable: false, editor: false, cssClass: "number" },
      columnDefaults: { headerSort: false, resizable: "header" },
    });
    this.ready = new Promise((resolve) => this.#tabulator.on("tableBuilt", resolve)).then(() => this.#describe(label));
    this.#tabulator.on("cellEdited", (cell) => this.#take(cell));
    this.#tabulator.on("rangeChanged", () => this.dispatchEvent(new Event("move")));
    listenForKeys(element, this);
    window.addEventListener("pagehide", () => this.endTyping());
  }

  get table() {
    return this.#table;
  }

  /** The corners of the selection. */
  get selection() {
    const cells =
      this.#tabulator
        .getRanges()[0]
        ?.getCells()
        .flat()
        .filter((cell) => cell.getField()) ?? [];
    const [first, last] = [cells[0], cells.at(-1)].map((cell) => (cell ? placeOf(cell) : { row: 0, column: 0 }));
    return { top: first?.row ?? 0, left: first?.column ?? 0, bottom: last?.row ?? 0, right: last?.column ?? 0 };
  }

  /** Replaces the table, in a step that can be undone. @param {Table} table */
  async change(table, selection = this.selection) {
    this.endTyping();
    this.#remember(table);
    await this.#show(selection);
  }

  /** Starts afresh from a table. @param {Table} table */
  reset(table, selection = { top: 0, left: 0, bottom: 0, right: 0 }) {
    const shown = this.change(table, selection);
    this.forgetSteps();
    return shown;
  }

  /** Starts afresh from what someone else has made of the table. The selection stays on its row, or else goes to the empty one, so that no typing lands on another part. @param {Table} table */
  adopt(table) {
    const { top, left } = this.selection;
    const place = align(inColumns(this.#table, table.columns).rows, table.rows)[top] ?? -1;
    const [row, column] = [place < 0 ? table.rows.length : place, table.columns.indexOf(this.#table.columns[left] ?? "")];
    return this.reset(table, { top: row, left: column, bottom: row, right: column });
  }

  /** Takes the text of the cell that is being typed in, if one is. Tabulator cannot fill a grid with an open cell. */
  endTyping() {
    this.#element.querySelector("input")?.dispatchEvent(new Event("change"));
  }

  forgetSteps() {
    [this.#past, this.#future] = [[], []];
  }

  /** A grid that was filled while it was hidden has no rows drawn. */
  async reveal() {
    await this.ready;
    this.#tabulator.redraw(true);
  }

  undo() {
    return this.#travel(this.#past, this.#future);
  }

  redo() {
    return this.#travel(this.#future, this.#past);
  }

  /** Selects a cell or the cells up to another, or the nearest that there are. @param {number} row @param {number} column */
  moveTo(row, column, lastRow = row, lastColumn = column) {
    const [cell, last] = [this.#cellAt(row, column), this.#cellAt(lastRow, lastColumn)];
    if (!cell || !last) return;
    this.#tabulator.scrollToRow(cell.getRow(), "nearest", false).catch(() => {});
    const [range] = this.#tabulator.getRanges();
    if (range) range.setBounds(cell, last);
    else this.#tabulator.addRange(cell, last);
  }

  /** Takes the keyboard, which ends any editing. */
  focus() {
    this.#holder?.focus({ preventScroll: true });
  }

  /** Opens the selected cell, with its text selected. */
  edit() {
    const { top, left } = this.selection;
    const cell = this.#cellAt(top, left);
    cell?.edit(true);
    const input = cell?.getElement().querySelector("input");
    input?.focus();
    input?.select();
  }

  /** Writes cells from a corner on, and adds rows as needed. @param {number} top @param {number} left @param {string[][]} cells */
  put(top, left, cells) {
    return this.change(withCells(this.#table, top, left, cells));
  }

  /** Removes the rows that are selected. */
  removeRows() {
    const { selection } = this;
    const rows = this.#table.rows.toSpliced(selection.top, selection.bottom - selection.top + 1);
    return this.change({ ...this.#table, rows }, { ...selection, bottom: selection.top });
  }

  /** @param {CellFault[]} faults */
  mark(faults) {
    const before = JSON.stringify([...this.#faults]);
    this.#faults = new Map(faults.map(({ line, column, cause }) => [`${line - 2} ${column}`, cause]));
    if (JSON.stringify([...this.#faults]) === before) return;
    for (const cell of this.#element.querySelectorAll(".tabulator-cell[data-place]")) if (cell instanceof HTMLElement) this.#paint(cell);
  }

  get #holder() {
    const holder = this.#element.querySelector(".tabulator-tableholder");
    return holder instanceof HTMLElement ? holder : undefined;
  }

  /** @param {string} label */
  #describe(label) {
    this.#element.ariaLabel = label;
    this.#holder?.setAttribute("role", "rowgroup");
    this.#holder?.setAttribute("aria-label", label);
    this.#element.querySelector(".tabulator-table")?.setAttribute("role", "none");
    const header = this.#element.querySelector(".tabulator-header-contents");
    header?.setAttribute("role", "none");
    this.#element.querySelector(".tabulator-header")?.setAttribute("tabindex", "-1");
  }

  /** @param {number} row @param {number} column */
  #cellAt(row, column) {
    const rows = this.#tabulator.getRows();
    const clamp = (/** @type {number} */ index, /** @type {number} */ count) => Math.max(0, Math.min(index, count - 1));
    return rows[clamp(row, rows.length)]?.getCell(`c${clamp(column, this.#table.columns.length)}`) || undefined;
  }

  /** @param {Table} table */
  #remember(table) {
    this.#past = [...this.#past.slice(-MOST_UNDONE), this.#table];
    this.#future = [];
    this.#set(table);
  }

  /** @param {Table} table */
  #set(table) {
    this.#table = { ...table, rows: table.rows.slice(0, 1 + table.rows.findLastIndex((row) => row.some(Boolean))) };
    this.dispatchEvent(new Event("change"));
  }

  /** @param {Table[]} from @param {Table[]} to */
  async #travel(from, to) {
    const table = from.pop();
    if (!table) return;
    to.push(this.#table);
    this.#set(table);
    await this.#show();
  }

  /** @param {Cell} cell */
  #take(cell) {
    const { row, column } = placeOf(cell);
    const text = cell.getValue() ?? "";
    if (text !== (this.#table.rows[row]?.[column] ?? "")) this.#remember(withCells(this.#table, row, column, [[text]]));
    if (this.#tabulator.getRows().length === this.#table.rows.length) this.#tabulator.addRow({});
  }

  async #show({ top, left, bottom, right } = this.selection) {
    await this.ready;
    this.endTyping();
    const { columns, rows } = this.#table;
    this.#tabulator.setColumns(columns.map((heading, index) => this.#column(heading, index)));
    await this.#tabulator.replaceData([...rows, []].map((row) => Object.fromEntries(row.map((cell, index) => [`c${index}`, cell]))));
    this.moveTo(top, left, bottom, right);
  }

  /** Headings and cells go in as text nodes. @param {string} heading @param {number} index */
  #column(heading, index) {
    return {
      field: `c${index}`,
      title: "",
      titleFormatter: () => document.createTextNode(heading),
      minWidth: WORDY.includes(heading) ? 124 : Math.max(72, 18 + 8 * heading.length),
      widthGrow: WORDY.includes(heading) ? 2 : 1,
      editor: "input",
      editorParams: { elementAttributes: { "aria-label": heading } },
      formatter: (/** @type {Cell} */ cell) => {
        cell.getElement().dataset.place = `${placeOf(cell).row} ${heading}`;
        this.#paint(cell.getElement());
        return document.createTextNode(cell.getValue() || "\u00a0");
      },
    };
  }

  /** @param {HTMLElement} cell */
  #paint(cell) {
    const cause = this.#faults.get(cell.dataset.place ?? "");
    cell.title = cause ?? "";
    cell.ariaInvalid = cause ? "true" : null;
  }
}

/** @param {Cell} cell */
function placeOf(cell) {
  return { row: (cell.getRow().getPosition() || 1) - 1, column: Number(cell.getField().slice(1)) };
}

/** Rows that do not change are shared with the old table. @param {Table} table @param {number} top @param {number} left @param {string[][]} cells */
function withCells(table, top, left, cells) {
  const { columns, rows } = table;
  const changed = Array.from({ length: Math.max(rows.length, top + cells.length) }, (_, row) => {
    const [old, fresh] = [rows[row], cells[row - top]];
    return old && !fresh ? old : columns.map((_, column) => fresh?.[column - left] ?? old?.[column] ?? "");
  });
  return { ...table, rows: changed };
}
