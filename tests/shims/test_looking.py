"""The tools that print, against the real ones."""

import random
import re

import pytest

from tests.shims.samples import FLAGS, PAIRS, expressions, rules
from tests.support import needs

pytestmark = needs("hfst-lookup")


def words(seed):
    chance = random.Random(seed)
    found = ["".join(chance.choices("aabbcä", k=chance.randint(1, 3))) for _ in range(60)]
    return "".join(f"{word}\n" for word in (*found, "a ", "a\u0308", "zz"))


def answers(printed):
    return [set(block.split(b"\n")) for block in re.split(rb"\n\n+", printed.strip())]


@pytest.mark.parametrize("flags", ["", "-D", "-w"])
@pytest.mark.parametrize("back_end", ["-t", "-F", "-w", "-O"])
def test_fst2txt(tools, back_end, flags):
    tools.network("in", expressions(flags, count=1, weighted=True, atoms=[*PAIRS, '" "']))
    printed = tools.both("hfst-fst2txt", *flags.split(), stdin=tools.real("hfst-fst2fst", back_end, "in"))
    ours, real = (sorted(line.split(b"\t")[2:] for line in text.splitlines()) for text in printed)
    assert ours == real
    assert tools.words(tools.real("hfst-txt2fst", stdin=printed[0])) == tools.words(
        tools.real("hfst-txt2fst", stdin=printed[1])
    )


@needs("lt-comp")
def test_lt_comp_keeps_a_word_that_shares_states_with_punctuation(tools):
    tools.network("in", '[[a | "–"] "<n>":0 "<x>":x "<y>":y "<z>":z]::1 ;')
    tools.ours("hfst-fst2txt", "in", "-o", "in.att")
    tools.real("lt-comp", "lr", "in.att", "in.bin")
    assert tools.real("lt-proc", "-g", "in.bin", stdin="^a<n><x><y><z>$") == b"axyz"


@needs("lt-comp")
def test_lt_comp_takes_an_analysis_of_tags_alone_as_it_does_after_hfsts_rules(tools):
    tools.network("in", '[a "<n>":0 | "<indc>":k 0:e] ;')
    tools.ours("hfst-fst2txt", "in", "-o", "in.att")
    tools.real("lt-comp", "lr", "in.att", "in.bin")
    assert tools.real("lt-proc", "-g", "in.bin", stdin="^a<n>$ ^<indc>$") == b"a ke"


def test_prolog_both_ways(tools):
    data = tools.real("hfst-regexp2fst", stdin=expressions(0, count=1))
    ours, real = tools.both("hfst-fst2txt", "-f", "prolog", stdin=data)
    assert tools.words(tools.real("hfst-txt2fst", "-p", stdin=ours)) == tools.words(data)
    tools.agree("hfst-txt2fst", "--prolog", stdin=real)


@pytest.mark.parametrize(
    "flags",
    [
        "",
        "-S -w",
        "-X obey-flags",
        "-X print-flags -X obey-flags",
        "-X print-pairs -e 0",
        "-X print-space -X print-flags -e 0",
        "-l 2",
        "-L 3 -p a",
        "-P b -u c",
        "-U ab",
        "-b 0.6",
    ],
)
def test_fst2strings(tools, flags):
    # The real tool's filters lose some of the paths that have an epsilon.
    atoms = ["a", "b", "c", "a:b", "ä"] if flags[:2] in ("-l", "-L", "-P") else PAIRS
    if "flags" in flags or not flags:
        atoms = PAIRS + FLAGS
    tools.network("in", expressions(flags, count=3, weighted=flags == "-b 0.6", atoms=atoms))
    ours, real = tools.both("hfst-fst2strings", *flags.split(), "in")
    assert set(ours.splitlines()) == set(real.splitlines())


