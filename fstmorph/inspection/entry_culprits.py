"""Finds the one entry of a lexicon that, were it a little different, would give a word its path or its spelling.

Many entries could be bent to fit any word. So each guess is weighed by how odd the entry looks among the others as
it is, and how ordinary it would look afterwards.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, cached_property
from itertools import islice
from math import log2

from fstmorph.algebra.symbols import Word, name_of
from fstmorph.frontends.lexc.syntax import END_OF_WORD
from fstmorph.graph.flags import Flag, Settings, parse_flag
from fstmorph.graph.labels import EPSILON
from fstmorph.inspection.edits import Change, distance, shared_start
from fstmorph.inspection.entries import Entry, EntryTable, Form, Path, Search
from fstmorph.inspection.narration import entry_lines
from fstmorph.inspection.suspects import USUAL, Line, Suspect, place_of, quoted, suspect
from fstmorph.inspection.words import is_letter, shown, spaced, without_flags

_EDGE = chr(EPSILON)
_MOST_ENDINGS, _MOST_BEGINNINGS, _MOST_STEPS, _MOST_RESPELLINGS = 6, 300, 300, 600
_RESPELT, _MISREAD, _MISLED, _CLASHING = USUAL - 3, USUAL - 7, USUAL - 2, USUAL - 9
#: A boundary or an archiphoneme is written on purpose, for the rules to act on.
_MARK_REMOVED = 4.0
_LONE_VALUE = 6.0
#: What is added for a repair that would leave a LEXICON with no way into it.
_ORPHANING = 5.0
#: A LEXICON that nothing leads to is likeliest to belong under one whose name is part of its own, or the reverse.
_NAMESAKE = 3.0
#: What is added for respelling an entry as another that its LEXICON has, since that one may be at fault instead.
_LISTED_ALREADY = 2.0


def respellings(
    table: EntryTable | None, path: Path, wanted: Iterable[Change], arrives: Callable[[Word], bool]
) -> Iterator[Suspect]:
    """Each entry of the path in whose lower side one of the changes would do. Only their `old` and `new` count."""
    lowers = [without_flags(entry.lower) for entry in path.entries]
    edits = (
        (index, Change(at, old, new))
        for old, new in dict.fromkeys((change.old, change.new) for change in wanted)
        for index, lower in enumerate(lowers)
        for at in range(len(lower) + 1)
        if lower.startswith(old, at)
    )
    for index, (at, old, new) in islice(edits, _MOST_RESPELLINGS):
        entry, lower = path.entries[index], lowers[index]
        mended = lower[:at] + new + lower[at + len(old) :]
        word = "".join([*lowers[:index], mended, *lowers[index + 1 :]])
        if arrives(word):
            cost = _RESPELT + 3 * (max(len(old), len(new)) - 1) + _disagreement(entry, mended)
            if table:
                cost += _commonness(table, lower, at, len(old), 1) - _commonness(table, mended, at, len(new), 0)
            if not entry.upper and not entry.lower:
                cost += 3
            if _count_marks(old) > _count_marks(new):
                cost += _MARK_REMOVED
            text = f"the entry {quoted(entry.span)} makes {shown(path.lower)}, where {shown(word)} is needed"
            yield suspect(cost, text, entry.span)


def _count_marks(word: Word) -> int:
    return sum(not is_letter(symbol) for symbol in word)


def _disagreement(entry: Entry, mended: Word) -> float:
    """An entry whose two sides are nearly the same is meant to have them the same."""
    upper = "".join(symbol for symbol in entry.upper if len(name_of(ord(symbol))) == 1)
    before, after = distance(upper, without_flags(entry.lower)), distance(upper, mended)
    if len(upper) < 2 or 2 * min(before, after) >= len(upper) + 1:
        return 0
    if after == before:
        return 0
    return -8 if after < before else 6


def _commonness(table: EntryTable, lower: Word, at: int, length: int, own: int) -> float:
    """How often other entries have these symbols between the same neighbours, in bits. `own` is the entry's count."""
    padded, start, end = _EDGE + lower + _EDGE, at + 1, at + 1 + length
    windows = [padded[max(start - left, 0) : end + right] for left, right in ((1, 1), (2, 1), (1, 2), (3, 3))]
    counts = [max(table.lower_text.count(window) - own, 0) for window in windows]
    return sum(log2(min(count, 8) + 0.25) for count in counts) / len(counts) * 1.5


