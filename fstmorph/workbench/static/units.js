// A result of a multi-tape machine as a table: a row for each depth of units, and one for each tape.

import { element, table } from "./dom.js";

const STRUCTURE = /^\[[^\]]*=[^\]]*\]$/;
const VALUE = /(?<==)[^,\]]*/g;

// Adds the unit, after those within it, to the cells. Each spans the columns from `first` up to `end`.
function place(unit, first, depth, cells) {
  let end = first;
  for (const inner of unit.units) end = place(inner, end, depth + 1, cells);
  end = Math.max(end, first + 1);
  cells.push({ unit, depth, first, end });
  return end;
}

// Of a feature structure only the values are shown; pointing at it gives the whole.
function brief(text) {
  if (!STRUCTURE.test(text)) return text;
  return element("span", { class: "features", title: text }, text.match(VALUE).join(" "));
}

// A unit that holds others on the same tape needs a row of its own.
function withoutOverlaps(cells) {
  const rows = [];
  for (const cell of cells.toSorted((one, other) => one.first - other.first)) {
    const row = rows.find((each) => each.at(-1).end <= cell.first);
    if (row) row.push(cell);
    else rows.push([cell]);
  }
  return rows;
}

function drawnRow({ title, tag, cells, contentOf }, width) {
  const row = element("tr", {}, element("th", { scope: "row" }, title));
  let column = 0;
  const fillUpTo = (next) => {
    if (next > column) row.append(element("td", { colspan: next - column }));
  };
  for (const { unit, first, end } of cells) {
    fillUpTo(first);
    row.append(element(tag, { colspan: end - first }, contentOf(unit)));
    column = end;
  }
  fillUpTo(width);
  return row;
}

export function unitTable(root, tapes) {
  const placed = [];
  const width = place(root, 0, 0, placed);
  const deepest = Math.max(...placed.map((cell) => cell.depth));
  const rows = [];
  for (let depth = 1; depth <= deepest; depth++) {
    const cells = placed.filter((cell) => cell.depth === depth);
    rows.push({ title: "", tag: "th", cells, contentOf: (unit) => unit.unit });
  }
  for (const tape of tapes) {
    for (const cells of withoutOverlaps(placed.filter((cell) => tape in cell.unit.tapes))) {
      rows.push({ title: tape, tag: "td", cells, contentOf: (unit) => brief(unit.tapes[tape]) });
    }
  }
  return table(
    [],
    rows.map((row) => drawnRow(row, width)),
    { class: "units" },
  );
}
