// What the user has settled about lists with certain headings. The server reads the same format, and finds the entry for a file.

const FORMAT = "brokercut-answers/1";
const KEY = "brokercut-answers";
const MOST_LISTS = 50;

/** The reader's options for some headings, and the doubts about their columns that were dismissed. @typedef {{ headings: string[], options: Record<string, string>, checked: string[] }} Answer */

/** @returns {Answer[]} */
function recall() {
  try {
    const { format, lists } = JSON.parse(localStorage.getItem(KEY) ?? "");
    return format === FORMAT && Array.isArray(lists) ? lists : [];
  } catch {
    return [];
  }
}

/** @param {Answer} answer @param {string[]} headings */
const isFor = (answer, headings) => JSON.stringify(answer.headings) === JSON.stringify(headings);

/** All answers, as the server takes them. */
export const savedAnswers = () => JSON.stringify({ format: FORMAT, lists: recall() });

/** A doubt about a whole column comes again in the next file. One about some rows has nothing to remember it by. @param {Doubt} doubt */
export const keyOf = ({ heading, rows, cause }) => (heading && !rows?.length ? `${heading}: ${cause}` : undefined);

/** @param {string[]} headings */
export const checkedFor = (headings) => recall().find((answer) => isFor(answer, headings))?.checked ?? [];

/** An answer that says nothing forgets the headings. @param {Answer} answer */
export function remember({ headings, options, checked }) {
  const kept = Object.entries(options).filter(([name, value]) => value && !name.endsWith("worksheet"));
  const others = recall().filter((other) => !isFor(other, headings));
  const isWorthIt = headings.length > 0 && kept.length + checked.length > 0;
  const lists = isWorthIt ? [...others, { headings, options: Object.fromEntries(kept), checked }] : others;
  try {
    localStorage.setItem(KEY, JSON.stringify({ format: FORMAT, lists: lists.slice(-MOST_LISTS) }));
  } catch {
    // The questions are then asked again.
  }
}
