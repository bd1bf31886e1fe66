"""Each kind of slip in a small grammar, and the line that `explain` must name first with no earlier build to go by."""

import pytest

import fstmorph
from fstmorph.errors import LimitError
from fstmorph.inspection import culprits
from fstmorph.lookup.direction import Direction
from tests import commands

run = commands.run

LEXICON = """Multichar_Symbols +V +N +PL +ACT @P.Num.pl@ @P.Num.sg@ @R.Num.pl@
LEXICON Root
ngiti+V:ngiti # ;
bata Noun ;
pusa Noun ;
kabit Noun ;
LEXICON Noun
+N:0 # ;
+N+PL:^s # ;
"""
VOICING = "define V a | i | u ;\ndefine Voice s -> z || V %^ _ ;\ndefine Clean %^ -> 0 ;\n"
CASCADE = "regex Voice .o. Clean ;"


@pytest.fixture
def asked(write, tmp_path, monkeypatch):
    """Gives the last explanation, which is the one with the culprits."""
    monkeypatch.chdir(tmp_path)

    def ask(files, analysis=None, surface=None, sources=None):
        for name, text in files.items():
            write(name, text)
        return fstmorph.explain(*(sources or files), analysis=analysis, surface=surface, cache=False)[-1]

    return ask


def first(explanation):
    return str(explanation.culprits[0]).removeprefix("culprit: ")


@pytest.mark.parametrize(
    ("rules", "line", "said"),
    [
        (VOICING.replace("a | i", "e | i") + CASCADE, 1, "V lacks a"),
        (VOICING.replace("-> z", "-> x") + CASCADE, 2, "it writes x where z is needed"),
        (VOICING.replace("s ->", "t ->") + CASCADE, 2, "it has t where the word has s"),
        (VOICING.replace("_ ;", "_ a ;") + CASCADE, 2, "its context has a where the word has"),
        (VOICING + "regex Clean ;", 4, "nothing uses the rule Voice"),
        (VOICING + "regex Voice .o. Clean\n.o. z -> s || _ .#. ;", 5, "should leave it alone"),
        (VOICING + "regex Voice .o. Clean\n.o. ~$z ;", 5, "~$z"),
    ],
)
def test_a_slip_in_a_script(asked, rules, line, said):
    found = first(asked({"a.lexc": LEXICON, "r.xfst": rules}, "bata+N+PL", "bataz"))
    assert found.startswith(f"r.xfst:{line}:")
    assert said in found


@pytest.mark.parametrize(
    ("old", "new", "line", "said"),
    [
        ("bata Noun", "bota Noun", 4, "the nearest is bota Noun, which has o for a"),
        ("bata Noun", "bata:beta Noun", 4, "makes beta^s, where bata^s is needed"),
        ("bata Noun", "bata #", 4, "the analysis goes on in Noun"),
        ("bata Noun", "bata Nuon", 4, "there is no"),
        ("+N+PL:", "+V+PL:", 9, "has +V for +N"),
    ],
)
def test_a_slip_in_a_lexicon(asked, old, new, line, said):
    found = first(asked({"a.lexc": LEXICON.replace(old, new), "r.xfst": VOICING + CASCADE}, "bata+N+PL", "bataz"))
    assert found.startswith(f"a.lexc:{line}:")
    assert said in found


@pytest.mark.parametrize(
    ("rule", "line", "said"),
    [
        ("s:z <=> V %^: _ ;", 3, "V lacks a"),
        ("s:z <=> a t: _ ;", 6, "the nearest context has t: where the word has ^:0"),
        ("s:z <=> a %^: _ ;\nexcept\nt a %^: _ ;", 8, "it matches the exception"),
        (":0 <=> s _ ;", 6, "^:0 is not allowed"),
    ],
)
def test_a_slip_in_two_level_rules(asked, rule, line, said):
    rules = f'Alphabet a b e g i k n p s t u s:z %^:0 ;\nSets\nV = e i u ;\nRules\n"voice"\n{rule}'
    found = first(asked({"a.lexc": LEXICON, "r.twol": rules}, "bata+N+PL", "bataz"))
    assert found.startswith(f"r.twol:{line}:")
    assert said in found


