import { call, Problem } from "./api.js";
import { keep, keysFrom, newId, recall } from "./local.js";
import { areSame, merge } from "./merge.js";

const SAVE_DELAY = 400;
const RETRY_DELAY = 2000;

/** A cell that is being typed in would be lost if its grid were filled again. */
const isTyping = () => document.activeElement?.matches(".grid input") === true;

/**
 * Changes that the server has not confirmed: the revision and the contents that they build on, what was last sent, and what there is now.
 * @template T
 * @typedef {{ path: string, revision: number, base: T, sent?: T, contents: T }} Unsent
 */

/**
 * A project or the library, kept the same as on the server. A change stays in the browser until the server has confirmed it, and is merged with what others have saved.
 * It sends "state" when `trouble`, `isSaved` or `answer` may have changed, and "replace" when others have changed its contents.
 * @template {object} T
 */
export class Saved extends EventTarget {
  /** Two tabs may have unsent changes to the same thing, and each keeps its own. */
  #id = newId();
  #now;
  #onClash;
  #timer = 0;
  /** @type {Promise<void> | undefined} */
  #saving;
  /** Why it is not saved, if the server has failed. */
  trouble = "";
  /** The server's latest answer, which says more than the contents. @type {Record<string, unknown>} */
  answer = {};

  /** @param {Unsent<T>} start @param {(clashes: string[], saved: Saved<T>) => boolean} onClash Returns whether to go on with the merged contents. */
  constructor(start, onClash) {
    super();
    this.#now = start;
    this.#onClash = onClash;
  }

  /** Sends what any tab has left unsent of the paths with this start. @template {object} T @param {string} start @param {(unsent: Unsent<T>) => Saved<T>} open */
  static async sendLeftOver(start, open) {
    for (const key of keysFrom(`unsent:${start}`)) {
      /** @type {Unsent<T> | undefined} */
      const unsent = recall(key);
      if (!unsent) continue;
      const saved = open(unsent);
      if (saved.#keep()) keep(key, undefined);
      await saved.save().catch(() => {});
      if (saved.isSaved) keep(key, undefined);
    }
  }

  get path() {
    return this.#now.path;
  }

  get revision() {
    return this.#now.revision;
  }

  get contents() {
    return this.#now.contents;
  }

  get isSaved() {
    return this.#now.contents === this.#now.base;
  }

  /** @param {T} contents */
  edit(contents) {
    this.#now.contents = contents;
    const isKept = this.#keep();
    this.#saveIn(isKept ? SAVE_DELAY : 0);
    this.dispatchEvent(new Event("state"));
  }

  /** Goes on as something new on the server, and leaves the old as others have saved it. @param {string} path @param {T} contents */
  moveTo(path, contents) {
    keep(this.#key, undefined);
    this.#now = { path, revision: 0, base: this.#now.base, contents };
    this.#keep();
  }

  /** Ends when the server has it all. If that fails, it is tried again later. */
  save() {
    this.#saving ??= this.#sendAll().finally(() => {
      this.#saving = undefined;
      this.dispatchEvent(new Event("state"));
    });
    return this.#saving;
  }

  /** Takes in what others have saved, unless there are changes to send first. */
  async refresh() {
    const { path, revision, contents } = this.#now;
    const { answer, theirs } = await this.#fetch();
    if (!this.isSaved || this.#saving || this.contents !== contents || this.path !== path || isTyping()) return;
    this.answer = answer;
    if (answer.revision !== revision) {
      this.#now = { path, revision: answer.revision, base: theirs, contents: theirs };
      this.dispatchEvent(new Event("replace"));
    }
    this.dispatchEvent(new Event("state"));
  }

  get #key() {
    return `unsent:${this.path}:${this.#id}`;
  }

  #keep() {
    return keep(this.#key, this.isSaved ? undefined : this.#now);
  }

  /** @param {number} delay */
  #saveIn(delay) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.save().catch(() => {}), delay);
  }

  async #fetch() {
    /** @type {{ revision: number } & Record<string, unknown>} */
    const answer = await call(this.path);
    return { answer, theirs: /** @type {T} */ (Object.fromEntries(Object.keys(this.contents).map((key) => [key, answer[key]]))) };
  }

  async #sendAll() {
    try {
      while (!this.isSaved) await this.#send();
      this.trouble = "";
    } catch (problem) {
      if (!(problem instanceof Problem)) throw problem;
      const where = this.#keep() ? "Your changes wait in this browser." : "This browser cannot keep your changes either, so leave this page open.";
      this.trouble = `${problem.message} ${where}`;
      this.#saveIn(RETRY_DELAY);
      throw problem;
    }
  }

  async #send() {
    const { revision, contents, sent: earlier } = this.#now;
    this.#now.sent = contents;
    this.#keep();
    try {
      /** @type {{ revision: number }} */
      const answer = await call(this.path, { revision, ...contents }, "PUT");
      this.answer = answer;
      Object.assign(this.#now, { revision: answer.revision, base: contents, sent: undefined });
    } catch (problem) {
      if (!(problem instanceof Problem) || problem.status !== 409) throw problem;
      this.#now.sent = earlier;
      await this.#takeInTheirs();
    }
    this.#keep();
  }

  /** What the server has may be our own save, whose answer was lost. */
  async #takeInTheirs() {
    const { answer, theirs } = await this.#fetch();
    while (isTyping()) await new Promise((resolve) => setTimeout(resolve, 100));
    const { path, base, sent, contents } = this.#now;
    const { merged, clashes } = merge(areSame(sent, theirs) ? theirs : base, contents, theirs);
    if (clashes.length === 0 || this.#onClash(clashes, this)) {
      this.answer = answer;
      this.#now = { path, revision: answer.revision, base: theirs, contents: areSame(merged, theirs) ? theirs : merged };
    }
    if (!areSame(this.contents, contents)) this.dispatchEvent(new Event("replace"));
  }
}
