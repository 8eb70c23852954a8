import { byId } from "./dom.js";

/** @typedef {{ columns: string[], rows: string[][], account: string[], warnings: string[] }} Preview */
/** @typedef {{ id: string, name: string, goal: string, state: string, ended: boolean, status: string, total: number, bound: number, gap: number, nodes: number, seconds: number, revision: number, error: string | null }} Job */
/** @typedef {{ peers: { id: string, job: string | null, rate: number }[], changes: { at: string, peer: string, what: string }[], blocked: string | null }} Fleet */

/** What the server found wrong, and where. */
export class Problem extends Error {
  /** @param {{ detail: string, file?: string, row?: number | null, column?: number | null }} details */
  constructor({ detail, file, row, column }) {
    super(detail);
    this.file = file;
    this.row = row ?? 0;
    this.column = column ?? 0;
  }
}

const login = byId("login", HTMLDialogElement);

byId("login-form", HTMLFormElement).addEventListener("submit", async (event) => {
  event.preventDefault();
  const headers = { Authorization: `Bearer ${byId("token", HTMLInputElement).value}` };
  const { ok } = await fetch("api/session", { method: "POST", headers }).catch(() => ({ ok: false }));
  byId("login-error", HTMLElement).hidden = ok;
  if (ok) location.reload();
});

/**
 * Gets from the API, or posts a form to it.
 * @template T
 * @param {string} path
 * @param {FormData} [body]
 * @returns {Promise<T>}
 */
export async function call(path, body) {
  const response = await fetch(`api/${path}`, body && { method: "POST", body }).catch(() => {
    throw new Problem({ detail: "The server does not answer." });
  });
  if (response.status === 401 && !login.open) login.showModal();
  const answer = await response.json().catch(() => ({ detail: `The server answered ${response.status}.` }));
  if (!response.ok) throw new Problem(answer);
  return answer;
}
