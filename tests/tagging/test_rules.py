"""The notation of a .tagging file."""

import pytest

import fstmorph
from tests.tagging.conftest import HERE

CLASSES = "[+N] -> NOUN\n[+V] -> VERB\n[+SG] -> Number=Sing\n[+PL] -> Number=Plur\n"


def last_token(network, text):
    ((*_, token),) = network.tag(text)
    return token


@pytest.mark.parametrize(
    ("rule", "text", "expected"),
    [
        ("", "the saw", "NOUN"),
        ("avoid 1 [NOUN]", "the saw", "VERB"),
        ("avoid 0.2 [NOUN]", "the saw", "NOUN"),
        ("prefer 1 [DET] [VERB]", "the saw", "VERB"),
        ("prefer 1 [DET] [VERB]", "old saw", "NOUN"),
        ('prefer 1 ["old"|"the"] [!NOUN]', "old saw", "VERB"),
        ("prefer 1 [!DET|ADJ] [VERB]", "old saw", "NOUN"),
        ("prefer 1 [edge] [VERB]", "saw", "VERB"),
        ("prefer 1 [VERB] [edge]", "the saw", "VERB"),
        ("prefer 1 [capital VERB]", "the Saw", "VERB"),
        ("prefer 1 [capital VERB]", "the saw", "NOUN"),
        ("avoid 1 [Number]", "saw", "VERB"),
        ("avoid 1 [+PRO] [NOUN] unlike Number", "we saw", "VERB"),
        ("avoid 1 [+PRO] [NOUN] unlike Number", "she saw", "NOUN"),
        ("avoid 1 [+PRO] [NOUN] alike Number", "she saw", "VERB"),
        ("remember article [DET]\nprefer 1 [VERB] since article", "the old old saw", "VERB"),
        ("remember article [DET]\nremember start [ADJ]\nprefer 1 [VERB] since article", "the old saw", "NOUN"),
        ('set Old = "old"\n  +PRO # both\nprefer 1 [@Old] [VERB]', "we saw", "VERB"),
        ("prefer 1 [VERB]\nbeam 0.2", "saw", "NOUN"),
        ("[+N] -> same ::2 | ADJ ::0.1", "saw", "ADJ"),
        ("[+N] -> same | ADJ +Odd ::1\nprefer 2 [+Odd]", "saw", "ADJ"),
    ],
)
def test_a_rule_chooses(with_rules, rule, text, expected):
    (word,) = last_token(with_rules(CLASSES + rule), text).words
    assert word.upos == expected


@pytest.mark.parametrize(
    ("rule", "token", "expected"),
    [
        ("[+N] -> -Number Case=Nom,Acc Number[psor]=Sing", "dog", "dog dog Case=Acc,Nom Number[psor]=Sing"),
        ('[+Kind=beast] -> lemma "hound"', "dog", "dog hound Number=Sing"),
        ("[+N] -> lemma form", "Dogs", "Dogs Dogs Number=Plur"),
        ("", "can't", "can can, 't not"),
        ('[+NEG] -> begin "\'" as "n\'"', "can't", "can can, n't not"),
        ("[+NEG] -> drop", "can't", "can't can"),
        ("[+NEG] -> join", "can't", "can't cannot"),
        ('[+POSS] -> PART\n[+N] -> end "og" as "-"', "dog's", "dog dog Number=Sing, 's 's"),
        ("guess [unknown] un*ly *+ADJ#ly+PART 0", "Undeadly", "Undead dead, ly ly"),
    ],
)
def test_a_rule_shapes_the_words(with_rules, rule, token, expected):
    found = [
        " ".join((word.form, word.lemma, *map("=".join, word.features.items())))
        for word in last_token(with_rules(CLASSES + rule), token).words
    ]
    assert ", ".join(found) == expected


@pytest.mark.parametrize(
    ("rule", "column", "message"),
    [
        ("prefr 1 [NOUN]", 1, "expected a [condition], set, guess"),
        ("prefer [NOUN]", 8, "expected a weight"),
        ("prefer nan [NOUN]", 8, "a weight must be between"),
        ("prefer 1 [NOUN", 11, "expected ']'"),
        ("prefer 1 [NOUNS]", 11, "'NOUNS' is no class"),
        ("prefer 1 [Number=Dual]", 11, "no mapping before this gives such a feature"),
        ("prefer 1 [@Some]", 11, "there is no set Some"),
        ("prefer 1 [NOUN] since verb", 23, "expected something that is remembered (start)"),
        ("prefer 1 [NOUN] [VERB] alike Case", 30, "expected a feature that a mapping"),
        ("prefer 1 [NOUN] [VERB] [NOUN]", 24, "expected the end of the rule"),
        ("[NOUN] -> VERB", 2, "a tag is written +NOUN"),
        ("[+N] NOUN", 6, "expected '->'"),
        ("[+N] -> case=nom", 9, "expected a class, Name=Value"),
        ("[+N] ->", 6, "found the end of the rule"),
        ("guess [+N] * *+N 1", 10, "a guess's condition takes only"),
        ("guess [word] s +N 1", 14, "with one * for the stem"),
        ('runs "ab"', 6, "expected one sign"),
        ("beam -1", 6, "a beam must be 0 or more"),
        ("set A = +N +V )", 15, "expected a +TAG"),
    ],
)
def test_a_fault_has_its_place(with_rules, rule, column, message):
    with pytest.raises(fstmorph.GrammarError) as caught:
        with_rules(CLASSES + rule)
    assert f"own.tagging:5:{column}" in str(caught.value)
    assert message in str(caught.value)


def test_only_so_much_can_be_remembered(with_rules):
    with pytest.raises(fstmorph.GrammarError, match="at most 7 things"):
        with_rules("".join(f"remember thing{number} [NOUN]\n" for number in range(8)))


def test_each_fault_of_each_file_is_told_and_nothing_is_written(run, toy_files, write, tmp_path):
    write("more.tagging", "prefer 1\n  [@Subjects] [Tense=Fut]\nbeam\n")
    done = run(
        "compile", "toy.lexc", "--tagging", "toy.tagging", "--tagging", "more.tagging", "-o", "new.fst", status=1
    )
    assert "more.tagging:2:16" in done.stderr
    assert "more.tagging:3:1" in done.stderr
    assert not (tmp_path / "new.fst").exists()


def test_a_tag_that_the_network_lacks_draws_a_warning(with_rules):
    rules = CLASSES + "[+Pl] -> +Mark\navoid 1 [+Mark +Kind=fish]\nguess [word] * *+Guess+Own 9\navoid 1 [+Own]"
    with pytest.warns(fstmorph.FstmorphWarning) as caught:
        with_rules(rules)
    (warning,) = caught
    assert "own.tagging:5:2" in str(warning.message)
    assert "the network has no tag +Pl; did you mean +PL?" in str(warning.message)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_from_windows_says_the_same(toy, with_rules, encoding):
    text = (HERE / "toy.tagging").read_text().replace("\n", "\r\n")
    assert with_rules(text.encode(encoding)).tag("we saw Mr. Dog...") == toy.tag("we saw Mr. Dog...")
