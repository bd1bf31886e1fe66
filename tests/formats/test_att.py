"""AT&T text, as each of its writers means it."""

import warnings

import pytest

import fstmorph
from fstmorph.formats import writing
from fstmorph.formats.stored import StoredNetwork, SymbolTable
from fstmorph.graph._builder import Builder
from tests import commands

run = commands.run

ODD_SYMBOLS = ["<eps>", "<epsilon>", "ε", "@0@", "@_SPACE_@", "@_AT_@", "@_SPACE_ ", "a b", "\r", "\0", "\xa0", "\x85"]
ODD_SYMBOLS += ["--", "%0", "%?", "0", "?", "\\", '"', "\ufeff", "@_COLON_@"]


@pytest.mark.parametrize("kind", ["att", "prolog"])
@pytest.mark.parametrize("symbol", ODD_SYMBOLS)
def test_any_symbol_reads_back(tmp_path, symbol, kind):
    table, builder = SymbolTable(), Builder()
    builder.set_final(builder.add_state())
    builder.add_arc(0, table.label("x"), table.label(symbol), 1)
    path = tmp_path / "text"
    path.write_bytes(b"".join(writing.encoded(path, kind, [StoredNetwork(builder.finish(), table.names)])))
    assert fstmorph.load(path).generate("x") == [symbol]


@pytest.mark.parametrize("name", ["a.att", "a.att.gz", "a.txt"])
def test_the_empty_network_reads_back(run, write, name):
    run("run", write("a.xfst", f"regex a & b;\nwrite att > {name}"))
    assert fstmorph.load(name).generate_all(["", "a"]) == [[], []]


def test_an_empty_file_of_another_name_is_a_fault(write):
    with pytest.raises(fstmorph.FstmorphError, match="empty"):
        fstmorph.load(write("a.fst", ""))


@pytest.mark.parametrize(
    ("text", "word", "is_sure"),
    [
        ("1 2 b b\n0 1 a a\n2", "ab", True),
        ("2\n1 2 b b\n0 1 a a", "ab", True),
        ("2 1 a a\n0\n1 0 b b", "ab", True),
        ("5 6 a a\n6", "a", True),
        ("1 0 b b\n0 1 a a\n1", "a", False),
        ("1 0 b b\n0 1 a a\n0", "b", False),
        ("1 0 b @0@\n0 1 a a\n0", "", False),
    ],
)
def test_the_start_is_the_state_that_reaches_all(write, text, word, is_sure):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        network = fstmorph.load(write("a.att", text))
    assert next(filter(network.generate, ["", "a", "b", "ab"])) == word
    assert bool(caught) != is_sure


@pytest.mark.parametrize(
    ("text", "result"),
    [
        ("0\t1\ta\t<eps>\n1\n", ""),
        ("0\t1\ta\tε\t0.000000\t\n1\t0.000000\n", ""),
        ("0\t1\ta\tε\t0.000000\n1\t0.000000\n", "ε"),
        ("0\t1\ta\tb  \n1  \n", "b"),
        ("0\t1\ta\t   \n1  \n", " "),
        ("0\t1\ta\tb \n1\n", "b "),
        ("0 1 a \xa0\n1\n--\n", "\xa0"),
    ],
)
def test_each_writer_has_its_epsilon_and_its_spaces(write, text, result):
    assert fstmorph.load(write("a.att", text)).generate("a") == [result]
