// The Try page: results as one types.

import { call } from "./api.js";
import { byId, element, link, options, quiet, table } from "./dom.js";
import { textOn, unitTable } from "./units.js";
import { whyLink } from "./why.js";

const PAUSE_MILLISECONDS = 40;
const RIGHT_TO_LEFT = /^[^\p{L}]*[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}]/u;
let tapes = [];
let newest = 0;

const isolated = (text) => element("bdi", {}, text);
const passes = (text) => byId("filter").value.split(/\s+/).every((part) => text.includes(part));
const direction = (text) => (RIGHT_TO_LEFT.test(text) ? "rtl" : "ltr");

function marked(word, places) {
  let at = 0;
  const letters = (word.match(/\P{M}\p{M}*|\p{M}+/gu) ?? []).map((letter) => {
    const isRadical = places.includes(at);
    at += [...letter].length;
    return isRadical ? element("mark", {}, letter) : letter;
  });
  return element("bdi", { class: "word" }, letters);
}

function showParadigm(lemma) {
  byId("way").value = "paradigm";
  byId("words").value = lemma;
  update();
}

function readingRows(reading, hasRoots, hasWeights) {
  const spanning = (...content) => element("td", { rowspan: reading.segments.length }, content);
  return reading.segments.map((segment, at) =>
    element(
      "tr",
      { class: at > 0 && "continued", title: reading.analysis },
      !at && spanning(marked(reading.surface, reading.radicals)),
      element("td", { class: "word" }, link(isolated(segment.lemma), () => showParadigm(segment.lemma))),
      hasRoots && [element("td", { class: "word" }, segment.root), element("td", {}, isolated(segment.pattern))],
      element("td", { class: "tags" }, element("bdi", { dir: "ltr" }, segment.tags.join(" "))),
      !at && [hasWeights && spanning(reading.weight.toFixed(1)), spanning(whyLink(reading.analysis, reading.surface))],
    ),
  );
}

function wordResults({ input, results, count }, way) {
  if (!results.length) {
    const why = way === "analyze" ? whyLink(null, input) : whyLink(input, null);
    return element("p", { class: "unknown" }, isolated(input), element("span", { class: "quiet" }, way === "analyze" ? " has no analysis " : " has no form "), why);
  }
  const shown = results.filter((reading) => passes(`${reading.analysis} ${reading.surface}`));
  const hasRoots = results.some((reading) => reading.segments.some((segment) => segment.root));
  const hasWeights = results.some((reading) => reading.weight);
  const headings = ["Word", "Lemma", ...(hasRoots ? ["Root", "Pattern"] : []), "Tags", ...(hasWeights ? ["Weight"] : []), ""];
  return [
    shown.length > 0 && table(headings, shown.map((reading) => readingRows(reading, hasRoots, hasWeights)), { dir: direction(results[0].surface) }),
    count > results.length && quiet(`These are the first ${results.length} of ${count}.`),
  ];
}

function tapeResults({ input, results }) {
  const chosenTapes = [...byId("to-tapes").querySelectorAll(":checked")].map((box) => box.value);
  const shown = results.filter((root) => passes(tapes.map((tape) => textOn(root, tape)).join(" ")));
  const tables = new Map(shown.map((root) => unitTable(root, chosenTapes)).map((each) => [each.innerHTML, each]));
  return [element("h3", {}, isolated(input)), results.length ? [...tables.values()] : quiet("No result.")];
}

// The tags that all forms share are left out of the rows.
function paradigmTable(rows) {
  const split = rows.map(([analysis]) => analysis.split(/(?=[+<])/));
  let shared = 0;
  while (split.every((parts) => shared < parts.length - 1 && parts[shared] === split[0][shared])) shared++;
  const drawn = rows.map(([analysis, forms], at) =>
    passes(`${analysis} ${forms}`) &&
    element(
      "tr",
      {},
      element("td", { class: "word" }, isolated(forms.join(", "))),
      element("td", { class: "tags" }, element("bdi", { dir: "ltr" }, split[at].slice(shared).flatMap((part) => [isolated(part.replace(/^\+/, "")), " "]))),
      element("td", {}, whyLink(analysis, forms[0])),
    ),
  );
  return table(["Form", "Tags", ""], drawn, { dir: direction(rows[0][1][0]) });
}

async function answer(text, way) {
  if (!text.trim()) return [];
  if (!tapes.length && way === "paradigm") {
    const { rows, cut } = await call("GET", "paradigm", { lemma: text.trim() });
    return [rows.length ? paradigmTable(rows) : quiet("There is no such lemma."), cut && quiet("There are more forms than these.")];
  }
  const { words, cut } = await call("POST", tapes.length ? "try-tapes" : "try", { text, way, tape: byId("from-tape").value });
  return [words.map((word) => (tapes.length ? tapeResults(word) : wordResults(word, way))), cut && quiet("The rest of the text is not shown.")];
}

async function update() {
  const mine = ++newest;
  await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
  if (mine !== newest) return;
  const parts = await answer(byId("words").value, byId("way").value).catch((error) => quiet(error.message));
  if (mine === newest) byId("results").replaceChildren(element("div", {}, parts));
}

export async function loadNetwork() {
  const network = await call("GET", "network").catch(() => ({ tapes: [] }));
  if (String(network.tapes) !== String(tapes)) {
    tapes = network.tapes;
    byId("from-tape").replaceChildren(...options(tapes));
    byId("from-tape").value = tapes.at(-1);
    const boxes = tapes.map((tape) => element("label", {}, element("input", { type: "checkbox", value: tape, checked: "" }), tape));
    byId("to-tapes").replaceChildren("To", ...boxes);
  }
  byId("multi-tape").hidden = !tapes.length;
  byId("two-sided").hidden = tapes.length > 0;
  await update();
}

byId("try").addEventListener("input", update);
document.addEventListener("built", loadNetwork);
