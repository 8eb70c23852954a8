import { shape } from "./dom.js";

/** A drawing is this wide in its own units, and no more slender than so many times its height. */
const WIDTH = 1000;
const MOST_SLENDER = 7;

/** A roll is drawn in bands below each other, each so many times as long as the roll is wide, unless that makes too many. */
const BAND_SLENDERNESS = 3;
const MOST_BANDS = 12;
const BAND_GAP = 16;

/** No defect is drawn smaller than this. */
const LEAST_MARK = 8;

/** The height of a tag with a piece's name. */
const TAG = 19;

/** A layout in small. Sheets share one scale. @param {Layout} layout @param {number} longest The length of the plan's longest sheet. */
export function drawThumbnail({ sheet, linear, roll, parts, offcuts, defects }, longest) {
  const [ACROSS, UP] = [100, 74];
  const length = linear || roll ? ACROSS : (ACROSS * sheet.length) / longest;
  const height = Math.max((length * sheet.width) / sheet.length, length / MOST_SLENDER);
  const shrinkage = Math.min(1, UP / height);
  const [across, up] = [(shrinkage * length) / sheet.length, (shrinkage * height) / sheet.width];
  const outline = (/** @type {Area} */ { x, y, length, width }) => `M${x * across} ${UP - y * up}h${length * across}v${-width * up}h${-length * across}z`;
  /** @type {Map<string, string>} */
  const outlines = new Map();
  for (const { colour, area } of [...offcuts, ...parts]) outlines.set(colour, (outlines.get(colour) ?? "") + outline(area));
  const svg = shape("svg", { viewBox: `-1 -1 ${ACROSS + 2} ${UP + 2}`, "aria-hidden": "true" });
  svg.append(
    shape("path", { d: outline(sheet), class: "sheet" }),
    ...[...outlines].map(([fill, d]) => shape("path", { d, fill })),
    shape("path", { d: defects.map(outline).join(""), class: "defect" }),
  );
  return svg;
}

/** Draws a layout, with y upwards. A part's element lists its ids in `data-ids`. @param {Layout} layout */
export function drawLayout({ sheet, roll, parts, offcuts, defects, sets, pieces, steps }) {
  const bands = roll ? Math.max(1, Math.min(MOST_BANDS, Math.round(Math.sqrt(sheet.length / sheet.width / BAND_SLENDERNESS)))) : 1;
  const across = (bands * WIDTH) / sheet.length;
  const height = bands > 1 ? sheet.width * across : Math.min(Math.max(sheet.width * across, WIDTH / MOST_SLENDER), WIDTH * MOST_SLENDER);
  const up = height / sheet.width;

  /** @param {Area} area */
  const box = ({ x, y, length, width }) => ({ x: x * across, y: height - (y + width) * up, width: length * across, height: width * up });

  /** @param {Area[]} lines @param {string} className */
  const path = (lines, className) =>
    shape("path", {
      class: className,
      d: lines
        .map(box)
        .map((at) => `M${at.x} ${at.y}l${at.width} ${at.height}`)
        .join(""),
    });

  /** @param {Place} place */
  function draw({ area, name, size, colour, ids, tape, grain, inSet }) {
    const lines = inSet ? [name, size, inSet] : [name, size];
    const at = box(area);
    const group = shape("g", { class: ids.length ? "part" : "offcut", "data-ids": JSON.stringify(ids) });
    const inset = Math.min(3, at.width / 8, at.height / 8);
    const tapes = tape.map(box).map((edge) => {
      const [x, y] = [Math.max(at.x + inset, Math.min(edge.x, at.x + at.width - inset)), Math.max(at.y + inset, Math.min(edge.y, at.y + at.height - inset))];
      return `M${x} ${y}l${Math.max(0, edge.width - 2 * inset)} ${Math.max(0, edge.height - 2 * inset)}`;
    });
    group.append(
      shape("title", {}, `${name}: ${size}`),
      shape("rect", { ...at, fill: colour }),
      shape("path", { class: "tape", d: tapes.join("") }),
      ...(grain ? withGrain(at, lines) : [caption(at, lines)]),
    );
    return group;
  }

  const tags = placeTags(pieces.map(({ name, area }) => ({ name, at: box(area) })));
  const svg = shape("svg", { viewBox: `-2 -2 ${WIDTH + 4} ${bands * (height + BAND_GAP) - BAND_GAP + 4}`, role: "img", "aria-label": "The layout" });
  const views = Array.from({ length: bands }, (_, band) => {
    const isShown = (/** @type {Place} */ { area }) => box(area).x < (band + 1) * WIDTH && box(area).x + box(area).width > band * WIDTH;
    const marks = shape("g", { class: "marks" });
    const view = shape("svg", {
      x: -2,
      y: band * (height + BAND_GAP) - 2,
      width: WIDTH + 4,
      height: height + 4,
      viewBox: `${band * WIDTH - 2} -2 ${WIDTH + 4} ${height + 4}`,
    });
    view.append(
      shape("rect", { ...box(sheet), class: "sheet" }),
      ...[...offcuts, ...parts].filter(isShown).map(draw),
      ...sets.map((set) => shape("rect", { ...box(set), class: "set" })),
      ...defects.map((defect) => markDefect(box(defect))),
      marks,
      ...tags.filter(({ x }) => Math.floor(x / WIDTH) === band).map(drawTag),
    );
    svg.append(view);
    return marks;
  });

  /** Shows one step of the cut list, or none for -1. @param {number} index */
  function showStep(index) {
    const step = steps[index];
    const done = steps.slice(0, Math.max(0, index)).flatMap(({ lines }) => lines);
    const cut = pieces.filter(({ name }) => step?.from.includes(name)).map(({ area }) => area);
    const rects = (/** @type {Area[]} */ areas, /** @type {string} */ className) => areas.map((area) => shape("rect", { ...box(area), class: className }));
    for (const marks of views)
      marks.replaceChildren(...(step ? [...rects(step.freed, "freed"), path(done, "done"), ...rects(cut, "on-saw"), path(step.lines, "now")] : []));
    for (const tag of svg.querySelectorAll(".tag")) tag.classList.toggle("on-saw", step?.from.includes(tag.textContent ?? "") ?? false);
  }

  return { svg, showStep };
}

