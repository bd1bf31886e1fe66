"""Finds a root's letters in a word, in order to mark them. It is a reading aid, and no part of the analysis."""

import unicodedata

_HAMZA, _WEAK, _LONG_VOWELS = "ء", "وي", "اويى"
_LONGEST_WORD = 60


def _likeness(radical: str, letter: str) -> float:
    base, *marks = list(unicodedata.normalize("NFKD", letter))
    has_hamza = letter == _HAMZA or any(mark in "\u0653\u0654\u0655" for mark in marks)
    if radical == _HAMZA:
        return 1 if has_hamza else 0.5 * (base == "ا")
    if radical == base and not has_hamza:
        return 1
    return 0.5 * (radical in _WEAK and (base in _LONG_VOWELS or has_hamza))


def radical_places(word: str, root: str) -> list[int]:
    """The most radicals in their order, as close together as they go. A weak one may be changed or gone."""
    letters = [(at, char) for at, char in enumerate(word[:_LONGEST_WORD]) if not unicodedata.combining(char)]
    best: dict[int | None, tuple[float, list[int]]] = {None: (0, [])}
    for radical in root:
        for last, (score, places) in list(best.items()):
            for number in range(0 if last is None else last + 1, len(letters)):
                at, letter = letters[number]
                total = (
                    score + (likeness := _likeness(radical, letter)) - 0.2 * (0 if last is None else number - last - 1)
                )
                if likeness and total > best.get(number, (0, []))[0]:
                    best[number] = total, [*places, at]
    return max(reversed(best.values()), key=lambda found: found[0])[1]
