// The files that have been opened. The browser keeps the text of those that are not saved over a reload.

import { call, chosen } from "./api.js";
import { notify } from "./dom.js";
import { newModel, replaceText } from "./editor.js";

const KEEPING_MILLISECONDS = 500;
// By path: the model, the version on disk that it started from, and the model's own version when it was as that.
const buffers = new Map();
let storageKey = null;
let keeping = 0;

const keyOfProject = () => `drafts ${chosen.folder} ${chosen.project}`;
const isDraft = (buffer) => buffer.model.getAlternativeVersionId() !== buffer.savedAt;
export const hasDraft = (path) => buffers.has(path) && isDraft(buffers.get(path));
export const draftPaths = () => [...buffers.keys()].filter(hasDraft);
export const draftModels = () => draftPaths().map((path) => buffers.get(path).model);
export const draftOf = (path) => ({ text: buffers.get(path).model.getValue(), version: buffers.get(path).version });

// Only after a change, or a tab that is merely looked at would write over the drafts of another.
function keepDrafts() {
  if (!keeping) return;
  clearTimeout(keeping);
  keeping = 0;
  try {
    const drafts = draftPaths().map((path) => [path, draftOf(path)]);
    if (storageKey) localStorage.setItem(storageKey, JSON.stringify(drafts));
  } catch {
    notify("The browser has no room to keep this text over a reload. Save it soon.");
  }
}

// Copying a long text at every keystroke would slow the typing.
function changed(event) {
  clearTimeout(keeping);
  keeping = setTimeout(keepDrafts, KEEPING_MILLISECONDS);
  document.dispatchEvent(new Event(event));
}

function setSaved(buffer, version, at = buffer.model.getAlternativeVersionId()) {
  Object.assign(buffer, { version, savedAt: at });
  changed("drafts-changed");
}

function add(path, { text, version }) {
  const model = newModel(path, text);
  model.onDidChangeContent(() => changed("edited"));
  buffers.set(path, { model, version, savedAt: model.getAlternativeVersionId() });
}

// A draft with no version is of a file that is no longer on disk.
function addDraft(path, stored, draft) {
  add(path, stored);
  replaceText(buffers.get(path).model, draft.text);
  if (draft.version === null) setSaved(buffers.get(path), null, null);
  else if (hasDraft(path)) buffers.get(path).version = draft.version;
}

// The model of a file. Unless it has a draft, it is brought up to date with the disk.
export async function modelOf(path) {
  if (!hasDraft(path)) {
    const project = storageKey;
    const stored = await call("GET", "file", { path });
    if (project !== storageKey) throw Object.assign(new Error("Another project was opened."), { name: "Canceled" });
    if (!buffers.has(path)) add(path, stored);
    else if (!hasDraft(path) && buffers.get(path).version !== stored.version) takeOver(path, stored);
  }
  return buffers.get(path).model;
}

function takeOver(path, { text, version }) {
  replaceText(buffers.get(path).model, text);
  setSaved(buffers.get(path), version);
}

export async function discard(path) {
  try {
    takeOver(path, await call("GET", "file", { path }));
  } catch (error) {
    if (error.status !== 404) throw error;
    close(path);
  }
}

export async function save(path) {
  const buffer = buffers.get(path);
  // What is typed next is a step of its own, so that undo can come back to the saved text.
  buffer.model.pushStackElement();
  const at = buffer.model.getAlternativeVersionId();
  const { version } = await call("PUT", "file", { path, ...draftOf(path) });
  setSaved(buffer, version, at);
  keepDrafts();
}

export function close(path) {
  buffers.get(path)?.model.dispose();
  buffers.delete(path);
  changed("drafts-changed");
}

export function move(path, newPath) {
  if (hasDraft(path)) {
    add(newPath, draftOf(path));
    buffers.get(newPath).savedAt = null;
  }
  close(path);
}

export async function restoreDrafts() {
  const key = keyOfProject();
  const drafts = JSON.parse(localStorage.getItem(key) ?? "[]");
  const stored = await Promise.all(drafts.map(([path]) => call("GET", "file", { path }).catch(() => null)));
  if (key !== keyOfProject()) return;
  closeAll();
  for (const [at, [path, draft]] of drafts.entries()) {
    if (stored[at]) addDraft(path, stored[at], draft);
    else addDraft(path, { text: "" }, { ...draft, version: null });
  }
  clearTimeout(keeping);
  keeping = 0;
  storageKey = key;
}

export function closeAll({ forgets = false } = {}) {
  if (forgets) localStorage.removeItem(storageKey);
  else keepDrafts();
  storageKey = null;
  for (const path of [...buffers.keys()]) close(path);
}

addEventListener("pagehide", keepDrafts);
document.addEventListener("visibilitychange", keepDrafts);
