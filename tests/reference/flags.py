"""Flag diacritics by their definitions (Beesley and Karttunen 2003, chapter 7), and random lexicons that have them."""

from typing import NamedTuple

from tests.reference.weighted import lightest

FLAGS = [
    *(f"@{operator}.{feature}.{value}@" for operator in "PNRDU" for feature, value in ("Fx", "Fy", "Gx")),
    *("@R.F@", "@D.F@", "@C.F@", "@D.G@", "@E.F.G@"),
]


def after(flag, settings):
    """The settings after the flag, or None if it blocks. A feature is set to "x", or to "not x"."""
    operator, feature, value = [*flag.strip("@").split("."), None][:3]
    held = dict(settings).get(feature)
    others = frozenset(item for item in settings if item[0] != feature)
    could_be_it = held == value or (held is not None and held.startswith("not ") and held != f"not {value}")
    passes = {
        "R": held == value if value else held is not None,
        "D": not could_be_it if value else held is None,
        "U": held is None or could_be_it,
        "E": held == dict(settings).get(value),
    }
    if not passes.get(operator, True):
        return None
    if operator in "RDE":
        return settings
    if operator == "C":
        return others
    return others | {(feature, f"not {value}" if operator == "N" else value)}


def are_satisfied(flags):
    settings = frozenset()
    for flag in flags:
        settings = after(flag, settings)
        if settings is None:
            return False
    return True


class Entry(NamedTuple):
    flag: str
    upper: str
    lower: str
    weight: float
    following: str

    def __str__(self):
        form = f"{self.flag}{self.upper or 0}:{self.flag}{self.lower or 0}"
        return f'{form} {self.following} "weight: {self.weight}" ;'


def random_lexicons(chance, flags=FLAGS):
    """By name. An entry leads only to a later lexicon, so the words are finitely many."""
    names = ["Root", "One", "Two", "Three", "#"]
    return {
        name: [
            Entry(
                chance.choice([*flags, "", ""]),
                chance.choice(["", "a", "b", "ab"]),
                chance.choice(["", "a", "b", "c", "ca"]),
                chance.choice([0, 0, 0.5, 1, -0.25]),
                chance.choice([names[place + 1], *names[place + 1 : place + 3]]),
            )
            for _ in range(4)
        ]
        for place, name in enumerate(names[:-1])
    }


def lexc_of(lexicons):
    sections = (f"LEXICON {name}\n" + "".join(f"{entry}\n" for entry in entries) for name, entries in lexicons.items())
    return f"Multichar_Symbols {' '.join(FLAGS)}\n" + "".join(sections)


def _paths(lexicons, name):
    if name == "#":
        return [[]]
    return [[entry, *rest] for entry in lexicons[name] for rest in _paths(lexicons, entry.following)]


def relation_of(lexicons, obeying_flags=True):
    def words_and_weight(path):
        upper, lower = "".join(entry.upper for entry in path), "".join(entry.lower for entry in path)
        return (upper, lower), sum(entry.weight for entry in path)

    paths = _paths(lexicons, "Root")
    if obeying_flags:
        paths = [path for path in paths if are_satisfied(entry.flag for entry in path if entry.flag)]
    return lightest(map(words_and_weight, paths))
