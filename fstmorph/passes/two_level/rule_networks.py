"""A grammar's rules as one network each, as hfst-compose-intersect and hfst-pair-test take them.

Those put each word between two marks of its edge, which a rule must delete. The marks are optional here, so that
a rule also applies to a bare word.
"""

from collections.abc import Iterator, Sequence

from fstmorph.algebra import automata
from fstmorph.algebra.network import Network
from fstmorph.algebra.symbols import BOUNDARY, FIRST_SYMBOL, flags_among
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON, IDENTITY, Pair
from fstmorph.passes.two_level.constraints import Constraint
from fstmorph.passes.two_level.expressions import EDGE_LETTER, Language, aligned
from fstmorph.passes.two_level.pairs import EDGE_PAIR, indices
from fstmorph.passes.two_level.rule_set import RuleSet
from fstmorph.source import Span

EDGE: Pair = (BOUNDARY, EPSILON)


def rule_networks(rules: RuleSet) -> Iterator[tuple[str, Network]]:
    """Each with its name, in the order of the file. What the => rules of one pair allow together goes to the first."""
    parts: dict[Span, list[Constraint]] = {}
    names: dict[Span, str] = {}
    for constraint in rules.constraints:
        for rule in constraint.rules:
            names[rule.span] = rule.name
        parts.setdefault(constraint.rules[0].span, []).append(constraint)
    for span in sorted(names, key=lambda span: span.start):
        yield names[span], _network(parts.get(span, []), rules)
    if not names:
        yield "", _network([], rules)


def _network(constraints: Sequence[Constraint], rules: RuleSet) -> Network:
    pairs = rules.pairs
    whole = Language((EDGE_PAIR, pairs.all & ~EDGE_PAIR), automata.any_string_of([EDGE_LETTER + 1]))
    for constraint in constraints:
        classes, graphs = aligned([whole, constraint.allowed])
        whole = Language(classes, automata.intersect(*graphs))
    images = {
        (letter, letter): [pairs.labels[index] for index in indices(mask)]
        for letter, mask in enumerate(whole.classes, FIRST_SYMBOL)
    }
    images[EDGE_LETTER, EDGE_LETTER] = [EDGE]
    return Network(_with_optional_edges(whole.graph).relabel(images), pairs.alphabet)


def _with_optional_edges(graph: Graph) -> Graph:
    builder = Builder()
    start = builder.add_graph(graph)
    end = builder.add_state()
    builder.set_final(end)
    builder.add_arc(0, EPSILON, EPSILON, start)
    builder.add_arc(0, EDGE_LETTER, EDGE_LETTER, start)
    for state in graph.final_weights():
        builder.add_arc(start + state, EDGE_LETTER, EDGE_LETTER, end)
    return automata.optimize(builder.finish())


def place_of_refusal(rule: Network, pairs: Sequence[Pair]) -> int | None:
    """How many of the pairs a rule gets through, or None if it accepts them. It does not see a flag that it lacks."""
    state = 0
    for at, (upper, lower) in enumerate(pairs):
        is_unknown = upper == lower and upper not in rule.alphabet
        if is_unknown and (upper == EPSILON or flags_among([upper])):
            continue
        wanted = (IDENTITY, IDENTITY) if is_unknown else (upper, lower)
        targets = [target for above, below, _, target in rule.graph.arcs_from(state) if (above, below) == wanted]
        if not targets:
            return at
        state = targets[0]
    return len(pairs) if rule.graph.final(state) is None else None
