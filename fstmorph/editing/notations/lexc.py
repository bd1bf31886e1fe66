"""Scans lexc. The state is the part of the file that the text lies in."""

import re
from operator import attrgetter

from fstmorph.editing.notations.expressions import tokens_of
from fstmorph.editing.tokens import Kind, Scanned, Token, canonical, with_comments
from fstmorph.frontends.lexc.escape import escape
from fstmorph.frontends.lexc.syntax import END_OF_WORD
from fstmorph.frontends.regex import lexer
from fstmorph.source import Source

KEYWORDS = ("LEXICON", "Multichar_Symbols", "Definitions", "END")

# A file with no heading goes on with the last lexicon of the file before it.
_ENTRIES, _SYMBOLS, _DEFINITIONS, _ENDED = "", "symbols", "definitions", "ended"
_PARTS = {
    "Multichar_Symbols": _SYMBOLS, "Alphabets": _SYMBOLS, "NOFLAGS": _SYMBOLS,
    "Definitions": _DEFINITIONS, "END": _ENDED,
}  # fmt: skip

_SPACE = r" \t\n\r\f\v"
_WORD = rf"(?:%.|[^{_SPACE}!;])++"
_COMMENT = re.compile(r"!.*")
_TOKEN = re.compile(
    rf"""[{_SPACE}]*+(?:
        (?P<comment>!.*)
      | (?P<heading>LEXICON(?![^\s!])|Lexicon(?=[ \t]+{_WORD}[ \t]*(?:!|$)))[^\S\n]*(?P<name>{_WORD})?
      | (?P<part>Multichar_Symbols(?![^\s!])|(?:END|Definitions|Alphabets|NOFLAGS)(?=[ \t]*(?:!|$)))
      | (?P<gloss>"(?:%.|[^"\n])*"(?=\s*;))
      | (?P<word>{_WORD})
      | (?P<semicolon>;)
      | \Z
    )""",
    re.VERBOSE | re.MULTILINE,
)
_DECLARED = re.compile(rf"(?:%.|[^{_SPACE}!])++")
_DEFINED = re.compile(rf"(?P<name>(?:%.|[^{_SPACE}!=;])++)\s*=")
_HEADING_AHEAD = re.compile(r"\n[ \t]*LEXICON\s")


def scan(text: str, state: str) -> Scanned:
    scanner = _Scanner(text, state)
    scanner.read()
    tokens = [token for token in scanner.tokens if token.start < token.end]
    return Scanned(sorted(tokens, key=attrgetter("start")), scanner.part)


class _Scanner:
    def __init__(self, text: str, part: str) -> None:
        self._text, self._source, self._at = text, Source(text), 0
        self.part = part
        self.tokens: list[Token] = []
        #: The words of the entry in hand.
        self._words: list[re.Match[str]] = []

    def read(self) -> None:
        while self._at < len(self._text) and self.part != _ENDED:
            found = _TOKEN.match(self._text, self._at)
            assert found
            self._at = found.end()
            if found["word"]:
                self._word(found)
            elif found["semicolon"]:
                self._end_entry(is_finished=True)
            elif found["comment"]:
                self.tokens.append(Token(Kind.COMMENT, *found.span("comment")))
            elif found["gloss"]:
                self.tokens.append(Token(Kind.STRING, *found.span("gloss")))
            elif found["heading"] or found["part"]:
                self._heading(found)
        self._end_entry(is_finished=False)
        self.tokens.append(Token(Kind.COMMENT, self._at, len(self._text)))

    def _heading(self, found: re.Match[str]) -> None:
        self._end_entry(is_finished=False)
        self.part = _PARTS.get(found["part"], _ENTRIES)
        self.tokens.append(Token(Kind.KEYWORD, *found.span("part" if found["part"] else "heading")))
        if found["name"]:
            self.tokens.append(Token(Kind.LEXICON, *found.span("name"), canonical(found["name"]), defines=True))

    def _word(self, found: re.Match[str]) -> None:
        start = found.start("word")
        if self.part == _ENTRIES and found["word"].startswith("<") and self._may_begin_entry(start):
            self._end_entry(is_finished=False)
            self.tokens.append(Token(Kind.OPERATOR, start, start + 1))
            self._expression(start + 1, ">")
        elif self.part == _ENTRIES:
            self._words.append(found)
        elif found["word"] == "Definitions":
            self.part = _DEFINITIONS
            self.tokens.append(Token(Kind.KEYWORD, *found.span("word")))
        elif self.part == _SYMBOLS:
            self._declaration(start)
        else:
            self._definition(start)

    def _may_begin_entry(self, start: int) -> bool:
        return not self._words or "\n" in self._text[self._words[-1].end() : start]

    def _declaration(self, start: int) -> None:
        written = _DECLARED.match(self._text, start)
        assert written
        name = canonical(lexer.unescape(written[0]))
        self.tokens.append(Token(Kind.SYMBOL, *written.span(), name, escape, defines=True, extent=len(written[0])))
        self._at = written.end()

    def _definition(self, start: int) -> None:
        if written := _DEFINED.match(self._text, start):
            self._expression(written.end(), ";")
            name, extent = canonical(lexer.unescape(written["name"])), self._at - start
            self.tokens.append(Token(Kind.DEFINITION, *written.span("name"), name, escape, defines=True, extent=extent))

    def _expression(self, start: int, terminator: str) -> None:
        lexed = lexer.tokenize(self._source, start, terminator, in_lexicon=True)
        if heading := _HEADING_AHEAD.search(self._text, start, lexed[-1].span.end):
            lexed = lexer.tokenize(self._source, start, terminator, in_lexicon=True, end=heading.start())
        self.tokens += with_comments(tokens_of(lexed), self._text, _COMMENT, start)
        self._at = lexed[-1].span.end

    def _end_entry(self, is_finished: bool) -> None:
        """The last word is the continuation. So is the second of two on a line, which still lacks its semicolon."""
        lines: list[list[re.Match[str]]] = []
        for word in self._words:
            if not lines or "\n" in self._text[lines[-1][-1].end() : word.start("word")]:
                lines.append([])
            lines[-1].append(word)
        for words in lines:
            *forms, last = words
            self.tokens += [Token(Kind.FORM, *form.span("word")) for form in forms]
            if len(words) == 2 or (is_finished and words is lines[-1]):
                self.tokens.append(_continuation(last, is_alone=len(self._words) == 1))
            else:
                self.tokens.append(Token(Kind.FORM, *last.span("word")))
        self._words = []


def _continuation(found: re.Match[str], is_alone: bool) -> Token:
    name = found["word"]
    if name == END_OF_WORD:
        return Token(Kind.KEYWORD, *found.span("word"))
    kind = Kind.GLUED_ENTRY if is_alone and ":" in name else Kind.LEXICON
    return Token(kind, *found.span("word"), canonical(name))
