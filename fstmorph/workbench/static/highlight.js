// Gives a class to each character of a line, by the ending of its file.

const escape = /%./;
const string = /"(?:[^"\\]|\\.)*"/;
const flag = /@[PNRDCUE]\.[^@\s]+@/;
const tag = /\+\p{L}[\p{L}\d]*|\+\d\w*/u;
const operator = /\.[oOxPp]\.|\.m>\.|\.<m\.|\.#\.|\^\[|\^\]|\/?<=>?|=>|<?-+>@?|@-?>|<-|\|\||\/\/|\\\\|(?<!\w)_(?!\w)|[;|&*~]/;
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
const NOTATIONS = {
  lexc: { escape, string, comment: /!.*/, keyword: /^\s*LEXICON\s+\S+|Multichar_Symbols|Definitions|^END/, flag, tag, operator: /[;:#]/ },
  xfst: script, foma: script, xfscript: script, regex: script,
  twol: twoLevel, twolc: twoLevel,
  kar: machines, tiers: machines,
  xml: { comment: /<!--.*?(?:-->|$)/, string, keyword: /<\/?[\w:?-]+|\/?>/ },
  yaml: settings, yml: settings, toml: settings, txt: settings, tsv: settings,
};

export function highlighter(file) {
  const kinds = Object.entries(NOTATIONS[file.split(".").pop().toLowerCase()] ?? {});
  const pattern = new RegExp(kinds.map(([kind, each]) => `(?<${kind}>${each.source})`).join("|"), "gu");
  return (line) => {
    const classes = new Array(line.length).fill("");
    for (const found of kinds.length ? line.matchAll(pattern) : []) {
      const [kind] = kinds.find(([name]) => found.groups[name] !== undefined);
      classes.fill(kind, found.index, found.index + found[0].length);
    }
    return classes;
  };
}
