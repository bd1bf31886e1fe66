"""Parses a tier grammar. docs/tiers.md describes the notation."""

from collections.abc import Callable
from functools import partial

from fstmorph.frontends.scanner import WORD, Part, Scanner
from fstmorph.frontends.tiers.syntax import Category, Entry, Grammar, Item, Pattern, Production, Rule
from fstmorph.source import Source, Span

_QUOTED = r'"[^"\n]+"'
_LETTERS = r'(?!where\b)[^\s<>\[\]()|*#?,;:=⇒⇔"/-]+'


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
            self._grammar.entries += [Entry(tier, form, category) for form in forms]

    def _category(self) -> Category:
        self._expect("[")
        name, features = self._need(WORD, "a category"), []
        while self._take("[,:]?") and not self._skip("]"):
            feature = self._need(WORD, "a feature or ']'")
            self._expect("=", "after the feature")
            features.append((feature, tuple(self._separated("|", lambda: self._need(WORD, "a value or a variable")))))
        return Category(name, tuple(features))

    def _rule(self) -> None:
        start, name = self._start, self._need(WORD, "the name of the rule")
        self._expect(":")
        lexical = self._three(lambda: self._tuple(self._pattern) if self._peek("<(?!=)") else (self._pattern(),))
        arrow = self._need("<=>|=>|⇔|⇒", "=> or <=>")
        surface = self._three(self._pattern)
        variables = self._separated(",", self._variable) if self._skip("where") else []
        self._expect(";", "to end the rule")
        self._grammar.rules.append(
            Rule(name, lexical, arrow.text in ("<=>", "⇔"), surface, tuple(variables), self._since(start))
        )

    def _three(self, read: Callable[[], Part]) -> tuple[Part, ...]:
        parts = [read()]
        for place in ("after the left context", "before the right context"):
            self._expect("-", place)
            parts.append(read())
        return tuple(parts)

    def _tuple(self, read: Callable[[], Part]) -> tuple[Part, ...]:
        self._expect("<")
        parts = self._separated(",", read)
        self._expect(">", "or ','")
        return tuple(parts)

    def _variable(self) -> tuple[Span, Pattern]:
        name = self._need(WORD, "a variable")
        self._expect("in")
        return name, self._pattern()

    def _pattern(self) -> Pattern:
        start = self._start
        with self._nested():
            return Pattern("|", tuple(self._separated("|", self._sequence)), self._since(start))

    def _sequence(self) -> Pattern:
        start, parts = self._start, []
        while part := self._atom():
            parts.append(Pattern("|", (part, Pattern(" ", (), part.span)), part.span) if self._skip("?") else part)
        return Pattern(" ", tuple(parts), self._since(start))

    def _atom(self) -> Pattern | None:
        if self._skip("("):
            pattern = self._pattern()
            self._expect(")")
            return pattern
        for operator, spelling in (
            (" ", r"ε\b"),
            ("any", r"\*"),
            ("edge", "#"),
            ("symbol", _QUOTED),
            ("word", _LETTERS),
        ):
            if span := self._take(spelling):
                return Pattern(operator, (), span)
        return None

    def _productions(self) -> None:
        while not self._skip("end"):
            if not self._peek(r"\["):
                raise self._unexpected("a production, or 'end'")
            mother, items = self._category(), []
            self._need("->|→", "'->'")
            while not self._skip(";"):
                items.append(self._item())
            self._grammar.productions.append(Production(mother, tuple(items)))

    def _item(self) -> Item:
        start, is_tuple = self._start, bool(self._peek("<"))
        if not self._peek(r"[<\[]"):
            raise self._unexpected("a [category], a <tuple> or ';'")
        categories = self._tuple(self._category_or_none) if is_tuple else (self._category(),)
        repeat = self._take("[?*+]")
        return Item(categories, is_tuple, repeat.text if repeat else "", self._since(start))

    def _category_or_none(self) -> Category | None:
        return None if self._skip("ε") or self._peek("[,>]") else self._category()
