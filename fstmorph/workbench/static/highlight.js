// Colours a line at once, by the ending of its file. The server's colours for names come later, on top of these.

import { RIGHT_TO_LEFT_WORD } from "./writing.js";

const escape = /%./;
const string = /"(?:[^"\\]|\\.)*"/;
const flag = /@[PNRDCUE]\.[^@\s]+@/;
const tag = /\+\p{L}[\p{L}\d]*|\+\d\w*/u;
const operator =
  /\.[oOxPp]\.|\.m>\.|\.<m\.|\.#\.|\^\[|\^\]|\/?<=>?|=>|<?-+>@?|@-?>|<-|\|\||\/\/|\\\\|(?<!\w)_(?!\w)|[;|&*~]/;
const words = (list) => new RegExp(`(?<![\\w./-])(?:${list.replaceAll(" ", "|")})(?![\\w-])`);

const script = {
  escape,
  string: /"(?:[^"\\]|\\.)*"|\{[^}]*\}/,
  operator,
  comment: /[#!].*/,
  keyword: words(
    "define regex read lexc twolc source load save stack list set echo print apply push pop substitute " +
      "eliminate compile-replace compose invert net",
  ),
};
const machines = {
  string,
  comment: /\/\/.*/,
  keyword: words("class tape tapes unit fstruct abbrev regexp gr_rule let is end for where lexicon rule grammar"),
  tag: /\$\w+/,
  operator,
};
const twoLevel = {
  escape,
  string,
  comment: /!.*/,
  keyword: words("Alphabet Diacritics Rule-variables Sets Definitions Rules where in matched mixed freely and except"),
  operator,
};
const settings = { string, comment: /(?<!\S)#.*/, keyword: /^\s*\[.*\]$|^[^#:=]+(?=:\s*$| =)/, tag };
const patterns = { escape: /\\./, comment: /#.*/, keyword: /^\s*(?:PATTERNS?|LEXICON|ALIAS)\b/, operator: /:/ };
const tagging = {
  string,
  comment: /#.*/,
  keyword: words("set guess remember prefer avoid beam runs abbreviations since alike unlike"),
  tag,
  operator: /->|[|!]/,
};
const lexicon = {
  escape,
  string,
  comment: /!.*/,
  keyword: /^\s*LEXICON(?=\s)|Multichar_Symbols|Definitions|^END/,
  flag,
  tag,
  operator: /[;:#]/,
};
// Each has a pattern for each kind of token. Of two that match at one place, the earlier counts.
const NOTATIONS = {
  lexc: lexicon,
  xfst: script,
  foma: script,
  xfscript: script,
  regex: script,
  lexd: patterns,
  twol: twoLevel,
  twolc: twoLevel,
  kar: machines,
  tiers: machines,
  xml: { comment: /<!--.*?(?:-->|$)/, string, keyword: /<\/?[\w:?-]+|\/?>/ },
  yaml: settings,
  yml: settings,
  toml: settings,
  txt: settings,
  tsv: settings,
  tagging,
};

const COMMENT_SIGNS = new Map([
  [lexicon, "!"],
  [twoLevel, "!"],
  [script, "#"],
  [patterns, "#"],
  [machines, "//"],
  [settings, "#"],
  [tagging, "#"],
]);
const PHRASE = new RegExp(`${RIGHT_TO_LEFT_WORD.source}(?:[^\\p{L}]+${RIGHT_TO_LEFT_WORD.source})*`, "gu");

export const ENDINGS = Object.keys(NOTATIONS);
export const commentSign = (ending) => COMMENT_SIGNS.get(NOTATIONS[ending]);

// The editor sets each token that has right-to-left letters apart from its neighbours, but first joins tokens that are
// alike. To it a "regex" is another sort of token, though of the same colour. So each such word becomes a token of its
// own, and in a comment each such phrase.
function setApart(line, kinds) {
  const comment = kinds.includes("comment") ? kinds.indexOf("comment") : line.length;
  const mark = (start, end, pattern) => {
    for (const found of line.slice(start, end).matchAll(pattern)) {
      const first = start + found.index;
      kinds.fill(`${kinds[first]}Apart.regex`, first, first + found[0].length);
    }
  };
  mark(0, comment, RIGHT_TO_LEFT_WORD);
  mark(comment, line.length, PHRASE);
}

// Gives a line's tokens, each with its start and its kind.
export function highlighter(ending) {
  const rules = Object.entries(NOTATIONS[ending] ?? {});
  const pattern = new RegExp(rules.map(([kind, each]) => `(?<${kind}>${each.source})`).join("|"), "gu");
  return (line) => {
    const kinds = new Array(line.length).fill("");
    const matches = rules.length > 0 ? line.matchAll(pattern) : [];
    for (const { groups, index } of matches) {
      const kind = Object.keys(groups).find((name) => groups[name] !== undefined);
      kinds.fill(kind, index, index + groups[kind].length);
    }
    setApart(line, kinds);
    const tokens = [];
    for (const [at, kind] of kinds.entries()) {
      if (kind !== kinds[at - 1]) tokens.push({ startIndex: at, scopes: kind });
    }
    return tokens;
  };
}
