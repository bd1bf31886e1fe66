"""The strings of a language that are nearest to a word by edit distance.

This is Dijkstra's search over pairs of a state and a place in the word. The best few strings all pass
through each such pair by one of its best few beginnings, so no more than that many are followed from it.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from heapq import heappop, heappush
from typing import NamedTuple

from fstmorph.algebra.network import Network
from fstmorph.algebra.symbols import name_of
from fstmorph.graph.labels import IDENTITY

#: A symbol of the language's string and one of the word. Either is empty where it has none.
Edit = tuple[str, str]


@dataclass
class EditCosts:
    """An insertion is a symbol that only the word has, and a deletion one that it lacks."""

    insert: int = 1
    delete: int = 1
    substitute: int = 1
    special: dict[Edit, int] = field(default_factory=dict)

    def of(self, meant: str, typed: str) -> int:
        if (meant, typed) in self.special:
            return self.special[meant, typed]
        if meant == typed:
            return 0
        if meant and typed:
            return self.substitute
        return self.delete if meant else self.insert


class Match(NamedTuple):
    cost: int
    edits: tuple[Edit, ...]


class _Candidate(NamedTuple):
    """In the order of the search: the cheapest first, and of those the one that has read the most."""

    cost: int
    unread: int
    string: tuple[str, ...]
    edits: tuple[Edit, ...]
    state: int


def nearest(language: Network, word: str, costs: EditCosts, most: int, cutoff: int) -> list[Match]:
    """Up to `most` different strings that cost at most `cutoff`, the cheapest first."""
    graph = language.graph
    known = set(map(name_of, language.alphabet))

    def moves(state: int, typed: str) -> Iterator[tuple[Edit, int]]:
        if typed:
            yield ("", typed), state
        for label, _, _, target in graph.arcs_from(state):
            meant = "?" if label == IDENTITY else name_of(label)
            yield (meant, ""), target
            if typed:
                yield (typed if label == IDENTITY and typed not in known else meant, typed), target

    matches: dict[tuple[str, ...], Match] = {}
    followed: dict[tuple[int, int], set[tuple[str, ...]]] = defaultdict(set)
    queue = [_Candidate(0, len(word), (), (), 0)]
    while queue and len(matches) < most:
        here = heappop(queue)
        beginnings = followed[here.state, here.unread]
        if here.string in beginnings or len(beginnings) == most:
            continue
        beginnings.add(here.string)
        if not here.unread and graph.final(here.state) is not None:
            matches.setdefault(here.string, Match(here.cost, here.edits))
        for (meant, typed), target in moves(here.state, word[len(word) - here.unread :][:1]):
            cost = here.cost + costs.of(meant, typed)
            if cost <= cutoff:
                string = (*here.string, meant) if meant else here.string
                heappush(
                    queue, _Candidate(cost, here.unread - len(typed), string, (*here.edits, (meant, typed)), target)
                )
    return list(matches.values())
