"""Plants one-line faults in a grammar, and finds a word that each breaks.

A fault is a slip of the hand. In a rule file it is a symbol or a name, drawn from all those of the file, which is
dropped or replaced by another. In a lexicon it is a wrong symbol in an entry, or a wrong continuation.
"""

import random
import re
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import chdir, contextmanager
from pathlib import Path
from typing import NamedTuple

from fstmorph.algebra.storage import as_built
from fstmorph.errors import FstmorphError
from fstmorph.frontends.context import Context, Options
from fstmorph.frontends.lexc.parser import parse as parse_lexicon
from fstmorph.frontends.regex import lexer
from fstmorph.graph.labels import Side
from fstmorph.inspection.origins import Traced
from fstmorph.inspection.sampling import Walks
from fstmorph.inspection.words import shown
from fstmorph.limits import Limits
from fstmorph.lookup.direction import Direction
from fstmorph.source import Source, Span

_OPTIONS = Options(limits=Limits(states=2_000_000))
_WALKS, _LONGEST_FORM = 40_000, 24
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
    def __init__(self, grammar: Grammar, chance: random.Random) -> None:
        self._grammar, self._chance = grammar, chance
        traced = self._built(grammar.sources)
        sources = list({source.name: source for source in traced.sources}.values())
        lexicons = [source for source in sources if source.name.endswith(".lexc")]
        self._lexicon = parse_lexicon(lexicons, Context(_OPTIONS, lambda _: None))
        self._tokens = [token for source in sources if source not in lexicons for token in _tokens_of(source)]
        pairs = self._drawn(self._built(grammar.speller) if grammar.speller else traced)
        lost = set(_lost(pairs, traced))
        self._pairs = [pair for pair in pairs if pair not in lost]

    def _built(self, sources: Sequence[str]) -> Traced:
        with chdir(self._grammar.folder):
            return Traced.of([Path(name) for name in sources], _OPTIONS)

    def _drawn(self, traced: Traced) -> list[tuple[str, str]]:
        """Each word as it is spelt, and as it is typed without its marks."""
        pairs = set()
        for path in Walks(traced.network.graph, Side.LOWER).at_random(self._chance, _WALKS):
            analysis, surface = shown(path.side(Side.UPPER)), shown(path.side(Side.LOWER))
            if len(surface) <= _LONGEST_FORM:
                pairs.add((analysis, surface))
                pairs.add((analysis, "".join(char for char in surface if not unicodedata.combining(char))))
        return sorted(pairs)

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
                return Fault(edit, *self._chance.choice(lost))

    def _rule_edit(self) -> Edit | None:
        token = self._chance.choice(self._tokens)
        if self._chance.random() < 0.25:
            bar = _BAR_AFTER.match(token.source.text, token.end)
            return _edit(token.source.span(token.start, bar.end() if bar else token.end), "")
        alike = [
            each.text for each in self._tokens if each.source is token.source and _is_name(each) == _is_name(token)
        ]
        return _edit(token, self._chance.choice(alike))

    def _entry_edit(self) -> Edit | None:
        """Half are drawn by entry, which gives stems, and half by LEXICON, which gives affixes."""
        chance, sections = self._chance, [section for section in self._lexicon.sections if section.rows]
        sizes = [len(section.rows) for section in sections]
        (section,) = chance.choices(sections, sizes if chance.random() < 0.5 else None)
        row = chance.choice(section.rows)
        _, form, continuation, _ = row
        entry = section.span_of(row)
        if not form or chance.random() < 0.3:
            return _edit(entry.source.span(entry.end - len(continuation), entry.end), chance.choice(sections).name)
        declared = sorted(self._lexicon.multichar_symbols.values(), key=lambda span: -len(span.text))
        symbols = re.compile("|".join([*(re.escape(span.text) for span in declared), r"%.|[^\W\d]"]))
        others = symbols.findall(chance.choice(section.rows)[1] or form)
        if not (found := list(symbols.finditer(form))) or not others:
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
