"""Where several changes would each bring a word back, the one that `explain` must put first."""

import pytest

import fstmorph
from fstmorph.inspection.classes import SymbolClass, home_of, strangers_in
from fstmorph.inspection.usage import Usage
from fstmorph.source import Source


def lexicon(*entries, symbols=""):
    declared = f"Multichar_Symbols {symbols}\n" if symbols else "\n"
    return declared + "LEXICON Root\n" + "".join(f"{entry} # ;\n" for entry in entries)


@pytest.fixture
def blamed(write, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def ask(files, analysis, surface, sources=None):
        for name, text in files.items():
            write(name, text)
        explanation = fstmorph.explain(*(sources or files), analysis=analysis, surface=surface, cache=False)[-1]
        return str(explanation.culprits[0]).removeprefix("culprit: ")

    return ask


def symbol_class(text):
    source = Source(text, "r.xfst")
    return SymbolClass("K", frozenset(text.split()), [(name, source.span(0)) for name in text.split()])


@pytest.mark.parametrize(
    ("members", "strange"),
    [("m n a", ["a"]), ("{A} {I} i", ["i"]), ("l L r R w W k", ["k"]), ("m n", []), ("p t k", []), ("l L r R w W", [])],
)
def test_a_member_that_is_unlike_the_others(members, strange):
    everything = list(map(symbol_class, ["a i u", "m n p t k"]))
    assert [each.symbol for each in strangers_in(symbol_class(members), everything)] == strange


def test_a_class_of_letters_does_not_lack_a_sign():
    vowels = symbol_class("a i u")
    assert home_of("e", [vowels], [vowels]).name == "K"
    assert home_of("-", [vowels], [vowels]) is None


def test_a_stranger_that_makes_a_rule_apply(blamed):
    rules = "define V a | i | u ;\ndefine C m | n | t | d ;\ndefine Nasal m | n | a ;\nregex t -> d || Nasal _ ;"
    assert blamed({"a.lexc": lexicon("mata"), "r.xfst": rules}, "mata", "mata").startswith("r.xfst:3: Nasal has a")


def test_a_stranger_that_makes_a_filter_stop_a_word(blamed):
    rules = 'define Mark "^A" | m | "^B" ;\nregex [\\Mark]* ;'
    assert blamed({"a.lexc": lexicon("mata"), "r.xfst": rules}, "mata", None).startswith("r.xfst:1: Mark has m")


@pytest.mark.parametrize(("word", "said"), [("mata", "r.twol:5: Nasal has a"), ("anta", "r.twol:8: ")])
def test_a_stranger_in_a_set_is_blamed_only_if_the_context_needs_it(blamed, word, said):
    sets = "Sets\nV = a i u ;\nC = m n t d ;\nNasal = m n a ;"
    rules = f'Alphabet a i u m n t d t:d ;\n{sets}\nRules\n"voice"\nt:d <=> Nasal _ ;'
    assert blamed({"a.lexc": lexicon(word), "r.twol": rules}, word, word).startswith(said)


def test_a_variable_that_its_rule_never_uses(blamed):
    rules = 'Alphabet a i m t A:a A:e A:o ;\nRules\n"round"\nA:o <=> i _ ;\n"harmony"\nA:a <=> t _ ;\nwhere X in (o) ;'
    found = blamed({"a.lexc": lexicon("matA"), "r.twol": rules}, "matA", "mato")
    assert found.startswith("r.twol:6:")
    assert "never uses its variable X" in found


def test_an_expression_with_a_flag_in_it(blamed):
    rules = 'define Upper m:W | t:T ;\nregex Upper "@P.Case.up@" ?* ;'
    found = blamed({"a.lexc": lexicon("mata"), "r.xfst": rules}, "mata", "Mata")
    assert found.startswith("r.xfst:1:")
    assert "it writes W where M is needed" in found


def test_the_call_of_a_function_is_named_for_its_argument(blamed):
    rules = 'define Spell(Tag, Text) ?* [Tag .x. Text] ;\nregex\nSpell("+DU", s) ;'
    found = blamed({"a.lexc": lexicon("mata+PL", symbols="+PL +DU"), "r.xfst": rules}, "mata+PL", "matas")
    assert found.startswith("r.xfst:3:")


def test_letters_in_braces_that_are_wrong_as_a_whole(blamed):
    files = {"a.lexc": lexicon("mapa"), "r.xfst": "regex p -> {kr} || a _ a ;"}
    assert "it writes {kr} where b is needed" in blamed(files, "mapa", "maba")


def test_an_arrow_with_nothing_after_it(blamed):
    files = {"a.lexc": lexicon("mapa"), "r.xfst": "regex p -> b || m a _ i\n.o. p -> ;"}
    found = blamed(files, "mapa", "maba")
    assert found.startswith("r.xfst:2:")
    assert "nothing after its arrow" in found


def test_an_expression_beside_many_routes_through_the_lexicon(blamed):
    routes = " | ".join(f"[L .o. a -> {letter}]" for letter in "bcdefghijklmno")
    script = f'read lexc a.lexc\ndefine L ;\ndefine Number [1|2]+ "+ORD":0 ;\nregex [?* .o. [{routes}]] | Number ;'
    files = {"a.lexc": lexicon("mata+NUM", symbols="+NUM +ORD"), "g.xfst": script}
    assert blamed(files, "12+NUM", "12", sources=["g.xfst"]).startswith("g.xfst:3:")


def test_no_lexicon_is_left_without_a_way_into_it(blamed):
    text = "LEXICON Root\nVerb ;\nAdverb ;\nLEXICON Verb\nVerbs ;\nLEXICON Adverb\nEnd ;\nLEXICON End\nx # ;\n"
    text += "LEXICON Verbs\nrun End ;\nLEXICON Ways\nwell # ;"
    assert blamed({"a.lexc": text}, "well", "well").startswith("a.lexc:7:")


def test_an_orphan_belongs_under_its_namesake(blamed):
    text = "LEXICON Root\nx Noun ;\nx Verb ;\nNoun ;\nVerb ;\nLEXICON Noun\n# ;\nLEXICON Verb\n# ;\n"
    assert blamed({"a.lexc": text + "LEXICON NounStems\ncat # ;"}, "cat", "cat").startswith("a.lexc:7:")


def cost(text, token, needed):
    source = Source(text, "r.xfst")
    at = text.rindex(token)
    return Usage(source).cost(source.span(at, at + len(token)), needed)


def test_a_repair_that_makes_a_known_phrase_is_cheap():
    text = 'a -> b || _ "+V" "+PL" ;\nc -> d || _ "+N" %+SG ;\ne -> f || _ %+V %+SG ;'
    assert cost(text, "%+SG", ["+PL"]) < cost(text, "%+SG", ["+DU"])
    assert cost(text, "%+V %+SG", ["+PL"]) == 0


def test_the_only_mention_of_a_symbol_is_dear_in_a_long_file():
    filler = "define X y z ;\n" * 30
    once = cost(filler + "regex q ;", "q", ["k"])
    assert once > cost("define Q w q w ;\n" + filler + "regex q ;", "q", ["k"])
    assert once > cost("regex q ;", "q", ["k"])


@pytest.mark.parametrize(
    ("entry", "said"),
    [("sudah:udoh", "makes <udoh>, where <udah> is needed"), ("sudoh:udah", "reads sudoh, where the word has sudah")],
)
def test_an_entry_of_a_list_inside_an_expression(blamed, entry, said):
    script = "read lexc a.lexc\ndefine L ;\nread lexc b.lexc\ndefine Short ;\nregex L .o. [?* | 0:%< Short 0:%>] ;"
    files = {"a.lexc": lexicon("sudah", "saja"), "b.lexc": lexicon("saja:aja", entry), "g.xfst": script}
    found = blamed(files, "sudah", "<udah>", sources=["g.xfst"])
    assert found.startswith("b.lexc:4:")
    assert said in found


def test_a_symbol_of_the_lines_near_by_is_cheap():
    text = "far ;\n" + "x ;\n" * 40 + "near y near y\nregex q ;"
    assert cost(text, "q", ["near"]) < cost(text, "q", ["far"])


def test_a_zero_in_a_class(blamed):
    rules = "define Nasal m | 0 | n ;\nregex t -> d || Nasal _ ;"
    assert blamed({"a.lexc": lexicon("mata"), "r.xfst": rules}, "mata", "mata").startswith("r.xfst:1: Nasal has 0")


def test_a_slip_in_a_loop_stands_for_what_the_loop_cannot_read(blamed):
    rules = 'regex [\n\\["^A" | "^B"]\n| "^B"\n]* ;'
    found = blamed({"a.lexc": lexicon("mata:mata^A", symbols="^A ^B"), "r.xfst": rules}, "mata", "mata^A")
    assert found.endswith("where the word has ^A")


@pytest.mark.parametrize("rule", ["h -> 0", "[h:0 | \\h]*"])
def test_a_class_named_in_a_cascade_in_the_place_of_a_rule(blamed, rule):
    rules = f"define V a | i ;\ndefine Voice p -> b || V _ ;\ndefine Drop {rule} ;\nregex Voice .o. V ;"
    found = blamed({"a.lexc": lexicon("mata"), "r.xfst": rules}, "mata", "mata")
    assert found.startswith("r.xfst:4: this cascade has V, which stops mata, and nothing uses the rule Drop")


def test_a_stem_that_is_listed_is_not_said_to_be_missing(write):
    text = "Multichar_Symbols +N +V\nLEXICON Root\nlawak Noun ;\nlawas Verb ;\n"
    text += "LEXICON Noun\n+N:0 # ;\nLEXICON Verb\n+V:0 # ;"
    (explanation,) = fstmorph.explain(write("a.lexc", text), analysis="lawas+N", surface="lawas", cache=False)
    assert "reads lawas and leads to the rest" in str(explanation)


def test_a_set_may_stand_for_several_pairs(blamed):
    sets = "Sets\nV = a i ;\nC = m n t s ;\nLip = p b ;"
    rules = f'Alphabet a i m n t s p b A:a A:i ;\n{sets}\nRules\n"harmony"\nA:i <=> p i n: _ ;\nb i Lip* _ ;'
    assert blamed({"a.lexc": lexicon("bimstnA"), "r.twol": rules}, "bimstnA", "bimstni").startswith("r.twol:9:")


def test_a_repair_that_needs_a_second_change_comes_later(blamed):
    rules = "regex w -> y || [u | i] _\n.o. u u y -> i y y , u u w -> u w w || m a l _ a n ;"
    assert blamed({"a.lexc": lexicon("maluuwan"), "r.xfst": rules}, "maluuwan", "maluwwan").startswith("r.xfst:1:")


def test_a_search_on_a_guessed_analysis_has_its_own_time(write, monkeypatch):
    monkeypatch.setattr("fstmorph.inspection.culprits._MOST_SECONDS_ON_GUESS", -1)
    sources = write("a.lexc", lexicon("mapa")), write("r.xfst", "regex p -> k || a _ a ;")
    assert "cut short" in str(fstmorph.explain(*sources, surface="maba", cache=False)[-1])
    assert "cut short" not in str(fstmorph.explain(*sources, analysis="mapa", surface="maba", cache=False)[-1])
