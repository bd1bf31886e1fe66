"""Parses a regular expression by recursive descent. docs/regex.md lists the precedence levels."""

import re
from collections.abc import Callable, Container, Iterator

from fstmorph.errors import LimitError
from fstmorph.frontends.regex import syntax
from fstmorph.frontends.regex.lexer import (
    CONTEXT_SEPARATORS,
    LEFT_ARROWS,
    RIGHT_ARROWS,
    Token,
    Unfinished,
    tokenize,
    unescape,
)
from fstmorph.frontends.regex.syntax import Node, Operation, Symbol
from fstmorph.limits import check_nesting
from fstmorph.source import Diagnostic, GrammarError, Source, Span

_COMPOSITIONS = {".o.", ".O.", ".x.", ".m>.", ".<m."}
_ORDERINGS = {"<", ">", "<>"}
_BOOLEANS = {"|", "&", "-", ".P.", ".p.", "→", "↔"}
_IGNORES = {"/", "./.", "///", "/\\/", "\\\\\\"}
_PREFIXES = {"~", "$", "$.", "$?"}
_SUFFIXES = {"*", "+", ".u", ".l", ".1", ".2", ".i", ".r", ".f"}
_ARROWS = {*RIGHT_ARROWS, *LEFT_ARROWS}
_TERM_STARTS = {"name", "quoted", "letters", "file", "?", "∅", ".#.", "[", "(", "\\", "`"}
_OPERAND_STARTS = _TERM_STARTS | _PREFIXES | {":"}
_ASSOCIATIVE = {".o.", "|", "&", "-"}
_LARGEST_WEIGHT = 1e30


def parse_text(source: Source, functions: Container[str] = (), for_foma: bool = False) -> Node:
    """A source that is one expression, with or without a semicolon."""
    tokens = tokenize(source, 0, for_foma=for_foma)
    node = parse(tokens, functions, ";" if tokens[-1].kind == ";" else "end", for_foma)
    if tokens[-1].kind == ";" and (extra := tokenize(source, tokens[-1].span.end)[0]).kind != "end":
        raise extra.span.error("expected nothing more after the expression's ';'")
    return node


def parse_each(part: Span) -> Iterator[Node]:
    """Any number of expressions, with a semicolon after each but perhaps the last."""
    tokens = tokenize(part.source, part.start, end=part.end)
    while tokens[0].kind != "end":
        is_last = tokens[-1].kind != ";"
        yield parse(tokens, (), "end" if is_last else ";")
        if is_last:
            return
        tokens = tokenize(part.source, tokens[-1].span.end, end=part.end)


def parse(tokens: list[Token], functions: Container[str], terminator: str = ";", for_foma: bool = False) -> Node:
    """`functions` are the names after which a parenthesis opens a call, not an option."""
    return _Parser(tokens, functions, for_foma).whole(terminator)