/** Each name goes in its piece's top left corner, or below the names of the pieces around it that are there already. @param {{ name: string, at: Record<"x" | "y" | "width" | "height", number> }[]} pieces */
function placeTags(pieces) {
  /** @type {{ name: string, x: number, y: number, width: number, height: number }[]} */
  const tags = [];
  for (const { name, at } of pieces) {
    const ems = 0.35 + 0.48 * name.length;
    const height = Math.max(TAG / 3, Math.min(TAG, at.height, at.width / ems));
    const tag = { name, x: at.x, y: at.y, width: ems * height, height };
    const covered = () => tags.find(({ x, y, width, height }) => x < tag.x + tag.width && tag.x < x + width && y < tag.y + tag.height && tag.y < y + height);
    for (let other = covered(); other; other = covered()) {
      if (other.y + other.height + height <= at.y + at.height) tag.y = other.y + other.height;
      else tag.x = other.x + other.width;
    }
    tags.push(tag);
  }
  return tags;
}

/** @param {ReturnType<typeof placeTags>[number]} tag */
function drawTag({ name, ...at }) {
  const tag = shape("g", { class: /\d/.test(name) ? "tag" : "tag strip" });
  tag.append(shape("rect", at), shape("text", { x: at.x + at.width / 2, y: at.y + 0.76 * at.height, "font-size": 0.72 * at.height }, name));
  return tag;
}

/** A crossed box. @param {Record<"x" | "y" | "width" | "height", number>} at */
function markDefect(at) {
  const [width, height] = [Math.max(at.width, LEAST_MARK), Math.max(at.height, LEAST_MARK)];
  const [x, y] = [at.x + (at.width - width) / 2, at.y + (at.height - height) / 2];
  const mark = shape("path", { class: "defect", d: `M${x} ${y}h${width}v${height}h${-width}zl${width} ${height}M${x + width} ${y}l${-width} ${height}` });
  mark.append(shape("title", {}, "A defect"));
  return mark;
}

/** An arrow that stays level however the caption turns, above the caption or before it. @param {Record<"x" | "y" | "width" | "height", number>} at @param {string[]} lines */
function withGrain(at, lines) {
  const size = Math.min(18, 0.7 * Math.min(at.width, at.height));
  const isAbove = at.height > 4 * size;
  const [x, y] = isAbove ? [at.x + at.width / 2, at.y + size] : [at.x + 0.8 * size, at.y + at.height / 2 + 0.3 * size];
  const rest = isAbove ? { ...at, y: at.y + size, height: at.height - size } : { ...at, x: at.x + 1.2 * size, width: at.width - 1.2 * size };
  return [shape("text", { class: "grain", x, y, "font-size": size }, "↔"), caption(rest, lines)];
}

/** Some lines as large as the box allows, upright if that lets them be larger. Zooming makes small ones legible. @param {Record<"x" | "y" | "width" | "height", number>} at @param {string[]} lines */
function caption(at, lines) {
  const [LARGEST, EMS_PER_LETTER, EMS_HIGH] = [19, 0.62, 1.3 * lines.length];
  const ems = 1 + EMS_PER_LETTER * Math.max(...lines.map((line) => line.length));
  const [level, upright] = [Math.min(at.width / ems, at.height / EMS_HIGH, LARGEST), Math.min(at.height / ems, at.width / EMS_HIGH, LARGEST)];
  const isUpright = upright > 1.4 * level;
  const size = isUpright ? upright : level;
  const text = shape("text", { "font-size": size, transform: `translate(${at.x + at.width / 2} ${at.y + at.height / 2}) rotate(${isUpright ? -90 : 0})` });
  text.append(...lines.map((line, index) => shape("tspan", { x: 0, y: (1.15 * (index + 1 - lines.length / 2) - 0.25) * size }, line)));
  return text;
}
