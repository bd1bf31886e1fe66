"""The marking of radicals, on a made-up language: it takes no knowledge of any."""

import pytest

import fstmorph
from fstmorph.workbench.trying import Loaded

#: The past puts t before the root, and turns a middle w to o. The present puts wa before it, and drops a first w.
#: The plural drops a last w, and ends in wn.
WORDS = {
    "Past": {"ktb": "tkatab", "tbr": "ttabar", "qwl": "tqaoal"},
    "Present": {"wsl": "wasal", "wqf": "waqaf"},
    "Plural": {"slw": "salwn", "rmw": "ramwn", "ktb": "katbwn"},
    "Rare": {"mnk": "mamnuk"},
}


@pytest.fixture(scope="module")
def network(tmp_path_factory):
    folder = tmp_path_factory.mktemp("radicals")
    entries = [
        f"{word}+Root={root}+Pattern={pattern}+V:{word} # ;"
        for pattern in WORDS
        for root, word in WORDS[pattern].items()
    ]
    (folder / "a.lexc").write_text(
        "\n".join(["Multichar_Symbols +Root= +Pattern= +V", "LEXICON Root", "cat # ;", *entries])
    )
    fstmorph.compile(folder / "a.lexc").save(folder / "a.fst")
    return Loaded(folder / "a.fst")


@pytest.mark.parametrize(
    ("word", "marked"),
    [
        ("ttabar", "tTaBaR"),
        ("tqaoal", "tQaOaL"),
        ("wasal", "waSaL"),
        ("mamnuk", "maMNuK"),
        ("salwn", "SaLwn"),
        ("cat", "cat"),
    ],
)
def test_the_radicals_are_what_another_root_replaces(network, word, marked):
    (reading,) = network.try_text(word, upward=True)["words"][0]["results"]
    assert "".join(letter.upper() if at in reading["radicals"] else letter for at, letter in enumerate(word)) == marked
