import { call, Problem } from "./api.js";
import { byId, hush, say, tell } from "./dom.js";
import { Editor } from "./editor.js";
import { keep, newId, recall } from "./local.js";
import { textOf } from "./merge.js";
import { emptyProject } from "./project.js";
import { Saved } from "./saved.js";
import { withoutMark } from "./units.js";

const FOLDER = "projects/";

/** The project that is open: in the editor, and on the server. It sends "state" when its id, its plans or its being saved may have changed. */
export class Desk extends EventTarget {
  editor = new Editor();
  /** @type {Saved<Work> | undefined} */
  #saved;
  /** What the editor held when it was last filled or read, to tell a real change by. */
  #shown = "";
  #isFilling = false;
  /** The projects whose changes are still on their way, by their paths. @type {Map<string, Saved<Work>>} */
  #unsent = new Map();

  constructor() {
    super();
    this.editor.addEventListener("change", () => {
      const work = this.editor.work;
      if (this.#isFilling || textOf(work) === this.#shown) return;
      this.#shown = textOf(work);
      this.#saved?.edit(work);
    });
  }

  /** The id of the project that this browser had open last. @returns {string | undefined} */
  static get last() {
    return recall("project");
  }

  get id() {
    return this.#saved?.path.slice(FOLDER.length) ?? "";
  }

  get isSaved() {
    return this.#saved?.isSaved ?? true;
  }

  /** Whether the server has never had it, and nobody has changed it. */
  get isDraft() {
    return this.isSaved && !this.#saved?.revision;
  }

  /** The newest first. */
  get plans() {
    return /** @type {PlanLine[]} */ (this.#saved?.answer.plans ?? []);
  }

  sendLeftOver() {
    return Saved.sendLeftOver(FOLDER, (/** @type {import("./saved.js").Unsent<Work>} */ unsent) => this.#track(unsent));
  }

  /** Opens a project of the server. One that this browser began and never changed is not there, and begins again. @param {string} id */
  async open(id) {
    if (id === this.id) return;
    try {
      /** @type {Work & { revision: number }} */
      const answer = await call(FOLDER + encodeURIComponent(id));
      const work = { project: answer.project, usesRack: answer.usesRack };
      const saved = this.#unsent.get(FOLDER + id) ?? this.#track({ path: FOLDER + id, revision: answer.revision, base: work, contents: work });
      saved.answer = { ...answer };
      await this.#use(saved);
    } catch (problem) {
      const unsent = this.#unsent.get(FOLDER + id);
      if (unsent) await this.#use(unsent);
      else if (problem instanceof Problem && problem.status === 404 && id === Desk.last) await this.begin(undefined, id);
      else throw problem;
    }
  }

  /** Opens a new project, which goes to the server with its first change. @param {Work} [work] */
  begin(work = { project: emptyProject(recall("unit") ?? "mm"), usesRack: true }, id = newId()) {
    return this.#use(this.#track({ path: FOLDER + id, revision: 0, base: work, contents: work }));
  }

  /** Ends when the server has the project as it is shown, and returns its revision. */
  async save() {
    const saved = this.#saved;
    if (!saved) return 0;
    if (this.isDraft) saved.edit(this.editor.work);
    await saved.save();
    return saved.revision;
  }

  async refresh() {
    if (this.#saved?.revision) await this.#saved.refresh();
  }

  /** @param {import("./saved.js").Unsent<Work>} start */
  #track(start) {
    const saved = new Saved(start, (_, clashing) => this.#fork(clashing));
    saved.addEventListener("replace", () => saved === this.#saved && this.#fill(saved.contents, "adopt"));
    saved.addEventListener("state", () => {
      if (saved.isSaved) this.#unsent.delete(saved.path);
      else this.#unsent.set(saved.path, saved);
      if (saved === this.#saved) this.#announce(saved);
    });
    return saved;
  }

  /** Where two people have changed the same cell or setting, neither version may be lost. @param {Saved<Work>} saved */
  #fork(saved) {
    const { project, usesRack } = saved.contents;
    const [theirs, name] = [saved.path, `${project.name || "Project"} (my version)`];
    this.#unsent.delete(theirs);
    saved.moveTo(FOLDER + newId(), { project: { ...project, name }, usesRack });
    tell(`Someone else changed the same part of this project at the same time. Both versions are kept, and yours is now called “${name}”.`, [
      "Open their version",
      () => location.assign(`#project/${theirs.slice(FOLDER.length)}`),
    ]);
    return false;
  }

  /** @param {Saved<Work>} saved */
  async #use(saved) {
    const work = { ...saved.contents, project: await withoutMark(saved.contents.project) };
    this.editor.endTyping();
    if (this.#saved) hush();
    this.#saved = saved;
    this.editor.forgetImports();
    await this.#fill(work, "reset");
    this.#announce(saved);
  }

  /** The editor takes the project at once, and only its grids are drawn later. @param {Work} work @param {"reset" | "adopt"} way */
  #fill(work, way) {
    this.#isFilling = true;
    const drawn = this.editor.open(work, way);
    this.#isFilling = false;
    this.#shown = textOf(this.editor.work);
    return drawn;
  }

  /** @param {Saved<Work>} saved */
  #announce(saved) {
    const kept = saved.answer.isRemoved ? "Removed from the list; a change brings it back" : "Saved";
    keep("project", this.id);
    keep("unit", saved.contents.project.options.unit);
    byId("saved", HTMLElement).textContent = saved.trouble ? "Not saved" : this.isDraft ? "" : saved.isSaved ? kept : "Saving…";
    say("unsaved", saved.trouble);
    this.dispatchEvent(new Event("state"));
  }
}
