"""Gathers the changes to a grammar that would each let a word through, and ranks them.

On the way down each stage has the word that it was given. On the way up it has the words that it should have
given. Every stage is asked for its smallest change that would join the two.
"""

import time
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fstmorph.algebra.network import ANY_STRING, Network, of_words
from fstmorph.algebra.properties import is_empty
from fstmorph.algebra.symbols import Word
from fstmorph.inspection import narration
from fstmorph.inspection.charges import Charge, Ranking
from fstmorph.inspection.edits import changes, distance, nearest, nearest_to
from fstmorph.inspection.lexicon_charges import missing_entries, misspelt_entries
from fstmorph.inspection.narration import title
from fstmorph.inspection.origins import Traced
from fstmorph.inspection.pattern_entries import PatternSearch
from fstmorph.inspection.stage_culprits import Examiner
from fstmorph.inspection.stages import COMPILE_REPLACE, PRIORITY, RESPELLING, outputs_of
from fstmorph.inspection.suspects import LAST_RESORT, OR_ELSE, USUAL, Line, Suspect, quoted, suspect
from fstmorph.inspection.unused_rules import UnusedRules
from fstmorph.inspection.ways import Ascent, Way
from fstmorph.inspection.words import Reader, shown, some_words, without_flags

_MOST_WAYS, _MOST_INPUTS = 12, 4
#: Of processor time for one question. After that no further stage is asked.
_MOST_SECONDS = 10.0
#: The same where the analysis is only guessed, so that a long search is worth less.
_MOST_SECONDS_ON_GUESS = 3.0
CUT_SHORT = Line("note: the search for a culprit was cut short, and may have missed a likelier one")
#: The cost where a priority union holds back the very word that is wanted.
_PREFERRED = -10.0
#: What is added where a change is needed on one route, but is not known to be enough.
_ONLY_NEEDED = 10.0
#: What is taken off at the stage where a word stops.
_STOPPED_HERE = 7.0


class Blame(NamedTuple):
    """`way` is the one to tell of. Without a `cost`, nothing in particular is suspected."""

    way: Way
    lines: Sequence[Line]
    cost: float = LAST_RESORT * 2


class Detective:
    def __init__(self, traced: Traced) -> None:
        self.examiner = Examiner(traced)
        self._unused, self._ranking = UnusedRules(traced), Ranking(traced)
        self._deadline = 0.0

    def begin(self, is_guessing: bool) -> None:
        """A question has its own time, however many analyses are tried for it."""
        self._deadline = time.process_time() + (_MOST_SECONDS_ON_GUESS if is_guessing else _MOST_SECONDS)

    @property
    def _is_late(self) -> bool:
        return time.process_time() > self._deadline

    def blame(self, ways: Sequence[Way], ascent: Ascent | None, is_doubtful: bool = False) -> Blame:
        """The first of the ways is the one that got furthest. Without an ascent, any surface form would do.

        Where it `is_doubtful` that the form is a word at all, the loose suspects are left out.
        """
        charges = list(missing_entries(ways, ascent))
        if ascent:
            charges += (charge for way in _worth_asking(ways) for charge in self._along(way, ascent))
            charges += _held_back(ways, ascent)
        warning = [CUT_SHORT] if self._is_late else []
        if ways[0].is_dead:
            charges += self._at_death(ways[0], has_goal=ascent is not None)
        if is_doubtful:
            charges = [charge for charge in charges if not charge.suspect.is_loose]
        named = self._ranking.likeliest(charges, ascent)
        if not named:
            return Blame(ways[0], warning)
        first, *others = (charge.suspect for charge in named)
        alternatives = [each.lines[-1]._replace(text=OR_ELSE + each.lines[-1].text) for each in others]
        return Blame(named[0].way, [*first.lines, *alternatives, *warning], first.cost)

    def _at_death(self, way: Way, has_goal: bool) -> Iterator[Charge]:
        at = len(way.passages) - 1
        stage, search, word = way.route[at], way.passages[at].search, way.words[-1]
        if isinstance(search, PatternSearch):
            yield Charge(Suspect(USUAL, list(narration.patterns_running_out(search))), way, at)
        elif search:
            yield Charge(Suspect(USUAL + 4 if has_goal else USUAL - 6, list(narration.running_out(search))), way, at)
        else:
            text = f"{title(stage)} has no path for {shown(word, with_flags=True)}"
            entries = way.path(way.start) if stage.kind == COMPILE_REPLACE else None
            holders = [entry for entry in entries.entries if "^[" in shown(entry.lower)] if entries else []
            if holders:
                yield Charge(suspect(USUAL - 6, f"{text}: the expression has no word", holders[0].span), way, at)
            yield Charge(suspect(LAST_RESORT, text, stage.span), way, at)
            stopped = suspect(USUAL, text, stage.span)
            yield from (Charge(each, way, at) for each in self.examiner.misled(stage, word, stopped))
            if stage.kind == "two-level":
                suspects = self._at_stage(way, at, word, ANY_STRING)
                yield from (Charge(each._replace(cost=each.cost + 8), way, at) for each in suspects)

    def _along(self, way: Way, ascent: Ascent) -> Iterator[Charge]:
        if self._is_late or (len(way.words) <= way.start + 1 and way.passages[way.start].search):
            return
        wanted = ascent.wanted(way)
        for at in range(way.start, len(way.passages)):
            if way.passages[at].paths:
                yield from (Charge(each, way, at) for each in misspelt_entries(way, at, wanted))
            elif not is_empty(wanted[at + 1]) and not way.passages[at].search:
                for word in _inputs(way, at, wanted):
                    suspects = self._at_stage(way, at, word, wanted[at + 1])
                    # A stage that has no path at all for a word is seldom meant to have none.
                    bonus = _STOPPED_HERE if way.is_dead and at == len(way.passages) - 1 else 0
                    for each in suspects:
                        yield Charge(each._replace(cost=each.cost - bonus), way, at, is_checked=False)
        yield from self._at_top(way, wanted)
        yield from self._unused.charges(way, wanted)
        if not way.is_dead:
            yield from _last_to_touch(way, wanted)

    def _at_top(self, way: Way, wanted: Sequence[Network]) -> Iterator[Charge]:
        """A filter that stops the surface form on its way up is at fault, whatever else may be."""
        at = max((at for at, language in enumerate(wanted) if is_empty(language)), default=way.start)
        stage = way.route[at]
        if at <= way.start or stage.echoes_lexicon or not stage.is_filter:
            return
        word = nearest(without_flags(way.words[min(at, len(way.words) - 1)]), Reader(wanted[at + 1]))
        if word is not None:
            for each in self._at_stage(way, at, word, of_words([word])):
                yield Charge(each._replace(cost=each.cost + _ONLY_NEEDED), way, at)

    def _at_stage(self, way: Way, at: int, word: Word, wanted: Network) -> list[Suspect]:
        return [] if self._is_late else self.examiner.suspects(way, at, word, wanted)


