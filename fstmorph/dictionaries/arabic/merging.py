"""Makes one entry of all that the sources say about a lemma.

Nothing that a source says is lost. What would be a false or a repeated reading goes into an entry marked
`is_former`, which still generates.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from fstmorph.dictionaries.arabic.entries import DERIVED, OWN, Nominal, Stem
from fstmorph.dictionaries.arabic.speller import Speller
from fstmorph.dictionaries.arabic.traits import COMPLETE, Traits


def merged(nominals: list[Nominal], speller: Speller, traits: Traits | None) -> Iterator[tuple[str, Nominal]]:
    """Each lemma with its entry, and perhaps former ones. Names stay apart from nouns."""
    by_lemma: defaultdict[tuple[str, bool], list[Nominal]] = defaultdict(list)
    for nominal in nominals:
        if traits and nominal.source != OWN and traits.left_out.fit(nominal.parts[0], nominal.stem):
            continue
        lemma = speller.nominal(nominal.stem)
        if lemma and nominal.is_former:
            yield lemma, nominal
        elif lemma:
            by_lemma[lemma, nominal.parts == ["PROPN"]].append(nominal)
    for (lemma, _), alike in by_lemma.items():
        for nominal in _weeded(alike, speller, traits) if traits else [_union(alike)]:
            yield lemma, nominal


def _union(alike: list[Nominal]) -> Nominal:
    """It has the root of the first entry that has a pattern, and the first entry's frequency."""
    stem = next((nominal.stem for nominal in alike if nominal.stem.pattern), alike[0].stem)
    whole = Nominal(stem, [], set(), frequency=alike[0].frequency, source=alike[0].source)
    for nominal in alike:
        whole.parts += [part for part in nominal.parts if part not in whole.parts]
        whole.inflections |= nominal.inflections
        whole.traits |= nominal.traits
        for other, inflections in nominal.other_stems.items():
            whole.other_stems.setdefault(other, set()).update(inflections)
    return whole


def _weeded(alike: list[Nominal], speller: Speller, traits: Traits) -> Iterator[Nominal]:
    whole = _union(alike)
    listed = [nominal for nominal in alike if not nominal.is_supplement]
    if listed and _union(listed).stem != whole.stem:
        # A supplement gives the word another root or pattern than the lists do.
        yield replace(_union(listed), frequency=whole.frequency, is_former=True)
    if COMPLETE in whole.traits:
        yield replace(whole, is_former=True)
        frequency = whole.frequency
        whole = replace(_union([nominal for nominal in alike if nominal.source == OWN]), frequency=frequency)
    elif traits.adjectives.fit(whole.parts[0], whole.stem):
        whole.parts = list(dict.fromkeys([*whole.parts, "ADJ"]))
        whole.inflections.update(speller.language.regular["ADJ"].inflections)
    repeated = _take_repeated_stems(whole, speller)
    whole.rare_stems = _rare_stems(alike)
    yield whole
    if repeated:
        yield replace(whole, inflections=set(), other_stems=repeated, is_former=True)


def _take_repeated_stems(nominal: Nominal, speller: Speller) -> dict[Stem, set[str]]:
    """Removes each stem that spells an earlier one with another root or pattern."""
    seen: defaultdict[str, set[str]] = defaultdict(set)
    repeated = {}
    for stem, inflections in list(nominal.other_stems.items()):
        spelling = speller.nominal(stem)
        if inflections <= seen[spelling]:
            repeated[stem] = nominal.other_stems.pop(stem)
        seen[spelling] |= inflections
    return repeated


def _rare_stems(alike: list[Nominal]) -> set[Stem]:
    """Those that the best source of the lemma lacks. The later sources are fuller, and more classical."""
    sources = [nominal.source for nominal in alike if nominal.source != DERIVED]
    usual = {stem for nominal in alike if nominal.source in sources[:1] for stem in nominal.other_stems}
    return {stem for nominal in alike for stem in nominal.other_stems} - usual
