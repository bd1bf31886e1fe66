import re

import pytest

from tests.support import compile_with_warnings, fault_of, needs, peer, strings

PLURAL = """Alphabet a c e i o s t x y y:i %+:0 ;
Sets
Cons = c s t x ;
Rules
"y to i"
y:i <=> Cons _ 0:e ;
"Epenthesis"
0:e <=> [ Cons y: | x ] _ %+: s ;
!!€ c i t y:i 0:e +:0 s
!!$ c i t y +:0 s
!!€ ox0+s
!!€ oxe0s
"""
CONFLICT = 'Alphabet a b c x ;\nRules\n"wide"\nx:a <= b _ ;\n"narrow"\nx:c <= b _ b ;\n'


@pytest.fixture
def rules(write):
    return lambda text, **options: compile_with_warnings(write("rules.twol", text), **options)[0]


@pytest.mark.parametrize(
    ("text", "word", "results"),
    [
        ('Rules "r" a:b <=> .#. _ ;', "aa", ["ba"]),
        ('Rules "r" a:b <=> _ # ;', "aa", ["ab"]),
        ('Rules "r" a:b <=> _ \\c ;', "aca", ["acb"]),
        ('Rules "r" a:b /<= c _ ;', "aca", ["aca", "bca"]),
        ('Rules "r" a:b <=> .#. c c/b* _ ;', "ca", ["ca"]),
        ('Rules "r" a:b <=> c^2,3 _ ;', "cacca", ["caccb"]),
        ('Rules "r" a:b <=> :b _ ;', "baa", ["bbb"]),
        ('Rules "r" 0:c <=> a _ ;', "ab", ["acb"]),
        ('Rules "r" 0:c <=> .#. _ ;', "a", ["ca"]),
        ('Rules "r" <[ a:b b:a ]> <==> c _ ; "s" a:b => _ b:a ; "t" b:a => a:b _ ;', "cabab", ["cbaab"]),
        ('Rules "r" a:c <=> X Y _ ; where X in (b c) Y in (b c) mixed ;', "bcabba", ["bccbba"]),
        ('Rules "r" X:c <=> Y _ ; where X in (a) and Y in (b c) ;', "baca", ["bccc"]),
        ('Sets S = a ; T = S b ; Rules "r" X:0 <=> _ c ; where X in T ;', "acbca", ["cca"]),
        ('Definitions D = b+ c ; Rules "r" a:c <=> D _ ;', "bbcaa", ["bbcca"]),
        ('Diacritics \' ; Rules "r" a:b <=> c _ ;', "c'a", ["cb"]),
        ("Diacritics ' ; Rule-variables X ; Rules \"r\" a:b <=> ' _ ;", "a'a", ["ab"]),
        ('Rules "r" a:b <=> z _ ;', "za!", ["zb!"]),
        ('Rules "r" a:b ==> c _ ;', "aca", ["aca", "acb"]),
        ('Rules "r" a:b <== c _ ;', "aca", ["acb", "bcb"]),
        ('Rules "r" a:b /<== c _ ;', "aca", ["aca", "bca"]),
        ('Rules "r" a:b <=> b b | c _ ;', "bacabba", ["bacbbbb"]),
        ('Rules "r" a:b <=> b | c - b _ ;', "baca", ["bacb"]),
        ('Rules "r" a:b <=> .#. \\b* _ ;', "ccaba", ["ccbba"]),
        ('Rules "r" a:b <=> .#. c^1,2 _ ;', "cca", ["ccb"]),
        ('Rules "r" a:b <=> c^{2} _ ;; _ c c c ;', "accca", ["bcccb"]),
        ('Rules "r" a:b <=> c _ ; except _ c ; b c _ ;', "cacabca", ["cacbbca"]),
        ('Rules "r" a:b <=> X _ ; where X in (b c) ; except _ X ;', "cacbab", ["cacbab"]),
        ('Rules "r" X:c <=> Y _ ; where X in (a) ; where Y in (b) ;', "baca", ["bcca"]),
        ('Rules "r" a:c <=> X Y _ ; where X in (b c) Y in (b c) freely ;', "bcabba", ["bccbbc"]),
        ('Sets S = a b ; T = c ; Rules "r" X:Y <=> _ c ; where X in S Y in (b a) matched ;', "acbc", ["bcac"]),
        ('Sets S = a b ; Rules "r" X:0 <=> Y _ ; where X in (a c) Y in (S c) matched ;', "bacc", ["bc"]),
        ('Sets S = a b ; Rules "r" c:0 <=> S: _ ; "s" a:c <=> .#. _ ;', "acbccc", ["cbcc"]),
        ('Sets S = a b ; Rules "r" c:0 <=> :S _ ; "s" a:c <=> .#. _ ;', "acbccc", ["ccbcc"]),
        ('Rules "r" [a:c | b:0] <=> _ .#. ;', "abab", ["aba"]),
        ('Rules "r" a:b <=> %# _ ;', "a#a", ["a#b"]),
        ('Rules "r" a:b <=> # _ ;', "aa#a", ["ba#b"]),
        ('Rules "r" a:b <=> :.#. _ ;', "aa", ["ba"]),
        ('Rules "r" a:%0 <=> %! _ ; ! a comment', "a!a", ["a!0"]),
        ('Rules "r" X:0 <=> _ c ; where X in (0 a) ;', "aca", ["ca"]),
        ('Rules "r" 0:c <=> _ a ;', "aba", ["cabca"]),
        ("Diacritics ' ; Sets S = ' ; Rules \"r\" a:b <=> S _ ;", "a'a", ["ab"]),
        ("Diacritics ' ; Definitions D = ' ; E = D ; Rules \"r\" a:b <=> E _ ;", "a'a", ["ab"]),
        ("Diacritics ' ; Rules \"r\" a:b <=> X _ ; where X in (') ;", "a'a", ["ab"]),
    ],
)
def test_notation(rules, text, word, results):
    assert rules(f"Alphabet a b c ; {text}").generate(word) == results


