"""`train`, its corpora and its models."""

import gzip
import json
import re

import pytest

import fstmorph
from fstmorph.tagging.scoring import score
from fstmorph.tagging.treebank import parse_treebank
from tests.tagging.conftest import HERE

CORPUS = (HERE / "toy.conllu").read_text()
TEXT = "\n".join(re.findall("# text = (.*)", CORPUS))
ROW = "1\twe\twe\tPRON\t_\t_\t_\t_\t_\t_\n"


def corpus(*sentences):
    """Each word is `form lemma UPOS features`, with commas between words."""
    text = ""
    for sentence in sentences:
        for number, word in enumerate(sentence.split(", "), 1):
            form, lemma, upos, features = [*word.split(), "_"][:4]
            text += f"{number}\t{form}\t{lemma}\t{upos}\t_\t{features}\t_\t_\t_\t_\n"
        text += "\n"
    return text


def described(network, text, model):
    words = [word for sentence in network.tag(text, model=model) for token in sentence for word in token.words]
    return ", ".join(
        " ".join((word.form, word.lemma, word.upos, *map("=".join, word.features.items()))) for word in words
    )


@pytest.fixture
def trained(run, write, tmp_path):
    """Trains a network on the sentences, and gives what describes a text with that model."""

    def train(network, text):
        network.save(tmp_path / "own.fst")
        run("train", "own.fst", write("own.conllu", text), "-o", "own.model", "--held-out", 0)
        return lambda text: described(network, text, tmp_path / "own.model")

    return train


@pytest.mark.parametrize("rules", [["--tagging", "toy.tagging"], []], ids=["with rules", "without"])
def test_a_model_has_its_own_corpus_right(run, toy_files, rules):
    run("compile", "toy.lexc", *rules, "-o", "own.fst")
    run("train", "own.fst", "toy.conllu", "-o", "toy.model")
    wanted = parse_treebank(CORPUS, "")
    before, after = (
        score(wanted, parse_treebank(run("tag", "own.fst", *model, stdin=TEXT).stdout, ""))
        for model in ([], ["--model", "toy.model"])
    )
    assert before.upos < 95
    assert str(after) == "words 100.0%, class 100.0%, features 100.0%, lemma 100.0%"


def test_it_shows_progress_and_a_score_on_sentences_that_it_did_not_learn_from(run, toy_files, write):
    """The last sentence contradicts the others."""
    write("own.conllu", corpus(*["the the DET, saw see VERB"] * 3, "the the DET, saw saw NOUN"))
    done = run("train", "toy.fst", "own.conllu", "-o", "toy.model", "--held-out", 25, "--passes", 12)
    assert done.stdout == (
        "held out: 1 sentence, 2 words\n"
        "  without a model: words 100.0%, class 100.0%, lemma 100.0%\n"
        "  with the model:  words 100.0%, class 50.0%, lemma 50.0%\n"
    )
    assert "pass 12 of 12" in done.stderr


def test_the_score_counts_words_of_the_treebank():
    wanted = corpus("a a DET, bc b NOUN Case=Nom|Number=Sing, d _ X, e e VERB Mood=Ind")
    found = corpus("a A DET", "b b NOUN, c c X", "d d NOUN, e x VERB Mood=Ind|Tense=Past")
    result = score(parse_treebank(wanted, ""), parse_treebank(found, ""))
    assert str(result) == "words 75.0%, class 50.0%, features 50.0%, lemma 33.3%"


def test_the_same_seed_gives_the_same_bytes_in_any_process(cli, toy_files, tmp_path, monkeypatch):
    cli("compile", "toy.lexc", "-o", "bare.fst")
    models = []
    for hashing, seed in (("1", 5), ("2", 5), ("2", 6)):
        monkeypatch.setenv("PYTHONHASHSEED", hashing)
        cli("train", "bare.fst", "toy.conllu", "-o", "toy.model", "--seed", seed, "--held-out", 0)
        models.append((tmp_path / "toy.model").read_bytes())
    first, again, other = models
    assert first == again != other
    assert json.loads(first)["version"] == 1


