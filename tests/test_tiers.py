"""Tier grammars: the partition rules against their definition, and the word grammar."""

import random
from itertools import product
from typing import NamedTuple

import pytest

from tests.support import compile_with_warnings, fault_of, strings


class Rule(NamedTuple):
    """Each part has a string for two lexical tiers and the surface. An empty context is any."""

    left: tuple
    centre: tuple
    right: tuple
    is_obligatory: bool

    def __str__(self):
        parts = (self.left, "*"), (self.centre, "ε"), (self.right, "*")
        lexical = " - ".join(f"<{part[0] or blank}, {part[1] or blank}>" for part, blank in parts)
        surface = " - ".join(part[2] or blank for part, blank in parts)
        return f"{lexical} {'<=>' if self.is_obligatory else '=>'} {surface}"

    def fits(self, before, after):
        return all(map(str.endswith, before, self.left)) and all(map(str.startswith, after, self.right))


def joined(pairs):
    return tuple("".join(pair[tape] for pair in pairs) for tape in range(3))


def is_licit(pairs, rules):
    """Kiraz's definition: a rule licenses each pair, and no run of pairs violates an obligatory one."""
    for start in range(len(pairs) + 1):
        for end in range(start, len(pairs) + 1):
            run, before, after = joined(pairs[start:end]), joined(pairs[:start]), joined(pairs[end:])
            fitting = [rule for rule in rules if rule.centre[:2] == run[:2] and rule.fits(before, after)]
            if end == start + 1 and not any(rule.centre == run for rule in fitting):
                return False
            if any(rule.is_obligatory and rule.centre != run for rule in fitting):
                return False
    return True


def random_rules(chance):
    anywhere = ("", "", "")
    rules = [Rule(anywhere, centre, anywhere, False) for centre in (("a", "", "a"), ("b", "", "b"), ("", "a", "a"))]
    for _ in range(chance.randint(1, 3)):
        left, right = (tuple(chance.choice(["", "", "", "a", "b"]) for _ in range(3)) for _ in "lr")
        centre = chance.choice(["a", "b", "ab"]), chance.choice(["", "a", "b"]), chance.choice(["", "a", "b", "ba"])
        rules.append(Rule(left, centre, right, chance.random() < 0.6))
    return rules


@pytest.mark.parametrize("seed", range(25))
def test_partition_rules_against_their_definition(write, seed):
    rules = random_rules(random.Random(seed))
    text = "tiers one, two; lexicon one a, b [x]; end lexicon two a, b [y]; end\n"
    text += "".join(f"rule r{number}: {rule};\n" for number, rule in enumerate(rules))
    machine = compile_with_warnings(write("a.tiers", text), machine="rules")[0]
    centres, expected = {rule.centre for rule in rules}, {}
    for pairs in (pairs for length in range(5) for pairs in product(centres, repeat=length)):
        if len((whole := joined(pairs))[0] + whole[1]) <= 4 and is_licit(pairs, rules):
            expected.setdefault(whole[:2], set()).add(whole[2])
    for lexical in product(strings("ab", 3), strings("ab", 1)):
        assert set(machine.apply(lexical, ["one", "two"], "surface")) == expected.get(lexical, set()), (text, lexical)


SMALL = "tiers one; lexicon one a [x]; b [y]; end rule r: * - X - * => * - X - * where X in a | b;\n"


def test_a_grammar_may_recur_at_its_edge(write):
    machine = compile_with_warnings(write("a.tiers", SMALL + "grammar [w] -> [x] [w]; [w] -> [y]; end"))[0]
    assert [word for word in strings("ab", 3) if machine.apply(word, "surface", "one")] == ["b", "ab", "aab"]


def test_a_grammar_that_is_not_finite_state_is_refused(write):
    fault = fault_of(write("a.tiers", SMALL + "grammar [w] -> [x] [w] [y]; [w] -> [y]; end"))
    assert "a.tiers:2:" in fault
    assert "finite-state" in fault
