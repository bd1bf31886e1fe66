"""One numbering of symbols for the whole process, so that networks combine without relabelling."""

import sys
import threading
from collections.abc import Iterable

from fstmorph.errors import LimitError
from fstmorph.graph.flags import parse_flag
from fstmorph.graph.labels import EPSILON, RESERVED_NAMES

#: `.#.`, the edge of a word in a context. It is in no alphabet, so `?` never matches it.
BOUNDARY = 3
#: Marks a place in a string while a pass works on it.
MARKER = 4
FIRST_SYMBOL = 5
BOUNDARY_NAME = "@#@"

#: A string of symbols, held as one character per label: it hashes, slices and joins at C speed.
Word = str

_names = [*RESERVED_NAMES, BOUNDARY_NAME, "@_MARKER_@"]
_labels = {"": EPSILON} | {name: label for label, name in enumerate(_names[:MARKER])}
_flags: set[int] = set()
_lock = threading.Lock()


def label_of(name: str) -> int:
    if (label := _labels.get(name)) is not None:
        return label
    with _lock:
        if name not in _labels:
            if len(_names) > sys.maxunicode:
                raise LimitError(f"more than {sys.maxunicode:,} different symbols")
            if parse_flag(name):
                _flags.add(len(_names))
            _names.append(name)
            _labels[name] = len(_names) - 1
    return _labels[name]


def name_of(label: int) -> str:
    return _names[label]


def flags_among(labels: Iterable[int]) -> frozenset[int]:
    return frozenset(_flags.intersection(labels))


class _CharacterLabels(dict[int, int]):
    def __missing__(self, code_point: int) -> int:
        self[code_point] = label_of(chr(code_point))
        return self[code_point]


_character_labels = _CharacterLabels()


def word_of(text: str) -> Word:
    """The word that has each character of `text` for a symbol."""
    return text.translate(_character_labels)


def word_of_symbols(names: Iterable[str]) -> Word:
    return "".join(chr(label) for label in map(label_of, names) if label != EPSILON)


def spell(word: Word) -> str:
    return word.translate(_names)