def test_fst2strings_of_a_cyclic_network(tools):
    tools.network("in", "[a::1]* [b | c::0.5]")
    tools.both("hfst-fst2strings", "in", status=1)
    for flags in ("-c 2", "-N 3", "-l 3"):
        ours, real = tools.both("hfst-fst2strings", "-w", *flags.split(), "in")
        assert sorted(ours.splitlines()) == sorted(real.splitlines())
    assert tools.ours("hfst-fst2strings", "-n", "3", "in") == b"b\nc\nab\n"
    assert {word.lstrip(b"a") for word in tools.ours("hfst-fst2strings", "-r", "4", "in").split()} <= {b"b", b"c"}


@pytest.mark.parametrize("back_end", ["openfst-tropical", "foma"])
def test_summarize(tools, back_end):
    tools.network("in", expressions(back_end, count=4) + "a* ; b - c ;", "-f", back_end)
    ours, real = tools.both("hfst-summarize", "in")
    assert ours.decode().splitlines() == real.decode().splitlines()
    ours, real = (text.split(b"sigma set:\n")[1].split(b"\n")[:3] for text in tools.both("hfst-summarize", "-v", "in"))
    assert ours == real


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("flags", [[], ["-N"]])
def test_pair_test(tools, write, flags, seed):
    chance = random.Random(seed)
    pairs = ["a", "b", "c", "d", "a:b", "b:0", "d:c", "c:e", "z"]
    strings = "".join(f"{' '.join(chance.choices(pairs, k=3))}\n" for _ in range(30))
    verdicts = set()
    for compiled in tools.both("hfst-twolc", stdin=rules(seed)):
        for printed in tools.both("hfst-pair-test", *flags, write("rules", compiled), stdin=strings, status=1):
            lines = sorted(printed.splitlines())  # the real compiler puts its rules in the order of their names
            verdicts.add(tuple(line for line in lines if line.startswith((b"FAIL", b"Rule", b"Test"))))
    assert len(verdicts) == 1


def test_pair_test_of_the_examples_in_a_rule_file(tools, write):
    grammar = 'Alphabet a b a:b ;\nRules\n"last"\na:b <=> _ .#. ;\n!!€ ba\n!!€ bb\n!!$ ba\n!!$ ba\n'
    write("rules", tools.ours("hfst-twolc", stdin=grammar))
    assert tools.both("hfst-pair-test", "-X", "rules", stdin=grammar) == (b"Test passed.\n",) * 2
    tools.both("hfst-pair-test", "-X", "rules", stdin=grammar.replace("!!€ bb", "!!€ ba"), status=1)


@pytest.mark.parametrize(
    "command", ["hfst-lookup -q", "hfst-lookup -q -b 0.3", "hfst-optimized-lookup", "hfst-optimised-lookup -w"]
)
def test_hfst_lookup(tools, write, command):
    expression = expressions(command, count=1, atoms=PAIRS + FLAGS[:2]).replace(";", "| ä | a:x::1 | a:y::2")
    write("in.hfstol", tools.real("hfst-fst2fst", "-w", tools.network("in", expression)))
    ours, real = tools.both(*command.split(), "in.hfstol", stdin=words(command))
    assert answers(ours) == answers(real)


@needs("flookup")
@pytest.mark.parametrize("networks", [1, 2])
@pytest.mark.parametrize("flags", ["", "-i", "-a", "-a -i", "-x -b", "-s = -w ;"])
def test_flookup(tools, write, flags, networks):
    script = ["regex [a:b | b:c | c:a | a]^{1,2} ;", "regex [a:c | b | c:0]^{1,3} ;"][:networks]
    tools.real("foma", "-f", write("script", "\n".join([*script, "save stack in.foma\n"])))
    printed = tools.both("flookup", *flags.split(), "in.foma", stdin=words(flags).replace("a\u0308", "y"))
    ours, real = (answers(text.replace(b";", b"\n")) for text in printed)
    assert ours == real


@pytest.mark.parametrize(
    ("flags", "status"),
    [("--atleast-version=3.15.1", 0), ("-a 3.16", 0), ("-a 3.17", 1), ("-e 3.16.0", 0), ("-m 3.9", 1), ("-f foma", 0)],
)
def test_info(tools, flags, status):
    tools.ours("hfst-info", *flags.split(), status=status)
