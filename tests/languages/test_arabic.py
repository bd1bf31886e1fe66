import re
import unicodedata
from pathlib import Path

import pytest

import fstmorph
from tests.support import findings

TEMPLATE = "arabic"
# Every stem in Beesley's "Consonant Spreading in Arabic Stems", as root, pattern and a word in Buckwalter's letters.
PAPER = """
drs CaCaC darasa; ktb CaCaC kataba; qtl CaCaC qatala; drs CaCaC durisa; ktb CaCaC kutiba; qtl CaCaC qutila;
ktb nCaCaC Ainokataba; ktb CtaCaC Aikotataba; ktb staCCaC Aisotakotaba; ktb CiCaaC kitaAbN; ktb CuCuC kutubN;
ktb maCCuuC makotuwbN; ktb CaCXaC kat~aba; drs CaCXaC dar~asa; dhm CCaCaX Aidoham~a; dhm CCaCaX Aidoham~ato;
dhm CCaCaX Aidohamamotu; dhm CCaCaX Aidohamamota; lhj CCaaCaX AilohaAj~a; lhj CCaaCaX AilohaAjajotu;
Shb CCaaCaX AiSohaAb~a; qEs CCanCaX AiqoEanosasa; qEs CCanCaX yaqoEanosisu; nHr CiCCiiX niHoriyrN;
nHr CaCaaCiiX naHaAriyru; rEd CiCCiiX riEodiydN; rEd CaCaaCiiX raEaAdiydu; zEr CuCCuuX zuEoruwrN;
zEr CaCaaCiiX zaEaAriyru; $Hr CuCCuuX $uHoruwrN; $Hr CaCaaCiiX $aHaAriyru; lgd CuCCuuX lugoduwdN;
lgd CaCaaCiiX lagaAdiydu; THr CuCCuuX TuHoruwrN; THr CaCaaCiiX TaHaAriyru; Txr CuCCuuX TuxoruwrN;
Txr CaCaaCiiX TaxaAriyru; Hdb CCawXaC AiHodawodaba; x$n CCawXaC yaxo$awo$inu; xDb muCCawXiC muxoDawoDibN;
xDr CCiiXaaC AixoDiyDaArN; xf$ CuCXaaC xuf~aA$N; xf$ CaCaaXiiC xafaAfiy$u; dbr CaCXuuC dab~uwrN;
dbr CaCaaXiiC dabaAbiyru; tmm CaCaC tam~a; tmm CaCaC tamamotu; ktb CaCaC katabotu; smm CaCXaC sam~ama;
smm CaCXaC sam~amotu; mkk CaCaaXiiC makaAkiyku
"""
FORM_IX = "byD Hmr Hwl xDr xDl dhm rbd rfD zrq zwr smr swd $qr $mT Sfr Shb Ewj gbr qtm kmd"
EXAMPLES = [example.split() for example in PAPER.split(";")] + [
    [root, "CCaCaX", word.format(*root)]
    for root in FORM_IX.split()
    for word in ("Ai{}o{}a{}~a", "Ai{0}o{1}a{2}a{2}ona")
]


@pytest.fixture(scope="module")
def networks(project):
    return {path.stem: fstmorph.load(path) for path in project.glob("build/*.fst")}


@pytest.mark.parametrize(("root", "pattern", "word"), EXAMPLES)
def test_the_papers_examples(networks, root, pattern, word):
    (root,), (word,) = map(networks["buckwalter"].generate, (root, word))
    analyses = [each for each in networks["arabic"].analyze(word) if f"+Root={root}+Pattern={pattern}+" in each]
    forms = [form for each in analyses for form in networks["arabic-vowelled"].generate(each)]
    assert unicodedata.normalize("NFC", word) in forms


def test_buckwalter_goes_both_ways(networks):
    assert networks["buckwalter"].generate("ktb 12") == ["كتب 12"]
    assert networks["buckwalter"].analyze("مَدْرَسَة") == ["madorasap"]


def test_lax_spelling_costs_weight(networks):
    exact, lax = (dict(networks["arabic"].analyze(word, weights=True)) for word in ("المدرسة", "المدرسه"))
    assert exact
    assert all(lax[analysis] > weight for analysis, weight in exact.items())


def test_released_analyses_generate_the_same_words(networks):
    """The file is a sample of the second release's small network, with every pattern that it had."""
    pairs = [line.split("\t") for line in Path(__file__).with_name("arabic-released.tsv").read_text().splitlines()]
    generated = networks["arabic-vowelled"].generate_all(analysis for analysis, _ in pairs)
    assert len(pairs) > 400
    assert [analysis for (analysis, word), words in zip(pairs, generated, strict=True) if word not in words] == []


