"""Scans lexd, a line at a time. The state says whether the lines in hand are patterns or entries."""

import re
from collections.abc import Iterator

from fstmorph.editing.tokens import Kind, Scanned, Token, canonical
from fstmorph.frontends.lexd.cursor import SPACES
from fstmorph.frontends.lexd.patterns import NAME

KEYWORDS = ("PATTERNS", "PATTERN", "LEXICON", "ALIAS")

_ENTRIES, _PATTERNS = "", "patterns"
_LINE = re.compile(r"^(?P<content>(?:[^#\\\n]++|\\.?)*+)(?P<comment>#.*)?", re.MULTILINE)
_HEADING = re.compile(rf"[{SPACES}]*(?P<keyword>{'|'.join(KEYWORDS)})(?![^{SPACES}])")
_IN_ENTRY = re.compile(r"\\.|(?P<symbol><[^>]*>|\{[^}]*\})|(?P<tags>\[[^\]]*\]?)|(?P<colon>:)")
_EXPRESSION = re.compile(r"(?<!\S)/(?:\\.|[^/])*/")
_SYMBOL = re.compile(r"\\.|(?P<symbol><[^>]*>|\{[^}]*\})")
_BRACKETS = r"\[(?:\\.|\[[^\]]*\]|[^\]])*\]?"
_IN_PATTERN = re.compile(
    rf"(?P<filter>(?<=[^{SPACES}(|<>:]){_BRACKETS})|(?P<entry>{_BRACKETS})|(?P<column>\([0-9]+\))"
    rf"|(?P<name>{NAME.pattern})|(?P<operator>[^{SPACES}])"
)
_TAG = re.compile(rf"[^{SPACES},\[\]|^-][^{SPACES},\[\]]*")


def scan(text: str, state: str) -> Scanned:
    tokens: list[Token] = []
    for line in _LINE.finditer(text):
        start, end = line.span("content")
        if heading := _HEADING.match(text, start, end):
            tokens += _heading(heading, end)
            state = _PATTERNS if heading["keyword"].startswith("PATTERN") else _ENTRIES
        else:
            tokens += _pattern(text, start, end) if state == _PATTERNS else _entry(text, start, end)
        if line["comment"]:
            tokens.append(Token(Kind.COMMENT, *line.span("comment")))
    return Scanned(tokens, state)


def _heading(heading: re.Match[str], end: int) -> Iterator[Token]:
    keyword = heading["keyword"]
    if keyword == "PATTERNS":
        yield Token(Kind.KEYWORD, *heading.span("keyword"), keyword, defines=True)
        return
    yield Token(Kind.KEYWORD, *heading.span("keyword"))
    names_before_the_new = 1 if keyword == "ALIAS" else 0
    for at, token in enumerate(_pattern(heading.string, heading.end(), end, is_heading=True)):
        if token.kind is Kind.LEXICON and at == names_before_the_new:
            yield token._replace(kind=Kind.PATTERN if keyword == "PATTERN" else Kind.LEXICON, defines=True)
        else:
            yield token


def _pattern(text: str, start: int, end: int, is_heading: bool = False) -> Iterator[Token]:
    for found in _IN_PATTERN.finditer(text, start, end):
        if found["name"]:
            yield Token(Kind.LEXICON, *found.span(), canonical(found[0]))
        elif found["filter"] or (found["entry"] and is_heading):
            yield from _tags(found)
        elif found["entry"]:
            yield from _entry(text, found.start() + 1, found.end())
        else:
            yield Token(Kind.NUMBER if found["column"] else Kind.OPERATOR, *found.span())


def _entry(text: str, start: int, end: int) -> Iterator[Token]:
    """In a regular expression, square brackets hold letters and not tags."""
    for expression in _EXPRESSION.finditer(text, start, end):
        yield from _parts(_IN_ENTRY, text, start, expression.start())
        yield from _parts(_SYMBOL, text, *expression.span())
        start = expression.end()
    yield from _parts(_IN_ENTRY, text, start, end)


def _parts(pattern: re.Pattern[str], text: str, start: int, end: int) -> Iterator[Token]:
    for found in pattern.finditer(text, start, end):
        if found.lastgroup == "symbol":
            yield Token(Kind.SYMBOL, *found.span(), canonical(found[0]))
        elif found.lastgroup == "tags":
            yield from _tags(found)
        elif found.lastgroup == "colon":
            yield Token(Kind.OPERATOR, *found.span())


def _tags(brackets: re.Match[str]) -> Iterator[Token]:
    for found in _TAG.finditer(brackets.string, *brackets.span()):
        yield Token(Kind.TAG, *found.span(), canonical(found[0]))
