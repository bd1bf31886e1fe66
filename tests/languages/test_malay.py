import os
import re
import subprocess
import sys

import pytest
from lxml import etree

import fstmorph
from fstmorph.building.templates import create_project
from tests.support import ROOT, findings

TEMPLATE = "malay"
DICTIONARIES = sorted((ROOT / "lexicons/malay").glob("*.xml"))


@pytest.fixture(scope="module")
def malay(project):
    return fstmorph.load(project / "build/malay.fst")


def subentries():
    return [each for path in DICTIONARIES for each in etree.parse(path).iter("derived")]


def test_the_dictionaries_fit_their_schema():
    schema = etree.XMLSchema(file=str(ROOT / "lexicons/malay/dictionary.xsd"))
    assert [path.name for path in DICTIONARIES if not schema.validate(etree.parse(path))] == []


def test_every_subentry_is_generated_and_analyzed_back(malay):
    def holds(root, word):
        return any(each.startswith(f"{root}+") and word in malay.generate(each) for each in malay.analyze(word))

    assert len(subentries()) >= 1500
    assert [each.text for each in subentries() if not holds(each.getparent().get("root"), each.text)] == []


def test_the_table_of_processes_in_the_docs(malay):
    rows = re.findall(r"\| `([\w.-]+)` \| ([\w-]+) \| `(\S+)` \|", (ROOT / "docs/malay.md").read_text())
    offered = re.findall(r"LEXICON Process\.(\S+)", (ROOT / "lexicons/malay/morphotactics.lexc").read_text())
    assert [process for process, _, _ in rows] == offered
    assert [row for row in rows if row[1] not in malay.generate(row[2]) or row[2] not in malay.analyze(row[1])] == []


def test_the_tables_of_what_is_read_in_the_docs(malay):
    section = (ROOT / "docs/malay.md").read_text().partition("## What it reads")[2].partition("\n## ")[0]
    generated, only_read = (re.findall(r"\| (\S+) \| `(.+)` \|", part) for part in section.split("never generated"))
    assert len(generated) > 5 < len(only_read)
    assert [word for word, analysis in generated + only_read if analysis not in malay.analyze(word)] == []
    assert [word for word, analysis in generated if word not in malay.generate(analysis)] == []
    assert [word for word, analysis in only_read if word in malay.generate(analysis)] == []


def test_repeated_lines_get_the_same_answers(malay, project, cli):
    """In a network as large as this, lines that begin alike are answered together."""
    words = ["menuliskan", "menuliskannya", "menuliskxn", "buku", "menuliskan", "menuliskxn", "menuliskah"] * 3
    answers = ["".join(f"{word}\t{each}\n" for each in malay.analyze(word) or ["+?"]) + "\n" for word in words]
    assert cli("analyze", project / "build/malay.fst", stdin="\n".join(words) + "\n").stdout == "".join(answers)


def test_halves_that_differ_are_refused(malay):
    assert malay.analyze_all(["buku-meja", "berlari-jalan", "pelabuhan-pelayaran"]) == [[], [], []]


def test_check_finds_nothing(project):
    assert findings("rules/malay/malay.xfst", cwd=project) == "nothing found"


@pytest.mark.parametrize(
    ("word", "first"),
    [
        ("yang", "yang+PRO"),
        ("karena", "karena+SCONJ"),
        ("diri", "diri+PRO"),
        ("kemudian", "kemudian+ADV"),
        ("oleh", "oleh+ADP"),
        ("kedua", "dua+Prefix=ke+ADJ"),
        ("ketemu", "temu+Prefix=ke+V"),
        ("dirumah", "di+ADP#rumah+N"),
    ],
)
def test_the_usual_reading_comes_first(malay, word, first):
    assert malay.analyze(word, best=1) == [first]


def test_former_analyses_are_not_given(malay):
    assert malay.analyze_all(["bahwa", "nulis", "yg"]) == [
        ["bahwa+SCONJ"],
        ["tulis+Prefix=N+V"],
        ["yang+PRO", "yang+SCONJ"],
    ]


