"""The ways to list, weigh and reweigh the paths of a graph, against trying every string."""

import random

import pytest

from fstmorph.algebra import paths, reweighting, weights
from fstmorph.algebra.network import of_graph
from fstmorph.algebra.symbols import label_of, name_of
from fstmorph.algebra.walks import depth_first
from fstmorph.algebra.weighing import WeightComparison
from fstmorph.graph._builder import Builder

SEEDS = range(25)
#: Not in the order of their labels, whichever test made those.
LETTERS = "qpr"


def drawn(chance, states=6, is_weighted=True):
    """The arcs and final weights of an acyclic, deterministic and trim automaton."""

    def weight():
        return chance.randint(0, 8) / 4 if is_weighted else 0

    arcs = []
    for source in range(states - 1):
        first, *others = chance.sample(LETTERS, chance.randint(1, 3))
        arcs.append((source, first, source + 1, weight()))
        arcs += [(source, letter, chance.randint(source + 1, states - 1), weight()) for letter in others]
    finals = {state: weight() for state in range(states) if state == states - 1 or chance.random() < 0.4}
    return arcs, finals


def graph_of(arcs, finals):
    builder = Builder()
    builder.add_state(max(target for _, _, target, _ in arcs))
    for source, letter, target, weight in arcs:
        builder.add_arc(source, label_of(letter), label_of(letter), target, weight)
    for state, weight in finals.items():
        builder.set_final(state, weight)
    return builder.finish()


def words_of(arcs, finals, state=0):
    found = {"": finals[state]} if state in finals else {}
    for source, letter, target, weight in arcs:
        if source == state:
            found |= {letter + rest: weight + more for rest, more in words_of(arcs, finals, target).items()}
    return found


def spelt(found):
    return [("".join(name_of(upper) for upper, _ in path.pairs), path.weight) for path in found]


@pytest.mark.parametrize("seed", SEEDS)
def test_listing_and_counting(seed):
    chance = random.Random(seed)
    parts = drawn(chance)
    graph, words = graph_of(*parts), words_of(*parts)
    in_order = sorted(words.items(), key=lambda item: (len(item[0]), item[0]))
    assert spelt(paths.shortest_first(graph)) == in_order
    assert sorted(spelt(depth_first(graph, None, None))) == sorted(in_order)
    assert paths.count_paths(graph) == len(words)
    assert "".join(name_of(upper) for upper, _ in paths.shortest_path(graph)) == in_order[0][0]
    ((longest, weight),) = spelt([paths.longest_path(graph)])
    assert (len(longest), weight) == (len(in_order[-1][0]), words[longest])
    assert set(spelt(paths.random_path(graph, chance) for _ in range(30))) <= set(in_order)


@pytest.mark.parametrize(("cycles", "words"), [(0, [""]), (2, ["", "p", "pp"])])
def test_a_cycle_is_gone_round_as_often_as_asked(cycles, words):
    assert [word for word, _ in spelt(depth_first(graph_of([(0, "p", 0, 0)], {0: 0}), cycles, None))] == words


@pytest.mark.parametrize("is_weighted", [True, False])
@pytest.mark.parametrize("seed", SEEDS)
def test_moving_weights_to_either_end(seed, is_weighted):
    parts = drawn(random.Random(seed), is_weighted=is_weighted)
    graph, words = graph_of(*parts), words_of(*parts)
    early, late = reweighting.pushed_to_start(weights.pushed(graph)), reweighting.pushed_to_ends(graph)
    assert dict(spelt(paths.shortest_first(early))) == dict(spelt(paths.shortest_first(late))) == words
    for upper, _, weight, _ in early.arcs_from(0):
        assert weight == min(each for word, each in words.items() if word.startswith(name_of(upper)))
    lightest_into = {}
    for state in range(late.state_count):
        for _, _, weight, target in late.arcs_from(state):
            lightest_into[target] = min(weight, lightest_into.get(target, weight))
    assert set(lightest_into.values()) == {0}


@pytest.mark.parametrize("seed", SEEDS)
def test_reweighting_in_place(seed):
    arcs, finals = drawn(random.Random(seed))
    graph = graph_of(arcs, finals)
    result = reweighting.reweighted(graph, lambda _, weight: weight + 1, lambda weight: weight * 2)
    expected = words_of([(*arc, weight + 1) for *arc, weight in arcs], {at: 2 * each for at, each in finals.items()})
    assert dict(spelt(paths.shortest_first(result))) == expected
    assert result.state_count == graph.state_count


@pytest.mark.parametrize("seed", range(80))
def test_the_words_that_weigh_differently(seed):
    """The second has the first's weights in other places, and half the time one arc that is heavier."""
    chance = random.Random(seed)
    arcs, finals = drawn(chance)
    shifts = [0, *(chance.randint(-2, 2) / 4 for _ in range(5))]
    moved = [
        (source, letter, target, weight + shifts[target] - shifts[source]) for source, letter, target, weight in arcs
    ]
    if seed % 2:
        *arc, weight = moved.pop(chance.randrange(len(moved)))
        moved.append((*arc, weight + chance.randint(1, 4) / 4))
    other = moved, {state: weight - shifts[state] for state, weight in finals.items()}
    mine, theirs = words_of(arcs, finals), words_of(*other)
    comparison = WeightComparison(of_graph(graph_of(arcs, finals)), of_graph(graph_of(*other)))
    assert comparison.is_exact
    assert dict(spelt(comparison.paths())) == {
        word: mine[word] - theirs[word] for word in mine if mine[word] != theirs[word]
    }


def test_a_difference_is_found_where_only_a_later_way_into_a_state_has_it():
    first = graph_of([(0, "p", 1, 0), (0, "q", 2, 1), (2, "r", 1, 1)], {1: 0})
    second = graph_of([(0, "p", 1, 0), (0, "q", 2, 0), (2, "r", 1, 0)], {1: 0})
    assert set(spelt(WeightComparison(of_graph(first), of_graph(second)).paths())) == {("qr", 2)}


def test_a_negative_cycle_keeps_a_graph_from_being_determinized():
    graph = graph_of([(0, "p", 0, -1), (0, "p", 1, 0), (1, "q", 1, 1)], {1: 0})
    assert weights.deterministic(graph) is None
