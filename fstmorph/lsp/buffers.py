"""The files that the editor has open, as its messages have left them."""

from pathlib import Path, PurePosixPath
from typing import NamedTuple
from urllib.parse import quote, urlsplit

from pygls.uris import to_fs_path

from fstmorph.editing.files import Unsaved, resolved
from fstmorph.editing.notations import ending_for
from fstmorph.editing.positions import Encoding, Position, plain_text
from fstmorph.editing.protocol import Editor, Json
from fstmorph.source import Source

#: The folder of the texts that have no file. There is none such on the disk.
_NOWHERE = Path("/dev/null")


class Buffer(NamedTuple):
    uri: str
    version: int
    content: Unsaved


def path_of(uri: str) -> Path:
    name = to_fs_path(uri) if urlsplit(uri).scheme == "file" else None
    if name:
        return resolved(Path(name))
    return _NOWHERE / quote(uri, safe="") / quote(PurePosixPath(urlsplit(uri).path).name or "text")


class Buffers:
    """pygls keeps texts too, but it ends a line at a form feed or a U+2028, which no editor does."""

    def __init__(self, encoding: Encoding) -> None:
        self._encoding = encoding
        self.by_path: dict[Path, Buffer] = {}

    def open(self, document: Json) -> None:
        content = Unsaved(plain_text(document["text"]), ending_for(document["languageId"]))
        self.by_path[path_of(document["uri"])] = Buffer(document["uri"], document["version"], content)

    def change(self, document: Json, changes: list[Json]) -> None:
        path = path_of(document["uri"])
        if path not in self.by_path:
            return
        content = self.by_path[path].content
        for change in changes:
            content = content._replace(text=self._changed(content.text, change))
        self.by_path[path] = Buffer(document["uri"], document["version"], content)

    def _changed(self, text: str, change: Json) -> str:
        if "range" not in change:
            return plain_text(change["text"])
        source = Source(text)
        start, end = (self._encoding.offset(source, Position(**change["range"][edge])) for edge in ("start", "end"))
        return text[:start] + plain_text(change["text"]) + text[end:]

    def close(self, document: Json) -> None:
        self.by_path.pop(path_of(document["uri"]), None)

    def as_editor(self, roots: list[Path]) -> Editor:
        """Later edits leave it as it is."""
        buffers = dict(self.by_path)

        def uri_of(path: Path) -> str:
            return buffers[path].uri if path in buffers else path.as_uri()

        return Editor({path: buffer.content for path, buffer in buffers.items()}, uri_of, self._encoding, roots)
