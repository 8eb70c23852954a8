import { attempt, call } from "./api.js";
import { byId, count, onClick, tell } from "./dom.js";

const ROWS = 50;

/** The search field and the page buttons of a long list. */
export class Pager {
  #id;
  #noun;
  #search;
  #refresh;
  #offset = 0;
  #asked = 0;

  /** @param {string} id What the ids of its controls start with. @param {string} noun What a row is. @param {() => Promise<void>} refresh Loads and draws the list. */
  constructor(id, noun, refresh) {
    this.#id = id;
    this.#noun = noun;
    this.#refresh = refresh;
    this.#search = byId(`${id}-search`, HTMLInputElement);
    this.#search.addEventListener("input", () => this.restart());
    onClick(`${id}-newer`, () => this.#go(this.#offset - ROWS));
    onClick(`${id}-older`, () => this.#go(this.#offset + ROWS));
  }

  restart() {
    return this.#go(0);
  }

  /** The rows of the page that is shown, or nothing if another has been asked for since. @template T @param {string} path It ends in ? or &. @param {string} none @returns {Promise<T[] | undefined>} */
  async load(path, none) {
    const [asked, offset, search] = [++this.#asked, this.#offset, this.#search.value];
    /** @type {Excerpt<T>} */
    const { total, items } = await call(path + new URLSearchParams({ search, offset: String(offset), limit: String(ROWS) }));
    if (asked !== this.#asked) return undefined;
    const shown = total > ROWS ? `${offset + 1} to ${offset + items.length} of ${total}` : count(total, this.#noun);
    byId(`${this.#id}-count`, HTMLElement).textContent = total ? shown : search ? "Nothing has that text." : none;
    byId(`${this.#id}-newer`, HTMLElement).hidden = offset === 0;
    byId(`${this.#id}-older`, HTMLElement).hidden = offset + ROWS >= total;
    return items;
  }

  /** @param {number} offset */
  #go(offset) {
    this.#offset = Math.max(0, offset);
    return attempt(this.#refresh, tell);
  }
}
