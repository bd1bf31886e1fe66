// The tables of the Try page. `passes` tells whether the filter lets a result through, by its text.

import { element, link, quiet, table } from "./dom.js";
import { unitTable } from "./units.js";
import { whyLink } from "./why.js";
import { directionOf } from "./writing.js";

const LETTER_WITH_MARKS = /\P{M}\p{M}*|\p{M}+/gu;
const BEFORE_TAG = /(?=[+<])/;

const isolated = (text) => element("bdi", {}, text);
const tagCell = (tags) =>
  element(
    "td",
    { class: "tags" },
    element(
      "bdi",
      { dir: "ltr" },
      tags.map((tag) => [isolated(tag), " "]),
    ),
  );

// The places count characters.
function withRadicals(word, places) {
  let at = 0;
  const letters = (word.match(LETTER_WITH_MARKS) ?? []).map((letter) => {
    const isRadical = places.includes(at);
    at += [...letter].length;
    return isRadical ? element("mark", {}, letter) : letter;
  });
  return element("bdi", { class: "word" }, letters);
}

// A row for each segment. What is said of the whole word spans them all.
function readingRows(reading, { hasRoots, hasWeights, showParadigm }) {
  const { analysis, surface, segments } = reading;
  const spanning = (content) => element("td", { rowspan: segments.length }, content);
  const cellsOf = ({ lemma, root, pattern, tags }) => [
    element(
      "td",
      { class: "word" },
      link(isolated(lemma), () => showParadigm(lemma)),
    ),
    hasRoots && [element("td", { class: "word" }, root), element("td", {}, isolated(pattern))],
    tagCell(tags),
  ];
  const [first, ...others] = segments.map(cellsOf);
  const word = spanning(withRadicals(surface, reading.radicals));
  const weight = hasWeights && spanning(reading.weight.toFixed(1));
  return [
    element("tr", { title: analysis }, word, first, weight, spanning(whyLink({ analysis, surface }))),
    others.map((cells) => element("tr", { class: "continued", title: analysis }, cells)),
  ];
}

function unknownWord(input, verdict, question) {
  return element(
    "p",
    { class: "unknown" },
    isolated(input),
    element("span", { class: "quiet" }, ` ${verdict} `),
    whyLink(question),
  );
}

export function wordResults({ input, results, count }, { way, passes, showParadigm }) {
  if (results.length === 0) {
    if (way === "analyze") return unknownWord(input, "has no analysis", { surface: input });
    return unknownWord(input, "has no form", { analysis: input });
  }
  const hasRoots = results.some((reading) => reading.segments.some((segment) => segment.root));
  const hasWeights = results.some((reading) => reading.weight);
  const headings = ["Word", "Lemma"];
  if (hasRoots) headings.push("Root", "Pattern");
  headings.push("Tags");
  if (hasWeights) headings.push("Weight");
  const shown = results.filter((reading) => passes(`${reading.analysis} ${reading.surface}`));
  const rows = shown.map((reading) => readingRows(reading, { hasRoots, hasWeights, showParadigm }));
  return [
    rows.length > 0 && table([...headings, ""], rows, { dir: directionOf(results[0].surface) }),
    count > results.length && quiet(`These are the first ${results.length} of ${count}.`),
  ];
}

// It asks after the very result that a table shows: the strings on its tapes.
function tapeQuestion(strings, source, shownTapes) {
  const question = { analysis: strings[source], sources: source };
  const targets = shownTapes.filter((tape) => tape !== source);
  if (targets.length === 0) return question;
  return { ...question, surface: targets.map((tape) => strings[tape]).join("\t"), targets: targets.join(",") };
}

export function tapeResults({ input, results, cut }, { source, shownTapes, passes }) {
  if (results.length === 0) return unknownWord(input, "has no result", { analysis: input, sources: source });
  // Results that differ only on tapes that are not shown look alike, and are shown once.
  const byLook = new Map();
  for (const { strings, tree } of results) {
    if (!passes(Object.values(strings).join(" "))) continue;
    const units = unitTable(tree, shownTapes);
    byLook.set(units.innerHTML, [units, whyLink(tapeQuestion(strings, source, shownTapes))]);
  }
  return [element("h3", {}, isolated(input)), [...byLook.values()], cut && quiet("There are more results than these.")];
}

// How many parts all the analyses begin with. Each keeps its last.
function sharedCount(analyses) {
  const [first] = analyses;
  let count = 0;
  while (analyses.every((parts) => count < parts.length - 1 && parts[count] === first[count])) count++;
  return count;
}

// The lemma and the tags that all forms share are left out of the rows.
export function paradigmTable(rows, passes) {
  const shared = sharedCount(rows.map(([analysis]) => analysis.split(BEFORE_TAG)));
  const row = ([analysis, forms]) => {
    const tags = analysis.split(BEFORE_TAG).slice(shared);
    return element(
      "tr",
      {},
      element("td", { class: "word" }, isolated(forms.join(", "))),
      tagCell(tags.map((tag) => tag.replace(/^\+/, ""))),
      element("td", {}, whyLink({ analysis, surface: forms[0] })),
    );
  };
  const shown = rows.filter(([analysis, forms]) => passes(`${analysis} ${forms}`));
  const everyForm = rows.flatMap(([, forms]) => forms);
  return table(["Form", "Tags", ""], shown.map(row), { dir: directionOf(everyForm.join(" ")) });
}
