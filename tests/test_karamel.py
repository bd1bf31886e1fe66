"""Karamel: the paper's fragments, type errors, and the algebra against sets of tuples."""

import random
from itertools import product

import pytest

from fstmorph.frontends.karamel.parser import parse
from fstmorph.source import Source
from tests.support import compile_with_warnings, fault_of

NUMBERS = """
class digit is 0, 1, 2, 6;
class letter is a, e, é, g, h, i, n, o, r, s, t, u, x, z;
tape dig: <digit>,
    fr, en: <letter>|< >|<->;
unit seg is {d: dig = <digit>*; f: fr = <letter>*; e: en = <letter>*}
unit num is {seg: dig, fr, en = {seg}+}
fstruct agr is [gen=m|f, num=1|2]
"""
# As Barthélemy 2009 prints them, in section 2 and figure 2.
FRAGMENTS = [
    "class short_v is a, e, i, u;\nclass long_v is aa, ee, ii, uu;\nclass vow is a, e, i, u, long_v;",
    "regexp zero is\n {seg: 0,zéro,(zero|naught)};\n {seg: <digit>*-0};\nend",
    "let segments=\n    union(star(non_zero),zero);",
    "gr_rule rzero is\n {num}\nconstraint\n {num:seg={seg}*{seg:#0}{seg}*}\n=> {num:seg={seg:#0,zéro}}\nend",
    "fstruct Name is\n  [gen=gender,num=1|2|3]",
    "abbrev teen is {d: dig = <digit>;\n f: fr =<letter>*;\n e: en = <letter>*}\nfor {seg: 1 @d, @f,@e teen}",
    "tape lex: letter, bab: letter, assy: letter, sg: fssg,\n bg : fspers|fscore|fsclit;",
    "unit sgrain is {sg: sg = [fssg]; lex: lex = <letter>*,\n bab: bab =<letter>*, assy: assy = <letter>*}",
    "unit core is {bg: bg = [fscore];\n smallg: sg, lex, bab, assy = {sgrain}* }",
    """abbrev sgi is {r1: bg = [fscore]; r2: sg = [fssg]; r3: lex = <letter>*}
       for {core: @r1, {sgrain}* {sgrain: @r2, @r3} {sgrain}* }""",
    """regexp aspect_infix is {sgi: [fscore:asp=perfect],[fssg:typ=ifx_parf], ta};
       {core: [fscore:asp=aspect-perfect], {sgrain: [fssg:typ=typ-ifx_parf]}* }; end""",
    """gr_rule delete_support_vowels is {core} constraint
       {core: smallg= {sgrain}* #{sgrain: lex=<letter>+<vowel>,bab=<letter><cons>} {sgrain}* }
       => {core: smallg= {sgrain}* #{sgrain} {sgrain: bab=<>}? {sgrain: lex=<vowel>} {sgrain}*} end""",
    """regexp color_u is {core: [fscore:stem1=II|III], {sgrain:lex=<cons>?<vowel>,bab=<cons>?u}{sgrain}*};
       {core: [fscore:stem1=I|IV], {sgrain:lex=<cons>?<vowel>,bab=<cons>?(<vowel>-u)} {sgrain}*}; end""",
]


@pytest.fixture
def machine(write):
    return lambda text: compile_with_warnings(write("a.kar", text))[0]


@pytest.mark.parametrize("fragment", FRAGMENTS)
def test_the_papers_fragments_parse(fragment):
    project = parse(Source(fragment))
    assert project.declarations or project.machines


def test_the_papers_rule_and_abbreviation(machine):
    some = (
        "regexp some is {num: {teen: 6, seize,six} | {seg: 0, zéro|un, zero} | {seg: 2, <>, <>}? {seg: 0, <>, <>}}; end"
    )
    built = machine("\n".join([NUMBERS, FRAGMENTS[5], FRAGMENTS[3], some, "let all=intersect(some, rzero);"]))
    assert built.apply("16", "dig", ["fr", "en"]) == [("seize", "sixteen")]
    assert built.apply("0", "dig", "fr") == ["zéro"]
    assert built.apply("20", "dig", "fr") == []


def test_variables_unify_features(machine):
    built = machine(
        "fstruct agr is [gen=m|f, num=1|2] tape w: a|b|c, fs: agr; unit u is {w: w; fs: fs = [agr]}\n"
        "regexp words is ({u: a, [agr:gen=m]} | {u: b, [agr:num=2,gen=f]} | {u: c, [agr:gen=f]})*; end\n"
        "regexp agree is {u: fs=[agr:gen=$g]} {u: fs=[agr:gen=$g]}; end let both=intersect(words, agree);"
    )
    assert [word for word in ("aa", "ab", "bc", "ca") if built.apply(word, "w", "fs")] == ["aa", "bc"]