def test_ritchies_e_deletion(rules):
    english = rules(
        """Alphabet a b c d e g h i l m n o r s t u v %+:0 ;
        Sets C = b c d g h l m n r s t v ; C2 = b d h l m n r s t v ; V = a e i o u ;
        Rules "e-deletion"
        e:0 <=> :C2 _ %+:0 V: ; C V _ %+:0 e ; [g | c] _ %+:0 [e | i] ; l:0 _ %+:0 ; c _ %+:0 a:0 t ;
        "a" a:0 => c e: %+: _ t ; "l" l:0 => b _ e: %+: l ;"""
    )
    words = ["move+ed", "move+ing", "agree+ed", "agree+ing", "manage+able", "trace+ing", "move+s"]
    surfaces = ["moved", "moving", "agreed", "agreeing", "manageable", "tracing", "moves"]
    assert english.generate_all(words) == [[surface] for surface in surfaces]


def test_a_conflict_names_both_rules_and_a_shortest_string(write):
    path = write("rules.twol", CONFLICT)
    transducer, (warning,) = compile_with_warnings(path)
    assert '"wide" (line 3) requires x:a and "narrow" (line 5) requires x:c in: b [x:] b' in warning
    assert transducer.generate("bxb") == []
    transducer, warnings = compile_with_warnings(path, resolve=True)
    assert (transducer.generate("bxbx"), warnings) == (["bcba"], [])


def test_a_lexical_symbol_with_no_pair_is_named_with_an_entry(write):
    lexicon = write("words.lexc", "LEXICON Root\nq:a # ;\naq # ;\nab # ;\n")
    transducer, warnings = compile_with_warnings(
        lexicon, write("rules.twol", 'Alphabet a a:b ; Rules "r" a:b => _ a ;')
    )
    assert ["words.lexc:4:1" in warning and "'b'" in warning and "lost" in warning for warning in warnings] == [
        True,
        False,
    ]
    assert "words.lexc:3:1" in warnings[1]
    assert transducer.generate_all(["aq", "ab"]) == [["aq"], []]


def test_flags_pass_through_and_are_still_obeyed(write):
    lexicon = "Multichar_Symbols @P.F.x@ @R.F.x@\nLEXICON Root\nc@P.F.x@ End ;\ncc End ;\nLEXICON End\n@R.F.x@a # ;\n"
    transducer, _ = compile_with_warnings(
        write("a.lexc", lexicon), write("a.twol", 'Alphabet a c ; Rules "r" a:b <=> c _ ;')
    )
    assert transducer.generate_all(["ca", "cca"]) == [["cb"], []]


def test_a_script_reads_rules(write):
    write("plural.twolc", PLURAL)
    script = write("a.xfst", "read twolc plural.twolc\ndefine Rules ;\nregex [{city} | {cat}] %+ s .o. Rules ;")
    assert compile_with_warnings(script)[0].generate_all(["city+s", "cat+s"]) == [["cities"], ["cats"]]


