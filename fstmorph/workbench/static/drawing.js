// Draws a small network as Graphviz has laid it out, or else in columns by distance from the start.

import { shape } from "./dom.js";
import { isolatingText } from "./writing.js";

const COLUMN = 130;
const ROW = 100;
const RADIUS = 15;
const MARGIN = 75;
const MOST_BEND = 110;
const LONGEST_LABEL = 9;
const ARROWHEAD = {
  id: "arrow",
  viewBox: "0 0 8 8",
  refX: 8,
  refY: 4,
  markerWidth: 7,
  markerHeight: 7,
  orient: "auto",
};

function positions(edges) {
  // The loop comes to the states that it adds, too, and so goes breadth first.
  const depths = new Map([[0, 0]]);
  for (const [state, depth] of depths) {
    for (const [from, to] of edges) if (from === state && !depths.has(to)) depths.set(to, depth + 1);
  }
  const places = new Map();
  const heights = [];
  for (const [state, depth] of depths) {
    const height = heights[depth] ?? 0;
    places.set(state, { x: MARGIN + depth * COLUMN, y: MARGIN + height * ROW });
    heights[depth] = height + 1;
  }
  return places;
}

const loop = ({ x, y }) => ({ path: `M${x - 7} ${y - 13} c-20 -38 34 -38 14 0`, labelAt: { x, y: y - 47 } });

// It bends to its left, so that the arc back does not cover it.
function curve(from, to) {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const bend = Math.min(length / 4, MOST_BEND) / length;
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  const control = { x: middle.x + (to.y - from.y) * bend, y: middle.y - (to.x - from.x) * bend };
  const onRim = ({ x, y }) => {
    const share = RADIUS / Math.hypot(control.x - x, control.y - y);
    return `${x + (control.x - x) * share} ${y + (control.y - y) * share}`;
  };
  const labelAt = { x: (middle.x + control.x) / 2, y: (middle.y + control.y) / 2 - 3 };
  return { path: `M${onRim(from)} Q${control.x} ${control.y} ${onRim(to)}`, labelAt };
}

const arrow = (path) => shape("path", { d: path, "marker-end": "url(#arrow)" });

function stateShapes(state, { x, y }, isFinal) {
  const ring = (radius) => shape("circle", { cx: x, cy: y, r: radius });
  return [ring(RADIUS), isFinal && ring(RADIUS - 3), shape("text", { x, y: y + 4 }, state)];
}

function labelShape({ label, labelAt }) {
  const short = label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL)}…` : label;
  return shape("text", labelAt, shape("title", {}, label), isolatingText(short));
}

export function laidOut(source) {
  const svg = new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
  for (const title of svg.querySelectorAll("title")) title.remove();
  for (const text of svg.querySelectorAll("text")) text.textContent = isolatingText(text.textContent);
  return svg;
}

export function drawing({ edges, finals }) {
  const places = positions(edges);
  const width = Math.max(...[...places.values()].map((place) => place.x)) + MARGIN;
  const height = Math.max(...[...places.values()].map((place) => place.y)) + MARGIN;
  const arcs = edges.map(([from, to, labels]) => {
    const line = from === to ? loop(places.get(from)) : curve(places.get(from), places.get(to));
    return { ...line, label: labels.join(" ") };
  });
  const entrance = `M${MARGIN - 40} ${MARGIN} h${40 - RADIUS}`;
  return shape(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}` },
    shape("marker", ARROWHEAD, shape("polygon", { points: "0 0 8 4 0 8" })),
    arrow(entrance),
    arcs.map((arc) => arrow(arc.path)),
    [...places].map(([state, place]) => stateShapes(state, place, finals.includes(state))),
    arcs.map(labelShape),
  );
}
