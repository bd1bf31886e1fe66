"""`?` stands for every symbol, named or not: through the operators, in lookup, and when a symbol is substituted."""

import random
from itertools import product

import pytest

import fstmorph
from tests.reference import replace, weighted
from tests.reference.weighted import OPEN_LETTERS, image, in_order, inverse, lightest
from tests.support import compile_with_warnings, needs, peer, strings


@pytest.mark.parametrize("seed", range(150))
def test_relations_meet_symbols_that_they_never_named(seed):
    text, relation = weighted.random_open_relation(random.Random(seed))
    letters = f"[{'|'.join(OPEN_LETTERS)}]*"
    transducer = fstmorph.regex(f"{letters} .o. [{text}] .o. {letters}")
    for word in strings(OPEN_LETTERS, 2):
        assert transducer.generate(word, weights=True) == in_order(image(relation, word)), (text, word)


def spelled_out(results, unnamed):
    """A `?` in a result is any symbol that the network does not name."""
    return lightest(
        ("".join(letters), weight)
        for text, weight in results
        for letters in product(*(unnamed if char == "?" else char for char in text))
    )


@pytest.mark.parametrize("seed", range(150))
def test_lookup_of_symbols_that_the_network_never_named(seed):
    text, relation = weighted.random_open_relation(random.Random(seed))
    transducer = fstmorph.regex(f"[{text}] | {{ababab}}")
    for look_up, meaning in ((transducer.generate, relation), (transducer.analyze, inverse(relation))):
        for word in strings(OPEN_LETTERS, 2):
            assert spelled_out(look_up(word, weights=True), "yz") == image(meaning, word), (text, word)


@pytest.mark.parametrize(
    ("text", "word", "results"),
    [
        ("?:?", "z", ["?", "z"]),
        ("[?:?] | a", "a", ["?", "a"]),
        ("[?:?] | a", "z", ["?", "a", "z"]),
        ("[?:?] | a b", "a", ["?", "a", "b"]),
        ("[?:?] - ?", "z", ["?"]),
        ("[[?:?] - ?] | a b", "a", ["?", "b"]),
        ("?:a .o. a:?", "z", ["?", "a", "z"]),
    ],
)
def test_any_pair(text, word, results):
    transducer = fstmorph.regex(text)
    assert transducer.generate(word) == transducer.analyze(word) == results


@pytest.fixture(params=["backquote", "command"])
def substituted(request, write):
    """Gives a network with other symbols in the place of its `a`."""

    def build(text, new):
        named = f"[{text}] | {{abcabc}}"
        if request.param == "backquote":
            return fstmorph.regex(f"`[[{named}], a, {new}]")
        return compile_with_warnings(write("a.xfst", f"regex {named} ;\nsubstitute symbol {new} for a"))[0]

    return build


@pytest.mark.parametrize("seed", range(30))
def test_a_new_symbol_takes_the_old_ones_place_in_a_rule(substituted, seed):
    rule = replace.random_weighted_rule(random.Random(seed))
    transducer = substituted(rule, "d")
    for word in strings("abcz", 3):
        expected = {text.replace("a", "d"): weight for text, weight in replace.weighted_results([rule], word).items()}
        assert transducer.generate(word.replace("a", "d"), weights=True) == in_order(expected), (str(rule), word)


@pytest.mark.parametrize("new", ["d", "b", "d e", "d b"])
@pytest.mark.parametrize("seed", range(12))
def test_substitution_in_a_language(substituted, seed, new):
    """A symbol that the network already names keeps its own arcs as well; a new one has only those of the old."""
    text, language = weighted.random_language(random.Random(seed), depth=2)
    expected = lightest(
        ("".join(letters), weight)
        for word, weight in language.items()
        for letters in product(*(new.split() if letter == "a" else letter for letter in word))
    )
    transducer = substituted(text, new)
    words = strings(sorted({*"bcz", *new.split()}), weighted.LONGEST)
    assert dict(result for word in words for result in transducer.generate(word, weights=True)) == expected, text


@pytest.mark.parametrize(
    ("text", "definition", "same"),
    [
        ("X \\[b | X]", "c | c c", "[c | c c] \\b"),
        ("X b", "\\c", "\\c b"),
        ("X::1 b:X X:?", "[a:c]::2", "[a:c]::3 [b:c]::2 [a:?]::2"),
    ],
)
def test_a_network_takes_a_symbols_place(write, text, definition, same):
    script = (
        f"define D {definition} ;\nregex {text} ;\nsubstitute defined D for X\ndefine N ;\nregex N .o. [a|b|c|z]* ;"
    )
    transducer, expected = compile_with_warnings(write("a.xfst", script))[0], fstmorph.regex(f"{same} .o. [a|b|c|z]*")
    for word in strings("abcz", 3):
        assert transducer.generate(word, weights=True) == expected.generate(word, weights=True), word


@needs("hfst-twolc")
def test_compiled_rules_keep_the_lexicons_symbols_known(write, tmp_path):
    peer("hfst-twolc", "-q", write("a.twol", 'Alphabet a c ; Rules "r" a:b <=> c _ ;'), "-o", tmp_path / "rules.hfst")
    applied, _ = compile_with_warnings(write("a.lexc", "LEXICON Root\n< \\q a > # ;"), tmp_path / "rules.hfst")
    assert applied.generate_all(["ca", "za", "qa"]) == [["cb"], ["za"], []]
