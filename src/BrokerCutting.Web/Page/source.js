// The file that a list was imported from. The browser keeps it while there are doubts about it, so that an answer can read it again after a reload.

const MOST_BYTES = 500_000;

/**
 * A file, an id that its doubts carry, its headings once it has been read, the reader's options that the user has settled for it, and the doubts that were dismissed.
 * @typedef {{ id: string, file: File, headings?: string[], answers: Record<string, string>, dismissed: string[] }} Source
 */

/** @param {Kind} kind */
const keyOf = (kind) => `brokercut-source-${kind}`;

/** @param {File} file @returns {Source} */
export const newSource = (file) => ({ id: `${Date.now()}-${Math.random()}`, file, answers: {}, dismissed: [] });

/** @param {Kind} kind @param {Source | undefined} source Nothing forgets what was kept. */
export async function keepSource(kind, source) {
  try {
    if (!source || source.file.size > MOST_BYTES) return localStorage.removeItem(keyOf(kind));
    const bytes = Array.from(new Uint8Array(await source.file.arrayBuffer()), (byte) => String.fromCharCode(byte));
    localStorage.setItem(
      keyOf(kind),
      JSON.stringify({ version: 1, id: source.id, name: source.file.name, headings: source.headings, answers: source.answers, base64: btoa(bytes.join("")) }),
    );
  } catch {
    // The doubts are kept all the same, and then ask for the file.
  }
}

/** @param {Kind} kind @returns {Source | undefined} */
export function recallSource(kind) {
  try {
    const { id, name, headings, answers, base64 } = JSON.parse(localStorage.getItem(keyOf(kind)) ?? "");
    return { id, headings, answers, dismissed: [], file: new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name) };
  } catch {
    return undefined;
  }
}
