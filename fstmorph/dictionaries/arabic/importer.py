"""The importer that a manifest names as "arabic"."""

from fstmorph.dictionaries.arabic.derivation import derived_nominals
from fstmorph.dictionaries.arabic.entries import Entries
from fstmorph.dictionaries.arabic.frequencies import add_frequencies
from fstmorph.dictionaries.arabic.language import Language
from fstmorph.dictionaries.arabic.lexicon import LexiconWriter
from fstmorph.dictionaries.arabic.roots_file import read_roots
from fstmorph.dictionaries.arabic.speller import Speller
from fstmorph.dictionaries.arabic.traits import Traits
from fstmorph.dictionaries.arabic.word_lists import WORD_LISTS, add_word_lists
from fstmorph.dictionaries.manifest import Imported, Manifest
from fstmorph.errors import FstmorphError
from fstmorph.shipped import shipped_grammars
from fstmorph.source import Source


def import_arabic(manifest: Manifest) -> Imported:
    names = manifest.get("word-lists", list, [])
    if unknown := [name for name in names if str(name) not in WORD_LISTS]:
        raise FstmorphError(f"{manifest.path}: there is no word list {unknown[0]}; expected {' or '.join(WORD_LISTS)}")
    language_file = _named_file(manifest, "language")
    language = Language(
        language_file or Manifest(shipped_grammars() / "lexicons/arabic/language.toml", manifest.access)
    )
    traits_file = _named_file(manifest, "traits")
    traits = Traits(traits_file) if traits_file else None
    speller = Speller(language, manifest.grammar("citation"), manifest.grammar("forms"))

    entries = Entries()
    for path in manifest.paths("roots"):
        read_roots(Source.read(path, manifest.access.encoding), speller, traits.names if traits else [], entries)
    own_verbs = list(entries.verbs)
    left_out = add_word_lists(names, speller, entries)
    is_ranked = "arramooz" in names
    if is_ranked:
        add_frequencies(speller, entries)
    entries.nominals += derived_nominals(own_verbs, entries.verbs[len(own_verbs) :], speller, bool(traits))

    writer = LexiconWriter(speller, traits, is_ranked)
    lexc = writer.lexc(entries)
    return Imported(lexc, f"{len(writer.roots):,} roots, {len(writer.stems):,} stems", left_out)


def _named_file(manifest: Manifest, key: str) -> Manifest | None:
    name = manifest.get(key, str, "")
    return Manifest(manifest.access.admit(manifest.path.parent / name), manifest.access) if name else None
