// Starts the page, and manages projects.

import { call, chosen, request } from "./api.js";
import { build, follow, save } from "./building.js";
import { ask, byId, element, nameField, notify, options, showPanel } from "./dom.js";
import { startEditor } from "./editor.js";
import { closeProject, forgetProject, loadProject, saveAll } from "./files.js";
import { offerServices } from "./services.js";
import { loadNetwork } from "./trying.js";

let templates = [];
let editorReady = null;

async function loadTargets() {
  const { targets } = await call("GET", "targets");
  byId("target").replaceChildren(...options(targets));
  byId("target").value = chosen.target = targets.includes(chosen.target) ? chosen.target : (targets[0] ?? "");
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
  byId("project").replaceChildren(...found.projects.map((name) => element("option", { value: name }, name === "." ? "This folder" : name)));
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
  const answer = await ask("A copy of this project", [nameField(`${chosen.project}-copy`.replace(/^\.-/, ""))], "Duplicate");
  if (!answer || !(await saveAll())) return;
  await call("POST", "duplicate", answer);
  await start(answer.name);
};

byId("export").onclick = async () => {
  if (!(await saveAll())) return;
  const href = URL.createObjectURL(await (await request("GET", "export")).blob());
  element("a", { href, download: `${chosen.project === "." ? "project" : chosen.project}.zip` }).click();
};

byId("import").onclick = () => byId("zip").click();

byId("zip").onchange = async ({ target }) => {
  const [file] = target.files;
  const answer = file && (await ask(`Import ${file.name}`, [nameField(file.name.replace(/\.zip$/i, ""))], "Import"));
  target.value = "";
  if (!answer) return;
  await call("POST", "import", { name: answer.name }, file);
  await start(answer.name);
};

byId("delete-project").onclick = async () => {
  if (!(await ask(`Delete ${chosen.project} and all its files for good?`, [], "Delete"))) return;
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

addEventListener("keydown", (event) => {
  const action = (event.ctrlKey || event.metaKey) && chosen.project && { s: save, Enter: build }[event.key];
  if (!action) return;
  // The editor has another use for Ctrl+Enter.
  event.preventDefault();
  event.stopPropagation();
  action();
}, true);
addEventListener("click", () => notify(""), true);
addEventListener("unhandledrejection", (event) => {
  // The editor so drops the requests that it no longer needs.
  if (event.reason.name === "Canceled") event.preventDefault();
  else notify(event.reason.message);
});
document.addEventListener("files-changed", loadTargets);

showPanel("try");
start(decodeURIComponent(location.hash.slice(1)));
