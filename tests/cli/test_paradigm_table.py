"""`paradigm` with --from and --to."""

from textwrap import dedent

import pytest

from fstmorph import regex
from tests import commands
from tests.support import ROOT

run = commands.run

VERBS = """
class letter is a, á, e, i, k, l, m, n, o, p, s, t, u;
class gender is masc, fem;
fstruct stem is [class=weak|strong, voice=mid|act, tense=present|past|infinitive]
fstruct end is [pers=2|1, gen=gender]
fstruct case is [case=nom|acc]
fstruct object is [pers=2|1]
fstruct and is [sign=plus|minus]
tape root, old, new: letter, gram: stem|end|case|object|and;
unit m is {old: old = <>; new: new = <>; gram: gram = <>; root: root = <>}

regexp finite is
  {m: pál, pol, [stem:class=weak,voice=act,tense=present], pál};
  {m: pált, polt, [stem:class=weak,voice=act,tense=past], pál};
  {m: páls, pols, [stem:class=weak,voice=mid,tense=present], pál};
  {m: kan, kan, [stem:class=strong,voice=act,tense=present], kan};
end
regexp person is
  {m: o, o, [end:pers=1]} | {m: om, o, [end:pers=1]}::1;
  {m: a, a, [end:pers=2,gen=masc]} | {m: i|e, i, [end:pers=2,gen=fem]};
end
regexp verbs is
  {m: u, u, [and:sign=plus]}? <finite> <person> {m: m, m, [object:pers=1]}?;
  {m: páln, poln, [stem:class=weak,voice=act,tense=infinitive], pál}
    ({m: gram=[case:case=nom]} | {m: e, e, [case:case=acc]});
end
"""

PLAIN = """
class letter is a, b, l, p, s, g;
tape lemma, gloss, form: letter;
unit m is {lemma: lemma = <>; gloss: gloss = <>; form: form = <>}
regexp words is
  {m: ab, <>, ab} ({m: gloss=sg} | {m: gloss=pl, form=s});
  {m: b, <>, b} {m: gloss=p, form=s}*;
  {m: a, sg, a+};
end
"""


@pytest.fixture
def paradigm(run, write):
    def of(lemma, *options, grammar=VERBS, tapes="root old", status=0):
        run("compile", write("a.kar", grammar), "-o", "a.fst")
        source, target = tapes.split()
        return run("paradigm", "a.fst", lemma, "--from", source, "--to", target, *options, status=status)

    return of


def test_the_table(paradigm):
    done = paradigm("pál")
    assert done.stdout == dedent("""\
        pál: class=weak

        voice=mid
        pers  gen   present
        2     masc  pálsa
        2     fem   pálse, pálsi
        1           pálso

        voice=act
        pers  gen   present     past
        2     masc  pála        pálta
        2     fem   pále, páli  pálte, pálti
        1           pálo        pálto

        case  infinitive
        nom   páln
        acc   pálne
        """)
    assert done.stderr == "note: forms that add [and], [object] to these are left out; --clitics gives them\n"


def test_several_tapes_of_forms_and_their_variants(paradigm):
    assert paradigm("kan", "--where", "pers=1", "--variants", tapes="root old,new").stdout == dedent("""\
        kan: class=strong, voice=act, tense=present, pers=1

        old / new
        kano, kanom / kano
        """)


def test_an_empty_cell(paradigm):
    grammar = VERBS.replace("<finite> <person>", "(<finite> <person> - {m: pált, polt, [stem], pál} {m: a, a, [end]})")
    table = paradigm("pál", "--where", "voice=act,gen=masc", grammar=grammar).stdout
    assert table.endswith("pers  present  past\n2     pála     -\n1     pálo     pálto\n")


def test_clitics_keep_their_own_features(paradigm):
    done = paradigm("kan", "--clitics", "--where", "gen=masc")
    assert done.stdout == dedent("""\
        kan: class=strong, voice=act, tense=present, gen=masc

        pers  old   sign=plus
        2     kana  ukana
        1     kano  ukano

        pers  object.pers  old    sign=plus
        2     1            kanam  ukanam
        1     1            kanom  ukanom
        """)
    assert done.stderr == ""


def test_asking_for_a_clitics_feature_brings_it_in(paradigm):
    lines = paradigm("kan", "--where", "sign=plus", "--where", "pers=2 gen=masc", "--format", "tsv").stdout
    assert lines == "[and:sign=plus][stem:class=strong,voice=act,tense=present][end:pers=2,gen=masc]\tukana\n"


