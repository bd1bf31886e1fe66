"""Goes through a graph's paths one by one, and through its states for what HFST's summary tells."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator

from fstmorph.algebra.paths import Path
from fstmorph.algebra.symbols import name_of
from fstmorph.graph._graph import Graph
from fstmorph.graph.flags import Settings, parse_flag
from fstmorph.graph.labels import EPSILON, Pair, Side
from fstmorph.limits import check_size


def depth_first(graph: Graph, cycles: int | None, may_go_on: Callable[[list[Pair]], bool] | None) -> Iterator[Path]:
    """The paths that come back to no state more than `cycles` times, and of which `may_go_on` likes each beginning."""
    pairs: list[Pair] = []
    visits = Counter([0])
    stack = [(0, 0.0, iter(graph.arcs_from(0)))]
    if (final := graph.final(0)) is not None:
        yield Path((), final)
    while stack:
        state, weight, arcs = stack[-1]
        arc = next(arcs, None)
        if arc is None:
            stack.pop()
            visits[state] -= 1
            del pairs[-1:]
            continue
        upper, lower, cost, target = arc
        pairs.append((upper, lower))
        if (cycles is not None and visits[target] > cycles) or (may_go_on and not may_go_on(pairs)):
            pairs.pop()
            continue
        if visits[target]:
            check_size(len(stack) * graph.state_count)  # a cycle that no limit ends
        visits[target] += 1
        stack.append((target, weight + cost, iter(graph.arcs_from(target))))
        if (final := graph.final(target)) is not None:
            yield Path(tuple(pairs), weight + cost + final)


def obeys_flags(path: Path, flags: Collection[int]) -> bool:
    """By those on its upper side."""
    settings: Settings | None = Settings()
    for upper, _ in path.pairs:
        flag = parse_flag(name_of(upper)) if upper in flags else None
        if flag and settings is not None:
            settings = flag.apply(settings)
    return settings is not None


def is_deterministic_on(graph: Graph, side: Side) -> bool:
    """Whether no state has an epsilon on that side, or two arcs with one label there."""
    if any(pair[side] == EPSILON for pair in graph.pairs()):
        return False
    return all(len({arc[side] for arc in arcs}) == len(arcs) for arcs in map(graph.arcs_from, range(graph.state_count)))


def returns_to_start(graph: Graph) -> bool:
    reached = graph.renumbered()
    return any(target == 0 for state in range(reached.state_count) for *_, target in reached.arcs_from(state))
