"""Plants one-line faults in a grammar, and finds a word that each breaks.

A fault is a slip of the hand. In a rule file it is a symbol or a name, which is dropped or replaced by
another of that file. A line is drawn by the square root of its length, so that one long list does not crowd out the
rules. In a lexicon it is a wrong symbol in an entry, or a wrong continuation. The word is one of the lightest that are
lost from a random sample, since those are the spellings that a writer would test.
"""

import random
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import chdir, contextmanager
from math import sqrt
from pathlib import Path
from typing import NamedTuple

from fstmorph.algebra.storage import as_built
from fstmorph.building.cache import Cache
from fstmorph.errors import FstmorphError
from fstmorph.frontends.context import Options
from fstmorph.frontends.lexc._forms import FormReader
from fstmorph.frontends.lexc.compiler import CompiledLexicon
from fstmorph.frontends.lexc.syntax import Lexicon, Row, Section
from fstmorph.frontends.regex import lexer
from fstmorph.graph.labels import Side
from fstmorph.inspection.origins import Traced
from fstmorph.inspection.sampling import Walks
from fstmorph.inspection.words import shown
from fstmorph.limits import Limits
from fstmorph.lookup.direction import Direction
from fstmorph.source import Source, Span

_OPTIONS = Options(limits=Limits(states=2_000_000))
_WALKS, _LONGEST_FORM = 10_000, 24
_STATEMENT = re.compile(r"^[ \t]*(?:define[ \t]+[^\s(;]+(?:\([^)]*\))?|(?:read )?regex)(?=\s)", re.MULTILINE)
_TWO_LEVEL_TOKEN = re.compile(r'!.*|"[^"\n]*"|\S+\s+=\s|where\b[^;]*;|\.#\.|((?:%.|[^\W_])+)')
_TWO_LEVEL_KEYWORDS = {"Alphabet", "Sets", "Definitions", "Rules", "Diacritics", "except"}
_BAR_AFTER = re.compile(r":?[ \t]*\|(?!\|)")


class Grammar(NamedTuple):
    """Words are drawn from the network of `speller` where that of `sources` takes endless spellings."""

    name: str
    folder: Path
    sources: Sequence[str]
    speller: Sequence[str] = ()


class Edit(NamedTuple):
    file: str
    line: int
    start: int
    end: int
    new: str


class Fault(NamedTuple):
    edit: Edit
    analysis: str
    surface: str


@contextmanager
def planted(folder: Path, edit: Edit) -> Iterator[None]:
    path = folder / edit.file
    text = path.read_text()
    path.write_text(text[: edit.start] + edit.new + text[edit.end :])
    try:
        yield
    finally:
        path.write_text(text)


