"""A dictionary of roots with their derivations, and the lexc that it becomes. See docs/dictionaries.md."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from fstmorph.frontends.lexc.escape import escape
from fstmorph.frontends.lexc.syntax import Lexicon
from fstmorph.frontends.suggestions import did_you_mean
from fstmorph.source import Faults, Span

FIELDS = ("root", "category", "exception", "variety", "gloss")
_PREFIXES = {"category": "Category.", "process": "Process.", "exception": "^exception."}
#: Joiners, marks of direction and the no-break space are not among these: they belong to spelling.
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]")
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9._-]*")


class Derived(NamedTuple):
    process: str
    word: str
    span: Span


@dataclass
class Entry:
    """A `supplement` comes from an installed dictionary, and ranks below our own."""

    root: str
    span: Span
    category: str = ""
    exception: str = ""
    derived: list[Derived] = field(default_factory=list)
    supplement: bool = False


def check(entries: Iterable[Entry], grammar: Lexicon | None, faults: Faults) -> None:
    """Without a grammar, any well-formed name will do."""
    names = [*(section.name for section in grammar.sections), *grammar.multichar_symbols] if grammar else []
    known = {
        kind: {name.removeprefix(prefix) for name in names if name.startswith(prefix)}
        for kind, prefix in _PREFIXES.items()
    }

    def check_name(kind: str, name: str, span: Span) -> None:
        if not _NAME.fullmatch(name):
            faults.add(span.error(f"expected a name for the {kind}, found '{name}'"))
        elif grammar and name not in known[kind]:
            faults.add(span.error(f"the grammar has no {kind} {name}{did_you_mean(name, known[kind])}"))

    for entry in entries:
        if not entry.root or _CONTROL.search(entry.root):
            faults.add(entry.span.error("expected a root, of printable characters"))
        elif not entry.category and not entry.derived:
            faults.add(entry.span.error(f"{entry.root} has neither a category nor a derivation, and so makes no word"))
        if entry.category:
            check_name("category", entry.category, entry.span)
        if entry.exception:
            check_name("exception", entry.exception, entry.span)
        for derived in entry.derived:
            check_name("process", derived.process, derived.span)


def _as_text(root: str) -> str:
    """A 0 after each sign keeps a root from spelling one of the grammar's multicharacter symbols."""
    if root.isalpha():
        return escape(root)
    return "".join(escape(char) if char.isalnum() or char == "-" else escape(char) + "0" for char in root)


def _lines(entry: Entry) -> Iterator[str]:
    form = _as_text(entry.root)
    if entry.exception:
        form = _PREFIXES["exception"] + entry.exception + form
    if entry.supplement:
        form += "^Supplement"
    if entry.category:
        yield f"{form} {_PREFIXES['category']}{entry.category} ;\n"
    for derived in entry.derived:
        yield f"{form} {_PREFIXES['process']}{derived.process} ;\n"


def to_lexc(entries: Iterable[Entry]) -> str:
    distinct_lines = dict.fromkeys(line for entry in entries for line in _lines(entry))
    return "! Written by `fstmorph import`.\n\nLEXICON Roots\n" + "".join(distinct_lines)
