"""Lookup in random networks against a plain search, where the results are few and where they are endless."""

import random
import warnings

import pytest

import fstmorph
from tests.reference import walks
from tests.reference.weighted import in_order
from tests.support import strings

LIMIT = 5


def results_and_whether_cut(look_up, word):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        return look_up(word, weights=True, limit=LIMIT), bool(caught)


@pytest.mark.parametrize("flag_count", [0, 4])
@pytest.mark.parametrize("seed", range(40))
def test_results_are_the_shortest_and_each_has_its_lightest_weight(write, seed, flag_count):
    network = walks.random_network(random.Random(seed), flag_count)
    transducer = fstmorph.load(write("a.att", network.as_att()))
    for look_up, reading in ((transducer.generate, network), (transducer.analyze, network.inverted())):
        for word in strings("abz", 2):
            found, is_cut = results_and_whether_cut(look_up, word)
            longest = max((len(text) for text, _ in found), default=0)
            if is_cut:
                known = walks.results(reading, word, longest)
                shortest = sorted(known, key=lambda text: (len(text), text))[:LIMIT]
                assert found == in_order({text: known[text] for text in shortest}), word
                assert len(found) == LIMIT
            else:
                assert found == in_order(walks.results(reading, word, longest + 3)), word


def test_only_an_endless_set_is_cut():
    many, endless = fstmorph.regex("x:[a|b]^3 [0::1]*"), fstmorph.regex("x:[a|b]^3 [0:c]*")
    assert results_and_whether_cut(many.generate, "xxx") == ([(word, 0) for word in strings("ab", 3)[-8:]], False)
    assert results_and_whether_cut(endless.generate, "xxx") == ([(word, 0) for word in strings("ab", 3)[-8:-3]], True)


def test_a_cycle_that_leads_to_no_result_cuts_nothing():
    transducer = fstmorph.regex("x:[a|b]^3 | x:0^3 [0:c]* y")
    assert results_and_whether_cut(transducer.generate, "xxx") == ([(word, 0) for word in strings("ab", 3)[-8:]], False)


@pytest.mark.parametrize("weights", [(1, 2), (2, 1)])
def test_the_lightest_of_exponentially_many_paths(weights):
    transducer = fstmorph.regex("[[a:0 0:b]::{} | [0:b a:0]::{}]* [c:d | c:e::0.5]".format(*weights))
    assert transducer.generate("a" * 40 + "c", weights=True) == [("b" * 40 + "d", 40), ("b" * 40 + "e", 40.5)]


@pytest.mark.parametrize(
    "text",
    [
        "[[x:0 0:a]::1 | [0:a x:0]::2] [0:b]*",
        "[[x:0 0:a]::2 | [0:a x:0]::1] [0:b]*",
        "[x:a]::1 [0:b]* | [x:0 0:a]::2",
        "[x:a]::2 | [x:0 0:a]::1 [0:b]*",
    ],
)
def test_the_lightest_of_two_paths_among_endless_results(text):
    assert fstmorph.regex(text).generate("x", weights=True, limit=2) == [("a", 1), ("ab", 1)]


def test_a_finite_set_is_cut_at_a_hundred_thousand():
    found, is_cut = results_and_whether_cut(fstmorph.regex("x:[a|b]^17 [0::1]*").generate, "x" * 17)
    assert (len(found), is_cut) == (100_000, True)
