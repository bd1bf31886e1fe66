// Gives the editor the language server's services. The protocol counts lines and columns from 0, and the editor from 1.

import { request } from "./api.js";
import { draftModels, modelOf } from "./buffers.js";
import { languageOf, pathOf, select, uriOf } from "./editor.js";
import { openFile } from "./files.js";
import { forgetBase, textOf } from "./texts.js";
import { isolatingText } from "./writing.js";

// The editor's names for the protocol's numbers.
const COMPLETION_KINDS = {
  3: "Function",
  6: "Variable",
  7: "Class",
  9: "Module",
  10: "Property",
  13: "Enum",
  14: "Keyword",
  20: "EnumMember",
  22: "Struct",
};

export const rangeOf = ({ start, end }) => ({
  startLineNumber: start.line + 1,
  startColumn: start.character + 1,
  endLineNumber: end.line + 1,
  endColumn: end.character + 1,
});

// With the unsaved texts. The model's own goes along even if it is saved, since the disk may have changed under it.
export async function requestAbout(model, route, values = {}) {
  const models = [...new Set([model, ...draftModels()])];
  const send = async () => {
    const drafts = await Promise.all(models.map(async (each) => [pathOf(each.uri), await textOf(each)]));
    return request("POST", route, { path: pathOf(model.uri), drafts: Object.fromEntries(drafts), ...values });
  };
  return send().catch((error) => {
    if (error.status !== 410) throw error;
    models.forEach(forgetBase);
    return send();
  });
}

const at = (position) => ({ line: position.lineNumber - 1, character: position.column - 1 });

async function service(method, model, values = {}) {
  const response = await requestAbout(model, "service", { method: `textDocument/${method}`, ...values });
  const { result } = await response.json();
  return result;
}

// What nobody asked for in so many words is not worth a complaint when it fails.
const quietly = (...parts) => service(...parts).catch(() => null);

// The editor can show and edit only the files that have a model.
function loadOthers(paths, model) {
  const others = new Set(paths);
  others.delete(pathOf(model.uri));
  return Promise.all([...others].map(modelOf));
}

async function locations(method, model, position) {
  const found = (await quietly(method, model, at(position))) ?? [];
  await loadOthers(
    found.map((each) => each.uri),
    model,
  );
  return found.map((each) => ({ uri: uriOf(each.uri), range: rangeOf(each.range) }));
}

async function resolveRenameLocation(model, position) {
  const { range, placeholder } = await service("prepareRename", model, at(position));
  return { range: rangeOf(range), text: placeholder };
}

async function provideRenameEdits(model, position, newName) {
  const versionId = model.getVersionId();
  const { changes } = await service("rename", model, { ...at(position), newName });
  await loadOthers(Object.keys(changes), model);
  if (model.getVersionId() !== versionId) return { edits: [], rejectReason: "The text has changed meanwhile." };
  const edits = Object.entries(changes).flatMap(([path, ofFile]) =>
    ofFile.map(({ range, newText }) => ({ resource: uriOf(path), textEdit: { range: rangeOf(range), text: newText } })),
  );
  return { edits };
}

// A refusal is shown beside the name, and not as a fault of the page.
function withReason(provide) {
  return (...parts) => provide(...parts).catch((error) => ({ edits: [], rejectReason: error.message }));
}

async function provideCompletionItems(model, position) {
  const found = await quietly("completion", model, at(position));
  const suggestions = (found?.items ?? []).map(({ label, detail, filterText, kind, textEdit }) => ({
    label,
    detail,
    filterText,
    kind: monaco.languages.CompletionItemKind[COMPLETION_KINDS[kind]],
    range: rangeOf(textEdit.range),
    insertText: textEdit.newText,
  }));
  return { suggestions };
}

async function provideHover(model, position) {
  const found = await quietly("hover", model, at(position));
  if (!found) return null;
  return { range: rangeOf(found.range), contents: [{ value: isolatingText(found.contents.value) }] };
}

async function provideDocumentSymbols(model) {
  const found = (await quietly("documentSymbol", model)) ?? [];
  return found.map((each) => ({
    ...each,
    kind: each.kind - 1,
    tags: [],
    range: rangeOf(each.range),
    selectionRange: rangeOf(each.selectionRange),
  }));
}

async function provideDocumentRangeSemanticTokens(model, range) {
  const found = await quietly("semanticTokens/range", model, {
    line: range.startLineNumber - 1,
    lastLine: range.endLineNumber - 1,
  });
  return { data: Uint32Array.from(found?.data ?? []) };
}

async function openCodeEditor(_, uri, place) {
  await openFile(pathOf(uri));
  if (place) select(place.startLineNumber ? place : monaco.Range.fromPositions(place));
  return true;
}

export function offerServices({ endings, tokenTypes, tokenModifiers, triggers }) {
  const { languages } = monaco;
  const grammars = endings.map(languageOf);
  languages.registerDefinitionProvider(grammars, {
    provideDefinition: (model, position) => locations("definition", model, position),
  });
  languages.registerReferenceProvider(grammars, {
    provideReferences: (model, position) => locations("references", model, position),
  });
  languages.registerRenameProvider(grammars, {
    resolveRenameLocation: withReason(resolveRenameLocation),
    provideRenameEdits: withReason(provideRenameEdits),
  });
  languages.registerCompletionItemProvider(grammars, { triggerCharacters: triggers, provideCompletionItems });
  languages.registerHoverProvider(grammars, { provideHover });
  languages.registerDocumentSymbolProvider(grammars, { provideDocumentSymbols });
  languages.registerDocumentRangeSemanticTokensProvider(grammars, {
    getLegend: () => ({ tokenTypes, tokenModifiers }),
    provideDocumentRangeSemanticTokens,
  });
  monaco.editor.registerEditorOpener({ openCodeEditor });
}
