"""Generalized restriction, the primitive under `=>`, replace rules, two-level and multi-tape rules.

Yli-Jyrä and Koskenniemi 2004, "Compiling Contextual Restrictions on Strings into Finite-State
Automata". MARKER singles out a place in a string; a rule says that every marked string that meets
its precondition must meet one of its postconditions.
"""

from collections.abc import Iterable, Sequence

from fstmorph.algebra import automata
from fstmorph.algebra.boolean import require_language
from fstmorph.algebra.network import Network, harmonized
from fstmorph.algebra.substitution import spliced
from fstmorph.algebra.symbols import BOUNDARY, MARKER
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import IDENTITY

_MARKER = automata.one_of([MARKER])


def marked(first: Graph, *others: Graph) -> Graph:
    """The parts in a row, with a marker between each two."""
    return automata.concatenate(first, *(graph for other in others for graph in (_MARKER, other)))


def violations(precondition: Graph, postconditions: Iterable[Graph], filling: Graph | None = None) -> Graph:
    """The strings that can be marked so as to meet the precondition and no postcondition.

    With a `filling`, the marker is a hole that stands for one of its strings.
    """
    faulty = automata.subtract(precondition, *postconditions)
    return automata.erase(faulty, [MARKER]) if filling is None else spliced(faulty, MARKER, filling)


def generalized_restriction(
    universe: Graph, precondition: Graph, postconditions: Iterable[Graph], filling: Graph | None = None
) -> Graph:
    return automata.subtract(universe, violations(precondition, postconditions, filling))


def restrict(centre: Network, contexts: Sequence[tuple[Network, Network]]) -> Network:
    """`A => L _ R, ...`: the strings in which every A stands in one of the contexts."""
    parts = [centre, *(side for context in contexts for side in context)]
    (middle, *sides), alphabet = harmonized([require_language(part, "each part of =>") for part in parts])
    inside = automata.any_string_of([IDENTITY, *alphabet])
    anything = automata.any_string_of([BOUNDARY, IDENTITY, *alphabet])
    edge = automata.one_of([BOUNDARY])
    allowed = generalized_restriction(
        automata.concatenate(edge, inside, edge),
        marked(automata.concatenate(edge, inside), middle, automata.concatenate(inside, edge)),
        (
            marked(automata.concatenate(anything, left), inside, automata.concatenate(right, anything))
            for left, right in zip(sides[::2], sides[1::2], strict=True)
        ),
    )
    return Network(automata.erase(allowed, [BOUNDARY]), alphabet)