@pytest.mark.parametrize(
    ("definition", "culprit"),
    [
        ("regexp a is {seg: 0, 1}; end", "1}"),
        ("regexp a is {seg: q=0}; end", "q="),
        ("regexp a is {sag: 0}; end", "sag"),
        ("regexp a is {seg: 0, a, a, a}; end", None),
        ("tape fs: agr; unit u is {f: fs} regexp a is {u: [agr:case=m]}; end", "case"),
        ("tape fs: agr; unit u is {f: fs} regexp a is {u: [agr:gen=2]}; end", "2]"),
        ("let a=union(nothing, nothing);", "nothing"),
    ],
)
def test_a_type_error_is_located(write, definition, culprit):
    column = f"{definition.index(culprit) + 1}:" if culprit else ""
    assert f"a.kar:9:{column}" in fault_of(write("a.kar", NUMBERS + definition))


def test_an_empty_definition_is_a_warning(write):
    text = NUMBERS + "regexp a is {seg: 0} & {seg: 1}; end regexp b is {seg: 0}; end let c=union(a, b);"
    (warning,) = compile_with_warnings(write("a.kar", text))[1]
    assert "a.kar:9:" in warning
    assert "empty" in warning


# A member of a relation is a sequence of units, each a string for every one of three tapes.
TAPES = ("x", "y", "z")
HEADER = "tape x, y, z: a|b; unit u is {x: x; y: y; z: z}\n"


def random_units(chance):
    return [(chance.choice(["a", "b", "ab"]), *(chance.choice(["", "a", "b"]) for _ in "yz")) for _ in range(4)]


def random_relation(chance, units):
    return {tuple(chance.choices(units, k=chance.randint(1, 3))) for _ in range(25)}


def spelt(units):
    return " ".join("{u: " + ", ".join(string or "<>" for string in unit) + "}" for unit in units)


def defined(name, relation):
    return f"regexp {name} is {'; '.join(map(spelt, sorted(relation)))}; end\n"


def on_x(member):
    return "".join(unit[0] for unit in member)


def members(built, candidates, tapes=TAPES):
    trees = (tree for word in set(map(on_x, candidates)) for tree in built.structures(word, "x"))
    return {tuple(tuple(unit["tapes"].get(tape, "") for tape in tapes) for unit in tree["units"]) for tree in trees}


@pytest.mark.parametrize("seed", range(12))
def test_the_algebra_against_sets_of_tuples(machine, seed):
    units = random_units(chance := random.Random(seed))
    one, two = random_relation(chance, units), random_relation(chance, units)
    both, text = one | two, HEADER + defined("one", one) + defined("two", two)
    joined = {first + second for first in one for second in two}
    for expression, expected in {
        "union(one, two)": both,
        "intersect(one, two)": one & two,
        "difference(one, two)": one - two,
        "intersect(one, negation(two))": one - two,
        "concat(one, two)": joined,
        "external_product(one, x, external_projection(two, x))": {m for m in one if on_x(m) in set(map(on_x, two))},
    }.items():
        assert members(machine(f"{text}let it={expression};"), both | expected) == expected, expression
    shorter = [{tuple(unit[:2] for unit in member) for member in relation} for relation in (one, two)]
    projected = machine(f"{text}let it=difference(projection(one, z), projection(two, z));")
    assert members(projected, both, TAPES[:2]) == shorter[0] - shorter[1]


@pytest.mark.parametrize("seed", range(20))
def test_a_rule_against_its_definition(machine, seed):
    units = random_units(chance := random.Random(seed))
    universe = {member for length in (1, 2, 3) for member in product(units, repeat=length)}
    centre = chance.choice(units)
    contexts = [[tuple(chance.choices(units, k=chance.randrange(2))) for _ in "lr"] for _ in range(2)]
    allowed = " | ".join(f"{{u}}* {spelt(left)} #{{u}} {spelt(right)} {{u}}*" for left, right in contexts)
    rule = f"gr_rule it is <all> constraint {{u}}* #{spelt([centre])} {{u}}* => {allowed} end"

    def is_allowed(member, at):
        before, after = member[:at], member[at + 1 :]
        return any(before[at - len(left) :] == left and after[: len(right)] == right for left, right in contexts)

    expected = {m for m in universe if all(is_allowed(m, at) for at, unit in enumerate(m) if unit == centre)}
    assert members(machine(HEADER + defined("all", universe) + rule), universe) == expected
