"""The listing kernel gives the paths that a plain search gives, in its order."""

import random
import sys
from itertools import islice

import pytest

import fstmorph
from fstmorph.algebra._trim import trim
from fstmorph.algebra.paths import shortest_first
from fstmorph.algebra.symbols import label_of, name_of
from fstmorph.graph._builder import Builder
from fstmorph.lookup import listing
from tests.support import peer

MOST = 300


def random_graph(chance):
    """It may have cycles, dead ends, and arcs that differ only in weight or target."""
    labels = [0, *map(label_of, ["z", "é", "+A tag of more than sixteen bytes", "a"])]
    count, is_cyclic = chance.randint(2, 8), chance.random() < 0.5
    builder = Builder()
    builder.add_state(count - 1)
    for state in range(count):
        targets = range(0 if is_cyclic else state + 1, count)
        for target in chance.choices(targets, k=chance.randrange(5)) if targets else ():
            builder.add_arc(
                state, chance.choice(labels), chance.choice(labels[:2]), target, chance.choice([0, 0.5, -2])
            )
        if chance.random() < 0.3:
            builder.set_final(state, chance.choice([0, 1.25]))
    return builder.finish()


def plainly(graph, count):
    lines = []
    for path in islice(shortest_first(trim(graph)), count):
        sides = (" ".join(name_of(pair[side]) for pair in path.pairs if pair[side]) for side in (0, 1))
        lines.append("\t".join([*sides, f"{path.weight:.2f}"]))
    return lines


def natively(graph, count):
    columns = [lambda pair, side=side: name_of(pair[side]) if pair[side] else "" for side in (0, 1)]
    return b"".join(listing.lines(graph, name_of, columns, count=count, separator=" ", digits=2)).decode().splitlines()


@pytest.mark.parametrize("seed", range(10))
def test_random_graphs(seed):
    chance = random.Random(seed)
    for _ in range(20):
        graph = random_graph(chance)
        assert natively(graph, MOST) == plainly(graph, MOST)
        assert natively(trim(graph), MOST) == plainly(graph, MOST)


@pytest.mark.parametrize(
    "expression", ["(a^62 | b^63 | c^64 | d^200) (e^70)", "[a^70 | b^101]* (c)", "[a|b|c]^<10", "a & b", "0"]
)
def test_long_gaps_between_lengths_and_many_chunks(expression):
    graph = fstmorph.regex(expression)._network.graph
    count = 40 if "*" in expression else None
    assert natively(graph, count) == plainly(graph, count)


def test_pairs_come_lazily_with_their_weights():
    network = fstmorph.regex('[a:0::0.1]* "+Pl":s | ?:é')._stored
    found = list(islice(listing.pairs(network), 30))
    assert ("?", "é", 0) in found
    assert [each for each in found if each[1] == "s"][:4] == [("a" * n + "+Pl", "s", n / 10) for n in range(4)]


def test_listing_needs_no_pynini(tmp_path):
    fstmorph.regex("a:b").save(tmp_path / "a.fst")
    program = (
        "import sys, fstmorph; from fstmorph.lookup.listing import pairs;"
        "print(*pairs(fstmorph.load('a.fst')._stored), 'pynini' in sys.modules)"
    )
    assert peer(sys.executable, "-c", program, cwd=tmp_path) == "('a', 'b', 0.0) False\n"


def test_a_long_listing_is_not_kept_in_the_cache(write, tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("FSTMORPH_CACHE", str(tmp_path / "cache"))
    fstmorph.compile(write("a.xfst", "regex [a|b]^10 c^1000;\nprint words"))
    assert len(capsys.readouterr().out) == 1024 * 1011
    assert sum(path.stat().st_size for path in tmp_path.glob("cache/*")) < 100_000


@pytest.mark.parametrize(
    ("commands", "printed"),
    [
        ("print words", "?:x\nab:0\n"),
        ("print pairs", "?\tx\nab\ta\n"),
        ("print lower-words 1", "a\n"),
        ("set print-space on\nset print-pairs on\nprint words", "<?:x>\na <b:0>\n"),
        ("set print-weight on\nset precision 1\nprint upper-words", "?\t0.0\nab\t1.5\n"),
        ("set show-flags on\nprint pairs", "?\tx\n@R.F.x@c\t@R.F.x@c\nab\ta\n"),
    ],
)
def test_the_print_commands(write, capsys, commands, printed):
    network = 'regex [?:x - [a|b|c|x|"@R.F.x@"]:x] | a b:0::1.5 | "@R.F.x@" c;'
    fstmorph.compile(write("a.xfst", f"{network}\n{commands}"), cache=False)
    assert capsys.readouterr().out == printed
