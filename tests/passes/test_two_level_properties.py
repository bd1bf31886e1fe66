import random

import pytest

from fstmorph.algebra import automata
from fstmorph.algebra.composition import compose
from fstmorph.algebra.network import Network
from fstmorph.algebra.relations import project
from fstmorph.algebra.symbols import label_of
from fstmorph.frontends.context import Context
from fstmorph.frontends.regex.compiler import compile_source
from fstmorph.frontends.twolc.compiler import compile_rule_set
from fstmorph.graph.labels import Side
from fstmorph.passes.two_level import rule_set as rule_set_module
from fstmorph.passes.two_level.refusals import refusals
from fstmorph.source import Source
from tests.reference import calculus, ritchie
from tests.support import compile_with_warnings, strings

DEFAULTS = [("a", "a"), ("b", "b")]
SPECIAL = [("a", "b"), ("b", "0"), ("b", "a")]
INSERTION = ("0", "a")


def random_rules(chance, arrows=("=>", "<=", "<=>")):
    pairs = [*DEFAULTS, *chance.sample(SPECIAL, 2)]

    def side():
        return [set(chance.sample(pairs, chance.randint(1, 2))) for _ in range(chance.randrange(3))]

    rules = [
        ritchie.Rule(
            chance.choice(pairs[1:]), chance.choice(arrows), [(side(), side()) for _ in range(chance.randint(1, 2))]
        )
        for _ in range(chance.randint(1, 3))
    ]
    # Ritchie's <= says nothing where the null is absent, so insertions are only licensed here.
    if "=>" in arrows and chance.random() < 0.4:
        rules.append(ritchie.Rule(INSERTION, "=>", [([{chance.choice(DEFAULTS)}], side())]))
    return rules


def text_of(rules):
    return "Alphabet a b ;\nRules\n" + "\n".join(map(str, rules))


def compiled(rules):
    return compile_rule_set(Source(text_of(rules)), Context(on_warning=lambda _: None))


def labels(sequence):
    return [tuple(label_of(side.replace("0", "")) for side in pair) for pair in sequence]


def accepted(rules, longest=4):
    graph, found = compiled(rules).graph, set()
    for sequence in ritchie.sequences(ritchie.feasible_pairs(rules, DEFAULTS), longest):
        states = [0]
        for pair in labels(sequence):
            states = [arc[3] for state in states for arc in graph.arcs_from(state) if arc[:2] == pair]
        if states and graph.final(states[0]) is not None:
            found.add(sequence)
    return found


@pytest.mark.parametrize("seed", range(80))
def test_pair_strings_are_those_that_ritchie_allows(seed):
    rules = random_rules(chance := random.Random(seed))
    sequences = ritchie.sequences(ritchie.feasible_pairs(rules, DEFAULTS), 4)
    allowed = {sequence for sequence in sequences if ritchie.generates(rules, sequence)}
    assert accepted(rules) == allowed, text_of(rules)
    rule_set = compiled(rules)
    for sequence in chance.choices(sequences, k=40):
        assert (not refusals(rule_set, labels(sequence))) == (sequence in allowed), (text_of(rules), sequence)


@pytest.mark.parametrize("seed", range(30))
def test_segmentation_over_cross_linked_lexicons(seed, write):
    rules = random_rules(chance := random.Random(seed))
    lexicons = {
        "Root": [(chance.choice("ab"), "Next"), (chance.choice(["ab", "b", "ba"]), "#")],
        "Next": [(chance.choice("ab"), "#"), ("", "#"), (chance.choice("ab"), "Root")],
    }
    lexc = "".join(f"LEXICON {name}\n" + "".join(f"{a} {b} ;\n" for a, b in rows) for name, rows in lexicons.items())
    transducer, _ = compile_with_warnings(write("words.lexc", lexc), write("rules.twol", text_of(rules)))
    expected = {word: set() for word in strings("ab", 3)}
    for sequence in ritchie.sequences(ritchie.feasible_pairs(rules, DEFAULTS), 6):
        lexical = ritchie.without_nulls(sequence, 0)
        if lexical in expected and ritchie.generates(rules, sequence) and ritchie.segmentations(lexicons, lexical):
            expected[lexical].add(ritchie.without_nulls(sequence, 1))
    assert {word: set(transducer.generate(word)) for word in expected} == expected, text_of(rules)


@pytest.mark.parametrize("seed", range(15))
def test_lemma_1_contextual_allowing_is_closed_under_concatenation(seed):
    language = accepted(random_rules(random.Random(seed), ["=>"]))
    short = [sequence for sequence in language if len(sequence) <= 2]
    assert {first + second for first in short for second in short} <= language


@pytest.mark.parametrize("seed", range(15))
def test_lemma_2_coercive_allowing_is_closed_under_substrings(seed):
    language = accepted(random_rules(random.Random(seed), ["<="]))
    assert {each[i:j] for each in language for i in range(5) for j in range(i, 5)} <= language


@pytest.mark.parametrize("seed", range(15))
def test_lemma_3_neighbours_in_a_string_can_stand_together(seed):
    language = accepted(random_rules(random.Random(seed)))
    cuts = [(i, j, k) for i in range(5) for j in range(i, 5) for k in range(j, 5)]
    joined = {each[i:k] for each in language for i, j, k in cuts if each[i:j] in language and each[j:k] in language}
    assert joined <= language


@pytest.mark.parametrize("in_halves", [False, True])
@pytest.mark.parametrize("seed", range(25))
def test_intersecting_composition_equals_composition_with_the_intersection(seed, in_halves, monkeypatch):
    if in_halves:
        monkeypatch.setattr(rule_set_module, "_MOST_AT_ONCE", 0)
    rules = compiled(random_rules(random.Random(seed)))
    lexicon = compile_source(Source("[a | x:b | y:0 a | ? b]^<4"), Context())
    plain = compose(lexicon, Network(rules.graph, rules.alphabet))
    for word in ("a", "xa", "yax", "abzbx", "bbxx"):
        upper = compile_source(Source(f"{{{word}}}"), Context())
        ours, theirs = (project(compose(upper, each), Side.LOWER).graph for each in (compose(lexicon, rules), plain))
        assert automata.are_equal(ours, theirs)


@pytest.mark.parametrize("side", ["left", "right"])
@pytest.mark.parametrize("seed", range(40))
def test_contexts_are_the_languages_that_their_operators_define(write, seed, side):
    text, language = calculus.random_two_level_context(random.Random(f"{side} {seed}"))
    context, frame = (f".#. [{text}] _", "{word}{centre}") if side == "left" else (f"_ [{text}] .#.", "{centre}{word}")
    transducer, _ = compile_with_warnings(write("a.twol", f'Alphabet a b c x z ; Rules "r" x:y <=> {context} ;'))
    for word in strings(calculus.LETTERS, 3):
        surface = frame.format(word=word, centre="y" if word in language else "x")
        assert transducer.generate(frame.format(word=word, centre="x")) == [surface], (text, word)
