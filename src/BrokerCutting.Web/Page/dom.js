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

/** Says what has just happened, with at most one thing to do about it. @param {string} text @param {[string, () => unknown]} [action] */
export function tell(text, action) {
  const notice = byId("notice", HTMLElement);
  const button = (/** @type {string} */ name, /** @type {(() => unknown) | undefined} */ act) => {
    const onclick = () => {
      notice.replaceChildren();
      act?.();
    };
    return make("button", { type: "button", onclick }, name);
  };
  notice.replaceChildren(make("span", {}, text), ...(action ? [button(...action)] : []), button("Close", undefined));
}
