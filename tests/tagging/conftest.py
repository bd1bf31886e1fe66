import shutil
from pathlib import Path

import pytest

import fstmorph
from tests import commands

HERE = Path(__file__).parent
run = commands.run


@pytest.fixture(scope="session")
def toy():
    return fstmorph.compile(HERE / "toy.lexc", tagging=HERE / "toy.tagging")


@pytest.fixture
def toy_files(toy, tmp_path):
    """toy.fst and its sources, in the test's folder."""
    for name in ("toy.lexc", "toy.tagging", "toy.conllu"):
        shutil.copy(HERE / name, tmp_path)
    toy.save(tmp_path / "toy.fst")


@pytest.fixture
def with_rules(write):
    """The toy grammar, or another, with these rules."""

    def compiled(rules, source=HERE / "toy.lexc"):
        return fstmorph.compile(source, tagging=write("own.tagging", rules))

    return compiled
