"""Says why a grammar does or does not pair an analysis with a surface form.

Whether it does is asked of the finished network, so a heading is always true. The rest is worked out from the word
and the stages, within bounds, and where a bound is reached less is said.
"""

from collections.abc import Iterator, Sequence
from functools import cache, cached_property
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.algebra.composition import compose
from fstmorph.algebra.network import Network, of_words
from fstmorph.algebra.properties import is_empty
from fstmorph.algebra.storage import as_built
from fstmorph.algebra.symbols import Word, flags_among, name_of
from fstmorph.formats.tapes import require_two_sides
from fstmorph.graph.flags import Settings, parse_flag
from fstmorph.graph.labels import Side
from fstmorph.inspection import narration
from fstmorph.inspection.culprits import Blame, Detective
from fstmorph.inspection.delimiters import left_in
from fstmorph.inspection.edits import distance
from fstmorph.inspection.entries import EntryTable
from fstmorph.inspection.neighbours import longest_start, nearly, paths_to
from fstmorph.inspection.origins import Traced
from fstmorph.inspection.sampling import Walks
from fstmorph.inspection.stages import routes_of
from fstmorph.inspection.suspects import Line
from fstmorph.inspection.ways import Ascent, Descent, Way, words_before
from fstmorph.inspection.words import given_up_beyond, shown, side_of, some_words, spellings, tokenized, without_flags
from fstmorph.lookup.alphabet import other_normal_forms
from fstmorph.lookup.direction import Direction

_MOST_SHOWN, _MOST_TRIED, _MOST_WAYS = 5, 3, 12
_MOST_STATES, _MOST_LISTED = 1_000_000, 1_000
#: No word is longer, and the searches grow with the square of the length.
_LONGEST_FOLLOWED = 300
_NOT_FOLLOWED = Line("its way cannot be followed through this grammar's operators")


class Explanation(NamedTuple):
    heading: str
    is_produced: bool
    lines: Sequence[Line] = ()


class Explainer:
    def __init__(self, traced: Traced) -> None:
        self._traced, self._network = traced, traced.network
        stored = as_built(self._network, self._network.metadata)
        require_two_sides(stored, "this grammar")
        self._direction = cache(lambda upward: Direction(stored, upward))
        self._routes = routes_of(traced.root)
        self._detective = Detective(traced)
        self._tables: dict[object, EntryTable] = {}
        self._descent = cache(lambda analysis: Descent(self._spelt(analysis, Side.UPPER), self._tables))
        self._ascent = cache(lambda surface: Ascent(self._spelt(surface, Side.LOWER)))

    def explain(self, analysis: str | None, surface: str | None) -> list[Explanation]:
        if analysis is None:
            return self._of_surface(surface or "")
        if surface is not None and analysis in self._analyses(surface):
            return [self._success(analysis, surface)]
        if surface is None and (forms := self._forms(analysis)):
            return [self._success(analysis, form) for form in forms]
        if surface is not None and self._generates(analysis, surface):
            return [self._success(analysis, surface)]
        return [self._failure(analysis, surface, self._blame(analysis, surface))]

    def _analyses(self, surface: str) -> list[str]:
        return [text for text, _ in self._direction(True).lookup(surface, _MOST_LISTED).results]

    def _forms(self, analysis: str) -> list[str]:
        """The first few."""
        answer = self._direction(False).lookup(analysis, _MOST_SHOWN)
        return [text for text, _ in answer.results[:_MOST_SHOWN]]

    def _generates(self, analysis: str, surface: str) -> bool:
        """Asked of the network itself, since the forms may be endless."""
        word = of_words([self._as_read(analysis, Side.UPPER)])
        paths = paths_to(self._network, self._ascent(surface).surface, word)
        return paths is not None and any(Walks(paths, Side.UPPER).shortest(_MOST_STATES, most_visits=1))

    @cached_property
    def _labels(self) -> dict[Side, set[int]]:
        return {side: automata.labels_on(self._network.graph, side) for side in Side}

    def _as_known(self, text: str, side: Side) -> str:
        """In the normal form whose characters the network has, as lookup would try it."""
        known = set("".join(map(name_of, self._labels[side])))
        return min([text, *other_normal_forms(text)], key=lambda form: len(set(form) - known))

    def _spelt(self, text: str, side: Side) -> Network:
        return spellings(self._as_known(text, side), self._network.alphabet)

    def _as_read(self, text: str, side: Side) -> Word:
        return tokenized(self._as_known(text, side), self._labels[side])

    def _success(self, analysis: str, surface: str) -> Explanation:
        lines = [_NOT_FOLLOWED]
        with given_up_beyond(_MOST_STATES):
            if len(analysis + surface) <= _LONGEST_FOLLOWED and (way := self._way_between(analysis, surface)):
                lines = [*narration.told(way), *self._notes(way)]
                if analysis not in self._analyses(surface):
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
        for symbol in dict.fromkeys(self._as_read(text, side)):
            if symbol not in word and len(name := shown(symbol)) > 1:
                reason = f"lookup reads {name} as one symbol, and this word has its letters one by one"
                yield Line(f"{outcome}, since {reason}", self._traced.mention(name))

    def _blame(self, analysis: str, surface: str | None) -> Blame | None:
        """None if the word cannot be followed."""
        if len(analysis + (surface or "")) > _LONGEST_FOLLOWED:
            return None
        with given_up_beyond(_MOST_STATES):
            goal = self._as_read(surface or "", Side.LOWER)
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
        forms = self._forms(analysis)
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
        if analyses := self._analyses(surface):
            explanations = [self._success(analysis, surface) for analysis in analyses[:_MOST_SHOWN]]
            if len(analyses) > _MOST_SHOWN:
                more = "more" if len(analyses) == _MOST_LISTED else f"{len(analyses) - _MOST_SHOWN} more"
                explanations.append(Explanation(f"and {more} analyses", True))
            return explanations
        heading, word = f"{surface} has no analysis", self._as_read(surface, Side.LOWER)
        if len(surface) > _LONGEST_FOLLOWED:
            return [Explanation(heading, False, [_NOT_FOLLOWED])]
        for analyses in nearly(self._network, self._routes, self._ascent(surface).surface, word):
            for analysis in analyses[:_MOST_TRIED]:
                if self._generates(analysis, surface):
                    return [Explanation(f"{heading}, though it is generated:", False), self._success(analysis, surface)]
            blames = {analysis: self._blame(analysis, surface) for analysis in analyses[:_MOST_TRIED]}
            if found := {analysis: blame for analysis, blame in blames.items() if blame}:
                best = min(found, key=lambda analysis: found[analysis].cost)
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
