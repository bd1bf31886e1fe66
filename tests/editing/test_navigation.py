"""Definitions, references, outlines, colours and completions, in each notation."""

import random
import unicodedata

import pytest

from fstmorph.editing.document import Document, pieces
from fstmorph.editing.notations import BY_ENDING, LEXC
from tests.editing.grammars import KARAMEL, LEXICON, TIERS, at
from tests.support import ROOT


@pytest.mark.parametrize(
    ("files", "definitions", "references"),
    [
        ({"a.lexc": at(LEXICON, "N No", "un")}, ["a.lexc:4 Noun"], ["a.lexc:3 Noun", "a.lexc:4 Noun"]),
        ({"a.lexc": at(LEXICON, "cat+", "N")}, ["a.lexc:1 +N"], ["a.lexc:1 +N", "a.lexc:3 +N"]),
        (
            {
                "a.lexc": LEXICON,
                "a.xfst": "read lexc a.lexc\nsource b.xfst",
                "b.xfst": 'regex "<p‸l>" | %<pl%> | {<pl>} ;',
            },
            ["a.lexc:1 %<pl%>"],
            ["a.lexc:1 %<pl%>", "a.lexc:5 %<pl%>", 'b.xfst:1 "<pl>"', "b.xfst:1 %<pl%>"],
        ),
        (
            {
                "root.lexc": "LEXICON Root\nV‸erb ;\n+A:Verb ;\nx\n  Verb ! Verb\n ;",
                "stems/v.lexc": "LEXICON Verb\nVerb # ;",
            },
            ["stems/v.lexc:1 Verb"],
            ["root.lexc:2 Verb", "root.lexc:3 Verb", "root.lexc:5 Verb", "stems/v.lexc:1 Verb"],
        ),
        (
            {
                "x/r.lexc": "LEXICON Root\n‸V ;",
                "x/s/v.lexc": "LEXICON V",
                "y/r.lexc": "LEXICON Root",
                "y/v.lexc": "LEXICON V",
            },
            ["x/s/v.lexc:1 V"],
            ["x/r.lexc:2 V", "x/s/v.lexc:1 V"],
        ),
        ({"a.lexc": "LEXICON Root\n‸V ;", "b.lexc": "LEXICON Root\nV ;\nLEXICON V\n# ;"}, [], ["a.lexc:2 V"]),
        (
            {"a.lexc": "Definitions\nV = a | e ;\nLEXICON Root\n< ‸V+ > V ;\nLEXICON V\n# ;"},
            ["a.lexc:2 V"],
            ["a.lexc:2 V", "a.lexc:4 V"],
        ),
        (
            {"a.xfst": 'regex V ;\ndefine V a ;\ndefine V ‸V "V" {V} ; # V\npush V\necho V'},
            ["a.xfst:2 V"],
            ["a.xfst:2 V", "a.xfst:3 V", "a.xfst:3 V", "a.xfst:4 V"],
        ),
        (
            {"a.xfst": "define F(X) ‸X Late ;\ndefine X b ;\ndefine G(X) X ;"},
            ["a.xfst:1 X"],
            ["a.xfst:1 X", "a.xfst:1 X"],
        ),
        ({"a.xfst": "define F(X) X ‸Late ;\ndefine Late b ;"}, ["a.xfst:2 Late"], ["a.xfst:1 Late", "a.xfst:2 Late"]),
        (
            {"a.foma": "define Half [a |\ndefine Lex\nread regex ‸Lex∪Half ;"},
            ["a.foma:2 Lex"],
            ["a.foma:2 Lex", "a.foma:3 Lex"],
        ),
        (
            {
                "shared.xfst": "define V a ;",
                "one.xfst": "source shared.xfst\nregex ‸V ;",
                "two.xfst": 'source shared.xfst\nregex @re"r.regex" ;',
                "r.regex": "V V",
                "other.xfst": "define V b ;",
            },
            ["shared.xfst:1 V"],
            ["one.xfst:2 V", "r.regex:1 V", "r.regex:1 V", "shared.xfst:1 V"],
        ),
        ({"a.xfst": "source ru‸les.txt\nregex V ;", "rules.txt": "define V a ;"}, ["rules.txt:1 "], []),
        (
            {"a.twolc": 'Alphabet a ;\nSets\nV = a ;\nRules\n"V"\nX:a <=> ‸V: _ :V ; where X in V ;'},
            ["a.twolc:3 V"],
            ["a.twolc:3 V", "a.twolc:6 V", "a.twolc:6 V", "a.twolc:6 V"],
        ),
        (
            {"a.twol": 'Rules\n"1"\n‸X:a <=> _ ; where X in (a) ;\n"2"\nX:b <=> _ ; where X in (a) ;'},
            ["a.twol:3 X"],
            ["a.twol:3 X", "a.twol:3 X"],
        ),
        (
            {
                "workbench.toml": '[x]\nsources = ["src/a.lexc", "src/a.twol"]',
                "src/a.lexc": LEXICON,
                "src/a.twol": "Alphabet %+‸N:0 ;",
            },
            ["src/a.lexc:1 +N"],
            ["src/a.lexc:1 +N", "src/a.lexc:3 +N", "src/a.twol:1 %+N"],
        ),
        (
            {"a.lexd": "PATTERNS\n:‸A(1)[x] [A] (A|B)? # A\nLEXICON A(1)\nA\nALIAS A B"},
            ["a.lexd:3 A"],
            ["a.lexd:2 A", "a.lexd:2 A", "a.lexd:3 A", "a.lexd:5 A"],
        ),
        ({"a.lexd": "PATTERNS\n‸B\nLEXICON A\na\nALIAS A B"}, ["a.lexd:5 B"], ["a.lexd:2 B", "a.lexd:5 B"]),
        ({"a.lexd": "PATTERNS\nA[-‸x]\nLEXICON A[x]\na[-x,y]\n/[x]/"}, [], ["a.lexd:2 x", "a.lexd:3 x", "a.lexd:4 x"]),
        (
            {"a.kar": at(KARAMEL, "is ", "letter")},
            ["a.kar:1 letter"],
            ["a.kar:1 letter", "a.kar:1 letter", "a.kar:3 letter", "a.kar:4 letter"],
        ),
        ({"a.kar": at(KARAMEL, "first, ", "two")}, ["a.kar:3 two"], ["a.kar:3 two", "a.kar:4 two", "a.kar:7 two"]),
        ({"a.kar": at(KARAMEL, "y=@", "x")}, ["a.kar:5 x"], ["a.kar:5 x"] * 3),
        ({"a.kar": at(KARAMEL, "f:", "num")}, ["a.kar:2 num"], ["a.kar:2 num", "a.kar:6 num"]),
        ({"a.tiers": at(TIERS, "in ", "cons")}, ["a.tiers:2 cons"], ["a.tiers:2 cons"] * 2 + ["a.tiers:6 cons"]),
        ({"a.tiers": at(TIERS, "<c, ", "X")}, ["a.tiers:6 X"], ["a.tiers:6 X"] * 3),
        ({"a.tiers": at(TIERS, "], [", "root")}, ["a.tiers:5 root"], ["a.tiers:5 root", "a.tiers:8 root"]),
        (
            {"a.xfst": unicodedata.normalize("NFD", "define Vé a ;"), "b.xfst": "source a.xfst\nregex ‸Vé ;"},
            [unicodedata.normalize("NFD", "a.xfst:1 Vé")],
            [unicodedata.normalize("NFD", "a.xfst:1 Vé"), "b.xfst:2 Vé"],
        ),
    ],
)
def test_definitions_and_references(desk, files, definitions, references):
    laid = desk(files)
    assert laid.places("definition") == definitions
    assert laid.places("references") == references


