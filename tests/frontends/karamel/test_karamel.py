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


ONE, ON_FS = "regexp one is {seg: 1}; end ", "tape fs: agr; unit u is {f: fs} "


@pytest.mark.parametrize(
    ("text", "culprit", "message"),
    [
        ("class digit is 3;", "digit", "digit is declared a second time"),
        ("tape fr: a;", "fr", "fr is declared a second time"),
        ("abbrev seg is {d: dig} for {seg}", "seg", "seg is declared a second time"),
        ("class c is $x;", "$", "expected a symbol or a class here"),
        ("class c is <>;", "<", "expected a symbol or a class here"),
        ("tape t: letters;", "letters", "there is no class or symbol letters; did you mean letter?"),
        ("fstruct f is [a=1|2, a=3|4]", "a=3", "the feature a comes twice"),
        ("fstruct f is [a=digits]", "digits", "there is no class or symbol digits"),
        ("fstruct f is [a=1 b=2]", "b=", "expected ','"),
        ("unit u is {a: dig; a: fr}", "a: fr", "the component a comes twice"),
        ("unit u is {a: dig; b: dig}", "dig}", "the tape dig is in another component"),
        ("unit u is {a: de}", "de", "no tape de"),
        ("unit u is {a: dig = x}", "x", "the symbol 'x' is not on the tape dig"),
        ("abbrev a is {d: dig} for {seg: @q}", "q", "no parameter q"),
        ("regexp a is end", "end", "expected an expression,"),
        ("regexp a is {seg}; let b=a;", "let", "expected an expression or 'end'"),
        ("regexp a is {seg} |; end", ";", "expected a symbol or an expression"),
        ("regexp a is {seg: 0; end", ";", "to close the unit of line 9"),
        ("regexp a is {seg: 0, 1}; end", "1}", "the symbol '1' is not on the tape fr"),
        ("regexp a is {seg: <letter>}; end", "<", "the symbol 'a', which <letter> has, is not on the tape dig"),
        ("regexp a is q; end", "q", "the symbol 'q' is not on any tape"),
        ("regexp a is {seg: <digt>}; end", "<", "no class, symbol or earlier machine digt; did you mean digit?"),
        ("regexp a is {seg: q=0}; end", "q=", "no component of seg called q"),
        ("regexp a is {seg: 0, d=1}; end", "d=", "the component d is given twice"),
        ("regexp a is {sag: 0}; end", "sag", "no unit sag"),
        ("regexp a is {seg: 0, a, a, o}; end", "o}", "seg has only the components d, f, e"),
        (ONE + "regexp a is {seg} <onee>; end", "<", "on the tapes dig, fr, en; did you mean one?"),
        ("regexp a is {seg} [agr]; end", "[", "expected a unit"),
        ("tape t: ab | abc;", "abc", "there is no class or symbol abc"),
        ("regexp a is {seg} 0; end", "0", "expected a unit, since this is on the tapes dig, fr, en"),
        ("regexp a is {seg: {seg}}; end", "seg}}", "expected symbols of the tape dig, found the unit seg"),
        ("regexp a is {num: {num}}; end", "num}}", "a unit holds only units that are declared before it"),
        ("unit u is {c: dig, fr} regexp a is {u: {seg}}; end", "seg", "the unit seg has the tape en, which this"),
        ("abbrev t is {d: dig} for {seg} regexp a is {t: z}; end", "z", "the symbol 'z' is not on the tape dig"),
        ("regexp m is {seg: $v, $v}; end", "m", "no symbol fits every place where $v stands"),
        ("gr_rule m is {seg: $v, $v} constraint #{seg} => #{seg} end", "m", "no symbol fits every place where $v"),
        ("gr_rule m is {seg} constraint #{seg: $v} => #{seg: f=$v} end", "m", "no symbol fits every place where $v"),
        ("regexp m is #{seg}; end", "m", "m has a #, so it is only a part of a gr_rule"),
        ("regexp a is {seg: [agr]}; end", "agr", "the type agr is not on the tape dig"),
        (ON_FS + "regexp a is {u: [agr gen=m]}; end", "gen", "expected ':' or ']' after the type"),
        (ON_FS + "regexp a is {u: [agr:case=m]}; end", "case", "no feature of agr called case"),
        (ON_FS + "regexp a is {u: [agr:gen=2]}; end", "2]", "2 is no value of the feature gen; expected one of f, m"),
        (ON_FS + "regexp a is {u: [agr:gen=neuter]}; end", "neuter]", "neuter is no value of the feature gen"),
        (ON_FS + "regexp a is {u: [agr:gen=m,gen=f]}; end", "gen=f", "the feature gen is given twice"),
        (ONE + "let one=one;", "one=", "the machine one is defined a second time"),
        (ONE + "regexp a is {seg: <one>}; end", "<", "expected symbols of the tape dig, found the unit seg"),
        ("regexp w is un; end regexp a is {seg: <w>}; end", "<", "the symbol 'n', which <w> has, is not on the tape"),
        ("let a=union(nothing, nothing);", "nothing", "no earlier machine nothing"),
        (ONE + "let a=onion(one);", "onion", "no operator onion; did you mean union?"),
        (ONE + "let a=one one;", "one;", "expected ';' to end the definition"),
        (ONE + "let a=star(one, one);", "star", "star takes one machine"),
        (ONE + "let a=plus(one, one);", "plus", "plus takes one machine"),
        (ONE + "let a=optional(one, one);", "optional", "optional takes one machine"),
        (ONE + "let a=negation(one, one);", "negation", "negation takes one machine"),
        (ONE + "let a=projection(one);", "projection", "takes a machine and the tapes to remove"),
        (ONE + "let a=projection(one, de);", "de", "no tape of this machine called de"),
        (ONE + "let a=projection(one, dig, fr, en);", "projection", "this leaves no tape"),
        (ONE + "let a=external_projection(one);", "external", "takes a machine and a tape"),
        (ONE + "let a=external_product(one, fr, one);", "one);", "expected a language, which has no units"),
        (ONE + "let p=projection(one, fr); regexp a is <p>; end", "<", "p has had tapes projected away"),
        (
            ONE + "let a=union(one, projection(one, fr));",
            "projection",
            "this is a machine over dig, en, but the first operand is a machine over dig, en, fr",
        ),
        (ONE + "let a=union(one, external_projection(one, fr));", "external", "this is a language, but the first"),
    ],
)
def test_a_fault_is_explained_at_its_place(write, text, culprit, message):
    first_line = fault_of(write("a.kar", NUMBERS + text)).splitlines()[0]
    assert f"a.kar:9:{text.index(culprit) + 1}: error: " in first_line
    assert message in first_line


