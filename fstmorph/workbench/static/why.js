// Explanations, and the project's tests, whose failures lead to them.

import { call, chosen } from "./api.js";
import { build } from "./building.js";
import { byId, element, link, quiet, showPanel } from "./dom.js";
import { placeLink } from "./files.js";
import { isolating } from "./writing.js";

let newest = 0;

// A row of a table of units, whose columns are lined up with spaces.
const isTableRow = (step) => !step.place && step.text.endsWith("|");

function stepItem(step) {
  const label = step.culprit && element("b", {}, "Culprit: ");
  return element("li", { class: step.culprit && "culprit" }, label, placeLink(step.place), " ", isolating(step.text));
}

function stepList(steps) {
  const list = element("ol");
  for (const step of steps) {
    if (!isTableRow(step)) {
      list.append(stepItem(step));
      continue;
    }
    if (!list.lastChild?.classList.contains("aligned")) list.append(element("li", { class: "aligned" }));
    list.lastChild.append(...isolating(`${step.text}\n`));
  }
  return list;
}

function explanation({ heading, produced, steps }) {
  return [element("h3", { class: produced ? "built" : "failed" }, isolating(heading)), stepList(steps)];
}

async function explain(question) {
  const mine = ++newest;
  showPanel("why");
  document.querySelector("[aria-controls=why]").focus();
  byId("why").replaceChildren(quiet("Following the word through the grammar…"));
  const parts = await call("POST", "explain", question).then(
    (answer) => answer.explanations.flatMap(explanation),
    (error) => [quiet(error.message)],
  );
  if (mine === newest) byId("why").replaceChildren(...parts);
}

// A question has an analysis, a surface or both. In a multi-tape grammar they are on the tapes `sources` and `targets`.
// A network without its project has no lines to point at, and so no link.
export const whyLink = (question) => (chosen.project ? link("Why", () => explain(question)) : null);

function failureItem({ place, text, question }) {
  return element("li", {}, placeLink(place), " ", isolating(text), " ", question && whyLink(question));
}

byId("run-tests").onclick = async () => {
  const results = byId("test-results");
  results.replaceChildren(quiet("Building and testing…"));
  const state = await build();
  if (state !== "built") {
    results.replaceChildren(quiet("The build did not succeed, so no test was run."));
    return;
  }
  const { passed, failed, failures } = await call("POST", "test");
  const verdict = passed + failed > 0 ? `${passed} passed, ${failed} failed` : "This project has no test files.";
  const heading = element("h3", { class: failed ? "failed" : "built" }, verdict);
  results.replaceChildren(heading, element("ul", {}, failures.map(failureItem)));
};