def test_every_listed_spelling_is_of_a_root_that_we_have(malay):
    pairs = re.findall(r"(\w+):(\w+) # ;", (ROOT / "lexicons/malay/spellings.lexc").read_text())
    assert len(pairs) > 300
    assert [
        (root, word) for root, word in pairs if root not in {each.split("+")[0] for each in malay.analyze(word)}
    ] == []


def tagged(malay, text):
    (sentence,) = malay.tag(text)
    return [word for token in sentence for word in token.words]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Siti akan menuliskannya.", "Siti/PROPN akan/AUX menuliskan/VERB nya/PRON ./PUNCT"),
        ("Pergilah ke rumahku", "Pergi/VERB lah/PART ke/ADP rumah/NOUN ku/PRON"),
        ("Kutulis surat", "Ku/PRON tulis/VERB surat/NOUN"),
        ("Turunnya harga itu", "Turun/VERB nya/DET harga/NOUN itu/DET"),
        ("Itu buku yang baru", "Itu/PRON buku/NOUN yang/PRON baru/ADJ"),
        ("walaupun dia tidak datang", "walau/SCONJ pun/PART dia/PRON tidak/PART datang/VERB"),
        ("kedua anak membaca buku kedua", "kedua/NUM anak/NOUN membaca/VERB buku/NOUN kedua/ADJ"),
        ("uang untuk membeli buku untuk anak", "uang/NOUN untuk/SCONJ membeli/VERB buku/NOUN untuk/ADP anak/NOUN"),
        ("Perang itu bukan Perang Dunia II", "Perang/NOUN itu/DET bukan/PART Perang/PROPN Dunia/PROPN II/NUM"),
        ("dia membayar Rp5.000", "dia/PRON membayar/VERB Rp/NOUN 5.000/NUM"),
        ("Zibtav mengglorpkan blorp", "Zibtav/PROPN mengglorpkan/VERB blorp/NOUN"),
        ("di Jl. Merdeka", "di/ADP Jl/PROPN ./PUNCT Merdeka/PROPN"),
    ],
)
def test_the_context_chooses_the_words_and_their_classes(malay, text, words):
    assert " ".join(f"{word.form}/{word.upos}" for word in tagged(malay, text)) == words


@pytest.mark.parametrize(
    ("text", "lemma", "features"),
    [
        ("anak-anak", "anak", "Number=Plur"),
        ("pertemuan", "temu", "Number=Sing"),
        ("datang", "datang", "Voice=Act"),
        ("ditulis", "tulis", "Voice=Pass"),
        ("kehilangan", "hilang", "Voice=Pass"),
        ("mengetahui", "tahu", "Voice=Act"),
        ("dia mengglorpkan", "glorp", "Voice=Act"),
        ("yang terbaik", "baik", "Degree=Sup"),
        ("abad ke-20", "ke-20", "NumType=Ord"),
        ("kami", "kami", "Clusivity=Ex Number=Plur Person=1 PronType=Prs"),
        ("bukunya", "dia", "Number=Sing Person=3 PronType=Prs"),
        ("tingginya", "nya", "Definite=Def PronType=Art"),
        ("tidak", "tidak", "Polarity=Neg"),
    ],
)
def test_the_lemma_and_features_of_the_last_word(malay, text, lemma, features):
    word = tagged(malay, text)[-1]
    assert (word.lemma, word.features) == (lemma, dict(each.split("=") for each in features.split()))


