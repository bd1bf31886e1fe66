"""The Arabic importer, on word lists of a few entries."""

import shutil
from functools import cache
from pathlib import Path

import pytest

import fstmorph
from fstmorph.dictionaries.arabic import word_lists
from fstmorph.dictionaries.arabic.entries import ListedNominal, ListedVerb
from fstmorph.dictionaries.arabic.language import Language
from fstmorph.dictionaries.importing import import_dictionaries
from fstmorph.dictionaries.manifest import Access, Manifest
from tests.support import ROOT

LEXICON = ROOT / "lexicons/arabic"
ACCESS = Access(cache(fstmorph.compile))
GRAMMARS = f'forms = "{LEXICON}/forms.lexc"\ncitation = "{ROOT}/rules/arabic/citation.xfst"\n'
TRAITS = f'traits = "{LEXICON}/traits.toml"\n'


@pytest.fixture
def imported(write, monkeypatch):
    def lexc(roots="", listed=(), settings=""):
        monkeypatch.setitem(word_lists.WORD_LISTS, "buckwalter", lambda _: iter(listed))
        write("roots.txt", roots)
        keys = f'importer = "arabic"\nroots = ["roots.txt"]\nword-lists = ["buckwalter"]\n{GRAMMARS}{settings}'
        return import_dictionaries([write("list.toml", keys)], None, ACCESS).lexc

    return lexc


def heads(lexc, former=False):
    """The lemmas with their fields, of the entries that analysis gives or else of those that only generate."""
    entries = (line.removeprefix("0§§§§") for line in lexc.splitlines() if line.startswith("0§"))
    return {entry.partition(":")[0] for entry in entries if ("Former." in entry) == former}


def noun(script, *roots):
    return ListedNominal(script, list(roots), ["N"], {"Singular"}, {})


@pytest.mark.parametrize(
    ("script", "letters"),
    [
        ("كِتَابٌ", "kitaab"),
        ("كِتاب", "kitaab"),
        ("مَدْرَسَة", "madrasaT"),
        ("عَرَبيّ", "ʕarabiyy"),
        ("فَنِّيّ", "fanniyy"),
        ("يَوْم", "yawm"),
        ("نور", "nuur"),
        ("طَوِيل", "ṭawiil"),
        ("اِسْتِقْبال", "istiqbaal"),
        ("إسْلام", "إislaam"),
        ("قُرْآن", "qurأaan"),
        ("مِائَة", "miAئaT"),
        ("رَحْمٰن", "raḥmaân"),
        ("مَعْنى", "maʕnaY"),
        ("two words", ""),
    ],
)
def test_transcription(script, letters):
    assert Language(Manifest(LEXICON / "language.toml", ACCESS)).script.letters(script) == letters


@pytest.mark.parametrize(
    ("word", "head"),
    [
        (noun("مَكْتَبَة", "ktb"), "مَكْتَبَة+Root=كتب+Pattern=maCCaCaT"),
        (noun("اِسْتِقْبال", "qbl"), "اِسْتِقْبَال+Root=قبل+Pattern=stiCCaaC"),
        (noun("خَبّاز", "xbz"), "خَبَّاز+Root=خبز+Pattern=CaCXaaC"),
        (noun("إِقامَة", "qWm"), "إِقَامَة+Root=قوم+Pattern=ʔiCCaaC"),
        (noun("حِوار", "ḥWr"), "حِوَار+Root=حور+Pattern=CiCaaC"),
        (noun("دِيمُوقْراطِيَّة", "dYm"), "دِيمُوقْرَاطِيَّة"),
    ],
)
def test_a_listed_noun_gets_its_root_and_pattern(imported, word, head):
    assert heads(imported(listed=[word])) == {head}


@pytest.mark.parametrize(
    ("verb", "imperfect"),
    [
        (ListedVerb("قالَ", ["qWl"]), "{qWl}.m%>.{CCuC}"),
        (ListedVerb("باعَ", ["bYʕ"]), "{bYʕ}.m%>.{CCiC}"),
        (ListedVerb("خافَ", ["xWf"], "a"), "{xWf}.m%>.{CCaCS}"),
        (ListedVerb("تَرْجَمَ", []), "{trjm}.m%>.{CaCCiC}"),
    ],
)
def test_a_listed_verb_gets_its_imperfect(imported, verb, imperfect):
    assert imperfect in imported(listed=[verb])


def test_the_imperfect_tells_form_three_from_form_four(imported):
    verbs = [ListedVerb("آخَذَ", ["ʔxḏ"], "", ("ؤاخِذ",)), ListedVerb("آمَنَ", ["ʔmn"], "", ("ؤْمِن",))]
    lexc = imported(listed=verbs, settings=TRAITS)
    assert {head for head in heads(lexc) if head.startswith("آ")} == {
        "آخَذَ+Root=ءخذ+Pattern=CaaCaC",
        "آمَنَ+Root=ءمن+Pattern=ʔaCCaC",
    }
    assert heads(lexc, former=True) == {"آخَذَ+Root=ءخذ+Pattern=ʔaCCaC"}


@pytest.mark.parametrize(
    ("roots", "verbs"), [("حفز\n noun taCCiiC", []), ("", [ListedVerb("حَفَّزَ", ["ḥfz"])])], ids=["roots", "rare verb"]
)
def test_a_listed_word_still_generates_when_a_supplement_gives_it_a_root(imported, roots, verbs):
    lexc = imported(roots, [noun("تَحْفِيز"), *verbs], TRAITS)
    assert "تَحْفِيز+Root=حفز+Pattern=taCCiiC" in heads(lexc)
    assert heads(lexc, former=True) == {"تَحْفِيز"}


def test_a_released_manifest_gives_the_released_lexicon(imported):
    released = Path(__file__).with_name("arabic-released.lexc").read_text()
    assert imported("درس\n verb II\n noun maCCaCaT maCaaCiC\n-\n name landan\n") == released


def test_the_language_file_decides(imported, tmp_path):
    changed = shutil.copy(LEXICON / "language.toml", tmp_path / "language.toml")
    changed.write_text(changed.read_text().replace('noun = { parts = ["N"]', 'thing = { parts = ["NUM"]'))
    assert "+NUM:0 Singular" in imported("درس\n thing CaCC\n", settings='language = "language.toml"')


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("format = 1", "format = 2", "reads format 1 only"),
        ("ending = 'T$'", "ending = '(T$'", "'patterns.ending' has the faulty expression"),
        ("['aT$', '']", "['aT$', '\\1']", "'nouns.masculine' has the faulty replacement"),
        ('from = "WY", to = "wy"', 'from = "WY", to = "w"', "'roots.firm' has the step"),
        ('first = "III"', "", "'verbs.twins.first' must be a string"),
        ('parts = ["NUM"]', "parts = [1]", "'kinds.number.parts' must be a list of strings"),
    ],
)
def test_a_fault_in_the_language_file_is_named(imported, write, right, wrong, message):
    write("language.toml", (LEXICON / "language.toml").read_text().replace(right, wrong))
    with pytest.raises(fstmorph.FstmorphError, match=r"language\.toml: ") as caught:
        imported(settings='language = "language.toml"')
    assert message in str(caught.value)


def test_a_misspelt_trait_is_located(imported):
    with pytest.raises(fstmorph.FstmorphError, match=r"(?s)roots.txt:2:12.*Feminine"):
        imported("شمس\n noun CaCC +Femnine\n", settings=TRAITS)
