import { byId, make, redraw, tell } from "./dom.js";
import { isUntouched } from "./project.js";
import { withRows, withUnit } from "./table.js";

const NEEDED = "needed";

/** Lets a project's stock list take rows from the library. @param {import("./library.js").LibraryPage} page @param {import("./editor.js").Editor} editor */
export function offerLibrary(page, editor) {
  const choice = byId("stock-library", HTMLSelectElement);
  page.addEventListener("change", () => {
    const { materials } = page.library;
    const names = materials.rows.map((row) => describe(materials, row));
    choice.hidden = names.length === 0;
    redraw("stock-library", names, () => [
      make("option", { value: "" }, "Add from the library…"),
      make("option", { value: NEEDED }, "All that the parts need"),
      ...names.flatMap((name, row) => (name ? [make("option", { value: String(row) }, name)] : [])),
    ]);
  });
  choice.addEventListener("change", () => {
    const { materials, unit } = page.library;
    const { parts, options } = editor.project;
    const [{ grid }, own] = [editor.stock, options.unit ?? "mm"];
    const stock = isUntouched("stock", grid.table, own) ? { ...grid.table, rows: [] } : grid.table;
    const inUnit = unit === own ? materials : withUnit(materials, unit);
    const needed = new Set(parts.rows.map((row) => cell(parts, row, "Material").toLowerCase()));
    const listed = new Set(stock.rows.map((row) => describe(stock, row)));
    const isWanted = (/** @type {string[]} */ row, /** @type {number} */ index) =>
      choice.value === NEEDED ? row.some(Boolean) && needed.has(cell(inUnit, row, "Material").toLowerCase()) : choice.value === String(index);
    const rows = inUnit.rows.filter(isWanted).filter((row) => !listed.has(describe(inUnit, row)));
    choice.value = "";
    if (rows.length) grid.change(withRows("stock", stock, { columns: inUnit.columns, rows }));
    else tell("Nothing was added. The stock list has that already, or no material of the parts has the name of one in the library.");
  });
}

/** @param {Table} table @param {string[]} row @param {string} heading */
const cell = ({ columns }, row, heading) => row[columns.indexOf(heading)]?.trim() ?? "";

/** Such as "Birch 18, 2440 × 1220". @param {Table} table @param {string[]} row */
function describe(table, row) {
  const joined = (/** @type {string[]} */ headings, /** @type {string} */ gap) =>
    headings
      .map((heading) => cell(table, row, heading))
      .filter(Boolean)
      .join(gap);
  return [joined(["Material", "Colour", "Profile", "Thickness"], " "), joined(["Length", "Width"], " × ")].filter(Boolean).join(", ");
}
