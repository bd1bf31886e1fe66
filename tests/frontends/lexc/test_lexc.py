import pytest

import fstmorph
from tests.support import compile_with_warnings, fault_of


def words_of(transducer):
    return set((fstmorph.regex("0:?*") @ transducer).generate(""))


@pytest.mark.parametrize(
    ("entries", "upper", "lowers"),
    [
        ("ab :cd # ;", "ab", ["cd"]),
        ("ab: cd Next ;", "ab", ["cd"]),
        ('ab Next"gloss" ;', "ab", ["ab"]),
        ("+Pl:Next ;", "+Pl", [""]),
        ("a0b:0c # ;", "ab", ["c"]),
        ("a%0%:%!%  # ;", "a0:! ", ["a0:! "]),
        ("< a ! comment\n Vowel:0 > # ;", "ae", ["a"]),
        ('a:x # "weight: 2" ; a:y # "weight: 1" ;', "a", ["y", "x"]),
        ("a # ;\nEND\nb # ;", "b", []),
    ],
)
def test_entry(write, entries, upper, lowers):
    text = f"Multichar_Symbols +Pl\nDefinitions\nVowel = a | e ;\nLEXICON Next\n# ;\nLEXICON Root\n{entries}\n"
    assert compile_with_warnings(write("a.lexc", text))[0].generate(upper) == lowers


def test_several_files_are_one_lexicon(write):
    files = write("a.lexc", "LEXICON Root\ncat N ;\n"), write("b.lexc", "dog N ;\nLEXICON N\n+Pl:s # ;\n")
    assert compile_with_warnings(*files)[0].analyze("dogs") == ["dog+Pl"]


def test_an_undefined_continuation_drops_the_path_with_a_warning(write):
    transducer, (warning,) = compile_with_warnings(
        write("a.lexc", "LEXICON Root\na Nuon ;\nb Noun ;\nLEXICON Noun\n# ;")
    )
    assert transducer.analyze_all(["a", "b"]) == [[], ["b"]]
    assert "a.lexc:2:1: warning: there is no LEXICON Nuon" in warning
    assert "did you mean Noun?" in warning


def test_a_repeated_lexicon_is_merged_with_a_warning(write):
    transducer, (warning,) = compile_with_warnings(write("a.lexc", "LEXICON Root\na # ;\nLEXICON Root\nb # ;"))
    assert transducer.analyze_all(["a", "b"]) == [["a"], ["b"]]
    assert "second time" in warning


def test_several_faults_in_one_run(write):
    fault = fault_of(write("a.lexc", "LEXICON Root\ncat #\ndog # ;\n< a | > # ;\n"))
    assert "a.lexc:2:6: error: expected ';' to end the entry" in fault
    assert "a.lexc:4:7: error: expected a symbol" in fault


@pytest.mark.parametrize("eliminated", [False, True])
@pytest.mark.parametrize(
    ("flags", "passes"),
    [
        ("P.F.a R.F.a", True),
        ("P.F.a R.F.b", False),
        ("R.F", False),
        ("N.F.a R.F", True),
        ("N.F.a U.F.a", False),
        ("N.F.a U.F.b R.F.b", True),
        ("P.F.a D.F.a", False),
        ("P.F.a C.F D.F", True),
        ("U.F.a U.F.b", False),
        ("P.F.a P.G.a E.F.G", True),
        ("P.F.a P.G.b E.F.G", False),
    ],
)
def test_flags(write, flags, passes, eliminated):
    symbols = [f"@{flag}@" for flag in flags.split()]
    write("a.lexc", f"Multichar_Symbols {' '.join(symbols)}\nLEXICON Root\nx{''.join(symbols)}y # ;")
    transducer, _ = compile_with_warnings(write("a.xfst", "read lexc a.lexc\n" + "eliminate flags" * eliminated))
    assert transducer.analyze("xy") == transducer.generate("xy") == ["xy"] * passes


@pytest.mark.parametrize(
    "stray",
    [
        "\n==========",
        "\n# the nouns lead on to Noun",
        "\n#\n# two lines of comment",
        "\n# Noun",
        "\nunfinished",
        "\nhalf:done",
        " (a remark)",
        " # a remark",
        " #",
    ],
)
@pytest.mark.parametrize("then", ["b # ;", "b : b # ;", "< b > # ;", "LEXICON More\nb # ;", "b\n  # ;"])
def test_stray_text_is_skipped_with_a_warning(write, stray, then):
    text = f"LEXICON Root\nNoun ;\nLEXICON Noun\n{'More ;' * ('More' in then)}\na # ;{stray}\n{then}\n"
    transducer, warnings = compile_with_warnings(write("a.lexc", text))
    assert words_of(transducer) == {"a", "b"}
    assert warnings
    assert all("is skipped" in warning for warning in warnings)


