import pytest

import fstmorph

TEMPLATE = "akkadian"


@pytest.fixture(scope="module")
def akkadian(project):
    return fstmorph.load(project / "build/akkadian.fst")


# Figure 1 of Barthélemy 2009: each form, the grain that it shows, and that grain's letters.
@pytest.mark.parametrize(
    ("word", "grain", "letters"),
    [
        ("muparrisu", "asp_pref", "mu"),
        ("šuprusu", "stem_pref", "šu"),
        ("iprus", "rad2", "r"),
        ("iptaras", "t_infix", "ta"),
        ("iptarasū", "t_infix", "ta"),
        ("uparras", "gemination", "r"),
        ("iparras", "gemination", "r"),
        ("uparris", "stem_vowel", "i"),
        ("iprus", "stem_vowel", "u"),
    ],
)
def test_the_papers_forms(akkadian, word, grain, letters):
    grains = [
        small["tapes"] for path in akkadian.structures(word, "bab") for big in path["units"] for small in big["units"]
    ]
    assert {each["bab"] for each in grains if grain in each["sg"]} == {letters}


def test_the_dialects_differ(akkadian):
    assert akkadian.apply("ēmur", "assy", "bab") == ["īmur"]
    assert akkadian.apply("šaprusu", "assy", "bab") == ["šuprusu", "šuprusum"]


def test_several_tapes_are_fixed_at_once(akkadian):
    assert akkadian.apply(["iptarsū", "iptarasūni"], ["bab", "lex"], "assy") == ["iptarsūni"]


def test_the_structure_as_a_table(cli, project):
    lines = cli(
        "apply", project / "build/akkadian.fst", "--from", "bab", "--to", "bab", "--structure", "iptarasū"
    ).stdout
    row = next(line for line in lines.splitlines() if line.startswith("bab"))
    assert row.replace("|", " ").split() == ["bab", "i", "p", "ta", "r", "a", "s", "ū"]


def test_the_language_is_finite(cli, project, write):
    write("count.xfst", f"load stack {project}/build/akkadian.fst\nprint size")
    assert "paths" in cli("run", "count.xfst").stdout
