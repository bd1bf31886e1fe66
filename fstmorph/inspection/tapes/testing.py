"""Lookup for the tests of a multi-tape machine.

Each side of a test may be on several tapes. Their names then have commas between them, and their strings tabs.
"""

from fstmorph.errors import FstmorphError
from fstmorph.formats.tapes import SIDES
from fstmorph.inspection.expectations import TestFile
from fstmorph.lookup.features import structures_in
from fstmorph.transducer import Transducer


def check_sides(transducer: Transducer, name: str, source: str, target: str) -> None:
    if transducer.tapes == SIDES:
        raise FstmorphError(f"--from and --to are for a multi-tape machine, and {name} has no tapes")
    for tape in (*source.split(","), *target.split(",")):
        if tape not in transducer.tapes:
            raise FstmorphError(f"there is no tape '{tape}'; the tapes are {', '.join(transducer.tapes)}")


class TapeLookup:
    """A test may write a feature structure partly and in any order. A result that fits it is given as it is written."""

    def __init__(self, tests: TestFile, transducer: Transducer) -> None:
        self._transducer = transducer
        #: By a word and its tapes, the results with a feature structure that the tests name.
        self._written: dict[tuple[str, str], list[str]] = {}
        upper_tapes, lower_tapes = tests.tapes
        for test in tests.expectations:
            if test.lower is not None:
                self._note(test.upper, upper_tapes, test.lower)
                self._note(test.lower, lower_tapes, test.upper)

    def _note(self, word: str, tapes: str, result: str) -> None:
        if structures_in(result):
            self._written.setdefault((word, tapes), []).append(result)

    def __call__(self, word: str, source: str, target: str) -> list[str]:
        found = self._results(word, source, target)
        rewritten: list[str] = []
        for written in self._written.get((word, source), ()):
            fitting = self._results(f"{word}\t{written}", f"{source},{target}", target)
            if fitting:
                found = [result for result in found if result not in fitting]
                rewritten.append(written)
        return list(dict.fromkeys((*rewritten, *found)))

    def _results(self, word: str, source: str, target: str) -> list[str]:
        tapes = source.split(",")
        strings = word.split("\t") if len(tapes) > 1 else [word]
        return ["\t".join(result) for result in self._transducer.apply(strings, tapes, target.split(","))]
