"""Tries each change to an entry against the rest of the word's route."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import cast

from fstmorph.algebra.composition import compose
from fstmorph.algebra.network import Network
from fstmorph.algebra.properties import is_empty
from fstmorph.algebra.symbols import Word
from fstmorph.errors import FstmorphError
from fstmorph.graph.labels import Side
from fstmorph.inspection.charges import Charge
from fstmorph.inspection.edits import Change, around, changes
from fstmorph.inspection.entries import Search
from fstmorph.inspection.entry_culprits import Detours, respellings
from fstmorph.inspection.stages import COMPILE_REPLACE, taken_through
from fstmorph.inspection.suspects import Suspect
from fstmorph.inspection.ways import Ascent, Way
from fstmorph.inspection.words import Reader, side_of, some_words, without_flags

_MOST_DETOURS, _MOST_PATHS, _MOST_SPELLINGS = 500, 12, 60
#: What is added where an analysis would be read, but would still not get its surface form.
_NOT_ENOUGH = 10.0


def missing_entries(ways: Sequence[Way], ascent: Ascent | None) -> Iterator[Charge]:
    """An entry that is missing from the analysis's path. The ways that share a search are asked together."""
    sharing: dict[Search, list[Way]] = {}
    for way in ways:
        search = way.passages[way.start].search
        if isinstance(search, Search):
            sharing.setdefault(search, []).append(way)
    for search, (way, *others) in sharing.items():
        has_run_out = not way.passages[way.start].paths
        if not ascent and not has_run_out:
            continue
        detours = sorted(Detours(search).suspects(), key=lambda each: each.cost)
        arriving = words = list(dict.fromkeys(cast(Word, each.word) for each in detours))[:_MOST_DETOURS]
        if ascent and words:
            rests = (each.route[each.start + 1 :] for each in (way, *others))
            arriving = [word for rest in rests for word in ascent.arriving(words, rest)]
        for detour in detours:
            if detour.word in arriving:
                yield Charge(detour, way, way.start)
            elif has_run_out:
                yield Charge(detour._replace(cost=detour.cost + _NOT_ENOUGH), way, way.start)


def misspelt_entries(way: Way, at: int, wanted: Sequence[Network]) -> Iterator[Suspect]:
    """The way up ends under the last compile-replace, so a mended entry is taken that far down."""
    copying = [later for later in range(at + 1, len(way.route)) if way.route[later].kind == COMPILE_REPLACE]
    meeting = max(copying, default=at) + 1
    if meeting >= len(way.words) or is_empty(wanted[meeting]):
        return
    word, reader = without_flags(way.words[meeting]), Reader(wanted[meeting])

    @cache
    def near(lower: Word) -> list[Change]:
        languages = (side_of(compose(wanted[meeting], around(lower, most)), Side.UPPER) for most in (1, 2, 3))
        mended = next((some_words(each, _MOST_SPELLINGS) for each in languages if not is_empty(each)), [])
        return [change for each in mended for change in changes(lower, each)]

    @cache
    def arrives(lower: Word) -> bool:
        if not copying:
            return reader.accepts(lower)
        try:
            return not is_empty(compose(taken_through(way.route[at + 1 : meeting], lower), wanted[meeting]))
        except FstmorphError:
            return False

    search, own = way.passages[at].search, way.path(at)
    for path in dict.fromkeys(filter(None, [own, *way.passages[at].paths[:_MOST_PATHS]])):
        needed = near(word if copying else without_flags(path.lower))
        yield from respellings(search.table if isinstance(search, Search) else None, path, needed, arrives)
