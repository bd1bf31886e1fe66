"""Holds a network to a test file, both ways."""

import unicodedata
from collections.abc import Callable, Iterator
from typing import NamedTuple

from fstmorph.formats.tapes import SIDES
from fstmorph.inspection.expectations import TestFile
from fstmorph.inspection.tapes.testing import TapeLookup
from fstmorph.source import Span
from fstmorph.transducer import Transducer

#: Gives the strings of the second tape for one of the first.
Lookup = Callable[[str, str, str], list[str]]


class Outcome(NamedTuple):
    way: str
    word: str
    missing: list[str]
    unexpected: list[str]
    span: Span

    @property
    def has_passed(self) -> bool:
        return not self.missing and not self.unexpected

    def __str__(self) -> str:
        parts = (
            f"{title} {', '.join(words)}"
            for title, words in (("missing", self.missing), ("unexpected", self.unexpected))
            if words
        )
        return f"{self.way} {self.word}: {'; '.join(parts) or 'as expected'}"


def _normal(text: str) -> str:
    return unicodedata.normalize("NFC", text)


def in_batches(tests: TestFile, transducer: Transducer, ways: tuple[str, ...]) -> Lookup:
    """Looks all the words of these tests up beforehand, in one pass of the kernel each way."""
    if transducer.tapes != SIDES:
        return TapeLookup(tests, transducer)
    if tuple(tests.tapes) != SIDES:
        return transducer.apply
    found = {}
    for way in ways:
        expectations = [each for each in tests.expectations if way in each.ways]
        given = {each.upper if way == "generate" else each.lower for each in expectations}
        words = [word for word in given if word is not None]
        results = transducer.generate_all(words) if way == "generate" else transducer.analyze_all(words)
        found["upper" if way == "generate" else "lower"] = dict(zip(words, results, strict=True))
    return lambda word, source, _target: found[source][word]


def outcomes(tests: TestFile, look_up: Lookup, ways: tuple[str, ...], exact: bool) -> Iterator[Outcome]:
    """A form that the file does not list fails. An analysis that it does not list fails only if `exact`."""
    for way in ways:
        cases: dict[tuple[str, str], tuple[Span, dict[str, bool]]] = {}
        for each in tests.expectations:
            word, result = (each.upper, each.lower) if way == "generate" else (each.lower, each.upper)
            if word is not None and way in each.ways:
                _, expected = cases.setdefault((each.group, word), (each.span, {}))
                if result is not None:
                    expected[_normal(result)] = each.is_wanted
        for (_, word), (span, expected) in cases.items():
            found = [
                _normal(result) for result in look_up(word, *(tests.tapes if way == "generate" else tests.tapes[::-1]))
            ]
            is_closed = (exact or way == "generate") and (tests.lists_all or any(expected.values()) or not expected)
            missing = [result for result, is_wanted in expected.items() if is_wanted and result not in found]
            yield Outcome(
                way, word, missing, [result for result in found if not expected.get(result, not is_closed)], span
            )
