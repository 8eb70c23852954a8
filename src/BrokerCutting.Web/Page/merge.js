// Puts together two people's changes to the same thing.

import { inColumns } from "./table.js";

/** The same text for the same contents, whatever the order of their keys. An empty list is like none. @param {unknown} value */
export const textOf = (value) =>
  JSON.stringify(value, (_, inner) =>
    isRecord(inner)
      ? Object.fromEntries(
          Object.entries(inner)
            .filter(([, item]) => item !== null && !(Array.isArray(item) && item.length === 0))
            .sort(([one], [other]) => (one < other ? -1 : 1)),
        )
      : inner,
  );

/** @param {unknown} one @param {unknown} other */
export const areSame = (one, other) => textOf({ value: one }) === textOf({ value: other });

/**
 * Each change that only one side has made is taken. Where both have changed one thing, theirs stands, or both if it is a row, and `clashes` says what mine was.
 * @template T
 * @param {T} base @param {T} mine @param {T} theirs
 * @returns {{ merged: T, clashes: string[] }}
 */
export function merge(base, mine, theirs) {
  /** @type {string[]} */
  const clashes = [];
  return { merged: /** @type {T} */ (mergeValues(base, mine, theirs, clashes)), clashes };
}

/** @param {unknown} value @returns {value is Record<string, unknown>} */
const isRecord = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** @param {unknown} value @returns {value is Table} */
const isTable = (value) => isRecord(value) && Array.isArray(value.columns);

/** @param {unknown} base @param {unknown} mine @param {unknown} theirs @param {string[]} clashes @returns {unknown} */
function mergeValues(base, mine, theirs, clashes) {
  if (areSame(mine, base) || areSame(mine, theirs)) return theirs;
  if (areSame(theirs, base)) return mine;
  if (isTable(base) && isTable(mine) && isTable(theirs)) return mergeTables(base, mine, theirs, clashes);
  if (isRecord(base) && isRecord(mine) && isRecord(theirs)) {
    const keys = [...new Set([...Object.keys(mine), ...Object.keys(theirs)])];
    const entries = keys.map((key) => [key, mergeValues(base[key], mine[key], theirs[key], clashes)]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }
  clashes.push(String(mine ?? ""));
  return theirs;
}

/** @param {Table} base @param {Table} mine @param {Table} theirs @param {string[]} clashes @returns {Table} */
function mergeTables(base, mine, theirs, clashes) {
  const columns = [...new Set([...mine.columns, ...theirs.columns, ...base.columns])];
  const [old, own, other] = [inColumns(base, columns).rows, inColumns(mine, columns).rows, inColumns(theirs, columns).rows];
  const [myEdit, theirEdit] = [editOf(old, own), editOf(old, other)];
  const [first, second] = myEdit.start < theirEdit.start ? [myEdit, theirEdit] : [theirEdit, myEdit];
  if (first.end <= second.start && first.start < second.start)
    return { columns, rows: [...old.slice(0, first.start), ...first.rows, ...old.slice(first.end, second.start), ...second.rows, ...old.slice(second.end)] };

  // Where no row has come or gone, each cell can be merged by itself.
  /** @type {string[]} */
  const inCells = [];
  const hasSameRows = own.length === old.length && other.length === old.length;
  const cellOf = (/** @type {number} */ row, /** @type {number} */ column) =>
    String(mergeValues(old[row]?.[column], own[row]?.[column], other[row]?.[column], inCells));
  const rows = hasSameRows ? old.map((cells, row) => cells.map((_, column) => cellOf(row, column))) : [];
  if (hasSameRows && inCells.length === 0) return { columns, rows };

  const known = new Set([...old, ...other].map(textOf));
  const added = myEdit.rows.filter((row) => !known.has(textOf(row)));
  clashes.push(added.map((row) => row.filter(Boolean).join(" ")).join("; ") || "fewer rows");
  return { columns, rows: [...other, ...added] };
}

/** The one run of old rows, from `start` up to `end`, whose place other rows have taken. With no change, it lies beyond them all. @param {string[][]} old @param {string[][]} rows */
function editOf(old, rows) {
  const shorter = Math.min(old.length, rows.length);
  let [start, kept] = [0, 0];
  while (start < shorter && areSame(old[start], rows[start])) start++;
  while (start + kept < shorter && areSame(old.at(-1 - kept), rows.at(-1 - kept))) kept++;
  const isUnchanged = start === old.length && start === rows.length;
  return isUnchanged ? { start: start + 1, end: start + 1, rows: [] } : { start, end: old.length - kept, rows: rows.slice(start, rows.length - kept) };
}
