"""Says why a grammar does or does not pair an analysis with a surface form."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple, cast

from fstmorph.algebra import automata
from fstmorph.algebra.composition import compose
from fstmorph.algebra.network import ANY_STRING, ANY_SYMBOL, Network, of_words
from fstmorph.algebra.rational import concatenate, optional, union
from fstmorph.algebra.relations import project
from fstmorph.algebra.storage import to_stored
from fstmorph.algebra.symbols import Word, word_of
from fstmorph.formats.tapes import require_two_sides
from fstmorph.graph.labels import Side
from fstmorph.inspection import narration
from fstmorph.inspection.culprits import blame, chain
from fstmorph.inspection.narration import Line
from fstmorph.inspection.origins import COMPOSITIONS, Traced
from fstmorph.inspection.pair_strings import any_feasible
from fstmorph.inspection.pattern_entries import PatternSearch
from fstmorph.inspection.stages import Route, Router, is_dead
from fstmorph.inspection.words import shown, some_words, tokenized, without_flags
from fstmorph.lookup.direction import Direction
from fstmorph.passes.two_level.rule_set import RuleSet

_MOST_SHOWN = 5


class Explanation(NamedTuple):
    heading: str
    is_produced: bool
    lines: Sequence[Line] = ()


class Explainer:
    def __init__(self, traced: Traced) -> None:
        self._traced, self._router = traced, Router(traced)
        self._stored = to_stored(traced.network)
        require_two_sides(self._stored, "this grammar")

    def _results(self, word: str, upward: bool) -> list[str]:
        return [text for text, _ in Direction(self._stored, upward).lookup(word).results]

    def explain(self, analysis: str | None, surface: str | None) -> list[Explanation]:
        if analysis is None:
            return self._of_surface(surface or "")
        routes = self._router.routes(
            self._traced.network, of_words([tokenized(analysis, self._traced.network.alphabet)])
        )
        forms = self._results(analysis, upward=False)
        if surface is not None and (surface in forms or analysis in self._results(surface, upward=True)):
            return [self._success(routes, analysis, surface)]
        if surface is None and forms:
            return [self._success(routes, analysis, form) for form in forms[:_MOST_SHOWN]]
        instead = f"; it gives {', '.join(forms[:_MOST_SHOWN])}" if forms else ""
        heading = f"{analysis} gives no form" if surface is None else f"{analysis} does not give {surface}{instead}"
        return [Explanation(heading, False, list(self._failure(routes, surface)))]

    def _surface_word(self, surface: str) -> Word:
        lowers = automata.labels_on(self._traced.network.graph, Side.LOWER)
        return tokenized(surface, lowers)

    def _told(self, route: Route, words: Sequence[Word]) -> Iterator[Line]:
        first = next((at for at, stage in enumerate(route) if stage.path), 0)
        for stage, before, after in list(zip(route, words, words[1:], strict=False))[first:]:
            yield from narration.passage(stage, before, after, self._traced)

    def _success(self, routes: list[Route], analysis: str, surface: str) -> Explanation:
        for route in routes:
            for word in (self._surface_word(surface), word_of(surface)):
                if not is_dead(route) and (words := chain([stage.result for stage in route], word)):
                    return Explanation(f"{analysis} gives {surface}", True, list(self._told(route, words)))
        return Explanation(
            f"{analysis} gives {surface}", True, [Line("its way cannot be followed through this grammar's operators")]
        )

    def _way(self, route: Route, surface: str) -> list[Word]:
        """Along a living route, to the form most like `surface`."""
        last = max(
            some_words(route[-1].output, 200), key=lambda word: SequenceMatcher(None, shown(word), surface).ratio()
        )
        return chain([stage.result for stage in route], last) or [last] * (len(route) + 1)

    def _failure(self, routes: list[Route], surface: str | None) -> Iterator[Line]:
        living = [(route, self._way(route, surface or "")) for route in routes if not is_dead(route)]
        if surface is not None:
            blames = (
                (blame(route, words, self._surface_word(surface)), route, words)
                for route, words in living[:_MOST_SHOWN]
            )
            if found := min(
                (each for each in blames if each[0]), key=lambda each: (each[0] and each[0].rank) or 0, default=None
            ):
                yield from self._told(*found[1:])
                yield from found[0].lines if found[0] else ()
                return
        dead = max(filter(is_dead, routes), key=len, default=())
        if not living or len(dead) > 1:
            yield from self._death(dead, surface)
            return
        yield from self._told(*living[0])
        if surface is None:
            yield Line(f"its flags do not pass: {shown(living[0][1][-1], with_flags=True)}", None, True)
        else:
            yield Line(f"no one rule or entry stands between this and {surface}")

    def _death(self, route: Route, surface: str | None) -> Iterator[Line]:
        last = route[-1]
        if isinstance(last.search, PatternSearch):
            yield from narration.patterns_running_out(last.search)
            return
        if last.search:
            yield from narration.flag_clash(last.path) if last.path else narration.running_out(last.search)
            return
        words = self._way(route[:-1], surface or "") if len(route) > 1 else []
        yield from self._told(route[:-1], words)
        if last.origin.kind == "two-level" and words:
            is_last = self._cascade(self._traced.network)[-1] is last.network
            target = self._surface_word(surface) if surface is not None and is_last else None
            yield from narration.two_level_faults(cast(RuleSet, last.origin.detail), words[-1], target)
        else:
            what = shown(words[-1], with_flags=True) if words else "this analysis"
            yield Line(f"{narration.title(last)} has no path for {what}", last.span, True)

    def _of_surface(self, surface: str) -> list[Explanation]:
        if analyses := self._results(surface, upward=True):
            more = [Explanation(f"and {len(analyses) - _MOST_SHOWN} more analyses", True)] * (
                len(analyses) > _MOST_SHOWN
            )
            return [self.explain(analysis, surface)[0] for analysis in analyses[:_MOST_SHOWN]] + more
        word = self._surface_word(surface)
        for candidates in (self._without_rules, self._neighbours):
            if near := [self.explain(each, surface)[0] for each in dict.fromkeys(map(shown, candidates(word)))]:
                nearest = min(near, key=lambda each: sum(line.is_culprit for line in each.lines) or len(each.lines))
                return [Explanation(f"{surface} has no analysis; this is the nearest:", False), nearest]
        known = next(
            word[:end]
            for end in range(len(word), -1, -1)
            if not end or self._uppers(concatenate(of_words([word[:end]]), ANY_STRING), 1)
        )
        start = (
            f"no word goes on from {shown(known)} with {shown(word[len(known) :][:1])}"
            if known != word
            else "it is only the start of a word"
        )
        return [
            Explanation(
                f"{surface} has no analysis",
                False,
                [Line(f"the lexicon runs out: {start if known else 'no word begins so'}", None, True)],
            )
        ]

    def _uppers(self, lowers: Network, most: int, network: Network | None = None) -> list[Word]:
        relation = compose(network or self._traced.network, lowers, flags_are_epsilon=True)
        return [without_flags(word) for word in some_words(project(relation, Side.UPPER), most)]

    def _cascade(self, network: Network) -> list[Network]:
        origin = self._traced.origin(network)
        if origin.kind in ("define", *COMPOSITIONS):
            return [stage for part in origin.parts for stage in self._cascade(part)]
        return [network]

    def _without_rules(self, word: Word) -> list[Word]:
        """The analyses that it would have if flags passed, and rules were free not to apply."""
        first, *rules = self._cascade(self._traced.network)
        language = of_words([word])
        for rule in reversed(rules):
            loose = any_feasible(rule) if isinstance(rule, RuleSet) else rule
            before = project(compose(loose, language, flags_are_epsilon=True), Side.UPPER)
            language = union(before, language) if self._traced.origin(rule).kind == "replace" else before
        return self._uppers(language, 3, first)

    def _neighbours(self, word: Word) -> list[Word]:
        """The analyses of words one letter away."""
        cuts = ((at, after) for at in range(len(word) + 1) for after in (at, at + 1))
        edits = (
            concatenate(of_words([word[:at]]), optional(ANY_SYMBOL), of_words([word[after:]])) for at, after in cuts
        )
        return self._uppers(union(*edits), 2) if len(word) > 2 else []
