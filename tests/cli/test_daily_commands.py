"""test, coverage, diff, info and new, and running text in each output format."""

import json

import conllu
import pytest
import streamparser

import fstmorph
from tests.support import needs, peer

WORDS = r"""{cat} "+N":0 ["+SG":0 | "+PL":s] | {cat} "+V":0::2 | {New York} "+PROPN":0 | {a/b} "+N":0 | %" "+PUNCT":0"""
TEXT = 'Cats in New York, a/b "$x.\n'


@pytest.fixture(autouse=True)
def _network(tmp_path):
    fstmorph.regex(WORDS).save(tmp_path / "a.fst")


def test_yaml_tests_both_ways(cli, write):
    write("good.yaml", "Config:\n  hfst: {}\nTests:\n  Nouns:\n    cat+N+PL: [cats, ~catz]\n    cat+N+SG: cat\n")
    assert cli("test", "a.fst", "good.yaml").stdout.endswith(" passed, 0 failed\n")
    assert "unexpected cat+V" in cli("test", "a.fst", "good.yaml", "--exact", status=1).stdout
    write("bad.yaml", "Tests:\n  Nouns:\n    cat+N+PL: kats\n    cat+N+SG: ~cat\n")
    output = cli("test", "a.fst", "bad.yaml", status=1).stdout
    assert "bad.yaml:3: generate cat+N+PL: missing kats; unexpected cats" in output
    assert "bad.yaml:4: analyze cat: unexpected cat+N+SG" in output
    assert output.endswith("0 passed, 4 failed\n")


def test_tsv_tests_and_faulty_files(cli, write):
    assert cli("test", "a.fst", write("a.tsv", "cat+N+PL\tcats\ndog\t+?\n")).stdout == "3 passed, 0 failed\n"
    assert "b.yaml:2" in cli("test", "a.fst", write("b.yaml", "Tests:\n  a: b: c"), status=1).stderr
    assert "no tests" in cli("test", "a.fst", write("c.tsv", ""), status=1).stderr


def test_coverage(cli):
    output = cli("coverage", "a.fst", "-", stdin="Cats, dog cat 12 dog.").stdout
    assert output.startswith("50.00% of tokens are analyzed (2 of 4)")
    assert output.endswith("2\tdog\n")


def test_diff(cli, tmp_path):
    fstmorph.regex(f"[{WORDS} | {{dog}}] .o. ~{{cats}}").save(tmp_path / "b.fst")
    assert cli("diff", "a.fst", "b.fst", status=1).stdout == "- cats\tcat+N+PL\n+ dog\tdog\n"
    cli("diff", "a.fst", "a.fst")


def test_info(cli):
    assert {"paths    6", "weighted yes"} <= set(cli("info", "a.fst").stdout.splitlines())


def test_new_overwrites_nothing(cli):
    cli("new", "mine")
    assert "exists already" in cli("new", "mine", "--from", "malay", status=1).stderr


def analyzed(cli, style, *options):
    return cli("analyze", "a.fst", "--text", "--format", style, *options, stdin=TEXT).stdout


def test_running_text_as_json(cli):
    tokens = [json.loads(line) for line in analyzed(cli, "jsonl").splitlines()]
    assert [token["word"] for token in tokens] == ["Cats", "in", "New York", ",", "a/b", '"', "$", "x", "."]
    assert tokens[0]["analyses"] == [{"analysis": "cat+N+PL", "weight": 0}]


def test_hfst_format_and_best(cli):
    output = cli("analyze", "a.fst", "--format", "hfst", "--best", "1", "cat", "x").stdout
    assert output == "cat\tcat+N+SG\t0.000000\n\nx\tx+?\tinf\n\n"


def test_apertiums_parser_reads_ours(cli):
    units = list(streamparser.parse(analyzed(cli, "apertium")))
    assert [unit.wordform for unit in units] == ["Cats", "in", "New York", r"a\/b", '"', "x"]
    assert units[0].readings[0][0] == ("cat", ["N", "PL"])


def test_the_conllu_parser_reads_ours(cli):
    (sentence,) = conllu.parse(analyzed(cli, "conllu"))
    assert [(token["lemma"], token["upos"]) for token in sentence[:3]] == [
        ("cat", "NOUN"),
        ("_", "X"),
        ("New York", "PROPN"),
    ]
    assert sentence[0]["feats"] == {"Number": "Plur"}


@needs("cg-conv")
def test_cg_conv_reads_ours(cli):
    units = list(streamparser.parse(peer("cg-conv", "--in-cg", "--out-apertium", stdin=analyzed(cli, "cg"))))
    assert len(units) == 9
    assert units[0].readings[0][0] == ("cat", ["N", "PL"])
