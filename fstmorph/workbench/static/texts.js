// Tells the server a model's text. A long one is sent once, and after that only the lines that have been edited,
// since to copy it at every keystroke would slow the typing.

import { call } from "./api.js";

const MOST_LINES_SENT = 1000;
// By model: the server's key for the text that it was sent, and how many lines at each end are still as they were.
const bases = new WeakMap();

function sendBase(model) {
  bases.get(model)?.watching.dispose();
  let lineCount = model.getLineCount();
  const base = { sent: call("POST", "text", { text: model.getValue() }), head: lineCount, tail: lineCount };
  base.watching = model.onDidChangeContent(({ changes }) => {
    for (const { range } of changes) {
      base.head = Math.min(base.head, range.startLineNumber - 1);
      base.tail = Math.min(base.tail, lineCount - range.endLineNumber);
    }
    lineCount = model.getLineCount();
  });
  base.sent.catch(() => forgetBase(model));
  bases.set(model, base);
  return base;
}

export function forgetBase(model) {
  bases.get(model)?.watching.dispose();
  bases.delete(model);
}

// As it is at the time of the call.
export async function textOf(model) {
  const count = model.getLineCount();
  if (count <= MOST_LINES_SENT) return model.getValue();
  let base = bases.get(model);
  if (!base || count - base.head - base.tail > MOST_LINES_SENT) base = sendBase(model);
  const head = base.head;
  const tail = Math.min(base.tail, count - head);
  const lines = Array.from({ length: count - head - tail }, (_, at) => model.getLineContent(head + at + 1));
  const { key } = await base.sent;
  return { key, head, tail, lines };
}
