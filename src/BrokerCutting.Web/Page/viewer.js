import { byId, make } from "./dom.js";
import { drawLayout } from "./drawing.js";
import Panzoom from "./vendor/panzoom.js";

/** One layout at a time, to zoom and pan and to step through. It sends "pick" with the id of a part that is clicked. */
export class Viewer extends EventTarget {
  #canvas = byId("layout", HTMLElement);
  #choice = byId("layouts", HTMLSelectElement);
  #zoom = Panzoom(this.#canvas, { minScale: 1, maxScale: 20, contain: "outside", panOnlyWhenZoomed: true, touchAction: "pan-y", cursor: "default" });
  /** @type {Layout[]} */
  #layouts = [];
  /** @type {ReturnType<typeof drawLayout> | undefined} */
  #drawing;
  /** The step that is shown, or -1. */
  #step = -1;
  /** @type {string | undefined} */
  #lit;

  constructor() {
    super();
    const onClick = (/** @type {string} */ id, /** @type {() => void} */ act) => byId(id, HTMLElement).addEventListener("click", act);
    onClick("zoom-in", () => this.#zoom.zoomIn());
    onClick("zoom-out", () => this.#zoom.zoomOut());
    onClick("step-back", () => this.#go(-1));
    onClick("step-on", () => this.#go(1));
    this.#choice.addEventListener("change", () => this.#open(this.#choice.selectedIndex));
    this.#canvas.addEventListener("wheel", (event) => event.ctrlKey && this.#zoom.zoomWithWheel(event));

    // A finger scrolls the page until there is something to pan.
    this.#canvas.addEventListener("panzoomzoom", () => this.#zoom.setOptions({ touchAction: this.#zoom.getScale() > 1 ? "none" : "pan-y" }));
    this.#canvas.addEventListener("click", ({ target }) => {
      const [id] = target instanceof Element ? idsOf(target.closest(".part")) : [];
      if (id !== undefined) this.dispatchEvent(new CustomEvent("pick", { detail: id }));
    });
  }

  /** @param {Layout[]} layouts */
  show(layouts) {
    if (JSON.stringify(layouts) === JSON.stringify(this.#layouts)) return;
    const index = this.#layouts.length ? Math.min(this.#choice.selectedIndex, layouts.length - 1) : 0;
    this.#layouts = layouts;
    this.#choice.replaceChildren(...layouts.map(({ title }) => make("option", {}, title)));
    byId("viewer", HTMLElement).hidden = layouts.length === 0;
    this.#open(index);
  }

  /** Lights up a part's copies, on the first layout that has any unless this one does. @param {string | undefined} id */
  light(id) {
    this.#lit = id;
    const holds = (/** @type {Layout | undefined} */ layout) => id !== undefined && layout?.parts.some(({ ids }) => ids.includes(id));
    const first = this.#layouts.findIndex(holds);
    if (first >= 0 && !holds(this.#layout)) this.#open(first);
    else this.#paint();
  }

  get #layout() {
    return this.#layouts[this.#choice.selectedIndex];
  }

  #paint() {
    for (const part of this.#canvas.querySelectorAll(".part")) part.classList.toggle("lit", this.#lit !== undefined && idsOf(part).includes(this.#lit));
  }

  /** @param {number} index @param {number} step */
  #open(index, step = -1) {
    this.#choice.selectedIndex = index;
    this.#drawing = this.#layout && drawLayout(this.#layout);
    this.#canvas.replaceChildren(...(this.#drawing ? [this.#drawing.svg] : []));
    this.#zoom.reset({ animate: false });
    this.#paint();
    this.#showStep(step);
  }

  /** Steps run on from one layout to the next. @param {number} direction */
  #go(direction) {
    const [step, next] = [this.#step + direction, this.#choice.selectedIndex + direction];
    const neighbour = this.#layouts[next];
    if (step >= -1 && step < (this.#layout?.steps.length ?? 0)) this.#showStep(step);
    else if (neighbour) this.#open(next, direction > 0 ? -1 : neighbour.steps.length - 1);
  }

  /** @param {number} index */
  #showStep(index) {
    const steps = this.#layout?.steps ?? [];
    const step = steps[index];
    const isLast = index === steps.length - 1;
    this.#step = index;
    this.#drawing?.showStep(index);
    byId("step", HTMLElement).replaceChildren(
      make("small", {}, step ? `Step ${index + 1} of ${steps.length}` : (this.#layout?.title ?? "")),
      step?.text ?? `${steps.length} steps.${this.#layout?.linear ? "" : " A rip runs from left to right, and a crosscut up and down."}`,
    );
    const on = byId("step-on", HTMLButtonElement);
    on.textContent = isLast ? "Next layout" : index < 0 ? "First cut" : "Next cut";
    on.ariaDisabled = String(isLast && this.#choice.selectedIndex === this.#layouts.length - 1);
  }
}

/** @param {Element | null} part @returns {string[]} */
const idsOf = (part) => JSON.parse(part?.getAttribute("data-ids") ?? "[]");
