"""Scans a tier grammar. A category is defined by each entry that has it, and by each production that makes it."""

import re

from fstmorph.editing.notations.words import Word, words_of
from fstmorph.editing.tokens import THE_FILE, Kind, Scanned, Token, Use, resolved

_CLAUSES = {
    "tiers": Kind.TAPE, "class": Kind.SET, "feature": Kind.FEATURE, "rule": Kind.RULE,
    "lexicon": None, "grammar": None,
}  # fmt: skip
KEYWORDS = (*_CLAUSES, "is", "where", "in", "not", "end")

_WORDS = re.compile(
    r'(?P<comment>//.*)|(?P<quoted>"[^"\n]+")|(?P<word>[^\s<>⟨⟩\[\](){}|*#?,;:=⇒⇔→∈∉"/-]+)|(?P<other><=>|=>|->|\S)'
)
_BEFORE_MEMBERS = ("in", "is", "not", "∈", "∉")


def scan(text: str, state: str) -> Scanned:
    scanner = _Scanner()
    return Scanned(resolved([scanner.read(word) for word in words_of(text, _WORDS)]), state)


class _Scanner:
    def __init__(self) -> None:
        self._clause = self._rule = ""
        self._is_between_clauses = True
        self._is_in_category = self._is_in_where = self._is_after_arrow = False

    def read(self, word: Word) -> Token | Use:
        match word.group:
            case "comment":
                return word.token(Kind.COMMENT)
            case "quoted":
                return word.token(Kind.STRING)
            case "word":
                return self._word(word)
        if word.text in ("[", "]"):
            self._is_in_category = word.text == "["
        elif word.text in ("->", "→"):
            self._is_after_arrow = True
        elif word.text == ";":
            self._is_in_category = self._is_in_where = self._is_after_arrow = False
            self._is_between_clauses = self._clause not in ("lexicon", "grammar")
        return word.token(Kind.OPERATOR)

    def _begins_clause(self, word: Word) -> bool:
        """One at the start of a line ends a clause that was left open. An entry may be spelt as a keyword."""
        is_form = self._clause == "lexicon" and word.after in ("[", ",")
        return word.text in _CLAUSES and (self._is_between_clauses or (word.begins_line and not is_form))

    def _word(self, word: Word) -> Token | Use:
        if self._begins_clause(word):
            self._clause, self._rule = word.text, f"the rule at {word.start}"
            self._is_between_clauses = self._is_in_category = self._is_in_where = False
            return word.token(Kind.KEYWORD)
        if self._is_in_category:
            return self._in_category(word)
        is_named_here = word.before == self._clause or self._clause == "tiers"
        kind = _CLAUSES.get(self._clause)
        if is_named_here and kind:
            return word.named(kind, THE_FILE, defines=True)
        if is_named_here and self._clause == "lexicon":
            return word.named(Kind.TAPE, THE_FILE)
        if word.text == "end" and self._clause in ("lexicon", "grammar") and word.after not in ("[", ","):
            self._is_between_clauses = True
            return word.token(Kind.KEYWORD)
        if self._clause == "rule":
            return self._in_rule(word)
        if word.text == "is" and self._clause != "lexicon":
            return word.token(Kind.KEYWORD)
        return Use(word.named(Kind.LETTERS, ""), [(Kind.SET, THE_FILE)] if self._clause == "class" else [])

    def _in_category(self, word: Word) -> Token:
        if word.before == "[":
            return word.named(Kind.CATEGORY, THE_FILE, defines=not self._is_after_arrow)
        return word.named(Kind.FEATURE, THE_FILE) if word.after == "=" else word.token(Kind.LETTERS)

    def _in_rule(self, word: Word) -> Token | Use:
        self._is_in_where |= word.text == "where"
        if self._is_in_where and (word.text in KEYWORDS or word.before == "is"):
            return word.token(Kind.KEYWORD)
        if self._is_in_where and word.after in _BEFORE_MEMBERS:
            return word.named(Kind.VARIABLE, self._rule, defines=True)
        return Use(word.named(Kind.LETTERS, ""), [(Kind.VARIABLE, self._rule), (Kind.SET, THE_FILE)])
