// The page as a whole: which view its address names, and what is kept up to date while it is open.

import { attempt, call, saveFile } from "./api.js";
import { Desk } from "./desk.js";
import { byId, hush, onClick, say, tell } from "./dom.js";
import { offerLibrary } from "./from-library.js";
import { LibraryPage } from "./library.js";
import { refreshOverview } from "./overview.js";
import { Planning } from "./planning.js";
import { asFile, emptyProject, parseProject } from "./project.js";
import { Projects } from "./projects.js";
import { Rack } from "./rack.js";
import { takeOver } from "./takeover.js";

const REFRESH_DELAY = 1500;

const desk = new Desk();
const { editor } = desk;
const planning = new Planning(desk);
const library = new LibraryPage();
const projects = new Projects();
const rack = new Rack();

/** What each view keeps up to date, and its grids. @type {Record<string, { sources: { refresh(): Promise<void> }[], grids?: import("./grid.js").Grid[] }>} */
const VIEWS = {
  lists: { sources: [desk, library], grids: [editor.parts.grid, editor.stock.grid] },
  plan: { sources: [desk, planning] },
  projects: { sources: [projects] },
  rack: { sources: [rack] },
  library: { sources: [library], grids: [library.materials.grid, library.tapes] },
};

let view = "";
let isFollowing = false;

const refreshView = () => Promise.all((VIEWS[view]?.sources ?? []).map((source) => source.refresh()));

/** @param {string} name @param {string} address What the address is made to say, without a step in the history. */
async function show(name, address) {
  const isNew = name !== view;
  view = name;
  history.replaceState(null, "", `#${address}`);
  document.body.dataset.view = name;
  for (const element of document.querySelectorAll("[data-views]")) {
    const isOfView = element.getAttribute("data-views")?.split(" ").includes(name);
    if (element instanceof HTMLAnchorElement) element.ariaCurrent = isOfView ? "page" : null;
    else element.toggleAttribute("hidden", !isOfView);
  }
  if (isNew) scrollTo(0, 0);
  await Promise.all((isNew ? (VIEWS[name]?.grids ?? []) : []).map((grid) => grid.reveal()));
}

/** The addresses are #projects, #rack, #library, #project/ID, #project/ID/plan for its latest plan, and #ID of a plan. With no id, it is the open project. */
async function followAddress() {
  const [first = "", named, tab] = location.hash.slice(1).split("/");
  const id = named || desk.id || Desk.last;
  say("error", "");
  if (first === "projects" || first === "rack" || first === "library") await show(first, first);
  else if (first && first !== "project") {
    await planning.open(first);
    await show("plan", first);
  } else {
    await (id ? desk.open(id) : desk.begin());
    if (tab === "plan" && named) await desk.refresh();
    const plan = tab === "plan" && (named ? desk.plans[0]?.id : planning.id);
    if (plan) await planning.open(plan);
    else if (tab === "plan") planning.close();
    await (tab === "plan" ? show("plan", plan || `project/${desk.id}/plan`) : showLists());
  }
  await refreshView();
}

/** An address that leads nowhere leaves the view as it is, or else the list of projects to choose from. */
async function onAddress() {
  isFollowing = true;
  editor.endTyping();
  if (view) hush();
  await attempt(followAddress, async (message) => {
    tell(message);
    if (!view) await show("projects", location.hash.slice(1));
  });
  isFollowing = false;
}

const showLists = () => show("lists", `project/${desk.id}`);

/** @param {Work} [work] */
async function begin(work) {
  const had = desk.isDraft ? "" : desk.id;
  history.pushState(null, "");
  await desk.begin(work);
  await showLists();
  say("error", "");
  if (had) tell("This is a new project. The last one is kept under All projects.", ["Go back to it", () => location.assign(`#project/${had}`)]);
}

async function beginExample() {
  const example = async (/** @type {string} */ name) => new File([await (await fetch(name)).blob()], name);
  const usual = emptyProject("mm");
  await begin({ project: { ...usual, options: { ...usual.options, kerf: "3.2 mm" } }, usesRack: true });
  await editor.parts.importer.load(await example("kitchen.csv"));
  await editor.stock.importer.load(await example("stock.csv"));
  editor.forgetImports();
}

async function start() {
  say("error", "");
  const id = await planning.start(async (list, fault) => {
    await showLists();
    list.goTo(fault);
  });
  history.pushState(null, "");
  await show("plan", id);
  hush();
  byId("result", HTMLElement).focus({ preventScroll: true });
}

async function keepUpToDate() {
  const refresh = async () => {
    await Promise.all([refreshView(), refreshOverview()]);
    say("offline", "");
  };
  if (!document.hidden) await attempt(refresh, (message) => say("offline", message));
  setTimeout(keepUpToDate, REFRESH_DELAY);
}

byId("job-form", HTMLFormElement).addEventListener("submit", (event) => {
  event.preventDefault();
  attempt(start, (message) => say("error", message));
});

const picker = byId("project-file", HTMLInputElement);
const actions = { new: () => begin(), example: beginExample, open: () => picker.click() };
for (const [name, act] of Object.entries(actions)) {
  for (const control of document.querySelectorAll(`[data-action=${name}]`)) control.addEventListener("click", act);
}
onClick("save", () => {
  const file = asFile(editor.project);
  saveFile(file, file.name);
});
picker.addEventListener("change", async () => {
  try {
    await begin({ project: parseProject((await picker.files?.[0]?.text()) ?? ""), usesRack: false });
    await desk.save();
  } catch (problem) {
    tell(problem instanceof Error ? problem.message : String(problem));
  }
  picker.value = "";
});

// Cells go to the list that has the keyboard, and else to the view's first. A field takes plain text itself.
document.addEventListener("paste", (event) => {
  const text = event.clipboardData?.getData("text/plain");
  const focused = document.activeElement;
  const isForField = focused instanceof HTMLInputElement && !(focused.closest(".grid") && /[\t\n]/.test(text ?? ""));
  if (!text || isForField || !VIEWS[view]?.grids) return;
  event.preventDefault();
  if (focused?.closest("#tapes")) return void library.pasteTapes(text);
  const list = view === "library" ? library.materials : focused?.closest("#stock") ? editor.stock : editor.parts;
  list.grid.focus();
  list.paste(text);
});

// A project that has become a copy has another address.
desk.addEventListener("state", () => {
  if (view === "lists" && location.hash.startsWith("#project/") && !isFollowing) history.replaceState(null, "", `#project/${desk.id}`);
});

offerLibrary(library, editor);
byId("overview", HTMLElement).addEventListener("toggle", () => attempt(refreshOverview, tell));
await attempt(async () => {
  /** @type {{ warning: string | null }} */
  const { warning } = await call("workshop");
  say("forgetful", warning);
  const taken = await takeOver();
  if (taken && !Desk.last && !location.hash) history.replaceState(null, "", `#project/${taken}`);
  await desk.sendLeftOver();
}, tell);
window.addEventListener("hashchange", onAddress);
await onAddress();
keepUpToDate();
document.body.dataset.ready = "true";
