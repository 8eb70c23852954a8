// A list's cells, apart from any grid that shows them.

import { align } from "./align.js";
import tables from "./tables.js";

/** @param {Kind} kind */
export const headingsOf = (kind) => tables.columns[kind].map(({ heading }) => heading);

/** The table under exactly these columns. @param {Table} table @param {string[]} columns @returns {Table} */
export function inColumns(table, columns) {
  const places = columns.map((column) => table.columns.indexOf(column));
  return { ...table, columns, rows: table.rows.map((row) => places.map((place) => row[place] ?? "")) };
}

/** The table with some more columns, all in their usual order. @param {Kind} kind @param {Table} table @param {string[]} more */
export function withColumns(kind, table, more) {
  const [known, wanted] = [headingsOf(kind), new Set([...table.columns, ...more])];
  return inColumns(table, [...known.filter((column) => wanted.has(column)), ...[...wanted].filter((column) => !known.includes(column))]);
}

/** The table with another's rows below its own. @param {Kind} kind @param {Table} table @param {Table} more @returns {Table} */
export function withRows(kind, table, more) {
  const wider = withColumns(kind, table, more.columns);
  return { ...wider, rows: [...wider.rows, ...inColumns(more, wider.columns).rows] };
}

/**
 * Works out how a new reading of a file takes the place of the last one, so that all that the user has done since is kept: rows that were added or removed, and cells that were changed.
 * @param {Kind} kind @param {Table} last The last reading. @param {Table} shown The list now. @param {Table} fresh The new reading. @param {Table} above The rows that the file was put below.
 * @returns {(table: Table) => Table} Does it to the list, whose sizes may have gone into another unit meanwhile.
 */
export function rereading(kind, last, shown, fresh, above) {
  const { columns } = withColumns(kind, shown, [...last.columns, ...fresh.columns]);
  const [old, now, read] = [inColumns(last, columns).rows, inColumns(shown, columns).rows, inColumns(fresh, columns).rows];
  const inList = align([...inColumns(above, columns).rows, ...old], now).slice(above.rows.length);
  const inReading = old.length === read.length ? old.map((_, row) => row) : align(old, read);
  const oldOf = new Map(inList.map((row, index) => [row, index]));
  const known = new Set(inReading);
  return (table) => {
    const rows = inColumns(table, columns).rows.flatMap((cells, row) => {
      const index = oldOf.get(row);
      if (index === undefined) return [cells];
      const isEdited = (/** @type {string} */ _, /** @type {number} */ column) => now[row]?.[column] !== old[index]?.[column];
      const again = read[inReading[index] ?? -1];
      if (!again) return cells.some(isEdited) ? [cells] : [];
      return [cells.map((cell, column) => (isEdited(cell, column) ? cell : (again[column] ?? "")))];
    });
    const all = { ...table, columns, rows: [...rows, ...read.filter((_, row) => !known.has(row))] };
    const isWanted = (/** @type {string} */ column, /** @type {number} */ place) =>
      !last.columns.includes(column) || fresh.columns.includes(column) || all.rows.some((row) => row[place]);
    return inColumns(all, columns.filter(isWanted));
  };
}

/** The table with a unit after each size that has none. @param {Table} table A stock list. @param {string} unit @returns {Table} */
export function withUnit(table, unit) {
  const isSize = table.columns.map((column) => tables.columns.stock.some(({ heading, isSize }) => isSize && heading === column));
  const cellOf = (/** @type {string} */ text, /** @type {number} */ column) =>
    isSize[column] && /\p{N}$/u.test(text.trim()) ? `${text.trim()} ${unit}` : text;
  return { ...table, rows: table.rows.map((row) => row.map(cellOf)) };
}
