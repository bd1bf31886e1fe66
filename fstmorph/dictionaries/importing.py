"""Reads each dictionary by its ending, and makes one lexicon of them."""

from collections.abc import Sequence
from pathlib import Path

from fstmorph.dictionaries import roots
from fstmorph.dictionaries.hunspell import read_hunspell
from fstmorph.dictionaries.manifest import Access, Imported, Manifest
from fstmorph.dictionaries.spreadsheet import read_spreadsheet
from fstmorph.dictionaries.xml_file import read_xml
from fstmorph.errors import FstmorphError
from fstmorph.frontends.context import Context
from fstmorph.frontends.lexc.parser import parse
from fstmorph.source import Faults, Source

_READERS = {".xml": read_xml, ".csv": read_spreadsheet, ".tsv": read_spreadsheet, ".txt": read_spreadsheet}
_USUAL_GRAMMAR = "morphotactics.lexc"


def import_dictionaries(paths: Sequence[Path], grammar: Path | None, access: Access) -> Imported:
    paths = list(map(access.admit, paths))
    if odd := [path for path in paths if path.suffix.lower() not in (*_READERS, ".toml")]:
        raise FstmorphError(
            f"{odd[0]}: expected one of the endings {' '.join(_READERS)} .toml; save a spreadsheet as CSV"
        )
    manifests = [Manifest(path, access) for path in paths if path.suffix.lower() == ".toml"]
    for manifest in manifests:
        if manifest.get("importer", str) == "arabic" and len(paths) == 1:
            from fstmorph.dictionaries.arabic.importer import import_arabic

            return import_arabic(manifest)
        if manifest.get("importer", str) != "hunspell":
            raise FstmorphError(
                f'{manifest.path}: expected the importer "hunspell", or "arabic" with no other dictionary'
            )

    faults = Faults()
    entries: list[roots.Entry] = []
    left_out: list[tuple[str, str]] = []
    for path in paths:
        if reader := _READERS.get(path.suffix.lower()):
            with faults.caught():
                entries += reader(path, access.encoding, faults)
    for manifest in manifests:
        more, skipped = read_hunspell(manifest, entries)
        entries += more
        left_out += skipped
    if not grammar and (beside := paths[0].with_name(_USUAL_GRAMMAR)).is_file():
        grammar = access.admit(beside)
    roots.check(entries, parse([Source.read(grammar)], Context(on_warning=lambda _: None)) if grammar else None, faults)
    faults.raise_if_any()
    derivations = sum(len(entry.derived) for entry in entries)
    summary = f"{len({entry.root for entry in entries}):,} roots, {derivations:,} derivations"
    return Imported(roots.to_lexc(entries), summary, left_out)
