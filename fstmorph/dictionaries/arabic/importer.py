"""The importer that a manifest names as "arabic"."""

from fstmorph.dictionaries.arabic.entries import Entries
from fstmorph.dictionaries.arabic.lexicon import LexiconWriter, add_derived_nominals
from fstmorph.dictionaries.arabic.patterns import Speller
from fstmorph.dictionaries.arabic.roots_file import read_roots
from fstmorph.dictionaries.arabic.traits import Traits
from fstmorph.dictionaries.arabic.word_lists import WORD_LISTS, add_frequencies, add_word_lists
from fstmorph.dictionaries.manifest import Imported, Manifest
from fstmorph.errors import FstmorphError
from fstmorph.source import Source


def import_arabic(manifest: Manifest) -> Imported:
    names = manifest.get("word-lists", list, [])
    if unknown := [name for name in names if str(name) not in WORD_LISTS]:
        raise FstmorphError(f"{manifest.path}: there is no word list {unknown[0]}; expected {' or '.join(WORD_LISTS)}")
    speller, entries = Speller(manifest.grammar("citation"), manifest.grammar("forms")), Entries()
    traits = None
    if name := manifest.get("traits", str, ""):
        traits = Traits(Manifest(manifest.access.admit(manifest.path.parent / name), manifest.access))
    for path in manifest.paths("roots"):
        read_roots(Source.read(path, manifest.access.encoding), speller, traits.names if traits else [], entries)
    own_verbs = len(entries.verbs)
    left_out = add_word_lists(names, speller, entries)
    if is_ranked := "arramooz" in names:
        add_frequencies(speller, entries)
    # The participles of a verb that the corpus never has would mostly add readings that are never right.
    usual = [verb for at, verb in enumerate(entries.verbs) if at < own_verbs or verb.frequency > 1e-7]
    add_derived_nominals(usual, speller, entries)
    add_derived_nominals(entries.verbs, speller, entries, ["VerbalNoun"])
    writer = LexiconWriter(speller, traits, is_ranked)
    lexc = writer.lexc(entries)
    return Imported(lexc, f"{len(writer.roots):,} roots, {len(writer.stems):,} stems", left_out)