def test_a_project_needs_a_machine(write):
    assert "a.kar:8:34: error: expected a regexp, gr_rule or let" in fault_of(write("a.kar", NUMBERS))


def test_a_text_that_ends_too_soon(write):
    assert "a.kar:1:13: error: expected ';' or ',' after a member, but the text ends" in fault_of(
        write("a.kar", "class c is a\n")
    )


def abbreviations_within_each_other(count):
    chain = "".join(f"abbrev a{at} is {{x: fr}} for {{a{at - 1}: @x}}\n" for at in range(1, count))
    return f"{NUMBERS}abbrev a0 is {{x: fr}} for {{seg: 0, @x, <>}}\n{chain}regexp it is {{a{count - 1}: a}}; end"


def test_abbreviations_nest_up_to_the_limit(write):
    deepest = compile_with_warnings(write("a.kar", abbreviations_within_each_other(51)))[0]
    assert deepest.apply("0", "dig", "fr") == ["a"]
    assert "nested more than 500 deep" in fault_of(write("a.kar", abbreviations_within_each_other(52)))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("abbrev a is {x: fr} for {a: @x}", "the abbreviation a uses itself\n"),
        ("abbrev a is {x: fr} for {b: @x} abbrev b is {x: fr} for {a: @x}", "a uses itself, by way of b\n"),
        ("abbrev a is {x: dig, fr, en = {a}} for @x", "nested more than 500 deep"),
    ],
)
def test_an_abbreviation_that_never_ends(write, text, message):
    assert message in fault_of(write("a.kar", f"{NUMBERS}{text} regexp it is a; end"))


