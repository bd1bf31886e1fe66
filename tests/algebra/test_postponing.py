"""A definition is built when it is used, and a composition in the cheaper order. Neither may change a result."""

import random
from functools import partial, reduce

import pytest

import fstmorph
from fstmorph.algebra import composition
from fstmorph.algebra.flag_habits import with_flags_hidden
from fstmorph.algebra.storage import to_stored
from fstmorph.building.builder import build
from fstmorph.building.cache import Cache
from fstmorph.building.tracking import Collector
from fstmorph.formats import openfst
from fstmorph.frontends.context import Options
from fstmorph.limits import Limits
from tests.support import compile_with_warnings, fault_of

#: Each rule remembers whether it has seen its letter, so together they have 2 to the 20th states.
LETTERS = "abcdefghijklmnopqrst"
RULES = " .o. ".join(f"{letter.upper()} -> z || {letter} ?* _" for letter in LETTERS)
TEN_RULES = " .o. ".join(RULES.split(" .o. ")[:10])
WORDS = "{aAbB} | {Aa} | {tST}"
HUGE = "?* a ?^30"


@pytest.fixture
def built(write, tmp_path):
    """Builds a script within 20,000 states and with a cache. Gives the network, and what was heard of the build."""

    def run(script):
        collector, options = Collector(), Options(limits=Limits(states=20_000))
        data = build([write("a.xfst", script)], options, collector, Cache(tmp_path / "cache"), stepwise=True)
        (tmp_path / "a.fst").write_bytes(data)
        return fstmorph.load(tmp_path / "a.fst"), collector

    return run


@pytest.mark.parametrize(
    "script",
    [
        f"define Rules {RULES} ;\nregex [{WORDS}] .o. Rules ;",
        f"regex [{WORDS}] .o. [{RULES}] ;",
        f"regex {RULES} ;\ndefine Rules ;\ndefine Same Rules ;\nregex [{WORDS}] .o. Same ;",
        f"define Rules {RULES} ;\ndefine More Rules .o. q -> x ;\ndefine F(X) X .o. More ;\nregex F({WORDS}) ;",
        "".join(f"regex {rule} ;\n" for rule in reversed(RULES.split(" .o. ")))
        + f"compose net\ndefine Rules ;\nregex [{WORDS}] .o. Rules ;",
        f'define Rules {RULES} ;\nset flag-is-epsilon ON\nregex "@P.F.x@" [{WORDS}] "@R.F.x@" .o. Rules ;',
    ],
)
def test_a_cascade_that_only_meets_a_lexicon_is_never_built(built, script):
    network, _ = built(script)
    assert network.generate_all(["aAbB", "Aa", "tST"]) == [["azbz"], ["Aa"], ["tSz"]]


def test_nor_is_one_above_the_lexicon(built):
    network, _ = built(f"define Rules {RULES} ;\nregex Rules .o. [{{azbb}} | {{cdefghijkl}}] ;")
    assert network.analyze("azbb") == ["aAbb", "azbb"]


def test_a_rule_file_is_applied_in_parts(write):
    lexicon = write("a.lexc", "LEXICON Root\naAbB # ;\n")
    options = Options(limits=Limits(states=20_000))
    data = build([lexicon, write("a.regex", RULES)], options, Collector(), None)
    assert fstmorph.load(write("a.fst", data)).generate("aAbB") == ["azbz"]


def test_a_cascade_that_is_needed_whole_is_built_and_its_fault_has_its_place(built):
    with pytest.raises(fstmorph.GrammarError, match=r"a\.xfst:1:14: error: the network grows past the limit"):
        built(f"define Rules {RULES} ;\nregex Rules | a ;")


@pytest.mark.parametrize(
    "unused",
    [
        f"define Huge {HUGE} ;",
        f"define Huge {HUGE} ;\ndefine Rule x -> Huge || ~Huge _ ;",
        f"define F(X) ~X ;\ndefine Huge F({HUGE}) ;",
        f"regex {HUGE} ;\ninvert net\ndefine Huge ;",
        f"define Huge {HUGE} ;\nread lexc a.lexc\npop",
    ],
)
def test_what_nothing_uses_is_not_built(built, write, unused):
    write("a.lexc", "LEXICON Root\n< a > # ;\n")
    assert built(f"{unused}\nregex a ;")[0].generate("a") == ["a"]


