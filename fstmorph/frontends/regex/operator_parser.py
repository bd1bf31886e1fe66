"""Parses the operators and terms of a regular expression, a method for each level of precedence in docs/regex.md."""

import re
from abc import abstractmethod
from collections.abc import Callable, Container

from fstmorph.frontends.regex import syntax
from fstmorph.frontends.regex.lexer import Token, Unfinished
from fstmorph.frontends.regex.syntax import Node, Operation, Symbol
from fstmorph.frontends.token_cursor import TokenCursor
from fstmorph.source import Diagnostic, GrammarError

COMPOSITIONS = {".o.", ".O.", ".x.", ".m>.", ".<m."}
_ORDERINGS = {"<", ">", "<>"}
_BOOLEANS = {"|", "&", "-", ".P.", ".p.", "→", "↔"}
_IGNORES = {"/", "./.", "///", "/\\/", "\\\\\\"}
_PREFIXES = {"~", "$", "$.", "$?"}
_SUFFIXES = {"*", "+", ".u", ".l", ".1", ".2", ".i", ".r", ".f"}
_TERM_STARTS = {"name", "quoted", "letters", "file", "?", "∅", ".#.", "[", "(", "\\", "`"}
OPERAND_STARTS = _TERM_STARTS | _PREFIXES | {":"}
_ASSOCIATIVE = {".o.", "|", "&", "-"}
_LARGEST_WEIGHT = 1e30


