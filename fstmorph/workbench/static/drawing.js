// Draws a small network as Graphviz has laid it out, or else with its states in columns by their distance from the start.

import { isolatingText, shape } from "./dom.js";

const [COLUMN, ROW, RADIUS, MARGIN, LONGEST_LABEL] = [130, 100, 15, 75, 9];

function positions(edges) {
  const depths = new Map([[0, 0]]);
  for (const [state, depth] of depths) {
    for (const [from, to] of edges) if (from === state && !depths.has(to)) depths.set(to, depth + 1);
  }
  const heights = [];
  return new Map(
    [...depths].map(([state, depth]) => {
      heights[depth] = (heights[depth] ?? 0) + 1;
      return [state, [MARGIN + depth * COLUMN, MARGIN + (heights[depth] - 1) * ROW]];
    }),
  );
}

function curve([x, y], [toX, toY]) {
  if (x === toX && y === toY) return { path: `M${x - 7} ${y - 13} c-20 -38 34 -38 14 0`, at: [x, y - 47] };
  const length = Math.hypot(toX - x, toY - y);
  const bend = Math.min(length * 0.25, 110) / length;
  const [bendX, bendY] = [(x + toX) / 2 + (toY - y) * bend, (y + toY) / 2 - (toX - x) * bend];
  const onRim = (atX, atY) => {
    const share = RADIUS / Math.hypot(bendX - atX, bendY - atY);
    return `${atX + (bendX - atX) * share} ${atY + (bendY - atY) * share}`;
  };
  return { path: `M${onRim(x, y)} Q${bendX} ${bendY} ${onRim(toX, toY)}`, at: [(x + toX + 2 * bendX) / 4, (y + toY + 2 * bendY) / 4 - 3] };
}

export function laidOut(source) {
  const svg = new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
  for (const title of svg.querySelectorAll("title")) title.remove();
  for (const text of svg.querySelectorAll("text")) text.textContent = isolatingText(text.textContent);
  return svg;
}

export function drawing({ edges, finals }) {
  const places = positions(edges);
  const [width, height] = [0, 1].map((axis) => Math.max(...[...places.values()].map((place) => place[axis])) + MARGIN);
  const arrow = { id: "arrow", viewBox: "0 0 8 8", refX: 8, refY: 4, markerWidth: 7, markerHeight: 7, orient: "auto" };
  const curves = edges.map(([from, to, labels]) => ({ ...curve(places.get(from), places.get(to)), label: labels.join(" ") }));
  return shape(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}` },
    shape("marker", arrow, shape("polygon", { points: "0 0 8 4 0 8" })),
    [{ path: `M${MARGIN - 40} ${MARGIN} h${40 - RADIUS}` }, ...curves].map(({ path }) => shape("path", { d: path, "marker-end": "url(#arrow)" })),
    [...places].map(([state, [cx, cy]]) => [
      shape("circle", { cx, cy, r: RADIUS }),
      finals.includes(state) && shape("circle", { cx, cy, r: RADIUS - 3 }),
      shape("text", { x: cx, y: cy + 4 }, state),
    ]),
    curves.map(({ at: [x, y], label }) =>
      shape("text", { x, y }, shape("title", {}, label), isolatingText(label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL)}…` : label)),
    ),
  );
}
