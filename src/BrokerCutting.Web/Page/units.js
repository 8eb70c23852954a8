// Sizes as people type them, and from one unit to another.

/** @type {Record<string, number>} */
const MILLIMETRES = { mm: 1, cm: 10, m: 1000, in: 25.4 };
const FINEST_FRACTION = 64;

/** Of a step. What is within a tenth of one still goes to it, as 3.2 mm does to 1/8. */
const LEANING = 0.4;
const SIZE = /^(\d+(?:\.\d+)?)?(?:(?:^|[ -])(\d+)\/(\d+))?\s*(mm|cm|m|in|"|″)?$/;

/** What each rounded size was before, so that changing back gives it exactly. @type {Map<string, string>} */
const originals = new Map();

/** Whether a column of a list holds sizes. @param {string} heading */
export const isSizeColumn = (heading) => /^(Length|Width|Thickness|.*[Tt]rim)$/.test(heading);

/** A size in millimetres, or undefined for any other text. @param {string} text @param {string} unit That of a plain number. */
function parse(text, unit) {
  const [, whole, above, below, suffix] = SIZE.exec(text.trim()) ?? [];
  if (whole === undefined && above === undefined) return undefined;
  const named = suffix === '"' || suffix === "″" ? "in" : suffix;
  return (Number(whole ?? 0) + Number(above ?? 0) / Number(below ?? 1)) * (MILLIMETRES[named ?? unit] ?? 1);
}

/** @param {number} inches */
function asFraction(inches) {
  const steps = Math.round(inches * FINEST_FRACTION);
  const [whole, above] = [Math.floor(steps / FINEST_FRACTION), steps % FINEST_FRACTION];
  const common = above & -above;
  return above ? `${whole || ""} ${above / common}/${FINEST_FRACTION / common}`.trim() : String(whole);
}

/** @param {number} inches */
const isOnTape = (inches) => Math.abs(inches * FINEST_FRACTION - Math.round(inches * FINEST_FRACTION)) < 1e-9;

/** A plain number of inches as a fraction, if that is exact. Any other text stays. @param {string} text */
export const inFractions = (text) => (/^\d+\.\d+$/.test(text) && isOnTape(Number(text)) ? asFraction(Number(text)) : text);

/**
 * A size as a plain number in another unit. One that is not understood here gets its old unit, for the server to read.
 * @param {string} text @param {string} from @param {string} to
 * @param {number} lean Inches go to the finest fraction on a tape: up for 1, down for -1, and to the nearest for 0.
 */
export function convert(text, from, to, lean) {
  const millimetres = parse(originals.get(text.endsWith(" in") ? text : `${text} ${from}`) ?? text, from);
  if (millimetres === undefined) return /[\p{N}.]$/u.test(text) ? `${text} ${from}` : text;
  const size = millimetres / (MILLIMETRES[to] ?? 1);
  if (to !== "in") return String(Number(size.toFixed(9)));
  const fraction = asFraction(size + (lean * LEANING) / FINEST_FRACTION);
  const key = `${fraction} in`;

  // Two sizes that round alike cannot be told apart again.
  const exact = `${Number(millimetres.toFixed(9))} mm`;
  originals.set(key, (originals.get(key) ?? exact) === exact ? exact : key);
  return fraction;
}

/** @param {Table} table @param {(cell: string, heading: string) => string} change @returns {Table} */
export function withSizes({ columns, rows }, change) {
  return { columns, rows: rows.map((row) => row.map((cell, index) => (isSizeColumn(columns[index] ?? "") ? change(cell, columns[index] ?? "") : cell))) };
}
