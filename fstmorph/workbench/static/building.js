// Starts, follows and cancels a build, and lists its machines.

import { call, chosen } from "./api.js";
import { byId, counted, element, link, quiet, table } from "./dom.js";
import { drawing } from "./drawing.js";
import { markProblems, placeLink, saveAll } from "./files.js";

const POLL_MILLISECONDS = 200;
let shown = {};
let newest = 0;

function machineRow(step, names) {
  const size = step.states === null ? "" : `${counted(step.states, "state")}, ${counted(step.arcs, "arc")}`;
  const toggle = () => {
    if (row.nextSibling?.className === "drawn") return row.nextSibling.remove();
    const cell = element("td", { colspan: 4 }, element("div", { class: "wide" }, drawing(step.drawing, step.name)));
    row.after(element("tr", { class: "drawn" }, cell));
  };
  const row = element(
    "tr",
    {},
    element("td", {}, element("b", {}, names.get(step.number)), element("br"), placeLink(step.place)),
    element("td", { class: step.status }, step.status),
    element("td", {}, size, step.drawing && [element("br"), link("Draw", toggle)]),
    element("td", {}, step.needs.map((number) => names.get(number)).join(", ")),
  );
  return row;
}

function show(status) {
  const done = status.steps.filter((step) => step.status === "built").length;
  const progress = `building ${status.doing ?? ""} (${done} done)`;
  Object.assign(byId("build-state"), { className: status.state.replaceAll(" ", "-"), textContent: status.state === "running" ? progress : status.state });
  byId("cancel").hidden = status.state !== "running";
  const differs = (key) => JSON.stringify(status[key]) !== JSON.stringify(shown[key]);
  if (differs("diagnostics")) markProblems(status.diagnostics);
  if (differs("steps")) {
    const names = new Map(status.steps.map((step) => [step.number, step.name.replace(/[^\s,]*\//g, "")]));
    const rows = status.steps.map((step) => machineRow(step, names));
    byId("machines").replaceChildren(rows.length ? table(["Machine", "Status", "Size", "Needs"], rows) : quiet("Build to see the machines."));
  }
  if (status.state === "built" && shown.state !== "built") document.dispatchEvent(new Event("built"));
  shown = status;
}

// Gives the state in which the build ends, or nothing if a later call took over.
export async function follow() {
  const mine = ++newest;
  while (chosen.target) {
    const status = await call("GET", "build");
    if (mine !== newest) return;
    show(status);
    if (status.state !== "running") return status.state;
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
  }
  show({ state: "no grammar yet", steps: [], diagnostics: [] });
}

export async function build() {
  if (!(await saveAll())) return;
  shown = {};
  show(await call("POST", "build"));
  return follow();
}

export async function save() {
  await saveAll();
  document.dispatchEvent(new Event("files-changed"));
}

byId("build").onclick = build;
byId("save").onclick = save;
byId("cancel").onclick = () => call("DELETE", "build");
addEventListener("focus", () => chosen.project && follow());
