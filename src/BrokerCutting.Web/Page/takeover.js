// Release 0.1 kept a project, and one that it had set aside, in the browser alone.

import { call, Problem } from "./api.js";
import { isUntouched, parseProject } from "./project.js";

/** Puts them on the server, and returns the id of the one that was shown. The browser's copy stays, and its id goes by its contents, so each is taken over once. */
export async function takeOver() {
  const ids = [];
  for (const project of keptProjects()) {
    let hash = 0n;
    for (const letter of JSON.stringify(project)) hash = BigInt.asUintN(64, hash * 1000003n + BigInt(letter.codePointAt(0) ?? 0));
    ids.push(hash.toString(16));
    await call(`projects/${hash.toString(16)}`, { project }, "PUT").catch((problem) => {
      if (!(problem instanceof Problem) || problem.status !== 409) throw problem;
    });
  }
  return ids.at(-1);
}

function keptProjects() {
  try {
    const { aside, project } = JSON.parse(localStorage.getItem("brokercut-work") ?? "");
    const projects = [aside, project].filter(Boolean).map((kept) => parseProject(JSON.stringify(kept)));
    return projects.filter(({ parts, stock, options }) => parts.rows.length > 0 || !isUntouched("stock", stock, options.unit ?? "mm"));
  } catch {
    return [];
  }
}
