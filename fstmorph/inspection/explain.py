"""Says why a grammar does or does not pair an analysis with a surface form.

Whether it does is asked of the finished network, so a heading is always true. The rest is worked out from the word
and the stages, within bounds, and where a bound is reached less is said.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from fstmorph.algebra.composition import compose
from fstmorph.algebra.properties import is_empty
from fstmorph.algebra.symbols import Word
from fstmorph.formats.tapes import require_two_sides
from fstmorph.graph.labels import Side
from fstmorph.inspection import narration, neighbours
from fstmorph.inspection.culprits import CUT_SHORT, Blame, Detective
from fstmorph.inspection.delimiters import left_in
from fstmorph.inspection.edits import distance
from fstmorph.inspection.entries import EntryTable
from fstmorph.inspection.origins import Traced
from fstmorph.inspection.parts import INVERSIONS, NAMED, Part
from fstmorph.inspection.regressions import breaking_edit, with_known_culprit
from fstmorph.inspection.stages import routes_of
from fstmorph.inspection.suspects import CERTAIN, LAST_RESORT, Line, place_of
from fstmorph.inspection.unread import failing_flag, flag_below, hidden_letters
from fstmorph.inspection.verdicts import MOST_LISTED, Verdicts
from fstmorph.inspection.ways import Ascent, Descent, Way, words_before
from fstmorph.inspection.words import given_up_beyond, shown, side_of, some_words, without_flags

_MOST_SHOWN, _MOST_TRIED = 5, 3
#: A further analysis is tried for a form only while the search has been this small.
_MOST_STAGES_ASKED = 30
_MOST_STATES = 1_000_000
#: No word is longer, and the searches grow with the square of the length.
_LONGEST_FOLLOWED = 300
_NOT_FOLLOWED = Line("its way is too long or too wide to follow")
_NO_ONE_CHANGE = Line("no one change to a rule or an entry was found that would give it")
#: A word that is only like another may be no word, or one that the lexicon lacks. So a guess must be this good.
_TELLING = 10.0
_LIKELY_ABSENT = Line("no rule or entry is a clear suspect: the word may be misspelt, or the lexicon may lack it")
_PERHAPS_ABSENT = Line("the word may be misspelt, or the lexicon may lack it; but if this is its analysis:")


class Explanation(NamedTuple):
    heading: str
    is_produced: bool
    lines: Sequence[Line] = ()


class Explainer:
    """A grammar that is inverted at its very end is followed as it was before that, with the two sides exchanged."""

    def __init__(self, traced: Traced) -> None:
        self._traced = traced
        self._inversion = _inversion_of(traced.root)
        root = self._upright(traced)
        self._network = root.network
        self._verdicts = verdicts = Verdicts(self._network)
        require_two_sides(verdicts.stored, "this grammar")
        self._routes = routes_of(root)
        self._detective = Detective(traced)
        tables: dict[object, EntryTable] = {}
        self._descent = cache(lambda analysis: Descent(verdicts.spelt(analysis, Side.UPPER), tables))
        self._ascent = cache(lambda surface: Ascent(verdicts.spelt(surface, Side.LOWER)))

    def _upright(self, traced: Traced) -> Part:
        inversion = self._inversion and _inversion_of(traced.root)
        return inversion.parts[0] if inversion else traced.root

    def explain(self, analysis: str | None, surface: str | None) -> list[Explanation]:
        """Either may be None, but not both."""
        if not self._inversion:
            return self._explained(analysis, surface)
        assert self._inversion.span
        explanations = self._explained(surface, analysis)
        heading = f"the network is inverted at {place_of(self._inversion.span)}; before that:"
        return [Explanation(heading, explanations[0].is_produced), *explanations]

    def _explained(self, analysis: str | None, surface: str | None) -> list[Explanation]:
        self._detective.begin(is_guessing=analysis is None)
        if not self._verdicts.has(analysis, surface):
            if analysis is None:
                explanations = self._of_surface(surface or "")
            else:
                explanations = [self._failure(analysis, surface, self._blame(analysis, surface))]
            return self._with_history(explanations, lambda earlier: earlier.has(analysis, surface))
        explanations = self._successes(analysis, surface)
        if analysis is None or surface is None:
            return explanations
        if not self._verdicts.analyzes(analysis, surface):
            return self._with_history(explanations, lambda earlier: earlier.analyzes(analysis, surface))
        if not self._verdicts.generates(analysis, surface):
            return self._with_history(explanations, lambda earlier: earlier.generates(analysis, surface))
        return explanations

    def _with_history(self, explanations: list[Explanation], had_word: Callable[[Verdicts], bool]) -> list[Explanation]:
        *others, last = explanations
        suspects = [line.span for line in last.lines if line.is_culprit and line.span]
        edit = breaking_edit(self._traced, lambda earlier: had_word(Verdicts(self._upright(earlier).network)), suspects)
        if edit is None:
            return explanations
        lines = [line for line in last.lines if line not in (_LIKELY_ABSENT, _PERHAPS_ABSENT, _NO_ONE_CHANGE)]
        return [*others, last._replace(lines=with_known_culprit(lines, edit))]

    def _successes(self, analysis: str | None, surface: str | None) -> list[Explanation]:
        if analysis is not None:
            forms = self._verdicts.forms(analysis, _MOST_SHOWN) if surface is None else [surface]
            return [self._success(analysis, form) for form in forms]
        analyses = self._verdicts.analyses(surface or "")
        explanations = [self._success(each, surface or "") for each in analyses[:_MOST_SHOWN]]
        if len(analyses) > _MOST_SHOWN:
            more = "more" if len(analyses) == MOST_LISTED else f"{len(analyses) - _MOST_SHOWN} more"
            explanations.append(Explanation(f"and {more} analyses", True))
        return explanations

    def _success(self, analysis: str, surface: str) -> Explanation:
        is_analyzed = self._verdicts.analyzes(analysis, surface)
        is_generated = self._verdicts.generates(analysis, surface)
        lines = [_NOT_FOLLOWED]
        with given_up_beyond(_MOST_STATES):
            way = self._way_between(analysis, surface) if len(analysis + surface) <= _LONGEST_FOLLOWED else None
            if way:
                lines = [*narration.told(way), *self._notes(way)]
            if way and not is_analyzed:
                lines += self._unanalyzed(way, surface)
            if way and not is_generated:
                lines += self._ungenerated(way, analysis)
        if not is_analyzed:
            lines.insert(0, Line("it is generated, but not analyzed"))
        elif not is_generated:
            lines.insert(0, Line("it is analyzed, but not generated"))
        return Explanation(f"{analysis} gives {surface}", True, lines)

    def _notes(self, way: Way) -> list[Line]:
        return list(dict.fromkeys([*self._detective.examiner.notes(way), *left_in(way, self._traced)]))

    def _way_between(self, analysis: str, surface: str) -> Way | None:
        """Flags that no lexicon has are not asked."""
        for route in self._routes:
            passages = self._descent(analysis).passages(route)
            if len(passages) == len(route):
                reaching = compose(passages[-1].output, self._ascent(surface).surface, flags_are_epsilon=True)
                if not is_empty(reaching):
                    words = some_words(side_of(reaching, Side.UPPER), _MOST_SHOWN)
                    last = next((word for word in words if not failing_flag(word)), words[0])
                    return Way(route, passages, words_before(passages, last))
        return None

    def _unanalyzed(self, way: Way, surface: str) -> Iterator[Line]:
        if flag := flag_below(way, self._traced):
            yield flag
        else:
            as_read = self._verdicts.as_read(surface, Side.LOWER)
            yield from hidden_letters(way.words[-1], as_read, Side.LOWER, self._traced)

    def _ungenerated(self, way: Way, analysis: str) -> Iterator[Line]:
        path = way.path(way.start)
        upper = path.upper if path else way.words[0]
        return hidden_letters(upper, self._verdicts.as_read(analysis, Side.UPPER), Side.UPPER, self._traced)

    def _blame(self, analysis: str, surface: str | None, is_doubtful: bool = False) -> Blame | None:
        """None if the word cannot be followed."""
        if len(analysis + (surface or "")) > _LONGEST_FOLLOWED:
            return None
        with given_up_beyond(_MOST_STATES):
            goal = self._verdicts.as_read(surface or "", Side.LOWER)
            ways = [self._descent(analysis).way(route, goal) for route in self._routes]
            ways.sort(key=lambda way: (way.is_dead, -len(way.words) if way.is_dead else _apart(way, goal)))
            arriving = self._way_between(analysis, surface) if surface is not None else ways[0]
            if arriving and not arriving.is_dead:
                return self._unread(arriving, analysis, surface)
            return self._detective.blame(ways, None if surface is None else self._ascent(surface), is_doubtful)
        return None

    def _unread(self, way: Way, analysis: str, surface: str | None) -> Blame:
        """Why lookup does not find a word that all the stages let through."""
        reasons = [*self._unanalyzed(way, surface or ""), *self._ungenerated(way, analysis)]
        if reasons:
            return Blame(way, reasons[:1], CERTAIN)
        return Blame(way, [Line("each stage lets it through, flags aside, but the finished network does not")])

    def _failure(self, analysis: str, surface: str | None, blame: Blame | None) -> Explanation:
        forms = self._verdicts.forms(analysis, _MOST_SHOWN)
        instead = f"; it gives {', '.join(forms)}" if forms else ""
        heading = f"{analysis} gives no form" if surface is None else f"{analysis} does not give {surface}{instead}"
        if blame is None:
            return Explanation(heading, False, [_NOT_FOLLOWED])
        lines = list(blame.lines) or [_NO_ONE_CHANGE]
        with given_up_beyond(_MOST_STATES):
            blamed = {line.span for line in lines if line.is_culprit}
            notes = [note for note in self._notes(blame.way) if note.span not in blamed]
            lines = [*narration.told(blame.way), *lines, *notes]
        return Explanation(heading, False, lines)

    def _of_surface(self, surface: str) -> list[Explanation]:
        heading, word = f"{surface} has no analysis", self._verdicts.as_read(surface, Side.LOWER)
        if len(surface) > _LONGEST_FOLLOWED:
            return [Explanation(heading, False, [_NOT_FOLLOWED])]
        for analyses in neighbours.if_rules_were_looser(self._network, self._routes, self._ascent(surface).surface):
            for analysis in analyses[:_MOST_TRIED]:
                if self._verdicts.generates(analysis, surface):
                    return [Explanation(f"{heading}, though it is generated:", False), self._success(analysis, surface)]
            if found := self._nearest(analyses, surface):
                return [Explanation(f"{heading}; this is the nearest:", False), found]
        if found := self._nearest(neighbours.of_words_like(self._network, word), surface, is_doubtful=True):
            return [Explanation(f"{heading}; this is the nearest:", False), found]
        known = neighbours.longest_start(self._network, word)
        if known == word:
            reason = "it is at most the start of a word"
        elif known:
            following = shown(word[len(known)], with_flags=True)
            reason = f"no word goes on from {shown(known)} with {following.strip() or 'a space'}"
        else:
            reason = "no word begins so"
        return [Explanation(heading, False, [Line(reason, None, True)])]

    def _nearest(self, analyses: Sequence[str], surface: str, is_doubtful: bool = False) -> Explanation | None:
        """Of the analysis that the likeliest change would give to the form."""
        found: dict[str, Blame] = {}
        stages_asked = 0
        for analysis in analyses[:_MOST_TRIED]:
            if stages_asked > _MOST_STAGES_ASKED:
                break
            if blame := self._blame(analysis, surface, is_doubtful):
                found[analysis] = blame
                stages_asked += len(blame.way.route)
        if not found:
            return None
        best = min(found, key=lambda analysis: found[analysis].cost)
        blame = found[best]
        if blame.cost > (_TELLING if is_doubtful else LAST_RESORT):
            first = next(iter(found))
            warning = [CUT_SHORT] if any(CUT_SHORT in each.lines for each in found.values()) else []
            return self._failure(first, surface, Blame(found[first].way, [_LIKELY_ABSENT, *warning]))
        if is_doubtful:
            blame = blame._replace(lines=[_PERHAPS_ABSENT, *blame.lines])
        return self._failure(best, surface, blame)


def _inversion_of(root: Part) -> Part | None:
    while root.kind == NAMED:
        (root,) = root.parts
    return root if root.kind in INVERSIONS else None


def _apart(way: Way, goal: Word) -> int:
    return distance(without_flags(way.words[-1]), goal)