def test_it_learns_what_the_tags_of_a_network_without_rules_mean(trained, write):
    entries = "".join(
        f"{stem}<zz><{tag}>:{stem}{end} # ;\n" for stem in "abcd" for tag, end in (("q", "x"), ("w", "y"))
    )
    network = fstmorph.compile(write("own.lexc", "LEXICON Root\n" + re.sub("[<>]", r"%\g<0>", entries)))
    tag = trained(network, corpus(*(f"{stem}x {stem} VERB Mood=Pot, {stem}y {stem} VERB Mood=Des" for stem in "abc")))
    assert tag("dx dy") == "dx d VERB Mood=Pot, dy d VERB Mood=Des"


def test_it_learns_the_conventions_of_a_treebank(trained, toy):
    tag = trained(
        toy,
        corpus(
            *["Zoe zoe PROPN, Max max PROPN, can't can AUX, walk stroll VERB, walks stroll VERB"] * 2,
            *["the the DET, old old NOUN Degree=Pos", "wow wow INTJ, . . PUNCT", "wow wow INTJ"] * 2,
        ),
    )
    assert tag("Ann can't") == "Ann ann PROPN, can't can AUX"
    assert tag("the old") == "the the DET, old old NOUN Degree=Pos"
    assert "stroll VERB" in tag("she walks")
    assert tag("wow") == "wow wow INTJ"
    assert tag("New York").count("PROPN") == 2


def test_a_model_of_version_1_is_read(write):
    network = fstmorph.load(HERE / "version-1.fst")
    expected = "well well INTJ, her her DET Poss=Yes"
    assert described(network, "well her dog walks", HERE / "version-1.model").startswith(expected)
    packed = write("model.gz", gzip.compress((HERE / "version-1.model").read_bytes()))
    assert described(network, "well her dog walks", packed).startswith(expected)


def test_python_reads_a_model_again_when_it_changes(trained, toy):
    assert trained(toy, corpus("wow wow INTJ", "wow wow INTJ"))("wow") == "wow wow INTJ"
    assert trained(toy, corpus("wow wow PART", "wow wow PART"))("wow") == "wow wow PART"


def test_the_wrong_network_is_refused_and_a_changed_one_draws_a_warning(run, toy_files, write):
    run("train", "toy.fst", "toy.conllu", "-o", "toy.model", "--held-out", 0)
    assert run("tag", "toy.fst", "--model", "toy.model", "we").stderr == ""
    run("compile", "-e", "{we}", "-o", "other.fst")
    refused = run("tag", "other.fst", "--model", "toy.model", "we", status=1)
    assert "toy.model was trained for another network (toy.fst)" in refused.stderr
    assert refused.stdout == ""
    write("more.lexc", (HERE / "toy.lexc").read_text().replace("old+ADJ:old # ;", "old+ADJ:old # ;\nwon+ADJ:won # ;"))
    run("compile", "more.lexc", "--tagging", "toy.tagging", "-o", "more.fst")
    run("compile", "toy.lexc", "-o", "bare.fst")
    for changed in ("more.fst", "bare.fst"):
        assert "warning: toy.model was trained for another" in run("tag", changed, "--model", "toy.model", "we").stderr
    assert "is it the right network?" in run("train", "other.fst", "toy.conllu", "-o", "other.model").stderr


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"version": 2}, "it has version 2 and this fstmorph reads up to 1"),
        ({"version": "1"}, "it is not a whole model"),
        ({"format": "other"}, "it is not a whole model"),
        ({"network": {}}, "damaged"),
        ({"views": ["NOUN", "NOUN"], "cues": {}, "pairs": {}}, "damaged"),
        ({"views": None}, "damaged"),
        ({"cues": {"token we": [100000, 1]}}, "damaged"),
        ({"cues": {"token we": [-1, 1]}}, "damaged"),
        ({"cues": {"token we": [0]}}, "damaged"),
        ({"cues": {"token we": None}}, "damaged"),
        ({"pairs": {"NOUN": [0, 10**30]}}, "damaged"),
        ({"pairs": None}, "damaged"),
        ({"conventions": {}}, "damaged"),
    ],
)
def test_a_damaged_model_is_refused(run, write, change, message):
    write("own.model", json.dumps(json.loads((HERE / "version-1.model").read_text()) | change))
    done = run("tag", HERE / "version-1.fst", "--model", "own.model", "we", status=1)
    assert "own.model: " in done.stderr
    assert message in done.stderr


