"""The choice of engine. The cases and the property tests run under both: see conftest.py."""

import re
from functools import partial

import pytest

import fstmorph
from fstmorph.algebra import engine
from tests.support import ROOT

RULE = "{cat} s | {dog} .o. a -> o || c _"


def work_of(profile):
    """The calls that each engine made."""
    found = re.findall(r"(?m)^ *\d+\.\d+ +([\d,]+)  (OpenFst|kernels)$", profile)
    return {doer: int(calls.replace(",", "")) for calls, doer in found}


def test_the_option_wins_over_the_environment_and_the_profile_says_who_worked(cli, monkeypatch):
    monkeypatch.setenv("FSTMORPH_ENGINE", "openfst")
    by_environment = work_of(cli("compile", "-e", RULE, "-o", "a.fst", "--profile").stderr)
    by_option = work_of(cli("compile", "-e", RULE, "-o", "a.fst", "--profile", "--engine", "auto").stderr)
    assert by_environment["kernels"] == 0 < by_environment["OpenFst"]
    assert by_option["kernels"] > by_option["OpenFst"] > 0


def test_one_engine_is_not_served_what_the_other_built(cli):
    for name in engine.ENGINES:
        assert "(cached)" not in cli("compile", "-e", "?* a ?^12", "-o", "a.fst", "--profile", "--engine", name).stderr
    assert "(cached)" in cli("compile", "-e", "?* a ?^12", "-o", "a.fst", "--profile", "--engine", name).stderr


def test_the_argument(write):
    path = write("a.regex", RULE)
    for build in (partial(fstmorph.regex, RULE), partial(fstmorph.compile, path, cache=False)):
        for name in engine.ENGINES:
            tally = {}
            with engine.tallied(tally):
                assert build(engine=name).generate("cats") == ["cots"]
            assert (("kernels", "compose") in tally) == (name == "auto")
            assert (("OpenFst", "compose") in tally) == (name == "openfst")


def test_a_definition_may_still_be_called_engine():
    assert fstmorph.regex("engine s", engine=fstmorph.regex("{motor}")).generate("motors") == ["motors"]


def test_any_other_engine_is_an_error(cli, monkeypatch):
    with pytest.raises(fstmorph.FstmorphError, match="the engine must be auto or openfst, not 'foma'"):
        fstmorph.regex("a", engine="foma")
    assert "'foma' is not one of" in cli("compile", "-e", "a", "-o", "a.fst", "--engine", "foma", status=2).stderr
    monkeypatch.setenv("FSTMORPH_ENGINE", "fast")
    assert "FSTMORPH_ENGINE must be auto or openfst" in cli("compile", "-e", "a", "-o", "a.fst", status=1).stderr


def test_openfst_keeps_to_the_limit_on_states(cli):
    arguments = "-e", "?* a ?^30", "-o", "a.fst", "--engine", "openfst", "--max-states", "1000"
    assert "limit of 1,000 states" in cli("compile", *arguments, status=1).stderr


@pytest.mark.parametrize(
    "source",
    [
        "rules/minimal/minimal.xfst",
        "rules/arabic/citation.xfst",
        "rules/arabic/buckwalter.xfst",
        "lexicons/numbers/numbers.kar",
        "lexicons/semitic/kay.kar",
        "lexicons/semitic/kiraz.tiers",
        "lexicons/semitic/kataja.xfst",
    ],
)
def test_the_engines_write_the_same_file(source):
    first, second = (fstmorph.compile(ROOT / source, engine=name, cache=False) for name in engine.ENGINES)
    assert first.to_pynini().write_to_string() == second.to_pynini().write_to_string()


def test_a_union_of_three_that_are_large_only_together(monkeypatch):
    monkeypatch.setattr(engine, "LARGE", 4)
    network = fstmorph.regex("a* b | c* d | e* f")
    assert network.generate_all(["ab", "cd", "ef", "ad"]) == [["ab"], ["cd"], ["ef"], []]