@pytest.mark.parametrize("stray", ["#####", "# some words", "-----"])
def test_stray_text_is_not_the_form_of_a_bare_continuation(write, stray):
    transducer, warnings = compile_with_warnings(write("a.lexc", f"LEXICON Root\n{stray}\nA ;\nLEXICON A\na # ;"))
    assert words_of(transducer) == {"a"}
    assert "foma makes the last stray word the form" in warnings[0]


@pytest.mark.parametrize("unfinished", ["b", "b #", "< b > #"])
def test_an_unfinished_last_entry_is_skipped(write, unfinished):
    transducer, (warning,) = compile_with_warnings(write("a.lexc", f"LEXICON Root\na # ;\n{unfinished}"))
    assert transducer.analyze_all(["a", "b"]) == [["a"], []]
    assert "a.lexc:3:1: warning" in warning


@pytest.mark.parametrize("first", ["a N", "a:b N", "a : b #", 'a N "gloss"', "< a > N"])
@pytest.mark.parametrize("second", ["c N ;", "N ;", "< c > N ;"])
def test_a_forgotten_semicolon_is_an_error(write, first, second):
    path = write("a.lexc", f"LEXICON Root\nx N ;\n{first}\n{second}\nLEXICON N\n# ;")
    assert "error: expected ';' to end the entry" in fault_of(path)


@pytest.mark.parametrize("entry", ["cat_N_;", "cat _N ;", "cat N_;", "_cat_N ;"])
def test_a_no_break_space_that_would_lose_the_entry_is_a_space(write, entry):
    text = f"LEXICON_Root\n{entry}\nLEXICON N\n# ;".replace("_", "\xa0")
    transducer, (warning,) = compile_with_warnings(write("a.lexc", text))
    assert words_of(transducer) == {"cat"}
    assert "NO-BREAK SPACE is read as a space" in warning


def test_a_no_break_space_in_a_form_is_a_letter(write):
    text = "LEXICON Root\nNew_York # ;\n_ # ;\na%_ # ;\n_b # ;".replace("_", "\xa0")
    transducer, (warning,) = compile_with_warnings(write("a.lexc", text))
    assert all(transducer.analyze_all(["New\xa0York", "\xa0", "a\xa0", "\xa0b"]))
    assert "a.lexc:5:1: warning: U+00A0 NO-BREAK SPACE is read as a letter" in warning


@pytest.mark.parametrize("stem", ["z ?+", "z Any+", "z \\x+", "z ~x", '"@C.G@" z ?+', "z $o"])
def test_a_wildcard_sets_no_flag(write, stem):
    text = f"""Multichar_Symbols @P.F.y@ @R.F.y@
Definitions
Any = ? ;
LEXICON Root
@P.F.y@un Stem ;
Stem ;
LEXICON Stem
< {stem} > End ;
LEXICON End
@R.F.y@ki # ;"""
    transducer, _ = compile_with_warnings(write("a.lexc", text))
    assert transducer.analyze_all(["unzoki", "zoki"]) == [["unzoki"], []]


def test_a_wildcard_does_not_repeat_a_flag_of_its_own_entry(write):
    transducer, _ = compile_with_warnings(write("a.lexc", 'LEXICON Root\n< [a "@P.F.y@" | b] ?* "@R.F.y@" > # ;'))
    assert transducer.analyze_all(["ax", "bx"]) == [["ax"], []]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Multichar_Symbols +C10\nLEXICON Root\n+C10 # ;", "foma drops it"),
        ("LEXICON Root\na :b # ;", "foma keeps only"),
        ("LEXICON Root\na # ;\nEND\nb # ;", "foma reads on"),
    ],
)
def test_a_foma_script_hears_where_foma_reads_its_lexicon_otherwise(write, text, message):
    assert compile_with_warnings(write("a.lexc", text))[1] == []
    (warning,) = compile_with_warnings(write("a.foma", "read lexc a.lexc"))[1]
    assert message in warning


@pytest.mark.parametrize(("ending", "words"), [(".xfst", ["ka"]), (".foma", ["ka", "mo", "tu"])])
def test_an_undefined_continuation_ends_a_word_only_for_foma(write, ending, words):
    write("a.lexc", "LEXICON Root\nka # ;\nmo Missing ;\n< t u > Missing ;\n")
    network, warnings = compile_with_warnings(write("a" + ending, "read lexc a.lexc"))
    assert [word for word in ("ka", "mo", "tu") if network.analyze(word)] == words
    assert len(warnings) == 1
    assert "a.lexc:3:1: warning: there is no LEXICON Missing" in warnings[0]
