"""`diff` on networks that are too large to compare in full."""

import pytest

import fstmorph
from fstmorph.inspection import difference
from tests import commands

run = commands.run

_FEATURES = range(14)
#: Each choice is remembered to the end by a flag, so that without flags the network has a state for each set of them.
CHOICES = " ".join(f'[a "@P.F{each}.a@" | b "@P.F{each}.b@"]' for each in _FEATURES)
ECHOES = " ".join(f'[a "@R.F{each}.a@" | b "@R.F{each}.b@"]' for each in _FEATURES)


@pytest.fixture
def diff(run, tmp_path, monkeypatch):
    monkeypatch.setattr(difference, "_MOST_STATES", 1_000)
    monkeypatch.setattr(difference, "_SAMPLING_STEPS", 2_000)
    monkeypatch.setattr(difference, "_RANDOM_WALKS", 100)

    def compare(first, second, status):
        fstmorph.regex(first).save(tmp_path / "a.fst")
        fstmorph.regex(second).save(tmp_path / "b.fst")
        return run("diff", "a.fst", "b.fst", "--limit", 3, status=status).stdout.splitlines()

    return compare


def test_a_sample_has_only_true_differences_and_says_what_it_is(diff):
    *examples, more, note = diff(f"{CHOICES} {ECHOES} (x)", f"{CHOICES} {ECHOES} (y)", status=1)
    assert note == "the networks are too large to compare in full; these are from a sample"
    assert more.startswith("and more")
    assert len(examples) == 3
    for example in examples:
        sign, word, _ = example.split()
        assert word[:14] == word[14:28]
        assert word[28:] == {"-": "x", "+": "y"}[sign]


def test_a_sample_without_a_difference_proves_nothing(diff):
    printed = diff(f"{CHOICES} {ECHOES}", f'"@P.Other.on@" {CHOICES} {ECHOES}', status=0)
    assert printed == ["the networks are too large to compare in full; a sample shows no difference"]


def test_equal_networks_are_proved_equal_however_large(diff):
    assert diff(f"{CHOICES} {ECHOES}", f"{CHOICES} {ECHOES}", status=0) == ["the networks have the same words"]


def test_one_rare_difference_is_found(diff):
    rare = "{abbabaabbbabab}^2 z"
    assert diff(f"{CHOICES} {ECHOES}", f"{CHOICES} {ECHOES} | {rare}", status=1)[0].startswith("+ abbabaabbbabab")
