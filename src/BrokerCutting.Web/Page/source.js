// The file that a list was imported from. The browser keeps it while there are doubts about it, so that an answer can read it again after a reload.

import { keep, newId, recall } from "./local.js";

const MOST_BYTES = 500_000;

/**
 * A file, an id that its doubts carry, the rows that it goes below, its headings and its cells once it has been read, the reader's options that the user has settled for it, and the doubts that were dismissed.
 * @typedef {{ id: string, file: File, above: Table, headings?: string[], table?: Table, answers: Record<string, string>, dismissed: string[] }} Source
 */

/** @param {File} file @param {Table} above @returns {Source} */
export const newSource = (file, above) => ({ id: newId(), file, above, answers: {}, dismissed: [] });

/** If the browser has no room, the doubts ask for the file again. @param {string} list @param {Source | undefined} source Nothing forgets what was kept. */
export async function keepSource(list, source) {
  if (!source || source.file.size > MOST_BYTES) return keep(`source-${list}`, undefined);
  const { file, ...rest } = source;
  const bytes = Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte));
  return keep(`source-${list}`, { ...rest, name: file.name, base64: btoa(bytes.join("")) });
}

/** @param {string} list @returns {Source | undefined} */
export function recallSource(list) {
  /** @type {(Omit<Source, "file"> & { name: string, base64: string }) | undefined} */
  const kept = recall(`source-${list}`);
  if (!kept) return undefined;
  const { name, base64, ...rest } = kept;
  return { ...rest, file: new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name) };
}
