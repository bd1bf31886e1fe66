"""Parses twolc by recursive descent. docs/twolc.md has the precedence."""

import re
from collections.abc import Callable

from fstmorph.frontends.token_cursor import TokenCursor
from fstmorph.frontends.twolc.lexer import ARROWS, SECTIONS, Token, tokenize
from fstmorph.frontends.twolc.syntax import Binding, Grammar, Node, Operation, Pair, Rule, Variable
from fstmorph.source import Faults, GrammarError, Source, Span

_CLOSERS = {"[": "]", "{": "}", "(": ")", "<[": "]>"}
_PREFIXES = ("~", "\\", "$", "$.")
_OPERAND_STARTS = {"name", "pair", *_CLOSERS, *_PREFIXES}
_MANNERS = ("matched", "mixed", "freely")
_SECTION_ENDS = (*SECTIONS, "end")


def parse(source: Source) -> Grammar:
    return _Parser(tokenize(source)).grammar()


class _Parser(TokenCursor[Token]):
    def __init__(self, tokens: list[Token]) -> None:
        super().__init__(tokens)
        self._grammar = Grammar()

    def _unexpected(self, wanted: str) -> GrammarError:
        token = self._next
        if token.kind == "end":
            end = self._tokens[self._at - 1].span.end if self._at else 0
            return token.span.source.span(end).error(f"expected {wanted}, but the text ends")
        text = token.span.text
        hint = f"; write %{text} for the symbol" if len(text) == 1 and token.kind != "name" and text != ";" else ""
        return token.span.error(f"expected {wanted}, found '{text}'{hint}")

    def grammar(self) -> Grammar:
        readers: dict[str, Callable[[], object]] = {
            "Alphabet": self._alphabet,
            "Diacritics": lambda: self._grammar.diacritics.extend(self._symbols(";")),
            "Rule-variables": lambda: self._symbols(";"),
            "Sets": self._set,
            "Definitions": self._definition,
            "Rules": self._rule,
        }
        faults = Faults()
        if self._kind not in SECTIONS:
            raise self._unexpected("Alphabet")
        while self._kind != "end":
            section = self._take().kind
            while self._kind not in _SECTION_ENDS:
                start, self._depth = self._at, 0
                try:
                    if not self._skip(";"):
                        readers[section]()
                except GrammarError as error:
                    faults.add(error)
                    self._at = max(self._at, start + 1)
                    while self._kind not in (*_SECTION_ENDS, "title" if section == "Rules" else ";"):
                        self._at += 1
        faults.raise_if_any()
        return self._grammar

    def _alphabet(self) -> None:
        while not self._skip(";"):
            if self._kind not in ("name", "pair") or None in (self._next.lexical, self._next.surface):
                raise self._unexpected("a symbol, a pair of symbols or ';'")
            self._grammar.alphabet.append(self._pair())

    def _pair(self) -> Pair:
        token = self._take()
        return Pair(token.lexical, token.surface, token.kind == "name", token.span)

    def _name(self, wanted: str) -> str:
        name = self._next.lexical
        if self._kind != "name" or name is None:
            raise self._unexpected(wanted)
        self._at += 1
        return name

    def _symbols(self, closer: str) -> list[str]:
        symbols = []
        while not self._skip(closer):
            symbols.append(self._name(f"a symbol or '{closer}'"))
        return symbols

    def _set(self) -> None:
        name, sets = self._name("the name of a set"), self._grammar.sets
        self._need("=", "'=' after the name of a set")
        first = self._at
        symbols = self._symbols(";")
        sets[name] = tuple(member for symbol in symbols for member in sets.get(symbol, [symbol]))
        places = (token.span for token in self._tokens[first : self._at - 1])
        self._grammar.written_sets[name] = tuple(zip(symbols, places, strict=True))

    def _definition(self) -> None:
        name = self._name("a name to define")
        self._need("=", "'=' after the name to define")
        self._grammar.definitions.append((name, self._expression()))
        self._need(";", "';' to end the definition")

    def _rule(self) -> None:
        title = self._need("title", 'a rule, which begins with its name in "quotes"').span
        if self._kind not in _OPERAND_STARTS:
            raise self._unexpected("the pair that the rule is about")
        centre = self._expression()
        if self._kind not in ARROWS:
            raise self._unexpected("one of the arrows => <= <=> /<=")
        arrow = ARROWS[self._take().kind]
        contexts = self._contexts()
        exceptions = self._contexts() if self._skip("except") else ()
        bindings: list[Binding] = []
        while self._skip("where"):
            bindings.append(self._binding())
            while self._skip_word("and"):
                bindings.append(self._binding())
            self._need(";", "';' to end the where clause")
        if not exceptions and self._skip("except"):
            exceptions = self._contexts()
        self._grammar.rules.append(Rule(title.text[1:-1], centre, arrow, contexts, exceptions, tuple(bindings), title))

    def _contexts(self) -> tuple[tuple[Node, Node], ...]:
        contexts: list[tuple[Node, Node]] = []
        while not contexts or self._kind in _OPERAND_STARTS or self._kind == "_":
            left = self._expression()
            self._need("_", "'_' between the left and the right context")
            contexts.append((left, self._expression()))
            self._need(";", "';' to end the context")
            while self._skip(";"):
                pass
        return tuple(contexts)

    def _skip_word(self, word: str) -> bool:
        return self._next.span.text == word and self._skip("name")

    def _binding(self) -> Binding:
        variables: list[Variable] = []
        while not variables or (self._kind == "name" and self._next.span.text not in (*_MANNERS, "and")):
            place, name = self._next.span, self._name("a variable")
            if not self._skip_word("in"):
                raise self._unexpected("'in' after the variable")
            if self._skip("("):
                values = self._symbols(")")
            elif self._next.lexical in self._grammar.sets:
                values = [self._name("a set")]
            else:
                raise self._unexpected("the name of a set, or values in parentheses")
            variables.append(Variable(name, tuple(values), place))
        return Binding(tuple(variables), next(filter(self._skip_word, _MANNERS), "freely"))

    def _expression(self) -> Node:
        start, depth, node = self._at, self._depth, self._concatenation()
        while self._kind in ("|", "&", "-"):
            operator, operands = self._kind, [node]
            while self._skip(operator):
                if self._kind not in _OPERAND_STARTS:
                    raise self._unexpected(f"a pair or an expression after '{operator}'")
                operands.append(self._concatenation())
            node = Operation(operator, tuple(operands), self._since(start))
            self._deeper()
        self._depth = depth
        return node

    def _concatenation(self) -> Node:
        start, parts = self._at, []
        while self._kind in _OPERAND_STARTS:
            parts.append(self._ignoring())
        return parts[0] if len(parts) == 1 else Operation(" ", tuple(parts), self._since(start))

    def _ignoring(self) -> Node:
        start, depth, node = self._at, self._depth, self._suffixed()
        while self._skip("/"):
            node = Operation("/", (node, self._suffixed()), self._since(start))
            self._deeper()
        self._depth = depth
        return node

    def _suffixed(self) -> Node:
        start, depth, node = self._at, self._depth, self._term()
        while self._kind in ("*", "+", "power"):
            token = self._take()
            if token.kind == "power":
                node = Operation("^", (node,), self._since(start), _bounds(token.span))
            else:
                node = Operation(token.kind, (node,), self._since(start))
            self._deeper()
        self._depth = depth
        return node

    def _term(self) -> Node:
        if self._kind not in _OPERAND_STARTS:
            raise self._unexpected("a pair or an expression")
        if self._kind in ("name", "pair"):
            return self._pair()
        start, token = self._at, self._take()
        self._deeper()
        if token.kind in _PREFIXES:
            node: Node = Operation(token.kind, (self._term(),), self._since(start))
        else:
            node, closer = self._expression(), _CLOSERS[token.kind]
            self._need(closer, f"'{closer}' to close the '{token.kind}' of line {token.span.line}")
            if token.kind == "(":
                node = Operation("()", (node,), self._since(start))
        self._depth -= 1
        return node


def _bounds(power: Span) -> tuple[int, int]:
    counts = [int(digits[:18]) for digits in re.findall(r"\d+", power.text)]
    if counts[0] > counts[-1]:
        raise power.error("expected the smaller count first")
    return counts[0], counts[-1]
