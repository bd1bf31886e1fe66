"""The flags by which a grammar keeps unlisted forms and former analyses from being offered."""

import pytest

from fstmorph import load, regex
from tests import commands

run = commands.run

GRAMMAR = """0:"@P.Unlisted.on@" "@P.FormerAnalysis.on@":0 [
    {cat} ["+N":0 | "+Pl":s | "+V":{ify} "@R.Unlisted.on@" | "@R.FormerAnalysis.on@"]
  | {ox} "+Pl":{en} | {ox} "+Du":{ae} "@R.Unlisted.on@"
  | {zib} "+V":0 "@R.Unlisted.on@"
]"""


@pytest.fixture
def network(tmp_path):
    regex(GRAMMAR).save(tmp_path / "a.fst")
    return load(tmp_path / "a.fst")


def test_an_unlisted_form_is_read_but_generated_only_on_request(network):
    assert network.analyze("catify") == ["cat+V"]
    assert network.generate("cat+V") == []
    assert network.generate("cat+V", unlisted=True) == ["catify"]
    assert network.generate_all(["cat+V", "cat+Pl"]) == [[], ["cats"]]
    assert network.generate_all(["cat+V", "cat+Pl"], unlisted=True) == [["catify"], ["cats"]]


def test_a_former_analysis_only_generates(network):
    assert network.generate("cat") == ["cat"]
    assert network.analyze("cat") == ["cat+N"]
    assert list(network.paradigm("cat")) == ["cat+N", "cat+Pl"]
    assert list(network.paradigm("cat", unlisted=True)) == ["cat+N", "cat+Pl", "cat+V"]


def test_the_two_indexes_of_generate_do_not_stand_in_for_each_other(network, cli):
    answers = [cli("generate", "a.fst", "cat+V", *flags).stdout for flags in ([], ["--unlisted"]) * 2]
    assert answers == ["cat+V\t+?\n\n", "cat+V\tcatify\n\n"] * 2


def test_the_command_paradigm(network, run):
    assert run("paradigm", "a.fst", "ox").stdout == "ox+Pl\toxen\n"
    done = run("paradigm", "a.fst", "ox", "--unlisted")
    assert (done.stdout, done.stderr) == ("ox+Du\toxae\nox+Pl\toxen\n", "")
    assert "only unlisted forms of zib; --unlisted gives them" in run("paradigm", "a.fst", "zib", status=1).stderr
    assert "no analysis with the lemma zab" in run("paradigm", "a.fst", "zab", status=1).stderr


@pytest.mark.parametrize(("command", "word"), [("generate", "cat+N"), ("paradigm", "cat")])
def test_a_network_without_the_flag_says_so(run, tmp_path, command, word):
    regex('{cat} "+N":0').save(tmp_path / "plain.fst")
    done = run(command, "plain.fst", word, "--unlisted")
    assert done.stdout.strip() == "cat+N\tcat"
    assert "--unlisted adds nothing" in done.stderr
