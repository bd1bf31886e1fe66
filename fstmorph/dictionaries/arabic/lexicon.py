"""Writes entries as the stem lexicons that lexicons/arabic/morphotactics.lexc continues to."""

import math
from collections import defaultdict

from fstmorph.dictionaries.arabic.entries import DERIVED, Entries, Nominal, Particle, Stem, Verb
from fstmorph.dictionaries.arabic.merging import merged
from fstmorph.dictionaries.arabic.script import skeleton
from fstmorph.dictionaries.arabic.speller import LITERAL, NOUN, VERB, Speller
from fstmorph.dictionaries.arabic.traits import RARITIES, Traits

# The lemma trails the stem by this many symbols, so that analysis has read enough of a word to
# know the lemma before it must write any, and generation has little to guess before it reads one.
# rules/arabic/stems.xfst removes them, since compile-replace would not keep the place of zeros.
_PADDING = "§" * 4
_UNSEEN_WEIGHT, _DERIVED_WEIGHT, _SECOND_PART_WEIGHT, _RARE_STEM_WEIGHT = 19, 5, 1.5, 3
_PARTICLE_DISCOUNT = 2
#: Only the upper side sets the flag, so only generation gets past it.
_FORMER = '"@P.FormerAnalysis.on@":0 "@R.FormerAnalysis.on@"'


