"""Weights that are moved: minimal networks, comparisons, the lightest paths, and cycles that have no lightest."""

import random
from itertools import islice

import pytest
import pywrapfst

import fstmorph
from fstmorph.algebra import engine
from tests.support import compile_with_warnings, fault_of


def size(network):
    fst = network.to_pynini()
    return fst.num_states(), sum(map(fst.num_arcs, fst.states()))


@pytest.fixture
def printed(write, capsys):
    def run(script):
        compile_with_warnings(write("a.xfst", f"set print-weight ON\nset precision 2\n{script}\nregex a ;"))
        return capsys.readouterr().out.replace("\t", " ").splitlines()

    return run


def test_words_of_different_weights_share_their_ending(write):
    lexicon = "LEXICON Root\n" + "".join(f'{first}amilo # "weight: {at}.1" ;\n' for at, first in enumerate("ptk"))
    network = fstmorph.compile(write("a.lexc", lexicon))
    assert size(network) == (7, 8)
    assert network.generate("kamilo", weights=True) == [("kamilo", 2.1)]


@pytest.mark.parametrize("count", [300, 16000], ids=["small", "large"])
def test_a_weighted_lexicon_is_as_small_as_openfst_makes_it_and_keeps_six_places(write, count):
    chance = random.Random(count)
    words = {"".join(chance.choices("abcdef", k=chance.randint(2, 12))) for _ in range(count)}
    weights = {word: chance.randrange(15_000_000) / 10**6 for word in sorted(words)}
    rows = "".join(f'{word} Ending "weight: {weight}" ;\n' for word, weight in weights.items())
    network = fstmorph.compile(write("a.lexc", f'LEXICON Root\n{rows}LEXICON Ending\n# ;\nx # "weight: 0.25" ;\n'))
    for word, weight in weights.items():
        assert f"{network.analyze(word + 'x', weights=True)[0][1]:.6f}" == f"{weight + 0.25:.6f}"
    theirs = pywrapfst.determinize(network.to_pynini(), delta=1e-7).minimize(delta=1e-7)
    assert size(network)[0] <= theirs.num_states()
    assert (size(network)[1] > engine.LARGE) == (count == 16000)


def test_the_sides_stay_aligned(printed):
    assert printed("regex a:0::1 b:0 c:x | d:0::2 b:0 c:x::1 ;\nprint words") == ["a:0b:0c:x 1.00", "d:0b:0c:x 3.00"]
    assert size(fstmorph.regex("a:0 b:0 c:x::1 | d:0 b:0 c:x::2")) == (4, 4)


def test_a_network_that_cannot_be_determinized_keeps_its_weights():
    network = fstmorph.regex("a::1* b | a::2* c")
    assert network.generate("a" * 3000 + "c", weights=True) == [("a" * 3000 + "c", 6000)]
    assert size(network)[0] < 10


def test_a_tiny_weight_is_not_rounded_away():
    network = fstmorph.regex("k:z x::1e-9 | k:b x::2e-9")
    assert network.generate("kx") == ["zx", "bx"]


def test_a_negative_cycle_that_reads_something_is_left_alone():
    assert fstmorph.regex("a::-1* b | c b::2").generate("aab", weights=True) == [("aab", -2)]


@pytest.mark.parametrize(
    ("script", "lines"),
    [
        ("regex a::2 b | a b::1 ;\nprint words", ["ab 1.00"]),
        ("regex a::2 b | a b::1 ;\nprint size", ["3 states, 2 arcs, 1 paths."]),
        ("regex a:x::2 | a:y::1 ;\nprint upper-words", ["a 1.00"]),
        ("regex a::1* b::3 | a::2* b ;\nprint words 3", ["b 0.00", "ab 2.00", "aab 4.00"]),
        ("regex a::-1* b::3 | a::2* b ;\nprint words 3", ["b 0.00", "ab 2.00", "aab 1.00"]),
    ],
)
def test_a_word_is_listed_once(printed, script, lines):
    assert printed(script) == lines


