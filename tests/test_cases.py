"""Each folder of cases/ holds grammar files, and the results expected of them."""

from collections import defaultdict
from pathlib import Path

import pytest

import fstmorph

CASES = sorted(path for path in (Path(__file__).parent / "cases").iterdir() if path.is_dir())


def expectations(case):
    expected = defaultdict(set)
    for line in (case / "expect.tsv").read_text(encoding="utf-8").splitlines():
        if line.count("\t") == 2:
            way, text, result = line.split("\t")
            expected[way, text] |= set() if result == "+?" else {result}
    return expected


def look_up(transducer, way, text):
    if way in ("up", "down"):
        return transducer.analyze(text) if way == "up" else transducer.generate(text)
    source, targets = way.split(">")
    return ["\t".join(result) for result in transducer.apply(text, source, targets.split(","))]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_case(case, tmp_path):
    fstmorph.compile(*sorted(case.glob("grammar.*"))).save(tmp_path / "case.fst")
    transducer = fstmorph.load(tmp_path / "case.fst")
    expected = expectations(case)
    assert expected
    assert {key: set(look_up(transducer, *key)) for key in expected} == expected
