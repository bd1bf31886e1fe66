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
