// Builds elements. Strings only ever become text nodes, so nothing from a grammar or a word is markup.

export const byId = (id) => document.getElementById(id);

// An attribute or a child that is false or null is left out, so that either may be given under a condition.
function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) node.setAttribute(name, value);
  }
  node.append(...children.flat(Infinity).filter((child) => child != null && child !== false));
  return node;
}

export const element = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);
export const shape = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const quiet = (text) => element("p", { class: "quiet" }, text);
export const link = (text, onclick) => element("button", { class: "link", onclick }, text);
export const options = (names) => names.map((name) => element("option", { value: name }, name));
export const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

export function table(headings, rows, attributes = {}) {
  const head =
    headings.length > 0 &&
    element(
      "tr",
      {},
      headings.map((text) => element("th", {}, text)),
    );
  return element("div", { class: "wide", dir: attributes.dir }, element("table", attributes, head, rows));
}

export function notify(message) {
  Object.assign(byId("notice"), { textContent: message, hidden: !message });
}

export function showPanel(id) {
  for (const tab of document.querySelectorAll("[role=tab]")) {
    const isShown = tab.getAttribute("aria-controls") === id;
    tab.setAttribute("aria-selected", isShown);
    byId(tab.getAttribute("aria-controls")).hidden = !isShown;
  }
}

// Gives the form's values with the button that was chosen, or null if the dialog was dismissed.
export function ask(question, fields, ...choices) {
  const buttons = choices.map((choice) => element("button", { value: choice }, choice));
  buttons[0].className = "primary";
  const dismiss = element("button", { value: "", formnovalidate: "" }, "Cancel");
  // A question with nothing to fill in is a last warning, and Enter must not agree to it.
  dismiss.autofocus = fields.length === 0;
  const form = element("form", { method: "dialog" }, element("p", {}, question), fields);
  form.append(element("div", { class: "bar" }, buttons, dismiss));
  const dialog = document.body.appendChild(element("dialog", {}, form));
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue ? { ...Object.fromEntries(new FormData(form)), choice: dialog.returnValue } : null);
    }),
  );
}

export const nameField = (value = "") =>
  element("label", {}, "Name", element("input", { name: "name", value, required: "", autocomplete: "off" }));
