// A plain text area, with the lines in view painted behind it, so that a long file stays quick.

import { byId, element } from "./dom.js";
import { highlighter } from "./highlight.js";

const LINE_HEIGHT = 21; // as --line in style.css
const area = byId("source");
let lines = [""];
let classesOf = highlighter("");
let marks = [];

// The compiler counts characters, and JavaScript UTF-16 units.
const offsetOf = (line, characters) => [...line].slice(0, characters).join("").length;

function painted(text, number) {
  const line = `${text} `;
  const classes = classesOf(line);
  for (const { place, severity } of marks.filter((mark) => mark.place.line === number)) {
    const start = Math.min(offsetOf(line, place.column - 1), text.length);
    const end = Math.max(start + 1, Math.min(offsetOf(line, place.column - 1 + place.length), text.length));
    for (let at = start; at < end; at++) classes[at] += ` ${severity}`;
  }
  const row = element("div");
  for (let start = 0, end = 1; end <= line.length; end++) {
    if (classes[end] === classes[start]) continue;
    row.append(element("span", { class: classes[start] }, line.slice(start, end)));
    start = end;
  }
  return row;
}

function paint() {
  const first = Math.floor(area.scrollTop / LINE_HEIGHT);
  const shown = lines.slice(first, first + Math.ceil(area.clientHeight / LINE_HEIGHT) + 1);
  const severity = (number) => marks.filter((mark) => mark.place.line === number).map((mark) => mark.severity).join(" ");
  const top = first * LINE_HEIGHT - area.scrollTop;
  byId("painted").replaceChildren(...shown.map((line, at) => painted(line, first + at + 1)));
  byId("painted").style.transform = `translate(${-area.scrollLeft}px, ${top}px)`;
  byId("numbers").replaceChildren(...shown.map((_, at) => element("div", { class: severity(first + at + 1) }, first + at + 1)));
  byId("numbers").style.transform = `translateY(${top}px)`;
}

export function show(file, text) {
  Object.assign(area, { value: text, disabled: !file, scrollTop: 0, scrollLeft: 0 });
  area.setSelectionRange(0, 0);
  [lines, classesOf] = [text.split("\n"), highlighter(file)];
  paint();
}

export function mark(diagnostics) {
  marks = diagnostics;
  paint();
}

export function goTo(line) {
  const start = lines.slice(0, line - 1).reduce((total, text) => total + text.length + 1, 0);
  area.focus();
  area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  Object.assign(area, { scrollTop: (line - 1) * LINE_HEIGHT - area.clientHeight / 3, scrollLeft: 0 });
}

export function onEdit(listener) {
  area.addEventListener("input", () => {
    const edited = area.value.split("\n");
    const isMoved = edited.length !== lines.length;
    marks = marks.filter(({ place }) => !isMoved && edited[place.line - 1] === lines[place.line - 1]);
    lines = edited;
    paint();
    listener(area.value);
  });
}

area.addEventListener("scroll", paint);
new ResizeObserver(paint).observe(area);
