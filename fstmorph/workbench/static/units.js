// A result of a multi-tape machine as a table: a row for each depth of units, and one for each tape.

import { element, table } from "./dom.js";

function place(unit, first, depth, placed) {
  const end = Math.max(unit.units.reduce((at, inner) => place(inner, at, depth + 1, placed), first), first + 1);
  placed.push({ unit, depth, first, end });
  return end;
}

export const textOn = (unit, tape) => (unit.tapes[tape] ?? "") + unit.units.map((inner) => textOn(inner, tape)).join("");

// Of a feature structure only the values are shown; pointing at it gives the whole.
function brief(text) {
  if (!/^\[[^\]]*=[^\]]*\]$/.test(text)) return text;
  return element("span", { class: "features", title: text }, [...text.matchAll(/=([^,\]]*)/g)].map((found) => found[1]).join(" "));
}

export function unitTable(root, tapes) {
  const placed = [];
  const width = place(root, 0, 0, placed);
  const rows = [];
  for (let depth = 1; placed.some((each) => each.depth === depth); depth++) {
    rows.push(["", "th", placed.filter((each) => each.depth === depth), (unit) => unit.unit]);
  }
  for (const tape of tapes) {
    const cells = placed.filter((each) => tape in each.unit.tapes).toSorted((a, b) => a.first - b.first);
    // A unit that holds others on the same tape needs a row of its own.
    const own = [];
    for (const cell of cells) {
      const row = own.find((each) => each.at(-1).end <= cell.first);
      if (row) row.push(cell);
      else own.push([cell]);
    }
    rows.push(...own.map((row) => [tape, "td", row, (unit) => brief(unit.tapes[tape])]));
  }
  const drawn = rows.map(([title, tag, cells, textOf]) => {
    const row = element("tr", {}, element("th", { scope: "row" }, title));
    let column = 0;
    for (const { unit, first, end } of [...cells, { first: width }]) {
      if (first > column) row.append(element("td", { colspan: first - column }));
      if (unit) row.append(element(tag, { colspan: end - first }, textOf(unit)));
      column = end;
    }
    return row;
  });
  return table([], drawn, { class: "units" });
}