@pytest.mark.parametrize(
    ("first", "second", "answer"),
    [
        ("k::1 a", "k::2 a", 0),
        ("k::1 a", "k a::1", 1),
        ("k::1 a", "k a", 0),
        ("k::0.1 a::0.2", "k::0.3 a", 1),
        ("k::2.302585", "k::2.302586", 0),
        ("k::1 | k::2", "k::1", 1),
        ("[k | l] a::1", "k::1 a | l::2 a", 0),
        ("[a::1 b]*", "[a b::1]*", 1),
        ("[a::1 b]*", "[a b]*::1", 0),
        ("?::1", "?::1 | a::2", 1),
        ("?::2", "?::2 | a::1", 0),
        ("a::1* b | a::2* c", "a::1* b | a::2* c", 1),
        ("a::1* b | a::2* c", "a::1* b | a::3* c", 0),
        ("k", "l", 0),
    ],
)
def test_equivalence_compares_weights(printed, first, second, answer):
    assert printed(f"regex {first} ;\nregex {second} ;\ntest equivalent")[0][0] == str(answer)


def test_equivalence_that_cannot_be_decided_says_so(write, capsys):
    script = "regex [a|d]::1* b | [a|d]::2* c ;\nregex [a|d]::1* b | c | [a|d]::1 [a|d]::2* c::1 ;\ntest equivalent"
    _, warnings = compile_with_warnings(write("a.xfst", script))
    assert capsys.readouterr().out.startswith("1")
    assert "cannot be compared in full" in warnings[0]


def test_diff_shows_weights_when_asked(cli, tmp_path):
    fstmorph.regex("{cat}::1 | {dog}::2 | {hen}::4 | {ox}").save(tmp_path / "a.fst")
    fstmorph.regex("c::1 a t | {dog}::2.5 | {hen}::4.5 | {ox}").save(tmp_path / "b.fst")
    assert cli("diff", "a.fst", "b.fst").stdout == "the networks have the same words\n"
    assert cli("diff", "a.fst", "a.fst", "--weights").stdout == "the networks have the same words and weights\n"
    assert sorted(cli("diff", "a.fst", "b.fst", "--weights", status=1).stdout.splitlines()) == [
        "+ dog\tdog\t2.500000",
        "+ hen\then\t4.500000",
        "- dog\tdog\t2.000000",
        "- hen\then\t4.000000",
    ]


@pytest.mark.parametrize(
    ("expression", "command", "lines"),
    [
        ("a::3 | b::1 | c::2", "weights best 2", ["b 1.00", "c 2.00"]),
        ("a::3 | b::1 | b::2", "weights best 2", ["a 3.00", "b 1.00"]),
        ("a::3 | b::1", "weights best 5", ["a 3.00", "b 1.00"]),
        ("a:x::0.4+ | b:0 c::0.9", "weights best 3", ["a:x 0.40", "a:xa:x 0.80", "b:0c 0.90"]),
        ("a::5 b::-4.5 | c::1 | d::2", "weights best 1", ["ab 0.50"]),
        ('"@R.F.x@" a | b::1 | c::2', "weights best 1", ["b 1.00"]),
        ("a & b", "weights best 1", []),
        ("a::0.1 | b::0.3 | c::0.31", "weights prune 0.2", ["a 0.10", "b 0.30"]),
        ("a::1 | b::1 | c::2", "weights prune 0", ["a 1.00", "b 1.00"]),
        ("a::5 b::-4.5 | c::1 | d::2", "weights prune 1", ["c 1.00", "ab 0.50"]),
        ('"@R.F.x@" a | b::1 | c::2', "weights prune 0.5", ["b 1.00"]),
    ],
)
def test_keeping_the_lightest(printed, expression, command, lines):
    assert printed(f"regex {expression} ;\n{command}\nprint words") == lines


def test_pushing(printed):
    lines = printed("regex a x::1 | b y::3 ;\nweights push\nwrite att")
    assert sorted(line.split(maxsplit=2)[-1] for line in lines) == ["1", "a a 0", "b b 2", "x x 0", "y y 0"]