@pytest.mark.parametrize(
    "whole",
    [
        "Words | {x}",
        "{x} .P. Words",
        "{x} .p. Words",
        "(Words)",
        "Words+",
        "Words ({ko})",
        "Words [%- Words]*",
        "Words::2",
    ],
)
def test_a_word_is_followed_into_an_operator(asked, whole):
    script = f"read lexc a.lexc\ndefine L ;\ndefine Words L .o. %^ -> 0 ;\nregex {whole} ;"
    files = {"a.lexc": LEXICON.replace("bata", "bota"), "g.xfst": script}
    assert first(asked(files, "bata+N+PL", "batas", sources=["g.xfst"])).startswith("a.lexc:4:")


def test_a_rule_that_was_never_written(asked):
    files = {"a.lexc": "LEXICON Root\nmeN Verb ;\nLEXICON Verb\npukul # ;", "r.xfst": "regex N -> m || _ p ;"}
    found = first(asked(files, "meNpukul", "memukul"))
    assert found == "a.lexc:4: the entry pukul # leads to mempukul, where memukul is needed; no rule mends its p"


def test_a_priority_union_is_named_where_it_takes_the_word(asked):
    script = 'read lexc a.lexc\ndefine L ;\ndefine Irregular {bata} "+N":0 "+PL":n ;\nregex Irregular .P. L ;'
    explanation = asked({"a.lexc": LEXICON, "g.xfst": script}, "bata+N+PL", "bata^s", sources=["g.xfst"])
    assert "Irregular has bata+N+PL too, and .P. prefers it" in str(explanation)


@pytest.mark.parametrize("ending", [".i ;", ";\ninvert net"])
def test_an_inverted_grammar_is_followed_upright(write, ending):
    write("a.lexc", LEXICON.replace("bata", "bota"))
    script = write("g.xfst", f"read lexc a.lexc\ndefine L ;\nregex [L .o. %^ -> 0]{ending}")
    note, explanation = fstmorph.explain(script, analysis="batas", surface="bata+N+PL", cache=False)
    assert "inverted" in note.heading
    assert not note.is_produced
    assert explanation.culprits[0].line == 4
    assert all(each.is_produced for each in fstmorph.explain(script, analysis="pusas", cache=False))


def test_a_long_list_that_lacks_a_member(asked):
    syllables = " | ".join(f"{first} {vowel} {last}" for first in "bdgkpst" for vowel in "aiu" for last in "bdgkpt")
    script = f"define Syllable {syllables} ;\nregex [..] -> %- || .#. Syllable _\n.o. Syllable [%- Syllable]* ;"
    files = {"a.lexc": "LEXICON Root\nkasbit # ;", "r.xfst": script}
    assert first(asked(files, "kasbit", "kas-bit")).startswith("r.xfst:1: Syllable lacks")


def test_a_symbol_that_the_lexicon_spells_with_letters(asked):
    files = {"a.lexc": LEXICON, "r.xfst": "regex [..] -> u m || .#. [s | ng] _ ;"}
    assert first(asked(files, "ngiti+V", "ngumiti")).startswith("r.xfst:1: ng is one symbol here, but ngiti has")
    assert "note: ng is one symbol here" in str(asked(files, "ngiti+V"))


def test_letters_where_the_lexicon_has_a_symbol(asked):
    files = {"a.lexc": LEXICON.replace("+ACT", "ng"), "r.xfst": "regex [..] -> u m || .#. n g _ ;"}
    assert first(asked(files, "ngiti+V", "ngumiti")).endswith("the letters n g, but ngiti has the one symbol ng")


@pytest.mark.parametrize(
    ("rule", "said"),
    [
        ("regex %^ -> 0 || [aeiou] _ ;", "any one of its letters is [a | e | i | o | u]"),
        ("regex %^ -> 0 || _ [a-z] ;", "[a-z] is no range"),
        ("regex %^ -> ∅ ;", "∅ is a letter here"),
        ("regex %^ -> Ø ;", "Ø is a letter here"),
        ("regex %^ -> 0 || _ “s” ;", 'curly quotes are letters, and quote nothing; write "s"'),
        ("regex %^ -> 0 || _ 's' ;", 'single quotes are letters, and quote nothing; write "s"'),
        ("define V = a | i ; regex %^ -> 0 || V _ ;", "a definition takes no ="),
    ],
)
def test_a_habit_from_another_notation(asked, run, rule, said):
    found = first(asked({"a.lexc": LEXICON, "r.xfst": rule}, "bata+N+PL", "batas"))
    assert found.startswith("r.xfst:1:")
    assert said in found
    assert said in run("check", "a.lexc", "r.xfst").stderr


