"""Tagging rules from their files into a network's metadata, and out again."""

from __future__ import annotations

from fstmorph.errors import FstmorphError
from fstmorph.tagging import conventional
from fstmorph.tagging.parser import Parser, Slip, statements
from fstmorph.tagging.rules import VERSION, Rules

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from pathlib import Path

    from fstmorph.source import Source


def read_rules(paths: Sequence[Path], encoding: str | None = None) -> Rules:
    """Several files are read as one. Faults raise a GrammarError."""
    from unicodedata import normalize

    from fstmorph.decoding import decode, read_bytes
    from fstmorph.source import Source

    texts = [normalize("NFC", decode(read_bytes(path), str(path), encoding)) for path in paths]
    return parse_rules([Source(text, str(path), path) for text, path in zip(texts, paths, strict=True)])


def parse_rules(sources: Sequence[Source]) -> Rules:
    """Their texts must be in NFC."""
    from fstmorph.source import Faults

    parser, faults = Parser(), Faults()
    for statement in statements([source.text for source in sources]):
        try:
            parser.add(statement)
        except Slip as slip:
            source = sources[statement.file]
            line, first, last = statement.place(slip.token, source.text)
            start = source.line_span(line).start
            faults.add(source.span(start + first, start + last).error(slip.message))
    faults.raise_if_any()
    return parser.rules


def with_rules(data: bytes, rules: Rules) -> bytes:
    """The `.fst` file, carrying them."""
    from fstmorph.formats import openfst
    from fstmorph.formats.stored import TAGGING

    return openfst.with_metadata(data, {TAGGING: {"version": VERSION, "rules": rules.text}})


def stored_rules(stored: object, name: str) -> Rules:
    """From what a network's metadata has, or None, with the conventional ones added. `name` is the network's."""
    parser = Parser()
    try:
        _add(parser, conventional.RUNS if stored is None else _text_of(stored, name))
    except Slip as slip:
        raise FstmorphError(f"{name}: its tagging rules are damaged: {slip.message}") from None
    rules = parser.rules
    additions = Parser()
    _add(additions, conventional.GUESSES + conventional.REMEMBERING)
    rules.guesses = rules.guesses or additions.rules.guesses
    rules.remembering = rules.remembering or additions.rules.remembering
    signs = Parser()
    _add(signs, conventional.SIGNS)
    rules.guesses += signs.rules.guesses
    return rules


def _add(parser: Parser, text: str) -> None:
    for statement in statements([text]):
        parser.add(statement)


def _text_of(stored: object, name: str) -> str:
    version = stored.get("version") if isinstance(stored, dict) else None
    if isinstance(version, int) and version > VERSION:
        newer = f"its tagging rules have version {version} and this fstmorph reads up to {VERSION}"
        raise FstmorphError(f"{name}: {newer}: upgrade fstmorph")
    if not isinstance(stored, dict) or version != VERSION or not isinstance(stored.get("rules"), str):
        raise FstmorphError(f"{name}: its tagging rules are damaged")
    return str(stored["rules"])
