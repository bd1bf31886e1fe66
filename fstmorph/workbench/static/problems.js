// Errors and warnings: those that are found as one types, and until the next edit those of the last build.

import { byId, element } from "./dom.js";
import { editor, pathOf } from "./editor.js";
import { markFaulty, openPath, placeLink } from "./files.js";
import { rangeOf, requestAbout } from "./services.js";
import { isolating, isolatingText } from "./writing.js";

const PAUSE_MILLISECONDS = 120;
// By the protocol's numbers, the gravest first.
const SEVERITIES = [null, "error", "warning", "information"];
const MARKERS = { error: "Error", warning: "Warning", information: "Info" };
let ofBuild = [];
const ofTyping = new Map();
let pause = 0;
let newest = 0;

// The compiler counts characters, and the editor UTF-16 units.
function rangeAt(model, { line, column, length }) {
  const letters = [...model.getLineContent(Math.min(line, model.getLineCount()))];
  const columnAfter = (count) => letters.slice(0, count).join("").length + 1;
  return new monaco.Range(line, columnAfter(column - 1), line, columnAfter(column - 1 + length));
}

const placeOf = ({ place }) => `${place.file}:${place.line}`;

function problemItem({ severity, place, message }) {
  return element("li", { class: severity }, placeLink(place), ` ${severity}: `, isolating(message));
}

function marker(problem, model) {
  const range = problem.range ?? rangeAt(model, problem.place);
  return {
    ...range,
    message: isolatingText(problem.message),
    severity: monaco.MarkerSeverity[MARKERS[problem.severity]],
  };
}

function showProblems() {
  const typed = [...ofTyping.values()].flat();
  const isSame = (one, other) => one.message === other.message && (!one.place || placeOf(one) === placeOf(other));
  const all = [...typed, ...ofBuild.filter((each) => !typed.some((other) => isSame(each, other)))];
  all.sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  byId("problems").replaceChildren(...all.map(problemItem));
  markFaulty(all.filter((each) => each.severity === "error").map((each) => each.place?.file));
  const model = editor?.getModel();
  if (!model) return;
  monaco.editor.removeAllMarkers("fstmorph");
  const inThisFile = all.filter((each) => each.place?.file === pathOf(model.uri));
  const markers = inThisFile.map((each) => marker(each, model));
  monaco.editor.setModelMarkers(model, "fstmorph", markers);
}

export function showBuildProblems(diagnostics) {
  ofBuild = diagnostics;
  showProblems();
}

function hear(byFile) {
  for (const [file, diagnostics] of Object.entries(byFile)) {
    const problem = ({ severity, message, range }) => ({
      severity: SEVERITIES[severity],
      message,
      range: rangeOf(range),
      place: { file, line: range.start.line + 1 },
    });
    ofTyping.set(file, diagnostics.map(problem));
  }
  showProblems();
}

// The server sends a line for each answer, and the later ones know more.
async function check(mine) {
  if (!openPath || !editor.getModel()) return;
  const response = await requestAbout(editor.getModel(), "check");
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    if (mine !== newest) return reader.cancel();
    const lines = (rest + chunk.value).split("\n");
    rest = lines.pop();
    for (const line of lines) hear(JSON.parse(line));
  }
}

function checkSoon() {
  const mine = ++newest;
  clearTimeout(pause);
  // If the server is gone, saving will say so.
  pause = setTimeout(() => check(mine).catch(() => {}), PAUSE_MILLISECONDS);
}

function forgetOtherFiles() {
  for (const file of [...ofTyping.keys()]) if (file !== openPath) ofTyping.delete(file);
}

document.addEventListener("edited", () => {
  ofBuild = [];
  checkSoon();
});
document.addEventListener("opened", () => {
  showProblems();
  checkSoon();
});
// A file that was renamed or removed must not leave its problems behind.
document.addEventListener("files-changed", () => {
  forgetOtherFiles();
  checkSoon();
});
document.addEventListener("project-closed", () => {
  newest++;
  ofTyping.clear();
  showBuildProblems([]);
});
