"""Chooses the importer."""

from collections.abc import Callable, Sequence
from pathlib import Path

from fstmorph.dictionaries.manifest import Imported, Manifest
from fstmorph.transducer import Transducer


def import_dictionaries(
    paths: Sequence[Path], encoding: str | None, compile_grammar: Callable[[Path], Transducer]
) -> Imported:
    from fstmorph.dictionaries.arabic.importer import import_arabic

    return import_arabic(Manifest(paths[0], encoding, compile_grammar))
