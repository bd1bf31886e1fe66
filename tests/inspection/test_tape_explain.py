"""`explain` and `check` on Karamel projects and tier grammars."""

import re

import pytest

from fstmorph.errors import FstmorphError
from fstmorph.frontends.context import Options
from fstmorph.inspection.origins import Traced
from fstmorph.inspection.tapes import question
from fstmorph.inspection.tapes.check import findings
from fstmorph.inspection.tapes.explain import explain
from fstmorph.inspection.tapes.karamel import idle, search
from fstmorph.inspection.tapes.question import Question
from tests.support import ROOT

TURKISH = re.search(r'title="turkish.kar"\n(.*?)```', (ROOT / "docs/karamel.md").read_text(), re.DOTALL)[1]
KAY = (ROOT / "lexicons/semitic/kay.kar").read_text()
VERBS = """tiers pattern, root;
class consonant is k, t, b, d, r, s;
class vowel is a, u;
feature tense is past, present;
feature number is sg, pl;
lexicon pattern
  cacac [pattern tense=past];
  acDuc [pattern tense=present];
  w     [conj];
  ε     [end number=sg];
  uu    [end number=pl tense=past];
  y     [prefix];
end
lexicon root
  ktb [root];
  drs [root];
end
rule Same:    * - X - *       =>  * - X - *   where X in vowel | w | y;
rule Radical: * - <c, X> - *  =>  * - X - *   where X in consonant;
rule Double:  c - <D, X> - *  =>  * - XX - *  where X in consonant;
grammar
  [word] -> [conj]? [verb];
  [verb] -> [stem tense=past] [end tense=past];
  [verb] -> [prefix] [stem tense=present] [end tense=present];
  [stem tense=T] -> <[pattern tense=T], [root]>;
end
"""


@pytest.fixture
def traced(write):
    def trace(text, old="", new="", **options):
        assert old in text
        name = "a.tiers" if text.startswith("tiers") else "a.kar"
        return Traced.of([write(name, text.replace(old, new, 1))], Options(**options))

    return trace


def line_of(text, part):
    return text[: text.index(part)].count("\n") + 1


def told(grammar, **strings):
    return explain(grammar, Question(strings))[0]


def culprits(explanation):
    assert not explanation.is_produced
    return [(line.span and line.span.line, line.text) for line in explanation.lines if line.is_culprit]


def used(explanation):
    assert explanation.is_produced
    return [line.span.line for line in explanation.lines if line.span]


@pytest.mark.parametrize(
    ("word", "parts"),
    [
        ("ev", ["{plain: ev", "regexp word", "regexp agreeing"]),
        ("atlarda", ["{plain: at", "{morph: lar", "(d|t) a", "regexp word", "regexp agreeing", "gr_rule", " | ("]),
    ],
)
def test_a_karamel_word_is_shown_with_just_the_lines_that_made_it(traced, word, parts):
    lines = [line_of(TURKISH, part) for part in parts]
    assert used(told(traced(TURKISH), surf=word)) == lines


@pytest.mark.parametrize(
    ("old", "new", "word", "message"),
    [
        ("{plain: at,", "{plain: ak,", "at", "word refuses it, by way of stem: the word has t, not k, in {plain: ak"),
        ("{morph: lar,", "{morph: lr,", "atlar", "the word has a "),
        ("{morph: lar,", "{morph: lark,", "atlar", "the word lacks k"),
        ("loc,harmony=back", "pl,harmony=back", "atta", "clash: the word has means=loc, not means=pl"),
        ("<plural>? <loc", "<plural> <loc", "atta", "the word lacks <plural>"),
        ("harmony=$h]}*", "harmony=$h]}", "atlarda", "more than once"),
        ("#{morph: t <l", "#{morph: k <l", "atta", "the gr_rule devoicing refuses it: the word has t, not k"),
        ("(d|t) a", "d a", "atta", "the word has t, not d"),
        ("{morph: @form, @form,", "{morph: @form r, @form,", "ev", "by way of a declaration: the word lacks r"),
    ],
)
def test_a_fault_in_a_karamel_project_is_the_first_culprit(traced, old, new, word, message):
    lex = {"atlar": "atlAr", "atta": "atDA", "atlarda": "atlArDA"}.get(word, word)
    gram = "[noun]" + "[suffix:means=pl]" * ("lAr" in lex) + "[suffix:means=loc]" * ("DA" in lex)
    (line, text), *_ = culprits(told(traced(TURKISH, old, new), surf=word, lex=lex, gram=gram))
    assert line == line_of(TURKISH, old)
    assert message in text


