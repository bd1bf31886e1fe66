"""Tagging rules, from their files into a network's metadata."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from unicodedata import normalize

from fstmorph.decoding import decode, read_bytes
from fstmorph.formats import openfst
from fstmorph.formats.stored import TAGGING
from fstmorph.frontends.suggestions import did_you_mean
from fstmorph.lookup.tags import declared_tags, name_of_tag
from fstmorph.source import Diagnostic, Faults, Source, Span
from fstmorph.tagging.parser import Parser, Slip, Statement, statements
from fstmorph.tagging.storage import completed, stored_form


class TaggingFiles:
    """Several files are read as one. Faults raise a GrammarError."""

    def __init__(self, sources: Iterable[Source]) -> None:
        self._sources = [Source(normalize("NFC", source.text), source.name, source.path) for source in sources]
        self._parser, faults = Parser(), Faults()
        for statement in statements([source.text for source in self._sources]):
            try:
                self._parser.add(statement)
            except Slip as slip:
                faults.add(self._span(statement, slip.token).error(slip.message))
        faults.raise_if_any()
        self._stored = stored_form(self._parser.rules)

    @classmethod
    def read(cls, paths: Iterable[Path], encoding: str | None = None) -> "TaggingFiles":
        return cls(Source(decode(read_bytes(path), str(path), encoding), str(path), path) for path in paths)

    def added_to(self, data: bytes, warn: Callable[[Diagnostic], None]) -> bytes:
        """The `.fst` file, carrying the rules."""
        for warning in self._unknown_tags(openfst.symbols_in(data)):
            warn(warning)
        return openfst.with_metadata(data, {TAGGING: self._stored})

    def _unknown_tags(self, symbols: Sequence[str]) -> Iterator[Diagnostic]:
        """A rule for a misspelt tag would silently never apply. Of a field, only the name is checked."""
        declared = declared_tags(symbols)
        if _spells_tags_out(symbols, declared):
            return
        rules = completed(self._parser.rules)
        known = {"+" + name_of_tag(tag) for tag in declared}
        known.update(tag for guess in rules.guesses for tag in guess.tags)
        known.update(mark for mapping in rules.mappings for change in mapping.changes for mark in change.marks)
        names = set(map(_without_value, known))
        for tag, (statement, token) in self._parser.tag_places.items():
            name = _without_value(tag)
            if name not in names:
                message = f"the network has no tag {name}{did_you_mean(name, sorted(names))}"
                yield Diagnostic("warning", message, self._span(statement, token), "unknown-tag")

    def _span(self, statement: Statement, token: int) -> Span:
        source = self._sources[statement.file]
        line, first, last = statement.place(token, source.text)
        start = source.line_span(line).start
        return source.span(start + first, start + last)


def _spells_tags_out(symbols: Sequence[str], declared: Sequence[str]) -> bool:
    """Whether it may have tags that are no symbols. Beside <tags>, a + only joins segments."""
    if any(tag.startswith("<") for tag in declared):
        return False
    return "+" in symbols or "<" in symbols


def _without_value(tag: str) -> str:
    name, equals, _ = tag.partition("=")
    return name + equals
