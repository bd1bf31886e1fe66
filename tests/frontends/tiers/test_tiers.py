"""Tier grammars: the partition rules and the word grammar against their definitions, the notation, and faults."""

import random
from itertools import product

import pytest

from tests.reference import tiers
from tests.support import compile_with_warnings, fault_of, strings


@pytest.fixture
def machine(write):
    return lambda text, **options: compile_with_warnings(write("a.tiers", text), **options)[0]


def check_against_the_definition(machine, rules, inputs):
    text = "tiers one, two; class V is a, b; lexicon one a, b, c [x]; end lexicon two a, b [y]; end\n"
    text += "".join(f"rule r{number}: {rule};\n" for number, rule in enumerate(rules))
    built = machine(text, machine="rules")
    for lexical in inputs:
        assert set(built.apply(lexical, ["one", "two"], "surface")) == tiers.surfaces(rules, *lexical), (text, lexical)


@pytest.mark.parametrize("seed", range(30))
def test_partition_rules_against_their_definition(machine, seed):
    inputs = product(strings("ab", 3), strings("ab", 1))
    check_against_the_definition(machine, tiers.random_rules(random.Random(seed)), inputs)


@pytest.mark.parametrize("seed", range(24))
def test_tuples_in_a_row_against_their_definition(machine, seed):
    is_left = seed % 2 == 0
    contexts = [(one, two) for one, two in product(strings("ab", 3), repeat=2) if len(one) == len(two)]
    inputs = [(f"{one}c" if is_left else f"c{one}", two) for one, two in contexts]
    check_against_the_definition(machine, tiers.random_spreading(random.Random(seed), is_left), inputs)


@pytest.mark.parametrize("seed", range(40))
def test_word_grammars_against_their_derivations(machine, seed):
    productions = tiers.random_productions(random.Random(seed))
    text = "\n".join(map(str, productions))
    built = machine(f"{tiers.LEXICONS_AND_RULES}grammar {text} end")
    found = {form for word in strings("abc", tiers.LONGEST) for form in built.apply(word, "surface", ["one", "two"])}
    assert found == tiers.words(productions), text


SMALL = "tiers one; lexicon one a [x]; b [y]; end rule r: * - X - * => * - X - * where X in a | b;\n"


@pytest.mark.parametrize(
    ("grammar", "words"),
    [
        ("grammar [w] -> [x] [w]; [w] -> [y]; end", ["b", "ab", "aab"]),
        ("grammar [w] -> [w] [x]; [w] -> [y]; end", ["b", "ba", "baa"]),
        ("grammar [w] -> [v]; [v] -> [w]; [v] -> [x] [w]; [w] -> [y]; end", ["b", "ab", "aab"]),
        ("grammar [w] -> [x]* [y]; end", ["b", "ab", "aab"]),
        ("grammar [w] -> [x]+ [y]; end", ["ab", "aab"]),
        ("grammar [w] → [x]? [y]; end", ["b", "ab"]),
        ("grammar [w] -> <[x]> <ε>; [w] -> ; end", ["", "a"]),
        ("", strings("ab", 3)),
    ],
)
def test_word_grammar(machine, grammar, words):
    built = machine(SMALL + grammar)
    assert [word for word in strings("ab", 3) if built.apply(word, "surface", "one")] == words


def test_the_features_tape_names_each_morpheme_with_its_values_in_their_declared_order(machine):
    built = machine(
        "tiers one; feature f is p, q, r; feature g is s; lexicon one a [x: g=s, f=r|p]; b, end [y]; end\n"
        "rule r: * - X - * => * - X - * where X in a | b | e | n | d;"
    )
    assert built.tapes == ("one", "surface", "features")
    assert built.apply("abend", "surface", "features") == ["[x:f=p|r,g=s][y][y]"]


