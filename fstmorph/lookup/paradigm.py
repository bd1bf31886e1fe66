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
_MOST_PLACES = 3_000_000


class Paradigm(NamedTuple):
    """Each analysis with its forms. It is cut short if the network has more, as compounding makes endless."""

    rows: dict[str, list[str]]
    truncated: bool


def paradigm(network: StoredNetwork, lemma: str, limit: int, with_clitics: bool = False) -> Paradigm:
    """A lemma typed without its combining marks matches every way of marking it."""
    rows: dict[str, list[str]] = {}
    for count, found in enumerate(_paths(network, unicodedata.normalize("NFC", lemma), with_clitics)):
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


def _paths(network: StoredNetwork, lemma: str, with_clitics: bool) -> Iterator[tuple[str, str] | None]:
    """Shortest first, and None if the search is given up."""
    graph, flags = network.graph, list(map(parse_flag, network.symbols))
    names = ["" if flag else name for flag, name in zip(flags, network.symbols, strict=True)]
    names[: len(RESERVED_NAMES)] = "", "?", "?"
    skips_marks = not any(unicodedata.category(char) == "Mn" for char in lemma.partition("+")[0])
    queue: list[tuple[int, str, str, int, int, Settings]] = [(0, "", "", 0, 0, Settings())]
    seen: set[tuple[object, ...]] = set()
    while queue:
        length, upper, lower, state, done, settings = heappop(queue)
        if (place := (upper, lower, state, settings)) in seen:
            continue
        seen.add(place)
        if len(seen) > _MOST_PLACES:
            yield None
        if done >= len(lemma) and graph.final(state) is not None:
            yield upper, lower
        for above, below, _, target in graph.arcs_from(state):
            after = flag.apply(settings) if (flag := flags[above]) else settings
            reached = _matched(lemma, done, names[above], skips_marks)
            is_clitic = done > len(lemma) and names[above].startswith(SEGMENT_BREAK) and not with_clitics
            if after is not None and reached is not None and not is_clitic:
                heappush(queue, (length + 1, upper + names[above], lower + names[below], target, reached, after))
