import warnings

import pytest

import fstmorph
from tests.support import compile_with_warnings, findings

LEXICON = "Multichar_Symbols +Noun\nLEXICON Root\ncat+Noun:cat # ;\n"


@pytest.mark.parametrize(
    ("name", "text", "line", "said"),
    [
        ("a.lexc", LEXICON + "dog+Nuon:dog # ;", 4, "did you mean +Noun"),
        ("a.lexc", LEXICON + "@P.Case.nom@dog # ;", 4, "the flag @P.Case.nom@"),
        ("a.lexc", LEXICON + "LEXICON Lost\ndog # ;", 4, "no word reaches LEXICON Lost"),
        ("a.lexc", LEXICON + "d\u200bog # ;", 4, "U+200B"),
        ("a.lexc", LEXICON + "dоg # ;", 4, "CYRILLIC"),
        ("a.xfst", "define Vowel a | e;\nregex Vowle+;", 2, "did you mean Vowel"),
        ("a.xfst", "regex ch a t | {chin};", 1, "ch"),
        ("a.xfst", "define Rule a -> b || x _ ;\nregex {cat} .o. Rule;", 1, "can never apply"),
    ],
)
def test_a_likely_fault(write, name, text, line, said):
    found = findings(write(name, text))
    assert f"{name}:{line}:" in found
    assert said in found
    assert found.endswith("1 likely fault")


def test_a_comment_silences_a_line(write):
    assert findings(write("a.lexc", LEXICON + "LEXICON Lost ! no-warning\ndog # ;")) == "nothing found"


def test_strict_makes_warnings_errors(cli, write, tmp_path):
    write("a.lexc", LEXICON + "dog+Nuon:dog # ;")
    cli("check", "a.lexc", "--strict", status=1)
    assert "error: the tag +Nuon" in cli("compile", "a.lexc", "-o", "a.fst", "--strict", status=1).stderr
    assert not (tmp_path / "a.fst").exists()


def test_compile_sums_up_many_warnings(cli, write):
    write("a.lexc", LEXICON + "".join(f"LEXICON Lost{number}\ndog # ;\n" for number in range(40)))
    assert cli("compile", "a.lexc", "-o", "a.fst").stderr.count("no word reaches") < 10
    assert cli("check", "a.lexc").stderr.count("no word reaches") == 40


@pytest.mark.parametrize(
    ("form", "is_warned"),
    [
        ("+ACTpukul+V:memukul", False),
        ("+ACTgo+V:went", False),
        ("+Passpukul+V:dipukul", False),
        ("pukul+Passive:dipukul", True),
        ("pukul+Verb:pukul", True),
        ("pukul+ACTV:memukul", True),
    ],
)
def test_a_declared_tag_before_a_stem_is_no_undeclared_tag(write, form, is_warned):
    lexicon = write("a.lexc", f"Multichar_Symbols +ACT +V +Pass\nLEXICON Root\n{form} # ;")
    _, said = compile_with_warnings(lexicon)
    assert ["not among the Multichar_Symbols" in each for each in said] == ([True] if is_warned else [])


def test_a_missing_file_draws_no_warning_of_names(write):
    script = write("a.xfst", "read lexc lost.lexc\ndefine Vowel(X) X ;\ndefine Vowels a ;\ndefine F(X) X Vowels ;")
    with warnings.catch_warnings(record=True) as caught, pytest.raises(fstmorph.GrammarError, match="no file"):
        warnings.simplefilter("always")
        fstmorph.compile(script)
    assert not caught