def test_several_faults_in_one_run(write):
    text = 'Alphabet a ;\nRules\n"r" a:b <=> a ;\n"s" a:b = _ ;\n"t" X:Y => _ ; where X in (a b c) Y in (a b ;\n'
    fault = fault_of(write("rules.twol", text))
    assert "rules.twol:3:15: error: expected '_'" in fault
    assert "rules.twol:4:9: error: expected one of the arrows" in fault
    assert "rules.twol:5:" in fault


@pytest.mark.parametrize(
    ("text", "culprit", "message"),
    [
        ("Alphabet a: ;", "a:", "expected a symbol, a pair of symbols or ';', found 'a:'"),
        ("Alphabet a + ;", "+", "found '+'; write %+ for the symbol"),
        ("Sets S a ;", "a ;", "expected '=' after the name of a set, found 'a'"),
        ("Sets S = a:b ;", "a:b", "expected a symbol or ';', found 'a:b'"),
        ("Sets ? = a ;", "?", "expected the name of a set, found '?'"),
        ("Definitions D ;", ";", "expected '=' after the name to define, found ';'"),
        ("Definitions D = E ; E = a ;", "E", "E is used before it is defined"),
        ('Definitions D = a ; Rules "r" a:b => D:a _ ;', "D:a", "D is a definition, not a side of a pair"),
        ("Rules a:b => _ ;", "a:b", """expected a rule, which begins with its name in "quotes", found 'a:b'"""),
        ('Rules "r" => _ ;', "=>", "expected the pair that the rule is about, found '=>'"),
        ('Rules "r" a:b => [a _ ;', "_", "to close the '[' of line 2, found '_'; write %_ for the symbol"),
        ('Rules "r" a:b => _ a | ;', ";", "expected a pair or an expression after '|', found ';'"),
        ('Rules "r" a:b => _ ~ ;', ";", "expected a pair or an expression, found ';'"),
        ('Rules "r" a:b => _ a^3,2 ;', "^", "expected the smaller count first"),
        (
            'Rules "r" X:b => _ ; where X (a) ;',
            "(",
            "expected 'in' after the variable, found '('; write %( for the symbol",
        ),
        ('Rules "r" X:b => _ ; where X in S ;', "S", "expected the name of a set, or values in parentheses, found 'S'"),
        ('Sets S = a b ; T = a ; Rules "r" X:Y => _ ; where  X in S Y in T matched ;', "X in", "X has 2, Y has 1"),
    ],
)
def test_a_fault_is_explained_at_its_place(write, text, culprit, message):
    first_line = fault_of(write("a.twol", f"Alphabet a b ;\n{text}")).splitlines()[0]
    assert f"a.twol:2:{text.index(culprit) + 1}: error: " in first_line
    assert first_line.endswith(message)


def test_a_text_that_begins_or_ends_badly(write):
    assert "a.twol:1:1: error: expected Alphabet" in fault_of(write("a.twol", "a b ;"))
    assert "a.twol:1:1: error: expected Alphabet, but" in fault_of(write("a.twol", "! only a comment\n"))
    fault = fault_of(write("a.twol", 'Rules "r" a:b => _ a\n! nothing more\n'))
    assert "a.twol:1:21: error: expected ';' to end the context, but the text ends" in fault


def test_each_faulty_statement_is_reported_once(write):
    fault = fault_of(write("a.twol", "Alphabet a ;\nSets\nS a b ;\nT = a ;\n= a ;\nDefinitions\nD = a ] b ;"))
    assert re.findall(r"a.twol:(\d+):\d+: error", fault) == ["3", "5", "7"]


@pytest.mark.parametrize("joint", ["", "and"])
def test_variables_that_make_too_many_rules(write, joint):
    clause = f" {joint} ".join(f"{name} in S" for name in "UVWXYZ")
    fault = fault_of(write("a.twol", f'Sets S = a b c d e f g h ; Rules "r" a:b => _ ;\nwhere {clause} ;'))
    assert "a.twol:2:7: error: these variables make 262,144 rules" in fault


def test_nesting_is_limited_by_depth_and_not_by_length(rules, write):
    assert rules('Rules "r" a:b <=> c _ ' + "[c/c | c]^0 " * 600 + ";").generate("ca") == ["cb"]
    text = 'Rules "r" a:b => ' + "[c] " * 9 + "[" * 501 + "c" + "]" * 501 + " _ ;"
    assert f"a.twol:1:{text.index('[c]]') + 1}: error: nested more than 500" in fault_of(write("a.twol", text))
    for deep in ("[" * 600 + "c" + "]" * 600, "c" + "*" * 600, "c" + "/c" * 600, "c" + " - c & c" * 300):
        assert "--max-nesting" in fault_of(write("a.twol", f'Rules "r" a:b => {deep} _ ;'))


