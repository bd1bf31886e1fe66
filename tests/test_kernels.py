"""Each native pass against OpenFst's own way to the same result."""

import random

import pytest
import pywrapfst

from fstmorph.algebra import _product, automata
from fstmorph.algebra._union import side_by_side
from fstmorph.algebra.openfst import from_openfst, to_openfst, union
from fstmorph.graph._builder import Builder

LABELS = (0, 5, 5, 6, 7)
SEEDS = range(60)


def random_graph(chance, acceptor=False, acyclic=False):
    builder, count = Builder(), chance.randint(2, 7)
    builder.add_state(count)
    for _ in range(count * 3):
        source, upper = chance.randrange(count), chance.choice(LABELS)
        target = chance.randint(source + 1 if acyclic else 0, count)
        builder.add_arc(source, upper, upper if acceptor else chance.choice(LABELS), target)
    for state in (count, chance.randrange(count)):
        builder.set_final(state)
    return builder.finish()


def minimal(fst):
    mapper = pywrapfst.EncodeMapper("standard", encode_labels=True)
    return pywrapfst.determinize(fst.copy().rmepsilon().encode(mapper)).minimize().decode(mapper)


def canonical(fst):
    return from_openfst(minimal(fst)).renumbered().to_bytes()


@pytest.mark.parametrize("seed", SEEDS)
def test_determinization_and_minimization(seed):
    graph = random_graph(random.Random(seed), acyclic=seed % 4 == 0)
    assert automata.optimize(graph).renumbered().to_bytes() == canonical(to_openfst(graph))


@pytest.mark.parametrize("seed", SEEDS)
def test_intersection_and_difference(seed):
    chance = random.Random(seed)
    first, second = (automata.optimize(random_graph(chance, acceptor=True)) for _ in range(2))
    for ours, theirs in ((automata.intersect, pywrapfst.intersect), (automata.subtract, pywrapfst.difference)):
        assert ours(first, second).renumbered().to_bytes() == canonical(theirs(to_openfst(first), to_openfst(second)))


@pytest.mark.parametrize("seed", SEEDS)
def test_union(seed):
    chance = random.Random(seed)
    graphs = [random_graph(chance) for _ in range(3)]
    assert automata.optimize(side_by_side(graphs)).renumbered().to_bytes() == canonical(to_openfst(union(graphs)))


@pytest.mark.parametrize("seed", SEEDS)
def test_composition(seed):
    chance = random.Random(seed)
    first, second = (automata.optimize(random_graph(chance)) for _ in range(2))
    theirs = pywrapfst.compose(to_openfst(first), to_openfst(second), compose_filter="sequence")
    assert automata.optimize(_product.compose(first, second)).renumbered().to_bytes() == canonical(theirs)


@pytest.mark.parametrize("seed", SEEDS)
def test_paths_laid_minimally_equal_paths_laid_arc_by_arc(seed):
    chance = random.Random(seed)
    shared, plain = Builder(), Builder()
    for builder in (shared, plain):
        builder.set_final(builder.add_state())
    for _ in range(30):
        word, state = chance.choices((5, 6, 7), k=chance.randint(1, 5)), 0
        shared.add_path(0, *["".join(map(chr, word))] * 2, 1)
        for at, label in enumerate(word, 1):
            plain.add_arc(state, label, label, state := 1 if at == len(word) else plain.add_state())
    assert automata.optimize(shared.finish()).renumbered().to_bytes() == canonical(to_openfst(plain.finish()))
