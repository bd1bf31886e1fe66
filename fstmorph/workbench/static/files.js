// The list of the project's files, and the one that is open.

import { call, chosen } from "./api.js";
import * as buffers from "./buffers.js";
import { ask, byId, element, link, nameField } from "./dom.js";
import { selectLine, show } from "./editor.js";

const FOLDER_AND_BASE = /^(?:(?<folder>.*)\/)?(?<base>.*)$/;
// A project opens at a file of rules if it has one, and otherwise at a lexicon.
const FIRST_OPENED = [/\.(xfst|foma|xfscript|twolc?|kar|tiers)$/, /\.(lexc|lexd|regex)$/];
let names = [];
let faulty = new Set();
// All that the list was last drawn from. It is not drawn anew at every keystroke.
let listed = "";
let newest = 0;
let saving = Promise.resolve();
export let openPath = "";

const openKey = () => `open ${chosen.folder} ${chosen.project}`;

function fileButton(name, base) {
  const attributes = { title: name, "aria-current": name === openPath, class: faulty.has(name) && "failed" };
  return element("button", { ...attributes, onclick: () => openFile(name) }, base, buffers.hasDraft(name) && " •");
}

function list() {
  const state = JSON.stringify([names, openPath, buffers.draftPaths(), [...faulty]]);
  if (state === listed) return;
  listed = state;
  const focused = byId("files").querySelector(":focus")?.title;
  const rows = [];
  let shownFolder = "";
  const isInFolder = (name) => name.includes("/");
  for (const name of [...names.filter((each) => !isInFolder(each)), ...names.filter(isInFolder)]) {
    const { folder, base } = name.match(FOLDER_AND_BASE).groups;
    if (folder && folder !== shownFolder) rows.push(element("li", { class: "folder" }, folder));
    shownFolder = folder;
    rows.push(element("li", {}, fileButton(name, base)));
  }
  byId("files").replaceChildren(...rows);
  [...byId("files").querySelectorAll("button")].find((button) => button.title === focused)?.focus();
  byId("file-name").textContent = openPath + (buffers.hasDraft(openPath) ? " (not saved)" : "");
  byId("discard").disabled = !buffers.hasDraft(openPath);
}

export function markFaulty(paths) {
  faulty = new Set(paths);
  list();
}

export async function openFile(path, line) {
  const mine = ++newest;
  const model = await buffers.modelOf(path);
  if (mine !== newest) return;
  openPath = path;
  show(model);
  localStorage.setItem(openKey(), path);
  list();
  if (line) selectLine(line);
  document.dispatchEvent(new Event("opened"));
}

export const placeLink = (place) =>
  place && link(`${place.file.split("/").pop()}:${place.line}`, () => openFile(place.file, place.line));

async function save(path) {
  try {
    await buffers.save(path);
    return true;
  } catch (error) {
    if (error.status !== 409) throw error;
  }
  const question = `${path} has changed on disk since you opened it, so it was not saved.`;
  const answer = await ask(
    question,
    [nameField(path.replace(/(\.\w+)?$/, "-mine$1"))],
    "Save mine as a copy",
    "Drop mine",
  );
  if (!answer) return false;
  if (answer.choice !== "Drop mine") await call("PUT", "file", { path: answer.name, text: buffers.draftOf(path).text });
  await buffers.discard(path);
  await refresh(path);
  return true;
}

async function saveDrafts() {
  for (const path of buffers.draftPaths()) {
    const isSaved = await save(path);
    if (!isSaved) return false;
  }
  return true;
}

// Says whether everything was saved. It waits for the saving before it, whose new versions it needs.
export function saveAll() {
  saving = saving.then(saveDrafts, saveDrafts);
  return saving;
}

async function refresh(wanted) {
  const { files } = await call("GET", "files");
  names = [...new Set([...files, ...buffers.draftPaths()])];
  const grammars = FIRST_OPENED.flatMap((ending) => names.filter((name) => ending.test(name)));
  const path = names.includes(wanted) ? wanted : grammars[0];
  openPath = "";
  show(null);
  list();
  if (path) await openFile(path);
  document.dispatchEvent(new Event("files-changed"));
}

export async function loadProject() {
  await buffers.restoreDrafts();
  await refresh(localStorage.getItem(openKey()));
}

export function closeProject() {
  openPath = "";
  buffers.closeAll();
  document.dispatchEvent(new Event("project-closed"));
}

export const forgetProject = () => buffers.closeAll({ forgets: true });

document.addEventListener("edited", list);
document.addEventListener("drafts-changed", list);
// Another program may have changed the file meanwhile.
addEventListener("focus", () => {
  if (openPath) buffers.modelOf(openPath).catch(() => {});
});

byId("discard").onclick = async () => {
  await buffers.discard(openPath);
  await refresh(openPath);
};

byId("add-file").onclick = async () => {
  const answer = await ask("A new file. Its ending tells the notation.", [nameField()], "Add");
  if (!answer) return;
  await call("PUT", "file", { path: answer.name, text: "" });
  await refresh(answer.name);
};

byId("rename-file").onclick = async () => {
  const path = openPath;
  if (!path) return;
  const answer = await ask(`Rename ${path}`, [nameField(path)], "Rename");
  if (!answer) return;
  await call("POST", "rename", { path, to: answer.name });
  buffers.close(answer.name);
  buffers.move(path, answer.name);
  await refresh(answer.name);
};

byId("remove-file").onclick = async () => {
  const path = openPath;
  if (!path) return;
  const answer = await ask(`Remove ${path} for good?`, [], "Remove");
  if (!answer) return;
  buffers.close(path);
  await call("DELETE", "file", { path }).finally(refresh);
};
