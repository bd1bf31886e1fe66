import pytest

from tests.support import compile_with_warnings, fault_of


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
