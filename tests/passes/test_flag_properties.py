"""Random weighted lexicons with flags give the same words however they are built, filtered or rewritten."""

import random

import pytest

from tests.reference import flags, replace
from tests.reference.weighted import image, in_order, inverse, lightest
from tests.support import compile_with_warnings


def assert_means(transducer, relation, candidates):
    """`candidates` has the pairs that the flags should block, too."""
    for upper in {upper for upper, _ in candidates}:
        assert transducer.generate(upper, weights=True) == in_order(image(relation, upper)), upper
    upward = inverse(relation)
    for lower in {lower for _, lower in candidates}:
        assert transducer.analyze(lower, weights=True) == in_order(image(upward, lower)), lower


def rewritten(relation, rule):
    return lightest(
        ((upper, surface), weight + cost)
        for (upper, lower), weight in relation.items()
        for surface, cost in replace.weighted_results([rule], lower).items()
    )


@pytest.mark.parametrize("seed", range(25))
@pytest.mark.parametrize(
    "commands",
    ["", "eliminate flags", "eliminate flag F", "eliminate flag G\neliminate flag F", "define L ;\nregex L.f ;"],
    ids=["lookup", "all", "one", "one by one", "operator"],
)
def test_flags_mean_the_same_obeyed_or_eliminated(write, commands, seed):
    lexicons = flags.random_lexicons(random.Random(seed))
    write("a.lexc", flags.lexc_of(lexicons))
    transducer, _ = compile_with_warnings(write("a.xfst", f"read lexc a.lexc\n{commands}"))
    assert_means(transducer, flags.relation_of(lexicons), flags.relation_of(lexicons, obeying_flags=False))


@pytest.mark.parametrize("seed", range(10))
def test_eliminated_flags_are_gone(write, seed):
    """In `.o.` a flag is an ordinary symbol, so this filter lets no path through that still has one."""
    lexicons = flags.random_lexicons(random.Random(seed))
    write("a.lexc", flags.lexc_of(lexicons))
    script = "read lexc a.lexc\neliminate flags\ndefine L ;\nregex [a|b]* .o. L .o. [a|b|c]* ;"
    transducer, _ = compile_with_warnings(write("a.xfst", script))
    assert_means(transducer, flags.relation_of(lexicons), flags.relation_of(lexicons, obeying_flags=False))


@pytest.mark.parametrize("how", ["sources", "flag-is-epsilon"])
@pytest.mark.parametrize("seed", range(20))
def test_flags_pass_through_replace_rules_unseen_and_still_count(write, seed, how):
    chance = random.Random(seed)
    lexicons, rule = flags.random_lexicons(chance), replace.random_weighted_rule(chance)
    sources = [write("a.lexc", flags.lexc_of(lexicons)), write("a.regex", f"{rule} ;")]
    if how == "flag-is-epsilon":
        sources = [write("a.xfst", f"set flag-is-epsilon ON\nread lexc a.lexc\ndefine L ;\nregex L .o. [{rule}] ;")]
    transducer, _ = compile_with_warnings(*sources)
    expected, unchecked = (rewritten(flags.relation_of(lexicons, obeying), rule) for obeying in (True, False))
    assert_means(transducer, expected, unchecked)


@pytest.mark.parametrize("seed", range(15))
def test_flags_and_weights_pass_through_two_level_rules(write, seed):
    lexicons = flags.random_lexicons(random.Random(seed))
    rules = write("a.twol", 'Alphabet a b c ; Rules "r" a:b <=> c _ ;')
    transducer, _ = compile_with_warnings(write("a.lexc", flags.lexc_of(lexicons)), rules)
    same = replace.Rule(["a"], ["b"], "->", "||", [("c", "")])
    expected, unchecked = (rewritten(flags.relation_of(lexicons, obeying), same) for obeying in (True, False))
    assert_means(transducer, expected, unchecked)


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.parametrize(
    ("name", "text"),
    [("a.regex", "a -> b ,, x -> y || [{}] _ ;"), ("a.twol", 'Alphabet a:b b c x ; Rules "r" x:y <=> [{}] _ ;')],
    ids=["replace", "twolc"],
)
def test_flags_still_count_where_a_rule_names_them(write, name, text, seed):
    chance = random.Random(seed)
    lexicons = flags.random_lexicons(chance)
    named = " | ".join("".join(f"%{char}" for char in flag) for flag in chance.sample(flags.FLAGS, 10))
    transducer, _ = compile_with_warnings(write("a.lexc", flags.lexc_of(lexicons)), write(name, text.format(named)))
    same = replace.Rule(["a"], ["b"], "->", "||", [])
    expected, unchecked = (rewritten(flags.relation_of(lexicons, obeying), same) for obeying in (True, False))
    assert_means(transducer, expected, unchecked)


@pytest.mark.parametrize(
    ("features", "left"), [("F", ["@P.G.x@", "@P.H.x@", "@E.H.G@"]), ("G", ["@P.F.x@"]), ("F H", [])]
)
def test_only_the_named_features_go_with_those_that_are_tied_to_them(write, capsys, features, left):
    script = f'regex "@P.F.x@" "@P.G.x@" "@P.H.x@" "@E.H.G@" a ;\neliminate flag {features}\nprint flags'
    assert compile_with_warnings(write("a.xfst", script))[0].analyze("a") == ["a"]
    assert capsys.readouterr().out.split() == sorted(left)


@pytest.mark.parametrize("sides", ["{}:0", "0:{}"])
def test_a_flag_on_one_side_counts_when_it_is_eliminated(write, sides):
    setting, requiring = sides.format('"@P.F.x@"'), sides.format('"@R.F.x@"')
    transducer, _ = compile_with_warnings(write("a.regex", f"[[a {setting} | b] {requiring}].f ;"))
    assert transducer.generate_all(["a", "b"]) == transducer.analyze_all(["a", "b"]) == [["a"], []]
