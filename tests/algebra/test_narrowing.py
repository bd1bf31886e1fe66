"""The kernel for a large graph and a small one, against OpenFst's intersection."""

import random

import pytest

from fstmorph.algebra import _narrowing, automata, openfst
from fstmorph.algebra.network import of_words
from fstmorph.graph._builder import Builder
from fstmorph.limits import at_most

LABELS = (5, 6, 7, 40, 63, 95)


def random_graph(chance, weights, count, arc_counts):
    """Mostly forwards, so that its states differ in what can follow them."""
    builder = Builder()
    builder.add_state(count)
    for source in range(count):
        for _ in range(chance.choice(arc_counts)):
            label = chance.choice(LABELS[source % 3 :])
            target = chance.randint(0, count) if chance.random() < 0.1 else chance.randint(source, count)
            builder.add_arc(source, label, label, target, chance.choice(weights))
    for state in (count, chance.randrange(count)):
        builder.set_final(state, chance.choice(weights))
    return automata.optimize(builder.finish())


@pytest.mark.parametrize("weights", [(0,), (0, 0, 0.5, 1)], ids=["plain", "weighted"])
def test_it_is_the_intersection(weights):
    sizes = []
    for seed in range(100):
        chance = random.Random(seed)
        words, condition = random_graph(chance, weights, 8, (1, 1, 3, 6)), random_graph(chance, weights, 4, (4, 9))
        ours = automata.optimize(_narrowing.narrow(words, condition))
        assert automata.are_equal(ours, automata.optimize(openfst.narrow(words, condition, None))), seed
        sizes.append(ours.arc_count)
    assert sum(size > 3 for size in sizes) > 30


def test_a_cycle_of_links_ends():
    cycle = automata.star(of_words(["\5\6\7"]).graph)
    with at_most(1000):
        assert automata.are_equal(automata.optimize(_narrowing.narrow(cycle, automata.any_string_of(LABELS))), cycle)


def test_a_condition_that_forks_along_a_chain_does_not_double_each_time():
    builder = Builder()
    builder.set_final(0)
    for weight in (0, 1):
        builder.add_arc(0, 5, 5, 0, weight)
    assert _narrowing.narrow(of_words(["\5" * 60]).graph, builder.finish(), 1000).state_count == 61


def test_a_word_is_left_as_soon_as_its_end_cannot_come():
    words = of_words(["\5\6" * 200 + "\50", "\6\77"]).graph
    condition = automata.concatenate(automata.any_string_of([5, 6]), automata.one_of([0o77]))
    assert automata.are_equal(_narrowing.narrow(words, condition, 10), of_words(["\6\77"]).graph)


@pytest.mark.parametrize("narrow", [_narrowing.narrow, openfst.narrow])
def test_it_gives_up_past_its_arcs(narrow):
    words, anything = of_words(["\5" * 20]).graph, automata.any_string_of([5])
    assert narrow(words, anything, 19) is None
    assert narrow(words, anything, 20).arc_count == 20
