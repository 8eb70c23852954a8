import { attempt, call } from "./api.js";
import { button, byId, count, keyed, make, redraw, table, tell, when } from "./dom.js";
import { Pager } from "./pager.js";

/** The list of all projects. */
export class Projects {
  #removed = byId("projects-removed", HTMLInputElement);
  #pager = new Pager("projects", "project", () => this.refresh());

  constructor() {
    this.#removed.addEventListener("change", () => this.#pager.restart());
  }

  async refresh() {
    const areRemoved = this.#removed.checked;
    /** @type {ProjectLine[] | undefined} */
    const projects = await this.#pager.load(`projects?removed=${areRemoved}&`, areRemoved ? "No project has been removed." : "There is no project yet.");
    if (!projects) return;
    const columns = [
      { heading: "Project" },
      { heading: "Latest plan" },
      { heading: "Parts list" },
      { heading: "Changed" },
      { heading: "Action", isFigure: true },
    ];
    const rows = () => projects.map((project) => this.#row(project, areRemoved));
    redraw("projects-table", [projects, areRemoved], () => (projects.length ? [table({ title: "Projects", columns, rows: rows() })] : []));
  }

  /** @param {ProjectLine} project @param {boolean} isRemoved */
  #row({ id, name, plan, isCut, rows, changed }, isRemoved) {
    const title = name || "A project without a name";
    const restore = () => this.#change(`projects/${id}/restore`, "POST");
    const remove = async () => {
      await this.#change(`projects/${id}`, "DELETE");
      tell(`“${title}” was removed from the list.`, ["Bring it back", restore]);
    };
    const action = isRemoved ? button("Bring back", () => attempt(restore, tell)) : button("Remove", () => attempt(remove, tell));
    action.ariaLabel = `${action.textContent} ${title}`;
    const link = plan ? [keyed(`plan ${id}`, make("a", { href: `#project/${id}/plan` }, plan))] : [];
    return [
      keyed(id, make("a", { href: `#project/${id}`, className: "name" }, title)),
      make("span", {}, ...link, ...(isCut ? [" ", make("span", { className: "badge" }, "Cut")] : [])),
      count(rows, "row"),
      when(changed),
      keyed(`remove ${id}`, action),
    ];
  }

  /** @param {string} path @param {string} method */
  async #change(path, method) {
    await call(path, undefined, method);
    await this.refresh();
  }
}
