"""`tag` and `Transducer.tag`, without a model."""

import pynini
import pytest

import fstmorph
from fstmorph.lookup.lines import Block
from fstmorph.lookup.opening import open_direction
from fstmorph.lookup.stream import Answerer
from fstmorph.tagging.storage import stored_rules
from fstmorph.tagging.tagger import Tagger
from tests.support import ROOT, needs, peer
from tests.tagging.conftest import HERE

ODD_TEXT = (
    "# _ __ | \\ = + C++ a#b <x> a+N ^ $ / * -3 1,5\n\n  \n"
    "x\ty\u00a0z\u2028w\x0bv \x01 \u0301 a\u0301 \u200f \u00ad\r\n"
    "😀 İ ß me@x.org New\u00a0York's She\u2019s " + "long" * 500
)


def words(network, text):
    return [word for sentence in network.tag(text) for token in sentence for word in token.words]


def classes(network, text):
    return " ".join(word.upos for word in words(network, text))


def sentences(network, text):
    return [" ".join(token.form for token in sentence) for sentence in network.tag(text)]


def test_it_writes_sentences_with_multiword_tokens(run, toy_files):
    assert run("tag", "toy.fst", stdin="She's in New York. We rewalk!").stdout.replace("\t", "  ") == (
        "# sent_id = 1\n"
        "# text = She's in New York.\n"
        "1-2  She's  _  _  _  _  _  _  _  Analysis=she+PRO+3+SG#be+AUX+3+SG\n"
        "1  She  she  PRON  PRO+3+SG  Case=Nom|Number=Sing|Person=3  _  _  _  Analysis=she+PRO+3+SG\n"
        "2  's  be  AUX  AUX+3+SG  Number=Sing|Person=3  _  _  _  Analysis=be+AUX+3+SG\n"
        "3  in  in  ADP  PREP  _  _  _  _  Analysis=in+PREP\n"
        "4  New York  New York  PROPN  PROPN  _  _  _  _  Analysis=New\\sYork+PROPN|SpaceAfter=No\n"
        "5  .  .  PUNCT  PUNCT  _  _  _  _  Analysis=.+PUNCT\n\n"
        "# sent_id = 2\n"
        "# text = We rewalk!\n"
        "1  We  we  PRON  PRO+1+PL  Case=Nom|Number=Plur|Person=1  _  _  _  Analysis=we+PRO+1+PL\n"
        "2  rewalk  rewalk  VERB  V+PRS  Number=Plur|Tense=Pres  _  _  _  Analysis=re+BOUND#walk+V+PRS|SpaceAfter=No\n"
        "3  !  !  PUNCT  PUNCT  _  _  _  _  Analysis=!+PUNCT\n\n"
    )


def test_the_context_chooses(toy):
    assert classes(toy, "we saw the saw") == "PRON VERB DET NOUN"
    assert [word.features.get("Case") for word in words(toy, "dogs saw dogs")] == ["Nom", None, "Acc"]


def test_every_word_gets_a_reading(toy):
    assert [(word.lemma, word.upos) for word in words(toy, "Zoe danced in the parks , 42 %")] == [
        *(("Zoe", "PROPN"), ("danc", "VERB"), ("in", "ADP"), ("the", "DET"), ("park", "NOUN")),
        *((",", "PUNCT"), ("42", "NUM"), ("%", "SYM")),
    ]


def test_a_word_that_no_guess_covers_is_other(with_rules):
    assert classes(with_rules("guess [unknown capital] * *+PROPN 0"), "Zoe zoo") == "PROPN X"


def test_a_tag_of_the_network_does_not_cut_one_of_a_guess_short(write):
    source = write("short.lexc", "Multichar_Symbols +N +P +G +S +PRO\nLEXICON Root\na+N+P+G+S+PRO:a # ;")
    found = words(fstmorph.compile(source), "7 , + Zoe zoo")
    assert [(word.lemma, word.upos) for word in found] == [
        *(("7", "NUM"), (",", "PUNCT"), ("+", "SYM"), ("Zoe", "PROPN"), ("zoo", "NOUN"))
    ]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("We walk. We duck? We can", ["We walk .", "We duck ?", "We can"]),
        ("we walk\nwe duck\r\n\nwe can", ["we walk", "we duck", "we can"]),
        ("Mr. Dog and J. Duck walk.", ["Mr . Dog and J . Duck walk ."]),
        ('"Duck!" she said. (Old.) We', ['" Duck ! " she said .', "( Old . )", "We"]),
        ("We... walk... We", ["We ... walk ...", "We"]),
        ("in 3.5 dog.duck", ["in 3.5 dog . duck"]),
        (" \n", []),
    ],
)
def test_sentences_end_at_their_marks(toy, text, expected):
    assert sentences(toy, text) == expected


