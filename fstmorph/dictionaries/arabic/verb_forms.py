"""Finds the root and form of a listed verb, by asking the grammar for the perfects of each likely root."""

from collections.abc import Iterator, Sequence
from itertools import combinations

from fstmorph.dictionaries.arabic.entries import ListedVerb, Verb
from fstmorph.dictionaries.arabic.language import Language, Verbs
from fstmorph.dictionaries.arabic.script import skeleton
from fstmorph.dictionaries.arabic.speller import Speller

_ROOT_SIZES = (3, 4)
#: Between a perfect and its pattern.
_LENGTH_DIFFERENCE = 3


def verb_entries(speller: Speller, verb: ListedVerb) -> list[Verb]:
    """The first root that spells this perfect, in each form that the list allows. Empty if none does."""
    language, verbs = speller.language, speller.language.verbs
    wanted = _comparable(language, verb.script)
    for root in _likely_roots(language, verb, wanted):
        forms = [
            form
            for form, lemma in speller.perfects(root).items()
            if abs(len(speller.forms[form]["Perfect"]) - len(wanted)) <= _LENGTH_DIFFERENCE
            and _comparable(language, lemma) == wanted
        ]
        if simple := [form for form in verbs.simple if form in forms]:
            return [Verb(root, form) for form in _by_vowel(verbs, simple, root, verb.vowels)]
        if verbs.first_twin in forms and verbs.second_twin in forms:
            return _twins(verbs, root, verb.imperfects)
        if forms:
            return [Verb(root, forms[0])]
    return []


def _comparable(language: Language, script: str) -> str:
    return language.verbs.comparable(language.script.plain_letters(script))


def _likely_roots(language: Language, verb: ListedVerb, letters: str) -> Iterator[str]:
    yield from verb.roots
    yield from map(language.roots.firm, verb.roots)
    for size in _ROOT_SIZES:
        for radicals in combinations(language.verbs.consonants(letters), size):
            yield language.roots.mark_copy("".join(radicals))


def _by_vowel(verbs: Verbs, forms: list[str], root: str, listed_vowels: str) -> list[str]:
    """Of the forms that spell one perfect, the likeliest for each vowel of the imperfect."""
    usual = (row.vowel for row in verbs.usual_vowels if row.forms.issubset(forms) and row.root.search(root))
    vowels = listed_vowels or next(usual, "")
    chosen = [next((form for form in forms if verbs.simple[form] == vowel), forms[0]) for vowel in vowels]
    return list(dict.fromkeys(chosen)) or forms[:1]


def _twins(verbs: Verbs, root: str, imperfects: Sequence[str]) -> list[Verb]:
    """Two forms with one perfect are told apart by the imperfect, where the list has it."""
    are_first = {bool(verbs.imperfect_of_first.search(skeleton(stem))) for stem in imperfects}
    if are_first == {True}:
        return [Verb(root, verbs.first_twin, former_form=verbs.second_twin, is_supplement=True)]
    if are_first == {False}:
        return [Verb(root, verbs.second_twin)]
    return [Verb(root, verbs.first_twin, is_supplement=True), Verb(root, verbs.second_twin)]
