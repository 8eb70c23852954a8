import { byId, count } from "./dom.js";
import { withColumns } from "./table.js";

/** The picture of the selected part, on which a click sets its grain or puts tape on an edge. A click holds for all rows that are selected. */
export class PartPicture {
  #list;
  #grain = byId("part-grain", HTMLButtonElement);
  #edges = [...byId("part", HTMLElement).querySelectorAll("button")].filter((button) => button.dataset.edge);
  #blankMayTurn = byId("rotate", HTMLInputElement);

  /** @param {import("./list.js").List} list */
  constructor(list) {
    this.#list = list;
    list.addEventListener("read", () => this.#draw());
    list.grid.addEventListener("move", () => this.#draw());
    this.#blankMayTurn.addEventListener("change", () => this.#draw());
    this.#grain.addEventListener("click", () => this.#write((part) => ({ Grain: this.#mayTurn(part) || part.grain === null ? "yes" : "no", Rotate: "" })));
    byId("part-tape", HTMLElement).addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
    for (const edge of this.#edges) {
      const heading = edge.dataset.edge ?? "";
      const tape = () => byId("part-tape", HTMLInputElement).value.trim() || "yes";
      edge.addEventListener("click", () => this.#write((part) => ({ [heading]: part.banded.includes(heading) ? "" : tape() })));
    }
  }

  get #part() {
    return this.#list.reading.parts.find(({ line, linear }) => line === this.#list.grid.selection.top + 2 && !linear);
  }

  /** @param {Reading["parts"][number]} part */
  #mayTurn({ grain }) {
    return grain === null ? this.#blankMayTurn.checked : !grain;
  }

  /** The list is read first, so that a click builds on the one before it. @param {(part: Reading["parts"][number]) => Record<string, string>} cellsFor */
  async #write(cellsFor) {
    await this.#list.check();
    const [{ grid }, part] = [this.#list, this.#part];
    if (!part) return;
    const cells = cellsFor(part);
    const { top, bottom } = grid.selection;
    const table = withColumns(
      "parts",
      grid.table,
      Object.keys(cells).filter((heading) => cells[heading]),
    );
    const changed = (/** @type {string[]} */ row) => table.columns.map((heading, column) => cells[heading] ?? row[column] ?? "");
    await grid.change({ ...table, rows: table.rows.map((row, index) => (index >= top && index <= bottom && row.some(Boolean) ? changed(row) : row)) });
    await this.#list.check();
  }

  #draw() {
    const [part, { table, selection }] = [this.#part, this.#list.grid];
    const cell = (/** @type {string} */ heading) => table.rows[selection.top]?.[table.columns.indexOf(heading)] ?? "";
    for (const button of [this.#grain, ...this.#edges]) button.disabled = !part;
    for (const edge of this.#edges) edge.ariaPressed = String(part?.banded.includes(edge.dataset.edge ?? "") ?? false);
    this.#grain.ariaPressed = String(part?.grain === true);
    this.#grain.classList.toggle("across", part?.across === true);
    this.#grain.textContent = !part
      ? "No part"
      : this.#mayTurn(part)
        ? "↻ May turn"
        : `${part.across ? "↕" : "↔"} ${part.grain ? "Keeps to the grain" : "Does not turn"}`;
    byId("part-name", HTMLElement).textContent = part
      ? `${cell("Name") || `Row ${selection.top + 1}`}, ${cell("Length")} × ${cell("Width")}`
      : "Select a row to set its grain and tape.";

    const blank = this.#list.reading.parts.filter(({ grain, linear }) => grain === null && !linear).length;
    const fate = this.#blankMayTurn.checked ? "may turn" : blank === 1 ? "does not turn" : "do not turn";
    byId("turning", HTMLElement).textContent =
      `Under Grain, “yes” keeps a part's length along the grain, and “no” lets it turn.${blank ? ` ${count(blank, "row")} with neither ${fate}.` : ""}`;
  }
}
