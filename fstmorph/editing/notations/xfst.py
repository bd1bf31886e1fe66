"""Scans an xfst script. A statement that lacks its semicolon ends where a line begins with `define` or `regex`."""

import re

from fstmorph.editing.notations.expressions import COMMENT, quoted, tokens_of
from fstmorph.editing.tokens import Kind, Scanned, Token, canonical, with_comments
from fstmorph.frontends.regex import lexer
from fstmorph.frontends.xfst import commands  # noqa: F401 (importing it fills the vocabulary)
from fstmorph.frontends.xfst.syntax import Command, Takes
from fstmorph.frontends.xfst.vocabulary import COMMANDS, LONGEST_NAME, find_command, spellings
from fstmorph.source import Source

#: The state of a scan in which Unicode operators count, as they do in a .foma file.
FOR_FOMA = "foma"

_NEXT = re.compile(r"[\s;]*+(?P<comment>[!#].*)?")
_WORD = re.compile(r"[ \t]*(?P<word>[A-Za-z_][A-Za-zä_-]*)(?![^\s;\[({\"%<>~\\$?@!#])")
_ASSERT = re.compile(r"assert(?=[ \t])")
_REST = re.compile(r".*")
_ARGUMENT = re.compile(r'(?:%.|"[^"\n]*"|(?![ \t][!#]|;[ \t]*(?:[!#]|$))[^\n])*', re.MULTILINE)
_ARGUMENT_WORD = re.compile(r'"(?P<quoted>[^"\n]+)"|(?P<bare>(?:%.|[^\s:,>])+)')
_FILE_NAME = re.compile(r"""(["'])(?P<quoted>.+)\1|(?P<bare>[^\s<>]+)""")
_DEFINED = re.compile(rf"\s*(?P<name>(?:[-+*/<>$~^&.]++(?=[\w%]))?(?:{lexer.NAME}|[-+.](?=\w))++)")
_PARAMETERS = re.compile(rf"\(\s*{lexer.NAME}(?:\s*,\s*{lexer.NAME})*\s*\)")
_REDIRECTION = re.compile(r"[ \t]*<(?![->@])")
_NEW_STATEMENT = re.compile(r"\n[ \t]*(?:define|regex|read (?:regex|lexc))[ \t]+[^\s|&:*+;\])-]")
_NEXT_LINE = re.compile(r"[ \t]*(?:[!#].*)?\n(?:\s+|[!#].*)*+(?P<words>[a-z][a-z -]*+)(?![|&:*+]|\.[ox]\.|>)")
_END_OF_LINES = re.compile(r"^[ \t]*(?:END;|<ctrl-d>)[ \t]*$|\Z", re.MULTILINE)

#: The commands whose argument is a part of the grammar, each with the ending that stands for its notation.
_INCLUDING = {"source": ".xfst", "read lexc": ".lexc", "read twolc": ".twolc"}
_TAKING_FILES = ("read ", "load ", "save ", "write att", "write prolog", "export ")
_TAKING_DEFINITIONS = ("push defined", "undefine", "substitute defined", "print ", "test ", "write ")


def command_names() -> list[str]:
    return sorted({*(command.name for command in COMMANDS), "regex"})


def scan(text: str, state: str) -> Scanned:
    scanner = _Scanner(text, for_foma=state == FOR_FOMA)
    scanner.read()
    return Scanned([token for token in scanner.tokens if token.start < token.end], state)


