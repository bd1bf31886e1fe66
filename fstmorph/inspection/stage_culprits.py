"""Asks one stage for its smallest changes that would turn the word it was given into a word that is wanted."""

from collections.abc import Iterator
from functools import cache, cached_property, partial
from typing import cast

from fstmorph.algebra.composition import Flags, compose
from fstmorph.algebra.network import Network
from fstmorph.algebra.properties import is_empty
from fstmorph.algebra.symbols import Word
from fstmorph.inspection.edits import nearest
from fstmorph.inspection.habits import habits
from fstmorph.inspection.listed_entries import ListedEntries
from fstmorph.inspection.long_symbols import mismatches
from fstmorph.inspection.narration import title
from fstmorph.inspection.origins import Traced
from fstmorph.inspection.pair_culprits import TwoLevelRules
from fstmorph.inspection.pair_strings import as_seen_by
from fstmorph.inspection.parts import Part, Written, nodes_of
from fstmorph.inspection.rule_culprits import ReplaceRule, expression_suspects
from fstmorph.inspection.shaping import Shaper
from fstmorph.inspection.stages import COMPILE_REPLACE, PRIORITY, RESPELLING, Stage, outputs_of
from fstmorph.inspection.suspects import CERTAIN, USUAL, Line, Suspect, suspect
from fstmorph.inspection.ways import Way
from fstmorph.inspection.words import Reader, given_up_beyond, shown, some_words, without_flags
from fstmorph.passes.two_level.rule_set import RuleSet
from fstmorph.source import Diagnostic, Span

_MOST_STATES, _MOST_SPELLINGS = 100_000, 60


class Examiner:
    """Keeps what it has worked out about each rule from one word to the next."""

    def __init__(self, traced: Traced) -> None:
        self._traced, self._shaper = traced, Shaper(traced.definitions)
        self._replace_rule = cache(partial(ReplaceRule, shaper=self._shaper))
        self._two_level = cache(_two_level_rules)
        self._listed = ListedEntries()

    def suspects(self, way: Way, at: int, word: Word, wanted: Network) -> list[Suspect]:
        stage, found = way.route[at], list[Suspect]()
        if stage.kind in (COMPILE_REPLACE, RESPELLING, PRIORITY):
            return found
        with given_up_beyond(_MOST_STATES):
            found += _of_symbols(stage, word, wanted)
            if not found:
                found += self._of_pieces(way, at, word, wanted)
        # Where the stage has a slip of notation as well, that is what its writer should hear of.
        for habit in self._habits_in(stage, way, at)[:1] if found else ():
            best = min(found, key=lambda each: each.cost)
            lines = [*(line._replace(is_culprit=False) for line in best.lines), Line(habit.message, habit.span, True)]
            return [Suspect(best.cost - USUAL, lines, best.word)]
        return found

    def _of_pieces(self, way: Way, at: int, word: Word, wanted: Network) -> Iterator[Suspect]:
        stage, reader, before = way.route[at], Reader(wanted), without_flags(word)
        if stage.kind == "two-level":
            yield from self._two_level(stage.part).suspects(as_seen_by(cast(RuleSet, stage.part.detail), word), wanted)
            return
        outputs = outputs_of(stage, word)
        if not is_empty(compose(outputs, wanted)):
            return
        after = nearest(before, Reader(outputs))
        if stage.kind == "replace":
            yield from self._replace_rule(stage).suspects(before, after, reader)
        elif isinstance(stage.part, Written) and not stage.echoes_lexicon:
            yield from expression_suspects(stage, before, reader, self._shaper)
            yield from self._listed.suspects(stage, before, outputs, wanted)
        if not reader.accepts(before):
            return
        if after is None:
            yield suspect(USUAL - 2, f"{title(stage)} has no path for {shown(before)}", stage.span, before)
        else:
            text = f"{title(stage)} takes {shown(before)} to {shown(after)}, and should leave it alone"
            yield suspect(USUAL, text, stage.span, before)

    def misled(self, stage: Stage, word: Word, found: Suspect) -> list[Suspect]:
        """The classes that may have made a stage stop a word."""
        return [each.charged(found) for each in self._shaper.strangers(stage.part, word)]

    def notes(self, way: Way) -> Iterator[Line]:
        """What looks like a slip of notation in the stages that the word met, though it may do no harm."""
        for at in range(way.start, min(len(way.words), len(way.route))):
            stage, word = way.route[at], way.words[at]
            yield from (Line(f"note: {each.message}", each.span) for each in self._habits_in(stage, way, at))
            for mismatch in mismatches(stage, word):
                respelt = _texts(stage, word.replace(mismatch.theirs, mismatch.its))
                if respelt and respelt != _texts(stage, word):
                    yield Line(f"note: {mismatch.told(word)}", mismatch.span)

    @cached_property
    def _habits(self) -> list[Diagnostic]:
        return habits(self._traced)

    def _habits_in(self, stage: Stage, way: Way, at: int) -> list[Diagnostic]:
        if not self._habits:
            return []
        spans = [node.span for node, _ in nodes_of(stage.part)]
        if stage.kind == "two-level" and stage.span:
            spans = [stage.span.source.span(0, len(stage.span.source.text))]
        elif stage.kind == "lexicon" and at + 1 < len(way.words):
            path = way.path(at)
            spans = [entry.span for entry in path.entries] if path else spans
        return [
            habit
            for habit in self._habits
            if habit.span
            and any(span.source is habit.span.source and span.start <= habit.span.start < span.end for span in spans)
        ]


def _two_level_rules(part: Part) -> TwoLevelRules:
    assert part.span
    return TwoLevelRules(cast(RuleSet, part.detail), part.span.source)


def _texts(stage: Stage, word: Word) -> set[str]:
    return set(map(shown, some_words(outputs_of(stage, word), _MOST_SPELLINGS)))


def _of_symbols(stage: Stage, word: Word, wanted: Network) -> Iterator[Suspect]:
    """The stage would do if it saw the word in other symbols, or without its flags."""
    others: list[tuple[Word, str, Span | None]] = [
        (word.replace(each.theirs, each.its), each.told(word), each.span) for each in mismatches(stage, word)
    ]
    if stage.flags is Flags.SYMBOLS and without_flags(word) != word and not stage.echoes_lexicon:
        text = f"{title(stage)} sees the flags in {shown(word, with_flags=True)} as symbols, and they are in its way"
        others.append((without_flags(word), f"{text}; 'set flag-is-epsilon ON' hides them", stage.span))
    for respelt, text, span in others:
        for mended in some_words(compose(outputs_of(stage, respelt), wanted), 1):
            if is_empty(compose(outputs_of(stage, word), wanted)):
                yield suspect(CERTAIN, text, span, mended)