def test_an_abbreviation_may_stand_in_its_own_argument_and_default(write):
    text = "abbrev twice is {x: dig, fr, en = {twice: {seg: 0, a, <>}}} for @x @x regexp it is {twice: {twice}}; end"
    assert compile_with_warnings(write("a.kar", NUMBERS + text))[0].apply("0" * 8, "dig", "fr") == ["a" * 8]


def test_too_many_valuations(write):
    variables = "$a $b $c $d $e "
    assert "1,048,576 valuations" in fault_of(write("a.kar", f"{NUMBERS}regexp a is {{seg: f=({variables})*}}; end"))


def test_the_last_machine_is_built_unless_another_is_named(write):
    path = write("a.kar", NUMBERS + "regexp first is a; end regexp second is e; end regexp third is o; end")
    assert compile_with_warnings(path)[0].generate_all([*"aeo"]) == [[], [], ["o"]]
    assert compile_with_warnings(path, machine="first")[0].generate_all([*"aeo"]) == [["a"], [], []]
    assert "has no machine secnd; did you mean second?" in fault_of(path, machine="secnd")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("class c is (letter & (a | e | 0)) - e, 1; regexp it is <c>; end", ["a", "1"]),
        ("regexp it is a e // a comment\n | (end) | ! ~ o; end", ["o", "ae", "end"]),
        ("regexp w is a | e; end regexp it is <w> <w> - a <w>; end", ["ea", "ee"]),
        (
            "regexp w is a | e; end regexp s is {seg: 1, <w>+ & <letter>}; end let it=external_projection(s, fr);",
            [*"ae"],
        ),
        ("class c is aa, o; tape t: c | 10; regexp it is <aa> | <10>; end", ["aa", "10"]),
    ],
)
def test_sets_and_languages(machine, text, words):
    built = machine("class d is d;" + NUMBERS + text)
    assert [word for word in [*"aeo01", "aa", "ae", "ea", "ee", "10", "end"] if built.generate(word)] == words


@pytest.mark.parametrize(
    ("structure", "found"),
    [
        ("[agr:num=2,gen=f]", ["[agr:gen=f,num=2]"]),
        ("[agr:gen=m]", ["[agr:gen=m,num=1]", "[agr:gen=m,num=2]"]),
        ("[agr:gen=(m|f)-m,num=low&1]", ["[agr:gen=f,num=1]"]),
    ],
)
def test_a_feature_structure_is_printed_whole_in_its_declared_order(machine, structure, found):
    text = "class low is 1, 2; tape fs: agr; unit u is {d: dig; f: fs} regexp it is {u: 1, STRUCTURE}; end"
    assert machine(NUMBERS + text.replace("STRUCTURE", structure)).apply("1", "dig", "fs") == found


def test_a_negation_keeps_to_the_tapes_of_its_operand(machine):
    text = "tape x, y: a|b; unit u is {x: x} unit v is {y: y}\nregexp some is {u: a}; end "
    for definition in ("regexp it is ~{u: a}; end", "let it=negation(some);"):
        built = machine(text + definition + " regexp one is {u} | {v}; end let both=intersect(it, one);")
        assert [word for word in ("a", "b", "aa") if built.structures(word, "x")] == ["b", "aa"]
        assert built.structures("a", "y") == []


def test_the_negation_of_a_projection_lacks_the_removed_tape(machine):
    text = "tape x, y: a|b; unit u is {x: x; y: y} regexp some is {u: a, b}; end regexp one is {u: a|b}; end "
    built = machine(text + "let it=intersect(negation(projection(some, y)), projection(one, y));")
    assert built.tapes == ("x",)
    assert built.apply("a", "x", "x") + built.apply("b", "x", "x") == ["b"]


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


def test_a_rules_universe_has_variables_of_its_own(machine):
    rule = "gr_rule it is {seg: $v, a, <>} constraint #{seg: f=$v} => #{seg: 1} end"
    built = machine(NUMBERS + rule)
    assert [built.apply(digit, "dig", "fr") for digit in "12"] == [["a"], []]
