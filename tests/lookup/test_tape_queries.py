"""Feature structures at lookup, which may be partial and in any order."""

import random
from itertools import product

import pytest

from fstmorph.building.pipeline import compile_stored
from fstmorph.frontends.context import Context
from fstmorph.lookup import tapes
from tests.commands import run  # noqa: F401
from tests.support import compile_with_warnings

DOMAINS = {"gen": ["m", "f"], "num": ["sg", "s", "pl"], "kind": ["é", "b"]}
HEADER = """
class letter is a, b, c;
fstruct n is [gen=m|f, num=sg|s|pl, kind=é|b]
fstruct nn is [num=sg|pl]
fstruct bare is []
tape s: letter, f: n|nn|bare|letter;
unit w is {s: s; f: f}
"""
WORDS = "regexp it is {w: a, [n:gen=m,num=sg,kind=é]}; {w: b, [n:gen=f,num=pl,kind=b] c [nn:num=pl] [bare]}; end"
TIERS = """
tiers one; feature gen is m, f; feature num is sg, pl;
lexicon one a [stem]; b [end gen=m num=sg]; c [end gen=f num=sg|pl]; d [end gen=m]; end
rule Same: * - X - * => * - X - * where X in a | b | c | d;
grammar [word] -> [stem] [end]; end
"""


@pytest.fixture
def machine(write):
    return lambda text, name="a.kar": compile_with_warnings(write(name, text))[0]


def written(features):
    return f"[n:{','.join(f'{name}={value}' for name, value in features)}]"


@pytest.mark.parametrize("most_spellings", [0, 500], ids=["matched", "spelt"])
@pytest.mark.parametrize("seed", range(4))
def test_a_query_finds_what_it_unifies_with(machine, monkeypatch, seed, most_spellings):
    monkeypatch.setattr(tapes, "_MOST_SPELLINGS", most_spellings)
    chance = random.Random(seed)
    structures = [list(zip(DOMAINS, values, strict=True)) for values in product(*DOMAINS.values())]
    entries = [("".join(chance.choices("abc", k=2)), chance.choices(structures, k=2)) for _ in range(40)]
    lines = (f"{{w: {word}, {written(first)} {written(second)}}};" for word, (first, second) in entries)
    built = machine(f"{HEADER} regexp it is {' '.join(lines)} end")
    for _ in range(25):
        asked = [
            {name: chance.sample(DOMAINS[name], chance.randint(1, 2)) for name in chance.sample(list(DOMAINS), count)}
            for count in chance.choices(range(4), k=2)
        ]
        query = "".join(written((name, "|".join(values)) for name, values in each.items()) for each in asked)
        expected = {
            word
            for word, both in entries
            if all(
                value in own.get(name, [value]) for own, each in zip(asked, both, strict=True) for name, value in each
            )
        }
        assert built.apply(query, "f", "s") == sorted(expected), query
        assert built.apply(["ab", query], ["s", "f"], "s") == sorted(expected & {"ab"}), query


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("[n]", ["a"]),
        ("[ n: kind = e\u0301 , gen = m ]", ["a"]),
        ("[n gen=m|f gen=m]", ["a"]),
        ("[n]c[nn] [bare]", ["b"]),
        ("[n]a[nn][bare]", []),
        ("[n]c[nn][bare]c", []),
        ("[n:gen=f]", []),
        ("[n:gen=m", []),
    ],
)
def test_how_a_structure_may_be_written(machine, query, found):
    assert machine(HEADER + WORDS).apply(query, "f", "s") == found


def test_a_partial_structure_comes_back_whole(machine):
    assert machine(HEADER + WORDS).apply("[n:num=sg]", "f", ["s", "f"]) == [("a", "[n:gen=m,num=sg,kind=é]")]


@pytest.mark.parametrize(
    ("query", "warning"),
    [
        ("[v]", "the tape f has no structure [v]; it has bare, n, nn"),
        ("[n:case=m]", "[n] has no feature case; it has gen, num, kind"),
        ("[bare:gen=m]", "[bare] has no feature gen; it has none"),
        ("[n:gen=x]", "no [n] has gen=x; its values are f, m"),
        ("[n:gen=m,gen=f]", "[n] cannot have two values of gen"),
    ],
)
def test_a_structure_that_no_word_has_is_told_of_once(run, write, query, warning):  # noqa: F811
    run("compile", write("a.kar", HEADER + WORDS), "-o", "a.fst")
    done = run("apply", "a.fst", "--from", "f", "--to", "s", query, query, " [n] ")
    assert done.stdout == f"{query}\t+?\n\n" * 2 + " [n] \ta\n\n"
    assert done.stderr == f"warning: {warning}\n"


@pytest.mark.parametrize(
    ("ending", "found"),
    [
        ("[end:num=sg,gen=m]", ["ab"]),
        ("[end:gen=m]", ["ad"]),
        ("[end num=pl]", ["ac", "ad"]),
        ("[end:num=sg,gen=f]", ["ac"]),
        ("[end]", ["ab", "ac", "ad"]),
        ("[end:case=x]", []),
    ],
)
def test_the_morphemes_of_a_tier_grammar(machine, ending, found):
    assert machine(TIERS, "a.tiers").apply("[stem]" + ending, "features", "surface") == found


def test_a_machine_keeps_its_values_in_their_written_order(write):
    text = "class low is z, y; class all is x, low, w; fstruct f is [g=all-y|a] tape t: f; unit u is {t: t}"
    network = compile_stored([write("a.kar", text + " regexp it is {u: [f]}; end")], Context())
    assert network.metadata["values"] == {"f": {"g": ["x", "z", "w", "a"]}}