def test_quoted_symbols_and_classes_of_classes(machine):
    built = machine(
        'tiers one; class hiss is s, "sh"; class all is hiss, a; lexicon one a "sh" a [x]; end\n'
        "rule same: * - X - * ⇒ * - X - * where X in all;\n"
        "rule voiced: hiss - a - * ⇔ * - (z | zz) - *;"
    )
    assert built.apply("asha", "one", "surface") == ["ashz", "ashzz"]
    assert built.apply("ashz", "surface", "one") == ["asha"]


@pytest.mark.parametrize(
    ("rule", "word", "results"),
    [
        ("* - X - * ⇒ * - XX - * where X in V", "ab", ["aabb"]),
        ("* - x - * ⇒ * - xcx - * where x in V", "a", ["aca"]),
        ("* - X1X12 - * ⇒ * - X12cX1 - * where X1 in V, X12 in V", "ab", ["bca"]),
        ("* - c - * ⇒ * - VV - *", "c", ["aa", "ab", "ba", "bb"]),
        ('* - X - * ⇒ * - "X" X - * where X in V', "a", ["Xa"]),
        ("* - ⟨X⟩ - * ⇒ * - X ϵ - * where X is a V", "b", ["b"]),
        ("* - <a> <b> c - * ⇒ * - c - *", "abc", ["c"]),
        ("* - X - * ⇒ * - X - * where X ∉ {V}", "c", ["c"]),
        ("* - X - * ⇒ * - X - * where X not in V", "a", []),
        ('* - X - * ⇒ * - X - * where X ∈ {"a", c}', "ac", ["ac"]),
        ("* - c - * ⇒ * - X - * where X ∉ {a}", "c", ["b", "c"]),
        ("* - c - * ⇒ * - X - * where X in { | }", "c", ["{", "}"]),
    ],
)
def test_the_forms_of_a_rule(machine, rule, word, results):
    built = machine(f"tiers one; class V is a, b; lexicon one a, b, c [x]; end rule r: {rule};")
    assert built.apply(word, "one", "surface") == results


def test_an_excluding_variable_ranges_over_the_symbols_of_its_own_tier(machine):
    text = "tiers one, two; lexicon one a, c [x]; end lexicon two k [y]; end rule r: * - X - * ⇒ * - X - * where X ∉ c;"
    rules = machine(text, machine="rules")
    assert [word for word in "ack" if rules.apply(word, "surface", "one")] == ["a"]


PAPER = """
tiers pattern, root, vocalism;
class consonant is k, t, b;
class vowel is a, i, u;
feature MEASURE is 1, 2;  feature VOICE is act, pass;
feature NUMBER is sing, plur;  feature PERSON is 2nd, 3rd;  feature GENDER is masc, fem;
lexicon pattern
  cvcvc [pattern MEASURE = 1 VOICE = act];  wa [conj];  at [vim NUMBER = sing PERSON = 2nd GENDER = fem];
end
lexicon root ktb [root]; end
lexicon vocalism a [vocalism]; end
rule R0: * - X - * ⇒ * - X - * where X ∉ {c, v};
rule R1: * - ⟨c, X, ε⟩ - * ⇒ * - X - * where X is a consonant;
rule R2: * - ⟨v, ε, X⟩ - * ⇒ * - X - * where X is a vowel;
rule R3: ⟨v, ε, X⟩* - v - * ⇒ * - X - * where X is a vowel;
grammar
  [Word] → [conj] [Stem] [vim NUMBER = sing PERSON = 2nd GENDER = fem];
  [Stem] → ⟨[pattern MEASURE = 1 VOICE = act], [root], [vocalism]⟩;
end
"""


def test_the_papers_grammar_in_its_own_form(machine):
    tapes = ["pattern", "root", "vocalism"]
    assert machine(PAPER, machine="rules").apply(["cvcvc", "ktb", "a"], tapes, "surface") == ["katab"]
    assert machine(PAPER).apply("ktb", "root", ["surface", "pattern", "vocalism"]) == [("wakatabat", "wacvcvcat", "a")]


