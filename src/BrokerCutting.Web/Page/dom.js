// Users' text enters the page only as text nodes and input values, never as markup.

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page has no #${id}.`);
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** @param {string} id @param {() => unknown} act */
export const onClick = (id, act) => byId(id, HTMLElement).addEventListener("click", act);

/** @param {string} name @param {() => unknown} onclick @param {Partial<HTMLButtonElement>} properties */
export const button = (name, onclick, properties = {}) => make("button", { type: "button", onclick, ...properties }, name);

/** Shows a text in an element, which is hidden while there is none. @param {string} id @param {string | null} text */
export function say(id, text) {
  const element = byId(id, HTMLElement);
  element.hidden = !text;
  if (element.textContent !== text) element.textContent = text;
}

/** What each element was last drawn from. @type {WeakMap<Element, string>} */
const drawn = new WeakMap();

/** Fills an element, unless it shows that data already. The keyboard stays on the control with the same `data-key`. @param {string} id @param {unknown} data @param {() => (Node | string)[]} draw */
export function redraw(id, data, draw) {
  const element = byId(id, HTMLElement);
  if (drawn.get(element) === JSON.stringify(data)) return;
  drawn.set(element, JSON.stringify(data));
  const key = element.contains(document.activeElement) && document.activeElement?.getAttribute("data-key");
  element.replaceChildren(...draw());
  const same = [...element.querySelectorAll("[data-key]")].find((control) => control.getAttribute("data-key") === key);
  if (same instanceof HTMLElement) same.focus();
}

/** Marks a control so that it keeps the keyboard when it is drawn again. @template {HTMLElement} T @param {string} key @param {T} control */
export function keyed(key, control) {
  control.dataset.key = key;
  return control;
}

/** A table that scrolls sideways where it is too wide. @param {{ title: string, columns: { heading: string, isFigure?: boolean }[], rows: (Node | string)[][], total?: string[] | null }} contents */
export function table({ title, columns, rows, total }) {
  const className = (/** @type {number} */ column) => (columns[column]?.isFigure ? "figure" : "");
  const line = (/** @type {(Node | string)[]} */ cells) => make("tr", {}, ...cells.map((cell, column) => make("td", { className: className(column) }, cell)));
  const head = make("tr", {}, ...columns.map(({ heading }, column) => make("th", { scope: "col", className: className(column) }, heading)));
  const whole = make("table", {}, make("thead", {}, head), make("tbody", {}, ...rows.map(line)), ...(total ? [make("tfoot", {}, line(total))] : []));
  return make("div", { className: "scroller", role: "group", ariaLabel: title, tabIndex: 0 }, whole);
}

/** @param {string} time */
export const when = (time) => new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

/** @param {number} number @param {string} noun */
export const count = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;

/** @param {string} clause */
export const sentence = (clause) => `${clause.replace(/^./, (letter) => letter.toUpperCase())}.`;

/** @param {string[]} texts */
export const items = (texts) => texts.map((text) => make("li", {}, text));

/** @param {number} number */
export const figure = (number) => number.toLocaleString("en", { maximumFractionDigits: 6 });

/** An SVG element. @param {string} tag @param {Record<string, string | number>} attributes @param {string} text */
export function shape(tag, attributes, text = "") {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.textContent = text;
  return element;
}

/** Takes away what `tell` has said. */
export const hush = () => byId("notice", HTMLElement).replaceChildren();

/** Says what has just happened, with at most one thing to do about it. Returns what takes it away if it is still shown. @param {string} text @param {[string, () => unknown]} [action] */
export function tell(text, action) {
  const notice = byId("notice", HTMLElement);
  const choice = (/** @type {string} */ name, /** @type {(() => unknown) | undefined} */ act) =>
    button(name, () => {
      hush();
      act?.();
    });
  const words = make("span", {}, text);
  notice.replaceChildren(words, ...(action ? [choice(...action)] : []), choice("Close", undefined));
  return () => words.isConnected && hush();
}

/** Asks whether a file is to be added to what is there, or to take its place. @param {string} question @returns {Promise<string>} "add", "replace", or empty for neither. */
export function askHowToImport(question) {
  const dialog = byId("import", HTMLDialogElement);
  byId("import-question", HTMLElement).textContent = question;
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(dialog.returnValue), { once: true }));
}
