// A project is all that the user has entered. It is what the server keeps, and what a project file holds.

import tables from "./tables.js";

const FORMAT = "brokercut-project/1";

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

/** Whether a list is still as a new project has it. @param {Kind} kind @param {Table} table @param {string} unit */
export function isUntouched(kind, { rows }, unit) {
  const filled = (/** @type {string[][]} */ cells) => JSON.stringify(cells.map((row) => row.filter(Boolean)));
  return rows.length === 0 || filled(rows) === filled(emptyProject(unit)[kind].rows);
}
