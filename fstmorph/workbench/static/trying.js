// The Try page: results as one types.

import { call } from "./api.js";
import { byId, element, options, quiet } from "./dom.js";
import { paradigmTable, tapeResults, wordResults } from "./results.js";

const PAUSE_MILLISECONDS = 40;
// Those of a multi-tape machine. Any other network has none.
let tapes = [];
let newest = 0;

function showParadigm(lemma) {
  byId("way").value = "paradigm";
  byId("words").value = lemma;
  update();
}

function passes(text) {
  const wanted = byId("filter").value.split(/\s+/);
  return wanted.every((part) => text.includes(part));
}

const restNotice = (cut) => cut && quiet("The rest of the text is not shown.");

async function answerOnTapes(text) {
  const source = byId("from-tape").value;
  const shownTapes = [...byId("to-tapes").querySelectorAll(":checked")].map((box) => box.value);
  const { words, cut } = await call("POST", "try-tapes", { text, tape: source });
  return [words.map((word) => tapeResults(word, { source, shownTapes, passes })), restNotice(cut)];
}

async function answerParadigm(lemma) {
  const { rows, cut } = await call("GET", "paradigm", { lemma });
  if (rows.length === 0) return quiet("There is no such lemma.");
  return [paradigmTable(rows, passes), cut && quiet("There are more forms than these.")];
}

async function answer(text, way) {
  if (!text.trim()) return [];
  if (tapes.length > 0) return answerOnTapes(text);
  if (way === "paradigm") return answerParadigm(text.trim());
  const { words, cut } = await call("POST", "try", { text, way });
  return [words.map((word) => wordResults(word, { way, passes, showParadigm })), restNotice(cut)];
}

async function update() {
  const mine = ++newest;
  await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
  if (mine !== newest) return;
  const parts = await answer(byId("words").value, byId("way").value).catch((error) => quiet(error.message));
  if (mine === newest) byId("results").replaceChildren(element("div", {}, parts));
}

function offerTapes() {
  byId("from-tape").replaceChildren(...options(tapes));
  byId("from-tape").value = tapes.at(-1);
  const box = (tape) => element("input", { type: "checkbox", value: tape, checked: "" });
  byId("to-tapes").replaceChildren("To", ...tapes.map((tape) => element("label", {}, box(tape), tape)));
}

export async function loadNetwork() {
  const network = await call("GET", "network").catch(() => ({ tapes: [] }));
  if (network.tapes.join() !== tapes.join()) {
    tapes = network.tapes;
    offerTapes();
  }
  byId("multi-tape").hidden = tapes.length === 0;
  byId("two-sided").hidden = tapes.length > 0;
  await update();
}

byId("try").addEventListener("input", update);
document.addEventListener("built", loadNetwork);