def test_a_sentence_is_tagged_alike_wherever_it_stands(with_rules):
    """The two cases weigh the same, and the earlier text meets them in the other order."""
    rules = '[+N +SG] -> Case=Nom | Case=Acc\n[+N +PL] -> Case=Acc | Case=Nom\navoid 1 [edge] [Case=Nom "saw"]\n'
    rules += 'avoid 1 ["saw"] [Case=Acc]\navoid 1 ["saw"] [Case=Nom]'
    *_, after_another = with_rules(rules).tag("the dogs\nthe dog")
    assert with_rules(rules).tag("the dog") == [after_another]
    assert after_another[1].words[0].features == {"Case": "Nom"}


@pytest.mark.parametrize(
    ("style", "expected"),
    [
        ("flookup", "we\twe+PRO+1+PL\n\nsaw\tsee+V+PST\n\n"),
        ("hfst", "we\twe+PRO+1+PL\t0.000000\n\nsaw\tsee+V+PST\t0.710000\n\n"),
        ("apertium", "^we/we<PRO><1><PL>$ ^saw/see<V><PST>$\n"),
        ("cg", '"<we>"\n\t"we" PRO 1 PL\n"<saw>"\n\t"see" V PST\n'),
        ("jsonl", '{"word": "saw", "analyses": [{"analysis": "see+V+PST", "weight": 0.71}]}\n'),
    ],
)
def test_the_other_formats_have_the_one_reading(run, toy_files, style, expected):
    assert run("tag", "toy.fst", "--format", style, "we saw").stdout.endswith(expected)


def test_the_command_reads_a_file_and_answers_at_each_nul(cli, toy_files, write):
    write("text", "we saw\0the saw\0".encode("utf-16"))
    first, second, rest = cli("tag", "toy.fst", "-z", "--weights", "-i", "text").stdout.split("\0")
    assert "Analysis=see+V+PST|Weight=0.71\n" in first
    assert second.startswith("# sent_id = 2\n# text = the saw\n")
    assert rest == ""


def test_a_line_that_is_no_text_is_reported_and_the_rest_is_tagged(run, toy_files):
    done = run("tag", "toy.fst", stdin=b"we\ndog \xff\nshe\n", status=1)
    assert "line 2" in done.stderr
    assert [line for line in done.stdout.split("\n") if "text" in line] == ["# text = we", "# text = she"]


def test_python_gives_what_the_command_writes(run, toy, toy_files):
    rows = [line.split("\t") for line in run("tag", "toy.fst", stdin=ODD_TEXT).stdout.split("\n")]
    written = [(form, lemma, upos) for number, form, lemma, upos, *_ in filter(lambda row: row[0].isdigit(), rows)]
    assert [(word.form, word.lemma, word.upos) for word in words(toy, ODD_TEXT)] == written
    ((token, stop),) = toy.tag("can't.")
    assert (token.form, token.analysis, token.space_after, stop.space_after) == (
        "can't",
        "can+AUX#not+NEG",
        False,
        True,
    )
    assert [word.analysis for word in token.words] == ["can+AUX", "not+NEG"]


def test_the_output_is_valid_universal_dependencies_once_it_has_a_tree(run, toy_files, write):
    validator = pytest.importorskip("udtools").Validator(lang="ud", level=2)
    lines = run("tag", "toy.fst", stdin=ODD_TEXT + "\nShe's in New York. We can't, Mr. Dog!").stdout.split("\n")
    for at, line in enumerate(lines):
        cells = line.split("\t")
        if cells[0].isdigit():
            cells[6:8] = ("0", "root") if cells[0] == "1" else ("1", "dep")
            lines[at] = "\t".join(cells)
    assert validator.validate_files([str(write("tagged.conllu", "\n".join(lines)))]).passed()


