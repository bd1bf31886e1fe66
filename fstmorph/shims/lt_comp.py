"""What hfst-fst2txt does for lt-comp, whose result depends on a network's states and on the order of its arcs.

lt-comp files each arc as part of a word or of punctuation, by the characters that are read on the way to it. Nothing
here changes a network's paths or weights.
"""

from fstmorph.formats.stored import StoredNetwork
from fstmorph.graph.labels import EPSILON


def with_silent_ends(network: StoredNetwork) -> StoredNetwork:
    """Adds an epsilon arc at the end of each path that reads only tags, such as `<indc>`, at which lt-comp would stop.

    HFST's two-level rules leave such an arc at the end of every path. lt-comp files it by the words that share it.
    """
    ends = _finals_after_tags_alone(network)
    if not ends:
        return network
    from fstmorph.graph._builder import Builder

    builder = Builder()
    builder.add_state(network.graph.state_count - 1)
    builder.add_graph_at(0, network.graph, keep_finals=False)
    last = builder.add_state()
    builder.set_final(last)
    for state, weight in network.graph.final_weights().items():
        if state in ends:
            builder.add_arc(state, EPSILON, EPSILON, last, weight)
        else:
            builder.set_final(state, weight)
    return network._replace(graph=builder.finish())


def _finals_after_tags_alone(network: StoredNetwork) -> set[int]:
    graph = network.graph
    tags = {label for label, name in enumerate(network.symbols) if name.startswith("<") and name.endswith(">")}
    # lt-comp takes no network with the empty word, however it is printed.
    if not tags or graph.final(0) is not None:
        return set()
    reached = {0}
    waiting = [0]
    while waiting:
        for upper, _, _, target in graph.arcs_from(waiting.pop()):
            if (upper == EPSILON or upper in tags) and target not in reached:
                reached.add(target)
                waiting.append(target)
    return {state for state in reached if graph.final(state) is not None}


def with_punctuation_first(lines: bytes, start_arcs: int) -> bytes:
    """Reorders the arcs of the start state, which are the first lines, so that lt-comp loses no word.

    lt-comp goes through these from the last, and files a state as part of a word or of punctuation by how it first
    comes there. It can drop a word that shares states with punctuation which it met earlier. Without weights our states
    are HFST's, and so in HFST's order the result is HFST's. With weights the two may share different states.
    """
    *arcs, rest = lines.split(b"\n", start_arcs)
    arcs.sort(key=_reads_punctuation, reverse=True)
    return b"\n".join([*arcs, rest])


def _reads_punctuation(arc: bytes) -> bool:
    import unicodedata

    _, _, upper, *_ = arc.decode().split("\t")
    return len(upper) == 1 and unicodedata.category(upper).startswith("P")
