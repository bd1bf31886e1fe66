"""Weights at lookup. Networks come from AT&T text, so that their arcs are exactly as written here."""

import random
from decimal import Decimal
from itertools import pairwise

import pytest

import fstmorph
from fstmorph import regex
from fstmorph.lookup.direction import Direction


@pytest.fixture
def att(write):
    def load(*rows):
        return fstmorph.load(write("a.att", "".join(row.replace(" ", "\t") + "\n" for row in rows)))

    return load


def paths(**weights):
    """From k to each name, over an arc for each of its weights."""
    rows, state = ["1"], 2
    for name, own in weights.items():
        rows.insert(0, f"0 {state} k {name}")
        for weight in own:
            rows.append(f"{state} {state + 1} @0@ @0@ {weight}")
            state += 1
        rows.append(f"{state} 1 @0@ @0@")
        state += 1
    return rows


def by_lattice(network, word, **options):
    return Direction(network._stored, False)._answer(word, None, 100, options.get("best"), options.get("beam")).results


@pytest.mark.parametrize(
    "parts",
    ["0.1 0.2", "12.5", "1234.1", "1234.1 0.2", "2.302585", "12.345679", "0.000001", "1000.1 -1000", "0.3 -0.1 -0.2"],
)
def test_a_weight_is_the_sum_of_the_decimals(att, parts):
    network = att(*paths(a=parts.split()))
    wanted = [("a", float(sum(map(Decimal, parts.split()))))]
    assert repr(network.generate("k", weights=True)) == repr(by_lattice(network, "k")) == repr(wanted)


@pytest.mark.parametrize("pair", [(2.302585, 2.302625), (1.000001, 1.000002), (1e-7, 2e-7), (1234.1, 1234.101)])
def test_the_lighter_of_two_close_results_is_first(att, pair):
    network = att(*paths(z=pair[:1], b=pair[1:]))
    assert network.generate("k", weights=True) == by_lattice(network, "k") == list(zip("zb", pair, strict=True))


def spread_four_ways(att, chance, total, places):
    cuts = {
        name: sorted(round(chance.uniform(0, total), places) for _ in range(chance.randrange(4))) for name in "abcd"
    }
    parts = {name: [round(b - a, places) for a, b in pairwise([0, *own, total])] for name, own in cuts.items()}
    return att(*paths(**parts))


@pytest.mark.parametrize("places", [0, 1, 2, 4])
def test_equal_weights_tie_however_they_are_spread(att, places):
    chance = random.Random(places)
    for _ in range(50):
        total = round(chance.uniform(0, 10 ** chance.randrange(4)), min(places, 2))
        network = spread_four_ways(att, chance, total, places)
        expected = [(name, total) for name in "abcd"]
        assert network.generate("k", weights=True) == by_lattice(network, "k") == expected


def test_weights_with_more_digits_than_an_arc_holds_are_right_to_seven(att):
    chance = random.Random(9)
    for _ in range(50):
        total = round(chance.uniform(0, 10 ** chance.randrange(4)), 9)
        network = spread_four_ways(att, chance, total, 9)
        for results in (network.generate("k", weights=True), by_lattice(network, "k")):
            assert dict(results) == pytest.approx(dict.fromkeys("abcd", total), rel=3e-7)


def test_a_result_is_given_once_whatever_symbols_spell_it():
    network = regex('k:"ab"::2 | k:a 0:b::1')
    assert network.generate("k", weights=True) == by_lattice(network, "k") == [("ab", 1)]


def test_the_best_of_an_endless_set():
    network = regex("q:0 [[0:a::2 | 0:b::2]+ | 0:{zulomakite}::1]")
    assert network.generate("q", best=4) == ["zulomakite", "a", "b", "aa"]
    assert network.generate_all(["q", "x"], beam=1) == [["zulomakite", "a", "b"], []]
    assert len(network.generate("q", best=300)) == 300
    assert len(network.generate("q", beam=13)) == 1 + 254


def test_the_best_of_a_huge_set():
    network = regex("[a:x::1 | a:y | a:z]*")
    assert network.generate("a" * 40, best=2) == ["y" * 40, "y" * 39 + "z"]


