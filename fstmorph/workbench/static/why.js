// Explanations, and the project's tests, whose failures lead to them.

import { call, chosen } from "./api.js";
import { build } from "./building.js";
import { byId, element, isolating, link, quiet, showPanel } from "./dom.js";
import { placeLink } from "./files.js";

let newest = 0;

function explanation({ heading, produced, steps }) {
  const items = steps.map((step) =>
    element("li", { class: step.culprit && "culprit" }, step.culprit && element("b", {}, "Culprit: "), placeLink(step.place), " ", isolating(step.text)),
  );
  return [element("h3", { class: produced ? "built" : "failed" }, isolating(heading)), element("ol", {}, items)];
}

async function explain(analysis, surface) {
  const mine = ++newest;
  showPanel("why");
  document.querySelector("[aria-controls=why]").focus();
  byId("why").replaceChildren(quiet("Following the word through the grammar…"));
  const parts = await call("POST", "explain", { analysis, surface }).then(
    (answer) => answer.explanations.flatMap(explanation),
    (error) => [quiet(error.message)],
  );
  if (mine === newest) byId("why").replaceChildren(...parts);
}

export const whyLink = (analysis, surface) => Boolean(chosen.project) && link("Why", () => explain(analysis, surface));

byId("run-tests").onclick = async () => {
  const results = byId("test-results");
  results.replaceChildren(quiet("Building and testing…"));
  if ((await build()) !== "built") return results.replaceChildren(quiet("The build did not succeed, so no test was run."));
  const { passed, failed, failures } = await call("POST", "test");
  const items = failures.map((each) =>
    element("li", {}, placeLink(each.place), " ", isolating(each.text), " ", each.analysis !== undefined && whyLink(each.analysis, each.surface)),
  );
  const verdict = passed + failed ? `${passed} passed, ${failed} failed` : "This project has no test files.";
  results.replaceChildren(element("h3", { class: failed ? "failed" : "built" }, verdict), element("ul", {}, items));
};
