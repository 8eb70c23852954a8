import { attempt, call, download, Problem } from "./api.js";
import { askHowToImport, button, byId, hush, items, keyed, make, onClick, redraw, say, sentence, table, tell, when } from "./dom.js";
import { offerLabels } from "./labels.js";
import { recall } from "./local.js";
import { Pager } from "./pager.js";
import { asFile, emptyProject } from "./project.js";
import { unitName } from "./units.js";

/** What is on the rack, the ways to change it, and its latest changes. */
export class Rack {
  #pager = new Pager("rack", "item", () => this.refresh());
  #form = byId("rack-form", HTMLFormElement);
  #unit = byId("rack-unit", HTMLSelectElement);

  constructor() {
    this.#unit.value = recall("unit") ?? "mm";
    this.#form.addEventListener("submit", (event) => {
      event.preventDefault();
      const cells = [...new FormData(this.#form)].map(([heading, cell]) => ({ heading, cell: String(cell) }));
      const stock = { columns: cells.map(({ heading }) => heading), rows: [cells.map(({ cell }) => cell)] };
      this.#change(() =>
        this.#put(asFile({ ...emptyProject("mm"), stock }), false).catch((problem) => {
          throw problem instanceof Problem ? new Problem({ detail: problem.ofField }) : problem;
        }),
      );
    });
    const picker = byId("rack-file", HTMLInputElement);
    onClick("rack-choose", () => picker.click());
    picker.addEventListener("change", async () => {
      const file = picker.files?.[0];
      const unit = `Sizes without a unit are read in ${unitName(this.#unit.value)}, as chosen under “Put something in”.`;
      const way = file && (await askHowToImport(`Should ${file.name} be added to the rack, or replace all that is on it? ${unit}`));
      if (file && way) await this.#change(() => this.#put(file, way === "replace"));
      picker.value = "";
    });
    onClick("rack-download", () => attempt(() => download("rack/stock", "rack.csv"), tell));
  }

  async refresh() {
    /** @type {[RackLine[] | undefined, RackChange[]]} */
    const [lines, changes] = await Promise.all([
      this.#pager.load("rack?", "The rack is empty. Put in what you have, or mark a plan as cut, which puts its offcuts here."),
      call("rack/changes"),
    ]);
    if (!lines) return;
    const columns = [
      ...["Id", "Material", "Size", "Remarks"].map((heading) => ({ heading })),
      ...["Count", "Actions"].map((heading) => ({ heading, isFigure: true })),
    ];
    redraw("rack-table", lines, () => (lines.length ? [table({ title: "The rack", columns, rows: lines.map((line) => this.#row(line)) })] : []));
    redraw("rack-changes", changes, () => (changes.length ? changes.map((change) => this.#entry(change)) : [make("li", { className: "hint" }, "None yet.")]));
  }

  /** @param {RackLine} line */
  #row({ number, id, material, size, remarks, count }) {
    const path = `rack/items/${number}`;
    const control = (/** @type {string} */ name, /** @type {string} */ ariaLabel, /** @type {() => unknown} */ act) =>
      keyed(`${name} ${number}`, button(name, act, { ariaLabel }));
    const recount = (/** @type {number} */ add) => () => this.#change(() => call(path, { add }, "PATCH"));
    const counter =
      count === null ? ["any"] : [control("−", `One fewer of ${id}`, recount(-1)), make("b", {}, String(count)), control("+", `One more of ${id}`, recount(1))];
    return [
      make("b", {}, id),
      material,
      size,
      remarks,
      make("span", { className: "counter" }, ...counter),
      make(
        "span",
        { className: "counter" },
        control("Label", `Label for ${id}`, () => offerLabels(`rack/labels?item=${number}`, "label.pdf")),
        control("Remove", `Remove ${id}`, () => this.#change(() => call(path, undefined, "DELETE"))),
      ),
    ];
  }

  /** @param {RackChange} change */
  #entry({ number, what, made, isUndone, ...moved }) {
    const words = make("span", {}, make(isUndone ? "s" : "span", {}, what), make("small", {}, `${when(made)} · ${moved.in} in, ${moved.out} out`));
    const labels = button("Labels", () => offerLabels(`rack/labels?change=${number}`, "labels.pdf"), { ariaLabel: `Labels for ${what}` });
    const undo = button("Undo", () => this.#undo(number), { ariaLabel: `Undo ${what}` });
    return make("li", {}, words, make("span", { className: "counter" }, ...(isUndone ? ["Undone"] : [...(moved.in ? [labels] : []), undo])));
  }

  /** @param {File} file @param {boolean} replaces */
  async #put(file, replaces) {
    const form = new FormData();
    form.set("stock", file);
    form.set("unit", this.#unit.value);
    form.set("replace", String(replaces));
    /** @type {{ change: RackChange, warnings: string[] }} */
    const { change, warnings } = await call("rack/stock", form);
    byId("rack-warnings", HTMLElement).replaceChildren(...items(warnings.map(sentence)));
    return change;
  }

  /** @param {() => Promise<RackChange>} make */
  #change(make) {
    return this.#try(async () => {
      const { number, what } = await make();
      tell(`${what}.`, ["Undo", () => this.#undo(number)]);
    });
  }

  /** @param {number} change */
  #undo(change) {
    return this.#try(() => call(`rack/changes/${change}/undo`, undefined, "POST"));
  }

  /** @param {() => Promise<unknown>} work */
  #try(work) {
    hush();
    say("rack-error", "");
    byId("rack-warnings", HTMLElement).replaceChildren();
    const both = async () => {
      await work();
      await this.refresh();
    };
    return attempt(both, (message) => {
      say("rack-error", message);
      byId("rack-error", HTMLElement).scrollIntoView({ block: "nearest" });
    });
  }
}
