"""Universal Dependencies for the tag names that many grammars share, and the cells of a CoNLL-U row."""

from __future__ import annotations

import re
from collections.abc import Iterable

_PARTS_OF_SPEECH = {
    "n": "NOUN", "noun": "NOUN", "v": "VERB", "verb": "VERB", "vblex": "VERB", "a": "ADJ", "adj": "ADJ", "adv": "ADV",
    "propn": "PROPN", "np": "PROPN", "prop": "PROPN", "pro": "PRON", "pron": "PRON", "prn": "PRON", "rel": "PRON",
    "dem": "DET", "det": "DET", "prep": "ADP", "adp": "ADP", "pr": "ADP", "post": "ADP", "num": "NUM", "aux": "AUX",
    "conj": "CCONJ", "cnjcoo": "CCONJ", "cc": "CCONJ", "sconj": "SCONJ", "cnjsub": "SCONJ", "cs": "SCONJ",
    "part": "PART", "neg": "PART", "fut": "PART", "intj": "INTJ", "ij": "INTJ", "punct": "PUNCT", "sent": "PUNCT",
}  # fmt: skip
_FEATURES = {
    "sg": "Number=Sing", "du": "Number=Dual", "pl": "Number=Plur", "masc": "Gender=Masc", "fem": "Gender=Fem",
    "nom": "Case=Nom", "acc": "Case=Acc", "gen": "Case=Gen", "dat": "Case=Dat", "1": "Person=1", "2": "Person=2",
    "3": "Person=3", "def": "Definite=Def", "ndef": "Definite=Ind", "pssd": "Definite=Cons", "pst": "Tense=Past",
    "ipfv": "Aspect=Imp", "ind": "Mood=Ind", "sbjv": "Mood=Sub", "jus": "Mood=Jus", "imp": "Mood=Imp",
    "act": "Voice=Act", "pass": "Voice=Pass",
}  # fmt: skip


def part_of_speech(tags: Iterable[str]) -> str:
    """Of the first that has one, or else X."""
    return next((_PARTS_OF_SPEECH[tag.lower()] for tag in tags if tag.lower() in _PARTS_OF_SPEECH), "X")


def features_of(tags: Iterable[str]) -> dict[str, str]:
    return dict(_FEATURES[tag.lower()].split("=") for tag in tags if tag.lower() in _FEATURES)


def own_tags(tags: Iterable[str]) -> str:
    """For the column XPOS."""
    joined = "+".join(tag for tag in tags if "=" not in tag)
    return re.sub(r"\s", "_", joined)


def analysis_note(analysis: str) -> str:
    """For the column MISC. An equals sign would end the note's value for some readers."""
    escaped = analysis.replace("\\", r"\\").replace("|", r"\p").replace(" ", r"\s").replace("\t", r"\t")
    return "Analysis=" + escaped.replace("=", ":")