def test_a_variable_in_an_entry_ties_its_features(machine):
    built = machine(
        "tiers one; feature f is p, q, r; feature g is q, r, s; lexicon one a [x f=V g=V]; b [x f=P]; end\n"
        "rule r: * - X - * => * - X - * where X in a | b;"
    )
    assert built.apply("a", "surface", "features") == ["[x:f=q,g=q]", "[x:f=r,g=r]"]
    assert built.apply("b", "surface", "features") == ["[x:f=p]", "[x:f=q]", "[x:f=r]"]


@pytest.mark.parametrize(
    ("rule", "word", "result", "warning"),
    [
        ("* - a - * ⇒ * - Y - *", "a", "Y", "'Y' is in no entry and no class, and Y is no variable"),
        ("* - a - * ⇒ (# | z) - b - *", "a", "b", "'z' is in no entry and no class"),
        ("* - a - * ⇒ * - b - (# | z)", "a", "b", "'z' is in no entry and no class"),
        ("* - aC - * ⇒ * - CC - * where C in b", "aC", "bb", "the C in aC is read as letters"),
        ("* - a - * ⇒ * - ba - * where a in b", "b", "ba", "the a in ba is read as letters"),
        ('* - a - * ⇒ * - "Y" z - (# | z)', "a", "Yz", None),
        ("* - a - * ⇒ * - C - *", "a", "C", None),
    ],
)
def test_what_looks_like_a_slip_is_warned_of(write, rule, word, result, warning):
    built, warnings = compile_with_warnings(write("a.tiers", f"tiers t; lexicon t a, b, C [x]; end rule r: {rule};"))
    assert built.apply(word, "t", "surface") == [result]
    assert [warning in each for each in warnings] == ([True] if warning else [])


TWO = "tiers one, two; feature f is p, q; feature g is r; lexicon one a [x]; end lexicon two b [z]; end "
TWO += "rule r: * - a - * => * - a - *;\n"


