"""The ways in which HFST's operations treat flag diacritics as other than plain symbols.

Hidden: where two networks meet, the `?` of one does not come to match the flags of the other.
Harmonized: each network lets the other's flags stand anywhere. If both have flags, their features are first
renamed apart, so that neither can disturb the other's.
"""

from collections.abc import Sequence
from functools import reduce
from typing import NamedTuple

from fstmorph.algebra import automata, engine
from fstmorph.algebra.composition import Cascade, compose_lazily
from fstmorph.algebra.network import Network, harmonized
from fstmorph.algebra.relabelling import with_symbols_replaced
from fstmorph.algebra.symbols import flags_among, label_of, name_of


class FlagHabits(NamedTuple):
    """The defaults are our own way, and Xerox's."""

    hidden: bool = False
    hidden_in_composition: bool = False
    harmonized: bool = False

    def prepared(self, networks: Sequence[Network]) -> Sequence[Network]:
        """For a union, concatenation, intersection or difference."""
        return with_flags_hidden(networks) if self.hidden else networks

    def compose(self, *networks: Network, flags_are_epsilon: bool = False) -> Network:
        if self.harmonized:
            return reduce(_compose_harmonized, networks)
        if self.hidden_in_composition and not flags_are_epsilon:
            return compose_lazily(*with_flags_hidden(networks))
        return compose_lazily(*networks, flags_are_epsilon=flags_are_epsilon)


def _flags_of(networks: Sequence[Network]) -> frozenset[int]:
    return frozenset().union(*(flags_among(network.alphabet) for network in networks))


def with_flags_hidden(networks: Sequence[Network]) -> list[Network]:
    flags = _flags_of(networks)
    return [_knowing(network, flags) for network in networks]


def _knowing(network: Network, flags: frozenset[int]) -> Network:
    """A symbol of the alphabet that is on no arc is one that `?` does not match."""
    if flags <= network.alphabet:
        return network
    network = network.evaluated()
    if isinstance(network, Cascade) and network.is_in_parts:
        return Cascade([_knowing(part, flags - network.alphabet) for part in network.parts])
    return Network(network.graph, network.alphabet | flags)


def _compose_harmonized(upper: Network, lower: Network) -> Network:
    if flags_among(upper.alphabet) and flags_among(lower.alphabet):
        upper, lower = _renamed(upper, "_1"), _renamed(lower, "_2")
    (above, below), alphabet = harmonized(with_flags_hidden([upper, lower]))
    return Network(automata.optimize(engine.compose(above, below, flags_among(alphabet))), alphabet)


def _renamed(network: Network, suffix: str) -> Network:
    def renamed(flag: int) -> int:
        operator, feature, *value = name_of(flag)[1:-1].split(".", 2)
        return label_of(f"@{'.'.join((operator, feature + suffix, *value))}@")

    return with_symbols_replaced(network, {flag: renamed(flag) for flag in flags_among(network.alphabet)})
