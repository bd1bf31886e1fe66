"""Asks the grammar how a root and pattern are spelt."""

from fstmorph.dictionaries.arabic.entries import Stem
from fstmorph.dictionaries.arabic.language import Language
from fstmorph.transducer import Transducer

#: What the grammar wants before a verb's stem, a noun's, and one that has no pattern.
VERB, NOUN, LITERAL = "^V", "^N", "^L"


def _filled(root: str, pattern: str) -> str:
    return pattern.replace("C", "{}").format(*root)


class Speller:
    """`citation` and `forms` are rules/arabic/citation.xfst and lexicons/arabic/forms.lexc."""

    def __init__(self, language: Language, citation: Transducer, forms: Transducer) -> None:
        self.language = language
        self._citation = citation
        self._nominals: dict[Stem, str] = {}
        self._perfects: dict[str, dict[str, str]] = {}
        #: Each verb form's patterns, by the name of the stem.
        self.forms: dict[str, dict[str, str]] = {}
        for analysis, pattern in forms.pairs():
            form, _, stem = analysis.partition("+")
            self.forms.setdefault(form, {})[stem] = pattern

    def verb(self, root: str, form: str) -> str:
        """Its lemma, or "" if the root has another number of radicals."""
        return self.perfects(root).get(form, "")

    def perfects(self, root: str) -> dict[str, str]:
        """The lemma in each form that the root fits."""
        if root not in self._perfects:
            words = {
                form: VERB + _filled(root, stems["Perfect"]) + self.language.verbs.ending
                for form, stems in self.forms.items()
                if stems["Perfect"].count("C") == len(root)
            }
            spellings = self._citation.generate_all(words.values())
            self._perfects[root] = {form: found[0] for form, found in zip(words, spellings, strict=True) if found}
        return self._perfects[root]

    def nominal(self, stem: Stem) -> str:
        """Its lemma, or "" if the grammar cannot spell it."""
        lemma = self._nominals.get(stem)
        if lemma is None:
            nouns = self.language.nouns
            word = NOUN + _filled(stem.root, stem.pattern) if stem.pattern else LITERAL + stem.letters
            spellings = self._citation.generate(word + nouns.ending)
            lemma = self._nominals[stem] = nouns.lemma(spellings[0]) if spellings else ""
        return lemma
