import { call, Problem } from "./api.js";
import { byId, items, make } from "./dom.js";

const MOST_ROWS_SHOWN = 500;

/** The parts or the stock: loaded from a file, shown as the server read it, and open to correction. */
export class List {
  /** @type {import("./api.js").Preview} */
  #table;
  /** @type {File | undefined} */
  #source;
  #error = "";
  #kind;
  #reading;

  /**
   * @param {"parts" | "stock"} kind
   * @param {string[]} columns
   * @param {string[][]} rows
   * @param {() => FormData} reading The options that say how to read a file.
   */
  constructor(kind, columns, rows, reading) {
    this.#kind = kind;
    this.#reading = reading;
    this.#table = { columns, rows, account: [], warnings: [] };
    const section = byId(kind, HTMLElement);
    const picker = byId(`${kind}-file`, HTMLInputElement);
    byId(`${kind}-choose`, HTMLElement).addEventListener("click", () => picker.click());
    picker.addEventListener("change", async () => {
      await this.load(picker.files?.[0]);
      picker.value = "";
    });
    for (const type of ["dragover", "dragleave", "drop"]) {
      section.addEventListener(type, (event) => {
        event.preventDefault();
        section.classList.toggle("over", type === "dragover");
      });
    }
    section.addEventListener("drop", (event) => this.load(event.dataTransfer?.files[0]));
    this.#draw();
  }

  get isEmpty() {
    return this.#table.rows.every((row) => row.join("") === "");
  }

  get #name() {
    return this.#source?.name ?? this.#kind;
  }

  /** @param {File | undefined} file With none, the last is read again. */
  async load(file = this.#source) {
    if (!file) return;
    this.#source = file;
    const form = this.#reading();
    form.set(this.#kind, file);
    try {
      this.#table = await call("lists", form);
      this.#error = "";
    } catch (problem) {
      // The rows of an earlier file must not pass for this one's.
      this.#table = { ...this.#table, rows: [], account: [], warnings: [] };
      this.#error = problem instanceof Problem ? problem.message : String(problem);
    }
    this.#draw();
  }

  /** The table as a file. The first two cells of a row are its sizes, so no name can pass for a comment or a total. */
  toFile() {
    const { columns, rows } = this.#table;
    const lines = [columns, ...rows].map((row) => this.#order.map((index) => `"${(row[index] ?? "").replace(/\s/g, " ").replaceAll('"', '""')}"`).join(";"));
    return new File([lines.join("\n")], this.#name);
  }

  /** Moves to the cell that a problem names, if it is in this list. Returns its place in words. @param {Problem} problem */
  blame({ file, row, column }) {
    const index = this.#order[column - 1];
    if (file !== this.#name || row < 2 || index === undefined) return undefined;
    const input = byId(`${this.#kind}-list`, HTMLElement).querySelectorAll("tbody tr")[row - 2]?.querySelectorAll("input")[index];
    input?.setAttribute("aria-invalid", "true");
    input?.focus();
    return `Row ${row - 1} of the ${this.#kind}, ${this.#table.columns[index]}`;
  }

  get #order() {
    const isSize = (/** @type {number} */ index) => Number(/^(Length|Width)/.test(this.#table.columns[index] ?? ""));
    return this.#table.columns.map((_, index) => index).sort((a, b) => isSize(b) - isSize(a));
  }

  #draw() {
    const { columns, rows, account, warnings } = this.#table;
    const head = make("tr", {}, ...columns.map((column) => make("th", { scope: "col" }, column)), make("th", { ariaLabel: "Remove" }));
    const body = make("tbody", {}, ...rows.slice(0, MOST_ROWS_SHOWN).map((row, index) => this.#drawRow(row, index)));
    const more = rows.length > MOST_ROWS_SHOWN ? [`${rows.length - MOST_ROWS_SHOWN} more rows are not shown, and will be cut as they were read.`] : [];
    byId(`${this.#kind}-list`, HTMLElement).replaceChildren(
      make("p", { className: "error", role: "alert", hidden: !this.#error }, this.#error),
      make("p", { className: "hint", hidden: account.length === 0 }, [...account, ...more].join(" ")),
      make("ul", { className: "warnings" }, ...items(warnings)),
      make("div", { className: "scroll", hidden: rows.length === 0 }, make("table", {}, make("thead", {}, head), body)),
      make(
        "button",
        { type: "button", id: `${this.#kind}-add`, onclick: () => this.#splice(rows.length, 0, [columns.map(() => "")]) },
        this.#kind === "parts" ? "Add a part" : "Add a sheet",
      ),
    );
  }

  /** @param {string[]} row @param {number} at */
  #drawRow(row, at) {
    const cells = this.#table.columns.map((column, index) => {
      const input = make("input", {
        value: row[index] ?? "",
        ariaLabel: `${column}, row ${at + 1}`,
        className: /^(Name|Material|Id)/.test(column) && this.#isWordy(index) ? "text" : "",
      });
      input.addEventListener("input", () => {
        row[index] = input.value;
        input.removeAttribute("aria-invalid");
      });
      return make("td", {}, input);
    });
    return make(
      "tr",
      {},
      ...cells,
      make("td", {}, make("button", { type: "button", ariaLabel: `Remove row ${at + 1}`, onclick: () => this.#splice(at, 1, []) }, "×")),
    );
  }

  /** @param {number} index */
  #isWordy(index) {
    return this.#table.rows.slice(0, 20).some((row) => (row[index] ?? "").length > 5);
  }

  /** Removes or adds a row, and keeps the keyboard's place. @param {number} at @param {number} count @param {string[][]} added */
  #splice(at, count, added) {
    this.#table.rows.splice(at, count, ...added);
    this.#draw();
    const row = byId(`${this.#kind}-list`, HTMLElement).querySelectorAll("tbody tr")[at];
    (row?.querySelector("input") ?? byId(`${this.#kind}-add`, HTMLElement)).focus();
  }
}
