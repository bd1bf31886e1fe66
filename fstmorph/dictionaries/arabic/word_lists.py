"""Turns the installed word lists into roots and patterns, and gives every entry its frequency."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from functools import lru_cache

from fstmorph.dictionaries.arabic import arramooz, buckwalter
from fstmorph.dictionaries.arabic.entries import (
    GENDERED,
    OWN,
    Entries,
    Listed,
    ListedNominal,
    ListedVerb,
    Nominal,
    Particle,
)
from fstmorph.dictionaries.arabic.patterns import PatternFinder, Speller, verb_entries
from fstmorph.dictionaries.arabic.traits import COMMON
from fstmorph.dictionaries.arabic.transcription import REMEMBERED, skeleton, transcribe, without_seats

#: The first is the more carefully vowelled, and the second has the better roots.
WORD_LISTS: dict[str, Callable[[], Iterator[Listed]]] = {"buckwalter": buckwalter.words, "arramooz": arramooz.words}
_MISSING_VOWEL = re.compile("^[^aiu]{2}|[^aiuâA]{3}")
#: A word of the roots file is at least this frequent, whatever the list says.
_OWN_FREQUENCY, _COMMON_FREQUENCY = 2e-6, 3e-4
_FEMININE_SHARE = 0.2
_BY_PART = {"N": ("Singular", "PluralInAt"), "ADJ": (*GENDERED, "PluralInUn"), "PROPN": ("Name",)}


@lru_cache(maxsize=REMEMBERED)
def _key(script: str) -> str:
    return without_seats(transcribe(script) or script)


def add_word_lists(names: list[str], speller: Speller, entries: Entries) -> list[tuple[str, str]]:
    """Gives back the entries that could not be converted, with the reasons."""
    listed = [(name, word) for name in WORD_LISTS if name in names for word in WORD_LISTS[name]()]
    if "arramooz" in names:
        listed += [("frequencies", word) for word in _only_counted([word for _, word in listed])]
    roots: dict[tuple[type, str], list[str]] = {}
    imperfects: dict[str, tuple[str, ...]] = {}
    for _, word in reversed(listed):
        if isinstance(word, ListedVerb):
            imperfects[_key(word.script)] = imperfects.get(_key(word.script), ()) + word.imperfects
        if not isinstance(word, Particle):
            roots.setdefault((type(word), _key(word.script)), []).extend(word.roots)
    nominals = (word for _, word in listed if isinstance(word, ListedNominal))
    finder = PatternFinder(
        speller, ((each, word.roots) for word in nominals for each in (word.script, *word.other_stems))
    )
    left_out: list[tuple[str, str]] = []
    for name, word in listed:
        if isinstance(word, Particle):
            entries.particles.append(word)
            continue
        word = word._replace(roots=list(dict.fromkeys(roots[type(word), _key(word.script)])))
        if isinstance(word, ListedNominal):
            left_out += [(f"{name} {script}", why) for script, why in _add_nominal(word, name, finder, entries)]
        elif found := verb_entries(speller, word._replace(imperfects=imperfects[_key(word.script)])):
            entries.verbs += found
        else:
            left_out.append((f"{name} {word.script}", "no verb form of its root is spelt so"))
    return left_out


def _only_counted(listed: list[Listed]) -> Iterator[Listed]:
    """The lemmas of the frequency list that no dictionary has in any vowelling, and the names that none has."""
    names = {_key(word.script) for word in listed if isinstance(word, ListedNominal) and "Name" in word.inflections}
    known = {(type(word), skeleton(word.script)) for word in listed if not isinstance(word, Particle)}
    for script, part, _ in arramooz.frequencies():
        if part == "V" and (ListedVerb, skeleton(script)) not in known:
            yield ListedVerb(script, [])
        elif part == "PROPN" and _key(script) not in names and not _MISSING_VOWEL.search(_key(script)):
            yield ListedNominal(script, [], [part], {"Name"}, {})
        elif part in _BY_PART and (ListedNominal, skeleton(script)) not in known:
            yield ListedNominal(script, [], [part], set(_BY_PART[part]), {})


def _add_nominal(
    word: ListedNominal, source: str, finder: PatternFinder, entries: Entries
) -> Iterator[tuple[str, str]]:
    nominal = None
    for script, inflections in ((word.script, word.inflections), *word.other_stems.items()):
        roots = word.roots if "Name" not in inflections else []
        if source == "arramooz" and _MISSING_VOWEL.search(_key(script)):
            yield script, "a vowel is missing"
        elif not (stem := finder.stem(script, [nominal.stem.root, *roots] if nominal and nominal.stem.root else roots)):
            yield script, "it is not one word in regular spelling"
        elif nominal:
            nominal.other_stems.setdefault(stem, set()).update(inflections)
        else:
            nominal = Nominal(stem, list(word.parts), set(inflections), source=source)
            entries.nominals.append(nominal)
        if not nominal:
            yield from ((other, "its singular is left out") for other in word.other_stems)
            return


def add_frequencies(speller: Speller, entries: Entries) -> None:
    """A lemma that the list lacks in this vowelling gets a small share of those that it has with the same letters."""
    counts: Counter[tuple[str, str]] = Counter()
    for script, part, count in arramooz.frequencies():
        counts[part, _key(script)] += count
        counts["letters " + ("V" if part == "V" else "N"), skeleton(script)] += count
    total = sum(count for (part, _), count in counts.items() if not part.startswith("letters"))

    def share(lemma: str, parts: list[str]) -> float:
        exact = sum(counts[part, _key(lemma)] for part in parts)
        return (exact or min(counts["letters " + parts[0], skeleton(lemma)] / 100, 1000)) / total

    for verb in entries.verbs:
        verb.frequency = share(speller.verb(verb.root, verb.form), ["V"])
    for nominal in entries.nominals:
        lemma = speller.nominal(nominal.stem)
        is_name = nominal.parts == ["PROPN"]
        nominal.frequency = share(lemma, ["PROPN"] if is_name else ["N", "ADJ"]) or share(lemma, ["N", "PROPN"]) / 10
        if lemma.endswith("ة") and not is_name:
            # The list counts maʕlūmāt under maʕlūm.
            masculine = counts["N", _key(lemma).removesuffix("aT")] if nominal.source == OWN else 0
            nominal.frequency = max(nominal.frequency, masculine * _FEMININE_SHARE / total)
        if nominal.source == OWN:
            least = _COMMON_FREQUENCY if COMMON in nominal.traits else _OWN_FREQUENCY
            nominal.frequency = max(nominal.frequency, least)
        nominal.parts.sort(key=lambda part: -counts[part, _key(lemma)])
    entries.particles = [
        each._replace(frequency=share(each.lemma, ["ABBR" if each.tag == "ABBR" else ""])) for each in entries.particles
    ]
