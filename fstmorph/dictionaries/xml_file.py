"""Reads a dictionary in XML, as lexicons/malay/dictionary.xsd describes it."""

import re
from pathlib import Path
from xml.parsers import expat

from fstmorph.decoding import read_bytes
from fstmorph.dictionaries.roots import FIELDS, Derived, Entry
from fstmorph.frontends.suggestions import did_you_mean
from fstmorph.source import Faults, Source, Span

VERSION = "1"
#: Each element with its parent and its attributes.
_ELEMENTS = {"dictionary": (None, ("version",)), "entry": ("dictionary", FIELDS), "derived": ("entry", ("process",))}
_DECLARED_ENCODING = re.compile(rb"""<\?xml[^>]*encoding=["']((?!UTF|utf)[\w-]+)""")


def read_xml(path: Path, encoding: str | None, faults: Faults) -> list[Entry]:
    declared = _DECLARED_ENCODING.match(read_bytes(path))
    return _Reader(Source.read(path, encoding or (declared[1].decode() if declared else None)), faults).read()


class _Reader:
    def __init__(self, source: Source, faults: Faults) -> None:
        self._source, self._faults = source, faults
        self._parser = expat.ParserCreate("utf-8")
        self._open: list[str] = []
        self._entries: list[Entry] = []

    def read(self) -> list[Entry]:
        parser = self._parser
        parser.StartElementHandler, parser.EndElementHandler = self._start, lambda _: self._open.pop()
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
        place, parent = self._here(), self._open[-1] if self._open else None
        expected = [element for element, (above, _) in _ELEMENTS.items() if above == parent]
        self._open.append(name if name in expected else "")
        if name not in expected:
            if parent != "":
                wanted = f"<{expected[0]}>" if expected else "text"
                self._faults.add(place.error(f"expected {wanted}, found <{name}>"))
            return
        for key in attributes:
            if key not in _ELEMENTS[name][1] and not key.startswith(("xml", "xsi:")):
                self._faults.add(place.error(f"<{name}> has no attribute {key}{did_you_mean(key, _ELEMENTS[name][1])}"))
        values = {key: value.strip() for key, value in attributes.items()}
        if name == "dictionary" and values.get("version", VERSION) != VERSION:
            raise place.error(f"this fstmorph reads version {VERSION} of the format, not {values['version']}")
        if name == "entry":
            self._entries.append(
                Entry(values.get("root", ""), place, values.get("category", ""), values.get("exception", ""))
            )
        elif name == "derived":
            self._entries[-1].derived.append(Derived(values.get("process", ""), "", place))

    def _text(self, text: str) -> None:
        if self._open[-1] == "derived":
            derived = self._entries[-1].derived
            derived[-1] = derived[-1]._replace(word=derived[-1].word + text)
        elif text.strip() and self._open[-1]:
            self._faults.add(self._here().error("expected no text here"))
