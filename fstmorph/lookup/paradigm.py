"""All the forms of a lemma, in any network whose analyses begin with the lemma."""

import unicodedata
from collections.abc import Iterator
from heapq import heappop, heappush
from typing import NamedTuple

from fstmorph.formats.stored import StoredNetwork
from fstmorph.graph.flags import Settings, parse_flag
from fstmorph.graph.labels import RESERVED_NAMES

SEGMENT_BREAK = "#"
_TAG_STARTS = "+<["
_MOST_PLACES = 500_000
_MOST_SPELLINGS = 40


class Paradigm(NamedTuple):
    """Each analysis with its forms. It is cut short if the network has more, as compounding makes endless."""

    rows: dict[str, list[str]]
    truncated: bool


def paradigm(network: StoredNetwork, lemma: str, limit: int, with_clitics: bool = False) -> Paradigm:
    """A lemma typed without its combining marks matches every way of marking it.

    A network that spells one analysis in very many ways, as one for lax spelling does, gives only the best.
    """
    lemma = unicodedata.normalize("NFC", lemma)
    try:
        return _table(_paths(network, lemma, with_clitics, only_best=False), limit)
    except _TooManySpellings:
        return _table(_paths(network, lemma, with_clitics, only_best=True), limit)._replace(truncated=True)


class _TooManySpellings(Exception):
    pass


def _table(paths: Iterator[tuple[str, str] | None], limit: int) -> Paradigm:
    rows: dict[str, list[str]] = {}
    for count, found in enumerate(paths):
        if found is None or count == limit:
            return Paradigm(rows, True)
        forms = rows.setdefault(found[0], [])
        forms += [found[1]] if found[1] not in forms else []
    return Paradigm(rows, False)


def _matched(lemma: str, done: int, text: str, skips_marks: bool) -> int | None:
    """How much of the lemma is read after `text`; one more than its length once the tags have begun."""
    for char in text:
        if done > len(lemma):
            break
        if (done < len(lemma) and char == lemma[done]) or (
            done == len(lemma) and (char in _TAG_STARTS or lemma[-1:] in _TAG_STARTS)
        ):
            done += 1
        elif not (skips_marks and done and unicodedata.category(char) == "Mn"):
            return None
    return done


def _paths(network: StoredNetwork, lemma: str, with_clitics: bool, only_best: bool) -> Iterator[tuple[str, str] | None]:
    """Shortest first (`only_best`: lightest first), and None if the search is given up."""
    graph, flags = network.graph, list(map(parse_flag, network.symbols))
    names = ["" if flag else name for flag, name in zip(flags, network.symbols, strict=True)]
    names[: len(RESERVED_NAMES)] = "", "?", "?"
    skips_marks = not any(unicodedata.category(char) == "Mn" for char in lemma.partition("+")[0])
    queue: list[tuple[float, int, str, str, int, int, Settings]] = [(0, 0, "", "", 0, 0, Settings())]
    spellings: dict[tuple[str, int, Settings], set[str]] = {}
    given: set[str] = set()
    while queue:
        cost, length, upper, lower, state, done, settings = heappop(queue)
        known = spellings.setdefault((upper, state, settings), set())
        if lower in known or (only_best and known):
            continue
        known.add(lower)
        if len(known) > _MOST_SPELLINGS:
            raise _TooManySpellings
        if len(spellings) > _MOST_PLACES:
            yield None
        if done >= len(lemma) and graph.final(state) is not None and not (only_best and upper in given):
            given.add(upper)
            yield upper, lower
        for above, below, weight, target in graph.arcs_from(state):
            after = flag.apply(settings) if (flag := flags[above]) else settings
            reached = _matched(lemma, done, names[above], skips_marks)
            is_clitic = done > len(lemma) and names[above].startswith(SEGMENT_BREAK) and not with_clitics
            if after is not None and reached is not None and not is_clitic:
                rank = cost + weight * only_best, length + 1
                heappush(queue, (*rank, upper + names[above], lower + names[below], target, reached, after))
