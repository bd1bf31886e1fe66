"""Diagnostics and hovers, which come from the real compilers."""

import unicodedata

import pytest

from fstmorph.editing import abridging
from tests.editing.grammars import KARAMEL, LEXICON, TIERS, at


@pytest.mark.parametrize(
    ("name", "text", "place", "message"),
    [
        ("a.lexc", LEXICON + "dog Nuon ;", "6 dog Nuon", "there is no LEXICON Nuon"),
        ("a.xfst", "define A a ;\nregex A ] ;", "2 ]", "found ']'"),
        ("a.foma", "regex ~[a:b] ;", "1 ~[a:b]", "language"),
        ("a.regex", "a ) b", "1 )", "found ')'"),
        ("a.twolc", 'Alphabet a ;\nRules\n"r"\na:b <=> a ;', "4 ;", "expected '_'"),
        ("a.lexd", "PATTERNS\nStme\nLEXICON Stem\na", "2 Stme", "no lexicon or pattern Stme"),
        ("a.kar", KARAMEL.replace("(first", "(frist"), "7 frist", "frist"),
        ("a.tiers", TIERS.replace("in any", "in anny"), "7 anny", "any"),
        ("a.xfst", unicodedata.normalize("NFD", "regex é é é ] ;"), "1 ]", "found ']'"),
    ],
    ids=lambda value: value[:8],
)
def test_each_notation_is_checked_as_it_stands_in_the_editor(desk, name, text, place, message):
    ((found_place, found_message),) = desk({name: f"‸{text}"}).problems()
    assert found_place == f"{name}:{place}"
    assert message in found_message


def test_a_part_is_checked_within_its_grammar(desk):
    main = "define Vowel a ;\nsource rules/r.xfst\nregex ] ;"
    problems = desk({"main.xfst": main.replace("]", "R"), "rules/r.xfst": "‸define R Vowle ;"}).problems()
    assert [place for place, _ in problems] == ["rules/r.xfst:1 Vowle"]
    assert [place for place, _ in desk({"main.xfst": main}).problems()] == ["main.xfst:3 ]"]


def test_a_lexicon_is_checked_though_its_script_fails_before_it(desk):
    problems = desk({"a.xfst": "pop\nread lexc a.lexc", "a.lexc": "‸LEXICON Root\na # \nb # ;"}).problems()
    assert [place[:8] for place, _ in problems] == ["a.xfst:1", "a.lexc:2"]


def test_a_script_writes_nothing_and_runs_nothing(desk, tmp_path):
    script = (
        "‸system touch ran\nregex a ;\nsave stack n.fst\nprint words > w.txt\nwrite att n.att\nload n.fst\npush Nope"
    )
    problems = desk({"a.xfst": script}).problems()
    assert [place for place, _ in problems] == ["a.xfst:1 system", "a.xfst:7 push Nope"]
    assert [path.name for path in tmp_path.iterdir()] == ["a.xfst"]


def test_an_imported_lexicon_is_made_in_memory(desk, tmp_path):
    files = {
        "workbench.toml": '[x]\nsources = ["a.xfst"]\nimports = { "build/s.lexc" = ["s.csv"] }',
        "s.csv": "root,category\ncat,N\n",
        "a.xfst": "‸read lexc morphotactics.lexc build/s.lexc",
        "morphotactics.lexc": "LEXICON Root\nRoots ;\nLEXICON Category.N\n# ;\nLEXICON Idle\n# ;",
    }
    assert [place for place, _ in desk(files).problems()] == ["morphotactics.lexc:5 Idle"]
    assert not (tmp_path / "build").exists()


def test_an_edit_of_an_included_expression_is_noticed(desk):
    files = {"a.xfst": 'regex ~[@re"r.regex" .o. ~[?* a ?^10]] ;'}
    assert desk({**files, "r.regex": "‸b"}).problems() == []
    assert len(desk({"r.regex": "‸b:c"}).problems()) == 1


def test_a_runaway_check_is_stopped_for_the_next(desk):
    laid = desk({"a.xfst": "‸regex ~[?* [a|b|c] ?^40] ;\nprint size"})
    patience, told = iter([True] * 10), []
    laid.answers().check(told.append, lambda: next(patience, False))
    assert told == []
    assert desk({"a.xfst": "‸regex a ;"}).problems() == []


def test_the_first_answer_about_a_large_lexicon_is_the_last(desk):
    rows = [f"word{number}+N Noun ;" for number in range(12_000)]
    rows[5000:5004] = ["a Nuon ;", "b Nuon ;", "c+Odd Noun ;", 'd+N Noun "weight: x" ;']
    text = LEXICON.replace("cat+N Noun ;", "\n".join(rows))
    assert len(abridging.abridged(text, {"Noun"})) < len(text) / 4
    first, last = desk({"a.lexc": f"‸{text}"}).checks()
    assert first == last
    assert sorted(place for place, _ in last) == ["a.lexc:5003 a Nuon", "a.lexc:5005 +Odd", "a.lexc:5006 d+N Noun"]
    assert any("this entry and 1 more" in message for _, message in last)


@pytest.mark.parametrize(
    ("files", "parts"),
    [
        (
            {"a.xfst": "define V a ;\ndefine V {ab}|c ;\nregex ‸V ;"},
            ["`a.xfst:2`", "3 states, 3 arcs, 2 paths", "c\nab\n"],
        ),
        ({"a.xfst": "define ‸R a -> b || c _ ;"}, ["endless paths", "text\nca : cb\n"]),
        ({"a.xfst": 'define ‸F ["@P.a.b@" x | y] "@R.a.b@" ;'}, ["text\nx\n```"]),
        ({"a.xfst": "define A ] ;\ndefine ‸B a ;"}, ["the grammar has an error"]),
        ({"a.lexc": at(LEXICON, "N No", "un ;")}, ["LEXICON Noun\n", "1 path", "text\n+Nom<pl> : s\n"]),
        ({"a.lexc": at(LEXICON, "N R", "oot")}, ["cat+N+Nom<pl> : cat+Ns"]),
        ({"a.twolc": "Sets\nV = a e ;\nDefinitions\nD = ‸V ;"}, ["set `V`", "V = a e ;"]),
        ({"a.lexd": "PATTERNS\n‸A\nLEXICON A\n" + "a\n" * 20}, ["lexicon `A`", "… and 15 more lines"]),
        ({"a.kar": at(KARAMEL, "(", "first")}, ["states", "one="]),
    ],
)
def test_a_hover_gives_size_and_words(desk, files, parts):
    text = desk(files).ask("hover")["contents"]["value"]
    assert [part for part in parts if part not in text] == [], text