class Planter:
    def __init__(self, grammar: Grammar, chance: random.Random, cache: Path) -> None:
        self._grammar, self._chance, self._cache = grammar, chance, Cache(cache)
        traced = self._built(grammar.sources)
        compiled = (part.detail for part in traced.all_parts if part.kind == "lexicon")
        lexicons = [each.tree for each in compiled if isinstance(each, CompiledLexicon)]
        self._sections = [(lexicon, section) for lexicon in lexicons for section in lexicon.sections if section.rows]
        lexicon_files = {section.header.source.name for _, section in self._sections}
        rule_files = {source.name: source for source in traced.sources if source.name not in lexicon_files}
        self._tokens = [token for source in rule_files.values() for token in _tokens_of(source)]
        lengths = Counter((token.source, token.line) for token in self._tokens)
        self._odds = [1 / sqrt(lengths[token.source, token.line]) for token in self._tokens]
        self._weights = self._drawn(self._built(grammar.speller) if grammar.speller else traced)
        pairs = sorted(self._weights)
        lost = set(_lost(pairs, traced))
        self._pairs = [pair for pair in pairs if pair not in lost]
        self._analyses = "\n".join(analysis for analysis, _ in self._pairs)

    def _built(self, sources: Sequence[str]) -> Traced:
        with chdir(self._grammar.folder):
            return Traced([Path(name) for name in sources], _OPTIONS, self._cache)

    def _drawn(self, traced: Traced) -> dict[tuple[str, str], float]:
        """The weight of each word, as it is spelt and as it is typed without its marks."""
        weights = {}
        for path in Walks(traced.network.graph, Side.LOWER).at_random(self._chance, _WALKS):
            analysis, surface = shown(path.side(Side.UPPER)), shown(path.side(Side.LOWER))
            if len(surface) <= _LONGEST_FORM:
                bare = "".join(char for char in surface if not unicodedata.combining(char))
                weights[analysis, surface] = weights[analysis, bare] = path.weight
        return weights

    def fault(self, in_lexicon: bool) -> Fault:
        """Edits are drawn until one compiles and breaks a word."""
        while True:
            edit = self._entry_edit() if in_lexicon else self._rule_edit()
            if edit is None:
                continue
            with planted(self._grammar.folder, edit):
                try:
                    lost = _lost(self._pairs, self._built(self._grammar.sources))
                except FstmorphError:
                    continue
            if lost:
                self._chance.shuffle(lost)
                return Fault(edit, *min(lost, key=self._weights.__getitem__))

    def _rule_edit(self) -> Edit | None:
        (token,) = self._chance.choices(self._tokens, self._odds)
        if self._chance.random() < 0.25:
            bar = _BAR_AFTER.match(token.source.text, token.end)
            return _edit(token.source.span(token.start, bar.end() if bar else token.end), "")
        alike = [
            each.text for each in self._tokens if each.source is token.source and _is_name(each) == _is_name(token)
        ]
        return _edit(token, self._chance.choice(alike))

    def _entry(self, by_size: bool) -> tuple[Lexicon, Section, Row]:
        """No build is spent on an entry that is plainly in none of the words."""
        sizes = [len(section.rows) if by_size else 1 for _, section in self._sections]
        while True:
            ((lexicon, section),) = self._chance.choices(self._sections, sizes)
            row = self._chance.choice(section.rows)
            _, form, _, _ = row
            upper, _ = FormReader(lexicon.multichar_symbols).split(form)
            if all(letters in self._analyses for letters in re.findall(r"[^\W0]+", shown(upper.replace("\0", "")))):
                return lexicon, section, row

    def _entry_edit(self) -> Edit | None:
        """Half are drawn by entry, which gives stems, and half by LEXICON, which gives affixes."""
        chance = self._chance
        lexicon, section, row = self._entry(by_size=chance.random() < 0.5)
        sections = [each for each in lexicon.sections if each.rows]
        _, form, continuation, _ = row
        entry = section.span_of(row)
        if not form or chance.random() < 0.3:
            return _edit(entry.source.span(entry.end - len(continuation), entry.end), chance.choice(sections).name)
        declared = sorted(lexicon.multichar_symbols.values(), key=lambda span: -len(span.text))
        symbols = re.compile("|".join([*(re.escape(span.text) for span in declared), r"%.|[^\W\d]"]))
        _, other_form, _, _ = chance.choice(section.rows)
        found, others = list(symbols.finditer(form)), symbols.findall(other_form or form)
        if not found or not others:
            return None
        start, end = chance.choice(found).span()
        alike = [other for other in others if (len(other) == 1) == (end - start == 1)]
        return _edit(entry.source.span(entry.start + start, entry.start + end), chance.choice([*alike, ""]))


def _edit(span: Span, new: str) -> Edit | None:
    return None if new == span.text else Edit(span.source.name, span.line, span.start, span.end, new)


def _is_name(token: Span) -> bool:
    return len(token.text) > 1 and token.text[0].isupper()


def _tokens_of(source: Source) -> Iterator[Span]:
    if source.name.endswith((".twol", ".twolc")):
        for found in _TWO_LEVEL_TOKEN.finditer(source.text):
            if found[1] and found[1] not in _TWO_LEVEL_KEYWORDS:
                yield source.span(*found.span(1))
        return
    for statement in _STATEMENT.finditer(source.text):
        tokens = lexer.tokenize(source, statement.end())
        yield from (token.span for token in tokens if token.kind in ("name", "quoted", "letters"))


def _lost(pairs: Sequence[tuple[str, str]], traced: Traced) -> list[tuple[str, str]]:
    """The pairs that the network has in neither direction."""
    stored = as_built(traced.network, {})
    answers = Direction(stored, upward=True).lookup_all([surface for _, surface in pairs])
    return [
        (analysis, surface)
        for (analysis, surface), answer in zip(pairs, answers, strict=True)
        if all(text != analysis for text, _ in answer.results)
    ]
