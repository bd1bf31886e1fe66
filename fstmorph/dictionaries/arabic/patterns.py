"""Finds the root and pattern of a listed word, by asking the grammar what each candidate spells."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import combinations

from fstmorph.dictionaries.arabic.entries import ListedVerb, Stem, Verb
from fstmorph.dictionaries.arabic.transcription import (
    REMEMBERED,
    marking_copy,
    skeleton,
    spelling_copy,
    transcribe,
    without_seats,
)
from fstmorph.transducer import Transducer

_LAST_DAMMA = re.compile("ُ(?=ّ?$)")
#: Letters that a rule may add, drop or change, so that they say nothing about which patterns can fit.
_UNSTABLE = dict.fromkeys(map(ord, "aiuAâʔwyWYXCTSt"))
_AFFIX_LETTERS = frozenset("aiuʔwyYXCTtmnsh")
#: These get a feminine ending from the rules, if the root is weak.
_COMPENSATED = ("ʔiCCaaC", "stiCCaaC", "taCCiiC")
_LEAST_USES = 3
ARTICLE = "aL-"


def fill(root: str, pattern: str) -> str:
    return pattern.replace("C", "{}").format(*root)


def abstract(stem: Stem) -> str:
    return "^N" + fill(stem.root, stem.pattern) if stem.pattern else "^L" + stem.letters


class Speller:
    """`citation` and `forms` are rules/arabic/citation.xfst and lexicons/arabic/forms.lexc."""

    def __init__(self, citation: Transducer, forms: Transducer) -> None:
        self._citation = citation
        self._lemmas: dict[str, str] = {}
        self._nominals: dict[Stem, str] = {}
        self._perfects: dict[str, list[tuple[str, str]]] = {}
        #: Each verb form's patterns, by the name of the stem.
        self.forms: dict[str, dict[str, str]] = {}
        for analysis, pattern in forms._pairs():
            form, _, stem = analysis.partition("+")
            self.forms.setdefault(form, {})[stem] = pattern

    def _spell(self, word: str) -> str:
        if (lemma := self._lemmas.get(word)) is None:
            results = self._citation.generate(word)
            lemma = self._lemmas[word] = results[0] if results else ""
        return lemma

    def verb(self, root: str, form: str) -> str:
        """Its lemma, or "" if the root has another number of radicals."""
        pattern = self.forms[form]["Perfect"]
        return self._spell(f"^V{fill(root, pattern)}+a") if pattern.count("C") == len(root) else ""

    def perfects(self, root: str) -> list[tuple[str, str]]:
        """Each form that the root fits, with its lemma."""
        if root not in self._perfects:
            patterns = {form: stems["Perfect"] for form, stems in self.forms.items()}
            forms = [form for form, pattern in patterns.items() if pattern.count("C") == len(root)]
            spellings = self._citation.generate_all(f"^V{fill(root, patterns[form])}+a" for form in forms)
            self._perfects[root] = [(form, found[0]) for form, found in zip(forms, spellings, strict=True) if found]
        return self._perfects[root]

    def nominal(self, stem: Stem) -> str:
        lemma = self._nominals.get(stem)
        if lemma is None:
            lemma = self._nominals[stem] = _LAST_DAMMA.sub("", self._spell(abstract(stem) + "+u"))
        return lemma


class PatternFinder:
    """Learns the inventory of patterns from the words whose radicals all show, and tries it on the others."""

    def __init__(self, speller: Speller, words: Iterable[tuple[str, Sequence[str]]]) -> None:
        self._speller = speller
        self._uses: Counter[str] = Counter()
        self._literals: dict[str, Stem | None] = {}
        for script, roots in words:
            letters = without_seats(transcribe(script) or "")
            self._uses.update(_aligned(letters, roots[0]) if roots else ())
        self._inventory: dict[tuple[int, str, bool], list[str]] = {}
        for pattern, uses in self._uses.most_common():
            if uses >= _LEAST_USES:
                key = pattern.count("C"), _stable(pattern), pattern.endswith("T")
                self._inventory.setdefault(key, []).append(pattern)

    def stem(self, script: str, roots: Sequence[str]) -> Stem | None:
        """None if the grammar cannot spell the word even from its letters."""
        if script not in self._literals:
            self._literals[script] = self._literal(script)
        if not (literal := self._literals[script]):
            return None
        letters, wanted = without_seats(literal.letters), self._speller.nominal(literal)
        for root in dict.fromkeys((*roots, *map(_firm, roots))):
            for pattern in self._candidates(letters, root):
                if self._speller.nominal(stem := Stem(root, pattern)) == wanted:
                    return stem
        return literal._replace(root=next((root for root in roots if _shows_in(root, letters)), ""))

    def _literal(self, script: str) -> Stem | None:
        has_article = skeleton(script).startswith("ال") and script[1:3] not in ("ِل", "لْت", "لت")
        has_article &= not re.match("ا.?لْ?تِ", script)
        rest = re.sub("^ا.?لْ?(.[\u064b-\u0650]?)ّ?", r"\1", script) if has_article else script
        if not (letters := transcribe(rest)):
            return None
        for spelling in (without_seats(letters), letters):
            stem = Stem(letters=ARTICLE * has_article + spelling)
            if skeleton(self._speller.nominal(stem)) == skeleton(script).replace("ٱ", "ا"):
                return stem
        return None

    def _candidates(self, letters: str, root: str) -> Iterator[str]:
        aligned = sorted(_aligned(letters, root), key=lambda pattern: (-self._uses[pattern], pattern))
        yield from (pattern for pattern in aligned if self._uses[pattern] >= _LEAST_USES)
        extra = Counter(_stable(letters))
        for radical in _stable(root):
            extra[radical] -= 1
        if min(extra.values(), default=0) >= 0:
            # What is left over is the pattern's own, unless it is a radical doubled or the infix assimilated.
            for own in dict.fromkeys("".join(c * extra[c] for c in "hmns" if keep or c not in root) for keep in (1, 0)):
                inventory = self._inventory.get((len(root), own, letters.endswith("T")), [])
                if letters.endswith("T") and re.search("[WY]", root):
                    inventory = [*_COMPENSATED, *inventory] if len(root) == 3 else inventory
                yield from (pattern for pattern in inventory if -3 <= len(pattern) - len(letters) <= 2)
        yield from aligned


def _firm(root: str) -> str:
    """With glides that the rules leave alone, as in ḥiwār and izdawaja."""
    return root.replace("W", "w").replace("Y", "y")


@lru_cache(maxsize=REMEMBERED)
def _stable(letters: str) -> str:
    return "".join(sorted(letters.translate(_UNSTABLE)))


def _shows_in(root: str, letters: str) -> bool:
    """The headings under which a dictionary files its loans are no roots, and mostly fail this."""
    remaining = iter(letters)
    is_likely = (len(root) == 3 and len(re.sub("[^aiu]", "", letters)) < 7) or not re.search("[WY]", root)
    return is_likely and all(radical in remaining for radical in root if radical not in "WYXwy")


@lru_cache(maxsize=REMEMBERED)
def _aligned(letters: str, root: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(_alignments(letters, root)))


def _alignments(letters: str, root: str) -> Iterator[str]:
    """The patterns that give these letters if the radicals are put in as they are."""
    letters = re.sub("^i(?=[^aiu]{2})", "", letters)
    wanted = tuple(_firm(spelling_copy(root)))
    if len(wanted) < 3 or not set(wanted) <= set(letters):
        return
    for places in combinations([at for at, letter in enumerate(letters) if letter in wanted], len(wanted)):
        if tuple(letters[at] for at in places) == wanted:
            pattern, latest = "", ""
            for at, letter in enumerate(letters):
                is_copy = letter == latest and letter not in "wy"
                pattern += "C" if at in places else "X" if is_copy else letter
                latest = letter if at in places else latest
            if _AFFIX_LETTERS.issuperset(pattern):
                yield pattern


def verb_entries(speller: Speller, verb: ListedVerb) -> list[Verb]:
    """The root and each form that spell this perfect."""
    wanted = _comparable(verb.script)
    consonants = re.sub("[aiuAâ]", "", wanted).replace("w", "W").replace("y", "Y")
    shown = ("".join(choice) for size in (3, 4) for choice in combinations(consonants, size))
    own = map(marking_copy, shown)
    for candidates in (verb.roots, map(_firm, verb.roots), own):
        for root in candidates:
            forms = [
                form
                for form, lemma in speller.perfects(root)
                if abs(len(speller.forms[form]["Perfect"]) - len(wanted)) <= 3 and _comparable(lemma) == wanted
            ]
            if simple := [form for form in forms if form.startswith("I-")]:
                return [Verb(root, form) for form in _by_imperfect(simple, root, verb.vowels)]
            if "III" in forms and "IV" in forms:
                return _third_or_fourth(root, verb.imperfects)
            if forms:
                return [Verb(root, forms[0])]
    return []


def _third_or_fourth(root: str, imperfects: Sequence[str]) -> list[Verb]:
    """After a first hamza both perfects are ʔāCaCa. Only Form III keeps the alif in the imperfect."""
    keep_alif = [skeleton(stem)[1:2] == "ا" for stem in imperfects]
    if keep_alif and all(keep_alif):
        return [Verb(root, "III", former_form="IV")]
    if keep_alif and not any(keep_alif):
        return [Verb(root, "IV")]
    return [Verb(root, "III"), Verb(root, "IV")]


@lru_cache(maxsize=REMEMBERED)
def _comparable(script: str) -> str:
    return re.sub("iyy?$|ii$", "iy", without_seats(transcribe(script) or ""))


def _by_imperfect(forms: list[str], root: str, vowels: str) -> list[str]:
    """A hollow or doubled perfect hides its vowel: it is i if the imperfect has a, and else a."""
    preferred = ("I-a-u", "I-a-i", "I-i-a", "I-a-a", "I-i-i", "I-u-u")
    if not vowels and len(forms) == len(preferred):
        vowels = "i" if root[1] == "Y" else "u"
    elif not vowels and "I-a-i" in forms and (root[0] == "W" or root[2] == "Y"):
        vowels = "i"
    ranked = [form for form in preferred if form in forms]
    chosen = (next((form for form in ranked if form.endswith(vowel)), ranked[0]) for vowel in vowels or "-")
    return list(dict.fromkeys(chosen))