def test_lines_name_the_tape_where_there_are_several(paradigm):
    lines = paradigm("pa\u0301l", "--where", "case=nom|acc", "--format", "tsv", tapes="root gram,old,new").stdout
    stem = "[stem:class=weak,voice=act,tense=infinitive]"
    assert lines.splitlines() == [
        f"{stem}[case:case=acc]\told\tpálne",
        f"{stem}[case:case=acc]\tnew\tpolne",
        f"{stem}[case:case=nom]\told\tpáln",
        f"{stem}[case:case=nom]\tnew\tpoln",
    ]


def test_the_limit_counts_analyses(paradigm):
    cut, whole = (paradigm("kan", "--limit", limit, "--format", "tsv") for limit in (3, 4))
    assert len({line.split("\t")[0] for line in cut.stdout.splitlines()}) == 3
    assert "more forms" in cut.stderr
    assert "more forms" not in whole.stderr


def test_a_machine_without_features_gives_a_list(paradigm):
    done = paradigm("ab", grammar=PLAIN, tapes="lemma form")
    assert (done.stdout, done.stderr) == ("gloss  form\npl     abs\nsg     ab\n", "")
    assert paradigm("ab\tpl", grammar=PLAIN, tapes="lemma,gloss form").stdout == "form\nabs\n"


def test_endless_analyses_and_endless_forms_are_cut_short(paradigm):
    done = paradigm("b", "--limit", 3, "--format", "tsv", grammar=PLAIN, tapes="lemma form")
    assert done.stdout == "\tb\np\tbs\npp\tbss\n"
    assert "more forms" in done.stderr
    assert "more forms" in paradigm("a", grammar=PLAIN, tapes="lemma form").stderr


def test_a_tier_grammar(run):
    run("compile", ROOT / "lexicons/semitic/kiraz.tiers", "-o", "k.fst")
    where = "tense=imperf,voice=act,person=1st"
    assert run("paradigm", "k.fst", "ktb", "--from", "root", "--to", "surface", "--where", where).stdout == dedent("""\
        ktb: person=1st, tense=imperf, voice=act

        number  measure=1  measure=2
        plur    naktubu    nukattibu
        sing    ʔaktubu    ʔukattibu
        """)


@pytest.mark.parametrize(
    ("lemma", "tapes", "options", "status", "message"),
    [
        ("pol", "root old", "", 1, "no word has pol on the tape root\n"),
        ("pálne", "root old", "", 1, "no word has pálne on the tape root; on old, it is a form of pál\n"),
        ("pál", "stem old", "", 1, "there is no tape 'stem'"),
        ("pál", "root gram", "", 1, "the tape gram holds features"),
        ("pál", "root,new old", "", 1, "expected 2 strings, with tabs between, found 1"),
        ("[stem:tens=past]", "gram old", "", 1, "[stem] has no feature tens"),
        ("pál", "root old", "--where mood=x", 1, "there is no feature mood; the analyses have case, class, gen,"),
        ("pál", "root old", "--where voice=act|pass", 1, "voice is never pass; its values are act, mid"),
        ("kan", "root old", "--where tense=past", 1, "no form of kan has the features"),
        ("pál", "root old", "--where voice", 2, "expected FEATURE=VALUE, found 'voice'"),
    ],
)
def test_faults(paradigm, lemma, tapes, options, status, message):
    assert message in paradigm(lemma, *options.split(), tapes=tapes, status=status).stderr


def test_a_multi_tape_machine_needs_both_tapes(run, write):
    run("compile", write("a.kar", PLAIN), "-o", "a.fst")
    assert "has the tapes lemma, gloss, form" in run("paradigm", "a.fst", "ab", "--from", "lemma", status=2).stderr


def test_the_sides_of_an_ordinary_network_are_its_tapes(run, tmp_path):
    nouns = regex('{cat} ["+Sg":0 | "+Plur":[s|z]]')
    nouns.save(tmp_path / "down.fst")
    nouns.invert().save(tmp_path / "up.fst")
    lines = "cat+Plur\tcats\ncat+Plur\tcatz\ncat+Sg\tcat\n"
    assert run("paradigm", "down.fst", "cat", "--from", "upper", "--to", "lower").stdout == lines
    assert run("paradigm", "up.fst", "cat", "--from", "lower").stdout == lines
    assert run("paradigm", "up.fst", "cat", "--to", "upper").stdout == lines
    assert run("paradigm", "down.fst", "cat", "--format", "table").stdout == "cat+Plur  cats, catz\ncat+Sg    cat\n"
    assert "same side" in run("paradigm", "down.fst", "cat", "--from", "upper", "--to", "upper", status=2).stderr
    assert "no tape 'root'" in run("paradigm", "down.fst", "cat", "--from", "root", status=1).stderr
    assert "for multi-tape machines" in run("paradigm", "down.fst", "cat", "--variants", status=2).stderr