@pytest.fixture(scope="module")
def full(tmp_path_factory):
    """The full grammar, over a few roots of our own and a few in the form of Hunspell's."""
    create_project(folder := tmp_path_factory.mktemp("full"), TEMPLATE)
    own = "meja,N, besar,ADJ, pergi,V, Jakarta,PROPN, Jokowi,name, tim,N, karat,N, tulis,V,meN-R"
    own += " datang,V,meN-R.intransitive"
    (folder / "own.csv").write_text("\n".join(["root,category,process", *own.split(), ""]))
    (folder / "id_ID.aff").write_text("FLAG long\n")
    roots = ["tim", "posisi", "satelit", "agresif", "gigih/Ka", "sergap/M0D0", "jangkar/M0", "kopi"]
    roots += ["pakan", "makan", "karet", "fakta", "pakta", "besar/M0", "datang/M0"]
    (folder / "id_ID.dic").write_text("\n".join([str(len(roots)), *roots, ""]))
    fstmorph_here = [sys.executable, "-m", "fstmorph"]
    for arguments in (
        "import own.csv lexicons/malay/hunspell.toml --grammar lexicons/malay/morphotactics.lexc"
        " -o build/malay-full.lexc",
        "compile rules/malay/malay-full.xfst -o build/malay-full.fst",
    ):
        environment = os.environ | {"DICPATH": str(folder)}
        subprocess.run([*fstmorph_here, *arguments.split()], cwd=folder, env=environment, check=True)
    return fstmorph.load(folder / "build/malay-full.fst")


def test_a_hunspell_root_gets_a_class_and_keeps_its_former_analyses(full):
    classes = {
        "tim": "N",
        "posisi": "N",
        "satelit": "N",
        "agresif": "ADJ",
        "gigih": "ADJ",
        "sergap": "V",
        "jangkar": "N",
    }
    assert {root: full.analyze(root, best=1) for root in classes} == {
        root: [f"{root}+{tag}"] for root, tag in classes.items()
    }
    former = {"tim": "tim", "posisi#nya+PRO+3": "posisinya", "satelit+Redup=full": "satelit-satelit"}
    assert full.generate_all(former) == [[word] for word in former.values()]
    assert [analysis for analysis, word in former.items() if analysis in full.analyze(word)] == []


@pytest.mark.parametrize(
    ("analysis", "word"),
    [
        ("besar+Prefix=di+V", "dibesar"),
        ("datang+Prefix=di+V", "didatang"),
        ("meja+Prefix=meN+V", "memeja"),
        ("pergi+Prefix=di+V", "dipergi"),
        ("Jakarta+V", "Jakarta"),
        ("Jakarta+Prefix=se+ADJ", "se-Jakarta"),
        ("NPWP+Prefix=ber+V", "ber-NPWP"),
        ("DO+Prefix=meN+V", "men-DO"),
        ("kopi+Prefix=N+V", "ngopi"),
        ("tulis+Prefix=ke+V", "ketulis"),
        ("satelit+Suffix=isasi+N", "satelitisasi"),
    ],
)
def test_an_unlisted_form_is_read_and_is_generated_only_on_request(full, analysis, word):
    assert analysis in full.analyze(word)
    assert full.generate(analysis) == []
    assert full.generate(analysis, unlisted=True) == [word]


def test_only_a_transitive_verb_brings_its_passive(full):
    listed = {"besar+Prefix=meN+V": "membesar", "datang+Prefix=meN+V": "mendatang", "jangkar+Prefix=di+V": "dijangkar"}
    assert full.generate_all(listed) == [[word] for word in listed.values()]


def test_a_prefix_goes_only_with_its_own_tag(full):
    """They share one copy of the roots, and flags keep them apart."""
    assert full.analyze("diperbesar") == ["besar+Prefix=di+Prefix=per+V"]
    assert full.generate("tulis+Prefix=meN+V", unlisted=True) == ["menulis"]
    assert full.generate("tulis+V", unlisted=True) == ["tulis"]


def test_a_paradigm_has_the_listed_forms(full):
    assert full.paradigm("meja") == {"meja+N": ["meja"], "meja+Redup=full+N": ["meja-meja"]}
    assert full.paradigm("Jokowi", unlisted=True) == {"Jokowi+PROPN": ["Jokowi"]}


def test_a_root_of_its_own_is_not_taken_for_an_informal_word(full):
    """makan is not pakan with N-, nor karet karat with e for a, nor pakta fakta with p for f."""
    for word in ("makan", "karet", "pakta"):
        assert {analysis.split("+")[0] for analysis in full.analyze(word)} == {word}
    assert full.analyze("makanin", best=1) == ["makan+Suffix=in+V"]
    assert full.analyze("beser", best=1) == ["besar+ADJ"]
    assert full.analyze("agresip", best=1) == ["agresif+ADJ"]
