import { byId, figure, shape } from "./dom.js";

const [LEFT, RIGHT, TOP, BOTTOM] = [74, 378, 10, 108];

/** Draws the best plan's total and the bound against time. @param {Job[]} history */
export function drawChart(history) {
  const chart = byId("chart", SVGSVGElement);
  const points = history.filter((point) => point.revision > 0);
  const last = points.at(-1);
  if (!last) return chart.replaceChildren();

  const levels = points.flatMap((point) => [point.total, point.bound]);
  const [low, high] = [levels.reduce((a, b) => Math.min(a, b)), levels.reduce((a, b) => Math.max(a, b))];
  const x = (/** @type {number} */ seconds) => LEFT + ((RIGHT - LEFT) * seconds) / Math.max(last.seconds, 0.001);
  const y = (/** @type {number} */ level) => (high === low ? (TOP + BOTTOM) / 2 : BOTTOM - ((BOTTOM - TOP) * (level - low)) / (high - low));
  const steps = (/** @type {"total" | "bound"} */ key) =>
    points.map((point, index) => (index ? `H${x(point.seconds)}V` : `M${x(point.seconds)} `) + y(point[key])).join("");
  const above = last.goal === "order" ? 1 : -1;
  chart.replaceChildren(
    shape("path", { d: `M${LEFT} ${TOP}V${BOTTOM + 4}H${RIGHT}` }),
    shape("path", { d: steps("total"), class: "best" }),
    shape("path", { d: steps("bound"), class: "bound" }),
    ...[...new Set([low, high])].map((level) => shape("text", { x: LEFT - 6, y: y(level) + 3, "text-anchor": "end" }, figure(level))),
    shape("text", { x: LEFT, y: BOTTOM + 17 }, "0 s"),
    shape("text", { x: RIGHT, y: BOTTOM + 17, "text-anchor": "end" }, `${last.seconds.toFixed(2)} s`),
    shape("text", { x: RIGHT + 5, y: y(last.total) + 3 - 5 * above, class: "best" }, "best"),
    shape("text", { x: RIGHT + 5, y: y(last.bound) + 3 + 5 * above, class: "bound" }, "bound"),
  );
}
