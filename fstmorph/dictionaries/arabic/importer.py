"""The importer that a manifest names as "arabic"."""

from collections.abc import Container

from fstmorph.dictionaries.arabic.entries import DERIVED, Entries, Nominal, Stem, Verb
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

#: The participles of a listed verb that is rarer than this would mostly add readings that are never right.
_USUAL_VERB = 1e-7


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
    usual_verbs = own_verbs + [verb for verb in entries.verbs[len(own_verbs) :] if verb.frequency > _USUAL_VERB]
    entries.nominals += _derived(usual_verbs, language.derived, speller)
    entries.nominals += _derived(entries.verbs, ["VerbalNoun"], speller)

    writer = LexiconWriter(speller, traits, is_ranked)
    lexc = writer.lexc(entries)
    return Imported(lexc, f"{len(writer.roots):,} roots, {len(writer.stems):,} stems", left_out)


def _named_file(manifest: Manifest, key: str) -> Manifest | None:
    name = manifest.get(key, str, "")
    return Manifest(manifest.access.admit(manifest.path.parent / name), manifest.access) if name else None


def _derived(verbs: list[Verb], wanted: Container[str], speller: Speller) -> list[Nominal]:
    """The participles and verbal nouns whose stems have the wanted names."""
    nominals = []
    for verb in verbs:
        for name, pattern in speller.forms[verb.form].items():
            kind = speller.language.derived.get(name)
            if kind and name in wanted:
                stem = Stem(verb.root, pattern)
                nominals.append(Nominal(stem, list(kind.parts), set(kind.inflections), {}, verb.frequency, DERIVED))
    return nominals
