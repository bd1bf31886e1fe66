"""Writes entries as the stem lexicons that lexicons/arabic/morphotactics.lexc continues to."""

import math
from collections import defaultdict
from collections.abc import Iterator

from fstmorph.dictionaries.arabic.entries import GENDERED, Entries, Nominal, Stem, Verb
from fstmorph.dictionaries.arabic.patterns import ARTICLE, Speller
from fstmorph.dictionaries.arabic.transcription import root_in_script

# The lemma trails the stem by this many symbols, so that analysis has read enough of a word to
# know the lemma before it must write any, and generation has little to guess before it reads one.
# rules/arabic/stems.xfst removes them, since compile-replace would not keep the place of zeros.
_PADDING = "§" * 4
_UNSEEN_WEIGHT, _DERIVED_WEIGHT, _SECOND_PART_WEIGHT = 19, 5, 1.5
_DERIVED = {
    "ActiveParticiple": (["ADJ", "N"], {*GENDERED, "PluralInUn"}),
    "PassiveParticiple": (["ADJ", "N"], {*GENDERED, "PluralInUn"}),
    "VerbalNoun": (["N"], {"Singular", "PluralInAt"}),
}


def add_derived_nominals(verbs: list[Verb], speller: Speller, entries: Entries) -> None:
    for verb in verbs:
        for name, pattern in speller.forms[verb.form].items():
            if name in _DERIVED:
                parts, inflections = _DERIVED[name]
                stem = Stem(verb.root, pattern)
                entries.nominals.append(
                    Nominal(stem, list(parts), set(inflections), {}, verb.frequency, is_derived=True)
                )


class LexiconWriter:
    def __init__(self, speller: Speller, is_ranked: bool) -> None:
        self._speller, self._is_ranked = speller, is_ranked
        self._lexicons: defaultdict[str, dict[str, None]] = defaultdict(dict)
        self._patterns: set[str] = set()
        self.roots: set[str] = set()
        self.stems: set[tuple[str, Stem]] = set()

    def lexc(self, entries: Entries) -> str:
        for verb in entries.verbs:
            patterns = self._speller.forms[verb.form]
            head = self._head(self._speller.verb(verb.root, verb.form), Stem(verb.root, patterns["Perfect"]))
            for name, pattern in patterns.items():
                if name not in _DERIVED:
                    self._add(name, head, "^V", Stem(verb.root, pattern), "Verb", self._weight(verb.frequency))
        for lemma, nominal in self._merged(entries.nominals):
            weight = self._weight(nominal.frequency) + _DERIVED_WEIGHT * nominal.is_derived
            for stem, inflections in ((nominal.stem, nominal.inflections), *nominal.other_stems.items()):
                if inflections:
                    head = self._head(lemma, stem._replace(root=stem.root or nominal.stem.root))
                    marker = "^N" if stem.pattern else "^L"
                    self._add("Nouns", head, marker, stem, self._class(stem, nominal, inflections), weight)
        for lemma, tag, letters, frequency in entries.particles:
            self._add("ListedParticles", f"{lemma}+{tag}", "", Stem(letters=letters), "#", self._weight(frequency) - 2)
        self._lexicons.setdefault("ListedParticles", {})
        declared = " ".join(f"+Pattern={pattern}" for pattern in sorted(self._patterns))
        sections = (f"\nLEXICON {name}\n{''.join(rows)}" for name, rows in self._lexicons.items())
        return f"! Written by `fstmorph import`.\n\nAlphabets\n{declared}\n{''.join(sections)}"

    def _weight(self, frequency: float) -> float:
        if not self._is_ranked:
            return _UNSEEN_WEIGHT / 2
        return round(min(-math.log(frequency), _UNSEEN_WEIGHT) * 2) / 2 if frequency else _UNSEEN_WEIGHT

    def _merged(self, nominals: list[Nominal]) -> Iterator[tuple[str, Nominal]]:
        """Entries of one lemma are one, with the root of the first that has a pattern. Names stay apart."""
        by_lemma: dict[tuple[str, bool], Nominal] = {}
        for nominal in nominals:
            first = by_lemma.setdefault((self._speller.nominal(nominal.stem), nominal.parts == ["PROPN"]), nominal)
            if first is not nominal:
                if nominal.stem.pattern and not first.stem.pattern:
                    first.stem = nominal.stem
                first.parts += [part for part in nominal.parts if part not in first.parts]
                first.inflections |= nominal.inflections
                for stem, inflections in nominal.other_stems.items():
                    first.other_stems.setdefault(stem, set()).update(inflections)
        return ((lemma, nominal) for (lemma, _), nominal in by_lemma.items() if lemma)

    def _head(self, lemma: str, stem: Stem) -> str:
        self._patterns.update([stem.pattern] if stem.pattern else [])
        root = f"+Root={root_in_script(stem.root)}" if stem.root else ""
        self.roots.update([root] if root else [])
        return lemma + root + (f"+Pattern={stem.pattern}" if stem.pattern else "")

    def _add(self, lexicon: str, head: str, marker: str, stem: Stem, continuation: str, weight: float) -> None:
        self.stems.add((marker, stem))
        lower = f"^[{{{stem.root}}}.m%>.{{{stem.pattern}}}^]" if stem.pattern else stem.letters
        row = f'{"0" * bool(marker)}{_PADDING}{head}:{marker}{lower} {continuation} "weight: {weight:g}" ;\n'
        self._lexicons[lexicon][row] = None

    def _class(self, stem: Stem, nominal: Nominal, inflections: set[str]) -> str:
        """A lexicon for each combination of parts of speech and inflections that occurs."""
        is_gendered = "ADJ" in nominal.parts
        renamed = {"Singular": "Masculine", "Plural": "MasculinePlural"} if is_gendered else {}
        if stem.letters.startswith(ARTICLE):
            renamed |= {"Name": "DefiniteName"}
        if nominal.stem == stem and self._speller.nominal(stem).endswith("ة"):
            renamed |= {
                "Singular": "Singular",
                "Masculine": "Singular",
                "FeminineInA": "PluralInAt",
                "PluralInUn": "Singular",
            }
        chosen = {renamed.get(each, each) for each in inflections}
        name = ".".join((*nominal.parts, *sorted(chosen)))
        for each in sorted(chosen):
            parts = ["PROPN"] if each.endswith("Name") else [part for part in nominal.parts if part != "PROPN"] or ["N"]
            for rank, part in enumerate(parts):
                self._lexicons[name][f'+{part}:0 {each} "weight: {rank * _SECOND_PART_WEIGHT:g}" ;\n'] = None
        return name
