import { checkedFor, keyOf, remember, savedAnswers } from "./answers.js";
import { call, Problem } from "./api.js";
import { askHowToImport, byId, count, items, make } from "./dom.js";
import { emptyProject, isUntouched } from "./project.js";
import { keepSource, newSource, recallSource } from "./source.js";
import { rereading, withColumns, withRows } from "./table.js";
import tables from "./tables.js";

/** Whoever has the list: its options, and what it does about a file before the rows go in. @typedef {{ options: () => Record<string, string>, prepare?: (preview: Preview, file: File) => Promise<void> }} Owner */

/** Has the server read a file, shows what each column was taken for, and asks about the doubts that its list still has. */
export class Importer {
  #id;
  #kind;
  #grid;
  #owner;
  #questions = make("div", {});
  #panel = make("div", {});
  #source;
  #opened = 0;
  /** The doubts whose questions are shown. @type {Doubt[] | undefined} */
  #asked;

  /** @param {string} id That of the list's section. @param {Kind} kind @param {import("./grid.js").Grid} grid @param {Owner} owner */
  constructor(id, kind, grid, owner) {
    this.#id = id;
    this.#kind = kind;
    this.#grid = grid;
    this.#owner = owner;
    this.#source = recallSource(id);
    byId(`${id}-reading`, HTMLElement).append(this.#questions, this.#panel);
    grid.addEventListener("change", () => {
      if (grid.table.doubts === this.#asked) return;
      this.#asked = grid.table.doubts;
      this.#questions.replaceChildren(...(this.#asked ?? []).map((doubt) => this.#ask(doubt)));
    });
  }

  /** A list that has rows keeps them, unless the user says otherwise. @param {File} file */
  async load(file) {
    const { columns, rows } = this.#grid.table;
    const isEmpty = isUntouched(this.#kind, this.#grid.table, this.#owner.options().unit ?? "mm");
    const way = isEmpty ? "replace" : await askHowToImport(`The list has ${count(rows.length, "row")} already. What should happen with ${file.name}?`);
    if (!way) return;
    this.#source = newSource(file, { columns, rows: way === "add" ? rows : [] });
    await this.#read(true);
  }

  /** A reading that is still on its way is dropped too, since the list may be another project's by then. */
  clear() {
    this.#opened++;
    this.#panel.replaceChildren();
  }

  /** A file that cannot be read leaves the list as it is. The first reading takes the earlier answers for its headings. */
  async #read(isFirst = false) {
    const [source, opened] = [this.#source, this.#opened];
    if (!source) return;
    const form = new FormData();
    const fields = {
      ...source.answers,
      lenient: "true",
      rotate: "true",
      unit: this.#owner.options().unit ?? "",
      "keep-unit": String(source.above.rows.length > 0),
    };
    for (const [name, value] of Object.entries(fields)) form.set(name, value);
    form.set(this.#kind, source.file);
    if (isFirst) form.set("answers", savedAnswers());
    try {
      /** @type {Preview} */
      const preview = await call("lists", form);
      if (opened !== this.#opened) return;
      const checked = checkedFor(preview.headings);
      Object.assign(source, { headings: preview.headings, answers: { ...preview.recalled, ...source.answers } });
      if (!isFirst) remember({ headings: preview.headings, options: source.answers, checked });
      const raised = [...preview.forProject.doubts, ...(preview.stock?.forProject.doubts ?? [])];
      const doubts = raised.map((doubt) => ({ ...doubt, source: source.id }));
      await this.#take(source, preview, doubts);
      await keepSource(this.#id, doubts.length ? source : undefined);
      const isSettled = (/** @type {Doubt} */ doubt) => source.dismissed.includes(doubt.message) || checked.includes(keyOf(doubt) ?? "");
      for (const doubt of doubts.filter(isSettled)) await this.#dismiss(doubt);
      this.#show(preview, source.file);
      if (isFirst && Object.keys(preview.recalled).length + checked.length > 0) this.#panel.prepend(this.#offerToForget(source));
    } catch (problem) {
      if (!(problem instanceof Problem)) throw problem;
      const error = make("p", { className: "error", role: "alert" }, `${problem.message} The list below is as it was.`);
      this.#panel.replaceChildren(error, ...this.#remedy(problem), this.#byHand(true));
    }
  }

  /** A later reading of the same file takes the place of its last one alone. @param {import("./source.js").Source} source @param {Preview} preview @param {Doubt[]} doubts */
  async #take(source, preview, doubts) {
    this.#grid.endTyping();
    const fresh = preview.forProject.table;
    const first = (/** @type {Table} */ shown) => (source.above.rows.length ? withRows(this.#kind, shown, fresh) : fresh);
    const rewrite = source.table ? rereading(this.#kind, source.table, this.#grid.table, fresh, source.above) : first;
    source.table = fresh;
    await this.#owner.prepare?.(preview, source.file);
    const table = withColumns(this.#kind, rewrite(this.#grid.table), emptyProject("mm")[this.#kind].columns);
    await this.#grid.change({ ...table, doubts: [...(table.doubts ?? []).filter((doubt) => doubt.source !== source.id), ...doubts] });
  }

  /** @param {Preview} preview @param {File} file */
  #show({ account, remarks: warnings, sources, stock }, file) {
    const choices = sources.map(({ heading, field }, index) => this.#choose(heading || `Column ${index + 1}`, field ?? "ignore", index));
    const remarks = make("ul", { className: "hint" }, ...items([...account, ...(stock?.account ?? []), ...warnings]));
    const details = make("details", { open: true }, make("summary", {}, `How ${file.name} was read`), make("div", { className: "sources" }, ...choices));
    details.append(remarks, this.#byHand(false));
    this.#panel.replaceChildren(details);
  }

  /** @param {import("./source.js").Source} source */
  #offerToForget(source) {
    const onclick = () => {
      remember({ headings: source.headings ?? [], options: {}, checked: [] });
      Object.assign(source, { answers: {}, dismissed: [] });
      return this.#read(true);
    };
    return make("p", { className: "hint" }, "Your earlier answers for these headings were used. ", make("button", { type: "button", onclick }, "Forget them"));
  }

  /** @param {string} heading @param {string} field @param {number} index */
  #choose(heading, field, index) {
    const fields = Object.entries({ [field]: field, ...tables.fields });
    const select = make("select", {}, ...fields.map(([value, text]) => make("option", { value, selected: value === field }, text)));
    select.addEventListener("change", () => {
      const others = this.#pairs.filter((pair) => !pair.endsWith(`=${index + 1}`) && (select.value === "ignore" || !pair.startsWith(`${select.value}=`)));
      this.#answer("columns", [...others, `${select.value}=${index + 1}`].join(","));
    });
    return make("label", {}, make("span", {}, heading), select);
  }

  /** @param {Doubt} doubt */
  #ask(doubt) {
    const hasFile = doubt.source !== undefined && doubt.source === this.#source?.id;
    const remedy = hasFile ? this.#remedy(doubt) : [];
    const text = `${(!doubt.about && doubt.message) || doubt.cause}.${doubt.option && !hasFile ? " To have it read another way, import the file again." : ""}`;
    const dismiss = make("button", { type: "button", onclick: () => this.#dismiss(doubt) }, remedy.length ? "Leave it as it is" : "I have checked that");
    return make("div", { className: "question", role: "group", ariaLabel: "A question about the file" }, make("p", {}, text), ...remedy, dismiss);
  }

  /** One that the list itself raises must be noted as answered, or the plan would raise it again. @param {Doubt} doubt */
  #dismiss(doubt) {
    const { doubts = [], answered = [], ...table } = this.#grid.table;
    this.#source?.dismissed.push(doubt.message);
    const [key, headings] = [keyOf(doubt), this.#source?.headings];
    if (key && headings && doubt.source === this.#source?.id)
      remember({ headings, options: this.#source?.answers ?? {}, checked: [...new Set([...checkedFor(headings), key])] });
    return this.#grid.change({ ...table, doubts: doubts.filter((other) => other !== doubt), answered: doubt.recurs ? [...answered, doubt.cause] : answered });
  }

  /** A button that gives an option its value, unless that is only a placeholder. @param {{ option?: string | null, value?: string | null }} remedy */
  #remedy({ option, value }) {
    if (!option || !value || /HEADING|^LENGTH$|^LxW$/.test(value)) return [];
    const added = value.split(",").filter((pair) => !this.#pairs.includes(pair));
    const meanings = added.map((pair) => pair.split("=")).map(([field, heading]) => `“${heading}” as ${field === "ignore" ? "not used" : `the ${field}`}`);
    const text =
      option === "columns" ? `Take column ${meanings.join(", ")}` : option === "tables" ? "Read all tables" : `Read it with the ${option} “${value}”`;
    return [make("button", { type: "button", className: "primary", onclick: () => this.#answer(option, value) }, text)];
  }

  /** @param {boolean} open */
  #byHand(open) {
    const hints = { columns: "length=Lang,width=3", decimal: "point or comma", encoding: "windows-1250", worksheet: "its name" };
    const fields = Object.entries(hints).map(([name, placeholder]) => {
      const option = name === "worksheet" && this.#kind === "stock" ? "stock-worksheet" : name;
      const input = make("input", { placeholder, value: this.#source?.answers[option] ?? "" });
      input.addEventListener("change", () => this.#answer(option, input.value));
      return make("label", {}, `File's ${name}`, input);
    });
    return make("details", { open }, make("summary", {}, "Say by hand how to read it"), make("div", { className: "fields" }, ...fields));
  }

  get #pairs() {
    return this.#source?.answers.columns?.split(",").filter(Boolean) ?? [];
  }

  /** @param {string} option @param {string} value */
  #answer(option, value) {
    if (this.#source) this.#source.answers[option] = value;
    return this.#read();
  }
}
