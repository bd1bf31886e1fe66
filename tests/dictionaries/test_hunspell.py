"""Hunspell's files are read as Hunspell reads them."""

import re

import pytest

from tests import commands
from tests.support import needs, peer

run = commands.run

MANIFEST = """importer = "hunspell"
dictionary = "xx"
[flags.all]
plural = ["{flag}"]
[[shapes]]
pattern = "(?P<root>.+)"
category = "N"
flags = ["all"]
"""
#: The settings, the flag that adds -s, the entries, and the words that they make.
CASES = {
    "byte-order mark": ("\ufeffSET UTF-8", "S", "blörp/S", "blörp blörps"),
    "long flags": ("FLAG long", "Sx", "blorp/AbSx\nzib/ASxb", "blorp blorps zib"),
    "numbers": ("FLAG num", "12", "blorp/7,012\nzib/21,1,2", "blorp blorps zib"),
    "UTF-8 flags": ("SET UTF-8\nFLAG UTF-8", "é", "blorp/aé\nzib/è", "blorp blorps zib"),
    "aliases": ("AF 2\nAF X # S\nAF XS", "S", "blorp/2\nzib/1\ntav", "blorp blorps zib tav"),
    "long aliases": ("FLAG long\nAF 1\nAF AbSx", "Sx", "blorp/1\t2", "blorp blorps"),
    "data fields": ("", "s", "blorp/X is:sg\nzib\tpo:noun\ntav/s  st:a/b", "blorp zib tav tavs"),
    "forbidden": ("FORBIDDENWORD F", "S", "blorp/FS\nzib/S\nzibs/F\ntav/S", "zib tav tavs"),
    "needs an affix": ("NEEDAFFIX N", "S", "blorp/NS\nzib/N\ntav/N\ntav", "blorps tav"),
    "its older name": ("FLAG long\nPSEUDOROOT Nx", "Sx", "blorp/NxSx", "blorps"),
    "compounds": ("ONLYINCOMPOUND O", "S", "blorp/OS\nzib", "zib"),
    "slashes": ("WORDCHARS /", "S", "blorp\\/zib/S\ntav\\/S", "blorp/zib blorp/zibs tav/S"),
    "comments": ("# FLAG long", "S", "\tzib is no word\n# nor/S this\nblorp/S", "blorp blorps"),
}


@pytest.fixture
def dictionary(write, tmp_path, monkeypatch):
    monkeypatch.setenv("DICPATH", str(tmp_path))

    def make(settings, flag, entries, encoding="utf-8"):
        write("xx.aff", f"{settings}\nSFX {flag} Y 1\nSFX {flag} 0 s .\n".encode(encoding))
        write("xx.dic", f"9\n{entries}\n".encode(encoding))
        return write("xx.toml", MANIFEST.format(flag=flag))

    return make


def words_of(lexc):
    entries = re.findall(r"(?m)^(.*)\^Supplement (\w+)", lexc)
    return {root.replace("0", "") + ("s" if kind == "Process" else "") for root, kind in entries}


@pytest.mark.parametrize("case", CASES)
def test_the_words_of_a_dictionary(run, dictionary, case):
    *files, words = CASES[case]
    assert words_of(run("import", dictionary(*files), "-o", "-").stdout) == set(words.split())


@needs("hunspell")
@pytest.mark.parametrize("case", CASES)
def test_hunspell_has_the_same_words(dictionary, tmp_path, monkeypatch, case):
    *files, words = CASES[case]
    dictionary(*files)
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
    tried = {*words.split(), "blorp", "blorps", "zib", "zibs", "tav", "tavs"}
    accepted = peer("hunspell", "-i", "UTF-8", "-d", tmp_path / "xx", "-G", stdin="\n".join(tried) + "\n")
    assert set(accepted.split()) == set(words.split())


def test_encodings(run, dictionary):
    named = dictionary("SET microsoft-cp1251", "S", "кот", "cp1251")
    assert words_of(run("import", named, "-o", "-").stdout) == {"кот"}
    unnamed = dictionary("", "S", "кот", "koi8-r")
    assert words_of(run("import", unnamed, "-o", "-", "--encoding", "koi8-r").stdout) == {"кот"}


