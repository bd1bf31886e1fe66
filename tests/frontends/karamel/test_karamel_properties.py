"""Random Karamel expressions, with variables, defaults and abbreviations, against what they match by definition."""

import random
from itertools import product

import pytest

from tests.reference import karamel
from tests.support import compile_with_warnings, strings

WORDS = strings("abc", 4)
UNITS = list(product(["", "a", "b", "c", "aa"], ["", "a", "b"]))
SEQUENCES = [sequence for length in range(3) for sequence in product(UNITS, repeat=length)]
EVERY_SEQUENCE = "abbrev any is {x: x} for {u: <>|a|b|c|aa, <>|a|b}; regexp all is {any}? {any}?; end\n"


@pytest.fixture
def machine(write):
    return lambda text: compile_with_warnings(write("a.kar", karamel.DECLARATIONS + text))[0]


def words_of(language):
    return {word for word in WORDS if language.generate(word)}


def sequences_of(relation):
    on_x = {"".join(x for x, _ in sequence) for sequence in SEQUENCES}
    trees = (tree for word in on_x for tree in relation.structures(word, "x"))
    return {tuple((unit["tapes"].get("x", ""), unit["tapes"].get("y", "")) for unit in tree["units"]) for tree in trees}


@pytest.mark.parametrize("seed", range(120))
def test_languages(machine, seed):
    tree = karamel.random_string_expression(random.Random(seed), depth=2 + seed % 2)
    text = karamel.written(tree)
    assert words_of(machine(f"regexp it is {text}; end")) == karamel.members(tree, WORDS), text


@pytest.mark.parametrize("seed", range(50))
def test_relations(machine, seed):
    tree = karamel.random_unit_expression(random.Random(seed), depth=1 + seed % 2)
    text = karamel.written(tree)
    built = machine(f"{EVERY_SEQUENCE} regexp some is {text}; end let it=intersect(all, some);")
    assert sequences_of(built) == karamel.members(tree, SEQUENCES), text


@pytest.mark.parametrize("seed", range(40))
def test_computations(machine, seed):
    chance = random.Random(seed)
    trees = {name: karamel.random_string_expression(chance, depth=1) for name in ("one", "two", "three")}
    text = "".join(f"regexp {name} is {karamel.written(tree)}; end\n" for name, tree in trees.items())
    call, tree = karamel.random_let(chance, {name: karamel.members(each, WORDS) for name, each in trees.items()}, 2)
    assert words_of(machine(f"{text}let it={call};")) == karamel.members(tree, WORDS), text + call


@pytest.mark.parametrize(
    ("expressions", "words"),
    [
        ("$v+", {letter * count for letter in "abc" for count in range(1, 5)}),
        ("$v* & <low> <low>", {"aa", "bb"}),
        ("$v $w - $v $v", {"ab", "ac", "ba", "bc", "ca", "cb"}),
        ("$v a - b $v", {"aa", "ba", "ca"}),
        ("$v $v; c $v", {"aa", "bb", "cc", "ca", "cb"}),
    ],
)
def test_a_variable_has_one_value_throughout_its_expression(machine, expressions, words):
    assert words_of(machine(f"regexp it is {expressions}; end")) == words


def test_a_variable_has_the_same_value_on_both_sides_of_a_rule(machine):
    rule = "gr_rule it is <all> constraint {u: , <low>?}* #{u: $v, b} {u: , <low>?}* => #{u: , b} {u: $v, <>} end"

    def is_allowed(sequence):
        places = [at for at, (x, y) in enumerate(sequence) if y == "b" and x in ("a", "b", "c")]
        return all(at == 0 and sequence[1:] == ((sequence[0][0], ""),) for at in places)

    assert sequences_of(machine(EVERY_SEQUENCE + rule)) == set(filter(is_allowed, SEQUENCES))
