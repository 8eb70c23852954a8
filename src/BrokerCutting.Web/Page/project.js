// A project is all that the user has entered. It is what the browser keeps, what is saved, and what is sent as a job.

import tables from "./tables.js";

const FORMAT = "brokercut-project/1";
const KEY = "brokercut-work";

/** Each unit's usual blade and sheet. @type {Record<string, string[]>} */
const USUAL = { mm: ["3", "2440", "1220"], cm: ["0.3", "244", "122"], m: ["0.003", "2.44", "1.22"], in: ["1/8", "96", "48"] };

/** @param {string} unit @returns {Project} */
export function emptyProject(unit) {
  const [kerf = "", length = "", width = ""] = USUAL[unit] ?? [];
  const usual = (/** @type {Kind} */ kind) => tables.columns[kind].filter(({ isUsual }) => isUsual).map(({ heading }) => heading);
  /** @type {Record<string, string>} */
  const sheet = { Length: length, Width: width };
  return {
    format: FORMAT,
    name: "",
    options: { goal: "order", unit, kerf: `${kerf} ${unit}`, stages: "3", prefer: "balance", "first-cut": "best" },
    parts: { columns: usual("parts"), rows: [] },
    stock: { columns: usual("stock"), rows: [usual("stock").map((heading) => sheet[heading] ?? "")] },
  };
}

/** @param {Project} project */
export const asFile = (project) => new File([JSON.stringify(project)], `${project.name || "project"}.brokercut.json`, { type: "application/json" });

/** @param {Table | undefined} table */
const isTable = (table) =>
  Array.isArray(table?.rows) && [table.columns, ...table.rows].every((row) => Array.isArray(row) && row.every((cell) => typeof cell === "string"));

/** Reads a saved project, and throws if the text is none. @param {string} text @returns {Project} */
export function parseProject(text) {
  /** @type {Project | null} */
  let project = null;
  try {
    project = JSON.parse(text);
  } catch {
    // It is refused below, like any other file that is no project.
  }
  if (!String(project?.format).startsWith("brokercut-project/")) throw new Error("This is no project. A list goes in under Parts or Stock.");
  if (project?.format !== FORMAT) throw new Error(`This project has the format ${project?.format}, and this release reads ${FORMAT}.`);
  const { doubts = [], answered = [] } = project;
  const hasDoubts = Array.isArray(answered) && Array.isArray(doubts) && doubts.every((doubt) => typeof doubt?.cause === "string");
  if (!isTable(project.parts) || !isTable(project.stock) || !project.options || !hasDoubts) throw new Error("This project is damaged.");
  return project;
}

/** A short number that changes whenever the project does, but for the options that only bear on its outputs. @param {Project} project */
export function fingerprint(project) {
  const isOfOutput = (/** @type {string} */ name) =>
    tables.options.some((option) => option.name === name && option.isOfOutput) && !(name === "min-offcut" && project.options.prefer === "offcut");
  const options = Object.fromEntries(Object.entries(project.options).filter(([name]) => !isOfOutput(name)));
  let hash = 0;
  for (const letter of JSON.stringify({ ...project, options })) hash = (Math.imul(hash, 31) + (letter.codePointAt(0) ?? 0)) | 0;
  return hash;
}

/** What is shown, the job that it was last sent as, and what another project has displaced. @typedef {{ project: Project, job?: { id: string, input: number }, aside?: Project }} Work */

/** Returns false if the browser has no room, or keeps nothing. @param {Work} work */
export function keep(work) {
  try {
    localStorage.setItem(KEY, JSON.stringify(work));
    return true;
  } catch {
    return false;
  }
}

/** @returns {Work} */
export function recall() {
  try {
    const work = JSON.parse(localStorage.getItem(KEY) ?? "");
    return { project: parseProject(JSON.stringify(work.project)), job: work.job, aside: work.aside };
  } catch {
    return { project: emptyProject("mm") };
  }
}
