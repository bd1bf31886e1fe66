"""Says which rule refuses which position of a pair string.

This reads a constraint by its definition, on one string: each stretch that the filling accepts is cut out, and the
word with that hole is tried in the contexts. Only constraints whose automaton rejects the string are searched so.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fstmorph.algebra.symbols import FIRST_SYMBOL, MARKER, flags_among
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import Pair, Side
from fstmorph.passes.two_level.constraints import Constraint
from fstmorph.passes.two_level.expressions import EDGE_LETTER, Language, Rule
from fstmorph.passes.two_level.pairs import OTHER_INDEX, indices, spell_pair
from fstmorph.passes.two_level.rule_set import RuleSet


class Refusal(NamedTuple):
    """`position` counts pairs from 0. There are no `rules` if the pair is not feasible at all."""

    position: int
    rules: Sequence[Rule]
    reason: str

    def told(self, with_places: bool = True) -> str:
        rules = {}
        for rule in self.rules:
            place = f" ({rule.span.source.name}:{rule.span.line})" if with_places else ""
            rules[rule.span] = f'"{rule.name}"{place}'
        culprit = " and ".join(rules.values()) or "the alphabet"
        verb = "refuse" if len(rules) > 1 else "refuses"
        return f"{culprit} {verb} position {self.position + 1}: {self.reason}"


def refusals(rule_set: RuleSet, string: Sequence[Pair]) -> list[Refusal]:
    """From left to right. None means that the rules accept it."""
    pairs, found = rule_set.pairs, []
    seen: list[tuple[int, int]] = []
    for position, pair in enumerate(string):
        lexical, surface = pair
        if pair in pairs.index_of:
            seen.append((position, pairs.index_of[pair]))
        elif lexical != surface or lexical in pairs.alphabet:
            found.append(Refusal(position, (), f"{spell_pair(pair)} is not a feasible pair"))
        elif lexical and not flags_among(pair):
            seen.append((position, OTHER_INDEX))
    if not found:
        for constraint in rule_set.constraints:
            visible = [(position, index) for position, index in seen if not constraint.ignored >> index & 1]
            found += _refusals(constraint, rule_set, visible, len(string))
    return sorted(dict.fromkeys(found), key=lambda refusal: refusal.position)


def _refusals(
    constraint: Constraint, rule_set: RuleSet, string: list[tuple[int, int]], length: int
) -> Iterator[Refusal]:
    pairs = rule_set.pairs
    indexed = [index for _, index in string]
    positions = [*(position for position, _ in string), length]
    if _accepts(constraint.allowed.graph, _letters(constraint.allowed, indexed)):
        return
    filling = _letters(constraint.filling, indexed)
    for start in range(len(string) + 1):
        for end in (start + count for count in _accepted_lengths(constraint.filling.graph, filling[start:])):
            in_context = any(_holds(places, indexed, start, end) for places in constraint.places)
            if in_context == constraint.restricts:
                continue
            found = " ".join(spell_pair(pairs.labels[index]) for index in indexed[start:end]) or "nothing"
            if constraint.restricts:
                reason = f"{found} is not allowed in this context"
            elif constraint.rules[0].arrow == "/<=":
                reason = f"{found} is forbidden in this context"
            else:
                lexical = pairs.labels[indexed[start]][Side.UPPER] if end > start else 0
                wanted = (pairs.labels[index] for rule in constraint.rules for index in indices(rule.centre.mask))
                spelled = " or ".join(spell_pair(pair) for pair in wanted if pair[Side.UPPER] == lexical)
                reason = f"this context requires {spelled or 'the centre of the rule'}, not {found}"
            yield Refusal(positions[start], tuple(constraint.rules), reason)


def licences(rule_set: RuleSet, string: Sequence[Pair]) -> Iterator[tuple[int, Rule]]:
    """For each changed pair, the first rule about it whose context holds there."""
    indexed = [rule_set.pairs.index_of.get(pair, OTHER_INDEX) for pair in string]
    for at in (at for at, (lexical, surface) in enumerate(string) if lexical != surface):
        for constraint in rule_set.constraints:
            about = (
                (rule, places)
                for rule, places in constraint.placed_rules()
                if rule.arrow != "/<=" and rule.centre.mask >> indexed[at] & 1
            )
            if rule := next((rule for rule, places in about if _holds(places, indexed, at, at + 1)), None):
                yield at, rule
                break


def _holds(places: Language, string: Sequence[int], start: int, end: int) -> bool:
    word = _letters(places, string)
    return _accepts(places.graph, [EDGE_LETTER, *word[:start], MARKER, *word[end:], EDGE_LETTER])


def _letters(language: Language, string: Sequence[int]) -> list[int]:
    classes = list(enumerate(language.classes, FIRST_SYMBOL))
    return [next(letter for letter, mask in classes if mask >> index & 1) for index in string]


def _accepted_lengths(graph: Graph, word: Sequence[int]) -> Iterator[int]:
    state: int | None = 0
    for length, letter in enumerate([*word, None]):
        if state is None:
            return
        if graph.final(state) is not None:
            yield length
        state = next((target for label, _, _, target in graph.arcs_from(state) if label == letter), None)


def _accepts(graph: Graph, word: Sequence[int]) -> bool:
    return len(word) in _accepted_lengths(graph, word)
