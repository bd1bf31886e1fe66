"""Faults planted in our own grammars, each of which `explain` must name."""

import pytest

from fstmorph.building.templates import create_project
from fstmorph.frontends.context import Options
from fstmorph.inspection.explain import Explainer
from fstmorph.inspection.origins import Traced

RULES, LEXICON = "rules/minimal/minimal.xfst", "lexicons/minimal/minimal.lexc"
TWO_LEVEL = """Alphabet a b c e f h i k l m o r s t u w x y n g d %^:0 ;
Rules
"y to i"
y:i <=> t _ %^: 0:e ;
"e before s"
0:e <=> [x | y: ] %^: _ s ;
"""


def plant(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new, 1))


def culprits(sources, analysis, surface):
    explanations = Explainer(Traced.of(sources, Options())).explain(analysis, surface)
    assert not any(each.is_produced for each in explanations)
    lines = (line for each in explanations for line in each.lines if line.is_culprit)
    return "\n".join(f"{line.span and line.span.source.line_span(line.span.line).text} {line.text}" for line in lines)


@pytest.fixture
def minimal(tmp_path):
    create_project(tmp_path, "minimal")
    return tmp_path


def test_a_word_that_is_produced(cli, minimal):
    lines = cli("explain", RULES, "--surface", "cities").stdout.splitlines()
    assert lines[0] == "city+N+PL gives cities"
    assert any("minimal.lexc:11" in line for line in lines)
    assert any("minimal.xfst:8" in line and "citie^s" in line for line in lines)
    assert not any("EDeletion" in line for line in lines)


@pytest.mark.parametrize(
    ("file", "old", "new", "analysis", "surface", "named"),
    [
        (RULES, "[s | x | z", "[s | z", "fox+N+PL", "foxes", "EInsertion"),
        (RULES, "[s | x | z", "[s | x | t | z", "cat+N+PL", "cats", "EInsertion"),
        (RULES, "_ %^ [s | e] ;", "_ %^ ;", "try+V+PROG", "trying", "YToI"),
        (RULES, "_ %^ [e | i]", "_ %^ e", "bake+V+PROG", "baking", "EDeletion"),
        (RULES, "_ %^ [e | i]", "_ %^ e", None, "baking", "EDeletion"),
        (RULES, ".o. Cleanup", ".o. ~$x .o. Cleanup", "fox+N+SG", None, "~$x"),
        (LEXICON, "cat Noun", "cat Verb", "cat+N+PL", "cats", "Verb"),
        (LEXICON, "+N+PL:^s # ;", "", "cat+N+PL", None, "Noun"),
        (LEXICON, "+N+PL:mice", "+N+PL:mise", "mouse+N+PL", "mice", "mouse+N+PL:mise"),
    ],
)
def test_a_fault_in_the_minimal_grammar(minimal, file, old, new, analysis, surface, named):
    plant(minimal / file, old, new)
    assert named in culprits([minimal / RULES], analysis, surface)


@pytest.mark.parametrize(
    ("old", "new", "analysis", "surface", "named"),
    [("[x | y: ]", "y:", "fox+N+PL", "foxes", '"e before s"'), ("t _ %^", "r _ %^", "city+N+PL", "cities", '"y to i"')],
)
def test_a_fault_in_a_two_level_rule(minimal, write, old, new, analysis, surface, named):
    sources = [minimal / LEXICON, write("a.twol", TWO_LEVEL)]
    assert Explainer(Traced.of(sources, Options())).explain(analysis, surface)[0].is_produced
    plant(sources[1], old, new)
    assert named in culprits(sources, analysis, surface)


def test_faults_in_malay(cli, tmp_path, monkeypatch):
    create_project(tmp_path, "malay")
    monkeypatch.chdir(tmp_path)
    rows = "root,category,process\nbuku,N,\ntulis,V,meN-R\n"
    (tmp_path / "lexicons/malay/few.csv").write_text(rows)
    cli("import", "lexicons/malay/few.csv", "-o", "build/malay.lexc")
    assert "compile-replace" in cli("explain", "rules/malay/malay.xfst", "-s", "buku-buku").stdout
    plant(
        tmp_path / "lexicons/malay/morphotactics.lexc",
        "@P.Host.verb@     Proclitic",
        "@P.Host.nominal@@P.After.di@ Proclitic",
    )
    assert "@P.After.di@ Proclitic" in culprits([tmp_path / "rules/malay/malay.xfst"], "ku+PRO+1+SG#tulis+V", "kutulis")


def test_a_fault_in_arabic(cli, tmp_path, monkeypatch):
    create_project(tmp_path, "arabic")
    monkeypatch.chdir(tmp_path)
    cli("import", "lexicons/arabic/arabic.toml", "-o", "build/arabic.lexc")
    plant(tmp_path / "rules/arabic/verb-stems.xfst", "[d | ḏ | z] _", "[d | ḏ] _")
    analysis = "اِزْدَهَرَ+Root=زهر+Pattern=CtaCaC+V+PST+IND+ACT+3+SG+MASC"
    assert "t -> d" in culprits([tmp_path / "rules/arabic/arabic-vowelled.xfst"], analysis, "اِزْدَهَرَ")


def test_a_pair_that_a_rule_has_lost(write):
    lexicon = write("a.lexc", "LEXICON Root\npL # ;")
    rules = write("a.twol", 'Alphabet p l t L:l D:d ; Rules "r" D:t <=> p _ ;')
    assert 'the context of "r" holds there, but its centre is D:t' in culprits([lexicon, rules], "pL", "pt")
    rules = write("a.twol", 'Alphabet p l t L:l D:d ; Rules "r" D:t <=> l _ ;')
    assert "lack a pair, since they have only L:l" in culprits([lexicon, rules], "pL", "pt")