def test_the_ways_for_large_grammars_give_the_same_story(traced, monkeypatch):
    sound, faulty = traced(TURKISH), traced(TURKISH, "#{morph: t <l", "#{morph: k <l")
    strings = {"surf": "atta", "lex": "atDA", "gram": "[noun][suffix:means=loc]"}
    clashing = strings | {"gram": "[noun][suffix:means=pl]"}
    expected = told(sound, **strings), told(faulty, **strings), told(sound, **clashing)
    monkeypatch.setattr(question, "_MOST_INTERLEAVINGS", 0)
    monkeypatch.setattr(search, "_MOST_STATES_OF_PIECES", 0)
    assert (told(sound, **strings), told(faulty, **strings), told(sound, **clashing)) == expected
    assert "ask with fewer tapes" in told(sound, surf="at", lex="evDA", gram="[suffix]").lines[0].text


def test_a_word_that_is_rightly_refused_meets_its_clash_and_its_rule(traced):
    grammar = traced(TURKISH)
    clash = r"agreeing refuses it: a feature clash: the word has harmony=\w+ here, and another for \$h elsewhere"
    assert any(re.search(clash, line.text) for line in told(grammar, surf="atler").lines)
    assert any("the gr_rule devoicing refuses it" in text for _, text in culprits(told(grammar, surf="evte")))


def test_a_line_that_excludes_too_much(traced):
    text = ALGEBRA + "".join(f"regexp m{at} is <one> - {{u: b, c a}}; end " for at in range(40))
    text += "\nregexp it is <one> - {u: b, c}; end"
    (line, said), *_ = culprits(told(traced(text), x="b", y="c"))
    assert (line, said) == (7, "it refuses it: c matches, and ca in its place would not, in <one> - {u: b, c}")


def test_a_missing_expression_is_laid_to_its_machine(traced):
    found = culprits(told(traced(TURKISH), surf="kedde", lex="kedDA", gram="[noun][suffix]"))
    assert (line_of(TURKISH, "regexp stem"), "word refuses it, by way of stem: none of its expressions fits") in found


def test_two_faults_are_both_named(traced):
    explanation = told(traced(ALGEBRA + "let it = intersect(two, banned);"), x="a", y="c")
    assert explanation.lines[0].text == "more than one definition refuses it"
    assert [line for line, _ in culprits(explanation)] == [4, 5]


ALGEBRA = """tape x, y: a|b|c; unit u is {x: x; y: y}
regexp one is {u: a, b};
  {u: b, c}; end
regexp two is {u: c, c}; end
regexp banned is {u: b}; end
"""


@pytest.mark.parametrize(
    ("definition", "word", "lines", "absent", "culprit"),
    [
        ("union(one, two)", "c", [4], {"x": "c", "y": "a"}, 4),
        ("concat(one, star(two))", "bcc", [3, 4], {"x": "bc", "y": "ca"}, 4),
        ("difference(one, banned)", "a", [2], {"x": "b", "y": "c"}, 5),
        ("intersect(one, negation(banned))", "a", [2], {"x": "b", "y": "c"}, 5),
        ("projection(two, y)", "c", [4], {"x": "a"}, 4),
        ("external_product(one, y, external_projection(two, y))", "b", [3, 4], {"x": "a", "y": "b"}, 4),
    ],
)
def test_each_operator_of_let_is_followed(traced, definition, word, lines, absent, culprit):
    grammar = traced(f"{ALGEBRA}let it = {definition};")
    assert used(told(grammar, x=word)) == lines
    assert culprit in [line for line, _ in culprits(told(grammar, **absent))]


