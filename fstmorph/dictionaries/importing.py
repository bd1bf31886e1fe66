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
_MANIFEST = ".toml"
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
    """The names in the entries are checked against `grammar`, or else the usual one beside the first dictionary."""
    paths = list(map(access.admit, paths))
    for path in paths:
        if _ending(path) not in (*_READERS, _MANIFEST):
            endings = " ".join([*_READERS, _MANIFEST])
            raise FstmorphError(f"{path}: expected one of the endings {endings}; save a spreadsheet as CSV")
    manifests = [Manifest(path, access) for path in paths if path.suffix.lower() == _MANIFEST]
    for manifest in manifests:
        importer = manifest.get("importer", str)
        if importer == "arabic" and len(paths) == 1:
            return _import_arabic(manifest, grammar)
        if importer != "hunspell":
            raise FstmorphError(
                f'{manifest.path}: expected the importer "hunspell", or "arabic" with no other dictionary'
            )
    return _import_roots(paths, manifests, grammar or _grammar_beside(paths[0]), access)


def _import_arabic(manifest: Manifest, grammar: Path | None) -> Imported:
    from fstmorph.dictionaries.arabic.importer import import_arabic

    if grammar:
        warnings.warn("--grammar has no effect on the Arabic importer", FstmorphWarning, stacklevel=3)
    return import_arabic(manifest)


def _grammar_beside(dictionary: Path) -> Path | None:
    grammar = dictionary.with_name(_USUAL_GRAMMAR)
    return grammar if grammar.is_file() else None


def _import_roots(paths: list[Path], manifests: list[Manifest], grammar: Path | None, access: Access) -> Imported:
    """Our own dictionaries are read first, since they prevail over the installed ones."""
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
    lexicon = _parsed(access.admit(grammar), access.encoding) if grammar else None
    roots.check(entries, lexicon, faults)
    faults.raise_if_any()
    root_count = len({entry.root for entry in entries})
    derivation_count = sum(len(entry.derived) for entry in entries)
    return Imported(roots.to_lexc(entries), f"{root_count:,} roots, {derivation_count:,} derivations", left_out)
