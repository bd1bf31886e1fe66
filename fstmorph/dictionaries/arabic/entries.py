"""What every source of Arabic words is turned into."""

from dataclasses import dataclass, field
from typing import NamedTuple


class Stem(NamedTuple):
    """A root and a pattern, or for a stem that fits none its `letters`. It may have a root even so."""

    root: str = ""
    pattern: str = ""
    letters: str = ""


#: The source of an entry from a roots file, and of one made by rule from a verb. The others are word lists.
OWN, DERIVED = "roots", "derived"


@dataclass
class Verb:
    root: str
    form: str
    frequency: float = 0
    #: A form whose perfect is spelt alike, and under whose pattern the verb also generates.
    former_form: str = ""
    #: Its participles and verbal noun are supplements: see `Nominal`.
    is_supplement: bool = False


@dataclass
class Nominal:
    """`parts` are its parts of speech, likeliest first.

    `inflections` are the lexicons of morphotactics.lexc that the stem continues to. Each of the
    `other_stems` (broken plurals, mostly) has its own.
    """

    stem: Stem
    parts: list[str]
    inflections: set[str]
    other_stems: dict[Stem, set[str]] = field(default_factory=dict)
    frequency: float = 0
    source: str = OWN
    traits: set[str] = field(default_factory=set)
    #: Those of the other stems that are seldom used.
    rare_stems: set[Stem] = field(default_factory=set)
    #: It generates, and analysis never gives it.
    is_former: bool = False
    #: It is added to what the word lists give, and may change a lemma's root or pattern.
    is_supplement: bool = False


class Particle(NamedTuple):
    lemma: str
    tag: str
    letters: str
    frequency: float = 0


@dataclass
class Entries:
    verbs: list[Verb] = field(default_factory=list)
    nominals: list[Nominal] = field(default_factory=list)
    particles: list[Particle] = field(default_factory=list)


#: What an adjective has, and a noun for a person.
GENDERED = frozenset({"Masculine", "FeminineInA"})


class ListedVerb(NamedTuple):
    """As a word list gives it: the vowelled perfect, likely roots, and the imperfect's vowels if it has them."""

    script: str
    roots: list[str]
    vowels: str = ""
    #: The stems of the imperfect, in script.
    imperfects: tuple[str, ...] = ()


class ListedNominal(NamedTuple):
    """As a word list gives it, with its stems in vowelled script."""

    script: str
    roots: list[str]
    parts: list[str]
    inflections: set[str]
    other_stems: dict[str, set[str]]


Listed = ListedVerb | ListedNominal | Particle
