"""Paths of a network that its flag diacritics let through: the shortest, or some at random."""

import random
from collections import deque
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from fstmorph.algebra.paths import Path
from fstmorph.algebra.symbols import flags_among, name_of
from fstmorph.graph._graph import Graph
from fstmorph.graph.flags import Settings, parse_flag
from fstmorph.graph.labels import Pair, Side

#: In arcs. The steps of a walk include those that it takes back.
_LONGEST_WALK, _MOST_STEPS = 200, 500


class _Arc(NamedTuple):
    pair: Pair
    weight: float
    target: int


class _Reached(NamedTuple):
    """Without a `state`, the path has ended."""

    state: int | None
    settings: Settings
    path: Path


class Walks:
    """A flag counts where it is on `side`, as it does for a lookup that reads that side. With None, none does."""

    def __init__(self, graph: Graph, side: Side | None) -> None:
        self._graph, self._side = graph, side or Side.UPPER
        labels = frozenset() if side is None else flags_among(pair[side] for pair in graph.pairs())
        self._flags = {label: parse_flag(name_of(label)) for label in labels}
        self._arcs: dict[int, list[_Arc]] = {}

    def _arcs_from(self, state: int) -> list[_Arc]:
        """By their symbols' names, since the numbers depend on what the process has compiled before."""
        if state not in self._arcs:
            own = self._graph.arcs_from(state)
            arcs = [_Arc((upper, lower), weight, target) for upper, lower, weight, target in own]
            self._arcs[state] = sorted(arcs, key=lambda arc: tuple(map(name_of, arc.pair)))
        return self._arcs[state]

    def _after(self, arc: _Arc, settings: Settings) -> Settings | None:
        flag = self._flags.get(arc.pair[self._side])
        return flag.apply(settings) if flag else settings

    def shortest(self, most_steps: int, most_visits: int = 4) -> Iterator[Path]:
        """Only `most_visits` paths go on from a state with the same settings, so the search gets far."""
        waiting = deque([(0, Settings(), Path((), 0.0))])
        visits: dict[tuple[int, Settings], int] = {}
        for _ in range(most_steps):
            if not waiting:
                return
            state, settings, path = waiting.popleft()
            final = self._graph.final(state)
            if final is not None:
                yield Path(path.pairs, path.weight + final)
            for arc in self._arcs_from(state):
                after = self._after(arc, settings)
                if after is not None and visits.get((arc.target, after), 0) < most_visits:
                    visits[arc.target, after] = visits.get((arc.target, after), 0) + 1
                    waiting.append((arc.target, after, _longer(path, arc)))

    def at_random(self, chance: random.Random, walks: int) -> Iterator[Path]:
        """Those of so many walks that come to an end."""
        for _ in range(walks):
            if path := self._walk(chance):
                yield path

    def _walk(self, chance: random.Random) -> Path | None:
        """A flag may fail long after the choice that doomed it, so the walk goes back and chooses otherwise."""
        untried = [self._choices(0, Settings(), Path((), 0.0), chance)]
        for _ in range(_MOST_STEPS):
            reached = next(untried[-1], None)
            if reached is None:
                untried.pop()
                if not untried:
                    break
            elif reached.state is None:
                return reached.path
            elif len(untried) < _LONGEST_WALK:
                untried.append(self._choices(reached.state, reached.settings, reached.path, chance))
        return None

    def _choices(self, state: int, settings: Settings, path: Path, chance: random.Random) -> Iterator[_Reached]:
        """Each arc and the end of the path, in turn from a random one of them."""
        final = self._graph.final(state)
        arcs = self._arcs_from(state)
        count = len(arcs) if final is None else len(arcs) + 1
        first = chance.randrange(count or 1)
        for at in chain(range(first, count), range(first)):
            if at == len(arcs):
                yield _Reached(None, settings, Path(path.pairs, path.weight + (final or 0.0)))
                continue
            after = self._after(arcs[at], settings)
            if after is not None:
                yield _Reached(arcs[at].target, after, _longer(path, arcs[at]))


def _longer(path: Path, arc: _Arc) -> Path:
    return Path((*path.pairs, arc.pair), path.weight + arc.weight)