@pytest.mark.parametrize(
    ("word", "genders"),
    [("الشَّمْسُ", "FEM"), ("الْمَدَارِسُ", "FEM"), ("الذِّكْرَى", "FEM"), ("الْكُتُبُ", "MASC"), ("السُّوقُ", "FEM MASC")],
)
def test_a_noun_is_given_with_its_gender_only(networks, word, genders):
    nouns = [analysis for analysis in networks["arabic"].analyze(word) if "+N+" in analysis]
    assert {analysis.split("+")[-3] for analysis in nouns} == set(genders.split())


@pytest.mark.parametrize(("word", "is_question"), [("ألكتاب", True), ("الكتاب", False), ("اهل", False), ("أفي", True)])
def test_the_interrogative_needs_its_hamza(networks, word, is_question):
    analyses = networks["arabic"].analyze(word)
    assert analyses
    assert any(analysis.startswith("أَ+INTERROG#") for analysis in analyses) == is_question


def test_a_bare_function_word_is_no_unusual_form_of_a_verb(networks):
    imperative = "وَفَى+Root=وفي+Pattern=CaCaC+V+IMP+ACT+2+SG+FEM"
    assert imperative in networks["arabic"].analyze("فِي")
    assert imperative not in networks["arabic"].analyze("في")


def test_a_spelling_that_is_only_read_is_not_generated(networks):
    analysis = "بِ+PREP#اِسْم+Root=سمو+N+SG+MASC+PSSD+GEN"
    assert analysis in networks["arabic-vowelled"].analyze("بِسْمِ")
    assert networks["arabic-vowelled"].generate(analysis) == ["بِاسْمِ"]


def test_tatweel_may_follow_any_letter_or_mark(networks):
    plain = networks["arabic"].analyze("كَتبت")
    assert plain
    assert networks["arabic"].analyze("كـَــتــــبتـ") == plain
    assert not networks["arabic"].analyze("ـكتب")


def test_the_guesser_offers_a_root(project, networks, monkeypatch):
    monkeypatch.chdir(project)
    guesses = fstmorph.compile("rules/arabic/arabic-guess.xfst").analyze("استفنط")
    assert not networks["arabic"].analyze("استفنط")
    assert any("+Root=فنط+Pattern=staCCaC" in guess for guess in guesses)
    assert all("+Guess" in guess for guess in guesses)


@pytest.mark.parametrize(("network", "form"), [("arabic-vowelled", "مَدَارِسُ"), ("arabic", "مدارس")])
def test_a_paradigm(cli, project, network, form):
    rows = dict(
        line.split("\t") for line in cli("paradigm", project / f"build/{network}.fst", "مدرسة").stdout.splitlines()
    )
    assert len(rows) == 3 * 3 * 3
    assert rows["مَدْرَسَة+Root=درس+Pattern=maCaaCiC+N+PL+FEM+NDEF+NOM"] == form


def test_faults_in_the_roots_file_are_located(cli, project, write):
    write("roots.txt", "كتب\n  verb I-a-u XX\n  nuon CiCaaC\n")
    grammars = f'forms = "{project}/lexicons/arabic/forms.lexc"\ncitation = "{project}/rules/arabic/citation.xfst"'
    write("list.toml", f'importer = "arabic"\nroots = ["roots.txt"]\n{grammars}')
    errors = cli("import", "list.toml", "-o", "out.lexc", status=1).stderr
    assert "roots.txt:2:" in errors
    assert "roots.txt:3:" in errors


def test_check_finds_nothing(project):
    assert findings("rules/arabic/arabic.xfst", cwd=project) == "nothing found"


@pytest.mark.parametrize(
    "expected",
    [
        "لم/PART يكتب/Jus الطلاب/Nom الدرس/Acc في/ADP مدرسة/Gen+هم/Gen الجديدة/Gen",
        "لن/PART يذهب/Sub الوزير/Nom إلى/ADP المدينة/Gen الكبيرة/Gen",
        "إن/SCONJ الولد/Acc صغير/Nom",
        "يريد/Ind أن/SCONJ يكتب/Sub الرسالة/Acc الثانية/Acc",
        "هذا/Nom هو/Nom الكتاب/Nom الذي/Nom قرأت/VERB+ه/Acc المرأة/Nom",
        "و/CCONJ+في/ADP يد/Gen+ه/Gen 25/NUM كتابا/Acc",
        "الحمد/Nom ل/ADP+الله/Gen",
        "ل/ADP+الذين/Gen يعملون/Ind",
        "زار/VERB كريستوف/PROPN و/CCONJ+Obama/X",
    ],
)
def test_tagging_gives_each_word_its_case_or_mood(networks, expected):
    text = re.sub(r"/[A-Za-z]+\+?", "", expected)
    for alone, joined in (("مدرسةهم", "مدرستهم"), ("لالله", "لله"), ("لالذين", "للذين")):
        text = text.replace(alone, joined)

    def shown(word):
        return f"{word.form}/{word.features.get('Case') or word.features.get('Mood') or word.upos}"

    (sentence,) = networks["arabic"].tag(text)
    assert " ".join("+".join(map(shown, token.words)) for token in sentence) == expected
