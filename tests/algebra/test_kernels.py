"""Each native pass against OpenFst's own way to the same result."""

import math
import random

import pytest
import pywrapfst

from fstmorph.algebra import _product, _weights, automata, engine, openfst
from fstmorph.algebra.openfst import from_openfst, to_openfst
from fstmorph.graph._builder import Builder
from fstmorph.graph.labels import IDENTITY, UNKNOWN, Side

LABELS = (0, 5, 5, 6, 7)
#: Their sums are exact in a float, whatever the order.
WEIGHTS = (0, 0, 0.5, 1, 2.25)
SEEDS = range(60)
LONGEST = 4

with_and_without_weights = pytest.mark.parametrize("weights", [(0,), WEIGHTS], ids=["plain", "weighted"])


@pytest.fixture(autouse=True)
def _with_kernels():
    with engine.using("auto"):
        yield


def random_graph(chance, weights, acceptor=False, acyclic=False):
    builder, count = Builder(), chance.randint(2, 7)
    builder.add_state(count)
    for _ in range(count * 3):
        source, upper = chance.randrange(count), chance.choice(LABELS)
        target = chance.randint(source + 1 if acyclic else 0, count)
        builder.add_arc(source, upper, upper if acceptor else chance.choice(LABELS), target, chance.choice(weights))
    for state in (count, chance.randrange(count)):
        builder.set_final(state, chance.choice(weights))
    return builder.finish()


def minimal(fst):
    mapper = pywrapfst.EncodeMapper("standard", encode_labels=True)
    return pywrapfst.determinize(fst.copy().rmepsilon().encode(mapper)).minimize().decode(mapper)


def canonical(fst):
    return from_openfst(minimal(fst)).renumbered().to_bytes()


def lightest_paths(fst):
    """The lightest weight of each accepted string of up to LONGEST label pairs."""
    graph, accepted = from_openfst(fst.copy().rmepsilon()), {}
    reached = {((), 0): 0}
    for _ in range(LONGEST + 1):
        further = {}
        for (pairs, state), weight in reached.items():
            if graph.final(state) is not None:
                accepted[pairs] = min(accepted.get(pairs, math.inf), weight + graph.final(state))
            for upper, lower, step, target in graph.arcs_from(state) if len(pairs) < LONGEST else ():
                key = ((*pairs, (upper, lower)), target)
                further[key] = min(further.get(key, math.inf), weight + step)
        reached = further
    return accepted


def assert_same(ours, theirs):
    """Weights may lie anywhere along a path, so a weighted result has no one shape to compare."""
    assert lightest_paths(to_openfst(ours)) == lightest_paths(theirs)
    unweighted = pywrapfst.arcmap(theirs, map_type="rmweight")
    assert automata.without_weights(ours).renumbered().to_bytes() == canonical(unweighted)


@with_and_without_weights
@pytest.mark.parametrize("seed", SEEDS)
def test_determinization_and_minimization(seed, weights):
    graph = random_graph(random.Random(seed), weights, acyclic=seed % 4 == 0)
    assert_same(automata.optimize(graph), to_openfst(graph))


@pytest.mark.parametrize("heavier", ["arc", "final"])
def test_states_that_differ_only_in_a_weight_stay_apart(heavier):
    builder = Builder()
    builder.add_state(4)
    for label, middle, end, weight in ((5, 1, 3, 0), (6, 2, 4, 1)):
        builder.add_arc(0, label, label, middle)
        builder.add_arc(middle, 7, 7, end, weight if heavier == "arc" else 0)
        builder.set_final(end, weight if heavier == "final" else 0)
    optimized = automata.optimize(builder.finish())
    assert lightest_paths(to_openfst(optimized)) == {((5, 5), (7, 7)): 0, ((6, 6), (7, 7)): 1}


@with_and_without_weights
@pytest.mark.parametrize("seed", SEEDS)
def test_intersection_and_difference(seed, weights):
    chance = random.Random(seed)
    first, second = (automata.optimize(random_graph(chance, weights, acceptor=True)) for _ in range(2))
    assert_same(automata.intersect(first, second), pywrapfst.intersect(to_openfst(first), to_openfst(second)))
    taken_away = minimal(pywrapfst.arcmap(to_openfst(second), map_type="rmweight")).arcsort()
    assert_same(automata.subtract(first, second), pywrapfst.difference(to_openfst(first), taken_away))


@with_and_without_weights
@pytest.mark.parametrize("seed", SEEDS)
def test_union(seed, weights):
    chance = random.Random(seed)
    graphs = [automata.optimize(random_graph(chance, weights)) for _ in range(2)]
    assert_same(automata.optimize(_product.unite(*graphs)), to_openfst(openfst.union(graphs)))


@with_and_without_weights
@pytest.mark.parametrize("seed", SEEDS)
def test_composition(seed, weights):
    chance = random.Random(seed)
    first, second = (automata.optimize(random_graph(chance, weights)) for _ in range(2))
    theirs = pywrapfst.compose(to_openfst(first), to_openfst(second), compose_filter="sequence")
    assert_same(automata.optimize(_product.compose(first, second)), theirs)


