// Finds a list's rows again after they have been changed.

/** Beyond so many pairs of rows, a stretch is not searched for the rows that it shares. */
const MOST_PAIRS = 25_000_000;

/** So many rows in a run that have all changed are taken to have been converted, and not to have been replaced. */
const LEAST_CONVERTED = 3;

/** For each old row, the index of the row that it has become, or -1 if it is gone. Both have the same columns, and rows keep their order. @param {string[][]} old @param {string[][]} rows */
export function align(old, rows) {
  const places = sameRows(old.map(textOf), rows.map(textOf));
  for (let start = 0; start < old.length; start++) {
    if (places[start] !== -1) continue;
    const after = places.findIndex((place, index) => index > start && place >= 0);
    const end = after < 0 ? old.length : after;
    const [first, last] = [(places[start - 1] ?? -1) + 1, places[end] ?? rows.length];
    const isConverted = end - start === last - first && end - start >= LEAST_CONVERTED;
    for (let [index, next] = [start, first]; index < end; index++) {
      const found = isConverted ? 0 : rows.slice(next, last).findIndex((row) => isChangeOf(old[index] ?? [], row));
      if (found < 0) continue;
      places[index] = next + found;
      next += found + 1;
    }
    start = end;
  }
  return places;
}

/** @param {string[]} row */
const textOf = (row) => JSON.stringify(row);

/** A row is still the same one if it starts alike, or if only one of several cells has changed. @param {string[]} old @param {string[]} row */
function isChangeOf(old, row) {
  const kept = old.flatMap((cell, column) => (cell ? [cell === row[column]] : []));
  return kept[0] === true || (kept.length > 1 && kept.filter((isKept) => !isKept).length === 1 && old.every((cell, column) => cell || !row[column]));
}

/** The longest common subsequence, as the place of each old text among the others, or -1. @param {string[]} old @param {string[]} texts */
function sameRows(old, texts) {
  const shorter = Math.min(old.length, texts.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === texts[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === texts.at(-1 - tail)) tail++;
  const places = old.map((_, index) => (index < head ? index : index >= old.length - tail ? index + texts.length - old.length : -1));
  const [height, width] = [old.length - head - tail, texts.length - head - tail];
  if (height * width > MOST_PAIRS) return places;

  const lengths = new Uint16Array((height + 1) * (width + 1));
  const longest = (/** @type {number} */ down, /** @type {number} */ across) => lengths[down * (width + 1) + across] ?? 0;
  const areSame = (/** @type {number} */ down, /** @type {number} */ across) => old[head + down] === texts[head + across];
  for (let down = height - 1; down >= 0; down--) {
    for (let across = width - 1; across >= 0; across--)
      lengths[down * (width + 1) + across] = areSame(down, across)
        ? 1 + longest(down + 1, across + 1)
        : Math.max(longest(down + 1, across), longest(down, across + 1));
  }
  for (let [down, across] = [0, 0]; down < height && across < width; ) {
    if (areSame(down, across)) places[head + down++] = head + across++;
    else if (longest(down + 1, across) >= longest(down, across + 1)) down++;
    else across++;
  }
  return places;
}
