"""Scans Karamel. What a word is depends on the clause and on the innermost bracket that it stands in."""

import re
from dataclasses import dataclass

from fstmorph.editing.notations.words import Word, words_of
from fstmorph.editing.tokens import THE_FILE, Kind, Scanned, Token, Use, resolved
from fstmorph.frontends.scanner import WORD

_CLAUSES = {
    "class": Kind.SET, "tape": Kind.TAPE, "fstruct": Kind.TYPE, "unit": Kind.UNIT, "abbrev": Kind.UNIT,
    "regexp": Kind.DEFINITION, "gr_rule": Kind.DEFINITION, "let": Kind.DEFINITION,
}  # fmt: skip
_LINKS = ("is", "for", "constraint", "end")
KEYWORDS = (*_CLAUSES, *_LINKS)

_WORDS = re.compile(
    rf"(?P<comment>//.*)|(?P<bracketed><(?:>>|[^>\n]*>))|(?P<sigil>[$@]{WORD})|(?P<word>{WORD})|(?P<other>=>|\S)"
)
_IN_A_SET = [(Kind.SET, THE_FILE), (Kind.TYPE, THE_FILE)]


@dataclass
class _Bracket:
    opener: str
    #: The unit or the type whose components or features it holds.
    name: str = ""
    #: Whether it declares them.
    declares: bool = False
    #: Whether the component in hand has come to its `=`.
    is_in_value: bool = False


def scan(text: str, state: str) -> Scanned:
    scanner = _Scanner()
    return Scanned(resolved([scanner.read(word) for word in words_of(text, _WORDS)]), state)


class _Scanner:
    def __init__(self) -> None:
        self._clause = self._defined = ""
        self._expects_name = False
        self._brackets: list[_Bracket] = []

    def read(self, word: Word) -> Token | Use:
        match word.group:
            case "comment":
                return word.token(Kind.COMMENT)
            case "bracketed" if word.text != "<>":
                return _use(word.inner("<", ">"), [*_IN_A_SET, (Kind.DEFINITION, THE_FILE)])
            case "sigil" if word.text.startswith("$"):
                return word.inner("$").named(Kind.VARIABLE, f"{self._clause} {self._defined}")
            case "sigil":
                return _use(word.inner("@"), [(Kind.COMPONENT, self._defined)])
            case "word":
                return self._word(word)
        self._punctuation(word)
        return word.token(Kind.OPERATOR)

    def _punctuation(self, word: Word) -> None:
        if word.text in ("{", "["):
            declares = word.before == "is" and self._clause in ("unit", "abbrev", "fstruct") and not self._brackets
            self._brackets.append(_Bracket(word.text, self._defined if declares else word.after, declares))
        elif self._brackets and word.text in ("}", "]"):
            self._brackets.pop()
        elif self._brackets and word.text in ("=", ";", ","):
            self._brackets[-1].is_in_value = word.text == "="

    def _begins_clause(self, word: Word) -> bool:
        """One at the start of a line ends any bracket that was left open."""
        is_before_name = word.text in _CLAUSES and re.fullmatch(WORD, word.after) is not None
        return is_before_name and not self._expects_name and (word.begins_line or not self._brackets)

    def _word(self, word: Word) -> Token | Use:
        if self._begins_clause(word):
            self._clause, self._expects_name, self._brackets = word.text, True, []
            return word.token(Kind.KEYWORD)
        if self._expects_name or (self._clause == "tape" and word.before == ","):
            self._defined, self._expects_name = word.text, False
            return word.named(_CLAUSES[self._clause], THE_FILE, defines=True)
        if self._brackets:
            bracket = self._brackets[-1]
            return _in_features(word, bracket) if bracket.opener == "[" else _in_unit(word, bracket)
        if self._clause == "let":
            operands = [(Kind.DEFINITION, THE_FILE), (Kind.TAPE, THE_FILE)]
            return word.token(Kind.KEYWORD) if word.after == "(" else _use(word, operands)
        if word.text in _LINKS:
            return word.token(Kind.KEYWORD)
        return _use(word, _IN_A_SET if self._clause in ("class", "tape") else [])


def _use(word: Word, readings: list[tuple[Kind, str]]) -> Use:
    """What the file does not define is letters."""
    return Use(word.named(Kind.LETTERS, ""), readings)


def _in_features(word: Word, bracket: _Bracket) -> Token | Use:
    if word.after == "=":
        return word.named(Kind.FEATURE, bracket.name, defines=bracket.declares)
    return _use(word, [(Kind.TYPE, THE_FILE)] if word.before == "[" else [(Kind.SET, THE_FILE)])


def _in_unit(word: Word, bracket: _Bracket) -> Token | Use:
    if bracket.declares and word.after == ":":
        return word.named(Kind.COMPONENT, bracket.name, defines=True)
    if bracket.declares:
        return _use(word, [] if bracket.is_in_value else [(Kind.TAPE, THE_FILE)])
    if word.before == "{":
        return _use(word, [(Kind.UNIT, THE_FILE)])
    return _use(word, [(Kind.COMPONENT, bracket.name)] if word.after == "=" else [])
