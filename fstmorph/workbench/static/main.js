// Starts the page, and manages projects.

import { call, chosen, request } from "./api.js";
import { build, follow, save } from "./building.js";
import { ask, byId, element, nameField, notify, options, showPanel } from "./dom.js";
import { startEditor } from "./editor.js";
import { closeProject, forgetProject, loadProject, saveAll } from "./files.js";
import { offerServices } from "./services.js";
import { loadNetwork } from "./trying.js";

// With Ctrl or Command.
const SHORTCUTS = { s: save, Enter: build };
// The name of the served folder as a project.
const ITSELF = ".";
let templates = [];
let editorReady = null;

async function loadTargets() {
  const { targets } = await call("GET", "targets");
  byId("target").replaceChildren(...options(targets));
  if (!targets.includes(chosen.target)) chosen.target = targets[0] ?? "";
  byId("target").value = chosen.target;
  byId("target").hidden = targets.length < 2;
  await Promise.all([loadNetwork(), follow()]);
}

async function start(wanted) {
  const found = await call("GET", "start");
  if (found.network) {
    document.body.className = "network";
    byId("network-name").textContent = found.network;
    byId("words").focus();
    return loadNetwork();
  }
  templates = found.templates;
  closeProject();
  const project = found.projects.includes(wanted) ? wanted : (found.projects[0] ?? "");
  Object.assign(chosen, { folder: found.folder, project, target: "" });
  history.replaceState(null, "", `#${encodeURIComponent(project)}`);
  byId("project").replaceChildren(
    ...found.projects.map((name) => element("option", { value: name }, name === ITSELF ? "This folder" : name)),
  );
  byId("project").value = project;
  byId("welcome").hidden = Boolean(project);
  document.body.className = project ? "project" : "empty";
  for (const id of ["test-results", "results"]) byId(id).replaceChildren();
  if (!project) return;
  editorReady ??= startEditor().then(() => offerServices(found.editor));
  await editorReady;
  await loadProject();
}

byId("project").onchange = (event) => start(event.target.value);

byId("target").onchange = (event) => {
  chosen.target = event.target.value;
  return loadTargets();
};

byId("new-project").onclick = async () => {
  const template = element("label", {}, "Template", element("select", { name: "template" }, options(templates)));
  const answer = await ask("A new project", [nameField(), template], "Create");
  if (!answer) return;
  await call("POST", "projects", answer);
  await start(answer.name);
};

byId("duplicate").onclick = async () => {
  const name = chosen.project === ITSELF ? "copy" : `${chosen.project}-copy`;
  const answer = await ask("A copy of this project", [nameField(name)], "Duplicate");
  if (!answer) return;
  const isSaved = await saveAll();
  if (!isSaved) return;
  await call("POST", "duplicate", answer);
  await start(answer.name);
};

byId("export").onclick = async () => {
  const isSaved = await saveAll();
  if (!isSaved) return;
  const response = await request("GET", "export");
  const href = URL.createObjectURL(await response.blob());
  element("a", { href, download: `${chosen.project === ITSELF ? "project" : chosen.project}.zip` }).click();
};

byId("import").onclick = () => byId("zip").click();

byId("zip").onchange = async ({ target }) => {
  const [file] = target.files;
  if (!file) return;
  const answer = await ask(`Import ${file.name}`, [nameField(file.name.replace(/\.zip$/i, ""))], "Import");
  target.value = "";
  if (!answer) return;
  await call("POST", "import", { name: answer.name }, file);
  await start(answer.name);
};

byId("delete-project").onclick = async () => {
  const answer = await ask(`Delete ${chosen.project} and all its files for good?`, [], "Delete");
  if (!answer) return;
  await call("DELETE", "projects", { confirm: chosen.project });
  forgetProject();
  await start();
};

for (const tab of document.querySelectorAll("[role=tab]")) {
  tab.onclick = () => showPanel(tab.getAttribute("aria-controls"));
  tab.onkeydown = ({ key }) => {
    const next = { ArrowLeft: tab.previousElementSibling, ArrowRight: tab.nextElementSibling }[key];
    next?.focus();
    next?.click();
  };
}

function takeShortcut(event) {
  const action = SHORTCUTS[event.key];
  if (!action || !(event.ctrlKey || event.metaKey) || !chosen.project) return;
  // The editor has another use for Ctrl+Enter.
  event.preventDefault();
  event.stopPropagation();
  action();
}

addEventListener("keydown", takeShortcut, { capture: true });
addEventListener("click", () => notify(""), { capture: true });
addEventListener("unhandledrejection", (event) => {
  // The editor so drops the requests that it no longer needs.
  if (event.reason.name === "Canceled") event.preventDefault();
  else notify(event.reason.message);
});
document.addEventListener("files-changed", loadTargets);

showPanel("try");
start(decodeURIComponent(location.hash.slice(1)));
