"""Weights in Karamel, and the order that they give to the results of `apply`."""

import json

import pytest

from tests.commands import run  # noqa: F401
from tests.support import fault_of

HEADER = "tape x, y, z: a|b|c; unit u is {x: x; y: y; z: z = <>}\n"
VARIANTS = "regexp it is {u: a, a::2 | b::0.5 | c, a}; {u: a, b::1, b}; {u: a, b, a}::3; end"


@pytest.fixture
def apply(run, write):  # noqa: F811
    def applied(text, *arguments):
        run("compile", write("a.kar", HEADER + text), "-o", "a.fst")
        return run("apply", "a.fst", *arguments).stdout.replace("\t", " ").replace("00000", "").strip().splitlines()

    return applied


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("regexp it is {u: a::1, (b::-0.5 c)::2}; end", ["a bc 2.5"]),
        ("regexp it is {u: a, (b::1)* & b b}; end", ["a bb 2.0"]),
        ("regexp it is {u: a, b::1 | b::.5 | <>::2}; end", ["a b 0.5", "a  2.0"]),
        ("regexp it is {u: a, (b::1 | c::2) - b::5}; end", ["a c 2.0"]),
        ("regexp it is {u: a, $v::1 $v & (b|c) c}; end", ["a cc 1.0"]),
        ("regexp w is {u: a, b::1}; end let it=intersect(w, w);", ["a b 2.0"]),
        ("gr_rule it is {u: a, b::1 | c} constraint #{u}::7 => #{u: y=b::9} end", ["a b 1.0"]),
        ("regexp w is {u: a, b, c::1}; end let it=projection(w, z);", ["a b 1.0"]),
    ],
)
def test_weights_add_along_a_path_and_the_lightest_path_counts(apply, text, lines):
    assert apply(text, "--from", "x", "--to", "y", "--weights", "a") == lines


@pytest.mark.parametrize(
    ("arguments", "lines"),
    [
        (["--to", "y"], ["a c", "a b", "a a"]),
        (["--to", "y", "--best", "1"], ["a c"]),
        (["--to", "y,z", "--weights"], ["a c a 0.0", "a b a 0.5", "a b b 1.0", "a a a 2.0"]),
        (["--to", "y,z", "--best", "2"], ["a c a", "a b a"]),
        (["--to", "y,z", "--beam", "1"], ["a c a", "a b a", "a b b"]),
    ],
)
def test_results_come_lightest_first(apply, arguments, lines):
    assert apply(VARIANTS, "--from", "x", *arguments, "a") == lines


def test_weights_with_several_tapes_and_with_units(apply):
    assert apply(VARIANTS, "--from", "x,y", "--to", "z", "--weights", "a\tb", "c\tc") == [
        "a b a 0.5",
        "a b b 1.0",
        "",
        "c c +? inf",
    ]
    assert apply(VARIANTS, "--from", "z", "--structure", "--weights", "b")[0] == "b 1.0"
    (line,) = apply(VARIANTS, "--from", "x", "--json", "--weights", "--best", "2", "a")
    assert json.loads(line)["weights"] == [0, 0.5]


def test_the_lightest_of_endlessly_many(apply):
    text = "regexp it is {u: a, a*::5 | b b b b, <>} ({u: <>, <>, c::1})*; end"
    assert apply(text, "--from", "x", "--to", "y,z", "--best", "2", "--limit", "2", "a") == ["a bbbb ", "a bbbb c"]


@pytest.mark.parametrize(
    ("weight", "message"), [("::b", "2:20: error: expected a number after '::'"), ("::" + "9" * 40, "too large")]
)
def test_a_wrong_weight(write, weight, message):
    assert message in fault_of(write("a.kar", f"{HEADER}regexp w is {{u: a{weight}}}; end"))