def _worth_asking(ways: Sequence[Way]) -> list[Way]:
    """Those that got furthest, and one for each other beginning: a network of numbers may stand beside the lexicon."""
    furthest = list(ways[:_MOST_WAYS])
    begun = {way.route[0] for way in furthest}
    others = {way.route[0]: way for way in reversed(ways) if way.route[0] not in begun}
    return furthest + list(others.values())[:_MOST_WAYS]


def _held_back(ways: Sequence[Way], ascent: Ascent) -> Iterator[Charge]:
    """A priority union stops a word that would have come out right. The word is taken from the way that got it."""
    for way in (way for way in ways if way.is_dead):
        for at, stage in enumerate(way.route[: len(way.passages)]):
            if stage.kind != PRIORITY:
                continue
            given = dict.fromkeys(other.words[at] for other in ways if other.route[:at] == way.route[:at])
            stopped = [word for word in given if is_empty(outputs_of(stage, word))]
            preferred, _ = stage.part.parts
            name = quoted(preferred.span) if preferred.span else "another network"
            for word in ascent.arriving(stopped, way.route[at + 1 :]):
                text = f"{name} has {shown(word)} too, and {stage.part.kind} prefers it"
                yield Charge(suspect(_PREFERRED, text, preferred.span or stage.span), ways[0], 0)


def _inputs(way: Way, at: int, wanted: Sequence[Network]) -> list[Word]:
    """The words that come to a stage. Of many, the way's own and the one that is most like what it should give."""
    if at == 0:
        return [way.words[at]]
    given = way.passages[at - 1].output
    words = some_words(given, _MOST_INPUTS + 1)
    if len(words) <= _MOST_INPUTS:
        return words
    promising = nearest_to(Reader(wanted[at + 1]), Reader(given))
    return list(dict.fromkeys([way.words[at], promising or way.words[at]]))


def _last_to_touch(way: Way, wanted: Sequence[Network]) -> Iterator[Charge]:
    """For want of a change that would do, whatever last wrote where the word goes wrong.

    The word is judged after the first stage that has wanted words, or at the end if it is nearer to right there.
    """
    words, end = [without_flags(word) for word in way.words], len(way.route)
    highest = next((at for at in range(way.start + 1, end) if not is_empty(wanted[at])), end)
    mendings = {at: nearest(words[at], Reader(wanted[at])) or "" for at in (highest, end)}
    level = min(mendings, key=lambda at: distance(words[at], mendings[at]))
    mended = mendings[level]
    wrong = next(changes(words[level], mended), None)
    if not mended or wrong is None:
        return
    place, need = wrong.at, f"{shown(words[level])}, where {shown(mended)} is needed"
    for at in reversed(range(way.start, level)):
        stage = way.route[at]
        if path := way.path(at):
            entry = path.holder_of(place)
            text = f"the entry {quoted(entry.span)} leads to {need}"
            if wrong.old and at + 1 < end:
                text += f"; no rule mends its {shown(wrong.old)}"
            yield Charge(suspect(USUAL + 8, text, entry.span), way, at)
            return
        undoing = list(changes(words[at + 1], words[at]))
        is_touched = any(each.at <= place < each.at + max(len(each.old), 1) for each in undoing)
        if is_touched and stage.kind not in (COMPILE_REPLACE, RESPELLING) and "lexicon" not in stage.part.kinds:
            text = f"{title(stage)} is the last to change that part of {need}"
            yield Charge(suspect(USUAL + 8, text, stage.span), way, at)
            return
        place += sum(len(each.new) - len(each.old) for each in undoing if each.at + len(each.old) <= place)
