import { call, Problem } from "./api.js";
import { byId, items, make } from "./dom.js";

/** What a file's column can be taken for, in the reader's words and in the user's. */
const FIELDS = {
  ignore: "not used",
  id: "id",
  number: "running number",
  name: "name",
  length: "length",
  width: "width",
  size: "sizes in one cell",
  thickness: "thickness",
  quantity: "quantity",
  material: "material",
  colour: "colour",
  grain: "grain",
  rotate: "may rotate",
  cost: "cost",
  value: "value",
  trim: "trim",
  l1: "tape, long edge 1",
  l2: "tape, long edge 2",
  w1: "tape, short edge 1",
  w2: "tape, short edge 2",
  banding: "banded edges",
  cabinet: "cabinet",
  note: "note",
};

/** Has the server read a file, shows what each column was taken for, and asks about its doubts. */
export class Importer {
  #kind;
  #take;
  #panel;
  /** @type {File | undefined} */
  #file;
  /** The reader's options that the user has settled for this file. @type {Record<string, string>} */
  #answers = {};
  /** @type {Set<string>} */
  #dismissed = new Set();

  /** @param {"parts" | "stock"} kind @param {(preview: Preview, file: File) => Promise<void>} take */
  constructor(kind, take) {
    this.#kind = kind;
    this.#take = take;
    this.#panel = byId(`${kind}-reading`, HTMLElement);
  }

  /** @param {File} file */
  load(file) {
    this.#file = file;
    this.#answers = {};
    this.#dismissed.clear();
    return this.#read();
  }

  clear() {
    this.#panel.replaceChildren();
  }

  /** A file that cannot be read leaves the list as it is. */
  async #read() {
    if (!this.#file) return;
    const form = new FormData();
    for (const [name, value] of Object.entries({ ...this.#answers, lenient: "true", rotate: "true" })) form.set(name, value);
    form.set(this.#kind, this.#file);
    try {
      /** @type {Preview} */
      const preview = await call("lists", form);
      await this.#take(preview, this.#file);
      this.#show(preview);
    } catch (problem) {
      if (!(problem instanceof Problem)) throw problem;
      const error = make("p", { className: "error", role: "alert" }, `${problem.message} The list below is as it was.`);
      this.#panel.replaceChildren(error, ...this.#remedy(problem), this.#byHand(true));
    }
  }

  /** @param {Preview} preview */
  #show({ account, warnings, doubts, sources }) {
    const questions = doubts.filter((doubt) => !this.#dismissed.has(doubt.message)).map((doubt) => this.#ask(doubt));
    const choices = sources.map(({ heading, field }, index) => this.#choose(heading || `Column ${index + 1}`, field ?? "ignore", index));
    const remarks = make("ul", { className: "hint" }, ...items([...account, ...warnings.slice(doubts.length)]));
    const details = make("details", { open: true }, make("summary", {}, `How ${this.#file?.name} was read`), make("div", { className: "sources" }, ...choices));
    details.append(remarks, this.#byHand(false));
    this.#panel.replaceChildren(...questions, details);
  }

  /** @param {string} heading @param {string} field @param {number} index */
  #choose(heading, field, index) {
    const fields = Object.entries({ [field]: field, ...FIELDS });
    const select = make("select", {}, ...fields.map(([value, text]) => make("option", { value, selected: value === field }, text)));
    select.addEventListener("change", () => {
      const others = this.#pairs.filter((pair) => !pair.endsWith(`=${index + 1}`) && (select.value === "ignore" || !pair.startsWith(`${select.value}=`)));
      this.#answer("columns", [...others, `${select.value}=${index + 1}`].join(","));
    });
    return make("label", {}, make("span", {}, heading), select);
  }

  /** @param {Doubt} doubt */
  #ask(doubt) {
    const text = doubt.option ? doubt.message.slice(0, doubt.message.lastIndexOf("; ")) : doubt.message;
    const remedy = this.#remedy(doubt);
    const question = make("div", { className: "question", role: "group", ariaLabel: "A question about the file" }, make("p", {}, `${text}.`), ...remedy);
    const dismiss = () => {
      this.#dismissed.add(doubt.message);
      question.remove();
    };
    question.append(make("button", { type: "button", onclick: dismiss }, remedy.length ? "Leave it as it is" : "I have checked that"));
    return question;
  }

  /** A button that gives an option its value, unless that is only a placeholder. @param {{ option?: string | null, value?: string | null }} remedy */
  #remedy({ option, value }) {
    if (!option || !value || value.includes("HEADING")) return [];
    const added = value.split(",").filter((pair) => !this.#pairs.includes(pair));
    const meanings = added.map((pair) => pair.split("=")).map(([field, heading]) => `“${heading}” as ${field === "ignore" ? "not used" : `the ${field}`}`);
    const text = option === "columns" ? `Take column ${meanings.join(", ")}` : `Read it with the ${option} “${value}”`;
    return [make("button", { type: "button", className: "primary", onclick: () => this.#answer(option, value) }, text)];
  }

  /** @param {boolean} open */
  #byHand(open) {
    const hints = { columns: "length=Lang,width=3", decimal: "point or comma", encoding: "windows-1250", worksheet: "its name" };
    const fields = Object.entries(hints).map(([name, placeholder]) => {
      const option = name === "worksheet" && this.#kind === "stock" ? "stock-worksheet" : name;
      const input = make("input", { placeholder, value: this.#answers[option] ?? "" });
      input.addEventListener("change", () => this.#answer(option, input.value));
      return make("label", {}, `File's ${name}`, input);
    });
    return make("details", { open }, make("summary", {}, "Say by hand how to read it"), make("div", { className: "fields" }, ...fields));
  }

  get #pairs() {
    return this.#answers.columns?.split(",").filter(Boolean) ?? [];
  }

  /** @param {string} option @param {string} value */
  #answer(option, value) {
    this.#answers[option] = value;
    return this.#read();
  }
}