def test_endlessly_many_ties():
    network = regex("q:0 [0:a | 0:b]* [0:{zulomakitezulomakitezulomakite}::1 | 0:x::5]")
    assert network.generate("q", best=1, limit=1) == ["zulomakite" * 3]
    with pytest.warns(fstmorph.FstmorphWarning, match="more results"):
        assert network.generate("q", beam=0, limit=3) == [start + "zulomakite" * 3 for start in ("a", "b", "")]


def test_best_and_beam_agree_with_listing_every_path(att):
    chance = random.Random(1)
    for _ in range(150):
        arcs = []
        for _ in range(7):
            source, target = chance.randrange(4), chance.randrange(4)
            # Going back costs more than all the steps forward can give, so no cycle is negative.
            tenths = chance.randrange(-10, 11) if target > source else chance.randrange(41, 50)
            arcs.append((source, target, chance.choice(["a", "b", "ab", ""]), tenths))
        lightest, waiting = {}, [(0, "", 0)]
        while waiting:
            state, text, tenths = waiting.pop()
            if state == 3:
                lightest[text] = min(tenths, lightest.get(text, tenths))
            waiting += [(to, text + out, tenths + more) for at, to, out, more in arcs if at == state and tenths < 100]
        listed = [(text, tenths / 10) for tenths, text in sorted((b, a) for a, b in lightest.items()) if tenths < 60]
        rows = [f"{at + 1} {to + 1} @0@ {out or '@0@'} {more / 10}" for at, to, out, more in arcs]
        network = att("0 1 k @0@", *rows, "4")
        if listed:
            count = chance.randrange(len(listed)) + 1
            assert network.generate("k", weights=True, best=count) == listed[:count]
            assert by_lattice(network, "k", best=count) == listed[:count]
            assert by_lattice(network, "k", beam=round(listed[-1][1] - listed[0][1], 1)) == listed


def test_a_negative_cycle_that_writes_nothing_is_an_error(att):
    network = att("0 1 k a", "0 3 m b", "1 2 @0@ @0@ 1", "2 1 @0@ @0@ -2", "1", "3")
    with pytest.raises(fstmorph.FstmorphError, match="cycle of negative weight"):
        network.generate("k")
    assert network.generate("m") == ["b"]


def test_a_negative_cycle_that_writes_has_no_lightest_result(att):
    network = att("0 1 k a", "1 1 @0@ b -1", "1")
    assert network.generate("k", limit=2) == ["ab", "a"]
    with pytest.raises(fstmorph.FstmorphError, match="no result is the lightest"):
        network.generate("k", best=1)


def test_a_cycle_that_only_rounding_makes_negative_is_free(att):
    network = att("0 1 k a", "1 2 @0@ @0@ 0.1", "2 3 @0@ @0@ 0.2", "3 1 @0@ @0@ -0.3", "1 1.5")
    assert network.generate("k", weights=True, best=1) == [("a", 1.5)]


@pytest.mark.parametrize(
    "name, value, error", [("best", "1", TypeError), ("best", 0, ValueError), ("beam", -1, ValueError)]
)
def test_a_wrong_narrowing_is_named(name, value, error):
    with pytest.raises(error, match=name):
        regex("a").analyze("a", **{name: value})


def test_the_options(cli, tmp_path):
    regex("k:a::0.1 | k:b::0.3 | k:c::0.31 | q [0:a::1]*").save(tmp_path / "a.fst")
    wanted = "k\ta\nk\tb\n\nq\tq\n\n"
    assert cli("generate", "a.fst", "--beam", 0.2, stdin="k\nq\n").stdout == wanted
    assert cli("apply", "a.fst", "--from", "upper", "--to", "lower", "--beam", 0.2, "k", "q").stdout == wanted
    assert "--beam" in cli("generate", "a.fst", "--beam", "nan", "k", status=2).stderr


def test_among_endless_ties_the_best_is_first_in_code_point_order_and_not_the_shortest():
    network = regex("q:0 [0:b | 0:{aa}] (0:c)*")
    assert network.generate("q", best=1) == ["aa"]