FLAGGED = LEXICON.replace("+N+PL:^s #", "@P.Num.pl@+N:@P.Num.pl@ Plural ;\nLEXICON Plural\n@R.Num.pl@+PL:@R.Num.pl@s #")


def test_a_flag_that_clashes(asked):
    explanation = asked({"a.lexc": FLAGGED.replace("@P.Num.pl@+N:@P.Num.pl@", "@P.Num.sg@+N:@P.Num.sg@")}, "bata+N+PL")
    assert first(explanation).startswith("a.lexc:9: the flag @P.Num.sg@ in")
    assert first(explanation).endswith("makes @R.Num.pl@ of a.lexc:11 fail")


@pytest.mark.parametrize("analysis", ["bata+N+PL", None])
def test_a_flag_that_fails_only_below(asked, analysis):
    explanation = asked({"a.lexc": FLAGGED.replace(":@P.Num.pl@", ":@P.Num.sg@")}, analysis, "batas")
    assert explanation.steps[0].text == "it is generated, but not analyzed"
    assert first(explanation).startswith("a.lexc:9: the entry @P.Num.pl@+N:@P.Num.sg@ Plural has other flags below")


def test_a_symbol_that_hides_its_letters(asked):
    explanation = asked({"g.xfst": "regex ch a t | {chin} ;"}, surface="chin")
    assert "lookup reads ch as one symbol" in first(explanation)


def test_delimiters_that_no_command_took_up(asked, run):
    files = {"g.xfst": 'regex {bagi} .x. ["^[" "{" {bagi} "}" "^" 2 "^]"] ;\ncompile-replace upper'}
    said = "this command works on the other side, and 'compile-replace lower' is needed"
    assert f"g.xfst:2: ^[ is left in the form: {said}" in str(asked(files, "bagi"))
    assert said in run("check", "g.xfst").stderr


def test_a_form_alone_finds_the_rule_that_fails_it(asked):
    explanation = asked({"a.lexc": LEXICON, "r.xfst": VOICING.replace("a | i", "e | i") + CASCADE}, surface="bataz")
    assert explanation.heading == "bata+N+PL does not give bataz; it gives batas"
    assert "the word may be misspelt" in str(explanation)
    assert first(explanation) == "r.xfst:1: V lacks a"


def test_a_misspelling_is_not_blamed_on_a_rule_that_could_write_anything(asked):
    files = {"a.lexc": "LEXICON Root\nbatasan # ;", "r.xfst": "regex a -> o .o. [? | o:0]* ;"}
    assert "r.xfst" not in {step.file for step in asked(files, surface="botosun").culprits}
    assert first(asked(files, surface="butusun")).endswith("it writes o where u is needed")


@pytest.mark.parametrize(
    ("surface", "said"),
    [
        ("kabbit", "the word may be misspelt, or the lexicon may lack it"),
        ("xyzzy", "no word begins so"),
        ("k", "it is at most the start of a word"),
        ("bata bata bata", "no word goes on from bata with a space"),
        ("a" * 500, "too long"),
    ],
)
def test_a_form_that_is_no_word(asked, surface, said):
    explanation = asked({"a.lexc": LEXICON, "r.xfst": VOICING + CASCADE}, surface=surface)
    assert said in str(explanation)
    assert not any(step.file for step in explanation.culprits)


def test_endless_results_are_no_error(asked):
    files = {"g.xfst": "regex {any}:0 [0:?]+ [0:a | 0:b]* ;"}
    assert asked(files, "any", "xab").is_produced
    assert asked(files, "any", "").heading.startswith("any does not give ; it gives ")


def test_a_word_on_which_lookup_gives_up_is_no_error(asked, monkeypatch):
    def give_up(*_):
        raise LimitError("the search for this word is too large")

    monkeypatch.setattr(Direction, "lookup", give_up)
    explanation = asked({"a.lexc": LEXICON}, "bata+N+PL", "batas")
    assert explanation.heading == "bata+N+PL does not give batas; it gives bata^s"


def test_a_search_that_runs_out_of_time_says_so(asked, monkeypatch):
    monkeypatch.setattr(culprits, "_MOST_SECONDS", -1)
    explanation = asked({"a.lexc": LEXICON, "r.xfst": VOICING.replace("-> z", "-> x") + CASCADE}, "bata+N+PL", "bataz")
    assert explanation.heading == "bata+N+PL does not give bataz; it gives batax"
    assert "cut short" in explanation.steps[-1].text
