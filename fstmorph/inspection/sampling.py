"""Paths of a network that its flag diacritics let through: the shortest, or some at random."""

import random
from collections import deque
from collections.abc import Iterator

from fstmorph.algebra.paths import Path
from fstmorph.algebra.symbols import flags_among, name_of
from fstmorph.graph._graph import Graph
from fstmorph.graph.flags import Settings, parse_flag
from fstmorph.graph.labels import Pair, Side

_LONGEST_WALK = 200


class Walks:
    """A flag counts where it is on `side`, as it does for a lookup that reads that side. With None, none does."""

    def __init__(self, graph: Graph, side: Side | None) -> None:
        self._graph, self._side = graph, side or Side.UPPER
        labels = frozenset() if side is None else flags_among(pair[side] for pair in graph.pairs())
        self._flags = {label: flag for label in labels if (flag := parse_flag(name_of(label)))}
        self._arcs: dict[int, list[tuple[Pair, float, int]]] = {}

    def _arcs_from(self, state: int) -> list[tuple[Pair, float, int]]:
        """By their symbols' names, since the numbers depend on what the process has compiled before."""
        if state not in self._arcs:
            arcs = sorted(self._graph.arcs_from(state), key=lambda arc: (name_of(arc[0]), name_of(arc[1])))
            self._arcs[state] = [((upper, lower), weight, target) for upper, lower, weight, target in arcs]
        return self._arcs[state]

    def _after(self, pair: Pair, settings: Settings) -> Settings | None:
        flag = self._flags.get(pair[self._side])
        return flag.apply(settings) if flag else settings

    def shortest(self, most_steps: int, most_visits: int = 4) -> Iterator[Path]:
        """Only `most_visits` paths go on from a state with the same settings, so the search gets far."""
        waiting: deque[tuple[int, Settings, Path]] = deque([(0, Settings(), Path((), 0.0))])
        visits: dict[tuple[int, Settings], int] = {}
        for _ in range(most_steps):
            if not waiting:
                return
            state, settings, path = waiting.popleft()
            if (final := self._graph.final(state)) is not None:
                yield Path(path.pairs, path.weight + final)
            for pair, weight, target in self._arcs_from(state):
                after = self._after(pair, settings)
                if after is not None and visits.get((target, after), 0) < most_visits:
                    visits[target, after] = visits.get((target, after), 0) + 1
                    waiting.append((target, after, Path((*path.pairs, pair), path.weight + weight)))

    def at_random(self, chance: random.Random, walks: int) -> Iterator[Path]:
        """Those of so many walks that come to an end."""
        for _ in range(walks):
            if path := self._walk(chance):
                yield path

    def _walk(self, chance: random.Random) -> Path | None:
        pairs: list[Pair] = []
        state, settings, total = 0, Settings(), 0.0
        while len(pairs) < _LONGEST_WALK:
            arcs, final = self._arcs_from(state), self._graph.final(state)
            if final is not None and chance.randrange(len(arcs) + 1) == 0:
                return Path(tuple(pairs), total + final)
            first = chance.randrange(len(arcs) or 1)
            for pair, weight, target in (*arcs[first:], *arcs[:first]):
                if (after := self._after(pair, settings)) is not None:
                    pairs.append(pair)
                    state, settings, total = target, after, total + weight
                    break
            else:
                return None if final is None else Path(tuple(pairs), total + final)
        return None
