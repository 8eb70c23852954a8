// The server reads every number. This asks it to write a project in another unit.

import { call } from "./api.js";

/** What each rounded size was before, so that changing back gives it exactly. @type {Record<string, string>} */
let exact = {};

/** @param {string} unit */
export const unitName = (unit) => (unit === "in" ? "inches" : unit);

/** @param {Project} project @param {string} unit @returns {Promise<Project>} */
export async function inUnit(project, unit) {
  /** @type {{ project: Project, exact: Record<string, string> }} */
  const answer = await call("projects/convert", { project, unit, exact });
  const { options, parts, stock } = answer.project;
  exact = answer.exact;
  return { ...project, options, parts, stock };
}

/** The project with numbers that need no decimal mark, so that it does not hold for what is typed next. @param {Project} project */
export const withoutMark = async (project) => (project.options.decimal ? inUnit(project, project.options.unit || "mm").catch(() => project) : project);
