"""The small grammars that follow Kiraz's survey, and the numbers."""

from itertools import islice, permutations

import pytest

import fstmorph
from tests.support import ROOT, findings

SEMITIC = ROOT / "lexicons/semitic"


@pytest.fixture(scope="module")
def kiraz():
    return fstmorph.compile(SEMITIC / "kiraz.tiers")


@pytest.mark.parametrize(
    ("word", "pattern", "vocalism"),
    [
        ("katab", "cvcvc", "a"),
        ("kattab", "cvcGvc", "a"),
        ("kutib", "cvcvc", "ui"),
        ("wakatabat", "wacvcvcat", "a"),
        ("yaktubna", "yvccvcna", "au"),
    ],
)
def test_kirazs_words(kiraz, word, pattern, vocalism):
    assert kiraz.apply(word, "surface", ["pattern", "root", "vocalism"]) == [(pattern, "ktb", vocalism)]
    assert kiraz.apply([pattern, "ktb", vocalism], ["pattern", "root", "vocalism"], "surface") == [word]


@pytest.mark.parametrize("word", ["yaktubiina", "ʔaktubna", "yakatab", "aktubu", "katib"])
def test_features_must_agree(kiraz, word):
    assert kiraz.apply(word, "surface", "root") == []


def test_kays_four_tapes():
    kay = fstmorph.compile(SEMITIC / "kay.kar")
    assert kay.apply("ktb", "root", "surface") == ["katab", "kattab", "kutib", "kuttib"]
    assert kay.apply("kattab", "surface", ["pattern", "vocalism"]) == [("CVGCVC", "a")]


def test_kataja_and_koskenniemi():
    network = fstmorph.compile(SEMITIC / "kataja.xfst", ROOT / "rules/semitic/kataja.twolc")
    assert network.generate_all(["nKuTiB", "KaTaB"]) == [["ʔinkutib"], ["katab"]]


def test_two_hundred_stems_three_ways(write):
    roots = ["".join(letters) for letters in islice(permutations("ktbdr", 3), 50)]
    shapes = ("{0}a{1}a{2}", "{0}u{1}i{2}", "{0}a{1}{1}a{2}", "{0}u{1}{1}i{2}")
    stems = {shape.format(*root) for root in roots for shape in shapes}
    script = (
        f"list C k t b d r; list V a i u;\nregex [{' | '.join(f'{{{root}}}' for root in roots)}]"
        " .m>. [C V C (X) V C] .<m. [a+ | u i];\ndefine Stems;\nregex [Stems .o. "
        + " .o. ".join(f"X -> {letter} || {letter} _" for letter in "ktbdr")
        + "].l;"
    )
    merged = fstmorph.compile(write("a.xfst", script))
    kay = fstmorph.compile(write("a.kar", (SEMITIC / "kay.kar").read_text().replace("ktb; drs; qtl", "; ".join(roots))))
    tiers = (SEMITIC / "kiraz.tiers").read_text().replace("ktb, drs, qtl, dxl, xrj, nẓr", ", ".join(roots))
    kiraz = fstmorph.compile(write("a.tiers", tiers))
    assert len(stems) == 200
    assert set(fstmorph.regex("0 .x. Stems", Stems=merged).generate("")) == stems
    assert {stem for pattern in ("CVCVC", "CVGCVC") for stem in kay.apply(pattern, "pattern", "surface")} == stems
    assert {stem for pattern in ("cvcvc", "cvcGvc") for stem in kiraz.apply(pattern, "pattern", "surface")} == stems


@pytest.fixture(scope="module")
def numbers():
    return fstmorph.compile(ROOT / "lexicons/numbers/numbers.kar")


@pytest.mark.parametrize(
    ("digits", "french", "english"),
    [
        ("0", "zéro", "zero"),
        ("16", "seize", "sixteen"),
        ("21", "vingt et un", "twenty-one"),
        ("71", "soixante et onze", "seventy-one"),
        ("80", "quatre-vingts", "eighty"),
        ("91", "quatre-vingt-onze", "ninety-one"),
        ("200", "deux cents", "two hundred"),
        ("1000", "mille", "one thousand"),
    ],
)
def test_numbers(numbers, digits, french, english):
    assert (french, english) in numbers.apply(digits, "dig", ["fr", "en"])
    assert numbers.apply(french, "fr", "dig") == [digits]


def test_every_number_goes_round(numbers):
    for digits in map(str, range(10_000)):
        (french,) = numbers.apply(digits, "dig", "fr")
        assert numbers.apply(numbers.apply(french, "fr", "en")[0], "en", "dig") == [digits]
    assert numbers.apply("007", "dig", "en") == numbers.apply("10000", "dig", "en") == []


@pytest.mark.parametrize(
    "source", [*sorted(SEMITIC.iterdir()), ROOT / "rules/minimal/minimal.xfst"], ids=lambda path: path.name
)
def test_check_finds_nothing(source):
    assert findings(source) == "nothing found"
