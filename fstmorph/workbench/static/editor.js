// The editor, which is Monaco. Each file has a model of its own, and with it its own undo.

import { byId } from "./dom.js";
import { ENDINGS, commentSign, highlighter } from "./highlight.js";

const PLAIN = "fstmorph-plain";
// For each colour of style.css, the kinds of token that have it: highlight.js's, and then the server's.
const COLOURS = {
  ink: ["", "parameter"],
  quiet: ["comment"],
  accent: ["keyword"],
  good: ["string", "escape", "number"],
  violet: ["tag", "flag", "enumMember", "property"],
  doubt: ["operator"],
  name: ["class", "variable", "function", "enum", "namespace", "struct", "type"],
};
const OPTIONS = {
  ariaLabel: "Source",
  model: null,
  automaticLayout: true,
  fixedOverflowWidgets: true,
  fontSize: 13,
  lineHeight: 21,
  lineNumbersMinChars: 4,
  scrollBeyondLastLine: false,
  scrollbar: { alwaysConsumeMouseWheel: false },
  "semanticHighlighting.enabled": true,
  quickSuggestions: { other: true, strings: true },
  quickSuggestionsDelay: 150,
  acceptSuggestionOnEnter: "smart",
  wordBasedSuggestions: "off",
  // Look-alike letters are the subject matter here.
  unicodeHighlight: { ambiguousCharacters: false, nonBasicASCII: false },
  unusualLineTerminators: "off",
  minimap: { enabled: false },
  stickyScroll: { enabled: false },
  occurrencesHighlight: "off",
  overviewRulerBorder: false,
  folding: false,
  links: false,
  colorDecorators: false,
  guides: { indentation: false },
  // Columns of a table are parted by real tabs.
  insertSpaces: false,
  detectIndentation: false,
  tabSize: 8,
};

export let editor = null;
const viewStates = new WeakMap();

export const languageOf = (ending) => (ENDINGS.includes(ending) ? `fstmorph-${ending}` : PLAIN);
export const uriOf = (path) => monaco.Uri.from({ scheme: "project", path: `/${path}` });
export const pathOf = (uri) => uri.path.slice(1);

function loadMonaco() {
  return new Promise((resolve, reject) => {
    const onload = () => {
      require.config({ paths: { vs: "/static/monaco" } });
      require(["vs/editor/editor.main"], resolve, reject);
    };
    const onerror = () => reject(new Error("The editor could not be loaded."));
    document.head.append(
      Object.assign(document.createElement("script"), { src: "/static/monaco/loader.js", onload, onerror }),
    );
  });
}

function addLanguage(ending) {
  const id = languageOf(ending);
  const tokensOf = highlighter(ending);
  // Each line is coloured alone.
  const state = { clone: () => state, equals: () => true };
  monaco.languages.register({ id });
  monaco.languages.setTokensProvider(id, {
    getInitialState: () => state,
    tokenize: (line) => ({ tokens: tokensOf(line), endState: state }),
  });
  monaco.languages.setLanguageConfiguration(id, { comments: { lineComment: commentSign(ending) } });
}

function followTheme() {
  const isDark = matchMedia("(prefers-color-scheme: dark)");
  const apply = () => {
    const colour = (name) => getComputedStyle(document.body).getPropertyValue(`--${name}`).trim();
    const rules = Object.entries(COLOURS).flatMap(([name, kinds]) =>
      kinds.flatMap((kind) => [kind, `${kind}Apart`]).map((token) => ({ token, foreground: colour(name) })),
    );
    const colors = {
      "editor.background": colour("panel"),
      "editor.foreground": colour("ink"),
      "editorLineNumber.foreground": colour("quiet"),
    };
    monaco.editor.defineTheme("fstmorph", { base: isDark.matches ? "vs-dark" : "vs", inherit: true, rules, colors });
    monaco.editor.setTheme("fstmorph");
  };
  isDark.addEventListener("change", apply);
  apply();
}

function setWrapping(wraps) {
  editor.updateOptions({ wordWrap: wraps ? "on" : "off" });
  byId("wrap").setAttribute("aria-pressed", wraps);
}

function run(action) {
  editor.focus();
  return editor.getAction(action).run();
}

export async function startEditor() {
  await loadMonaco();
  for (const ending of [...ENDINGS, ""]) addLanguage(ending);
  editor = monaco.editor.create(byId("source"), {
    ...OPTIONS,
    fontFamily: getComputedStyle(document.body).getPropertyValue("--mono"),
  });
  followTheme();
  const narrowness = matchMedia("(max-width: 900px)");
  const wrapAsPreferred = () => setWrapping(JSON.parse(localStorage.getItem("wraps")) ?? narrowness.matches);
  narrowness.addEventListener("change", wrapAsPreferred);
  wrapAsPreferred();
  byId("wrap").onclick = () => {
    const wraps = byId("wrap").getAttribute("aria-pressed") !== "true";
    localStorage.setItem("wraps", wraps);
    setWrapping(wraps);
  };
  byId("find").onclick = () => run("editor.action.startFindReplaceAction");
  byId("outline").onclick = () => run("editor.action.quickOutline");
}

export function newModel(path, text) {
  const model = monaco.editor.createModel(text, languageOf(path.split(".").pop().toLowerCase()), uriOf(path));
  // The server gives a file its own line ends back.
  model.setEOL(monaco.editor.EndOfLineSequence.LF);
  return model;
}

// As one step, which can be undone.
export function replaceText(model, text) {
  if (model.getValue() === text) return;
  model.pushStackElement();
  model.pushEditOperations([], [{ range: model.getFullModelRange(), text }], () => null);
  model.pushStackElement();
}

// A file is shown where it was left.
export function show(model) {
  if (editor.getModel() === model) return;
  if (editor.getModel()) viewStates.set(editor.getModel(), editor.saveViewState());
  editor.setModel(model);
  if (viewStates.has(model)) editor.restoreViewState(viewStates.get(model));
}

export function select(range) {
  editor.setSelection(range);
  editor.revealRangeInCenterIfOutsideViewport(range, monaco.editor.ScrollType.Immediate);
  editor.focus();
}

export function selectLine(number) {
  const line = Math.min(number, editor.getModel().getLineCount());
  select(new monaco.Range(line, 1, line, editor.getModel().getLineMaxColumn(line)));
}