def test_references_may_leave_out_the_definition(desk):
    laid = desk({"a.xfst": "define V a ;\nregex V‸ ;"})
    assert laid.places("references", context={"includeDeclaration": False}) == ["a.xfst:2 V"]


@pytest.mark.parametrize(
    ("name", "text", "headings"),
    [
        ("a.lexc", LEXICON, [("Root", 2, 3), ("Noun", 4, 5)]),
        ("a.xfst", "define A a\n b ;\n\nlist C k t ;\ndefine F(X) X ;", [("A", 1, 2), ("C", 4, 4), ("F", 5, 5)]),
        ("a.twolc", 'Sets\nV = a ;\nRules\n"a to b"\na:b <=> _ ;', [("V", 2, 2), ("a to b", 4, 5)]),
        ("a.lexd", "PATTERNS\nP\nPATTERN P\nA\n\nLEXICON A\na", [("PATTERNS", 1, 2), ("P", 3, 4), ("A", 6, 7)]),
        ("a.kar", "fstruct f is [n=a]\nregexp r is\n a;\nend", [("f", 1, 1), ("r", 2, 4)]),
        ("a.tiers", "tiers t;\nrule R: * - a - *\n => * - a - *;", [("t", 1, 1), ("R", 2, 3)]),
    ],
)
def test_the_outline(desk, name, text, headings):
    found = desk({name: f"‸{text}"}).ask("documentSymbol")
    assert [
        (each["name"], each["range"]["start"]["line"] + 1, each["range"]["end"]["line"] + 1) for each in found
    ] == headings


def test_a_name_is_coloured_as_what_it_stands_for(desk):
    laid = desk({"a.lexc": LEXICON, "a.xfst": "‸read lexc a.lexc\ndefine F(X) X ; ! f\nregex F(V) %+N\n{b}^2 ;"})
    assert laid.colours() == [
        ("read lexc", "keyword"), ("a.lexc", "string"),
        ("define", "keyword"), ("F", "function"), ("X", "parameter"), ("X", "parameter"), (";", "operator"),
        ("! f", "comment"),
        ("regex", "keyword"), ("F", "function"), ("(", "operator"), (")", "operator"), ("%+N", "enumMember"),
        ("{b}", "string"), ("^2", "number"), (";", "operator"),
    ]  # fmt: skip


