"""A symbol with a long name in one place, where another has its letters: `ng` is not `n g`."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from fstmorph.algebra.composition import compose
from fstmorph.algebra.derived import contains
from fstmorph.algebra.network import Network, of_words
from fstmorph.algebra.properties import is_empty
from fstmorph.algebra.symbols import FIRST_SYMBOL, Word, flags_among, name_of, word_of
from fstmorph.frontends.regex import lexer, syntax
from fstmorph.graph.labels import Side
from fstmorph.inspection.parts import Written, nodes_of
from fstmorph.inspection.stages import COMPILE_REPLACE, PRIORITY, RESPELLING, Route, Stage
from fstmorph.inspection.words import shown, side_of, some_words, spaced
from fstmorph.source import Diagnostic, Span


class Mismatch(NamedTuple):
    """A stage has `its` where the words have `theirs`. One is a symbol, and the other that symbol's letters."""

    its: Word
    theirs: Word
    span: Span

    def told(self, example: Word) -> str:
        if len(self.its) == 1:
            name = shown(self.its)
            advice = f"write {' '.join(map(lexer.escape, name))} here, or declare {name} in the lexicon"
            return f"{name} is one symbol here, but {shown(example)} has the letters {spaced(self.theirs)}; {advice}"
        name = shown(self.theirs)
        return f"here are the letters {spaced(self.its)}, but {shown(example)} has the one symbol {name}"


def _long_among(labels: frozenset[int] | set[int]) -> list[int]:
    symbols = (label for label in labels - flags_among(labels) if label >= FIRST_SYMBOL and len(name_of(label)) > 1)
    return sorted(symbols, key=name_of)


def _is_rule(stage: Stage) -> bool:
    is_expression = isinstance(stage.part, Written) and stage.kind not in (PRIORITY, RESPELLING)
    return (stage.kind == "two-level" or is_expression) and "lexicon" not in stage.part.kinds


def mismatches(stage: Stage, word: Word) -> Iterator[Mismatch]:
    """Between a stage and one word."""
    if not _is_rule(stage):
        return
    alphabet = stage.network.alphabet
    for label in _long_among(alphabet):
        letters = word_of(name_of(label))
        span = _symbol_in(stage, name_of(label)) if letters in word else None
        if span:
            yield Mismatch(chr(label), letters, span)
    for label in _long_among(set(map(ord, word)) - alphabet):
        letters = word_of(name_of(label))
        span = _letters_in(stage, name_of(label)) if alphabet.issuperset(map(ord, letters)) else None
        if span:
            yield Mismatch(letters, chr(label), span)


def _symbol_in(stage: Stage, name: str) -> Span | None:
    if stage.kind == "two-level" and stage.span:
        source = stage.span.source
        written = (each for each in (lexer.escape(name), name) if each in source.text)
        return next((source.span(source.text.find(each), source.text.find(each) + len(each)) for each in written), None)
    symbols = (node for node, _ in nodes_of(stage.part) if isinstance(node, syntax.Symbol))
    return next((symbol.span for symbol in symbols if symbol.name == name), None)


def _letters_in(stage: Stage, name: str) -> Span | None:
    for node, _ in nodes_of(stage.part):
        if isinstance(node, syntax.Letters) and name in node.text:
            return node.span
        if isinstance(node, syntax.Operation) and node.operator == " ":
            for is_letter, run in groupby(node.operands, _is_letter):
                if is_letter and name in "".join(each.name for each in run if isinstance(each, syntax.Symbol)):
                    return node.span
    return None


def _is_letter(node: syntax.Node) -> bool:
    return isinstance(node, syntax.Symbol) and len(node.name) == 1


def never_meeting(routes: Sequence[Route]) -> Iterator[Diagnostic]:
    """Where a rule has one spelling, and the words that come to it have only the other."""
    stages = list(dict.fromkeys(stage for route in routes for stage in route))
    starts = (next((stage for stage in route if stage.kind == "lexicon"), route[0]) for route in routes)
    sources = [stage for stage in dict.fromkeys(starts) if stage.kind == "lexicon" or _is_word_list(stage)]
    rules = [stage for stage in stages if _is_rule(stage) and stage not in sources]
    if not sources or not rules:
        return
    words = [side_of(stage.network, Side.LOWER, with_flags=False) for stage in sources]
    given = {label for each in words for label, _ in each.graph.pairs()}
    written = {label for stage in stages if stage not in sources for label in _written_by(stage)}
    unnamed = _long_among(given.difference(*(stage.network.alphabet for stage in rules)))
    for stage in rules:
        candidates = [word_of(name_of(label)) for label in _long_among(set(stage.network.alphabet) - given - written)]
        spellings = [letters for letters in candidates if given.issuperset(map(ord, letters))]
        for spelling in [*spellings, *map(chr, unnamed)]:
            for mismatch in mismatches(stage, spelling):
                if mismatch.theirs == spelling and not _having(words, mismatch.its):
                    for example in _having(words, spelling):
                        yield Diagnostic("warning", mismatch.told(example), mismatch.span, "symbol-or-letters")


def _is_word_list(stage: Stage) -> bool:
    return stage.kind not in ("two-level", PRIORITY, RESPELLING) and not stage.network.graph.is_open()


def _written_by(stage: Stage) -> set[int]:
    if stage.kind == "two-level":
        return set()
    network = stage.part.network if stage.kind == COMPILE_REPLACE else stage.network
    is_copy_new = stage.kind == COMPILE_REPLACE
    return {lower for upper, lower in network.graph.pairs() if upper != lower or is_copy_new}


def _having(languages: Sequence[Network], symbols: Word) -> list[Word]:
    """One of the shortest words that have these symbols in a row, if any has."""
    found = (compose(language, contains(of_words([symbols]))) for language in languages)
    return next((some_words(each, 1) for each in found if not is_empty(each)), [])
