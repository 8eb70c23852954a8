import { byId, count, make, onClick } from "./dom.js";
import { drawLayout, drawThumbnail } from "./drawing.js";
import { keep, recall } from "./local.js";
import Panzoom from "./vendor/panzoom.js";

const MOST_PLACES_KEPT = 20;

/** Where this browser is in a plan: a layout, and a step of it or -1. @typedef {{ plan: string, layout: number, step: number }} Progress */

/** All layouts in small, and one of them large with its cut list, to zoom and to step through. */
export class Viewer {
  #canvas = byId("layout", HTMLElement);
  #thumbnails = byId("thumbnails", HTMLElement);
  #list = byId("steps", HTMLElement);
  #zoom = Panzoom(this.#canvas, { minScale: 1, maxScale: 20, contain: "outside", panOnlyWhenZoomed: true, touchAction: "pan-y", cursor: "default" });
  /** @type {Layout[]} */
  #layouts = [];
  /** @type {ReturnType<typeof drawLayout> | undefined} */
  #drawing;
  /** The id of the plan, once it is final. @type {string | undefined} */
  #plan;
  #index = 0;
  /** The step that is shown, or -1. */
  #step = -1;
  /** The id of the part whose copies are lit. @type {string | undefined} */
  #lit;

  constructor() {
    onClick("zoom-in", () => this.#zoom.zoomIn());
    onClick("zoom-out", () => this.#zoom.zoomOut());
    onClick("step-back", () => this.#go(-1));
    onClick("step-on", () => this.#go(1));
    this.#canvas.addEventListener("wheel", (event) => event.ctrlKey && this.#zoom.zoomWithWheel(event));

    // A finger scrolls the page until there is something to pan.
    this.#canvas.addEventListener("panzoomzoom", () => this.#zoom.setOptions({ touchAction: this.#zoom.getScale() > 1 ? "none" : "pan-y" }));
    this.#canvas.addEventListener("click", ({ target }) => {
      const [id] = target instanceof Element ? idsOf(target.closest(".part")) : [];
      this.#lit = id === this.#lit ? undefined : id;
      this.#light();
    });
  }

  /** @param {Layout[]} layouts @param {string} [plan] Its id, if it will not change any more. This browser then remembers the step. */
  show(layouts, plan) {
    const isSame = JSON.stringify(layouts) === JSON.stringify(this.#layouts);
    if (isSame && plan === this.#plan) return;
    const kept = places().find((place) => place.plan === plan);
    const index = Math.max(0, Math.min(kept?.layout ?? this.#index, layouts.length - 1));
    const longest = Math.max(...layouts.filter(({ linear, roll }) => !linear && !roll).map(({ sheet }) => sheet.length));
    [this.#layouts, this.#plan, this.#lit] = [layouts, plan, undefined];
    this.#thumbnails.replaceChildren(...layouts.map((layout, place) => this.#thumbnail(layout, place, longest)));
    byId("viewer", HTMLElement).hidden = layouts.length === 0;
    this.#open(index, kept?.step ?? (isSame ? this.#step : -1));
    if (this.#step >= 0) this.#reveal();
  }

  get #layout() {
    return this.#layouts[this.#index];
  }

  /** @param {Layout} layout @param {number} index @param {number} longest */
  #thumbnail(layout, index, longest) {
    const caption = [make("b", {}, layout.shortTitle.replace("–", "–\u2060")), make("span", {}, layout.material)];
    return make("button", { type: "button", onclick: () => this.#open(index) }, drawThumbnail(layout, longest), ...caption);
  }

  /** The thumbnails of all layouts that hold the part light up too. */
  #light() {
    const isLit = (/** @type {string[]} */ ids) => this.#lit !== undefined && ids.includes(this.#lit);
    for (const part of this.#canvas.querySelectorAll(".part")) part.classList.toggle("lit", isLit(idsOf(part)));
    for (const [index, { parts }] of this.#layouts.entries()) {
      const holds = parts.some(({ ids }) => isLit(ids));
      this.#thumbnails.children[index]?.classList.toggle("lit", holds);
    }
  }

  /** @param {number} index @param {number} step */
  #open(index, step = -1) {
    this.#index = index;
    const layout = this.#layout;
    for (const [place, thumbnail] of [...this.#thumbnails.children].entries()) thumbnail.ariaPressed = String(place === index);
    this.#drawing = layout && drawLayout(layout);
    this.#canvas.replaceChildren(...(this.#drawing ? [this.#drawing.svg] : []));
    byId("layout-title", HTMLElement).textContent = layout?.title ?? "";
    const entry = (/** @type {string} */ text, /** @type {number} */ number) => make("button", { type: "button", onclick: () => this.#showStep(number) }, text);
    this.#list.replaceChildren(...(layout?.steps ?? []).map(({ text }, number) => make("li", {}, entry(text, number))));
    this.#zoom.reset({ animate: false });
    this.#light();
    this.#showStep(step);
  }

  /** Steps run on from one layout to the next. @param {number} direction */
  #go(direction) {
    const [step, next] = [this.#step + direction, this.#index + direction];
    const neighbour = this.#layouts[next];
    if (step >= -1 && step < (this.#layout?.steps.length ?? 0)) this.#showStep(step);
    else if (neighbour) this.#open(next, direction > 0 ? -1 : neighbour.steps.length - 1);
    this.#reveal();
  }

  #reveal() {
    byId("bench", HTMLElement).scrollIntoView({ block: "nearest" });
  }

  /** @param {number} index */
  #showStep(index) {
    const steps = this.#layout?.steps ?? [];
    const step = steps[index];
    const isLast = index === steps.length - 1;
    this.#step = index;
    this.#drawing?.showStep(index);
    byId("step", HTMLElement).replaceChildren(
      make("small", {}, step ? `Step ${index + 1} of ${steps.length}` : count(steps.length, "step")),
      step?.text ?? (this.#layout?.linear ? "Each size is a length to cut off." : "A rip runs from left to right, and a crosscut up and down."),
    );
    for (const [number, entry] of [...this.#list.querySelectorAll("li")].entries()) {
      entry.ariaCurrent = number === index ? "step" : null;
      entry.classList.toggle("done", number < index);
      if (number === index) this.#list.scrollTop = entry.offsetTop - this.#list.clientHeight / 2;
    }
    const isEnd = isLast && this.#index === this.#layouts.length - 1;
    const on = byId("step-on", HTMLButtonElement);
    on.textContent = isEnd ? "That was the last cut" : isLast ? "Next layout" : index < 0 ? "First cut" : "Next cut";
    on.ariaDisabled = String(isEnd);

    const others = places().filter(({ plan }) => plan !== this.#plan);
    if (this.#plan) keep("progress", [{ plan: this.#plan, layout: this.#index, step: index }, ...others].slice(0, MOST_PLACES_KEPT));
  }
}

/** @returns {Progress[]} */
const places = () => recall("progress") ?? [];

/** @param {Element | null} part @returns {string[]} */
const idsOf = (part) => JSON.parse(part?.getAttribute("data-ids") ?? "[]");
