"""Reads a file of roots, each with the patterns that it takes. lexicons/arabic/roots.txt describes the format."""

import re

from fstmorph.dictionaries.arabic.entries import GENDERED, Entries, Nominal, Stem, Verb
from fstmorph.dictionaries.arabic.patterns import Speller
from fstmorph.dictionaries.arabic.transcription import radicals
from fstmorph.frontends.suggestions import did_you_mean
from fstmorph.source import Faults, Source, Span

NO_ROOT = "-"
_KINDS = {
    "noun": (["N"], {"Singular"}),
    "person": (["N", "ADJ"], GENDERED),
    "adj": (["ADJ", "N"], GENDERED),
    "plural": (["N"], {"Plural"}),
    "number": (["NUM"], {"Singular"}),
    "name": (["PROPN"], {"Name"}),
}
_FEMININE, _TRAIT, _IN_AT = "f=", "+", "-aat"
_ROOT = re.compile("[ʔbtṯjḥxdḏrzsšṣḍṭẓʕġfqklmnhWYwy]{2}[ʔbtṯjḥxdḏrzsšṣḍṭẓʕġfqklmnhWYwyX]{1,3}")


def read_roots(source: Source, speller: Speller, traits: list[str], entries: Entries) -> None:
    faults, root = Faults(), None
    for line in source.lines():
        words = [
            source.span(*found.span())
            for found in re.compile(r"#.*|[^\s#]+").finditer(source.text, line.start, line.end)
        ]
        if not (words := [word for word in words if not word.text.startswith("#")]):
            continue
        with faults.caught():
            if words[0].text not in (*_KINDS, "verb"):
                root = ""
                root = _root(words)
            elif root is None:
                raise words[0].error("expected a root first, on a line of its own")
            elif len(words) == 1:
                raise words[0].error(f"expected a form or a pattern after '{words[0].text}'")
            elif root and words[0].text == "verb":
                entries.verbs += [_verb(root, word, speller) for word in words[1:]]
            elif root:
                entries.nominals.append(_nominal(root, words[0].text, words[1:], speller, traits))
    faults.raise_if_any()


def _root(words: list[Span]) -> str:
    text = "".join(word.text for word in words)
    if text != NO_ROOT and not _ROOT.fullmatch(radicals(text)):
        hint = did_you_mean(words[0].text, (*_KINDS, "verb"))
        raise words[0].error(f"expected a root of three to five radicals, or verb, {', '.join(_KINDS)}{hint}")
    return radicals(text)


def _verb(root: str, word: Span, speller: Speller) -> Verb:
    if word.text not in speller.forms:
        raise word.error(f"expected one of the forms {' '.join(speller.forms)}")
    if root == NO_ROOT or not speller.verb(root, word.text):
        raise word.error(f"Form {word.text} needs another number of radicals")
    return Verb(root, word.text)


def _stem(root: str, word: Span, speller: Speller) -> Stem:
    text = word.text.removeprefix(_FEMININE)
    if "C" in text and (root == NO_ROOT or text.count("C") != len(root)):
        raise word.error(f"this pattern has {text.count('C')} slots, and the root {len(root.strip(NO_ROOT))} radicals")
    stem = Stem(root, text) if "C" in text else Stem(root.strip(NO_ROOT), letters=text)
    if re.search(r"[^\w-]", text) or not speller.nominal(stem):
        raise word.error("this has a letter that is not in rules/arabic/alphabet.xfst")
    return stem


def _stem_before_at(root: str, word: Span, speller: Speller) -> Stem:
    return _stem(root, word._replace(end=word.end - len(_IN_AT)), speller)


def _only_in_at(stem: Stem) -> Nominal:
    """Its lemma is the plural."""
    lemma = stem._replace(pattern=stem.pattern + "aat") if stem.pattern else stem._replace(letters=stem.letters + "aat")
    return Nominal(lemma, ["N"], set(), {stem: {"PluralInAt"}})


def _trait(word: Span, traits: list[str]) -> str:
    name = word.text.removeprefix(_TRAIT)
    if not traits:
        raise word.error("a trait needs a file of traits, which the manifest names with 'traits'")
    if name not in traits:
        raise word.error(f"expected one of the traits {', '.join(traits)}{did_you_mean(name, traits)}")
    return name


def _nominal(root: str, kind: str, words: list[Span], speller: Speller, traits: list[str]) -> Nominal:
    parts, inflections = _KINDS[kind]
    if kind == "plural" and words[0].text.endswith(_IN_AT):
        nominal = _only_in_at(_stem_before_at(root, words[0], speller))
    else:
        nominal = Nominal(_stem(root, words[0], speller), list(parts), set(inflections))
    for word in words[1:]:
        if word.text.startswith(_TRAIT):
            nominal.traits.add(_trait(word, traits))
        elif word.text in ("-uun", "-aat"):
            nominal.inflections.add("PluralInUn" if word.text == "-uun" else "PluralInAt")
        elif word.text.endswith(_IN_AT):
            nominal.other_stems[_stem_before_at(root, word, speller)] = {"PluralInAt"}
        elif word.text.startswith(_FEMININE):
            nominal.inflections.discard("FeminineInA")
            nominal.other_stems[_stem(root, word, speller)] = {"Feminine"}
        else:
            nominal.other_stems[_stem(root, word, speller)] = {"Plural"}
    return nominal
