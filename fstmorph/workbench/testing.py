"""Runs a project's tests for the page. Each failure comes with the question that would explain it."""

from fstmorph.errors import FstmorphError
from fstmorph.formats.tapes import SIDES
from fstmorph.inspection.expectations import read_tests
from fstmorph.inspection.testing import Outcome, in_batches, outcomes
from fstmorph.source import Source
from fstmorph.transducer import Transducer
from fstmorph.workbench.project import Project
from fstmorph.workbench.routing import Json

_WAYS = ("generate", "analyze")
_MOST_FAILURES = 500


def run_tests(project: Project, files: list[str], transducer: Transducer) -> Json:
    passed = 0
    failures: list[Json] = []
    for file in files:
        try:
            tests = read_tests(Source(project.read(file).text, file), transducer.tapes)
        except FstmorphError as error:
            failures.append({"text": str(error), "place": {"file": file, "line": 1}})
            continue
        for outcome in outcomes(tests, in_batches(tests, transducer, _WAYS), _WAYS, exact=False):
            if outcome.has_passed:
                passed += 1
                continue
            place = {"file": file, "line": outcome.span.line}
            question = _question(outcome, tests.tapes, has_tapes=transducer.tapes != SIDES)
            failures.append({"text": str(outcome), "place": place, "question": question})
    return {"passed": passed, "failed": len(failures), "failures": failures[:_MOST_FAILURES]}


def _question(outcome: Outcome, tapes: tuple[str, str], has_tapes: bool) -> Json:
    """It is about the first result that is missing, or else the first that should not be there."""
    result = next(iter(outcome.missing or outcome.unexpected))
    upper, lower = (outcome.word, result) if outcome.way == "generate" else (result, outcome.word)
    upper_tape, lower_tape = tapes
    if has_tapes:
        return {"analysis": upper, "surface": lower, "sources": upper_tape, "targets": lower_tape}
    if upper_tape == "lower":
        return {"analysis": lower, "surface": upper}
    return {"analysis": upper, "surface": lower}
