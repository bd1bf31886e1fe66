"""Reads each dictionary by its ending, and makes one lexicon of them."""

import warnings
from collections.abc import Sequence
from pathlib import Path

from fstmorph import decoding
from fstmorph.dictionaries import roots
from fstmorph.dictionaries.hunspell import read_hunspell
from fstmorph.dictionaries.manifest import Access, Imported, Manifest
from fstmorph.dictionaries.spreadsheet import read_spreadsheet
from fstmorph.dictionaries.xml_file import read_xml
from fstmorph.errors import FstmorphError, FstmorphWarning
from fstmorph.frontends.context import Context
from fstmorph.frontends.lexc.parser import parse
from fstmorph.frontends.lexc.syntax import Lexicon
from fstmorph.source import Faults, Source

_READERS = {".xml": read_xml, ".csv": read_spreadsheet, ".tsv": read_spreadsheet, ".txt": read_spreadsheet}
_USUAL_GRAMMAR = "morphotactics.lexc"


def _ending(path: Path) -> str:
    """Standard input has none, and is told by its first character."""
    if not decoding.is_standard_stream(path):
        return path.suffix.lower()
    data = decoding.read_bytes(path)
    start = data[:4096].decode(decoding.evident_encoding(data) or "latin-1", "replace")
    return ".xml" if start.lstrip().startswith("<") else ".csv"


def _parsed(grammar: Path, encoding: str | None) -> Lexicon:
    """`encoding` is the dictionary's, which the grammar need not share."""
    try:
        source = Source.read(grammar)
    except FstmorphError:
        source = Source.read(grammar, encoding)
    return parse([source], Context(on_warning=lambda _: None))


def import_dictionaries(paths: Sequence[Path], grammar: Path | None, access: Access) -> Imported:
    paths = list(map(access.admit, paths))
    if odd := [path for path in paths if _ending(path) not in (*_READERS, ".toml")]:
        raise FstmorphError(
            f"{odd[0]}: expected one of the endings {' '.join(_READERS)} .toml; save a spreadsheet as CSV"
        )
    manifests = [Manifest(path, access) for path in paths if path.suffix.lower() == ".toml"]
    for manifest in manifests:
        if manifest.get("importer", str) == "arabic" and len(paths) == 1:
            from fstmorph.dictionaries.arabic.importer import import_arabic

            if grammar:
                warnings.warn("--grammar has no effect on the Arabic importer", FstmorphWarning, stacklevel=2)
            return import_arabic(manifest)
        if manifest.get("importer", str) != "hunspell":
            raise FstmorphError(
                f'{manifest.path}: expected the importer "hunspell", or "arabic" with no other dictionary'
            )

    faults = Faults()
    entries: list[roots.Entry] = []
    left_out: list[tuple[str, str]] = []
    for path in paths:
        if reader := _READERS.get(_ending(path)):
            with faults.caught():
                entries += reader(path, access.encoding, faults)
    for manifest in manifests:
        more, skipped = read_hunspell(manifest, entries)
        entries += more
        left_out += skipped
    if not grammar and (beside := paths[0].with_name(_USUAL_GRAMMAR)).is_file():
        grammar = beside
    roots.check(entries, _parsed(access.admit(grammar), access.encoding) if grammar else None, faults)
    faults.raise_if_any()
    derivations = sum(len(entry.derived) for entry in entries)
    summary = f"{len({entry.root for entry in entries}):,} roots, {derivations:,} derivations"
    return Imported(roots.to_lexc(entries), summary, left_out)
