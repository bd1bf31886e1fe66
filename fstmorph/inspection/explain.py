"""Says why a grammar does or does not pair an analysis with a surface form.

Whether it does is asked of the finished network, so a heading is always true. The rest is worked out from the word
and the stages, within bounds, and where a bound is reached less is said.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from fstmorph.algebra.composition import compose
from fstmorph.algebra.properties import is_empty
from fstmorph.algebra.symbols import Word, flags_among, name_of
from fstmorph.formats.tapes import require_two_sides
from fstmorph.graph.flags import Settings, parse_flag
from fstmorph.graph.labels import Side
from fstmorph.inspection import narration
from fstmorph.inspection.culprits import Blame, Detective
from fstmorph.inspection.delimiters import left_in
from fstmorph.inspection.edits import distance
from fstmorph.inspection.entries import EntryTable
from fstmorph.inspection.neighbours import longest_start, nearly
from fstmorph.inspection.origins import Traced
from fstmorph.inspection.regressions import breaking_edit
from fstmorph.inspection.stages import routes_of
from fstmorph.inspection.suspects import Line
from fstmorph.inspection.verdicts import MOST_LISTED, Verdicts
from fstmorph.inspection.ways import Ascent, Descent, Way, words_before
from fstmorph.inspection.words import given_up_beyond, shown, side_of, some_words, without_flags
from fstmorph.source import Span

_MOST_SHOWN, _MOST_TRIED, _MOST_WAYS = 5, 3, 12
_MOST_STATES = 1_000_000
#: No word is longer, and the searches grow with the square of the length.
_LONGEST_FOLLOWED = 300
_NOT_FOLLOWED = Line("its way cannot be followed through this grammar's operators")
#: A word that is only like another may be no word, or one that the lexicon lacks. So a guess must be this good.
_TELLING = 4.0
_LIKELY_ABSENT = Line("no rule or entry is a clear suspect: the word may be misspelt, or the lexicon may lack it")


class Explanation(NamedTuple):
    heading: str
    is_produced: bool
    lines: Sequence[Line] = ()


class Explainer:
    def __init__(self, traced: Traced) -> None:
        self._traced, self._network = traced, traced.network
        self._verdicts = verdicts = Verdicts(traced.network)
        require_two_sides(verdicts.stored, "this grammar")
        self._routes = routes_of(traced.root)
        self._detective = Detective(traced)
        tables: dict[object, EntryTable] = {}
        self._descent = cache(lambda analysis: Descent(verdicts.spelt(analysis, Side.UPPER), tables))
        self._ascent = cache(lambda surface: Ascent(verdicts.spelt(surface, Side.LOWER)))

    def explain(self, analysis: str | None, surface: str | None) -> list[Explanation]:
        """Either may be None, but not both."""
        if self._verdicts.has(analysis, surface):
            return self._successes(analysis, surface)
        if analysis is None:
            explanations = self._of_surface(surface or "")
        else:
            explanations = [self._failure(analysis, surface, self._blame(analysis, surface))]
        suspects = [line.span for line in explanations[-1].lines if line.is_culprit and line.span]
        edit = breaking_edit(self._traced, lambda earlier: Verdicts(earlier.network).has(analysis, surface), suspects)
        if edit:
            explanations[-1] = _with_known_culprit(explanations[-1], edit)
        return explanations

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
        lines = [_NOT_FOLLOWED]
        with given_up_beyond(_MOST_STATES):
            if len(analysis + surface) <= _LONGEST_FOLLOWED and (way := self._way_between(analysis, surface)):
                lines = [*narration.told(way), *self._notes(way)]
                if not self._verdicts.analyzes(analysis, surface):
                    lines += self._hidden_letters(way.words[-1], surface, Side.LOWER, "note: it cannot be analyzed")
        return Explanation(f"{analysis} gives {surface}", True, lines)

    def _notes(self, way: Way) -> list[Line]:
        return list(dict.fromkeys([*self._detective.notes(way), *left_in(way, self._traced)]))

    def _way_between(self, analysis: str, surface: str) -> Way | None:
        """Flags that no lexicon has are not asked."""
        for route in self._routes:
            passages = self._descent(analysis).passages(route)
            if len(passages) == len(route):
                reaching = compose(passages[-1].output, self._ascent(surface).surface, flags_are_epsilon=True)
                if not is_empty(reaching):
                    words = some_words(side_of(reaching, Side.UPPER), _MOST_SHOWN)
                    last = next((word for word in words if not _failing_flag(word)), words[0])
                    return Way(route, passages, words_before(passages, last))
        return None

    def _hidden_letters(self, word: Word, text: str, side: Side, outcome: str) -> Iterator[Line]:
        """Lookup takes the longest symbol, and so cannot read a word that spells one with its letters."""
        for symbol in dict.fromkeys(self._verdicts.as_read(text, side)):
            if symbol not in word and len(name := shown(symbol)) > 1:
                reason = f"lookup reads {name} as one symbol, and this word has its letters one by one"
                yield Line(f"{outcome}, since {reason}", self._traced.mention(name))

    def _blame(self, analysis: str, surface: str | None) -> Blame | None:
        """None if the word cannot be followed."""
        if len(analysis + (surface or "")) > _LONGEST_FOLLOWED:
            return None
        with given_up_beyond(_MOST_STATES):
            goal = self._verdicts.as_read(surface or "", Side.LOWER)
            ways = [self._descent(analysis).way(route, goal) for route in self._routes]
            ways.sort(key=lambda way: (way.is_dead, -len(way.words) if way.is_dead else _apart(way, goal)))
            arriving = self._way_between(analysis, surface) if surface is not None else ways[0]
            if arriving and not arriving.is_dead:
                return Blame(arriving, list(self._unread(arriving, analysis)))
            return self._detective.blame(ways[:_MOST_WAYS], None if surface is None else self._ascent(surface))
        return None

    def _unread(self, way: Way, analysis: str) -> Iterator[Line]:
        """Why lookup does not find a word that all the stages let through."""
        path = way.path(way.start)
        upper = path.upper if path else way.words[0]
        hidden = list(self._hidden_letters(upper, analysis, Side.UPPER, "it cannot be generated"))
        if flag := _failing_flag(way.words[-1]):
            text = f"the flag {flag} fails in {shown(way.words[-1], with_flags=True)}"
            yield Line(text, self._traced.mention(flag), True)
        elif hidden:
            yield hidden[0]._replace(is_culprit=True)
        else:
            yield Line("each stage lets it through, flags aside, but the finished network does not")

    def _failure(self, analysis: str, surface: str | None, blame: Blame | None) -> Explanation:
        forms = self._verdicts.forms(analysis, _MOST_SHOWN)
        instead = f"; it gives {', '.join(forms)}" if forms else ""
        heading = f"{analysis} gives no form" if surface is None else f"{analysis} does not give {surface}{instead}"
        if blame is None:
            return Explanation(heading, False, [_NOT_FOLLOWED])
        lines = list(blame.lines) or [Line(f"no one change to a rule or an entry was found that gives {surface}")]
        with given_up_beyond(_MOST_STATES):
            blamed = {line.span for line in lines if line.is_culprit}
            notes = [note for note in self._notes(blame.way) if note.span not in blamed]
            lines = [*narration.told(blame.way), *lines, *notes]
        return Explanation(heading, False, lines)

    def _of_surface(self, surface: str) -> list[Explanation]:
        heading, word = f"{surface} has no analysis", self._verdicts.as_read(surface, Side.LOWER)
        if len(surface) > _LONGEST_FOLLOWED:
            return [Explanation(heading, False, [_NOT_FOLLOWED])]
        for analyses in nearly(self._network, self._routes, self._ascent(surface).surface, word):
            for analysis in analyses[:_MOST_TRIED]:
                if self._verdicts.generates(analysis, surface):
                    return [Explanation(f"{heading}, though it is generated:", False), self._success(analysis, surface)]
            blames = {analysis: self._blame(analysis, surface) for analysis in analyses[:_MOST_TRIED]}
            if found := {analysis: blame for analysis, blame in blames.items() if blame}:
                best = min(found, key=lambda analysis: found[analysis].cost)
                if found[best].cost > _TELLING:
                    found[best] = Blame(found[best].way, [_LIKELY_ABSENT])
                return [
                    Explanation(f"{heading}; this is the nearest:", False),
                    self._failure(best, surface, found[best]),
                ]
        known = longest_start(self._network, word)
        if known == word:
            reason = "it is at most the start of a word"
        elif known:
            reason = f"no word goes on from {shown(known)} with {shown(word[len(known)], with_flags=True)}"
        else:
            reason = "no word begins so"
        return [Explanation(heading, False, [Line(reason, None, True)])]


def _with_known_culprit(explanation: Explanation, edit: Line) -> Explanation:
    """The guesses on that line still say what goes wrong, and the others are dropped."""
    assert edit.span
    lines = range(edit.span.line, edit.span.source.line_at(max(edit.span.end - 1, edit.span.start)) + 1)

    def is_on_it(span: Span | None) -> bool:
        return (
            span is not None
            and edit.span is not None
            and span.source.name == edit.span.source.name
            and span.line in lines
        )

    told = [line for line in explanation.lines if not line.is_culprit]
    guesses = [line for line in explanation.lines if line.is_culprit and is_on_it(line.span)]
    reasons = [guess._replace(text=guess.text.removeprefix("or else ")) for guess in guesses[:1]]
    return explanation._replace(lines=[*told, *reasons, edit])


def _apart(way: Way, goal: Word) -> int:
    return distance(without_flags(way.words[-1]), goal)


def _failing_flag(word: Word) -> str | None:
    settings: Settings | None = Settings()
    flags = flags_among(map(ord, word))
    for name in (name_of(ord(symbol)) for symbol in word if ord(symbol) in flags):
        flag = parse_flag(name)
        assert flag
        assert settings is not None
        if (settings := flag.apply(settings)) is None:
            return name
    return None