def test_a_full_memory_starts_afresh_and_the_sentences_count_on(toy_files, tmp_path):
    direction = open_direction(str(tmp_path / "toy.fst"), True, pytest.fail, False)
    tagger = Tagger(Answerer(direction, pytest.fail), stored_rules(direction.tagging, "toy"))
    before = tagger.answer(Block(1, b"we saw her duck\n"))
    tagger.sentences.lines(tagger.reader.records(" ".join(map(str, range(130_000)))))
    assert tagger.lexicon.is_full
    assert tagger.answer(Block(2, b"we saw her duck\n")) == before.replace(b"sent_id = 1", b"sent_id = 2")
    assert not tagger.lexicon.is_full


def test_the_rules_go_wherever_the_network_goes(run, toy, toy_files, tmp_path):
    run("compile", "toy.lexc", "-o", "bare.fst")
    run("compile", "bare.fst", "--tagging", "toy.tagging", "-o", "added.fst")
    run("convert", "added.fst", "-o", "copy.fst.gz")
    run("compile", "copy.fst.gz", "-o", "again.fst")
    for name in ("added.fst", "copy.fst.gz", "again.fst"):
        assert fstmorph.load(tmp_path / name).tag("we saw dogs") == toy.tag("we saw dogs"), name
    assert fstmorph.load(tmp_path / "bare.fst").tag("we saw dogs") != toy.tag("we saw dogs")
    assert "only a .fst carries tagging rules" in run("convert", "toy.fst", "-o", "toy.att").stderr


def test_openfst_reads_a_network_with_rules_and_keeps_them(toy, toy_files, tmp_path):
    pynini.Fst.read(str(tmp_path / "toy.fst")).arcsort("olabel").write(str(tmp_path / "sorted.fst"))
    assert fstmorph.load(tmp_path / "sorted.fst").tag("we saw dogs") == toy.tag("we saw dogs")


@needs("fstprint")
def test_fstprint_shows_the_same_with_rules_and_without(run, toy_files, tmp_path):
    run("compile", "toy.lexc", "-o", "bare.fst")
    assert peer("fstprint", "toy.fst", cwd=tmp_path) == peer("fstprint", "bare.fst", cwd=tmp_path) != ""


def test_a_network_of_the_first_release_tags():
    (word,) = words(fstmorph.load(ROOT / "tests/formats/version-1.fst"), "cats")
    assert (word.lemma, word.features) == ("cat", {"Number": "Plur"})


def test_rules_of_version_1_are_read():
    network = fstmorph.load(HERE / "version-1.fst")
    assert classes(network, "Mr. Dog saw the saw...") == "PROPN PUNCT NOUN VERB DET NOUN PUNCT"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (b'"version": 1', b'"version": 7', "have version 7 and this fstmorph reads up to 1"),
        (b'"rules"', b'"ruled"', "its tagging rules are damaged"),
        (b"avoid 5.03", b"avoid five", "its tagging rules are damaged: expected a weight"),
    ],
)
def test_stored_rules_that_cannot_be_read_leave_lookup_working(run, write, old, new, message):
    write("other.fst", (HERE / "version-1.fst").read_bytes().replace(old, new))
    assert message in run("tag", "other.fst", "we", status=1).stderr
    assert "we+PRO" in run("analyze", "other.fst", "we").stdout


@pytest.mark.parametrize(
    ("analysis", "upos", "features"),
    [
        ("x<vbser><pri><p3><sg>", "AUX", "Mood=Ind Number=Sing Person=3 Tense=Pres"),
        ("x<n><f><pl><loc>", "NOUN", "Case=Loc Gender=Fem Number=Plur"),
        ("x+N+Prop+Sg+Ine", "PROPN", "Case=Ine Number=Sing"),
        ("x+V+Prt+Pl1", "VERB", "Number=Plur Person=1 Tense=Past"),
        ("x+ADJ+Degree=Cmp+Stem=X", "ADJ", "Degree=Cmp"),
        ("x<unheard>", "X", ""),
        (",<unheard>", "PUNCT", ""),
    ],
)
def test_without_rules_it_goes_by_the_usual_names_of_tags(analysis, upos, features):
    token = analysis[0]
    (word,) = words(fstmorph.regex(f"{{{analysis}}} : {{{token}}}"), token)
    assert (word.upos, word.features) == (upos, dict(each.split("=") for each in features.split()))


def test_without_rules_a_tie_goes_to_the_reading_with_the_fewest_words():
    network = fstmorph.regex("[{a<n>+b<cop>} | {z<n>}] : x")
    assert [word.lemma for word in words(network, "x")] == ["z"]
