"""`fstmorph.explain`."""

import pickle
import unicodedata

import pytest

import fstmorph
from tests import commands
from tests.support import ROOT

run = commands.run

LEXICON = "Multichar_Symbols +PL\nLEXICON Root\nfox N ;\nLEXICON N\n+PL:^s # ;\n"
RULES = "regex [..] -> e || z %^ _ s\n.o. %^ -> 0 ;"


def test_it_gives_what_the_command_prints_as_plain_values(run, write):
    write("a.lexc", LEXICON)
    write("r.xfst", RULES)
    (explanation,) = fstmorph.explain("a.lexc", "r.xfst", analysis="fox+PL", surface="foxes")
    assert f"{explanation}\n" == run("explain", "a.lexc", "r.xfst", "-a", "fox+PL", "-s", "foxes").stdout
    assert explanation.heading == "fox+PL does not give foxes; it gives foxs"
    assert not explanation.is_produced
    assert (explanation.culprits[0].file, explanation.culprits[0].line) == ("r.xfst", 1)
    assert explanation.steps[0] == ("LEXICON Root: fox N", "a.lexc", 3, False)
    assert pickle.loads(pickle.dumps(explanation)) == explanation


def test_a_multi_tape_grammar():
    grammar = ROOT / "lexicons/numbers/numbers.kar"
    with pytest.raises(fstmorph.FstmorphError, match="this grammar has the tapes"):
        fstmorph.explain(grammar, analysis="21")
    source, target, *_ = fstmorph.compile(grammar).tapes
    assert fstmorph.explain(grammar, analysis="21", source=source, target=target)[0].is_produced


@pytest.mark.parametrize(
    ("arguments", "error", "said"),
    [
        ({}, TypeError, "give analysis, surface or both"),
        ({"surface": b"fox"}, TypeError, "surface"),
        ({"surface": "\ud800"}, fstmorph.FstmorphError, "the word"),
        ({"surface": "fox", "engine": "other"}, fstmorph.FstmorphError, "other"),
    ],
)
def test_a_wrong_argument(write, arguments, error, said):
    with pytest.raises(error, match=said):
        fstmorph.explain(write("a.lexc", LEXICON), **arguments)


def test_a_faulty_grammar_is_an_error_with_its_place(write):
    with pytest.raises(fstmorph.GrammarError, match=r"r\.xfst:1"):
        fstmorph.explain(write("r.xfst", "regex [a ;"), surface="a")


def test_a_grammar_that_is_decomposed_on_purpose_is_read_alike_by_all(run, write):
    """The lexicon alone would be recomposed. Only the rule that comes after it shows that it must not be."""
    cafe = unicodedata.normalize("NFD", "café")
    sources = write("a.lexc", f"LEXICON Root\n{cafe} # ;"), write("r.xfst", "regex \u0301 -> h ;")
    assert fstmorph.compile(*sources).analyze("cafeh") == [cafe]
    assert fstmorph.explain(*sources, surface="cafeh")[0].heading == f"{cafe} gives cafeh"
    assert "never apply" not in run("check", *sources).stderr
