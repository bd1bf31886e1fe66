"""Several networks as one, which gives for a word what each of them would give alone.

Two things depend on a network's own alphabet. Its `?` matches the symbols that only the others know, so it is
widened to them. And a word is cut into its longest symbols, so a symbol that another network would read letter
by letter is spelt out.
"""

from collections.abc import Collection, Sequence

from fstmorph.formats.stored import StoredNetwork, SymbolTable
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph
from fstmorph.graph.flags import parse_flag
from fstmorph.graph.labels import EPSILON, IDENTITY, RESERVED_NAMES, UNKNOWN, Pair, Side
from fstmorph.limits import check_size


def union(networks: Sequence[StoredNetwork]) -> StoredNetwork:
    if len(networks) == 1:
        return networks[0]
    hiding = _hiding_symbols(networks)
    networks = [_spelt_out(network, hiding) for network in networks]
    table = SymbolTable(name for network in networks for name in network.symbols)
    builder = Builder()
    for network in networks:
        start = builder.add_graph(_over(table, network))
        builder.add_arc(0, EPSILON, EPSILON, start)
    return StoredNetwork(builder.finish(), table.names)


def _letters_and_tags(symbols: Sequence[str]) -> set[str]:
    return {name for name in symbols[len(RESERVED_NAMES) :] if not parse_flag(name)}


def _hiding_symbols(networks: Sequence[StoredNetwork]) -> set[str]:
    """The long symbols that some network lacks, yet could read as letters."""
    long = {name for network in networks for name in _letters_and_tags(network.symbols) if len(name) > 1}
    hiding = set()
    for network in networks:
        foreign = long.difference(network.symbols)
        for side in Side:
            labels = {pair[side] for pair in network.graph.pairs()}
            reads_anything = UNKNOWN in labels or IDENTITY in labels
            letters = {network.symbols[label] for label in labels}
            hiding |= {name for name in foreign if reads_anything or letters.issuperset(name)}
    return hiding


def _spelt_out(network: StoredNetwork, long: Collection[str]) -> StoredNetwork:
    labels = {label for label, name in enumerate(network.symbols) if name in long}
    if not labels:
        return network
    table = SymbolTable(name for name in network.symbols if name not in long)
    words = [
        "".join(chr(table.label(piece)) for piece in (name if name in long else [name])) for name in network.symbols
    ]
    # `?` went on to match the letters that the spelling brings in.
    letters = [table.label(name) for name in table.names if name not in network.symbols]
    kept: dict[Pair, list[Pair]] = {}
    for upper, lower in network.graph.pairs():
        is_spelt_out = upper in labels or lower in labels
        kept[upper, lower] = [] if is_spelt_out else _widened((ord(words[upper]), ord(words[lower])), letters)
    builder = Builder()
    builder.add_state(network.graph.state_count - 1)
    builder.add_graph_at(0, network.graph.relabel(kept))
    for source, upper, lower, weight, target in {arc for label in labels for arc in network.graph.arcs_with(label)}:
        uppers = [words[upper], *map(chr, letters)] if upper == UNKNOWN else [words[upper]]
        lowers = [words[lower], *map(chr, letters)] if lower == UNKNOWN else [words[lower]]
        for above in uppers:
            for below in lowers:
                builder.add_path(source, above, below, target, weight)
    return StoredNetwork(builder.finish(), table.names)


def _over(table: SymbolTable, network: StoredNetwork) -> Graph:
    """Its graph in the labels of a table that has more symbols."""
    labels = [table.label(name) for name in network.symbols]
    new = sorted(map(table.label, _letters_and_tags(table.names).difference(network.symbols)))
    images = {(upper, lower): _widened((labels[upper], labels[lower]), new) for upper, lower in network.graph.pairs()}
    return network.graph.relabel(images)


def _widened(pair: Pair, new: Sequence[int]) -> list[Pair]:
    upper, lower = pair
    if upper == IDENTITY:
        return [pair, *((label, label) for label in new)]
    if UNKNOWN not in pair:
        return [pair]
    uppers = [upper, *new] if upper == UNKNOWN else [upper]
    lowers = [lower, *new] if lower == UNKNOWN else [lower]
    check_size(0, len(uppers) * len(lowers))
    return [(above, below) for above in uppers for below in lowers if above != below or above == UNKNOWN]
