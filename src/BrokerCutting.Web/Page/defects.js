import { byId, make, shape, tell } from "./dom.js";
import { withColumns } from "./table.js";

/** The sheet is drawn this wide in its own units, and no more slender than so many times its height. */
const WIDTH = 1000;
const MOST_SLENDER = 7;

/** A dragged defect is widened to a step of about this share of the sheet, so that its sizes are round figures. */
const STEP_SHARE = 0.002;

/**
 * The dialog in which defects are marked by dragging over a sheet of the stock. It writes them into the row's cell, where they can also be typed.
 * The server reads the row, so that sizes mean here what they mean in the job.
 */
export class DefectMarker {
  #dialog = byId("defects", HTMLDialogElement);
  #canvas = byId("defects-sheet", SVGSVGElement);
  #stock;
  #row = 0;
  /** @type {MarkedSheet} */
  #sheet = { length: 1, width: 1, linear: false, quantity: 1, defects: [] };
  /** The corner at which a drag began. @type {{ x: number, y: number } | undefined} */
  #anchor;

  /** @param {import("./list.js").List} stock */
  constructor(stock) {
    this.#stock = stock;
    byId("stock-defects", HTMLElement).addEventListener("click", () => this.#open());
    byId("defects-keep", HTMLElement).addEventListener("click", () => this.#keep());
    byId("defects-cancel", HTMLElement).addEventListener("click", () => this.#dialog.close());
    this.#canvas.addEventListener("pointerdown", (event) => {
      this.#canvas.setPointerCapture(event.pointerId);
      this.#anchor = this.#pointOf(event);
    });
    this.#canvas.addEventListener("pointermove", (event) => this.#anchor && this.#draw(this.#dragged(this.#anchor, event)));
    this.#canvas.addEventListener("pointerup", (event) => {
      if (this.#anchor) this.#sheet.defects.push(this.#dragged(this.#anchor, event));
      this.#endDrag();
    });
    this.#canvas.addEventListener("pointercancel", () => this.#endDrag());
  }

  get #height() {
    return Math.min(Math.max((WIDTH * this.#sheet.width) / this.#sheet.length, WIDTH / MOST_SLENDER), WIDTH * MOST_SLENDER);
  }

  async #open() {
    this.#row = this.#stock.grid.selection.top;
    const sheet = (await this.#stock.check()).sheets.find(({ line }) => line === this.#row + 2);
    if (!sheet) return tell("Click a row of the stock first. It needs its sizes and no marked cell, and a roll cannot have defects.");
    this.#sheet = sheet;
    const size = sheet.linear ? `${sheet.length}` : `${sheet.length} × ${sheet.width}`;
    byId("defects-title", HTMLElement).textContent = `Defects on row ${this.#row + 1} of the stock, ${size}`;
    byId("defects-many", HTMLElement).hidden = sheet.quantity === 1;
    this.#endDrag();
    this.#dialog.showModal();
  }

  async #keep() {
    const grid = this.#stock.grid;
    const table = withColumns("stock", grid.table, ["Defects"]);
    const cell = this.#sheet.defects.map((defect) => this.#write(defect)).join("; ");
    const rows = table.rows.map((row, index) => (index === this.#row ? row.with(table.columns.indexOf("Defects"), cell) : row));
    this.#dialog.close();
    await grid.change({ ...table, rows });
  }

  /** A number with three decimals gets a fourth, so that its point cannot be taken to stand between thousands. @param {Area} defect */
  #write({ x, y, length, width }) {
    const text = (/** @type {number} */ size) => String(size).replace(/\.\d{3}$/, "$&0");
    return this.#sheet.linear ? `${text(length)} at ${text(x)}` : `${text(length)} x ${text(width)} at ${text(x)} x ${text(y)}`;
  }

  /** In the sheet's own sizes, with y upwards. @param {PointerEvent} event */
  #pointOf({ clientX, clientY }) {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(this.#canvas.getScreenCTM()?.inverse());
    return { x: (x / WIDTH) * this.#sheet.length, y: (1 - y / this.#height) * this.#sheet.width };
  }

  /** @param {{ x: number, y: number }} from @param {PointerEvent} event @returns {Area} */
  #dragged(from, event) {
    const to = this.#pointOf(event);
    const step = 10 ** Math.round(Math.log10(STEP_SHARE * this.#sheet.length));
    const [x, length] = span(from.x, to.x, this.#sheet.length, step);
    const [y, width] = this.#sheet.linear ? [0, this.#sheet.width] : span(from.y, to.y, this.#sheet.width, step);
    return { x, y, length, width };
  }

  #endDrag() {
    this.#anchor = undefined;
    this.#draw();
    const entries = this.#sheet.defects.map((defect, index) => {
      const onclick = () => {
        this.#sheet.defects.splice(index, 1);
        this.#endDrag();
      };
      return make("li", {}, this.#write(defect), make("button", { type: "button", onclick, ariaLabel: `Remove ${this.#write(defect)}` }, "Remove"));
    });
    byId("defects-list", HTMLElement).replaceChildren(...entries);
  }

  /** @param {...Area} dragged */
  #draw(...dragged) {
    const [across, up] = [WIDTH / this.#sheet.length, this.#height / this.#sheet.width];
    const mark = (/** @type {Area} */ { x, y, length, width }) =>
      shape("rect", { class: "defect", x: x * across, y: this.#height - (y + width) * up, width: length * across, height: width * up });
    this.#canvas.setAttribute("viewBox", `-20 -20 ${WIDTH + 40} ${this.#height + 40}`);
    this.#canvas.replaceChildren(shape("rect", { class: "board", width: WIDTH, height: this.#height }), ...[...this.#sheet.defects, ...dragged].map(mark));
  }
}

/** The start and the size of all whole steps between two places, within a side. @param {number} one @param {number} other @param {number} side @param {number} step @returns {[number, number]} */
function span(one, other, side, step) {
  const exactly = (/** @type {number} */ size) => Number(size.toFixed(9));
  const start = Math.max(0, Math.min(Math.floor(Math.min(one, other) / step), Math.ceil(side / step) - 1) * step);
  const end = Math.min(side, Math.max(Math.ceil(Math.max(one, other) / step) * step, start + step));
  return [exactly(start), exactly(end - start)];
}
