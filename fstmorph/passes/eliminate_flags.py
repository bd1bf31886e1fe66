"""Builds the constraints of flag diacritics into a network, and removes the flags.

Beesley and Karttunen 2003, "Finite State Morphology", chapter 7. The settings of a feature are the states of a small
automaton, which lets a flag pass just where lookup would, and every other symbol always. Composing with it drops the
forbidden paths, and the flags are then erased. Features go one at a time, since the automaton for all would be their
product; only those that an E flag compares go together.
"""

from collections.abc import Collection, Iterator

from fstmorph.algebra import automata
from fstmorph.algebra.composition import compose
from fstmorph.algebra.network import Network, explore
from fstmorph.algebra.symbols import flags_among, name_of
from fstmorph.graph.flags import Flag, Settings, parse_flag
from fstmorph.graph.labels import EPSILON, IDENTITY, Side


def flags_of(network: Network) -> dict[int, Flag]:
    parsed = {label: parse_flag(name_of(label)) for label in flags_among(network.alphabet)}
    return {label: flag for label, flag in parsed.items() if flag}


def eliminate_flags(network: Network, features: Collection[str] | None = None) -> Network:
    """All of them, or those of some features together with any that an E flag ties to these."""
    flags = flags_of(network)
    for group in _feature_groups(flags.values()):
        if features is None or not group.isdisjoint(features):
            network = _eliminate(network, {label: flag for label, flag in flags.items() if flag.feature in group})
    return network


def _feature_groups(flags: Collection[Flag]) -> list[set[str]]:
    groups = {flag.feature: {flag.feature} for flag in flags}
    for flag in flags:
        if flag.operator == "E" and flag.value in groups:
            joined = groups[flag.feature] | groups[flag.value]
            groups.update(dict.fromkeys(joined, joined))
    return [group for feature, group in sorted(groups.items()) if feature == min(group)]


def _eliminate(network: Network, flags: dict[int, Flag]) -> Network:
    def arcs_from(settings: Settings) -> Iterator[tuple[int, int, float, Settings]]:
        yield IDENTITY, IDENTITY, 0.0, settings
        for label, flag in flags.items():
            if (after := flag.apply(settings)) is not None:
                yield label, label, 0.0, after

    obeyed = Network(explore(Settings(), arcs_from, lambda _: 0.0), frozenset(flags))
    pairs = {pair for pair in network.graph.pairs() if not flags.keys().isdisjoint(pair)}
    checked = compose(network, obeyed)
    if any(pair[Side.UPPER] != pair[Side.LOWER] for pair in pairs):
        checked = compose(obeyed, checked)
    erased = {
        (upper, lower): [(EPSILON if upper in flags else upper, EPSILON if lower in flags else lower)]
        for upper, lower in pairs
    }
    return Network(automata.optimize(checked.graph.relabel(erased)), network.alphabet - flags.keys())