def test_what_is_left_out_is_listed_and_overwrites_no_input(run, dictionary, write, tmp_path):
    manifest = dictionary("FORBIDDENWORD F", "S", "blorp/F\nzib")
    run("import", manifest, "-o", "a.lexc")
    assert (tmp_path / "a.left-out.tsv").read_text() == "blorp\tit is a forbidden word\n"
    run("import", manifest, "-o", "xx.dic", status=1)
    run("import", manifest, write("b.left-out.tsv", "root\tcategory\ncat\tN"), "-o", "b.lexc", status=1)
    assert not (tmp_path / "b.lexc").exists()


def test_a_missing_alias_is_reported_with_its_line(run, dictionary):
    assert "xx.dic:3:" in run("import", dictionary("AF 1\nAF S", "S", "a/1\nb/2"), "-o", "a.lexc", status=1).stderr


CLASSES = """[[classes.signs]]
category = "ADJ"
pattern = ".+ish"
lacking = ["plural"]
[[classes.signs]]
category = "V"
pattern = "[bz].+"
having = ["plural"]
"""


def test_a_class_is_told_from_a_roots_form_and_flags(run, dictionary, write):
    manifest = dictionary("", "S", "blorpish\nblorp/S\nzibish/S\nzib\ntav/S\nown/S")
    manifest.write_text(manifest.read_text() + 'classes = "signs"\nalso = "old"\n' + CLASSES)
    lexc = run("import", write("own.csv", "root,category\nown,ADV\n"), manifest, "-o", "-").stdout
    found = re.findall(r"(?m)^(\w+)\^Supplement Category\.(\w+)", lexc)
    classes = {"blorpish": "ADJ", "blorp": "V", "zibish": "V", "zib": "N", "tav": "N"}
    assert sorted(found) == sorted([*classes.items(), *((root, "old") for root in [*classes, "own"])])


EXCHANGE = """[[exchanges]]
process = "plural"
becomes = "collective"
categories = ["MASS"]
"""


def test_our_own_entries_exchange_a_flags_process(run, dictionary, write):
    manifest = dictionary("", "S", "sand/S\nfolk/S\ncat/S\nzib/S")
    manifest.write_text(manifest.read_text() + EXCHANGE)
    own = write("own.csv", "root,category,process\nsand,MASS,\nfolk,N,collective\ncat,N,\n")
    found = re.findall(r"(?m)^(\w+)\^Supplement Process\.(\w+)", run("import", own, manifest, "-o", "-").stdout)
    assert found == [("sand", "collective"), ("folk", "collective"), ("cat", "plural"), ("zib", "plural")]


@pytest.mark.parametrize(
    ("right", "wrong", "status", "message"),
    [
        ('having = ["plural"]', 'having = ["dual"]', 1, "classes.signs 2: there is no flag for the process dual"),
        ('classes = "signs"', 'classes = "sings"', 1, "there is no table of classes sings; did you mean signs?"),
        ('flags = ["all"]', 'flags = ["al"]', 1, "shape 1: there is no table of flags al"),
        ('flags = ["all"]', 'flags = "all"', 1, "shape 1: expected 'flags' to be a list"),
        ('plural = ["S"]', 'plural = "S"', 1, "flags.all: expected 'plural' to be a list"),
        ('category = "N"', "category = 1", 1, "shape 1: expected 'category' to be text"),
        ("<root>.+)", "<root>.+", 1, "shape 1: its pattern is faulty"),
        ('process = "plural"', 'process = "dual"', 1, "exchange 1: there is no flag for the process dual"),
        ("becomes =", "# becomes =", 1, "exchange 1: expected 'becomes'"),
        ("lacking =", "lackng =", 0, "the key lackng has no effect; did you mean lacking?"),
    ],
)
def test_a_faulty_manifest(run, dictionary, right, wrong, status, message):
    manifest = dictionary("", "S", "blorp")
    text = manifest.read_text() + 'classes = "signs"\n' + CLASSES + EXCHANGE
    manifest.write_text(text.replace(right, wrong))
    assert message in run("import", manifest, "-o", "-", status=status).stderr