@pytest.mark.parametrize("content", [b"", b"\x80\x04K\x01.", b'{"format": "fstmorph', b"\x1f\x8b\x08", b"[" * 100_000])
def test_another_file_is_no_model(run, write, content):
    write("own.model", content)
    assert "not a whole model" in run("tag", HERE / "version-1.fst", "--model", "own.model", "we", status=1).stderr


@pytest.mark.parametrize(
    ("faulty", "place", "message"),
    [
        (ROW.replace("\t", " "), "3:1", "expected 10 columns with tabs between them, found 1"),
        (ROW.replace("1", "one"), "3:1", "expected a word's number"),
        (ROW + ROW, "4:1", "is a blank line missing"),
        (ROW.replace("PRON", "PRP"), "3:9", "expected a universal part of speech"),
        (ROW.replace("PRON\t_\t_", "PRON\t_\tNom"), "3:16", "expected features such as"),
        (ROW.replace("PRON\t_\t_", "PRON\t_\tCase=Nom|Case=Acc"), "3:16", "a feature is given twice"),
        (ROW.replace("1\twe", "1\t"), "3:3", "the form is empty"),
        (ROW.replace("1", "1-2") + ROW, "3:1", "the sentence ends before its words do"),
        (ROW.replace("1", "1-1") + ROW, "3:1", "a range must have several words"),
    ],
)
def test_a_faulty_corpus_gets_file_and_line(run, toy_files, write, tmp_path, faulty, place, message):
    write("own.conllu", ROW + "\n" + faulty)
    done = run("train", "toy.fst", "toy.conllu", "own.conllu", "-o", "toy.model", status=1)
    assert f"own.conllu:{place}" in done.stderr
    assert message in done.stderr
    assert not (tmp_path / "toy.model").exists()


def test_an_empty_corpus_and_a_place_that_cannot_be_written_are_refused_before_training(run, toy_files, write):
    write("empty.conllu", "# nothing\n")
    assert "empty.conllu: it has no sentences" in run("train", "toy.fst", "empty.conllu", "-o", "m", status=1).stderr
    assert "would be overwritten" in run("train", "toy.fst", "toy.conllu", "-o", "toy.conllu", status=2).stderr
    assert "pass 1" not in run("train", "toy.fst", "toy.conllu", "-o", "toy.fst/m", status=1).stderr


def test_a_corpus_is_read_however_it_was_saved(run, toy_files, write):
    with_empty_node = CORPUS.replace("2\tsaw", "1.1\tx\t_\t_\t_\t_\t_\t_\t_\t_\n2\tsaw")
    first, second = CORPUS.split("# sent_id = 5\n")
    saved = {
        "windows": [CORPUS.replace("\n", "\r\n").encode("utf-8-sig")],
        "wide": [CORPUS.encode("utf-16")],
        "packed": [gzip.compress(CORPUS.encode())],
        "unended": [with_empty_node.rstrip()],
        "in two": [first, second],
    }
    expected = run("train", "toy.fst", "toy.conllu", "-o", "-", "--held-out", 0).stdout
    for name, contents in saved.items():
        paths = [write(f"{name}{at}.conllu", content) for at, content in enumerate(contents)]
        assert run("train", "toy.fst", *paths, "-o", "-", "--held-out", 0).stdout == expected, name
