"""From the patterns of a partition rule to the automata that the pass takes, once for each value of its variables.

The centre is a language for each tape. A context becomes the language of all that may stand on that side, up to the
edge of the word: a string meets a left context if it ends with a match of the pattern, and a right context if it begins
with one. The edge is a symbol while the match is sought, so that # can find it, and is then erased.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product
from math import prod

from fstmorph.algebra import automata
from fstmorph.algebra.symbols import BOUNDARY
from fstmorph.algebra.thompson import automaton
from fstmorph.frontends.tiers import syntax
from fstmorph.frontends.tiers.patterns import SURFACE, Symbols, Values, domains_of, names_among, patterns_of
from fstmorph.frontends.tiers.syntax import Pattern
from fstmorph.graph._graph import Graph
from fstmorph.limits import check_size
from fstmorph.passes.multi_tape import on_tape
from fstmorph.passes.partition_rules import Rule

#: What one instance of a rule is reckoned to cost, against the limit on sizes.
_SIZE_OF_INSTANCE = 200
_EDGE = automata.one_of([BOUNDARY])


class RuleReader:
    """`alphabets` are the tiers' own symbols."""

    def __init__(self, grammar: syntax.Grammar, alphabets: Mapping[str, set[str]]) -> None:
        self.symbols = Symbols(grammar, alphabets)
        self.tapes = [*alphabets, SURFACE]

    def instances(self, rule: syntax.Rule) -> Iterator[Rule]:
        """A variable that stands only in Surf leaves a choice of surfaces; any other makes a rule for each value."""
        patterns = patterns_of(rule, self.symbols.tiers, self.symbols.names_in(rule))
        domains = domains_of(rule, patterns, self.symbols)
        check_size(prod(map(len, domains.values())) * _SIZE_OF_INSTANCE)
        lex = {tier: patterns.centre[tier] for tier in self.symbols.tiers}
        surf = patterns.centre[SURFACE]
        outside_surf = names_among([*patterns.left.values(), *lex.values(), *patterns.right.values()])
        bound = {name: domain for name, domain in domains.items() if name in outside_surf}
        free = {name: domain for name, domain in domains.items() if name not in outside_surf}
        for values in _valuations(bound):
            lexical = [self._graph(pattern, tier, values) for tier, pattern in lex.items()]
            surfaces = [self._graph(surf, SURFACE, values | choice) for choice in _valuations(free)]
            yield Rule(
                left=[self._ending_with(pattern, tape, values) for tape, pattern in patterns.left.items()],
                centre=[*lexical, automata.union(*surfaces)],
                right=[self._beginning_with(pattern, tape, values) for tape, pattern in patterns.right.items()],
                is_obligatory=rule.is_obligatory,
            )

    def _ending_with(self, pattern: Pattern, tape: str, values: Values) -> Graph | None:
        if _is_anything(pattern):
            return None
        matching = automata.concatenate(self._anything_or_edge(tape), self._graph(pattern, tape, values))
        from_the_start = automata.concatenate(_EDGE, self._anything(tape))
        return automata.erase(automata.intersect(matching, from_the_start), [BOUNDARY])

    def _beginning_with(self, pattern: Pattern, tape: str, values: Values) -> Graph | None:
        if _is_anything(pattern):
            return None
        matching = automata.concatenate(self._graph(pattern, tape, values), self._anything_or_edge(tape))
        up_to_the_end = automata.concatenate(self._anything(tape), _EDGE)
        return automata.erase(automata.intersect(matching, up_to_the_end), [BOUNDARY])

    def _anything(self, tape: str) -> Graph:
        return automata.any_string_of(on_tape(tape, self.symbols.alphabet))

    def _anything_or_edge(self, tape: str) -> Graph:
        return automata.any_string_of([BOUNDARY, *on_tape(tape, self.symbols.alphabet)])

    def _graph(self, pattern: Pattern, tape: str, values: Values) -> Graph:
        def leaf(node: Pattern) -> Iterable[int] | Graph:
            match node.operator:
                case "edge":
                    return [BOUNDARY]
                case "any":
                    return self._anything(tape)
                case "name":
                    name = node.span.text
                    return on_tape(tape, values[name] if name in values else self.symbols.classes[name])
            return automata.concatenate(*(automata.one_of([letter]) for letter in on_tape(tape, node.spelling)))

        return automaton(pattern, leaf)


def _is_anything(context: Pattern) -> bool:
    return all(leaf.operator == "any" for leaf in context.leaves())


def _valuations(domains: Values) -> Iterator[dict[str, Sequence[str]]]:
    for symbols in product(*domains.values()):
        yield {name: [symbol] for name, symbol in zip(domains, symbols, strict=True)}
