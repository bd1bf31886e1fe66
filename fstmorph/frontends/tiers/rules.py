"""From a partition rule as it is written to the rules that the pass takes, one for each value of its variables.

    LLC - Lex - RLC  =>  LSC - Surf - RSC                                          (Kiraz 1998, section 4.2)

Each of the three parts is first made one pattern for every tape. Tuples in a row are joined place by place. A place
that a tuple leaves out is ε in the centre and * in a context, so `<v, ε, X>*` is `<v *, *, X *>`.

A string meets a left context if it ends with a match of the pattern, and a right context if it begins with one.
The edge of the word is a symbol while the match is sought, so that # can find it.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import product
from math import prod
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.algebra.symbols import BOUNDARY
from fstmorph.algebra.thompson import automaton
from fstmorph.frontends.suggestions import did_you_mean
from fstmorph.frontends.tiers import syntax
from fstmorph.frontends.tiers.names import Names, classes_of
from fstmorph.frontends.tiers.syntax import Pattern
from fstmorph.graph._graph import Graph
from fstmorph.limits import check_size
from fstmorph.passes.multi_tape import on_tape
from fstmorph.passes.partition_rules import Rule
from fstmorph.source import Span

SURFACE = "surface"
#: Takes a message, its place and its kind.
Warn = Callable[[str, Span, str], None]
#: A pattern for each tape, the surface last.
_Patterns = Mapping[str, Pattern]
#: The symbols that each variable may be.
_Values = Mapping[str, Sequence[str]]
#: What one instance of a rule is reckoned to cost, against the limit on sizes.
_SIZE_OF_INSTANCE = 200
_EDGE = automata.one_of([BOUNDARY])


class _Parts(NamedTuple):
    left: _Patterns
    centre: _Patterns
    right: _Patterns

    def leaves_on(self, tape: str) -> list[Pattern]:
        return [leaf for patterns in self for leaf in patterns[tape].leaves()]


class RuleReader:
    """`alphabets` are the tiers' own symbols. Any tape may have any symbol that the grammar mentions."""

    def __init__(self, grammar: syntax.Grammar, alphabets: Mapping[str, set[str]]) -> None:
        self._tiers = list(alphabets)
        self.tapes = [*alphabets, SURFACE]
        self._classes = classes_of(grammar)
        in_classes = {symbol for symbols in self._classes.values() for symbol in symbols}
        in_entries = {symbol for symbols in alphabets.values() for symbol in symbols}
        self._known = in_classes | in_entries
        # The capitals of entries are slots such as C and V, which are not expected on the surface.
        self._letters = {**alphabets, SURFACE: in_classes | {symbol for symbol in in_entries if not symbol.isupper()}}
        self._alphabet = set(self._known)
        for rule in grammar.rules:
            surface = self._names(rule).resolved(rule.centre.surface, SURFACE)
            self._alphabet.update(symbol for leaf in surface.leaves() for symbol in leaf.spelling)

    def instances(self, rule: syntax.Rule) -> Iterator[Rule]:
        """A variable that stands only in Surf leaves a choice of surfaces; any other makes a rule for each value."""
        parts = self._parts(rule, self._names(rule))
        domains = self._domains(rule, parts)
        check_size(prod(map(len, domains.values())) * _SIZE_OF_INSTANCE)
        lex = {tier: parts.centre[tier] for tier in self._tiers}
        conditions = _names_in([*parts.left.values(), *lex.values(), *parts.right.values()])
        bound = {name: domain for name, domain in domains.items() if name in conditions}
        free = {name: domain for name, domain in domains.items() if name not in conditions}
        for values in _valuations(bound):
            lexical = [self._graph(pattern, tier, values) for tier, pattern in lex.items()]
            surfaces = [self._graph(parts.centre[SURFACE], SURFACE, values | choice) for choice in _valuations(free)]
            yield Rule(
                left=[self._ending_with(pattern, tape, values) for tape, pattern in parts.left.items()],
                centre=[*lexical, automata.union(*surfaces)],
                right=[self._beginning_with(pattern, tape, values) for tape, pattern in parts.right.items()],
                is_obligatory=rule.is_obligatory,
            )

    def _names(self, rule: syntax.Rule) -> Names:
        return Names([variable.name.text for variable in rule.variables], self._classes, self._letters)

    def _parts(self, rule: syntax.Rule, names: Names) -> _Parts:
        nothing = Pattern(" ", (), rule.name)
        anything = Pattern("any", (), rule.name)

        def by_tape(part: syntax.Part, left_out: Pattern) -> _Patterns:
            tuples = [dict(zip(self._tiers, places, strict=False)) for places in part.lexical]
            patterns = {
                tier: Pattern(" ", tuple(places.get(tier, left_out) for places in tuples), rule.name)
                for tier in self._tiers
            }
            patterns[SURFACE] = part.surface
            return {tape: names.resolved(pattern, tape) for tape, pattern in patterns.items()}

        return _Parts(by_tape(rule.left, anything), by_tape(rule.centre, nothing), by_tape(rule.right, anything))

    def _domains(self, rule: syntax.Rule, parts: _Parts) -> _Values:
        domains = {}
        for name, members, is_excluded in rule.variables:
            symbols = [symbol for leaf in members.leaves() for symbol in self._members(leaf)]
            if is_excluded:
                symbols = sorted(self._symbols_at(name.text, parts).difference(symbols))
            domains[name.text] = symbols
        return domains

    def _members(self, leaf: Pattern) -> Sequence[str]:
        if leaf.span.text in self._classes:
            return self._classes[leaf.span.text]
        if len(leaf.spelling) != 1:
            raise leaf.span.error(f"expected a class or a symbol{did_you_mean(leaf.span.text, self._classes)}")
        return leaf.spelling

    def _symbols_at(self, variable: str, parts: _Parts) -> set[str]:
        """Those that every sublexicon has on whose tier the variable stands. On the surface alone it may be any."""
        tiers = [tier for tier in self._tiers if variable in _names_in(parts.leaves_on(tier))]
        return self._alphabet.intersection(*(self._letters[tier] for tier in tiers))

    def _ending_with(self, pattern: Pattern, tape: str, values: _Values) -> Graph | None:
        if _is_anything(pattern):
            return None
        matching = automata.concatenate(self._anything_or_edge(tape), self._graph(pattern, tape, values))
        from_the_start = automata.concatenate(_EDGE, self._anything(tape))
        return automata.erase(automata.intersect(matching, from_the_start), [BOUNDARY])

    def _beginning_with(self, pattern: Pattern, tape: str, values: _Values) -> Graph | None:
        if _is_anything(pattern):
            return None
        matching = automata.concatenate(self._graph(pattern, tape, values), self._anything_or_edge(tape))
        up_to_the_end = automata.concatenate(self._anything(tape), _EDGE)
        return automata.erase(automata.intersect(matching, up_to_the_end), [BOUNDARY])

    def _anything(self, tape: str) -> Graph:
        return automata.any_string_of(on_tape(tape, self._alphabet))

    def _anything_or_edge(self, tape: str) -> Graph:
        return automata.any_string_of([BOUNDARY, *on_tape(tape, self._alphabet)])

    def _graph(self, pattern: Pattern, tape: str, values: _Values) -> Graph:
        def leaf(node: Pattern) -> Iterable[int] | Graph:
            match node.operator:
                case "edge":
                    return [BOUNDARY]
                case "any":
                    return self._anything(tape)
                case "name":
                    name = node.span.text
                    return on_tape(tape, values[name] if name in values else self._classes[name])
            return automata.concatenate(*(automata.one_of([letter]) for letter in on_tape(tape, node.spelling)))

        return automaton(pattern, leaf)

    def check(self, rule: syntax.Rule, warn: Warn) -> None:
        """Raises the first fault of a rule, and warns of what compiles but looks like a slip."""
        for places in (*rule.left.lexical, *rule.centre.lexical, *rule.right.lexical):
            if len(places) > len(self._tiers):
                raise places[-1].span.error(
                    f"this tuple has {len(places)} places, and there are {len(self._tiers)} tiers"
                )
        names = self._names(rule)
        parts = self._parts(rule, names)
        domains = self._domains(rule, parts)
        for variable in rule.variables:
            if not domains[variable.name.text]:
                raise variable.name.error(f"this leaves no symbol for {variable.name.text} to be")
        _check_centre(rule, parts.centre)
        self._check_letters(parts, [*domains, *self._classes], warn)
        for name, word in names.doubtful:
            advice = f"put spaces around {name} to mean the name, or quotes around each letter to mean the letter"
            warn(f"the {name} in {word.text} is read as letters; {advice}", word, "name-or-letters")

    def _check_letters(self, parts: _Parts, names: Sequence[str], warn: Warn) -> None:
        def stray(leaf: Pattern, symbols: Iterable[str]) -> str:
            hint = did_you_mean(leaf.span.text, names)
            return f"'{min(symbols)}' is in no entry and no class, and {leaf.span.text} is no variable{hint}"

        for tier in self._tiers:
            for leaf in parts.leaves_on(tier):
                if unknown := set(leaf.spelling) - self._known:
                    raise leaf.span.error(stray(leaf, unknown))
        for leaf in (*parts.left[SURFACE].leaves(), *parts.right[SURFACE].leaves()):
            if unknown := set(leaf.spelling) - self._alphabet:
                warn(stray(leaf, unknown), leaf.span, "stray-letter")
        # A rule may bring a new letter to the surface, but an unquoted capital is more likely a variable.
        for leaf in parts.centre[SURFACE].leaves():
            capitals = set(filter(str.isupper, leaf.spelling)) - self._known
            if capitals and leaf.operator == "word":
                warn(stray(leaf, capitals), leaf.span, "stray-letter")


def _check_centre(rule: syntax.Rule, centre: _Patterns) -> None:
    leaves = [leaf for pattern in centre.values() for leaf in pattern.leaves()]
    if not leaves:
        raise rule.name.error("this rule pairs nothing with nothing")
    for leaf in leaves:
        if leaf.operator in ("any", "edge"):
            raise leaf.span.error(f"{leaf.span.text} belongs in a context; write ε for nothing")


def _names_in(patterns: Iterable[Pattern]) -> set[str]:
    return {leaf.span.text for pattern in patterns for leaf in pattern.leaves() if leaf.operator == "name"}


def _is_anything(context: Pattern) -> bool:
    return all(leaf.operator == "any" for leaf in context.leaves())


def _valuations(domains: _Values) -> Iterator[dict[str, Sequence[str]]]:
    for symbols in product(*domains.values()):
        yield {name: [symbol] for name, symbol in zip(domains, symbols, strict=True)}
