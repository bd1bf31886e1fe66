"""`fstmorph test` reads GiellaLT's files as GiellaLT's runner does, and TSV as people keep it."""

import pytest

import fstmorph
from tests import commands

run = commands.run


@pytest.fixture(autouse=True)
def _network(tmp_path):
    network = fstmorph.regex('{cat} ["+Pl":s | "+Sg":0] | {ox} "+Pl":[{en} | {es}] | n:{1\xa0000}')
    network.save(tmp_path / "a.fst")
    network.save(tmp_path / "generator-gt-norm.fst")


@pytest.mark.parametrize(
    ("tests", "status"),
    [
        ("cat+Pl: ~catz", 1),
        ("dog+Pl: ~dogs", 0),
        ("cat+Pl: [cats, ~catz]", 0),
        ("~cat+Pl: cats", 1),
        ("~cat+Pl: ~cats", 0),
        ("cat+Pl: catz\n    cat+Pl: cats", 0),
        ("ox+Pl: oxen\n    ox+Pl: oxes", 1),
        ("cat+Pl: catz\n  g:\n    cat+Pl: cats", 0),
        ("<<: {cat+Pl: catz}\n    cat+Pl: cats", 0),
        ("<<: {cat+Sg: catz}\n    cat+Pl: cats", 1),
        ("cat+Sg: cat\n\xa0\xa0\xa0\xa0ox+Pl:\xa0[oxen,\xa0oxes]\n    n: 1\xa0000", 0),
    ],
)
def test_yaml(run, write, tests, status):
    done = run("test", "a.fst", write("a.yaml", f"Tests:\n  g:\n    {tests}\n"), status=status)
    assert "could not be read" not in done.stdout


def test_a_repeated_key_is_named(run, write):
    done = run("test", "a.fst", write("a.yaml", "Tests:\n  g:\n    cat+Pl: catz\n    cat+Pl: cats\n"))
    assert "a.yaml:4:1: warning: the key 'cat+Pl' is repeated" in done.stderr


def test_only_the_files_own_name_sets_a_direction(run, write):
    tests = "Tests:\n  g:\n    ox+Pl: oxen\n"
    run("test", "a.fst", write("a.ana.yaml", tests))
    run("test", "a.fst", write("a.ana.d/a.yaml", tests), status=1)
    assert "no test was run" in run("test", "a.fst", "a.ana.yaml", "--only", "generate").stderr


LEXC = """LEXICON Root
!!€gt-norm: nouns # a remark
!!€ cats:   cat+Pl  ! a remark
!!$ catz:   cat+Pl
!!€ cat     cat+Sg
cat # ;
!!€gt-desc: slips
!!€ kats: cat+Pl
"""


def test_tests_in_lexc(run, write):
    files = write("a.lexc", LEXC), write("none.lexc", "LEXICON More\n")
    assert run("test", "generator-gt-norm.fst", *files).stdout == "5 passed, 0 failed\n"
    assert "a.lexc:8: analyze kats" in run("test", "a.fst", *files, "--section", "gt-desc", status=1).stdout
    assert "--section" in run("test", "a.fst", *files, status=1).stderr
    assert "no tests" in run("test", "a.fst", "none.lexc", status=1).stderr
    assert "unexpected cats" in run("test", "a.fst", "-", stdin="!!$ cats: cat+Pl\n", status=1).stdout


@pytest.mark.parametrize(
    "table",
    [
        "cat+Pl\tcats\ta note\t3\n",
        "analysis\tform\tgloss\ncat+Pl\tcats\n",
        "My tests\nid,Form,Analysis\n1,cats,cat+Pl\n",
        "lower\tnote\tupper\ncats\xa0\t\t\xa0cat+Pl\n",
    ],
)
def test_other_columns_are_notes(run, write, table):
    assert run("test", "a.fst", write("a.tsv", table)).stdout == "2 passed, 0 failed\n"
