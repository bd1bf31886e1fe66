"""Reads a script one statement at a time, since running one can change how the next is read."""

import re

from fstmorph.frontends.regex import lexer, parser, syntax
from fstmorph.frontends.regex.scope import Scope
from fstmorph.frontends.suggestions import did_you_mean
from fstmorph.frontends.xfst.syntax import Command, Statement, Takes
from fstmorph.frontends.xfst.vocabulary import LONGEST_NAME, find_command, spellings
from fstmorph.source import Diagnostic, Source, Span

_GAP = re.compile(r"(?:[\s;]+|[!#].*)*+")
_WORD = re.compile(r"[ \t]*([A-Za-z_][A-Za-zä_-]*)(?![^\s;\[({\"%<>~\\$?@!#])")
_ASSERT = re.compile(r"assert[ \t]+")
_ARGUMENT = re.compile(r'[ \t]*((?:%.|"[^"\n]*"|[^\n])*?)[ \t]*(?:;[ \t]*(?:[!#].*)?|(?<=[ \t])[!#].*)?$', re.MULTILINE)
_TEXT = re.compile(r"[ \t]?(.*)")
_NAME = re.compile(rf"\s*((?:[-+*/<>$~^&.]++(?=[\w%]))?(?:{lexer.NAME}|[-+.](?=\w))++)")
_REDIRECTION = re.compile(r"[ \t]*<(?![->@])")
_PARAMETERS = re.compile(rf"\(\s*({lexer.NAME}(?:\s*,\s*{lexer.NAME})*)\s*\)")
_SYMBOLS = re.compile(r'\s*((?:%.|"[^"\n]*"|[!#].*|[^;])*+);')
_END_OF_LINES = re.compile(r"^[ \t]*(?:END;|<ctrl-d>)[ \t]*$|\Z", re.MULTILINE)
#: After one of these, the word before is a symbol even if it names a command.
_INFIXES = ("|", "&", ":", "*", "+", ".o.", ".x.", *lexer.RIGHT_ARROWS, *lexer.LEFT_ARROWS)
_HALF_TYPED = (("defi",), ("defin",))
_SKIPPED_BY_FOMA = (".", "^")
_REST_OF_LINE = re.compile(r"[ \t]*(?:[!#].*)?(?:\n|\Z)")


class ScriptParser:
    def __init__(self, source: Source, scope: Scope) -> None:
        self._source, self._text, self._scope = source, source.text, scope
        self._at = 0

    def next_statement(self) -> Statement | None:
        """None at the end. After an error, the next call goes on with the statement that follows."""
        start = self._match(_GAP).end()
        if start == len(self._text):
            return None
        if asserted := _ASSERT.match(self._text, self._at):
            self._at = asserted.end()
        command = self._command()
        here = self._source.span(self._at, self._at)
        statement = self._operands(Statement(command, here, here))
        return statement._replace(span=self._source.span(start, self._at), asserted=bool(asserted))

    def _match(self, pattern: re.Pattern[str]) -> re.Match[str]:
        found = pattern.match(self._text, self._at)
        assert found
        self._at = found.end()
        return found

    def _span(self, found: re.Match[str]) -> Span:
        return self._source.span(*found.span(1))

    def _command(self) -> Command:
        words: list[re.Match[str]] = []
        word = _WORD.match(self._text, self._at)
        while word and len(words) < LONGEST_NAME:
            words.append(word)
            word = _WORD.match(self._text, word.end())
        if found := find_command([word[1] for word in words]):
            command, word_count = found
            self._at = words[word_count - 1].end()
            return command
        line = self._span(self._match(_TEXT))
        typed = line.text.split() or [""]
        known = [" ".join(spelling) for spelling in spellings() if spelling not in _HALF_TYPED]
        two_words = any(name.startswith(f"{typed[0]} ") for name in known)
        name = " ".join(typed[: 1 + two_words])
        hint = did_you_mean(name, known) or did_you_mean(" ".join(typed[:2]), known)
        raise self._source.span(line.start, line.start + len(name)).error(
            f"expected a command, found '{name[:40]}'{hint}"
        )

    def _operands(self, statement: Statement) -> Statement:
        match statement.command.takes:
            case Takes.ARGUMENT:
                return statement._replace(argument=self._span(self._match(_ARGUMENT)))
            case Takes.TEXT:
                return statement._replace(argument=self._span(self._match(_TEXT)))
            case Takes.LINES:
                return self._lines(statement._replace(argument=self._span(self._match(_TEXT))))
            case Takes.EXPRESSION if _REDIRECTION.match(self._text, self._at):
                self._match(_REDIRECTION)
                name = self._span(self._match(_ARGUMENT))
                return statement._replace(expression=syntax.File("re", name.text.strip("\"'"), name))
            case Takes.EXPRESSION:
                return self._expression(statement)
            case Takes.DEFINITION:
                return self._definition(statement)
            case Takes.SYMBOLS:
                if not _SYMBOLS.match(self._text, self._at):
                    self._at = len(self._text)
                    raise lexer.Unfinished([Diagnostic("error", "expected ';' to end this list", statement.argument)])
                return statement._replace(argument=self._span(self._match(_SYMBOLS)))
        return statement

    def _lines(self, statement: Statement) -> Statement:
        if statement.argument.text.strip():
            return statement
        end = _END_OF_LINES.search(self._text, self._at)
        assert end
        lines, self._at = self._text[self._at : end.start()].split("\n"), end.end()
        return statement._replace(lines=tuple(filter(None, map(str.strip, lines))))

    def _expression(self, statement: Statement) -> Statement:
        tokens = lexer.tokenize(self._source, self._at, for_foma=self._scope.for_foma)
        self._at = tokens[-1].span.end
        skipped = [token for token in tokens if self._is_skipped(token)]
        if skipped:
            tokens = [token for token in tokens if token not in skipped]
        expression = parser.parse(tokens, self._scope.functions, for_foma=self._scope.for_foma)
        return statement._replace(expression=expression, skipped=tuple(token.span for token in skipped))

    def _is_skipped(self, token: lexer.Token) -> bool:
        return token.kind == "stray" and self._scope.for_foma and token.span.text in _SKIPPED_BY_FOMA

    def _definition(self, statement: Statement) -> Statement:
        if not _NAME.match(self._text, self._at):
            raise self._span(self._match(_TEXT)).error("expected a name to define")
        statement = statement._replace(argument=self._span(self._match(_NAME)))
        if parameters := _PARAMETERS.match(self._text, self._at):
            self._at = parameters.end()
            names = tuple(map(lexer.unescape, re.findall(lexer.NAME, parameters[1])))
            return self._expression(statement._replace(parameters=names))
        return statement if self._takes_from_the_stack() else self._expression(statement)

    def _takes_from_the_stack(self) -> bool:
        """`define Name;` does, and so does `define Name` if a command and no expression is on the next line."""
        tokens = lexer.tokenize(self._source, self._at)
        if tokens[0].kind in (";", "end"):
            return True
        if not _REST_OF_LINE.match(self._text, self._at):
            return False
        if tokens[1].kind in _INFIXES:
            return False
        words = re.findall(r"[a-z-]+", self._source.line_span(tokens[0].span.line).text)[:LONGEST_NAME]
        return tokens[0].kind == "name" and any(
            tuple(words[:count]) in spellings() and words[0].startswith(tokens[0].value)
            for count in range(1, len(words) + 1)
        )
