"""The native writers give the plain writers' bytes, and the native readers undo them."""

import random
from collections import Counter

import pytest

import fstmorph
from fstmorph.formats import _binary, _text, att, foma, hfst, hfstol
from fstmorph.formats.files import decode_networks
from fstmorph.formats.stored import StoredNetwork, SymbolTable
from fstmorph.graph._builder import Builder
from tests.reference import writers

WEIGHTS = [0, 0, 1, -2.5, 0.1, 1 / 3, 1e-7, 123456.789, 16777216, 1e30]


def random_network(seed):
    """Each state has a symbol of its own on the arc that first reaches it. The last seeds fill several chunks."""
    chance = random.Random(seed)
    count = 9000 if seed >= 18 else chance.randint(1, 12)
    weights = WEIGHTS if seed % 2 else [0]
    table = SymbolTable(["a", "@P.F.x@", "é", "+Pl", "@R.F.x@", *(f"s{number}" for number in range(70))])
    labels = [0, 1, *range(3, len(table.names))] if seed % 3 else [0, *range(3, 9)]
    builder = Builder()
    builder.add_state(count - 1)
    builder.set_final(count - 1)
    for state in range(count):
        if state:
            builder.add_arc(chance.randrange(state), chance.choice(labels), table.label(f"to{state}"), state)
        for _ in range(chance.randrange(5)):
            pair = chance.choices(labels, k=2)
            builder.add_arc(state, *pair, chance.randrange(count), chance.choice(weights))
        if chance.random() < 0.3:
            builder.set_final(state, chance.choice(weights))
    return StoredNetwork(builder.finish(), table.names)


def described(network):
    """Its arcs and ends, whatever the states' numbers."""
    graph, symbols = network.graph, network.symbols
    arcs = [(state, *arc) for state in range(graph.state_count) for arc in graph.arcs_from(state)]
    names = {0: "start"} | {target: symbols[lower] for _, _, lower, _, target in arcs if symbols[lower][:2] == "to"}
    named = Counter((names[a], symbols[upper], symbols[lower], weight, names[b]) for a, upper, lower, weight, b in arcs)
    return named, {names[state]: weight for state, weight in graph.final_weights().items()}


@pytest.mark.parametrize("seed", range(20))
def test_the_writers_agree_with_plain_ones(seed):
    network = random_network(seed)
    graph, names = network.graph, network.symbols
    assert b"".join(_text.write_att(graph, map(str.encode, names))) == writers.att_lines(graph, names)
    assert b"".join(_text.write_foma(graph)) == writers.foma_lines(graph)
    assert _text.count_foma_lines(graph) == (writers.foma_lines(graph).count(b"\n"), len(graph.final_weights()))
    assert b"".join(_binary.write_states(graph)) == graph.to_bytes()
    assert b"".join(hfstol.chunks(network, network.graph.is_weighted())) == writers.hfstol(network)


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.parametrize("encode", [att.encode, foma.encode, hfst.encode_optimized])
def test_the_readers_give_back_every_arc(seed, encode):
    network = random_network(seed)
    (read,) = decode_networks(encode(network), "a file")
    if encode is foma.encode:
        network = network._replace(graph=network.graph.unweighted())
    assert described(read._replace(graph=read.graph.renumbered())) == described(network)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("0 x a a", "expected a state number, found 'x'"),
        ("0\t\ta\ta", "expected a state number, found ''"),
        ("0 1 a a nan", "expected a weight"),
        ("0 1 a a 1 2", "expected at most 5 fields, found 6"),
    ],
)
def test_a_faulty_line_of_att_is_named(line, cause):
    with pytest.raises(fstmorph.FstmorphError, match=f"line 4: {cause}"):
        decode_networks(f"0\n--\n\n{line}\n".encode(), "a file")


@pytest.mark.parametrize("encode", [att.encode, foma.encode, hfst.encode_optimized])
def test_damage_is_an_error_or_another_network(encode):
    chance, refused = random.Random(1), 0
    sound = foma.compression.decompress(encode(random_network(7)))
    for _ in range(500):
        data = bytearray(sound)
        for _ in range(3):
            data[chance.randrange(len(data))] = chance.choice(b"\0\xff\x80-9 \t\n")
        try:
            (network, *_) = decode_networks(bytes(data), "a file")
        except fstmorph.FstmorphError:
            refused += 1
        else:
            assert all(0 <= label < len(network.symbols) for pair in network.graph.pairs() for label in pair)
    assert refused > 50