@pytest.mark.parametrize(
    ("unused", "message"),
    [
        ("~[a:b]", "must be a language"),
        ("~Relation", "must be a language"),
        ("~[Relation .o. Relation.i]", None),
        ("~Relation.u", None),
        ("x -> Relation", "must be a language"),
        ("x -> y ... Relation", "must be a language"),
        ("x -> y || ~Relation _", "must be a language"),
        ("Relation => a _", "must be a language"),
        ("a => Relation _", "must be a language"),
        ("[Relation | a]* .x. b", "must be a language"),
        ("~[a -> b]", "must be a language"),
        ("~[Relation^2]", "must be a language"),
        ("~Loaded", "must be a language"),
        ("Not(Relation)", "must be a language"),
        ("Not(a, b)", "expected 1 arguments"),
        ("_nothing(a)", "there is no function"),
        ('@"missing.fst"', "there is no file"),
        ("[0::-1]*", "negative weight"),
        ("Negative*", "negative weight"),
        ("Endless(a)", "nested more than"),
    ],
)
def test_faults_in_unused_definitions_are_reported(write, unused, message):
    write("a.lexc", "LEXICON Root\na:b # ;\n")
    head = "read lexc a.lexc\ndefine Loaded ;\ndefine Relation a:b ;\ndefine Negative 0::-1 ;\n"
    functions = "define Not(X) ~X ;\ndefine Endless(X) X ;\ndefine Endless(X) Endless(X) ;\n"
    script = write("a.xfst", f"{head}{functions}define Unused {unused} ;\nregex a ;")
    if message:
        assert message in fault_of(script)
    else:
        assert fstmorph.compile(script).generate("a") == ["a"]


def test_a_definition_keeps_the_names_and_settings_of_its_place(built):
    network, _ = built(
        "list C k ;\ndefine A a ;\ndefine F(X) X A ;\n"
        'define B F(b) Later [k .m>. C] [["@P.F.x@" c] .o. ?* ?^2] ;\n'
        "define A z ;\ndefine F(X) z ;\ndefine Later z ;\nlist C z ;\nset flag-is-epsilon ON\nregex B ;"
    )
    assert network.generate("baLaterkc") == ["baLaterkc"]


def test_a_long_line_of_definitions(built):
    assert built("define A a ;\n" + "define A A | b ;\n" * 1500 + "regex A ;")[0].generate("a") == ["a"]


SLOW = "[?* a ?^13].r"


def test_a_step_from_the_cache_repeats_the_warnings_of_what_it_no_longer_needs(built):
    script = f"define Rule [..] -> x+ || a _ ;\ndefine Both Rule | b ;\nregex {SLOW} .o. Both ;"
    _, cold = built(script)
    _, warm = built(script + "\n")
    assert [step.status for step in warm.steps if step.kind == "regex"] == ["cached"]
    assert len(cold.warnings) == 1
    assert list(map(str, warm.warnings)) == list(map(str, cold.warnings))


def test_a_cascade_that_is_built_whole_later_still_repeats_its_warnings(built):
    script = f"define Rules {TEN_RULES} .o. [..] -> x+ || y _ ;\nregex a .o. Rules ;\nprint size\nprint size Rules"
    _, cold = built(script)
    _, warm = built(script + "\n")
    assert len(cold.warnings) == len(warm.warnings) == 1


def test_a_cascade_that_reads_a_file_follows_it(built, write):
    script = f'define Rules @re"rule.regex" .o. {TEN_RULES} ;\nregex [{SLOW} & x | x] .o. Rules ;'
    for letter in "yw":
        write("rule.regex", f"x -> {letter} ;")
        assert built(script)[0].generate("x") == [letter]


def random_part(chance):
    def symbols(most):
        return " ".join(chance.choices("abc", k=chance.randint(1, most)))

    if chance.random() < 0.25:
        return " | ".join(f"[{symbols(9)}]:[{symbols(9)}]" for _ in range(12)) + " | [a | b:0] c a* ?*"
    source, target = chance.choice([symbols(2), "[..]", "?"]), chance.choice([symbols(2), "0", "d"])
    return f"{source} {chance.choice(['->', '(->)'])} {target} || {symbols(1)} _ {chance.choice(['', '?* c', 'b'])}"


@pytest.mark.parametrize("seed", range(60))
def test_any_order_gives_the_file_that_left_to_right_does(seed, monkeypatch):
    chance = random.Random(seed)
    monkeypatch.setattr(composition, "_SMALL", chance.choice([0, 100, 10_000]))
    monkeypatch.setattr(composition, "_MANY_WORDS", 20)
    monkeypatch.setattr(composition, "_GROWTH_FROM_ABOVE", chance.choice([0, 8]))
    parts = [fstmorph.regex(random_part(chance))._network for _ in range(5)]
    nested = composition.compose_lazily(parts[0], composition.compose_lazily(*parts[1:4]), parts[4])
    expected = openfst.encode(to_stored(reduce(composition.compose, parts)))
    assert openfst.encode(to_stored(nested)) == expected
    assert openfst.encode(to_stored(composition.compose(*parts))) == expected


