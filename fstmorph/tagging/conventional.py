"""The rules for a network that brings none of some kind. They go by the tag names that many grammars share."""

from __future__ import annotations

from collections.abc import Iterable

from fstmorph.tagging.parser import VALUE
from fstmorph.text import universal

#: Every network has these, after its own guesses.
SIGNS = """
guess [unknown punctuation] * *+PUNCT 0
guess [unknown symbol] * *+SYM 0
guess [unknown number] * *+NUM 0
"""

#: For a network without any rules.
RUNS = 'runs "." "-"'

GUESSES = """
guess [unknown word capital] * *+Guess+PROPN 0
guess [unknown word] * *+Guess+NOUN 1
guess [unknown word] * *+Guess+VERB 2
guess [unknown word] * *+Guess+ADJ 2
"""

#: Of readings that weigh the same, that with the fewest words is the likeliest.
CONTEXTS = "avoid 0.01 []"

REMEMBERING = """
remember verb [VERB|AUX]
remember clause [SCONJ]
remember subject [NOUN|PROPN|PRON Case=Nom]
remember object [NOUN|PROPN Case=Acc]
"""

#: Apertium's and GiellaLT's names, in small letters, beyond those that `analyze --format conllu` knows.
_CLASSES = {
    "vaux": "AUX", "vbser": "AUX", "vbhaver": "AUX", "vbmod": "AUX", "vbdo": "AUX", "cop": "AUX", "po": "ADP",
    "cnjadv": "SCONJ", "preadv": "ADV", "predet": "DET", "art": "DET", "postadv": "ADV", "pcle": "PART", "qst": "PART",
    "interj": "INTJ", "clb": "PUNCT", "sym": "SYM", "abbr": "NOUN", "acr": "NOUN", "cconj": "CCONJ",
}  # fmt: skip
_FEATURES = {
    "p1": "Person=1", "p2": "Person=2", "p3": "Person=3", "1sg": "Person=1|Number=Sing", "2sg": "Person=2|Number=Sing",
    "3sg": "Person=3|Number=Sing", "1pl": "Person=1|Number=Plur", "2pl": "Person=2|Number=Plur",
    "3pl": "Person=3|Number=Plur", "sg1": "Person=1|Number=Sing", "sg2": "Person=2|Number=Sing",
    "sg3": "Person=3|Number=Sing", "pl1": "Person=1|Number=Plur", "pl2": "Person=2|Number=Plur",
    "pl3": "Person=3|Number=Plur", "m": "Gender=Masc", "msc": "Gender=Masc", "f": "Gender=Fem", "nt": "Gender=Neut",
    "neu": "Gender=Neut", "neut": "Gender=Neut", "loc": "Case=Loc", "abl": "Case=Abl", "ins": "Case=Ins",
    "voc": "Case=Voc", "erg": "Case=Erg", "ess": "Case=Ess", "ill": "Case=Ill", "ine": "Case=Ine", "ela": "Case=Ela",
    "pres": "Tense=Pres", "prs": "Tense=Pres", "pri": "Tense=Pres|Mood=Ind", "past": "Tense=Past", "prt": "Tense=Past",
    "ifi": "Tense=Past|Mood=Ind", "fut": "Tense=Fut", "cond": "Mood=Cnd", "opt": "Mood=Opt", "imprt": "Mood=Imp",
    "inf": "VerbForm=Inf", "ger": "VerbForm=Ger", "pp": "VerbForm=Part", "neg": "Polarity=Neg", "ord": "NumType=Ord",
    "sup": "Degree=Sup", "superl": "Degree=Sup", "indef": "Definite=Ind", "dem": "PronType=Dem", "pers": "PronType=Prs",
    "itg": "PronType=Int", "interr": "PronType=Int", "rel": "PronType=Rel",
}  # fmt: skip
#: A field of one of these names, such as +Case=Nom, is a feature as it stands.
_FIELDS = frozenset((
    "Abbr", "Animacy", "Aspect", "Case", "Clusivity", "Definite", "Degree", "Evident", "Foreign", "Gender", "Mood",
    "NounClass", "Number", "NumType", "Person", "Polarity", "Polite", "Poss", "PronType", "Reflex", "Tense", "VerbForm",
    "Voice",
))  # fmt: skip


def class_of(tags: Iterable[str]) -> str | None:
    """By the first tag that names one, but that N+Prop is a name."""
    named = [_CLASSES.get(tag.lower()) or universal.part_of_speech([tag]) for tag in tags]
    classes = [upos for upos in named if upos != "X"]
    return "PROPN" if "PROPN" in classes else next(iter(classes), None)


def features_of(tags: Iterable[str]) -> dict[str, str]:
    features = {}
    for tag in tags:
        name, _, value = tag.partition("=")
        if name in _FIELDS and VALUE.fullmatch(value):
            features[name] = value
        elif tag.lower() in _FEATURES:
            features |= dict(feature.split("=") for feature in _FEATURES[tag.lower()].split("|"))
        else:
            features |= universal.features_of([tag])
    return features
