import { byId } from "./dom.js";

/** What the server found wrong, and the option that would mend it. */
export class Problem extends Error {
  /** @param {{ detail: string, option?: string | null, value?: string | null }} details */
  constructor({ detail, option, value }) {
    super(detail);
    this.option = option;
    this.value = value;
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
 * Gets from the API, or posts a form or some JSON to it.
 * @template T
 * @param {string} path
 * @param {FormData | object} [body]
 * @returns {Promise<T>}
 */
export async function call(path, body) {
  const content = body instanceof FormData ? { body } : { body: JSON.stringify(body), headers: { "Content-Type": "application/json" } };
  const response = await fetch(`api/${path}`, body && { method: "POST", ...content }).catch(() => {
    throw new Problem({ detail: "The server does not answer." });
  });
  if (response.status === 401 && !login.open) login.showModal();
  const answer = await response.json().catch(() => ({ detail: `The server answered ${response.status}.` }));
  if (!response.ok) throw new Problem(answer);
  return answer;
}
