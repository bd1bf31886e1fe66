"""Lookup from any tapes of a multi-tape machine to any others, and the units that it shows."""

import random
import warnings
from itertools import permutations

import pytest

import fstmorph
from tests.support import compile_with_warnings, strings

TAPES = ("x", "y", "z")
HEADER = "class all is a, b, ab; tape x, y, z: all; unit u is {x: x; y: y = <>; z: z = <>}\n"


@pytest.fixture
def machine(write):
    return lambda text: compile_with_warnings(write("a.kar", HEADER + text))[0]


def tuples_of(units, most):
    """Every unit has something on x, so those of up to `most` letters there have at most that many units."""
    found = {("", "", "")}
    for _ in range(most):
        found |= {tuple(map(str.__add__, so_far, unit)) for so_far in found for unit in units}
    return {strings for strings in found if len(strings[0]) <= most}


@pytest.mark.parametrize("seed", range(8))
def test_from_one_or_two_tapes_to_the_others(machine, seed):
    """`<ab>` is one symbol, and is spelled as two others are. Two units are silent on y, so y alone is endless."""
    chance = random.Random(seed)
    written = [(chance.choice(["a", "b", "<ab>"]), y, chance.choice(["<>", "a", "b"])) for y in ("<>", "<>", "a", "b")]
    written.append(("<ab>", "<ab>", "a"))
    built = machine("regexp it is ({})*; end".format(" | ".join("{{u: {}, {}, {}}}".format(*unit) for unit in written)))
    expected = tuples_of([tuple(string.strip("<>") for string in unit) for unit in written], most=3)
    for x in strings("ab", 3):
        assert built.apply(x, "x", ["z", "y"]) == sorted((z, y) for word, y, z in expected if word == x)
        assert built.apply(x, "x", "y") == sorted({y for word, y, _ in expected if word == x})
        for y in strings("ab", 1):
            for (first, one), (second, other) in permutations([("x", x), ("y", y)]):
                found = built.apply([one, other], [first, second], "z")
                assert found == sorted(z for *both, z in expected if both == [x, y])


@pytest.mark.parametrize("sources", list(permutations("xy")))
def test_two_tapes_that_are_endless_alone_are_finite_together(machine, sources):
    built = machine("regexp it is ({u: a, <>, a} | {u: <>, <ab>, b})*; end")
    words = [{"x": "aa", "y": "ab"}[source] for source in sources]
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert built.apply(words, sources, "z", limit=2) == ["aab", "aba", "baa"]


@pytest.mark.parametrize("targets", ["z", ["z"], ["y", "z"]], ids=str)
@pytest.mark.parametrize(("words", "sources"), [("a", "x"), (["a", ""], ["x", "y"])], ids=["one", "two"])
def test_endless_results_are_cut_with_a_warning(machine, words, sources, targets):
    built = machine("regexp it is {u: a} {u: <>, <>, b}*; end")
    with pytest.warns(fstmorph.FstmorphWarning, match="more results"):
        results = built.apply(words, sources, targets, limit=3)
    assert ["".join(result) for result in results] == ["", "b", "bb"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("a", "w", "x"), "there is no tape 'w'; the tapes are x, y, z"),
        (("a", "x", ["y", "v", "w"]), "there is no tape 'v'"),
        (("a", "x", []), "expected a tape to read and a tape to write"),
        (([], [], "x"), "expected a tape to read and a tape to write"),
        (("a", ["x", "y"], "z"), "expected 2 strings, with tabs between, found 1"),
    ],
)
def test_a_wrong_request(machine, arguments, message):
    with pytest.raises(fstmorph.FstmorphError, match=message):
        machine("regexp it is {u: a}; end").apply(*arguments)


def test_a_plain_network_has_two_tapes_and_no_units():
    plain = fstmorph.regex("a:b")
    assert (plain.apply("a", "upper", "lower"), plain.apply("b", "lower", "upper")) == (["b"], ["a"])
    assert fstmorph.regex("a [0:b]*").apply("a", "upper", "lower", limit=2) == ["a", "ab"]
    for request in (lambda: plain.apply("a", "upper", "upper"), lambda: plain.structures("a", "upper")):
        with pytest.raises(fstmorph.FstmorphError, match="this network has no units"):
            request()


NESTED = """
class letter is a, b, 字; tape x, y, z: letter;
unit u is {x: x; y: y} unit morpheme is {inner: x, y; z: z}
regexp it is {morpheme: {u: a, 字字字} {u: bb, <>}, a} {morpheme: {u: a, b} {u: b, a}, bbbbbbbbbbbb}; end
"""


def test_nested_units_as_a_tree(write):
    def unit(name, *inner, **tapes):
        return {"unit": name, "tapes": tapes, "units": list(inner)}

    first = unit("morpheme", unit("u", x="a", y="字字字"), unit("u", x="bb"), z="a")
    second = unit("morpheme", unit("u", x="a", y="b"), unit("u", x="b", y="a"), z="b" * 12)
    assert compile_with_warnings(write("a.kar", NESTED))[0].structures("abbab", "x") == [unit("", first, second)]


def test_nested_units_as_a_table(cli, write, tmp_path):
    compile_with_warnings(write("a.kar", NESTED))[0].save(tmp_path / "a.fst")
    assert cli("apply", "a.fst", "--from", "x", "--structure", "abbab").stdout.splitlines() == [
        "abbab",
        "  | morpheme    | morpheme     |",
        "  | u      | u  | u    | u     |",
        "x | a      | bb | a    | b     |",
        "y | 字字字 |    | b    | a     |",
        "z | a           | bbbbbbbbbbbb |",
        "",
    ]
