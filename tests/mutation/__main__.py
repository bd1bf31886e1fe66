"""Tries each fault of a sample on the tests that reach it, cheapest first, until one fails."""

import argparse
import tempfile
from collections import defaultdict
from pathlib import Path

from tests.mutation import faults
from tests.mutation.scratch import Scratch


def arguments():
    parser = argparse.ArgumentParser(prog="python -m tests.mutation", description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=100, help="the size of the sample")
    parser.add_argument("--seconds", type=float, default=20, help="the CPU time of the tests tried on one fault")
    parser.add_argument("--only", type=int, nargs="+", metavar="N", help="try only these faults of the sample")
    parser.add_argument("--project", type=Path, default=Path(__file__).parents[2], help="a built checkout")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="keep the copy and its survey here, or reuse them")
    return parser.parse_args()


def units_that_reach(fault, source, survey):
    """In the order in which to try them."""
    lines, own = faults.lines_that_run(fault, source), survey.reach[fault.path]
    if lines is not None:
        return cheapest_first({unit for line in lines for unit in own[line]}, survey.seconds)
    # A constant or a class may matter to whatever runs its folder.
    folder = Path(fault.path).parent
    files = [lines for path, lines in survey.reach.items() if Path(path).parent == folder]
    in_folder = {unit for lines in files for units in lines.values() for unit in units}
    # Those are too many for the budget, so the likeliest go first: a row of a table is tested under its name.
    texts = faults.strings_beside(fault, source)
    named = {unit for unit in in_folder if any(text in unit for text in texts)}
    using = {unit for line in faults.lines_that_use(fault, source) for unit in own[line]}
    groups = (named, using - named, in_folder - using - named)
    return [unit for group in groups for unit in cheapest_first(group, survey.seconds)]


def cheapest_first(units, seconds):
    """Test functions take turns by the time that each has had, so that one with many seeds crowds out none."""
    spent_on_function, turn = defaultdict(float), {}
    for unit in sorted(units, key=lambda unit: (seconds[unit], unit)):
        function = unit.partition("[")[0]
        spent_on_function[function] += seconds[unit]
        turn[unit] = spent_on_function[function]
    return sorted(turn, key=turn.get)


def within(budget, units, seconds):
    chosen = []
    for unit in units:
        if budget <= 0:
            break
        chosen.append(unit)
        budget -= seconds[unit]
    return chosen


def is_caught(number, fault, scratch, survey, budget):
    source = (scratch.root / fault.path).read_text()
    reaching = units_that_reach(fault, source, survey)
    tried = within(budget, reaching, survey.seconds)
    failure = None
    if tried:
        with scratch.changed(fault.path, fault.planted_in(source)):
            failure = scratch.first_failure(tried, survey)
    place = f"{number}. {fault.path}:{fault.line}"
    if failure:
        print(f"{place} is caught by {failure}", flush=True)
    else:
        print(f"{place} SURVIVES {len(tried)} of the {len(reaching)} tests that reach it")
        print(fault.diff(source), flush=True)
    return bool(failure)


def main():
    options = arguments()
    with tempfile.TemporaryDirectory(prefix="fstmorph-mutate-") as temporary:
        scratch = Scratch(options.project.resolve(), (options.keep or Path(temporary)).resolve())
        survey = scratch.survey()
        for test in survey.failing:
            print(f"left out, since it fails with no fault planted: {test}")
        sample = dict(enumerate(faults.sample(scratch.root, options.seed, options.count), 1))
        numbers = options.only or list(sample)
        caught = sum(is_caught(number, sample[number], scratch, survey, options.seconds) for number in numbers)
    print(f"seed {options.seed}: {caught} of {len(numbers)} caught, by at most {options.seconds:g} s of tests each")


if __name__ == "__main__":
    main()