def test_a_language_on_a_tape_is_a_culprit_with_its_whole_word(traced):
    explanation = told(traced(KAY), surface="katib", root="ktb", pattern="CVCVC", vocalism="ai")
    assert culprits(explanation)[0][0] == line_of(KAY, "regexp vocalisms")
    assert "vocalism |      | a    |      | i    |      |" in [line.text for line in explanation.lines]


def test_a_tier_word_is_shown_with_its_entries_productions_and_rules(traced):
    explanation = told(traced(VERBS), surface="yakttub")
    assert used(explanation) == [12, 8, 10, 15, 22, 24, 25, 18, 19, 20]
    texts = [line.text for line in explanation.lines]
    assert "lexicon pattern: acDuc [pattern tense=present]" in texts
    assert "the rule Double licenses <D, t>:tt" in texts


@pytest.mark.parametrize(
    ("old", "new", "word", "message"),
    [
        ("drs [", "drk [", "daras", "the lexicon root has no [root] drs; the nearest entry is drk"),
        ("uu    [", "uuw   [", "katabuu", "has no [end] uu; the nearest entry is uuw"),
        (
            "pl tense=past",
            "pl tense=present",
            "katabuu",
            "the entry uu has tense=present, but cacac (line 7) has tense=past",
        ),
        ("[stem tense=present]", "[stem tense=past]", "yakttub", "this production has tense=past on [stem]"),
        ("[conj]?", "[conj]", "katab", "this production requires [conj], which the word lacks"),
        ("[conj]? ", "", "wkatab", "[conj]"),
        ("c - <D", "u - <D", "yakttub", "would license <D, t>:tt, but its left context on the tape pattern is not met"),
        (
            "* - X - *   where X in consonant",
            "* - k - * where X in consonant",
            "katab",
            "differs only on the tape surface",
        ),
        ("vowel | w | y", "vowel | w", "yakttub", "would license y:y, but its X is not in vowel | w"),
        ("grammar", "rule Raise: c - a - c <=> * - u - *; grammar", "katab", "Raise is obligatory, and demands u"),
    ],
)
def test_a_fault_in_a_tier_grammar_is_named(traced, old, new, word, message):
    found = dict(culprits(told(traced(VERBS, old, new), surface=word))[:2])
    assert message in found[line_of(VERBS, old)]


def test_an_entry_that_lost_the_only_letter_of_its_kind_is_named(traced):
    """`X ∉ {...}` goes by the letters of the entries, so no rule then has that letter."""
    grammar = VERBS.replace("X in vowel | w | y", "X ∉ {c, D}").replace("class vowel is a, u", "class vowel is a, u, w")
    line, text = culprits(told(traced(grammar, "w     [conj]", "u     [conj]"), surface="wkatab"))[0]
    assert line == line_of(grammar, "w     [conj]")
    assert "has no [conj] w; the nearest entry is u" in text


def test_a_missing_rule_and_a_word_that_is_far_from_any(traced):
    without = traced(VERBS, "rule Double", "// rule Double")
    assert (None, "no rule licenses <D, t>:t here") in culprits(
        told(without, pattern="yacDuc", root="ktb", surface="yaktub")
    )
    assert culprits(told(traced(VERBS), surface="bbbbb", root="s")) == [
        (None, "the rules cannot cut it into pairs, and no one edit would let it pass")
    ]


def test_the_rules_alone_are_explained(traced):
    assert used(told(traced(VERBS, machine="rules"), surface="ka")) == [18, 19]


def test_headings(traced):
    def headings(*arguments):
        return [each.heading for each in explain(grammar, Question.of(*arguments))]

    grammar = traced(TURKISH)
    assert headings("lex", "surf", "atDA", None) == ["lex atDA gives surf atta"]
    assert headings("lex", "surf", None, "atta") == ["surf atta gives lex atDA"]
    assert headings("lex,surf", None, "ev ev", None) == ["lex ev, surf ev is a word"]
    assert headings("lex", "surf", "atDA", "atda") == ["lex atDA does not give surf atda; it gives atta"]
    assert headings("surf", None, "ava", None) == ["no word has surf ava"]
    *readings, more = headings("gram", "surf", "[noun][suffix]", None)
    assert len(set(readings)) == 3
    assert more.startswith("and there are more")