@pytest.mark.parametrize(
    ("text", "culprit", "message"),
    [
        ('"r" a:b => Vowl _ Vowl ;', "Vowl ;", "'Vowl' is no set and is not in the alphabet"),
        ('"r" a:b => Vw _ ;', "Vw", "'Vw' is no set and is not in the alphabet"),
        ('"r" a:b => c: _ c: ;', "c:", "no feasible pair matches this"),
        ('"r" a:b => Vowl: _ ; "s" a:b => Vowel _ ;', "Vowl", "did you mean Vowel?"),
        ('"r" 0:0 => a _ ;', "0:0", "0:0 is no pair, so this does nothing"),
        (
            '"r" a:b <= a _ ; "s" a:c <= _ a ;',
            '"s"',
            "in: a [a:] a; such words get no surface form; neither is narrower",
        ),
        ('"r" a:b <= a _ a ; "s" a:c <= _ a ;', '"s"', '--resolve lets "r" win'),
    ],
)
def test_a_slip_draws_one_warning(write, text, culprit, message):
    _, warnings = compile_with_warnings(write("a.twol", f"Alphabet a b ; Sets Vowel = a ; Rules\n{text}"))
    assert f"a.twol:2:{text.index(culprit) + 1}: warning: " in warnings[0]
    assert message in warnings[0]
    assert warnings[0] not in warnings[1:]


def test_declared_symbols_flags_and_edges_draw_no_warning(write):
    text = 'Alphabet a b %+Pl:0 ; Diacritics Acc ; Rules "r" a:b => .#. # Acc _ %+Pl:0 @P.F.x@ ;'
    assert compile_with_warnings(write("a.twol", text))[1] == []


def test_resolving_settles_only_a_conflict_that_has_a_narrower_rule(write):
    narrow_first = 'Alphabet a b c x ; Rules "narrow" x:c <= b _ b ; "wide" x:a <= b _ ;'
    transducer, warnings = compile_with_warnings(write("a.twol", narrow_first), resolve=True)
    assert (transducer.generate("bxbx"), warnings) == (["bcba"], [])
    crossing = 'Alphabet a b c x ; Rules "left" x:a <= b _ ; "right" x:c <= _ b ;'
    transducer, warnings = compile_with_warnings(write("a.twol", crossing), resolve=True)
    assert (transducer.generate("bxb"), len(warnings)) == ([], 1)


def test_matched_lists_must_be_equally_long(write):
    text = 'Alphabet a ; Rules "t" X:Y => _ ; where X in (a b c) Y in (a b) matched ;'
    assert "X has 3, Y has 2" in fault_of(write("rules.twol", text))


def test_pair_test_reads_the_rule_files_own_lines(cli, write):
    assert cli("pair-test", write("rules.twol", PLURAL)).stdout.endswith("3 passed, 0 failed\n")


def test_pair_test_names_the_rule_and_the_position(cli, write):
    write("rules.twol", PLURAL)
    lines = cli("pair-test", "rules.twol", write("tests.txt", "o x +:0 s\na y:i\nt:s\n"), status=1).stdout.splitlines()
    assert lines[1] == '    "Epenthesis" (rules.twol:7) refuses position 3: this context requires 0:e, not nothing'
    assert lines[3] == '    "y to i" (rules.twol:5) refuses position 2: y:i is not allowed in this context'
    assert lines[5] == "    the alphabet refuses position 1: t:s is not a feasible pair"


def test_pair_test_gives_each_kind_of_reason(cli, write):
    write(
        "rules.twol",
        """Alphabet a b c a:c a:%0 ; Diacritics ' ; Rules
        "never" a:b /<= c _ ;
        "either" a:b | a:c <= b _ ;
        "one" c:0 => a _ ;
        "other" c:0 => _ b ;
        "end" 0:b <= c c _ .#. ;
        "both" <[ b:c b:c ]> <== .#. _ ;""",
    )
    strings = ["c ':0 a:b", "b a:%0", "z @P.F.x@ c:0", "c c", "b:c b", "a c:0 c c:0 a", "z:a b:a"]
    lines = cli("pair-test", "rules.twol", write("tests.txt", "\n".join(strings)), status=1).stdout.splitlines()
    assert [line.strip() for line in lines if line.startswith(" ")] == [
        '"never" (rules.twol:2) refuses position 3: a:b is forbidden in this context',
        '"either" (rules.twol:3) refuses position 2: this context requires a:b or a:c, not a:%0',
        '"one" (rules.twol:4) and "other" (rules.twol:5) refuse position 3: c:0 is not allowed in this context',
        '"end" (rules.twol:6) refuses position 3: this context requires 0:b, not nothing',
        '"both" (rules.twol:7) refuses position 1: this context requires the centre of the rule, not b:c b',
        '"one" (rules.twol:4) and "other" (rules.twol:5) refuse position 4: c:0 is not allowed in this context',
        "the alphabet refuses position 1: z:a is not a feasible pair",
        "the alphabet refuses position 2: b:a is not a feasible pair",
    ]


