"""Parses a regular expression by recursive descent. The rules are here, and all else is in operator_parser.py."""

import re
from collections.abc import Container, Iterator

from fstmorph.frontends.regex import syntax
from fstmorph.frontends.regex.lexer import CONTEXT_SEPARATORS, LEFT_ARROWS, RIGHT_ARROWS, Token, tokenize, unescape
from fstmorph.frontends.regex.operator_parser import COMPOSITIONS, OPERAND_STARTS, OperatorParser
from fstmorph.frontends.regex.syntax import Node
from fstmorph.source import Source, Span

_ARROWS = {*RIGHT_ARROWS, *LEFT_ARROWS}


def parse_text(source: Source, functions: Container[str] = (), for_foma: bool = False) -> Node:
    """A source that is one expression, with or without a semicolon."""
    tokens = tokenize(source, 0, for_foma=for_foma)
    node = parse(tokens, functions, ";" if tokens[-1].kind == ";" else "end", for_foma)
    if tokens[-1].kind == ";":
        extra, *_ = tokenize(source, tokens[-1].span.end)
        if extra.kind != "end":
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


class _Parser(OperatorParser):
    def __init__(self, tokens: list[Token], functions: Container[str], for_foma: bool) -> None:
        super().__init__(tokens, functions)
        self._for_foma = for_foma
        #: What foma passes over in the rules being read, and why.
        self._ignored: list[tuple[Span, str]] = []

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
        if self._kind in OPERAND_STARTS or self._kind == "[.":
            right, right_is_dotted = self._rule_side()
            dotted |= right_is_dotted and (arrow in LEFT_ARROWS or "<->" in arrow)
        if arrow not in LEFT_ARROWS and self._skip("..."):
            return syntax.Mapping(left, arrow, right or self._empty(), self._optional_operand(), dotted)
        return syntax.Mapping(left, arrow, right, None, dotted)

    def _optional_operand(self) -> Node:
        return self._ordering() if self._kind in OPERAND_STARTS else self._empty()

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
            if kind in ("[", "("):
                depth += 1
            elif kind in ("]", ")"):
                depth -= 1
            if depth < 0 or (not depth and kind in (",", ",,", *COMPOSITIONS)):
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
