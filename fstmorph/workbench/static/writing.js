// Right-to-left writing. A browser would turn an arrow between two Hebrew words round, and exchange the words. So each
// such word is set apart, and what lies between them stays in the order in which it was typed.

import { element } from "./dom.js";

// The blocks that Unicode keeps for right-to-left scripts.
const LETTER = "[\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc\\u{10800}-\\u{10fff}\\u{1e800}-\\u{1efff}]";
export const RIGHT_TO_LEFT_WORD = new RegExp(`(?:${LETTER}[\\p{M}\\u200c\\u200d]*)+`, "gu");
const BEGINS_RIGHT_TO_LEFT = new RegExp(`^[^\\p{L}]*${LETTER}`, "u");
const ISOLATE = "\u2067";
const END_OF_ISOLATE = "\u2069";

export const directionOf = (text) => (BEGINS_RIGHT_TO_LEFT.test(text) ? "rtl" : "ltr");

// Gives strings and elements.
export function isolating(text) {
  const parts = [];
  let end = 0;
  for (const found of text.matchAll(RIGHT_TO_LEFT_WORD)) {
    parts.push(text.slice(end, found.index), element("bdi", {}, found[0]));
    end = found.index + found[0].length;
  }
  return [...parts, text.slice(end)];
}

// The same for text that cannot hold elements.
export const isolatingText = (text) => text.replace(RIGHT_TO_LEFT_WORD, (word) => ISOLATE + word + END_OF_ISOLATE);
