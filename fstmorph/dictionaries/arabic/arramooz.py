"""Reads the word lists of Arramooz Alwaseet (Taha Zerrouki, GPL)."""

import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from typing import Any

from fstmorph.dictionaries.arabic.entries import GENDERED, Listed, ListedNominal, ListedVerb
from fstmorph.dictionaries.arabic.installed import data_file
from fstmorph.dictionaries.arabic.language import Language

_IMPERFECT_VOWELS = {"فتحة": "a", "ضمة": "u", "كسرة": "i"}
_BROKEN_PLURAL = "جمع تكسير"
_ADJECTIVES = ("فاعل", "مفعول", "صفة", "منسوب", "تفضيل", "مبالغة")
_PARTS = {"verb": "V", "noun": "N", "adj": "ADJ", "adj_comp": "ADJ", "noun_prop": "PROPN", "abbrev": "ABBR"}


def _rows(database: str, query: str) -> list[Any]:
    uri = data_file("arramooz", f"data/{database}.sqlite").as_uri() + "?mode=ro&immutable=1"
    with closing(sqlite3.connect(uri, uri=True)) as connection:
        return connection.execute(query).fetchall()


def _roots(text: str, language: Language) -> list[str]:
    roots = (language.roots.from_script(root) for root in re.split("[;،, ]+", text))
    whole = (f"{root}X" if len(root) == 2 else root for root in roots)
    return [root for root in whole if len(root) in (3, 4) and not set(root) & set("اة")]


def _words(text: str) -> list[str]:
    return [word for word in re.split("[;،,]", text) if word.strip()]


def words(language: Language) -> Iterator[Listed]:
    for script, root, vowel in _rows("arabicdictionary", "select vocalized, root, future_type from verbs order by id"):
        yield ListedVerb(script, _roots(root, language), _IMPERFECT_VOWELS[vowel])
    columns = (
        "vocalized, root, wordtype, number, single, broken_plural, feminin, feminable, masculin_plural, feminin_plural"
    )
    for script, root, kind, number, single, plurals, feminine, *takes in _rows(
        "arabicdictionary", f"select {columns} from nouns order by id"
    ):
        roots = _roots(root, language)
        if number == _BROKEN_PLURAL and single:
            yield ListedNominal(_words(single)[0].strip(), roots, ["N"], {"Singular"}, {script: {"Plural"}})
            continue
        others = {word.strip(): {"Plural"} for word in _words(plurals)}
        others |= {word.strip(): {"Feminine"} for word in _words(feminine)}
        takes_ta, takes_un, takes_at = (str(flag) == "1" for flag in takes)
        is_adjective = any(word in kind for word in _ADJECTIVES) and "مصدر" not in kind and "ة" not in script
        if number == _BROKEN_PLURAL:
            inflections = {"Plural"}
        elif is_adjective:
            inflections = set(GENDERED) if takes_ta and not feminine else {"Masculine"}
            if takes_un:
                inflections.add("PluralInUn")
        elif takes_at or "ة" in script:
            inflections = {"Singular", "PluralInAt"}
        else:
            inflections = {"Singular"}
        yield ListedNominal(script, roots, ["ADJ", "N"] if is_adjective else ["N"], inflections, others)


def frequencies() -> Iterator[tuple[str, str, int]]:
    """Each lemma of a news corpus with its part of speech ("" for a function word) and its count."""
    for script, kind, count in _rows("wordfreq", "select vocalized, word_type, freq from wordfreq order by id"):
        yield script, _PARTS.get(kind, "N" if kind in ("noun_quant", "adj_num") else ""), int(count)