class OperatorParser(TokenCursor[Token]):
    def __init__(self, tokens: list[Token], functions: Container[str]) -> None:
        super().__init__(tokens)
        self._functions = functions
        self._commas_end_arguments = False

    @abstractmethod
    def _rules(self) -> Node:
        """The level between the compositions and the orderings."""

    def _expect(self, kind: str, opener: Token | None = None) -> Token:
        if self._kind == kind:
            return self._take()
        purpose = f" to close the '{opener.span.text}' of line {opener.span.line}" if opener else ""
        raise self._unexpected("the end of the expression" if kind == "end" else f"'{kind}'{purpose}")

    def _unexpected(self, wanted: str) -> GrammarError:
        token = self._next
        if token.kind == "stray":
            return token.span.error(token.value)
        if token.kind != "end":
            return token.span.error(f"expected {wanted}, found '{token.span.text}'")
        end = self._tokens[self._at - 1].span.end if self._at else token.span.start
        return Unfinished([Diagnostic("error", f"expected {wanted}, but the text ends", token.span.source.span(end))])

    def whole(self, terminator: str) -> Node:
        node = self._expression()
        self._expect(terminator)
        return node

    def _expression(self) -> Node:
        return self._chain(COMPOSITIONS, self._rules)

    def _ordering(self) -> Node:
        return self._chain(_ORDERINGS, self._boolean)

    def _boolean(self) -> Node:
        return self._chain(_BOOLEANS, self._concatenation)

    def _chain(self, operators: set[str], operand: Callable[[], Node]) -> Node:
        """Operators of one level, grouped to the left. A run of one associative operator is one node."""
        start, depth, node = self._at, self._depth, operand()
        # The last token is the terminator, even where that is `>`.
        while self._kind in operators and self._at < len(self._tokens) - 1:
            operator, operands = self._kind, [node]
            while (len(operands) == 1 or operator in _ASSOCIATIVE) and self._skip(operator):
                operands.append(operand())
            node = Operation(operator, tuple(operands), self._since(start))
            self._deeper()
        self._depth = depth
        return node

    def _concatenation(self) -> Node:
        start, parts = self._at, [self._chain(_IGNORES, self._prefixed)]
        while self._kind in OPERAND_STARTS:
            parts.append(self._chain(_IGNORES, self._prefixed))
        return parts[0] if len(parts) == 1 else Operation(" ", tuple(parts), self._since(start))

    def _prefixed(self) -> Node:
        return self._unary(self._prefixed) if self._kind in _PREFIXES else self._suffixed()

    def _unary(self, operand: Callable[[], Node]) -> Node:
        start, operator = self._at, self._take().kind
        self._deeper()
        node = Operation(operator, (operand(),), self._since(start))
        self._depth -= 1
        return node

    def _suffixed(self) -> Node:
        start, depth = self._at, self._depth
        node = self._any_symbol() if self._kind == ":" else self._term()
        while True:
            if self._kind in _SUFFIXES:
                node = Operation(self._take().kind, (node,), self._since(start))
            elif self._skip(":"):
                lower = self._term() if self._kind in _TERM_STARTS else self._any_symbol()
                node = Operation(":", (node, lower), self._since(start))
            elif self._kind == "power":
                node = syntax.Repeat(node, *_bounds(self._take()), self._since(start))
            elif self._kind == "weight":
                node = syntax.Weight(node, _weight(self._take()), self._since(start))
            else:
                self._depth = depth
                return node
            self._deeper()

    def _any_symbol(self) -> Node:
        """The side of a pair that is left out."""
        return Operation("?", (), self._next.span)

    def _empty(self) -> Node:
        place = self._next.span
        return Symbol("", True, place._replace(end=place.start))

    def _term(self) -> Node:
        if self._kind not in _TERM_STARTS:
            raise self._unexpected("a symbol or an expression")
        if self._kind == "\\":
            return self._unary(self._term)
        start, token = self._at, self._take()
        match token.kind:
            case "name" if self._opens_call(token):
                return self._call(token)
            case "name" | "quoted":
                return Symbol(token.value, token.kind == "quoted", token.span)
            case "letters":
                return syntax.Letters(token.value, token.span)
            case "file":
                kind, _, name = token.value[1:-1].partition('"')
                return syntax.File(kind or "bin", name, token.span)
            case "[":
                inner = self._enclosed(token, "]")
                return inner if isinstance(inner, Symbol) else inner._replace(span=self._since(start))
            case "(":
                return Operation("()", (self._enclosed(token, ")"),), self._since(start))
            case "`":
                return self._substitution(start)
        return Operation(token.kind, (), token.span)

    def _nested(self, commas_end_arguments: bool) -> Node:
        outer, self._commas_end_arguments = self._commas_end_arguments, commas_end_arguments
        self._deeper()
        node = self._expression()
        self._depth -= 1
        self._commas_end_arguments = outer
        return node

    def _enclosed(self, opener: Token, closer: str) -> Node:
        node = self._empty() if self._kind == closer else self._nested(False)
        self._expect(closer, opener)
        return node

    def _opens_call(self, name: Token) -> bool:
        after = self._next
        is_function = name.value in self._functions or name.span.text.startswith("_")
        return after.kind == "(" and after.span.start == name.span.end and is_function

    def _call(self, name: Token) -> Node:
        opener, arguments = self._take(), [self._nested(True)]
        while self._skip(","):
            arguments.append(self._nested(True))
        return syntax.Call(name.value, tuple(arguments), name.span.through(self._expect(")", opener).span))

    def _substitution(self, start: int) -> Node:
        opener, operand = self._expect("["), self._nested(True)
        self._expect(",")
        if self._kind not in ("name", "quoted"):
            raise self._unexpected("the symbol to replace")
        old, new = self._take().value, []
        self._expect(",")
        while self._kind in ("name", "quoted"):
            new.append(self._take().value)
        self._expect("]", opener)
        return syntax.Substitution(operand, old, tuple(new), self._since(start))


def _bounds(power: Token) -> tuple[int, int | None]:
    digits = re.findall(r"\d+", power.value)
    if any(len(number) > 18 for number in digits):
        raise power.span.error("this count is too large")
    numbers = list(map(int, digits))
    if "<" in power.value:
        return 0, numbers[0] - 1
    if ">" in power.value:
        return numbers[0] + 1, None
    if numbers[0] > numbers[-1]:
        raise power.span.error("expected the smaller count first")
    return numbers[0], numbers[-1]


def _weight(token: Token) -> float:
    weight = float(token.value.removeprefix("::"))
    if abs(weight) > _LARGEST_WEIGHT:
        raise token.span.error("this weight is too large")
    return weight