def test_a_colour_never_runs_over_a_line_end(desk):
    assert desk({"a.lexc": "‸END\none\n\ntwo"}).colours() == [
        ("END", "keyword"),
        ("one", "comment"),
        ("two", "comment"),
    ]


@pytest.mark.parametrize(
    ("files", "offered", "left_out"),
    [
        ({"a.lexc": LEXICON + "dog No‸"}, {"Noun": "dog Noun"}, ["+N", "LEXICON"]),
        ({"a.lexc": LEXICON + "dog+No‸ # ;"}, {"+Nom": "dog+Nom # ;"}, ["+N", "<pl>"]),
        ({"a.lexc": LEXICON + "dog<‸"}, {"<pl>": "dog%<pl%>"}, ["+N"]),
        ({"a.lexc": LEXICON + "LEX‸"}, {"LEXICON": "LEXICON"}, ["END"]),
        ({"a.lexc": LEXICON + "dog Noun ; ! No‸"}, {}, ["Noun"]),
        ({"a.lexc": "Definitions\nV = a ;\nLEXICON Root\n<[‸"}, {"V": "<[V"}, ["Root"]),
        ({"a.xfst": "define Vowel a ;\nregex [b|Vo‸] ;"}, {"Vowel": "regex [b|Vowel] ;"}, ["regex"]),
        ({"a.xfst": "define Vow‸"}, {}, ["Vow"]),
        ({"a.xfst": "define F(Stem) a St‸ ;"}, {"Stem": "define F(Stem) a Stem ;"}, []),
        ({"a.xfst": "print wo‸"}, {"print words": "print words"}, ["define"]),
        ({"a.lexc": LEXICON, "a.xfst": 'read lexc a.lexc\nregex "+‸" ;'}, {"+Nom": 'regex "+Nom" ;'}, ["Noun"]),
        ({"a.twolc": 'Sets\nVow = a ;\nRules\n"r"\na:b <=> V‸'}, {"Vow": "a:b <=> Vow"}, ["r"]),
        ({"a.lexd": "PATTERNS\n:St‸\nLEXICON Stem\na"}, {"Stem": ":Stem"}, []),
        ({"a.lexd": "PATTERNS\nA[c‸\nLEXICON A\na[count]"}, {"count": "A[count"}, ["c"]),
        ({"a.lexd": "LEXICON A\na<sg>\nb<s‸"}, {"<sg>": "b<sg>"}, []),
        (
            {"a.kar": KARAMEL + "regexp r is {seg: ‸"},
            {"first": "regexp r is {seg: first", "y": "regexp r is {seg: y"},
            ["num"],
        ),
        ({"a.tiers": TIERS + "rule R: co‸"}, {"cons": "rule R: cons"}, ["X"]),
    ],
)
def test_completion(desk, files, offered, left_out):
    completed = desk(files).completed()
    assert {label: completed.get(label) for label in offered} == offered
    assert not completed.keys() & left_out


def test_a_scan_in_pieces_is_the_scan_of_the_whole(tmp_path):
    rows = "".join(f"w{n} Next ;\n" if n % 3 else f"w{n}\n Next ; ! ;\n" for n in range(6000))
    text = f"Multichar_Symbols\n{rows[:20000]}\nLEXICON Root\n{rows}"
    assert len(pieces(text, LEXC.last_line)) > 3
    first = Document(tmp_path, text, ".lexc")
    assert list(first.tokens()) == LEXC.scan(text, "").tokens
    edited = text.replace("LEXICON Root", "! moved\nLEXICON Root").replace("w5000 ", "END\n")
    tokens = [token for token in Document(tmp_path, edited, ".lexc", first).tokens() if token.name]
    assert tokens == [token for token in LEXC.scan(edited, "").tokens if token.name]


@pytest.mark.parametrize("ending", sorted(BY_ENDING))
def test_any_text_is_scanned_into_tokens_in_order(ending):
    chance = random.Random(1)
    samples = [KARAMEL, TIERS, LEXICON, (ROOT / "rules/minimal/minimal.xfst").read_text(), "PATTERNS\nA[x] [<v>:]"]
    samples.append((ROOT / "rules/semitic/kataja.twolc").read_text())
    fragments = [*'%"<>[]{}()!#;:\\\n', "define ", "list ", "apply up\n", "LEXICON ", "Definitions\n", "ALIAS ", "\0"]
    for _ in range(300):
        text = chance.choice(samples)
        text = text[chance.choice([0, chance.randrange(len(text))]) : chance.randrange(len(text))]
        for _ in range(3):
            cut = chance.randint(0, len(text))
            text = text[:cut] + chance.choice(fragments) + text[cut:]
        notation = BY_ENDING[ending]
        edges = [edge for token in notation.scan(text, notation.first_state).tokens for edge in token[1:3]]
        assert [0, *edges, len(text)] == sorted([0, *edges, len(text)]), text
