"""Gives every entry its share of a news corpus, from Arramooz's frequency list."""

from collections import Counter

from fstmorph.dictionaries.arabic import arramooz
from fstmorph.dictionaries.arabic.entries import OWN, Entries, Nominal
from fstmorph.dictionaries.arabic.script import skeleton
from fstmorph.dictionaries.arabic.speller import Speller
from fstmorph.dictionaries.arabic.traits import COMMON

#: A word of the roots file is at least this frequent, whatever the list says.
_OWN_FREQUENCY, _COMMON_FREQUENCY = 2e-6, 3e-4
_FEMININE_SHARE = 0.2
#: A lemma that the list lacks gets a small part of the count of those with the same letters.
_LOOKALIKE_DIVISOR, _LOOKALIKE_MOST = 100, 1000
_OTHER_PART_DIVISOR = 10


class _Counts:
    def __init__(self, speller: Speller) -> None:
        self._key = speller.language.script.key
        self.by_key: Counter[tuple[str, str]] = Counter()
        self._by_letters: Counter[tuple[str, str]] = Counter()
        for script, part, count in arramooz.frequencies():
            self.by_key[part, self._key(script)] += count
            self._by_letters["V" if part == "V" else "N", skeleton(script)] += count
        self.total = self.by_key.total()

    def share(self, lemma: str, *parts: str) -> float:
        """Lookalikes count only if the first part of speech is V or N."""
        exact = sum(self.by_key[part, self._key(lemma)] for part in parts)
        lookalikes = min(self._by_letters[parts[0], skeleton(lemma)] / _LOOKALIKE_DIVISOR, _LOOKALIKE_MOST)
        return (exact or lookalikes) / self.total


def add_frequencies(speller: Speller, entries: Entries) -> None:
    counts = _Counts(speller)
    for verb in entries.verbs:
        verb.frequency = counts.share(speller.verb(verb.root, verb.form), "V")
    for nominal in entries.nominals:
        _rank(nominal, speller, counts)
    entries.particles = [
        particle._replace(frequency=counts.share(particle.lemma, _counted_as(particle.tag)))
        for particle in entries.particles
    ]


def _counted_as(tag: str) -> str:
    """The list gives a function word no part of speech. A name that is spelt like one must not get its count."""
    return tag if tag in ("ABBR", "PROPN") else ""


def _rank(nominal: Nominal, speller: Speller, counts: _Counts) -> None:
    """Sets its frequency, and puts its likeliest part of speech first."""
    nouns = speller.language.nouns
    lemma = speller.nominal(nominal.stem)
    key = speller.language.script.key(lemma)
    is_name = nominal.parts == ["PROPN"]
    share = counts.share(lemma, "PROPN") if is_name else counts.share(lemma, "N", "ADJ")
    shares = [share or counts.share(lemma, "N", "PROPN") / _OTHER_PART_DIVISOR]
    if nominal.source == OWN:
        shares.append(_COMMON_FREQUENCY if COMMON in nominal.traits else _OWN_FREQUENCY)
        if nouns.feminine.search(lemma) and not is_name:
            # The list counts maʕlūmāt under maʕlūm.
            shares.append(counts.by_key["N", nouns.masculine(key)] * _FEMININE_SHARE / counts.total)
    nominal.frequency = max(shares)
    nominal.parts.sort(key=lambda part: -counts.by_key[part, key])