class _Scanner:
    def __init__(self, text: str, for_foma: bool) -> None:
        self._text, self._source, self._for_foma = text, Source(text), for_foma
        self._at = 0
        self.tokens: list[Token] = []

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str]:
        """Of a pattern that always matches."""
        found = pattern.match(self._text, self._at)
        assert found
        self._at = found.end()
        return found

    def read(self) -> None:
        while self._at < len(self._text):
            gap = self._take(_NEXT)
            if gap["comment"]:
                self.tokens.append(Token(Kind.COMMENT, *gap.span("comment")))
            elif _ASSERT.match(self._text, self._at):
                self.tokens.append(Token(Kind.KEYWORD, *self._take(_ASSERT).span()))
            elif command := self._command():
                self._operands(command)
            else:
                self._take(_REST)

    def _command(self) -> Command | None:
        words: list[re.Match[str]] = []
        at = self._at
        while len(words) < LONGEST_NAME:
            word = _WORD.match(self._text, at)
            if word is None:
                break
            words.append(word)
            at = word.end()
        found = find_command([word["word"] for word in words])
        if found is None:
            return None
        command, count = found
        self.tokens.append(Token(Kind.KEYWORD, self._at, words[count - 1].end(), command.name))
        self._at = words[count - 1].end()
        return command

    def _operands(self, command: Command) -> None:
        match command.takes:
            case Takes.EXPRESSION if _REDIRECTION.match(self._text, self._at):
                self._files(".regex")
            case Takes.EXPRESSION:
                self._expression()
            case Takes.DEFINITION:
                self._definition()
            case Takes.SYMBOLS:
                self._list()
            case Takes.ARGUMENT if command.name in _INCLUDING or command.name.startswith(_TAKING_FILES):
                self._files(_INCLUDING.get(command.name, ""))
            case Takes.ARGUMENT:
                self._arguments(command)
            case Takes.TEXT | Takes.LINES:
                line = self._take(_REST)
                if command.takes is Takes.LINES and not line[0].strip():
                    end = _END_OF_LINES.search(self._text, self._at)
                    assert end
                    self._at = end.end()
                self.tokens.append(Token(Kind.STRING, line.start(), self._at))

    def _files(self, notation: str) -> None:
        for found in _FILE_NAME.finditer(self._text, *self._take(_ARGUMENT).span()):
            self.tokens.append(Token(Kind.FILE, *found.span(), found["quoted"] or found["bare"], reads_as=notation))

    def _arguments(self, command: Command) -> None:
        argument = self._take(_ARGUMENT)
        may_be_defined = command.name.startswith(_TAKING_DEFINITIONS)
        is_substitution = command.name.startswith("substitute")
        if not may_be_defined and not is_substitution:
            return
        words, _, _ = argument[0].partition(" >")
        for found in _ARGUMENT_WORD.finditer(self._text, argument.start(), argument.start() + len(words)):
            if is_substitution and found[0] == "for":
                self.tokens.append(Token(Kind.KEYWORD, *found.span()))
                may_be_defined = False
                continue
            name = canonical(found["quoted"] or lexer.unescape(found[0]))
            spell = quoted if found["quoted"] else lexer.escape
            self.tokens.append(Token(Kind.NAME if may_be_defined else Kind.SYMBOL, *found.span(), name, spell))

    def _list(self) -> None:
        first = len(self.tokens)
        self._expression()
        self.tokens[first:] = [
            token._replace(kind=Kind.SYMBOL) if token.kind is Kind.NAME else token for token in self.tokens[first:]
        ]
        if self.tokens[first].kind is Kind.SYMBOL:
            name = self.tokens[first]
            self.tokens[first] = name._replace(kind=Kind.LIST, defines=True, extent=self._at - name.start)

    def _definition(self) -> None:
        if not _DEFINED.match(self._text, self._at) or _NEW_STATEMENT.match(self._text, self._at):
            return
        written = self._take(_DEFINED)
        name, position = canonical(lexer.unescape(written["name"])), len(self.tokens)
        kind = Kind.DEFINITION
        if _PARAMETERS.match(self._text, self._at):
            kind = Kind.FUNCTION
            self._function(name)
        elif not self._is_before_command():
            self._expression()
        extent = self._at - written.start("name")
        self.tokens.insert(
            position, Token(kind, *written.span("name"), name, lexer.escape, defines=True, extent=extent)
        )

    def _function(self, name: str) -> None:
        written = list(re.compile(lexer.NAME).finditer(self._text, *self._take(_PARAMETERS).span()))
        owner = f"{name} of {len(written)}"
        parameters = [canonical(lexer.unescape(found[0])) for found in written]
        for found, parameter in zip(written, parameters, strict=True):
            self.tokens.append(Token(Kind.VARIABLE, *found.span(), parameter, lexer.escape, defines=True, owner=owner))
        self._expression(owner, parameters)

    def _is_before_command(self) -> bool:
        """Then `define Name` takes its network from the stack."""
        found = _NEXT_LINE.match(self._text, self._at)
        words = found["words"].split() if found else []
        return any(tuple(words[:count]) in spellings() for count in range(1, min(len(words), LONGEST_NAME) + 1))

    def _expression(self, function: str = "", parameters: list[str] | None = None) -> None:
        lexed = lexer.tokenize(self._source, self._at, for_foma=self._for_foma)
        if following := _NEW_STATEMENT.search(self._text, self._at, lexed[-1].span.end):
            lexed = lexer.tokenize(self._source, self._at, for_foma=self._for_foma, end=following.start())
        self.tokens += with_comments(tokens_of(lexed, function, parameters or ()), self._text, COMMENT, self._at)
        self._at = lexed[-1].span.end
