"""Parses a tier grammar. docs/tiers.md describes the notation."""

from collections.abc import Callable
from functools import partial
from typing import TypeVar

from fstmorph.frontends.scanner import WORD, Scanner
from fstmorph.frontends.tiers.syntax import (
    Category,
    Entry,
    Grammar,
    Item,
    Part,
    Pattern,
    Production,
    Rule,
    Tuples,
    Variable,
)
from fstmorph.source import Source, Span

_QUOTED = r'"[^"\n]+"'
_LETTER = r'[^\s<>⟨⟩\[\]()|*#?,;:=⇒⇔"/-]'
_LETTERS = rf"(?!where\b){_LETTER}+"
_EPSILON = r"[εϵ]\b"
_TUPLE = "<(?!=)|⟨"
# Some transliterations have { as a letter, so it opens a set only where a } ends the variable's members.
_SET = r"\{(?=[^;|{}]+\}\s*[,;])"
# ε is a sequence of nothing, and is tried before the letters.
_LEAVES = {" ": _EPSILON, "any": r"\*", "edge": "#", "symbol": _QUOTED, "word": _LETTERS}
Read = TypeVar("Read")


def parse(source: Source) -> Grammar:
    return _Parser(source).grammar()


class _Parser(Scanner):
    def grammar(self) -> Grammar:
        grammar = self._grammar = Grammar()
        self._clauses(
            {
                "tiers": self._tiers,
                "class": partial(self._listing, grammar.classes),
                "feature": partial(self._listing, grammar.features),
                "lexicon": self._lexicon,
                "rule": self._rule,
                "grammar": self._productions,
            }
        )
        return grammar

    def _tiers(self) -> None:
        self._grammar.tiers += self._names("the name of a tier")
        self._expect(";")

    def _listing(self, listings: list[tuple[Span, list[Span]]]) -> None:
        name = self._need(WORD, "a name")
        self._expect("is")
        listings.append((name, self._separated(",", lambda: self._need(f"{_QUOTED}|{_LETTERS}", "a member"))))
        self._expect(";", "or ',' after a member")

    def _lexicon(self) -> None:
        tier = self._need(WORD, "the name of a tier")
        while not self._take(r"end\b(?!\s*[\[,])"):
            forms = self._separated(",", self._sequence)
            if not self._peek(r"\["):
                raise self._unexpected("an entry's [category], or 'end'")
            category = self._category()
            self._expect(";", "to end the entry")
            self._grammar.entries += [Entry(tier, form, category, self._since(form.span.start)) for form in forms]

    def _category(self) -> Category:
        self._expect("[")
        name = self._need(WORD, "a category")
        features: list[tuple[Span, tuple[Span, ...]]] = []
        while True:
            self._take("[,:]")
            if self._skip("]"):
                return Category(name, tuple(features))
            feature = self._need(WORD, "a feature or ']'")
            self._expect("=", "after the feature")
            values = self._separated("|", lambda: self._need(WORD, "a value or a variable"))
            features.append((feature, tuple(values)))

    def _rule(self) -> None:
        start, name = self._start, self._need(WORD, "the name of the rule")
        self._expect(":")
        lexical = self._three(self._tuples)
        is_obligatory = self._need("<=>|=>|⇔|⇒", "=> or <=>").text in ("<=>", "⇔")
        left, centre, right = map(Part, lexical, self._three(self._pattern))
        variables = self._variables() if self._skip("where") else []
        self._expect(";", "to end the rule")
        self._grammar.rules.append(Rule(name, left, centre, right, is_obligatory, tuple(variables), self._since(start)))

    def _three(self, read: Callable[[], Read]) -> tuple[Read, ...]:
        parts = [read()]
        for place in ("after the left context", "before the right context"):
            self._expect("-", place)
            parts.append(read())
        return tuple(parts)

    def _tuples(self) -> Tuples:
        """What stands outside angle brackets is a tuple with only its first place."""
        bare = self._pattern()
        if not self._peek(_TUPLE):
            return ((bare,),)
        tuples = self._beside_tuple(bare)
        while self._peek(_TUPLE):
            tuples.append(self._tuple(self._pattern))
            tuples += self._beside_tuple(self._pattern())
        return tuple(tuples)

    def _beside_tuple(self, bare: Pattern) -> list[tuple[Pattern, ...]]:
        if len(bare.operands) > 1:
            raise bare.span.error("a tuple cannot be one side of a |; put the choice in ( ), or write a rule for each")
        return [(bare,)] if bare.span.text else []

    def _tuple(self, read: Callable[[], Read]) -> tuple[Read, ...]:
        closer = ">" if self._need(_TUPLE, "'<'").text == "<" else "⟩"
        parts = self._separated(",", read)
        self._expect(closer, "or ','")
        return tuple(parts)

    def _variables(self) -> list[Variable]:
        variables = self._separated(",", self._variable)
        given = set()
        for variable in variables:
            if variable.name.text in given:
                raise variable.name.error(f"the variable {variable.name.text} is given twice")
            given.add(variable.name.text)
        return variables

    def _variable(self) -> Variable:
        name = self._need(WORD, "a variable")
        link = self._need(r"in\b|∈|is\s+an?\b|not\s+in\b|∉", "'in', 'is a' or 'not in'")
        members = self._set() if self._peek(_SET) else self._pattern()
        return Variable(name, members, is_excluded=link.text.startswith(("not", "∉")))

    def _set(self) -> Pattern:
        def member() -> Pattern:
            if symbol := self._take(_QUOTED):
                return Pattern("symbol", (), symbol)
            return Pattern("word", (), self._need(rf"(?:(?!\}}){_LETTER})+", "a class or a symbol"))

        start = self._start
        self._expect("{")
        members = self._separated(",", member)
        self._expect("}", "or ','")
        return Pattern("|", tuple(members), self._since(start))

    def _pattern(self) -> Pattern:
        start = self._start
        with self._nested():
            return Pattern("|", tuple(self._separated("|", self._sequence)), self._since(start))

    def _sequence(self) -> Pattern:
        start, parts = self._start, []
        while part := self._atom():
            if self._skip("?"):
                nothing = Pattern(" ", (), part.span)
                part = Pattern("|", (part, nothing), part.span)
            parts.append(part)
        return Pattern(" ", tuple(parts), self._since(start))

    def _atom(self) -> Pattern | None:
        if self._skip("("):
            pattern = self._pattern()
            self._expect(")")
            return pattern
        for operator, spelling in _LEAVES.items():
            if span := self._take(spelling):
                return Pattern(operator, (), span)
        return None

    def _productions(self) -> None:
        while not self._skip("end"):
            if not self._peek(r"\["):
                raise self._unexpected("a production, or 'end'")
            start = self._start
            mother, items = self._category(), []
            self._need("->|→", "'->'")
            while not self._skip(";"):
                items.append(self._item())
            self._grammar.productions.append(Production(mother, tuple(items), self._since(start)))

    def _item(self) -> Item:
        start, is_tuple = self._start, bool(self._peek(_TUPLE))
        if not is_tuple and not self._peek(r"\["):
            raise self._unexpected("a [category], a <tuple> or ';'")
        categories = self._tuple(self._category_or_none) if is_tuple else (self._category(),)
        repeat = self._take("[?*+]")
        return Item(categories, is_tuple, repeat.text if repeat else "", self._since(start))

    def _category_or_none(self) -> Category | None:
        return None if self._take(_EPSILON) or self._peek("[,>⟩]") else self._category()