@pytest.mark.parametrize(
    ("text", "culprit", "message"),
    [
        ("tiers surface;", "surface", "there is already a tape called surface"),
        ("tiers three, two;", "two", "there is already a tape called two"),
        ("lexicon tow c [z]; end", "tow", "no tier tow"),
        ("lexicon two c [x]; end", "x]", "already that of another tier's entries"),
        ("lexicon one a* [x]; end", "*", "expected only the letters of the entry"),
        ("lexicon one a; end", ";", "expected an entry's [category], or 'end'"),
        ("lexicon one a [x h=p]; end", "h=", "no feature h"),
        ("lexicon one a [x f=r]; end", "r]", "no value of f called r"),
        ("lexicon one a [x f=p f=q]; end", "f=q", "the feature f is given twice"),
        ("rule s: * - <a, b, a> - * => * - a - *;", "a>", "this tuple has 3 places, and there are 2 tiers"),
        ("rule s: * - - * => * - - *;", "s:", "this rule pairs nothing with nothing"),
        ("rule s: a - # - a => a - a - a;", "#", "# belongs in a context"),
        ("rule s: a - a - a => a - * - a;", "*", "* belongs in a context"),
        ("rule s: * - Y - * => * - a - * where X in a;", "Y", "'Y' is in no entry and no class"),
        ("rule s: * - X - * => * - X - * where X in vowel;", "vowel", "expected a class or a symbol"),
        ("rule s: * - a - * * - a - *;", "- a - *;", "expected => or <=>"),
        ("rule s: a | <a, b> - a - * => * - a - *;", "a |", "a tuple cannot be one side of a |"),
        ("rule s: <a, b> | a - a - * => * - a - *;", "| a", "a tuple cannot be one side of a |"),
        ("rule s: * - <a, b>* - * => * - a - *;", "* - * =", "* belongs in a context"),
        ("rule s: * - ⟨a, b> - * => * - a - *;", "> -", "expected '⟩' or ','"),
        ("rule s: * - a - * => * - a - * where X of a;", "of", "expected 'in', 'is a' or 'not in'"),
        ("rule s: * - X - * => * - a - * where X ∉ {a};", "X ∉", "this leaves no symbol for X to be"),
        ("rule s: * - X - * => * - a - * where X in a, X in b;", "X in b", "the variable X is given twice"),
        ("rule s: * - XY - * => * - a - * where X in a;", "Y", "'Y' is in no entry and no class"),
        ("lexicon one a [x f=V g=V]; end", "g=", "no value fits every feature where V stands"),
        ("feature h is masc; lexicon one a [x h=Masc]; end", "Masc", "did you mean masc?"),
        ("grammar x -> [x]; end", "x ->", "expected a production, or 'end'"),
        ("grammar [w] -> x; end", "x;", "expected a [category], a <tuple> or ';'"),
        ("grammar [x] -> [z]; end", "x]", "x is a category of the lexicon"),
        ("grammar [w] -> [v]; end", "v]", "no category v"),
        ("grammar [w] -> <[z], ε>; end", "z]", "no category of the tier one called z"),
        ("grammar [w] -> <[x], [z], [z]>; end", "<", "this tuple has 3 places, and there are 2 tiers"),
        ("grammar [w] -> [x f=v]; end", "v]", "no value of f called v"),
        ("grammar [w f=V] -> [x g=V]; end", "g=", "no value fits every feature where V stands"),
        ("grammar [w] -> [x] [w]? [x]; end", "[w]?", "not finite-state: w is embedded within itself"),
        ("grammar [w] -> [w]? [w]; end", "[w]?", "not finite-state: w is embedded within itself"),
        ("grammar [w] -> [x] [w]*; end", "[w]*", "not finite-state: w is embedded within itself"),
        ("grammar [w] -> [x] [v]; [v] -> [w]? [x]; end", "[w]?", "recurs both to the left and to the right"),
        ("grammar [w] -> [x] [z]+; end", "[z]", "morphemes of the tier two can repeat without bound"),
        ("grammar [w] -> [v] [w]?; [v] -> [z]; end", "[v]", "morphemes of the tier two can repeat without bound"),
    ],
)
def test_a_fault_is_explained_at_its_place(write, text, culprit, message):
    first_line = fault_of(write("a.tiers", TWO + text)).splitlines()[0]
    assert f"a.tiers:2:{text.index(culprit) + 1}: error: " in first_line
    assert message in first_line


@pytest.mark.parametrize(("text", "clause"), [("class c is a;", "tiers"), ("tiers one;\n\n", "rule")])
def test_a_missing_clause(write, text, clause):
    assert f"a.tiers:1:{len(text.strip()) + 1}: error: expected a '{clause}' clause" in fault_of(write("a.tiers", text))


def test_an_unknown_machine(write):
    assert "has no machine word; it has rules and words" in fault_of(write("a.tiers", SMALL), machine="word")


def test_too_many_sequences_of_categories_on_the_later_tiers(write):
    text = TWO + "lexicon two b [z f=p]; b [z f=q]; end grammar [w] ->" + " [z]" * 10 + "; end"
    fault = fault_of(write("a.tiers", text))
    assert "a.tiers:1:1: error: the grammar combines the morphemes of its tiers in more than 20,000 ways" in fault


@pytest.mark.parametrize(
    ("declarations", "warning"),
    [
        ("feature f is p; feature f is q;", "the feature f is declared again"),
        ("class up is a; class up is b;", "the class up is declared again"),
        ("class all is up, b; class up is a;", "up is one symbol here, since its class comes later"),
        ("class up is a; class up is up, b;", None),
        ("class all is V; class V is a;", None),
    ],
)
def test_a_declaration_that_loses_something_is_warned_of(write, declarations, warning):
    _, warnings = compile_with_warnings(write("a.tiers", declarations + SMALL))
    assert [warning in each for each in warnings] == ([True] if warning else [])