def test_pair_strings_in_a_file_of_their_own(cli, write):
    write("rules.twol", 'Alphabet a b ab:b %+:0 %! ; Rules "r" a:b <=> b _ ;')
    lines = ["! a comment", "", "b a:b  ! why", "ab:b%+:0", "a %!", "!!$ b a", "!!€ ba+", "!!€ bb0", "!!$ a", "!!$ b"]
    assert cli("pair-test", "rules.twol", write("tests.txt", "\n".join(lines))).stdout.endswith("6 passed, 0 failed\n")
    fault = cli("pair-test", "rules.twol", write("tests.txt", "!!€ ba+\n!!€ bb\n"), status=1).stderr
    assert "tests.txt:1:5: error: this has 3 symbols and its surface line 2; pad with 0" in fault


@needs("hfst-twolc")
def test_agrees_with_hfst(write, tmp_path):
    lexicon = write("a.lexc", "LEXICON Root\n< [c|o|x|y]^<4 > Number ;\nLEXICON Number\n# ;\n+s # ;\n")
    rules = write("a.twol", PLURAL)
    peer("hfst-lexc", "-q", lexicon, "-o", tmp_path / "lexicon.hfst")
    peer("hfst-twolc", "-q", rules, "-o", tmp_path / "rules.hfst")
    peer("hfst-compose-intersect", "-1", "lexicon.hfst", "-2", "rules.hfst", "-o", "both.hfst", cwd=tmp_path)
    words = [stem + ending for stem in strings("coxy", 3) for ending in ("", "+s")]
    ours, theirs = (compile_with_warnings(*sources)[0] for sources in ((lexicon, rules), (tmp_path / "both.hfst",)))
    assert ours.generate_all(words) == theirs.generate_all(words)


def test_a_refusal_is_found_behind_a_shorter_string_that_is_in_its_context(cli, write):
    write("rules.twol", 'Alphabet a b c ; Rules "r" <[ a:b (c) ]> ==> _ c ;')
    output = cli("pair-test", "rules.twol", write("tests.txt", "a:b c a"), status=1).stdout
    assert "refuses position 1: a:b c is not allowed in this context" in output


def test_explain_names_the_rule_that_gives_each_change(cli, write):
    write("a.lexc", "LEXICON Root\ncabaq # ;")
    rules = '"never" a:c /<= c _ ; "after c" a:b <=> c _ ; "after b" a:b <=> b _ ; "end" q:0 <=> _ .#. ;'
    write("a.twol", f"Alphabet a b c ; Rules {rules}")
    output = cli("explain", "a.lexc", "a.twol", "--analysis", "cabaq").stdout
    assert re.findall(r'"([a-z ]+)" gives (\S+) at position (\d)', output) == [
        ("after c", "a:b", "2"),
        ("after b", "a:b", "4"),
        ("end", "q:0", "5"),
    ]


def test_a_flag_in_a_pair_string_is_unseen(cli, write):
    write("rules.twol", 'Alphabet a c ; Rules "r" a:b <=> c _ ;')
    assert cli("pair-test", "rules.twol", write("tests.txt", "c @P.F.x@ a:b")).stdout.endswith("1 passed, 0 failed\n")


def test_a_symbol_that_the_rules_do_not_know_is_taken_for_none_of_their_pairs(write):
    lexicon = write("a.lexc", "LEXICON Root\nab # ;\nzb # ;\naz # ;\n")
    grammar = write("a.twol", 'Alphabet a b b:a ;\nRules\n"after a"\nb:a <=> a _ ;\n')
    network, _ = compile_with_warnings(lexicon, grammar)
    assert network.generate_all(["ab", "zb", "az"]) == [["aa"], ["zb"], ["az"]]