@pytest.mark.parametrize(
    ("strings", "message"),
    [
        ({"surf": "ix"}, "the tape surf has no symbol i"),
        ({"gram": "[noun:case=x]"}, "[noun] has no feature case; it has harmony"),
    ],
)
def test_what_a_tape_cannot_have(traced, strings, message):
    assert culprits(told(traced(TURKISH), **strings)) == [(None, message)]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((None, "surf", "at", "at"), "say with --from which tape -a is on"),
        (("lex,surf", None, "at", None), "expected 2 strings for lex,surf"),
        (("lex", "srf", "at", None), "there is no tape 'srf'; the tapes are surf, lex, gram"),
    ],
)
def test_a_wrong_question(traced, arguments, message):
    with pytest.raises(FstmorphError, match=message):
        explain(traced(TURKISH), Question.of(*arguments))


def warnings_of(grammar):
    return [(warning.span.line, warning.message) for warning in findings(grammar)]


@pytest.mark.parametrize("text", [TURKISH, KAY, VERBS], ids=["turkish", "kay", "verbs"])
def test_a_sound_grammar_has_no_findings(traced, text):
    assert warnings_of(traced(text)) == []


LOOSE = "gr_rule loose is <devoicing> constraint {morph}* #{morph: l=%s} {morph}* => {morph}* #{morph} {morph}* end"
FAULTS = {
    "spare machine": (
        TURKISH,
        "regexp hard",
        "regexp spare is {morph}; end regexp hard",
        "spare is no part of devoicing",
    ),
    "dead choice": (TURKISH, " | ({morph}*", " | #{morph: k} |\n({morph}*", "uses this expression of devoicing"),
    "dead entry": (TURKISH, "{plain: at,", "{plain: ak, [suffix]}; {plain: at,", "uses this expression of stem"),
    "dead rule": (TURKISH, "d <letter>}\nend", "d <letter>}\nend " + LOOSE % "DD", "its constraint matches nothing"),
    "unreachable": (VERBS, "[verb];", "[verb]; [noun] -> [conj];", "nothing leads from [word] to [noun]"),
    "clashing production": (
        VERBS,
        "[root]>;",
        "[root]>; [verb] -> [end number=pl tense=present];",
        "no word uses this",
    ),
    "unused category": (VERBS, "[prefix];", "[prefix]; u [clitic];", "no production that a word can use has [clitic]"),
    "no surface": (VERBS, "drs [root];", "drs, dr [root];", "the entry dr never surfaces: the rules give no surface"),
    "context": (VERBS, "grammar", "rule R: # - u - * => * - u - *; grammar", "its pair never stands in its contexts"),
    "pair": (
        VERBS,
        "grammar",
        "rule R: * - <w, b> - <y> => * - u - *; grammar",
        "R never applies: no word has its pair",
    ),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_line_that_does_nothing_is_found(traced, fault):
    text, old, new, message = FAULTS[fault]
    ((line, said),) = warnings_of(traced(text, old, new))
    assert line == line_of(text, old) + (fault == "dead rule")
    assert message in said


def test_an_entry_whose_features_always_clash(traced):
    text = VERBS.replace("[end tense=present]", "[end tense=present number=sg]")
    ((line, said),) = warnings_of(traced(text, "[prefix];", "[prefix]; aa [end number=pl tense=present];"))
    assert (line, said.partition(" with")[0]) == (12, "the entry aa never surfaces: its features unify")


def test_a_rule_that_forbids_all_that_it_matches_is_not_idle(traced):
    forbidding = "gr_rule no_plural is <devoicing> constraint {morph}* #{morph: ler} {morph}* => #{morph: k} end"
    found = warnings_of(traced(TURKISH + forbidding))
    assert [line for line, _ in found] == [line_of(TURKISH, "{morph: ler")]


def test_a_sample_of_words_changes_no_finding(traced, monkeypatch):
    monkeypatch.setattr(idle, "_LARGE", 0)
    monkeypatch.setattr(idle, "_SAMPLES", (1, 2))
    text, old, new, _ = FAULTS["dead entry"]
    assert [line for line, _ in warnings_of(traced(text, old, new))] == [line_of(text, old)]