class Detours:
    """The paths that an analysis would have if one entry had another upper side, continuation or flag.

    Each suspect's word is the lower side of its path.
    """

    def __init__(self, search: Search) -> None:
        self._search, self._table = search, search.table
        self._endings = cache(self._endings_from)
        self._uppers = cache(lambda name: {form.upper for form in self._table.forms(name)})
        self._order = {name: at for at, name in enumerate(self._table.sections)}
        self._continuations = {
            name: Counter(
                [continuation for section in sections for _, _, continuation, _ in section.rows]
                + [entry.continuation for section in sections for entry in section.regex_entries]
            )
            for name, sections in self._table.sections.items()
        }
        self._mentions = Counter([self._table.root, END_OF_WORD])
        for continuations in self._continuations.values():
            self._mentions.update(continuations)

    def suspects(self) -> list[Suspect]:
        search = self._search
        begun = sorted(search.begun, key=lambda path: -search.depths[path.state])[:_MOST_BEGINNINGS]
        return [*self._clashes(), *self._misread(begun), *self._misled(begun)]

    @cached_property
    def _hopeful(self) -> set[tuple[str, int]]:
        """Each LEXICON and state of the input from which the word can end, flags aside."""
        search = self._search
        leading_to: dict[tuple[str, int], list[tuple[str, int]]] = {}
        for name in self._table.sections:
            for state in search.depths:
                for entry, end in search.matching(name, state):
                    leading_to.setdefault((entry.continuation, end), []).append((name, state))
        waiting = [(END_OF_WORD, state) for state in search.depths if search.input.ends(state)]
        hopeful = set(waiting)
        for place in waiting:
            waiting += [earlier for earlier in dict.fromkeys(leading_to.get(place, ())) if earlier not in hopeful]
            hopeful.update(leading_to.get(place, ()))
        return hopeful

    def _endings_from(self, name: str, state: int, settings: Settings) -> list[Word]:
        if (name, state) not in self._hopeful:
            return []
        start = Path((), state, settings, start=name)
        paths = islice(self._search.continuing([start], places=self._hopeful), _MOST_STEPS)
        lowers = dict.fromkeys(path.lower for path in paths if self._search.is_complete(path))
        return list(lowers)[:_MOST_ENDINGS]

    def _clashes(self) -> Iterator[Suspect]:
        for path in self._search.clashing_paths():
            assert path.clash
            label, index = path.clash
            name, tester, failed = name_of(label), path.entries[index], self._table.flags[chr(label)]
            setters = [
                (entry, name_of(ord(symbol)))
                for entry in path.entries[: index + 1]
                for symbol in entry.upper
                if symbol != chr(label) and _sets(self._table.flags.get(symbol), failed.feature)
            ]
            reason = f"nothing before it sets {failed.feature}"
            if setters:
                setter, other = setters[-1]
                reason = f"it clashes with {other} of {place_of(setter.span)}"
                text = f"the flag {other} in {quoted(setter.span)} makes {name} of {place_of(tester.span)} fail"
                lines = [*entry_lines(path), Line(text, setter.span, True)]
                yield Suspect(_CLASHING + 0.5 - self._flag_oddness(setter) - self._loneliness(other), lines, path.lower)
            text = f"the flag {name} in {quoted(tester.span)} fails: {reason}"
            lines = [*entry_lines(path), Line(text, tester.span, True)]
            yield Suspect(_CLASHING - self._flag_oddness(tester) - self._loneliness(name), lines, path.lower)
            for entry in path.entries[:index]:
                if self._flag_oddness(entry):
                    text = f"the entry {quoted(entry.span)} has other flags above than below, and then {name} fails"
                    yield Suspect(_CLASHING - 2, [*entry_lines(path), Line(text, entry.span, True)], path.lower)

    def _loneliness(self, name: str) -> float:
        """A value that one flag sets or requires, and no other flag has, is likely misspelt."""
        flag = parse_flag(name)
        if flag is None or flag.operator not in "PR" or not flag.value:
            return 0
        sharing = [
            each for each in self._table.flags.values() if (each.feature, each.value) == (flag.feature, flag.value)
        ]
        return _LONE_VALUE if len(sharing) == 1 else 0

    def _flag_oddness(self, entry: Entry) -> float:
        """A flag that is below is meant to be above too."""
        return 4 if any(symbol in self._table.flags and symbol not in entry.upper for symbol in entry.lower) else 0

    def _misled(self, begun: Sequence[Path]) -> Iterator[Suspect]:
        """The entry would do if it went on to another LEXICON."""
        for path in (path for path in begun if path.entries):
            entry = path.entries[-1]
            for name in (*self._table.sections, END_OF_WORD):
                endings = self._endings(name, path.state, path.settings) if name != entry.continuation else []
                if not endings:
                    continue
                text = f"this entry of LEXICON {entry.lexicon} goes on to {entry.continuation}"
                if entry.continuation not in self._order and entry.continuation != END_OF_WORD:
                    text += ", and there is no such LEXICON"
                text += "; the analysis ends there" if name == END_OF_WORD else f"; the analysis goes on in {name}"
                cost = _MISLED - self._aptness(entry, name) + self._aptness(entry, entry.continuation)
                if self._mentions[entry.continuation] == 1 and entry.continuation in self._order:
                    cost += _ORPHANING
                yield from (suspect(cost, text, entry.span, path.lower + ending) for ending in endings)

    def _aptness(self, entry: Entry, name: str) -> float:
        """Of a continuation: other entries there have it, or nothing else has, and it stands near by."""
        if name not in self._order and name != END_OF_WORD:
            return -12
        siblings = self._continuations[entry.lexicon][name] - (1 if name == entry.continuation else 0)
        apart = abs(self._order[entry.lexicon] - self._order.get(name, self._order[entry.lexicon] + 2))
        aptness = log2(min(siblings, 30) + 0.5) - log2(apart + 1) * (0.1 if siblings else 0.6)
        if name in self._mentions:
            return aptness
        return aptness + 7 + (_NAMESAKE if entry.lexicon in name or name in entry.lexicon else 0)

    def _misread(self, begun: Sequence[Path]) -> Iterator[Suspect]:
        """The entry would do if its upper side had one symbol more, less or otherwise."""
        search = self._search
        near = cache(self._near_forms)
        for path in begun:
            for form, change, state in near(search.lexicon_after(path), path.state):
                entry = form.entry()
                upper = _changed(entry.upper, change)
                has_one_side = ":" not in re.sub("%.", "", form.text)
                mended = entry._replace(upper=upper, lower=upper if has_one_side else entry.lower)
                longer = search.extended(path, mended, state)
                endings = self._endings(entry.continuation, state, longer.settings) if longer else []
                if not endings:
                    continue
                has, needed = (spaced(word) if word else "nothing" for word in (change.old, change.new))
                is_listed = upper in self._uppers(entry.lexicon)
                where = "and leads to the rest" if is_listed else "here"
                text = f"no entry of LEXICON {entry.lexicon} reads {shown(upper)} {where}; the nearest is "
                text += f"{quoted(entry.span)}, which has {has} for {needed}"
                cost = _MISREAD - self._misfit(form, mended) + _unlikelihood(entry, change)
                if is_listed and upper:
                    cost += _LISTED_ALREADY
                yield from (suspect(cost, text, entry.span, path.lower + mended.lower + each) for each in endings)

    def _misfit(self, form: Form, mended: Entry) -> float:
        """How much better the mended entry would fit its lower side, and its place among its neighbours."""
        forms = self._table.forms(form.section.name)
        at = self._places(form.section.name)[id(form)]
        others = [each for each in forms[max(at - 2, 0) : at + 3] if each is not form]
        gain = max((shared_start(each.upper, mended.upper) for each in others), default=0)
        gain -= max((shared_start(each.upper, form.upper) for each in others), default=0)
        if without_flags(form.upper) != without_flags(form.lower):
            gain += 3 * max(-1, min(1, distance(form.upper, form.lower) - distance(mended.upper, form.lower)))
        elif not form.text:
            gain -= 4
        if form.text and not form.upper + form.lower:
            gain += 4
        is_twin = any(
            each.upper == form.upper and each.continuation == form.continuation for each in forms if each is not form
        )
        return max(-3, min(gain, 6)) + (2 if is_twin else 0)

    @cached_property
    def _places(self) -> Callable[[str], dict[int, int]]:
        return cache(lambda name: {id(form): at for at, form in enumerate(self._table.forms(name))})

    def _near_forms(self, name: str, start: int) -> list[tuple[Form, Change, int]]:
        """Each with the change that lets it be read, and the state after it."""
        readable = self._search.readable
        forms = (form for form in self._table.forms(name) if len(set(form.upper) - readable) <= 1)
        return [
            (form, change, end)
            for form in forms
            for change, end in self._readings(form.upper, start)
            if (form.continuation, end) in self._hopeful
        ]

    def _readings(self, upper: Word, start: int) -> Iterator[tuple[Change, int]]:
        search, state = self._search, start
        seen = {search.read(start, upper)}
        for at in range(len(upper) + 1):
            symbol = upper[at : at + 1]
            for old in dict.fromkeys([symbol, ""]):
                moves = [(chr(label), target) for label, target in search.input.moves(state).items()]
                for new, target in [*moves, ("", state)]:
                    end = search.read(target, upper[at + len(old) :]) if new != old else None
                    if end is not None and end not in seen:
                        seen.add(end)
                        yield Change(at, old, new), end
            after = search.read(state, symbol)
            if after is None:
                return
            state = after


def _sets(flag: Flag | None, feature: str) -> bool:
    return flag is not None and flag.feature == feature and flag.operator in "PNUC"


def _unlikelihood(entry: Entry, change: Change) -> float:
    """One symbol is typed for another of its kind, and a LEXICON is often named for the tag that it has."""
    old, new = (shown(word) if word else "" for word in (change.old, change.new))
    cost = 4 * (_is_named_for(entry.lexicon, old) - _is_named_for(entry.lexicon, new))
    if old and new and (len(old) > 1 or len(new) > 1) and old[0] != new[0]:
        cost += 3
    letters = [symbol for symbol in entry.upper if shown(symbol).isalpha() and len(shown(symbol)) == 1]
    if not old and len(new) > 1 and letters and len(letters) == len(without_flags(entry.upper)):
        cost += 4
    return cost


def _is_named_for(lexicon: str, tag: str) -> int:
    value = "".join(filter(str.isalnum, tag.rpartition("=")[2])).lower()
    if len(tag) < 2 or not value:
        return 0
    return 1 if any(word.startswith(value) for word in re.findall(r"[^\W_]+", lexicon.lower())) else 0


def _changed(word: Word, change: Change) -> Word:
    return word[: change.at] + change.new + word[change.at + len(change.old) :]
