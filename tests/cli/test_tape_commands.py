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


@grammars
def test_info(run, write, name, text):  # noqa: F811
    run("compile", write(name, text), "-o", "g.fst")
    language = run("info", "g.fst", "--from", "lex").stdout
    assert "kind     acceptor\n" in language
    assert "paths    2\n" in language
    assert language.endswith("symbols  2: a c\n")
    run("compile", name, "--from", "lex", "--to", "surface", "-o", "pairs.fst")
    assert run("info", "g.fst", "--from", "lex", "--to", "surface").stdout == run("info", "pairs.fst").stdout
    assert "--to needs --from" in run("info", "g.fst", "--to", "lex", status=2).stderr
    assert "there is no tape 'x'" in run("info", "g.fst", "--from", "x", status=1).stderr


@pytest.fixture
def tested(run, write):  # noqa: F811
    grammar = """fstruct n is [num=sg|pl, case=nom|acc] tape stem, form: a|b|s|m, gram: n;
    unit u is {stem: stem; form: form; gram: gram}
    regexp it is {u: $x, $x, [n:num=sg,case=nom]}; {u: $x, $x m, [n:num=sg,case=acc]}; {u: $x, $x s, [n:num=pl]}; end"""
    run("compile", write("g.kar", grammar), "-o", "g.fst")

    def tested(name, text, *options, status=0):
        done = run("test", "g.fst", write(name, text), *options, status=status)
        return done.stdout + done.stderr

    return tested


def test_tests_on_chosen_tapes(tested):
    sides = ("--from", "form", "--to", "stem")
    assert tested("t.tsv", "am\ta\nbs\tb\n", *sides) == "4 passed, 0 failed\n"
    assert tested("t.tsv", "note\tstem\tform\nx\ta\tam\n", *sides) == "2 passed, 0 failed\n"
    assert tested("t.tsv", "form\tanalysis\na\tam\n", *sides) == "2 passed, 0 failed\n"
    assert tested("t.yaml", "Tests:\n  nouns:\n    am: a\n", *sides) == "2 passed, 0 failed\n"
    assert "generate am: missing b; unexpected a" in tested("t.tsv", "am\tb\n", *sides, status=1)


def test_tests_with_several_tapes_and_partial_structures(tested):
    sides = ("--from", "stem,gram", "--to", "form")
    table = "a\t[n:case=acc,num=sg]\tam\nb\t[n:num=pl]\tbs\nab\t[n]\t+?\n"
    assert tested("t.tsv", table, *sides, "--exact") == "5 passed, 0 failed\n"
    said = tested("t.tsv", "a\t[n:num=sg]\tas\n", *sides, status=1)
    assert "generate a\t[n:num=sg]: missing as; unexpected a, am\n" in said
    assert "analyze as: missing a\t[n:num=sg]\n" in said
    said = tested("t.tsv", "a\t[n:num=pl,case=nom]\tas\n", *sides, "--exact", status=1)
    assert "analyze as: unexpected a\t[n:num=pl,case=acc]\n" in said


@pytest.mark.parametrize(
    ("name", "text", "options", "status", "message"),
    [
        ("t.tsv", "a\ta", "--from stem", 2, "--from and --to go together"),
        ("t.tsv", "a\ta", "--from stem --to from", 1, "there is no tape 'from'"),
        ("t.tsv", "a\ta", "--from stem,gram --to form", 1, "expected a column for each of stem, gram, form"),
        ("t.tsv", "stem\tgram\na\t[n]", "--from stem --to form", 1, "t.tsv:1:1: error: this header has no column form"),
        ("t.yaml", "Tests: {g: {a: a}}", "--from stem,gram --to form", 1, "for more tapes use a table"),
    ],
)
def test_tests_that_do_not_fit_their_tapes(tested, name, text, options, status, message):
    assert message in tested(name, text, *options.split(), status=status)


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
    testing = ["test", "g.fst", write("t.tsv", "a\tb"), "--to", "y"]
    others = (["explain", "g.regex", "-a", "a"], ["check", "g.regex"], ["diff", "g.fst", "g.fst"], ["info", "g.fst"])
    for command in (testing, *others):
        assert "are for a multi-tape" in run(*command, "--from", "x", status=1).stderr
