"""Turns the installed word lists into roots and patterns."""

from collections import defaultdict
from collections.abc import Callable, Iterator

from fstmorph.dictionaries.arabic import arramooz, buckwalter
from fstmorph.dictionaries.arabic.entries import Entries, Listed, ListedNominal, ListedVerb, Nominal, Particle
from fstmorph.dictionaries.arabic.language import Language, Script
from fstmorph.dictionaries.arabic.patterns import PatternFinder
from fstmorph.dictionaries.arabic.script import skeleton
from fstmorph.dictionaries.arabic.speller import Speller
from fstmorph.dictionaries.arabic.verb_forms import verb_entries

#: The first is the more carefully vowelled, and the second has the better roots.
WORD_LISTS: dict[str, Callable[[Language], Iterator[Listed]]] = {
    "buckwalter": buckwalter.words,
    "arramooz": arramooz.words,
}


def add_word_lists(names: list[str], speller: Speller, entries: Entries) -> list[tuple[str, str]]:
    """Gives back the entries that could not be converted, with the reasons."""
    language, key = speller.language, speller.language.script.key
    listed = [(name, word) for name in WORD_LISTS if name in names for word in WORD_LISTS[name](language)]
    if "arramooz" in names:
        listed += [("frequencies", word) for word in _only_counted([word for _, word in listed], language)]

    # What one list says of a word's root or imperfect serves the others too.
    roots: defaultdict[tuple[type, str], list[str]] = defaultdict(list)
    imperfects: defaultdict[str, tuple[str, ...]] = defaultdict(tuple)
    for _, word in reversed(listed):
        if isinstance(word, ListedVerb):
            imperfects[key(word.script)] += word.imperfects
        if not isinstance(word, Particle):
            roots[type(word), key(word.script)] += word.roots

    nominals = (word for _, word in listed if isinstance(word, ListedNominal))
    stems = ((stem, word.roots) for word in nominals for stem in (word.script, *word.other_stems))
    finder = PatternFinder(speller, stems)
    left_out: list[tuple[str, str]] = []
    for name, word in listed:
        if isinstance(word, Particle):
            entries.particles.append(word)
            continue
        word = word._replace(roots=list(dict.fromkeys(roots[type(word), key(word.script)])))
        if isinstance(word, ListedNominal):
            failures = _add_nominal(word, name, finder, language.script, entries)
            left_out += [(f"{name} {stem}", why) for stem, why in failures]
        elif found := verb_entries(speller, word._replace(imperfects=imperfects[key(word.script)])):
            entries.verbs += found
        else:
            left_out.append((f"{name} {word.script}", "no verb form of its root is spelt so"))
    return left_out


def _only_counted(listed: list[Listed], language: Language) -> Iterator[Listed]:
    """The lemmas of the frequency list that no dictionary has in any vowelling, and the names that none has."""
    key = language.script.key
    names = {key(word.script) for word in listed if isinstance(word, ListedNominal) and "Name" in word.inflections}
    known = {(type(word), skeleton(word.script)) for word in listed if not isinstance(word, Particle)}
    for script, part, _ in arramooz.frequencies():
        if part == "V" and (ListedVerb, skeleton(script)) not in known:
            yield ListedVerb(script, [])
        elif kind := language.regular.get(part):
            is_new_name = part == "PROPN" and key(script) not in names and not _lacks_a_vowel(script, language.script)
            if is_new_name or (ListedNominal, skeleton(script)) not in known:
                yield ListedNominal(script, [], kind.parts, set(kind.inflections), {})


def _lacks_a_vowel(word: str, script: Script) -> bool:
    return bool(script.lacks_a_vowel.search(script.key(word)))


def _add_nominal(
    word: ListedNominal, source: str, finder: PatternFinder, script: Script, entries: Entries
) -> Iterator[tuple[str, str]]:
    """Yields each stem that is left out, with the reason."""
    nominal = None
    for spelling, inflections in ((word.script, word.inflections), *word.other_stems.items()):
        roots = [] if "Name" in inflections else word.roots
        if nominal and nominal.stem.root:
            roots = [nominal.stem.root, *roots]
        is_unsound = source == "arramooz" and _lacks_a_vowel(spelling, script)
        stem = None if is_unsound else finder.stem(spelling, roots)
        if not stem:
            yield spelling, "a vowel is missing" if is_unsound else "it is not one word in regular spelling"
        elif nominal:
            nominal.other_stems.setdefault(stem, set()).update(inflections)
        else:
            nominal = Nominal(stem, list(word.parts), set(inflections), source=source)
            entries.nominals.append(nominal)
        if not nominal:
            yield from ((other, "its singular is left out") for other in word.other_stems)
            return
