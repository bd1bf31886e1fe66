"""Reads a dictionary in XML, as lexicons/malay/dictionary.xsd describes it."""

import re
from collections.abc import Iterable
from pathlib import Path
from xml.parsers import expat

from fstmorph.decoding import read_bytes
from fstmorph.dictionaries.roots import FIELDS, Derived, Entry
from fstmorph.frontends.suggestions import did_you_mean
from fstmorph.source import Faults, Source, Span

VERSION = "1"
#: The one element that may stand in each other, and at the top.
_CHILDREN = {"": "dictionary", "dictionary": "entry", "entry": "derived"}
_ATTRIBUTES = {"dictionary": ("version",), "entry": FIELDS, "derived": ("process",)}
#: In place of the name of an element that is out of place. Nothing in it is read or reported.
_STRAY = "?"
_DECLARED_ENCODING = re.compile(rb"""<\?xml[^>]*encoding=["'](?P<name>(?!UTF|utf)[\w-]+)""")


def read_xml(path: Path, encoding: str | None, faults: Faults) -> list[Entry]:
    declared = _DECLARED_ENCODING.match(read_bytes(path))
    if declared and not encoding:
        encoding = declared["name"].decode()
    return _Reader(Source.read(path, encoding), faults).read()


class _Reader:
    def __init__(self, source: Source, faults: Faults) -> None:
        self._source, self._faults = source, faults
        self._parser = expat.ParserCreate("utf-8")
        self._open: list[str] = []
        self._entries: list[Entry] = []

    def read(self) -> list[Entry]:
        parser = self._parser
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._text
        parser.EntityDeclHandler = parser.SkippedEntityHandler = self._refuse_entity
        try:
            parser.Parse(self._source.text.encode(), True)
        except expat.ExpatError as error:
            self._faults.add(self._here().error(f"this is not well-formed XML: {expat.ErrorString(error.code)}"))
            return []
        for entry in self._entries:
            entry.derived = [derived._replace(word=derived.word.strip()) for derived in entry.derived]
        return self._entries

    def _here(self) -> Span:
        line = self._source.line_span(self._parser.CurrentLineNumber)
        return self._source.span(min(line.start + self._parser.CurrentColumnNumber, line.end))

    def _refuse_entity(self, name: str, *_: object) -> None:
        raise self._here().error(f"entities are not expanded; write the text of &{name}; in its place")

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        place = self._here()
        parent = self._open[-1] if self._open else ""
        if name == _CHILDREN.get(parent):
            self._open.append(name)
            self._check_attributes(name, attributes, place)
            self._add(name, {key: value.strip() for key, value in attributes.items()}, place)
            return
        self._open.append(_STRAY)
        if parent != _STRAY:
            wanted = f"<{_CHILDREN[parent]}>" if parent in _CHILDREN else "text"
            self._faults.add(place.error(f"expected {wanted}, found <{name}>"))

    def _end(self, _name: str) -> None:
        self._open.pop()

    def _check_attributes(self, name: str, keys: Iterable[str], place: Span) -> None:
        known = _ATTRIBUTES[name]
        for key in keys:
            if key not in known and not key.startswith(("xml", "xsi:")):
                self._faults.add(place.error(f"<{name}> has no attribute {key}{did_you_mean(key, known)}"))

    def _add(self, name: str, values: dict[str, str], place: Span) -> None:
        if name == "entry":
            entry = Entry(values.get("root", ""), place, values.get("category", ""), values.get("exception", ""))
            self._entries.append(entry)
        elif name == "derived":
            self._entries[-1].derived.append(Derived(values.get("process", ""), "", place))
        elif values.get("version", VERSION) != VERSION:
            raise place.error(f"this fstmorph reads version {VERSION} of the format, not {values['version']}")

    def _text(self, text: str) -> None:
        if self._open[-1] == "derived":
            derived = self._entries[-1].derived
            derived[-1] = derived[-1]._replace(word=derived[-1].word + text)
        elif text.strip() and self._open[-1] != _STRAY:
            self._faults.add(self._here().error("expected no text here"))
