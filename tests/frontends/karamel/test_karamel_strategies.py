"""The ways that only large machines take give what the plain ways give."""

import random

import pytest

from fstmorph.algebra import automata, engine
from fstmorph.algebra.network import of_words
from fstmorph.frontends.karamel import ordering
from tests.support import compile_with_warnings

A, B, C, X, Y, Z = range(10, 16)


def word(*letters):
    return "".join(map(chr, letters))


@pytest.fixture
def narrowed_by(monkeypatch):
    """Takes every graph for large, and lists the conditions that are applied for good or on trial."""
    conditions, narrow = [], engine.narrow
    monkeypatch.setattr(engine, "LARGE", 0)
    monkeypatch.setattr(engine, "narrow", lambda *given: conditions.append(given[1]) or narrow(*given))
    return conditions


def test_agreement_across_the_words_is_applied_last(narrowed_by):
    chance = random.Random(1)
    stems = of_words(word(*chance.choices((A, B, C), k=12)) for _ in range(60)).graph
    affix, letters = automata.one_of((X, Y, Z)), automata.any_string_of((A, B, C))
    words = automata.concatenate(affix, stems, affix)
    agreement = automata.union(
        *(automata.concatenate(automata.one_of([each]), letters, automata.one_of([each])) for each in (X, Y, Z))
    )
    without_z = automata.any_string_of((A, B, C, X, Y))
    result = ordering.intersection([agreement, words, without_z])
    assert narrowed_by == [agreement, without_z, agreement]
    assert automata.are_equal(result, automata.intersect(agreement, words, without_z))
    assert not automata.is_empty(result)


def test_a_rule_whose_violations_are_too_many_by_themselves(write):
    """An automaton for "some a has a b twenty letters on" has a million states."""
    far, words = " ".join(["<l>"] * 20), ["a" + "c" * 20 + "b", "a" + "c" * 20 + "c", "c" * 21 + "b"]
    grammar = f"""class l is a, b, c;
    gr_rule it is {" | ".join(words)} constraint <l>* #a {far} b <l>* => <l>* b #a <l>* end"""
    language = compile_with_warnings(write("a.kar", grammar))[0]
    assert [each for each in words if language.generate(each)] == words[1:]
