import subprocess
import sys

import pynini
import pytest

import fstmorph
from fstmorph import regex
from tests.support import ROOT


def test_the_public_names():
    names = "FstmorphError FstmorphWarning GrammarError Transducer __version__ compile explain from_pynini load regex"
    assert sorted(fstmorph.__all__) == names.split()


def test_operators():
    a, b, rule = regex("a"), regex("b"), regex("a -> b")
    words = ["", "a", "b", "ab", "x"]

    def accepted(network):
        return [word for word in words if network.generate(word)]

    assert accepted(a | b) == ["a", "b"]
    assert accepted((a | b) & b) == accepted((a | b) - a) == ["b"]
    assert accepted(a + b) == ["ab"]
    assert accepted(~a) == ["", "b", "ab", "x"]
    assert accepted((a | b).star()) == ["", "a", "b", "ab"]
    assert (a @ rule).generate("a") == (a @ rule).invert().analyze("a") == ["b"]
    assert (accepted((a @ rule).upper()), accepted((a @ rule).lower())) == (["a"], ["b"])
    with pytest.raises(TypeError):
        a | "b"


def test_pynini_both_ways():
    assert fstmorph.from_pynini(regex('a:"+X"::2').to_pynini()).generate("a", weights=True) == [("+X", 2)]
    assert fstmorph.from_pynini(pynini.cross("ab", "c")).generate("ab") == ["c"]


def test_the_dask_example(write, tmp_path):
    regex('{cat} "+PL":s | {dog}').save(tmp_path / "a.fst")
    write("one.txt", "cats dog\nfish\n")
    write("two.txt", "cats\n")
    command = [sys.executable, ROOT / "docs/examples/corpus.py", "a.fst", "*.txt"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=120)
    assert done.stdout == "2\tcat+PL\n1\tdog\n", done.stderr


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: fstmorph.load(3), "path must be a str or a Path, not int"),
        (lambda: fstmorph.compile(["a.lexc"]), "each source must be a str or a Path, not list"),
        (lambda: fstmorph.compile("a.lexc", encoding=8), "encoding must be a str"),
        (lambda: fstmorph.regex(b"a"), "expression must be a str, not bytes"),
        (lambda: fstmorph.regex("a", engine=1), "engine must be a str"),
        (lambda: fstmorph.regex("V", V="a | e"), "V must be a Transducer, not str"),
    ],
)
def test_a_function_names_its_wrong_argument(call, message):
    with pytest.raises(TypeError, match=message):
        call()