@pytest.mark.parametrize(
    ("script", "message"),
    [
        ("regex k [0::-1]* ;", "the cycle in [0::-1]* reads and writes nothing"),
        ("regex k a:0 .o. k [0:0 | a:0] .o. k [0:x::1 0:y::-3]* .o. k [x:0 | y:0]* ;", "k a:0 [0::1 0::-3]*"),
        ("regex k [a:b::-1]* ;\nweights best 1", "the cycle in k [a:b::-1]* has a negative weight"),
        ("regex k [a::-1]* ;\nweights push", "no path is the lightest"),
        ("regex a ;\nweights best 0", "1 or more"),
        ("regex a ;\nweights best many", "expected the number of paths"),
        ("regex a ;\nweights prune -1", "from 0 up"),
        ("regex a ;\nweights prune nan", "from 0 up"),
        ("regex a ;\nweights prune", "expected how much heavier"),
    ],
)
def test_faults(write, script, message):
    assert message in fault_of(write("a.xfst", script))


def test_a_negative_cycle_of_lexicons_is_shown(write):
    lexicon = 'LEXICON Root\nka One ;\nLEXICON One\nTwo "weight: -1" ;\n# ;\nLEXICON Two\nOne ;\n'
    message = fault_of(write("a.lexc", lexicon))
    assert "a.lexc:3:9: error: the cycle One -> Two -> One reads and writes nothing and weighs -1" in message


@pytest.mark.parametrize("expression", ["k [0::0.1 0::0.2 0::-0.3]*", "k [0::1]*", "k | [a & b] 0::-1"])
def test_an_empty_cycle_that_is_not_negative_is_no_fault(expression):
    assert fstmorph.regex(expression).generate("k", weights=True) == [("k", 0)]


@pytest.mark.parametrize(
    "shape",
    [
        "k::{0} a::{1}",
        "[k a]::{0}::{1}",
        "k::{0} a .o. k::{1} a",
        "k::{0} a & k::{1} a",
        "[k a]::{0} .o. [k a]::{1}",
        "k 0::{0} 0::{1} a",
        "k::{0} a::{1} | b::3 a::0.5 | k::15.9 a::0.09",
    ],
)
def test_sums_are_right_to_six_places(shape):
    chance = random.Random(shape)
    for _ in range(40):
        first, second = chance.randrange(8_000_000, 10_000_000), chance.randrange(4_000_000, 5_900_000)
        network = fstmorph.regex(shape.format(first / 10**6, second / 10**6))
        expected = (first + second) / 10**6
        assert network.generate("ka", weights=True) == [("ka", expected)]
        assert network.generate("ka", weights=True, best=1) == [("ka", expected)]
        assert ("ka", "ka", expected) in network.pairs(weights=True)


def test_a_small_weight_is_not_lost_beside_a_large_one():
    assert fstmorph.regex("k::1000 a::0.000123").generate("ka", weights=True) == [("ka", 1000.000123)]


def test_the_same_from_python():
    network = fstmorph.regex("a x::1 | b y::3 | c::2+")
    assert list(network.best(2).pairs(weights=True)) == [("c", "c", 2), ("ax", "ax", 1)]
    assert list(network.prune(0.5).words()) == ["ax"]
    pushed = network.push_weights().to_pynini()
    assert sorted(float(arc.weight) for arc in pushed.arcs(pushed.start())) == [0, 1, 2]
    with pytest.raises(TypeError, match="count must be an int"):
        network.best("2")
    with pytest.raises(ValueError, match="beam must be 0 or more"):
        network.prune(-1)


@pytest.mark.parametrize("ending", ["", "2\t2\tc\tc\n"], ids=["finite", "endless"])
def test_a_pair_of_a_loaded_network_is_listed_once(write, ending):
    network = fstmorph.load(write("a.att", "0\t1\ta\tb\t2\n0\t2\ta\tb\t1\n1\n2\n" + ending))
    assert [pair for pair in islice(network.pairs(weights=True), 3) if pair[0] == "a"] == [("a", "b", 1)]


def test_small_weights_are_compared_to_six_places(write, capsys):
    for other in ("0.001", "0.0010001", "0.001002"):
        fstmorph.compile(write("a.xfst", f"regex a::0.001 ;\nregex a::{other} ;\ntest equivalent"))
    assert [line[0] for line in capsys.readouterr().out.splitlines()] == ["1", "1", "0"]
