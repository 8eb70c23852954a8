// Puts together two people's changes to the same thing.

import { align } from "./align.js";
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

/** Sizes in two units cannot be merged. @param {Record<string, unknown>} whole A project or the library. */
const unitOf = ({ unit, options }) => unit ?? (isRecord(options) ? options.unit : undefined) ?? "mm";

/** @param {unknown} base @param {unknown} mine @param {unknown} theirs @param {string[]} clashes @returns {unknown} */
function mergeValues(base, mine, theirs, clashes) {
  if (areSame(mine, base) || areSame(mine, theirs)) return theirs;
  if (areSame(theirs, base)) return mine;
  if (isTable(base) && isTable(mine) && isTable(theirs)) return mergeTables(base, mine, theirs, clashes);
  if (isRecord(base) && isRecord(mine) && isRecord(theirs)) {
    if (unitOf(mine) !== unitOf(theirs)) {
      clashes.push(`sizes in ${unitOf(mine)}`);
      return theirs;
    }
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
  const old = inColumns(base, columns).rows;
  const [own, other] = [changesOf(old, inColumns(mine, columns).rows), changesOf(old, inColumns(theirs, columns).rows)];
  const clash = (/** @type {string[][]} */ rows) => clashes.push(rows.map((row) => row.filter(Boolean).join(" ")).join("; ") || "one row fewer");
  const rows = [...old, undefined].flatMap((row, index) => {
    const [myRow, theirRow, myNew, theirNew] = [own.become[index], other.become[index], own.added[index] ?? [], other.added[index] ?? []];
    const added = areSame(myNew, theirNew) ? myNew : [...theirNew, ...myNew];
    if (index > 0 && !own.become[index - 1] && !other.become[index - 1] && added.length > Math.max(myNew.length, theirNew.length)) clash(myNew);
    if (areSame(myRow, row) || areSame(myRow, theirRow)) return theirRow ? [...added, theirRow] : added;
    if (areSame(theirRow, row)) return myRow ? [...added, myRow] : added;
    const both = row && myRow && theirRow && mergeRow(row, myRow, theirRow);
    if (!both) clash(myRow ? [myRow] : []);
    return [...added, ...(both ? [both] : [theirRow, myRow].filter((cells) => cells !== undefined))];
  });
  return { columns, rows };
}

/** What each old row has become, if it is still there, and the rows that were added before each and after the last. @param {string[][]} old @param {string[][]} rows */
function changesOf(old, rows) {
  const places = align(old, rows);
  let next = 0;
  const added = [...places, rows.length].map((place) => {
    const before = place < 0 ? [] : rows.slice(next, place);
    next = Math.max(next, place + 1);
    return before;
  });
  return { become: places.map((place) => rows[place]), added };
}

/** A row in which more than one cell has changed may be another part by now, so only single cells are merged. @param {string[]} old @param {string[]} mine @param {string[]} theirs */
function mergeRow(old, mine, theirs) {
  const changed = (/** @type {string[]} */ row) => old.flatMap((cell, column) => (cell === row[column] ? [] : [column]));
  const [[myColumn = 0, ...myOthers], [theirColumn, ...theirOthers]] = [changed(mine), changed(theirs)];
  return myColumn !== theirColumn && myOthers.length + theirOthers.length === 0 ? theirs.with(myColumn, mine[myColumn] ?? "") : undefined;
}