@with_and_without_weights
@pytest.mark.parametrize("seed", SEEDS)
def test_composition_with_unknown_symbols_and_labels_that_pass(seed, weights):
    chance = random.Random(seed)
    opened = {(7, 7): [(IDENTITY, IDENTITY)], (7, 5): [(UNKNOWN, 5)], (5, 7): [(5, UNKNOWN)], (7, 0): [(UNKNOWN,) * 2]}
    first, second = (automata.optimize(random_graph(chance, weights).relabel(opened)) for _ in range(2))
    theirs = openfst.compose(first, second, {6})
    assert_same(automata.optimize(_product.compose(first, second, {6})), to_openfst(theirs))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_kernels_for_large_graphs_on_small_ones(seed, monkeypatch):
    monkeypatch.setattr(engine, "LARGE", 0)
    chance = random.Random(seed)
    raw = engine.trim(random_graph(chance, WEIGHTS))
    assert_same(automata.optimize(engine.remove_epsilons(raw)), to_openfst(raw))
    graphs = [automata.optimize(random_graph(chance, WEIGHTS)) for _ in range(3)]
    assert_same(automata.concatenate(*graphs), to_openfst(openfst.concatenate(graphs)))
    assert_same(automata.union(*graphs), to_openfst(openfst.union(graphs)))


@pytest.mark.parametrize("side", Side)
@pytest.mark.parametrize("seed", SEEDS)
def test_difference_on_one_side(seed, side):
    chance = random.Random(seed)
    graph = automata.optimize(random_graph(chance, WEIGHTS).relabel({(7, 5): [(UNKNOWN, UNKNOWN)]}))
    language = automata.optimize(random_graph(chance, (0,), acceptor=True).relabel({(7, 7): [(IDENTITY, IDENTITY)]}))
    theirs = openfst.subtract_side(graph, language, side)
    assert_same(automata.optimize(_product.subtract_side(graph, language, side)), to_openfst(theirs))


@pytest.mark.parametrize("compose", [_product.compose, openfst.compose])
def test_composition_within_a_budget(compose):
    letters = automata.any_string_of(range(5, 15))
    assert compose(letters, letters, (), 10).arc_count == 10
    assert compose(letters, letters, (), 9) is None


@pytest.mark.parametrize("seed", SEEDS)
def test_trimming_and_finding_cycles(seed):
    chance = random.Random(seed)
    builder = Builder()
    builder.add_state(11)
    for _ in range(16):
        builder.add_arc(chance.randrange(12), 5, chance.choice(LABELS), chance.randrange(12))
    builder.set_final(chance.randrange(12))
    graph = builder.finish().renumbered()
    before = graph.to_bytes()
    assert engine.trim(graph).to_bytes() == openfst.trim(graph).to_bytes()
    assert engine.is_cyclic(graph) == openfst.is_cyclic(graph)
    automata.optimize(graph)
    assert graph.to_bytes() == before


@pytest.mark.parametrize("seed", SEEDS)
def test_weighted_determinization_and_distances(seed):
    graph = automata.optimize(random_graph(random.Random(seed), WEIGHTS, acyclic=seed % 2 == 0))
    if not automata.is_empty(graph):
        assert _weights.distances(graph) == openfst.distances(graph)
    ours, theirs = _weights.determinize(graph, 200), openfst.determinize_weighted(graph, 200)
    assert (ours is None) == (theirs is None)
    if ours is not None:
        assert not ours.has_repeated_pairs()
        assert automata.are_equal(automata.optimize(ours), automata.optimize(theirs))


def test_distances_that_do_not_settle_are_left_to_openfst():
    builder, length = Builder(), engine.LARGE + 1
    builder.add_state(length)
    builder.add_arc(0, 5, 5, length)
    for state in range(2, length + 1):
        builder.add_arc(state, 5, 5, state - 1, 1)
    builder.set_final(1)
    graph = builder.finish()
    assert _weights.distances(graph) is None
    assert engine.distances(graph)[0] == length - 1


def test_a_graph_that_outgrows_its_first_mapping_keeps_its_arcs():
    """Arrays change their kind of memory at 2 MB, and move as they grow."""
    a, b = automata.one_of([5]), automata.one_of([5, 6])
    late_a = automata.concatenate(automata.star(b), a, *[b] * 17)
    assert (late_a.state_count, late_a.arc_count) == (2**18, 2**19)
    assert automata.are_equal(automata.reverse(late_a), automata.concatenate(*[b] * 17, a, automata.star(b)))


@with_and_without_weights
@pytest.mark.parametrize("seed", SEEDS)
def test_paths_laid_minimally_equal_paths_laid_arc_by_arc(seed, weights):
    chance = random.Random(seed)
    shared, plain = Builder(), Builder()
    for builder in (shared, plain):
        builder.set_final(builder.add_state())
    for _ in range(30):
        word, weight = chance.choices((5, 6, 7), k=chance.randint(1, 5)), chance.choice(weights)
        shared.add_path(0, *["".join(map(chr, word))] * 2, 1, weight)
        state = 0
        for label in word:
            following = plain.add_state()
            plain.add_arc(state, label, label, following)
            state = following
        plain.add_arc(state, 0, 0, 1, weight)
    assert_same(automata.optimize(shared.finish()), to_openfst(plain.finish()))