def test_rules_that_would_swell_the_lexicon_all_apply_from_the_top(monkeypatch):
    monkeypatch.setattr(composition, "_SMALL", 0)
    monkeypatch.setattr(composition, "_GROWTH_FROM_ABOVE", 0)
    network = fstmorph.regex("a -> b .o. b -> c .o. c -> d .o. {dx}")
    assert network.analyze("dx") == ["ax", "bx", "cx", "dx"]


def test_the_only_rule_that_names_a_flag_keeps_its_place_above_a_lexicon():
    sources = ["a -> b || _ b", 'b -> c || "@P.F.x@" _', "{abcabc} | {ab}"]
    parts = [fstmorph.regex(source)._network for source in sources]
    found = composition.compose(*parts, flags_are_epsilon=True)
    expected = reduce(partial(composition.compose, flags_are_epsilon=True), parts)
    assert openfst.encode(to_stored(found)) == openfst.encode(to_stored(expected))


def test_hiding_flags_from_a_cascade_leaves_it_in_parts(monkeypatch):
    monkeypatch.setattr(composition, "_SMALL", 0)
    rules = [fstmorph.regex(rule)._network for rule in ("a -> b", "b -> c")]
    lexicon = fstmorph.regex('a | "@P.F.x@" b')._network
    _, cascade = with_flags_hidden([lexicon, composition.compose_lazily(*rules)])
    assert cascade.is_in_parts
    _, whole = with_flags_hidden([lexicon, composition.compose(*rules)])
    found, expected = (to_stored(composition.compose(lexicon, below)) for below in (cascade, whole))
    assert openfst.encode(found) == openfst.encode(expected)
    assert found.graph.arc_count == 1


def random_part_with_flags(chance):
    flag = chance.choice(['"@P.F.x@"', '"@R.F.x@"'])
    ways = [f"a -> b || _ {flag}", f"b -> c || {flag} _", f"c -> {flag} a", f"[a | b | c | a:c {flag}]*"]
    return chance.choice([*ways, "a -> c || b _ c", "c (->) 0 || a _", "b -> a || _ a"])


@pytest.mark.parametrize("seed", range(150))
def test_flags_meet_each_rule_as_they_do_from_left_to_right(seed, monkeypatch):
    chance = random.Random(seed)
    monkeypatch.setattr(composition, "_SMALL", chance.choice([0, 10_000]))
    letters = ["a", "b", "c"] * 2 + ['"@P.F.x@"', '"@R.F.x@"']
    lexicon = fstmorph.regex(" | ".join(" ".join(chance.choices(letters, k=7)) for _ in range(60)))._network
    rules = [fstmorph.regex(random_part_with_flags(chance))._network for _ in range(4)]
    outer = partial(composition.compose, flags_are_epsilon=True)
    inner = chance.random() < 0.5
    cascade = composition.compose_lazily(*rules[:2], flags_are_epsilon=inner)
    found = composition.compose_lazily(lexicon, cascade, *rules[2:], flags_are_epsilon=True)
    expected = reduce(outer, [lexicon, composition.compose(*rules[:2], flags_are_epsilon=inner), *rules[2:]])
    assert openfst.encode(to_stored(found)) == openfst.encode(to_stored(expected))


@pytest.mark.parametrize("engine", ["auto", "openfst"])
def test_a_guess_about_the_end_of_a_long_word(engine):
    """The lexicon is large enough for the kernel to look ahead."""
    chance = random.Random(1)
    stems = sorted({"".join(chance.choices("abcdefg", k=9)) for _ in range(300)})
    words = [stem + chance.choice(["X", "Y", "XY", ""]) for stem in stems]
    rules = "[..] -> p || .#. _ ?* X .o. a -> o || _ ?* Y"
    network = fstmorph.regex(f"[{' | '.join('{' + word + '}' for word in words)}] .o. {rules}", engine=engine)
    expected = [["p" * ("X" in word) + (word.replace("a", "o") if "Y" in word else word)] for word in words]
    assert network.generate_all(words) == expected


def test_sizes_and_saved_definitions_are_of_the_whole(write, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    compile_with_warnings(
        write("a.xfst", f"define Rules {TEN_RULES} ;\nprint size Rules\nsave defined d.fst\nregex a ;")
    )
    assert capsys.readouterr().out.startswith("1024 states")
    assert fstmorph.load("d.fst").generate("jJ") == ["jz"]
