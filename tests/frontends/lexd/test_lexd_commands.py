"""lexd in a build, in `check` and in `explain`; and `--as`."""

import pytest

import fstmorph
from fstmorph.frontends.context import Options
from fstmorph.inspection.check import check
from fstmorph.inspection.explain import Explainer
from fstmorph.inspection.origins import Traced
from tests.support import fault_of

NOUNS = """PATTERNS
Noun [<n>:] Number[-old]
Verb(1) [<v>:] Verb(2)
Digits [<num>:]

LEXICON Noun
fox
cat

LEXICON Number
<sg>:
<pl>:{S}
<du>:en[old]

LEXICON Verb(2)
go:went <past>:
be:is <pres>:

LEXICON Digits
/([0-9])+/
"""
RULES = """Alphabet a c e f g i n o s t w x %{S%}:s %{S%}:z ;
Rules
"z after x"
%{S%}:z <=> x _ ;
"""
SHIFTED = "PATTERNS\n[ab:b]\n"


def explained(sources, analysis, surface=None):
    (explanation,) = Explainer(Traced.of(sources, Options())).explain(analysis, surface)
    return [(line.span and line.span.line, line.text, line.is_culprit) for line in explanation.lines]


def test_rules_apply_to_its_lower_side(write):
    network = fstmorph.compile(write("a.lexd", NOUNS), write("a.twol", RULES))
    assert [network.generate(f"{noun}<n><pl>") for noun in ("fox", "cat")] == [["foxz"], ["cats"]]


def test_files_in_a_row_are_one_grammar(write):
    first, second = write("a.lexd", "PATTERNS\nA\nLEXICON A\na\n"), write("b.lexd", "b:c\n")
    assert fstmorph.compile(first, second).generate("b") == ["c"]
    assert "c.lexd:2:2: error" in fault_of(first, write("c.lexd", "b\nc]\n"))


def test_a_file_as_windows_saves_it(write):
    network = fstmorph.compile(write("a.lexd", NOUNS.replace("\n", "\r\n").encode("utf-8-sig")))
    assert network.generate("go<v><past>") == ["went"]


def test_the_cache_tells_the_options_apart(cli, write, tmp_path):
    write("a.lexd", "PATTERNS\n[abc:bd] [e\u0302é]\n")
    built = set()
    for options in ([], ["--align"], ["--no-combine"], ["--compress", "--no-combine"], []):
        cli("compile", "a.lexd", *options, "-o", "a.att")
        built.add((tmp_path / "a.att").read_text())
    assert len(built) == 4


def test_an_option_without_a_lexd_grammar_is_not_passed_over(cli):
    assert "--align has no effect" in cli("compile", "-e", "a", "--align", "-o", "a.fst").stderr


@pytest.mark.parametrize(
    "arguments", [["-"], ["-", "--as", "lexd"], ["a.txt", "--as", "lexd"], ["a.regex", "--as=lexd"]]
)
def test_the_notation_without_its_ending(cli, write, tmp_path, arguments):
    write("a.txt", SHIFTED)
    write("a.regex", SHIFTED)
    cli("compile", *arguments, "-o", "a.fst", stdin=SHIFTED)
    assert fstmorph.load(tmp_path / "a.fst").generate("ab") == ["b"]


def test_as_leaves_the_known_endings_alone(cli, write):
    write("a.lexd", NOUNS)
    write("a.twoc", RULES)
    assert "or --as" in cli("check", "a.lexd", "a.twoc", status=1).stderr
    assert "fox<n><pl> gives foxz" in cli("explain", "a.lexd", "a.twoc", "--as", "twolc", "-s", "foxz").stdout
    assert "--as is for" in cli("check", "a.lexd", write("a.twol", RULES), "--as", "twolc", status=1).stderr


def test_check_finds_what_is_in_no_word(write):
    assert check(Traced.of([write("a.lexd", NOUNS)], Options())) == []
    more = "PATTERNS\nNoun[old]\nHead\nPATTERN Spare\nOdd\nLEXICON Odd\no\nLEXICON Base\nb\nALIAS Base Head\n"
    found = check(Traced.of([write("a.lexd", more + NOUNS)], Options()))
    assert {(each.kind, each.span.text) for each in found} == {
        ("idle-filter", "Noun[old]"),
        ("unused-pattern", "Spare"),
        ("unused-lexicon", "Odd"),
    }


def test_explain_shows_the_entries_and_the_rules(write):
    sources = [write("a.lexd", NOUNS), write("a.twol", RULES)]
    assert [line[:2] for line in explained(sources, "fox<n><pl>")[:4]] == [
        (7, "LEXICON Noun: fox"),
        (2, "in a pattern: <n>:"),
        (12, "LEXICON Number: <pl>:{S}"),
        (None, "the lexicon gives fox{S}"),
    ]
    assert any(is_culprit and "z after x" in text for _, text, is_culprit in explained(sources, "fox<n><pl>", "foxs"))
    assert explained(sources[:1], "42<num>")[0][:2] == (20, "LEXICON Digits: /([0-9])+/")


@pytest.mark.parametrize(
    ("analysis", "culprit", "barred"),
    [
        ("cat<n><du>", "nothing continues with <du>; LEXICON Number offers <sg>, <pl>", 13),
        ("go<v><pres>", "nothing continues with <pres>; LEXICON Verb offers <past>", 17),
        ("cat<n>", "the word cannot end here", None),
        ("dog<n><sg>", "run out at the start: nothing continues with dog<n><sg>", None),
    ],
)
def test_explain_says_where_the_patterns_run_out(write, analysis, culprit, barred):
    lines = explained([write("a.lexd", NOUNS)], analysis)
    assert [culprit in text for _, text, is_culprit in lines if is_culprit] == [True]
    assert [number for number, text, _ in lines if "rules that out" in text] == ([barred] if barred else [])


def test_explain_finds_the_nearest_in_a_large_lexicon(write):
    nouns = "".join(f"x{number}\n" for number in range(300))
    path = write("a.lexd", f"{NOUNS}LEXICON Noun\n{nouns}badger\n")
    assert "the nearest is badger" in explained([path], "badgar<n><sg>")[-1][1]
    assert explained([path], "x25<n><sg>")[0][1] == "LEXICON Noun: x25"
