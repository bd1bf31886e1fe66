"""The commands that take --from and --to, on a Karamel project and on a tier grammar."""

import pytest

from tests.commands import run  # noqa: F401

KARAMEL = """class letter is a, b, c, ab; tape lex, surface: letter; unit u is {l: lex; s: surface}
regexp it is
  {u: a, b};
  {u: c, <ab> c};
end
"""
TIERS = """tiers lex;
lexicon lex a, c [word]; end
rule A: * - a - * => * - b - *;
rule C: * - c - * => * - abc - *; grammar [w] -> [word]; end
"""
grammars = pytest.mark.parametrize(("name", "text"), [("g.kar", KARAMEL), ("g.tiers", TIERS)], ids=["kar", "tiers"])


@grammars
def test_explain(run, write, name, text):  # noqa: F811
    def explained(*arguments, status=0):
        done = run("explain", name, *arguments, status=status)
        return done.stderr if status else done.stdout

    write(name, text)
    assert explained("--from", "lex", "--to", "surface", "-a", "a").startswith("lex a gives surface b\n")
    assert f"  {name}:3: " in explained("--from", "surface", "-s", "b", "--no-cache")
    assert explained("--to", "surface", "-a", "b").startswith("surface b is a word\n")
    refused = explained("--from", "lex", "--to", "surface", "-a", "a", "-s", "c")
    assert refused.startswith("lex a does not give surface c; it gives b\n")
    assert f"culprit: {name}:3: " in refused
    assert "but a word has" not in refused
    assert "but a word has surface b; -a is" in explained("--from", "surface", "--to", "lex", "-s", "b")
    assert "say with --from which -a is on" in explained("-a", "a", status=1)


@grammars
def test_diff_and_coverage(run, write, name, text):  # noqa: F811
    run("compile", write(name, text), "-o", "old.fst")
    run("compile", write(name, text.replace("a, b};", "a, c};").replace("- b -", "- c -")), "-o", "new.fst")
    assert run("diff", "old.fst", "new.fst", "--from", "lex", "--to", "surface", status=1).stdout == "- a\tb\n+ a\tc\n"
    assert run("diff", "old.fst", "new.fst", "--from", "lex").stdout == "the networks have the same words\n"
    assert "say with --from which the words are on" in run("diff", "old.fst", "new.fst", status=1).stderr
    said = run("coverage", "old.fst", write("text", "B abc, c b."), "--from", "surface", "--to", "lex").stdout
    assert said.startswith("75.00% of tokens")
    assert said.endswith("1\tc\n")


def test_check(run, write):  # noqa: F811
    write("g.kar", KARAMEL + "regexp none is {u: a & b}; end\nregexp more is <it> {u: <>, a}*; end")
    done = run("check", "g.kar", "--from", "lex", "--to", "surface")
    assert "none is empty" in done.stderr
    assert "g.kar:6:8: warning: none is no part of more" in done.stderr
    assert "some words on lex have endlessly many results on surface" in done.stderr
    assert done.stdout == "3 likely faults\n"
    assert run("check", "g.kar", "--from", "surface").stdout == "2 likely faults\n"
    assert "--to needs --from" in run("check", "g.kar", "--to", "lex", status=2).stderr
    write(
        "g.tiers",
        TIERS + "rule Dead: * - b - * => * - b - *; // no-warning\nrule Idle: # - a - b => * - b - *;\nclass x is b;",
    )
    done = run("check", "g.tiers")
    assert "g.tiers:6:6: warning: the rule Idle never applies" in done.stderr
    assert done.stdout == "1 likely fault\n"


def test_tapes_of_a_grammar_that_has_none(run, write):  # noqa: F811
    run("compile", write("g.regex", "a:b;"), "-o", "g.fst")
    for command in (["explain", "g.regex", "-a", "a"], ["check", "g.regex"], ["diff", "g.fst", "g.fst"]):
        assert "are for a multi-tape" in run(*command, "--from", "x", status=1).stderr
