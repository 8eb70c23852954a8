// A spreadsheet's keys and clipboard for a grid. The arrows are Tabulator's own.

/** @typedef {import("./grid.js").Grid} Grid */

/** @param {HTMLElement} element @param {Grid} grid */
export function listenForKeys(element, grid) {
  /** Enter goes back to the column in which a run of Tabs began. @type {number | undefined} */
  let home;

  /** Returns whether the key is dealt with. @param {KeyboardEvent} event */
  function press(event) {
    const isEditing = event.target instanceof HTMLInputElement;
    const { top, left, bottom, right } = grid.selection;
    const step = event.shiftKey ? -1 : 1;
    const key = event.ctrlKey || event.metaKey ? `Control+${event.key.toLowerCase()}` : event.key;
    if (key === "Enter" || key === "Tab") {
      const isAtEnd = left + step < 0 || left + step >= grid.table.columns.length;
      grid.focus();
      if (key === "Tab" && isAtEnd) return leave(element, step);
      grid.moveTo(key === "Enter" ? top + step : top, key === "Enter" ? (home ?? left) : left + step);
      home = key === "Tab" ? (home ?? left) : undefined;
      return true;
    }

    if (isEditing) return false;
    if (key.startsWith("Arrow")) home = undefined;
    else if (key === "Escape") return leave(element, step);
    else if (key === "F2") grid.edit();
    else if (key === "Control+z" && !event.shiftKey) grid.undo();
    else if (key === "Control+z" || key === "Control+y") grid.redo();
    else if (key === "Delete" || key === "Backspace") grid.put(top, left, Array(bottom - top + 1).fill(Array(right - left + 1).fill("")));

    // The letter then lands in the cell that it has opened.
    if (key.length === 1) grid.edit();
    return /^(F2|Delete|Backspace|Control\+[zy])$/.test(key);
  }

  element.addEventListener(
    "keydown",
    (event) => {
      if (!press(event)) return;
      event.preventDefault();
      event.stopPropagation();
    },
    { capture: true },
  );
  element.addEventListener("pointerdown", () => {
    home = undefined;
  });
  document.addEventListener("copy", (event) => {
    if (!element.contains(document.activeElement) || document.activeElement instanceof HTMLInputElement) return;
    const { top, left, bottom, right } = grid.selection;
    const lines = grid.table.rows.slice(top, bottom + 1).map((row) => row.slice(left, right + 1).join("\t"));
    event.clipboardData?.setData("text/plain", lines.join("\n"));
    event.preventDefault();
  });
}

/** Gives the keyboard to the control after the grid, or before it. @param {HTMLElement} element @param {number} step */
function leave(element, step) {
  const side = step > 0 ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
  const others = [...document.querySelectorAll("button, select, input, summary")].filter(
    (other) => element.compareDocumentPosition(other) === side && other.checkVisibility(),
  );
  const next = others.at(step > 0 ? 0 : -1);
  if (next instanceof HTMLElement) next.focus();
  return true;
}

/** The cells that a spreadsheet has put on the clipboard. @param {string} text */
export function splitCells(text) {
  /** @type {string[][]} */
  const rows = [[]];
  for (const [, quoted, plain, end] of text.replace(/\r?\n$/, "").matchAll(/(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r?\n|$)/g)) {
    rows.at(-1)?.push((quoted?.replaceAll('""', '"').replace(/\s+/g, " ") ?? plain ?? "").trim());
    if (!end) break;
    if (end !== "\t") rows.push([]);
  }
  return rows;
}