class LexiconWriter:
    """Without `traits` it writes no flags and no former entries, for a grammar that tests none."""

    def __init__(self, speller: Speller, traits: Traits | None, is_ranked: bool) -> None:
        self._speller, self._traits, self._is_ranked = speller, traits, is_ranked
        self._lexicons: defaultdict[str, dict[str, None]] = defaultdict(dict)
        self._patterns: set[str] = set()
        self.roots: set[str] = set()
        self.stems: set[tuple[str, Stem]] = set()

    def lexc(self, entries: Entries) -> str:
        for verb in entries.verbs:
            self._add_verb(verb)
        for lemma, nominal in merged(entries.nominals, self._speller, self._traits):
            self._add_nominal(lemma, nominal)
        for particle in entries.particles:
            self._add_particle(particle)
        self._lexicons.setdefault("ListedParticles", {})
        declared = " ".join(f"+Pattern={pattern}" for pattern in sorted(self._patterns))
        sections = (f"\nLEXICON {name}\n{''.join(rows)}" for name, rows in self._lexicons.items())
        return f"! Written by `fstmorph import`.\n\nAlphabets\n{declared}\n{''.join(sections)}"

    def _add_verb(self, verb: Verb) -> None:
        forms = self._speller.forms
        lemma = self._speller.verb(verb.root, verb.form)
        weight = self._weight(verb.frequency)
        heads = {self._head(lemma, Stem(verb.root, forms[verb.form]["Perfect"])): self._by_rarity("Verb", weight)}
        if verb.former_form and self._traits:
            heads[self._head(lemma, Stem(verb.root, forms[verb.former_form]["Perfect"]))] = self._former("Verb")
        for head, continuation in heads.items():
            for name, pattern in forms[verb.form].items():
                if name not in self._speller.language.derived:
                    self._add(name, head, VERB, Stem(verb.root, pattern), continuation, weight)

    def _add_nominal(self, lemma: str, nominal: Nominal) -> None:
        for stem, inflections in ((nominal.stem, nominal.inflections), *nominal.other_stems.items()):
            if not inflections:
                continue
            weight = self._weight(nominal.frequency)
            if nominal.source == DERIVED:
                weight += _DERIVED_WEIGHT
            if stem in nominal.rare_stems and inflections is not nominal.inflections:
                weight += _RARE_STEM_WEIGHT
            continuation = self._class(stem, nominal, inflections)
            if nominal.is_former:
                continuation = self._former(continuation)
            else:
                continuation = self._by_rarity(continuation, weight, len(skeleton(self._speller.nominal(stem))))
            head = self._head(lemma, stem._replace(root=stem.root or nominal.stem.root))
            self._add_noun_stem(head, stem, continuation, weight)

    def _add_noun_stem(self, head: str, stem: Stem, continuation: str, weight: float) -> None:
        """A shared ending goes after the entry, where the rules can change it without copying the entry's states."""
        shape = stem.pattern or stem.letters
        endings = self._traits.shared_endings if self._traits else ()
        ending = next((ending for ending in endings if shape.endswith(ending) and shape != ending), "")
        if ending:
            name = f"{ending}.{continuation}"
            self._lexicons[name][f"0:{ending} {continuation} ;\n"] = None
            continuation = name
        self._add("Nouns", head, NOUN if stem.pattern else LITERAL, stem, continuation, weight, ending)

    def _add_particle(self, particle: Particle) -> None:
        stem = Stem(letters=particle.letters)
        if self._traits and self._traits.left_out.fit(particle.tag, stem):
            return
        continuation = "#"
        if self._traits and self._traits.former.fit(particle.tag, stem):
            continuation = self._former("#")
        elif self._traits and particle.tag == "ABBR":
            continuation = "Abbreviation"
        weight = self._weight(particle.frequency) - _PARTICLE_DISCOUNT
        self._add("ListedParticles", f"{particle.lemma}+{particle.tag}", "", stem, continuation, weight)

    def _weight(self, frequency: float) -> float:
        if not self._is_ranked:
            return _UNSEEN_WEIGHT / 2
        return round(min(-math.log(frequency), _UNSEEN_WEIGHT) * 2) / 2 if frequency else _UNSEEN_WEIGHT

    def _head(self, lemma: str, stem: Stem) -> str:
        self._patterns.update([stem.pattern] if stem.pattern else [])
        root = f"+Root={self._speller.language.roots.in_script(stem.root)}" if stem.root else ""
        self.roots.update([root] if root else [])
        return lemma + root + (f"+Pattern={stem.pattern}" if stem.pattern else "")

    def _add(
        self, lexicon: str, head: str, marker: str, stem: Stem, continuation: str, weight: float, ending: str = ""
    ) -> None:
        """`ending` is the part of the stem that the continuation has."""
        self.stems.add((marker, stem))
        pattern = stem.pattern.removesuffix(ending)
        lower = f"^[{{{stem.root}}}.m%>.{{{pattern}}}^]" if pattern else stem.letters.removesuffix(ending)
        upper = ("0" if marker else "") + _PADDING + head
        self._lexicons[lexicon][f'{upper}:{marker}{lower} {continuation} "weight: {weight:g}" ;\n'] = None

    def _former(self, continuation: str) -> str:
        return self._through("Former", _FORMER, continuation)

    def _by_rarity(self, continuation: str, weight: float, letters: int = 0) -> str:
        rarity = self._traits.rarity(weight, letters) if self._traits and self._is_ranked else ""
        return self._through(rarity, RARITIES[rarity], continuation) if rarity else continuation

    def _through(self, kind: str, flags: str, continuation: str) -> str:
        """A lexicon that has these flags, and then continues."""
        name = kind if continuation == "#" else f"{kind}.{continuation}"
        self._lexicons[name][f"< {flags} > {continuation} ;\n"] = None
        return name

    def _class(self, stem: Stem, nominal: Nominal, inflections: set[str]) -> str:
        """A lexicon for each combination of parts of speech, traits and inflections that occurs."""
        chosen = sorted(self._fitted(stem, nominal, inflections))
        noun_parts = [part for part in nominal.parts if part != "PROPN"] or ["N"]
        traits = {}
        if self._traits:
            for part in dict.fromkeys((*nominal.parts, *noun_parts)):
                traits[part] = self._traits.of(part, nominal.stem, stem, nominal.traits)
        name = ".".join((*("-".join((part, *traits.get(part, ()))) for part in nominal.parts), *chosen))
        if name in self._lexicons:
            return name
        for inflection in chosen:
            for rank, part in enumerate(["PROPN"] if inflection.endswith("Name") else noun_parts):
                entry = f"+{part}:0"
                if self._traits:
                    flags = " ".join(f'"@P.{trait}.y@"' for trait in traits.get(part, ()))
                    entry = f'< "+{part}":0 "@P.CLASS.{part}@" {flags} >'
                self._lexicons[name][f'{entry} {inflection} "weight: {rank * _SECOND_PART_WEIGHT:g}" ;\n'] = None
        return name

    def _fitted(self, stem: Stem, nominal: Nominal, inflections: set[str]) -> set[str]:
        """The sources' inflections, made to agree with what the merged word turned out to be."""
        nouns = self._speller.language.nouns
        renamed: dict[str, str] = {}
        if "ADJ" in nominal.parts:
            renamed |= nouns.as_adjective
        if stem.letters.startswith(nouns.article):
            renamed |= nouns.with_article
        if nominal.stem == stem and nouns.feminine.search(self._speller.nominal(stem)):
            renamed |= nouns.as_feminine
        return {renamed.get(each, each) for each in inflections}