class _Parser:
    def __init__(self, tokens: list[Token], functions: Container[str], for_foma: bool) -> None:
        self._tokens, self._functions, self._for_foma = tokens, functions, for_foma
        #: What foma passes over in the rules being read, and why.
        self._ignored: list[tuple[Span, str]] = []
        self._at = 0
        self._depth = 0
        self._commas_end_arguments = False

    @property
    def _kind(self) -> str:
        return self._tokens[self._at].kind

    def _take(self) -> Token:
        self._at += 1
        return self._tokens[self._at - 1]

    def _skip(self, kind: str) -> bool:
        if found := self._kind == kind:
            self._at += 1
        return found

    def _since(self, start: int) -> Span:
        return self._tokens[start].span.through(self._tokens[self._at - 1].span)

    def _expect(self, kind: str, opener: Token | None = None) -> Token:
        if self._kind != kind:
            purpose = f" to close the '{opener.span.text}' of line {opener.span.line}" if opener else ""
            raise self._unexpected("the end of the expression" if kind == "end" else f"'{kind}'{purpose}")
        return self._take()

    def _unexpected(self, wanted: str) -> GrammarError:
        token = self._tokens[self._at]
        if token.kind == "stray":
            return token.span.error(token.value)
        if token.kind != "end":
            return token.span.error(f"expected {wanted}, found '{token.span.text}'")
        end = self._tokens[self._at - 1].span.end if self._at else token.span.start
        return Unfinished([Diagnostic("error", f"expected {wanted}, but the text ends", token.span.source.span(end))])

    def _deeper(self) -> None:
        self._depth += 1
        try:
            check_nesting(self._depth)
        except LimitError as error:
            raise self._tokens[self._at - 1].span.error(str(error)) from None

    def whole(self, terminator: str) -> Node:
        node = self._expression()
        self._expect(terminator)
        return node

    def _expression(self) -> Node:
        return self._chain(_COMPOSITIONS, self._rules)

    def _ordering(self) -> Node:
        return self._chain(_ORDERINGS, self._boolean)

    def _boolean(self) -> Node:
        return self._chain(_BOOLEANS, self._concatenation)

    def _chain(self, operators: set[str], operand: Callable[[], Node]) -> Node:
        """Operators of one level, grouped to the left. A run of one associative operator is one node."""
        start, depth, node = self._at, self._depth, operand()
        # The last token is the terminator, even where that is `>`.
        while (operator := self._kind) in operators and self._at < len(self._tokens) - 1:
            operands = [node]
            while (len(operands) == 1 or operator in _ASSOCIATIVE) and self._skip(operator):
                operands.append(operand())
            node = Operation(operator, tuple(operands), self._since(start))
            self._deeper()
        self._depth = depth
        return node

    def _concatenation(self) -> Node:
        start, parts = self._at, [self._chain(_IGNORES, self._prefixed)]
        while self._kind in _OPERAND_STARTS:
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
        return Operation("?", (), self._tokens[self._at].span)

    def _empty(self) -> Node:
        place = self._tokens[self._at].span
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
        after = self._tokens[self._at]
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

    def _rules(self) -> Node:
        start, earlier = self._at, len(self._ignored)
        left, dotted = self._rule_side()
        if not dotted and self._skip("=>"):
            return syntax.Restriction(left, self._contexts(), self._since(start))
        if not dotted and self._kind not in (*_ARROWS, ",,"):
            return left
        node = self._parallel_rules(left, dotted, start)
        while len(self._ignored) > earlier:
            node = syntax.Slip(node, *self._ignored.pop(), self._since(start))
        return node

    def _parallel_rules(self, left: Node, dotted: bool, start: int) -> Node:
        groups, others = [], []
        while True:
            if dotted or self._kind in _ARROWS:
                groups.append(self._group(left, dotted))
            elif isinstance(left, syntax.Replacement):
                others.append(left)
            else:
                raise self._unexpected("an arrow such as '->'")
            if not self._skip(",,"):
                break
            left, dotted = self._rule_side()
        node = syntax.Replacement(tuple(groups), self._since(start)) if groups else others.pop(0)
        self._ignored += [(other.span, "a rule in brackets cannot be one of parallel rules") for other in others]
        return node._replace(span=self._since(start))

    def _rule_side(self) -> tuple[Node, bool]:
        if self._kind == "[.":
            return self._enclosed(self._take(), ".]"), True
        return self._ordering(), False

    def _more_after_comma(self) -> bool:
        return not self._commas_end_arguments and self._skip(",")

    def _group(self, left: Node, dotted: bool) -> syntax.RuleGroup:
        """As in foma, a rule may follow a context after a single comma. All of them share all the contexts."""
        mappings = [self._mapping(left, dotted)]
        contexts: list[tuple[Node, Node]] = []
        separator, comma_after_context = "||", None
        while True:
            if self._kind in CONTEXT_SEPARATORS:
                written = self._take().kind
                separator = separator if contexts else written
                if self._for_foma and self._lacks_underscore():
                    self._ignored.append((self._ordering().span, "this context has no '_'"))
                else:
                    contexts += self._contexts()
            if not self._more_after_comma():
                return syntax.RuleGroup(tuple(mappings), separator, tuple(contexts), comma_after_context)
            if contexts and self._is_context_at(self._at):
                contexts += self._contexts()
                continue
            if contexts and not comma_after_context:
                comma_after_context = self._tokens[self._at - 1].span
            mappings.append(self._mapping(*self._rule_side()))

    def _mapping(self, left: Node, dotted: bool) -> syntax.Mapping:
        if self._kind not in _ARROWS:
            raise self._unexpected("an arrow such as '->'")
        arrow = self._take().kind
        right = None
        if self._kind in _OPERAND_STARTS or self._kind == "[.":
            right, right_is_dotted = self._rule_side()
            dotted |= right_is_dotted and (arrow in LEFT_ARROWS or "<->" in arrow)
        if arrow not in LEFT_ARROWS and self._skip("..."):
            return syntax.Mapping(left, arrow, right or self._empty(), self._optional_operand(), dotted)
        return syntax.Mapping(left, arrow, right, None, dotted)

    def _optional_operand(self) -> Node:
        return self._ordering() if self._kind in _OPERAND_STARTS else self._empty()

    def _contexts(self) -> tuple[tuple[Node, Node], ...]:
        contexts: list[tuple[Node, Node]] = []
        while not contexts or self._comma_before_context():
            self._free_underscore()
            left = self._optional_operand()
            if not self._skip("_"):
                raise self._unexpected("'_' between the left and the right context")
            contexts.append((left, self._optional_operand()))
        return tuple(contexts)

    def _lacks_underscore(self) -> bool:
        self._free_underscore()
        return all(self._tokens[at].kind != "_" for at in self._outermost(self._at))

    def _comma_before_context(self) -> bool:
        is_comma = self._kind == ",," or (self._kind == "," and not self._commas_end_arguments)
        return is_comma and self._is_context_at(self._at + 1) and self._skip(self._kind)

    def _is_context_at(self, start: int) -> bool:
        """Whether what stands there has no arrow of its own, and so is no rule."""
        return not any(self._tokens[at].kind in _ARROWS for at in self._outermost(start))

    def _outermost(self, start: int) -> Iterator[int]:
        """The places of the tokens outside brackets, up to the end of a rule or a context."""
        depth = 0
        for at in range(start, len(self._tokens)):
            kind = self._tokens[at].kind
            depth += (kind in ("[", "(")) - (kind in ("]", ")"))
            if depth < 0 or (not depth and kind in (",", ",,", *_COMPOSITIONS)):
                return
            if not depth:
                yield at

    def _free_underscore(self) -> None:
        """A name may hold an underscore, but in a context that has no other, `a_b` is `a _ b`."""
        candidate = None
        for at in self._outermost(self._at):
            token = self._tokens[at]
            if token.kind == "_":
                return
            if token.kind == "name" and candidate is None and _GLUED.fullmatch(token.span.text):
                candidate = at
        if candidate is not None:
            self._tokens[candidate : candidate + 1] = _split_at_underscore(self._tokens[candidate].span)


_GLUED = re.compile(r"((?:%.|[^%_])*)(_+)(.*)", re.DOTALL)


def _split_at_underscore(span: Span) -> list[Token]:
    found = _GLUED.fullmatch(span.text)
    assert found
    return [
        Token(
            kind,
            unescape(found[group]),
            span.source.span(span.start + found.start(group), span.start + found.end(group)),
        )
        for group, kind in ((1, "name"), (2, "_"), (3, "name"))
        if found[group]
    ]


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
    if abs(weight := float(token.value[2:])) > _LARGEST_WEIGHT:
        raise token.span.error("this weight is too large")
    return weight
