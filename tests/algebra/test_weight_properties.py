"""Every result has the weight of its lightest path, through each operator, replace rules, merge and compile-replace."""

import random

import pytest

import fstmorph
from tests.reference import merge, replace, weighted
from tests.reference.weighted import image, in_order, inverse
from tests.support import compile_with_warnings, strings

WORDS = strings("abcz", 4)


@pytest.fixture
def script(write):
    return lambda text: compile_with_warnings(write("a.xfst", text))[0]


@pytest.mark.parametrize("seed", range(200))
def test_languages(seed):
    text, language = weighted.random_language(random.Random(seed), depth=2 + seed % 2)
    transducer = fstmorph.regex(text)
    found = dict(result for word in weighted.EVERYTHING for result in transducer.generate(word, weights=True))
    assert found == language, text


@pytest.mark.parametrize("seed", range(200))
def test_relations(seed):
    text, relation = weighted.random_relation(random.Random(seed), depth=2 + seed % 2)
    transducer = fstmorph.regex(text)
    for look_up, meaning in ((transducer.generate, relation), (transducer.analyze, inverse(relation))):
        for word in {*strings("abc", 2), *(word for word, _ in meaning)}:
            assert look_up(word, weights=True) == in_order(image(meaning, word)), (text, word)


def random_rules(chance, arrow):
    rules = [replace.random_weighted_rule(chance, arrow)]
    if chance.random() < 0.3:
        rules.append(replace.random_weighted_rule(chance, arrow))
    return rules


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("arrow", ["->", "(->)", *replace.DIRECTED, *replace.OPTIONAL_DIRECTED])
def test_replace_rules(arrow, seed):
    chance = random.Random(f"{arrow} {seed}")
    rules = random_rules(chance, arrow)
    transducer = fstmorph.regex(text := " ,, ".join(map(str, rules)))
    for word in [*strings("abc", 3), *chance.sample(WORDS, 30)]:
        assert transducer.generate(word, weights=True) == in_order(replace.weighted_results(rules, word)), (text, word)


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize(
    ("upward", "downward"), [("<-", "->"), ("(<-)", "(->)"), ("<-@", "@->"), ("<@", "@>"), ("@<-", "->@"), ("@<", ">@")]
)
def test_an_upward_rule_is_the_inverse_of_a_downward_one(upward, downward, seed):
    chance = random.Random(f"{upward} {seed}")
    rule = replace.random_weighted_rule(chance, downward)
    transducer = fstmorph.regex(text := rule.written(f"{{replacements}} {upward} {{matches}}"))
    for word in strings("abc", 4):
        assert transducer.analyze(word, weights=True) == in_order(replace.weighted_results([rule], word)), (text, word)


@pytest.mark.parametrize("seed", range(20))
def test_marking_rules(seed):
    rule = replace.random_rule(random.Random(seed))._replace(separator="||")
    transducer = fstmorph.regex(text := rule.written("{matches} {arrow} x::1 ... y::0.5"))
    for word in strings("abc", 4):
        expected = {}
        for pieces in replace.applications([rule], word):
            marked = "".join(f"x{piece.upper}y" if piece.rule else piece.upper for piece in pieces)
            expected[marked] = 1.5 * marked.count("x")
        assert transducer.generate(word, weights=True) == in_order(expected), (text, word)


@pytest.mark.parametrize(
    ("text", "word", "results"),
    [
        ("a::1 -> b::2", "aza", [("bzb", 6)]),
        ("a -> b || c::5 _ c::7", "cac", [("cbc", 0)]),
        ("[..] -> x::1 || a _", "aa", [("axax", 2)]),
        ("[..] (->) x::1 || a _", "a", [("a", 0), ("ax", 1)]),
        ("[a:b]::1 -> || c _", "caa", [("cba", 1)]),
    ],
)
def test_what_a_rule_charges_for(text, word, results):
    assert fstmorph.regex(text).generate(word, weights=True) == results


def random_words(chance, letters, lengths):
    weights = chance.choice([[0], [0, 0.5, 2]])
    words = ("".join(chance.choices(letters, k=chance.choice(lengths))) for _ in range(chance.randint(1, 3)))
    return {word: chance.choice(weights) for word in words}


def expression_of(language, chance):
    """Compile-replace treats words in braces and spaced symbols differently, so both come."""
    spelling = chance.choice(["{{{}}}".format, lambda word: f"[{' '.join(word)}]"])
    words = (f"{spelling(word)}::{weight}" if weight else spelling(word) for word, weight in language.items())
    return f"[{'|'.join(words)}]"


def between_delimiters(expression):
    return '["^[" ' + " ".join(f"%{char}" for char in expression) + ' "^]"]'


@pytest.mark.parametrize("seed", range(80))
def test_an_expression_means_the_same_between_delimiters(script, seed):
    text, language = weighted.random_language(random.Random(seed), depth=seed % 3)
    transducer = script(f"regex x .x. {between_delimiters(text)} ;\ncompile-replace lower")
    found = {word: weight for word in weighted.EVERYTHING for _, weight in transducer.analyze(word, weights=True)}
    assert found == language, text


@pytest.mark.parametrize("is_embedded", [False, True], ids=["plain", "in compile-replace"])
@pytest.mark.parametrize("seed", range(40))
def test_merge(script, seed, is_embedded):
    chance = random.Random(seed)
    templates = random_words(chance, "CCCVVVXm", (4, 5, 6))
    roots, vowels = random_words(chance, "ktb", (1, 2)), random_words(chance, "aiu", (1, 2))
    text = "[{}.m>.{}].<m.{}".format(*(expression_of(language, chance) for language in (roots, templates, vowels)))
    lower, command = (between_delimiters(text), "compile-replace lower") if is_embedded else (f"[{text}]", "")
    transducer = script(f"{merge.LISTS}regex x .x. {lower} ;\n{command}")
    assert transducer.generate("x", weights=True) == in_order(merge.merge(merge.merge(templates, roots), vowels)), text


@pytest.mark.parametrize("side", ["lower", "upper"])
@pytest.mark.parametrize("seed", range(25))
def test_compile_replace_adds_the_weights_of_the_path_to_those_of_the_expression(script, seed, side):
    """A weight stands before, on, between and after the delimiters; the spans share their beginnings."""
    chance = random.Random(seed)
    paths, expected = [], {}
    for tag in "XYZ":
        language = random_words(chance, "ab", (1, 2))
        symbols = [*"p", "^[", *expression_of(language, chance), "^]", "q"]
        weights = [chance.choice([0, 0, 0.25, 1]) for _ in symbols]
        arcs = [f'[0:"{symbol}"]::{weight}' for symbol, weight in zip(symbols, weights, strict=True)]
        arcs.insert(chance.randint(0, len(arcs)), f"[{tag}:0]::2")
        paths.append(" ".join(arcs))
        expected[tag] = in_order({f"p{word}q": own + sum(weights) + 2 for word, own in language.items()})
    text = f"[{' | '.join(paths)}]" + (".i" if side == "upper" else "")
    transducer = script(f"regex {text} ;\ncompile-replace {side}")
    look_up = transducer.generate if side == "lower" else transducer.analyze
    assert {tag: look_up(tag, weights=True) for tag in expected} == expected, text
