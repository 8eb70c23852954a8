import { byId, make } from "./dom.js";

/** What the server found wrong, and the option that would mend it. Its status is 0 if the server did not answer. */
export class Problem extends Error {
  /** @param {{ detail: string, plain?: string, heading?: string | null, cause?: string, status?: number, option?: string | null, value?: string | null }} details */
  constructor({ detail, plain, heading, cause, status = 0, option, value }) {
    super(plain ?? detail);
    /** The message for a form's field, where it is about a column. */
    this.ofField = heading ? `${heading}: ${cause}.` : this.message;
    this.status = status;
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

/** @param {string} path @param {RequestInit} request */
async function send(path, request) {
  const response = await fetch(`api/${path}`, request).catch(() => {
    throw new Problem({ detail: "The server does not answer." });
  });
  if (response.status === 401) {
    if (!login.open) login.showModal();
    throw new Problem({ detail: "This server needs its access token.", status: 401 });
  }
  if (!response.ok) throw new Problem(await response.json().catch(() => ({ detail: `The server answered ${response.status}.`, status: response.status })));
  return response;
}

/**
 * Gets from the API, or sends it a form or some JSON.
 * @template T
 * @param {string} path
 * @param {FormData | object} [body]
 * @returns {Promise<T>}
 */
export async function call(path, body, method = body ? "POST" : "GET") {
  const content = body instanceof FormData ? { body } : body && { body: JSON.stringify(body), headers: { "Content-Type": "application/json" } };
  const response = await send(path, { method, ...content });
  const text = await response.text().catch(() => {
    throw new Problem({ detail: "The server does not answer." });
  });
  return JSON.parse(text || "null");
}

/** @param {Blob} contents @param {string} name */
export function saveFile(contents, name) {
  make("a", { href: URL.createObjectURL(contents), download: name }).click();
}

/** Unlike a link, this throws a problem where the server has no file to give. @param {string} path @param {string} name */
export async function download(path, name) {
  saveFile(await (await send(path, {})).blob(), name);
}

/** Does some work, and hands the message of any problem to whoever shows it. @param {() => unknown} work @param {(message: string) => unknown} show */
export async function attempt(work, show) {
  try {
    await work();
  } catch (problem) {
    if (!(problem instanceof Problem)) throw problem;
    show(problem.message);
  }
}
