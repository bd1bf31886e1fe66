"""From rules to automata over pair strings, through generalized restriction.

A rule's contexts are a language of words with one hole. `=>` says that wherever the centre fills a hole, the word
around it is among the contexts. `/<=` says that the centre fills no hole of a context, and `<=` says the same of the
centre's rivals: the other pairs with its lexical symbol. Each is one call of passes/restriction.py, and a pair string
obeys the grammar if it is in the `allowed` of every constraint.
"""

from collections.abc import Iterator, Sequence
from functools import reduce
from itertools import cycle
from operator import and_
from typing import NamedTuple

from fstmorph.algebra import automata, engine
from fstmorph.algebra.symbols import FIRST_SYMBOL
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, Side
from fstmorph.passes.restriction import generalized_restriction
from fstmorph.passes.two_level.evaluator import Evaluator
from fstmorph.passes.two_level.expressions import (
    EDGE_LETTER,
    EMPTY,
    Expression,
    Language,
    Rule,
    aligned,
    letters,
    operation,
    words,
)
from fstmorph.passes.two_level.pairs import indices


class Constraint(NamedTuple):
    """`filling` may stand only at one of the `places` (for =>), or at none. `allowed` has the words that obey."""

    rules: Sequence[Rule]
    filling: Language
    places: Sequence[Language]
    allowed: Language

    @property
    def restricts(self) -> bool:
        return self.rules[0].arrow == "=>"

    def placed_rules(self) -> Iterator[tuple[Rule, Language]]:
        """Joined => rules each have their own places. The others all have the same."""
        return zip(self.rules, cycle(self.places))

    @property
    def ignored(self) -> int:
        return reduce(and_, (rule.ignored for rule in self.rules))


class _Group(NamedTuple):
    """Rules that become one constraint, and the strings that it is about."""

    rules: list[Rule]
    centres: list[Expression]


def constraints_of(rules: Sequence[Rule], evaluator: Evaluator) -> Iterator[Constraint]:
    """In the order of the file, so that the halves of a rule stay together."""
    groups = [*_restrictions(rules), *_prohibitions(rules, evaluator)]
    for group in sorted(groups, key=lambda group: group.rules[0].span.start):
        yield _compile(group.rules, operation("|", *group.centres), evaluator)


def _restrictions(rules: Sequence[Rule]) -> Iterator[_Group]:
    """All the => rules of a pair are one, with their contexts joined. Pairs with the same contexts share it."""
    by_centre: dict[Expression, dict[Expression, Rule]] = {}
    for rule in rules:
        if rule.arrow == "=>":
            is_simple = rule.centre.operator == "letters"
            for centre in [letters(1 << index) for index in indices(rule.centre.mask)] if is_simple else [rule.centre]:
                by_centre.setdefault(centre, {}).setdefault(rule.places, rule)
    shared: dict[tuple[object, ...], _Group] = {}
    for centre, group in by_centre.items():
        key = (*group, *(rule.span for rule in group.values()))
        shared.setdefault(key, _Group(list(group.values()), [])).centres.append(centre)
    yield from shared.values()


def _prohibitions(rules: Sequence[Rule], evaluator: Evaluator) -> Iterator[_Group]:
    """/<= forbids its centre in context, and <= the centre's rivals. The rival of an insertion may be nothing."""
    shared: dict[tuple[object, ...], _Group] = {}
    for rule in rules:
        if rule.arrow == "=>":
            continue
        if rule.arrow == "/<=":
            forbidden = rule.centre
        elif rule.centre.operator != "letters":
            yield _Group([rule], [Expression("rivals", (rule.centre,))])
            continue
        else:
            forbidden = letters(evaluator.pairs.rivals(rule.centre.mask))
            if rule.centre.mask & evaluator.pairs.insertions:
                forbidden = operation("|", forbidden, EMPTY)
        if forbidden != letters(0):
            group = shared.setdefault((rule.span, rule.places), _Group([], []))
            group.rules.append(rule)
            group.centres.append(forbidden)
    yield from shared.values()


def _rival_strings(centre: Language, evaluator: Evaluator) -> Language:
    """The other pair strings with the lexical side of one in `centre`."""
    pairs = evaluator.pairs
    strings = automata.optimize(centre.spelled_out(pairs))
    any_pairs = automata.of_pairs(pairs.labels, repeated=True)
    same_lexical_side = automata.optimize(engine.compose(automata.project(strings, Side.UPPER), any_pairs))
    rivals = automata.subtract(same_lexical_side, strings)
    # An insertion beside the centre is no part of it.
    inserted = automata.of_pairs(pair for pair in pairs.labels if pair[Side.UPPER] == EPSILON)
    for padded in ((inserted, any_pairs), (any_pairs, inserted)):
        edged = automata.concatenate(*padded)
        if automata.is_empty(automata.intersect(strings, edged)):
            rivals = automata.subtract(rivals, edged)
    images = {pair: [(FIRST_SYMBOL + index, FIRST_SYMBOL + index)] for pair, index in pairs.index_of.items()}
    return Language(tuple(1 << index for index in range(len(pairs.labels))), rivals.relabel(images))


def _compile(rules: list[Rule], centre: Expression, evaluator: Evaluator) -> Constraint:
    first = rules[0]
    restricts = first.arrow == "=>"
    if centre.operator == "rivals":
        [strings] = centre.operands
        filling = _rival_strings(evaluator.evaluate(strings, first, is_context=False).language, evaluator)
    else:
        filling = evaluator.evaluate(centre, first, is_context=False).language
    distinct = rules if restricts else [first]
    places, keys = zip(*(evaluator.evaluate(rule.places, rule) for rule in distinct), strict=True)
    classes, (filler, *contexts) = aligned([filling, *places])

    def build() -> Graph:
        universe = words(len(classes), with_hole=False)
        if restricts:
            anywhere = words(len(classes), with_hole=True)
            allowed = generalized_restriction(universe, anywhere, contexts, filling=filler)
        else:
            [context] = contexts
            allowed = generalized_restriction(universe, context, [], filling=filler)
        return automata.erase(allowed, [EDGE_LETTER])

    parents = [
        [next(at for at, whole in enumerate(each.classes) if whole & part) for part in classes] for each in places
    ]
    key = f"{restricts} {keys} {parents} {filler.to_bytes().hex()}"
    constraint = Constraint(rules, filling, places, Language(classes, evaluator.cached(first, key, build)))
    return constraint._replace(allowed=constraint.allowed.blind_to(constraint.ignored))
