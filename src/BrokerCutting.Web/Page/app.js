import { call, Problem } from "./api.js";
import { byId, make, tell } from "./dom.js";
import { Editor } from "./editor.js";
import { JobPanel, pathOf } from "./job.js";
import { watchOverview } from "./overview.js";
import { asFile, emptyProject, fingerprint, keep, parseProject, recall } from "./project.js";
import { withoutMark } from "./units.js";

const editor = new Editor();
const panel = new JobPanel();
const error = byId("error", HTMLElement);
const work = recall();

/** The job that is shown, and the fingerprint of what it was made from. */
let job = work.job;
let aside = work.aside;
let isAdopting = false;

const isCurrent = () => job?.input === fingerprint(editor.project);

function noteChange() {
  if (!isAdopting && !keep({ project: editor.project, job, aside })) tell("This browser cannot keep the lists. Save the project so as not to lose them.");
  byId("stale", HTMLElement).hidden = isCurrent();
  byId("previous", HTMLElement).hidden = !aside;
}

/** @param {string} id @param {string[]} warnings */
function follow(id, warnings) {
  job = { id, input: fingerprint(editor.project) };
  noteChange();
  panel.follow(id, warnings);
}

/**
 * Shows another project, and sets the present one aside. Lists that a job still has do not push out some that only the browser has.
 * @param {Project} project @param {string} news
 */
async function replaceWith(project, news) {
  const before = editor.project;
  const usual = emptyProject(before.options.unit ?? "mm");
  const hasWork = before.parts.rows.length > 0 || JSON.stringify(before.stock) !== JSON.stringify(usual.stock);
  if (hasWork && !(aside && isCurrent())) aside = before;
  await editor.show(await withoutMark(project));
  if (hasWork) tell(news, ["Bring back what I had", () => swapFor(before)]);
}

/** @param {Project | undefined} project */
async function swapFor(project) {
  if (!project) return;
  if (project === aside || !isCurrent()) aside = editor.project;
  await editor.show(await withoutMark(project));
}

async function start() {
  if (!editor.parts.grid.table.rows.length) throw new Problem({ detail: "There are no parts yet. Type or paste some, or load the example." });
  for (const list of [editor.parts, editor.stock]) {
    const [fault] = await list.check();
    if (!fault) continue;
    list.goTo(fault);
    throw new Problem({ detail: `Row ${fault.line - 1} of the ${list === editor.parts ? "parts" : "stock"}, ${fault.column}: ${fault.cause}.` });
  }
  const form = new FormData();
  form.set("parts", asFile(editor.project));
  /** @type {{ id: string, warnings: string[], doubts: Doubt[] }} */
  const { id, warnings, doubts } = await call("jobs", form);
  history.pushState(null, "", `#${id}`);
  follow(id, warnings.slice(doubts.length));
  byId("result", HTMLElement).focus({ preventScroll: true });
  byId("result", HTMLElement).scrollIntoView({ block: "start" });
}

/** The address names a job. Unless it is the one that the lists belong to, it brings its own. */
async function followAddress() {
  const id = location.hash.slice(1);
  if (!id) return panel.close();
  if (id === job?.id) return panel.follow(id, []);
  try {
    await replaceWith(await call(`${pathOf(id)}/plan?format=project`), "This job's lists are shown.");
    follow(id, []);
  } catch (problem) {
    if (!(problem instanceof Problem)) throw problem;
    tell(problem.message);
  }
}

/** @param {string} id @param {() => unknown} act */
const onClick = (id, act) => byId(id, HTMLElement).addEventListener("click", act);

byId("job-form", HTMLFormElement).addEventListener("submit", async (event) => {
  event.preventDefault();
  error.hidden = true;
  try {
    await start();
  } catch (problem) {
    if (!(problem instanceof Problem)) throw problem;
    Object.assign(error, { hidden: false, textContent: problem.message });
  }
});

onClick("new", () => replaceWith(emptyProject(editor.project.options.unit ?? "mm"), "This is a new project."));
onClick("previous", () => swapFor(aside));
onClick("save", () => {
  const file = asFile(editor.project);
  make("a", { href: URL.createObjectURL(file), download: file.name }).click();
});
const picker = byId("project-file", HTMLInputElement);
onClick("open", () => picker.click());
picker.addEventListener("change", async () => {
  try {
    await replaceWith(parseProject((await picker.files?.[0]?.text()) ?? ""), "The project is open.");
  } catch (problem) {
    tell(problem instanceof Error ? problem.message : String(problem));
  }
  picker.value = "";
});
onClick("example", async () => {
  const example = async (/** @type {string} */ name) => new File([await (await fetch(name)).blob()], name);
  const usual = emptyProject("mm");
  await replaceWith({ ...usual, options: { ...usual.options, kerf: "3.2 mm" } }, "This is the example.");
  await editor.parts.importer.load(await example("kitchen.csv"));
  await editor.stock.importer.load(await example("stock.csv"));
  for (const list of [editor.parts, editor.stock]) list.importer.clear();
});

// Cells go to the stock if the keyboard is there, and else to the parts. A field takes plain text itself.
document.addEventListener("paste", (event) => {
  const text = event.clipboardData?.getData("text/plain");
  const focused = document.activeElement;
  const isForField = focused instanceof HTMLInputElement && !(focused.closest(".grid") && /[\t\n]/.test(text ?? ""));
  if (!text || isForField) return;
  event.preventDefault();
  const list = focused?.closest("#stock") ? editor.stock : editor.parts;
  list.grid.focus();
  list.paste(text);
});

editor.parts.grid.addEventListener("move", () => panel.viewer.light(isCurrent() ? editor.parts.ids[editor.parts.grid.selection.top] : undefined));
panel.viewer.addEventListener("pick", (event) => {
  const row = event instanceof CustomEvent && isCurrent() ? editor.parts.ids.indexOf(event.detail) : -1;
  if (row >= 0) editor.parts.grid.moveTo(row, 0);
});

// Tabs share what the browser keeps, so each follows the others, and none writes over their work.
window.addEventListener("storage", async () => {
  const other = recall();
  ({ job, aside } = other);
  isAdopting = true;
  const shown = editor.show(other.project, true);
  isAdopting = false;
  await shown;
});

watchOverview();
// What an earlier release kept is written differently now, which does not put its plan out of date.
const wasCurrent = job?.input === fingerprint(work.project);
await editor.show(await withoutMark(work.project), true);
if (job && wasCurrent) job = { ...job, input: fingerprint(editor.project) };
editor.addEventListener("change", noteChange);
noteChange();
window.addEventListener("hashchange", followAddress);
await followAddress();
document.body.dataset.ready = "true";
