"""Our own file format, and exchange with the real tools."""

import random

import pynini
import pytest

import fstmorph
from tests.support import ROOT, needs, peer

VERSION_1 = ROOT / "tests/formats/version-1.fst"
EXPRESSION = '{cat} ["+Pl":s | "+Sg":0] | "@P.F.a@" x ?:y "@R.F.a@" | "@R.F.b@" z | q ? | "é":" "'
FORMS = {"cat+Pl": ["cats"], "cat+Sg": ["cat"], "xj": ["xy"], "z": [], "qj": ["qj"], "é": [" "], "cat": []}
FORMATS = ["att", "foma", "hfst", "hfstol", "prolog", "fst"]


def forms_of(path):
    return dict(zip(FORMS, fstmorph.load(path).generate_all(FORMS), strict=True))


def printed_forms(output):
    found = {word: [] for word in FORMS}
    for word, result, *_ in (line.split("\t") for line in output.splitlines() if "\t" in line and "+?" not in line):
        found[word].append(result)
    return found


@pytest.fixture
def converted(cli, tmp_path):
    def convert(to, expression=EXPRESSION):
        fstmorph.regex(expression).save(tmp_path / "ours.fst")
        cli("convert", "ours.fst", "-o", "converted", "--to", to)
        return tmp_path / "converted"

    return convert


def test_a_file_of_version_1_opens_whole():
    network = fstmorph.load(VERSION_1)
    assert network.analyze("cats", weights=True) == [("cat+Pl", 1.5)]
    assert network.generate_all(["cat+Sg", "xj", "é"]) == [["cat"], ["xy"], [" "]]


def test_a_multi_tape_file_of_version_1_opens_whole():
    network = fstmorph.load(VERSION_1.with_name("version-1-tapes.fst"))
    assert network.tapes == ("dig", "fr", "en")
    assert network.apply("23", "dig", ["fr", "en"]) == [("vingt-trois", "twenty-three")]
    assert [unit["unit"] for unit in network.structures("23", "dig")[0]["units"][0]["units"]] == ["seg"] * 3


@needs("fstprint")
def test_openfst_opens_our_file():
    assert "\t+Pl\ts" in peer("fstprint", VERSION_1)
    assert pynini.Fst.read(str(VERSION_1)).input_symbols().member("+Sg")


@pytest.mark.parametrize("to", FORMATS)
def test_we_read_what_we_write(converted, to):
    assert forms_of(converted(to)) == FORMS


@pytest.mark.parametrize("to", ["att", "hfst", "hfstol", "fst"])
def test_weights_survive(converted, to):
    assert fstmorph.load(converted(to, "a:b::1.5 | a:c")).generate("a", weights=True) == [("c", 0), ("b", 1.5)]


@needs("foma")
@pytest.mark.parametrize(("to", "reading"), [("foma", "load stack"), ("prolog", "read prolog")])
def test_foma_reads_ours(converted, tmp_path, to, reading):
    peer("foma", "-e", f"{reading} {converted(to)}", "-e", "save stack theirs", "-s", cwd=tmp_path)
    assert printed_forms(peer("flookup", "-i", tmp_path / "theirs", stdin="\n".join(FORMS) + "\n")) == FORMS


@needs("foma")
@pytest.mark.parametrize("writing", ["save stack", "write att >", "write prolog >"])
def test_we_read_fomas(tmp_path, writing):
    peer("foma", "-e", f"regex {EXPRESSION};", "-e", f"{writing} theirs", "-s", cwd=tmp_path)
    assert forms_of(tmp_path / "theirs") == FORMS


@needs("hfst-lookup")
@pytest.mark.parametrize("to", ["hfst", "hfstol", "att"])
def test_hfst_reads_ours(converted, tmp_path, to):
    path = converted(to, f"{EXPRESSION} | w::2.5")
    if to == "att":
        peer("hfst-txt2fst", path, "-o", path := tmp_path / "theirs")
    output = peer("hfst-lookup", "-q", path, stdin="\n".join(FORMS) + "\n")
    assert printed_forms(output) == FORMS
    assert peer("hfst-lookup", "-q", path, stdin="w\n").split()[2].replace(",", ".") == "2.500000"


@needs("hfst-regexp2fst")
@pytest.mark.parametrize(
    "writing",
    [["hfst-fst2fst", "-t"], ["hfst-fst2fst", "-F"], ["hfst-fst2fst", "-O"], ["hfst-fst2fst", "-w"], ["hfst-fst2txt"]],
)
def test_we_read_hfsts(tmp_path, writing):
    peer("hfst-regexp2fst", "-o", tmp_path / "first", stdin=EXPRESSION)
    peer(*writing, "-i", tmp_path / "first", "-o", tmp_path / "theirs")
    assert forms_of(tmp_path / "theirs") == FORMS


@needs("dot")
def test_drawings(converted):
    assert "+Pl:s" in converted("dot").read_text()
    assert "+Pl:s" in converted("svg").read_text()
    assert "<svg" in fstmorph.regex("a:b")._repr_svg_()


@pytest.mark.parametrize("to", ["foma", "hfst", "hfstol", "fst"])
def test_a_cut_file_is_named(converted, to):
    data = (path := converted(to)).read_bytes()
    for length in random.Random(1).sample(range(1, len(data)), 60):
        path.write_bytes(data[:length])
        with pytest.raises(fstmorph.FstmorphError, match="converted"):
            fstmorph.load(path)
