// The project's files, and the text that is not saved yet, which the browser keeps over a reload.

import { call, chosen } from "./api.js";
import { ask, byId, element, link, nameField, notify } from "./dom.js";
import * as editor from "./editor.js";

let names = [];
let open = { path: "", text: "", version: null };
let diagnostics = [];
const drafts = new Map();

const storageKey = (kind) => `${kind} ${chosen.folder} ${chosen.project}`;

function keepDrafts() {
  try {
    localStorage.setItem(storageKey("drafts"), JSON.stringify([...drafts]));
  } catch {
    notify("The browser has no room to keep this text over a reload. Save it soon.");
  }
  list();
}

function list() {
  const focused = byId("files").contains(document.activeElement) && document.activeElement.title;
  const rows = [];
  let shownFolder = "";
  for (const name of names.toSorted((a, b) => a.includes("/") - b.includes("/"))) {
    const [, folder, base] = name.match(/^(?:(.*)\/)?(.*)$/);
    if (folder && folder !== shownFolder) rows.push(element("li", { class: "folder" }, (shownFolder = folder)));
    const isFaulty = diagnostics.some((each) => each.place?.file === name && each.severity === "error");
    const attributes = { title: name, "aria-current": name === open.path, class: isFaulty && "failed" };
    rows.push(element("li", {}, element("button", { ...attributes, onclick: () => openFile(name) }, base, drafts.has(name) && " •")));
  }
  byId("files").replaceChildren(...rows);
  [...byId("files").querySelectorAll("button")].find((button) => button.title === focused)?.focus();
  byId("file-name").textContent = open.path + (drafts.has(open.path) ? " (not saved)" : "");
}

export async function openFile(path, line) {
  if (path !== open.path || !drafts.has(path)) {
    const stored = await call("GET", "file", { path }).catch((error) => {
      if (!drafts.has(path)) throw error;
      return { text: "", version: null };
    });
    open = { path, ...stored, version: drafts.has(path) ? drafts.get(path).version : stored.version };
    editor.show(path, drafts.get(path)?.text ?? stored.text);
    localStorage.setItem(storageKey("open"), path);
    markProblems(diagnostics);
  }
  if (line) editor.goTo(line);
}

export const placeLink = (place) =>
  place && link(`${place.file.split("/").pop()}:${place.line}`, () => openFile(place.file, place.line));

export function markProblems(found) {
  diagnostics = found;
  editor.mark(found.filter((each) => each.place?.file === open.path));
  const errorsFirst = found.toSorted((a, b) => a.severity.localeCompare(b.severity));
  byId("problems").replaceChildren(
    ...errorsFirst.map((each) => element("li", { class: each.severity }, placeLink(each.place), ` ${each.severity}: ${each.message}`)),
  );
  list();
}

async function save(path) {
  const draft = drafts.get(path);
  try {
    const { version } = await call("PUT", "file", { path, ...draft });
    if (path === open.path) open = { path, text: draft.text, version };
    if (drafts.get(path) === draft) drafts.delete(path);
    else if (drafts.has(path)) drafts.get(path).version = version;
    keepDrafts();
    return true;
  } catch (error) {
    if (error.status !== 409) throw error;
  }
  const question = `${path} has changed on disk since you opened it, so it was not saved.`;
  const answer = await ask(question, [nameField(path.replace(/(\.\w+)?$/, "-mine$1"))], "Save mine as a copy", "Drop mine");
  if (!answer) return false;
  if (answer.choice !== "Drop mine") await call("PUT", "file", { path: answer.name, text: draft.text });
  drafts.delete(path);
  keepDrafts();
  await refresh(path);
  return true;
}

// Says whether everything was saved.
export async function saveAll() {
  for (const path of [...drafts.keys()]) if (!(await save(path))) return false;
  return true;
}

async function refresh(wanted) {
  names = [...new Set([...(await call("GET", "files")).files, ...drafts.keys()])];
  const grammars = [/\.(xfst|foma|twolc?|kar|tiers)$/, /\.(lexc|regex)$/].flatMap((ending) => names.filter((name) => ending.test(name)));
  const path = names.includes(wanted) ? wanted : grammars[0];
  open = { path: "", text: "", version: null };
  editor.show("", "");
  list();
  if (path) await openFile(path);
  document.dispatchEvent(new Event("files-changed"));
}

export async function loadProject() {
  diagnostics = [];
  drafts.clear();
  for (const [path, draft] of JSON.parse(localStorage.getItem(storageKey("drafts")) ?? "[]")) drafts.set(path, draft);
  await refresh(localStorage.getItem(storageKey("open")));
}

export const forgetProject = () => localStorage.removeItem(storageKey("drafts"));

editor.onEdit((text) => {
  if (text === open.text) drafts.delete(open.path);
  else drafts.set(open.path, { text, version: open.version });
  keepDrafts();
});

byId("add-file").onclick = async () => {
  const answer = await ask("A new file. Its ending tells the notation.", [nameField()], "Add");
  if (!answer) return;
  await call("PUT", "file", { path: answer.name, text: "" });
  await refresh(answer.name);
};

byId("rename-file").onclick = async () => {
  const answer = open.path && (await ask(`Rename ${open.path}`, [nameField(open.path)], "Rename"));
  if (!answer) return;
  await call("POST", "rename", { path: open.path, to: answer.name });
  if (drafts.has(open.path)) drafts.set(answer.name, drafts.get(open.path)).delete(open.path);
  keepDrafts();
  await refresh(answer.name);
};

byId("remove-file").onclick = async () => {
  if (!open.path || !(await ask(`Remove ${open.path} for good?`, [], "Remove"))) return;
  drafts.delete(open.path);
  keepDrafts();
  await call("DELETE", "file", { path: open.path }).finally(refresh);
};
