"""Lines and columns as an editor counts them: from 0, and in the units of its encoding."""

from typing import NamedTuple

from fstmorph.source import Source

#: For each of the protocol's encodings, Python's name for it and the bytes in a unit.
_CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Position(NamedTuple):
    line: int
    character: int


def plain_text(text: str) -> str:
    """With the compilers' line ends. A byte-order mark becomes a space, so that nothing moves."""
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    return " " + text[1:] if text.startswith("\ufeff") else text


class Encoding:
    def __init__(self, name: str = "utf-16") -> None:
        self._codec, self._unit_size = _CODECS[name]

    def length(self, text: str) -> int:
        return len(text) if text.isascii() else len(text.encode(self._codec, "surrogatepass")) // self._unit_size

    def position(self, source: Source, offset: int) -> Position:
        number = source.line_at(offset)
        return Position(number - 1, self.length(source.text[source.line_span(number).start : offset]))

    def offset(self, source: Source, position: Position) -> int:
        """A position past the end of its line, or of the text, stands for that end."""
        if position.line >= source.line_at(len(source.text)):
            return len(source.text)
        line = source.line_span(position.line + 1)
        before = line.text.encode(self._codec, "replace")[: position.character * self._unit_size]
        return line.start + len(before.decode(self._codec, "ignore"))
