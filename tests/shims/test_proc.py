"""hfst-proc against the real one."""

import random
import re

import pytest

from tests.support import needs

pytestmark = needs("hfst-proc")
LEXICON = """Multichar_Symbols %<n%> %<v%> %<pl%> %<sent%> %<np%> +N +Pl
LEXICON Root
cat%<n%>%<pl%>:cats # "weight: 2.5" ;
cat%<v%>:cats # "weight: 1" ;
cat%<v%>:kats # "weight: 0.125" ;
cat%<v%>:zats # "weight: 1" ;
Cat%<np%>:Cats # ;
cat%<n%>:cat # ;
dog+N+Pl:dogs # ;
a%<n%>:a # ;
ärm%<n%>:ärm # ;
give%<v%>%#% up:give% up # ;
give%<v%>:give # ;
McKay%<np%>:McKay # ;
iPod%<np%>:iPod # ;
catfish%<n%>:catfish # ;
cat%<n%>+fish%<n%>:catfish # ;
cat%<n%>+fi%<n%>+sh%<n%>:catfish # ;
l%'%<v%>:l%' # ;
%<n%>pre:pre # ;
a/b%<n%>:a/b # ;
e.g.%<n%>:e.g. # ;
%.%<sent%>:%. # ;
"""
WORDS = ["cat", "cats", "kats", "dogs", "a", "ärm", "give", "up", "give up", "McKay", "iPod", "catfish", "l'", "pre"]
WORDS += [r"a\/b", "zzz", "12", "cat1"]
UNITS = ["cat<v>", "cat<n><pl>", "Cat<np>", "McKay<np>", "dog+N+Pl", "a<n>", r"a\/b<n>", ".<sent>", "l'<v>"]
UNITS += ["cat<n>+fish<n>", "cat<n>+a<n>", "cat<n>+zz<n>", "zz<n>+b<v>", "give<v># up", "zz<v># up"]
UNITS += ["zz<n>", "cat<n><zz>", "*foo", "@bar<n>", "#baz<n>"]


def recased(chance, word):
    letters = (letter.upper() if chance.random() < 0.3 else letter for letter in word)
    return chance.choice([word, word, word.upper(), word[0].upper() + word[1:], "".join(letters)])


@pytest.fixture
def networks(tools):
    lexicon = tools.real("hfst-lexc", "-q", stdin=LEXICON)
    tools.real("hfst-fst2fst", "-w", "-o", "generator", stdin=lexicon)
    tools.real("hfst-fst2fst", "-w", "-o", "analyzer", stdin=tools.real("hfst-invert", stdin=lexicon))


@pytest.mark.usefixtures("networks")
@pytest.mark.parametrize(
    "flags", ["", "-w", "-c", "-w -c", "-c -w", "-W", "-N 1", "--weight-classes 2 -W", "-e", "-e -k", "-x", "-x -W"]
)
def test_analysis(tools, flags):
    chance = random.Random(flags)
    blanks = [" ", " ", " ", ", ", ". ", "-", " [<b>] ", r" \$ ", " .\n", " e.g. "]
    text = "".join(recased(chance, chance.choice(WORDS)) + chance.choice(blanks) for _ in range(300))
    # Where an entry with a space or a sign in it fails half way, the real tool takes that half for an unknown word.
    text = text.replace(" [", ", [") + "\n"
    ours, real = tools.both("hfst-proc", *flags.split(), "analyzer", stdin=text)
    assert ours.decode().split(" ") == real.decode().split(" ")


@pytest.mark.usefixtures("networks")
@pytest.mark.parametrize("flags", ["-g", "-n", "-d", "-g -N1", "-g -w", "-g -c"])
def test_generation(tools, flags):
    chance = random.Random(flags)
    units = (re.match("([^<+]*)(.*)", chance.choice(UNITS)).groups() for _ in range(200))
    text = "".join(f"^{recased(chance, lemma)}{tags}$[,] " for lemma, tags in units)
    ours, real = tools.both("hfst-proc", *flags.split(), "generator", stdin=text + "\n")
    assert ours.decode().split(" ") == real.decode().split(" ")


@pytest.mark.usefixtures("networks")
def test_files_and_requests(tools, write):
    write("in", "a cat\0kats")
    tools.ours("hfst-apertium-proc", "-z", "analyzer", "in", "out")
    assert (tools.folder / "out").read_text() == "^a/a<n>$ ^cat/cat<n>$\0^kats/cat<v>$"


@pytest.mark.usefixtures("networks")
@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("", "expected a network's file"),
        ("-a -g analyzer", "exclude one another"),
        ("-N0 analyzer", "1 or more"),
        ("-C analyzer", "lacks -C"),
        ("-g generator", "never closed"),
    ],
)
def test_faults(tools, arguments, message):
    tools.ours("hfst-proc", *arguments.split(), stdin="^cat<n", status=1)
    assert message in tools.messages
