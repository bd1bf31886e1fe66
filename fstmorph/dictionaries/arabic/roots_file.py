"""Reads a file of roots, each with the patterns that it takes. lexicons/arabic/roots.txt describes the format."""

import re

from fstmorph.dictionaries.arabic.entries import Entries, Nominal, Stem, Verb
from fstmorph.dictionaries.arabic.language import Language
from fstmorph.dictionaries.arabic.speller import Speller
from fstmorph.dictionaries.arabic.traits import FORMER
from fstmorph.frontends.suggestions import did_you_mean
from fstmorph.source import Faults, Source, Span

NO_ROOT = "-"
_FEMININE, _TRAIT, _IN_AT = "f=", "+", "-aat"
_SOUND_PLURALS = {"-uun": "PluralInUn", _IN_AT: "PluralInAt"}
_WORD = re.compile(r"#.*|[^\s#]+")


def read_roots(source: Source, speller: Speller, traits: list[str], entries: Entries) -> None:
    faults = Faults()
    # None before the first root, and empty under a faulty one, whose lines are passed over.
    root: str | None = None
    for line in source.lines():
        spans = (source.span(*found.span()) for found in _WORD.finditer(source.text, line.start, line.end))
        words = [span for span in spans if not span.text.startswith("#")]
        if not words:
            continue
        first, *rest = words
        with faults.caught():
            if first.text not in (*speller.language.kinds, "verb"):
                root = ""
                root = _root(words, speller.language)
            elif root is None:
                raise first.error("expected a root first, on a line of its own")
            elif not rest:
                raise first.error(f"expected a form or a pattern after '{first.text}'")
            elif root and first.text == "verb":
                entries.verbs += [_verb(root, word, speller) for word in rest]
            elif root:
                entries.nominals.append(_nominal(root, first.text, rest, speller, traits))
    faults.raise_if_any()


def _root(words: list[Span], language: Language) -> str:
    root = language.roots.from_script("".join(word.text for word in words))
    if root != NO_ROOT and not language.roots.valid.search(root):
        hint = did_you_mean(words[0].text, (*language.kinds, "verb"))
        raise words[0].error(f"expected a root of three to five radicals, or verb, {', '.join(language.kinds)}{hint}")
    return root


def _verb(root: str, word: Span, speller: Speller) -> Verb:
    if word.text not in speller.forms:
        raise word.error(f"expected one of the forms {' '.join(speller.forms)}")
    if root == NO_ROOT or not speller.verb(root, word.text):
        raise word.error(f"Form {word.text} needs another number of radicals")
    return Verb(root, word.text, is_supplement=True)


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
    ending = _IN_AT.removeprefix("-")
    lemma = (
        stem._replace(pattern=stem.pattern + ending) if stem.pattern else stem._replace(letters=stem.letters + ending)
    )
    return Nominal(lemma, ["N"], set(), {stem: {"PluralInAt"}})


def _trait(word: Span, traits: list[str]) -> str:
    name = word.text.removeprefix(_TRAIT)
    if not traits:
        raise word.error("a trait needs a file of traits, which the manifest names with 'traits'")
    if name not in traits:
        raise word.error(f"expected one of the traits {', '.join(traits)}{did_you_mean(name, traits)}")
    return name


def _nominal(root: str, kind: str, words: list[Span], speller: Speller, traits: list[str]) -> Nominal:
    parts, inflections = speller.language.kinds[kind]
    if kind == "plural" and words[0].text.endswith(_IN_AT):
        nominal = _only_in_at(_stem_before_at(root, words[0], speller))
    else:
        nominal = Nominal(_stem(root, words[0], speller), list(parts), set(inflections))
    nominal.is_supplement = True
    for word in words[1:]:
        if word.text.startswith(_TRAIT):
            nominal.traits.add(_trait(word, traits))
        elif word.text in _SOUND_PLURALS:
            nominal.inflections.add(_SOUND_PLURALS[word.text])
        elif word.text.endswith(_IN_AT):
            nominal.other_stems[_stem_before_at(root, word, speller)] = {"PluralInAt"}
        elif word.text.startswith(_FEMININE):
            nominal.inflections.discard("FeminineInA")
            nominal.other_stems[_stem(root, word, speller)] = {"Feminine"}
        else:
            nominal.other_stems[_stem(root, word, speller)] = {"Plural"}
    nominal.is_former = FORMER in nominal.traits
    return nominal
