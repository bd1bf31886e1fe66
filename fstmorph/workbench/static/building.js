// Starts, follows and cancels a build, and lists its machines.

import { call, chosen } from "./api.js";
import { byId, counted, element, link, quiet, table } from "./dom.js";
import { drawing, laidOut } from "./drawing.js";
import { placeLink, saveAll } from "./files.js";
import { showBuildProblems } from "./problems.js";

const POLL_MILLISECONDS = 200;
const MOST_NEEDS = 12;
const LEAST_SCALE = 0.7;
let shown = {};
let newest = 0;

function needed(names) {
  const listed = names.slice(0, MOST_NEEDS).map((name, at) => [at > 0 && ", ", element("bdi", {}, name)]);
  if (names.length <= MOST_NEEDS) return listed;
  return [
    listed,
    element("span", { class: "quiet", title: names.join(", ") }, ` and ${names.length - MOST_NEEDS} more`),
  ];
}

async function toggleDrawing(row, step) {
  if (row.nextSibling?.className === "drawn") {
    row.nextSibling.remove();
    return;
  }
  const frame = element("div", { class: "wide", role: "img", "aria-label": `The network ${step.name}` });
  row.after(element("tr", { class: "drawn" }, element("td", { colspan: 4 }, frame)));
  const { svg } = await call("POST", "drawing", { step: step.number });
  const drawn = svg ? laidOut(svg) : drawing(step.drawing);
  frame.append(drawn);
  // It shrinks to fit, but only as far as its labels can be read.
  drawn.style.minWidth = `${drawn.viewBox.baseVal.width * LEAST_SCALE}px`;
}

function machineRow(step) {
  const size = step.states === null ? "" : `${counted(step.states, "state")}, ${counted(step.arcs, "arc")}`;
  const row = element(
    "tr",
    {},
    element("td", {}, element("b", {}, element("bdi", {}, step.name)), element("br"), placeLink(step.place)),
    element("td", { class: step.status }, step.status),
    element("td", {}, size, step.drawing && [element("br"), link("Draw", () => toggleDrawing(row, step))]),
    element("td", {}, needed(step.needs)),
  );
  return row;
}

function show(status) {
  const done = status.steps.filter((step) => step.status === "built").length;
  const progress = `building ${status.doing ?? ""} (${done} done)`;
  byId("build-state").className = status.state.replaceAll(" ", "-");
  byId("build-state").textContent = status.state === "running" ? progress : status.state;
  byId("cancel").hidden = status.state !== "running";
  const differs = (key) => JSON.stringify(status[key]) !== JSON.stringify(shown[key]);
  if (differs("diagnostics")) showBuildProblems(status.diagnostics);
  if (differs("machines")) {
    const rows = status.machines.map(machineRow);
    byId("machines").replaceChildren(
      rows.length ? table(["Machine", "Status", "Size", "Needs"], rows) : quiet("Build to see the machines."),
    );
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
  show({ state: "no grammar yet", steps: [], machines: [], diagnostics: [] });
}

export async function build() {
  const isSaved = await saveAll();
  if (!isSaved) return;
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
addEventListener("focus", () => {
  if (chosen.project) follow();
});
