"""The formats of other tools, read and written; and the ways in which text comes in."""

import io
import json
import os
import pty
import subprocess
import sys
import threading

import pytest

import fstmorph
from fstmorph.lookup.lines import Block, read_blocks
from fstmorph.lookup.threads import map_in_order
from fstmorph.text import session
from fstmorph.text._pieces import last_cut
from fstmorph.text.analyses import Segmenter
from tests.commands import run  # noqa: F401
from tests.support import needs, peer

# ruff: noqa: F811

LEXICON = r"""Multichar_Symbols %<n%> %<v%> %<pr%> %<np%> %<cop%> %<sym%>
LEXICON Root
zib%<n%>:zib # ;
zib%<n%>%+e%<cop%>:zibe # ;
Ola%<np%>:Ola # ;
McKay%<np%>:McKay # ;
a%<n%>:a # ;
ol%<n%>:o # ;
tav%<v%>:tavs # ;
tav%<v%>%#% up:tavs% up # ;
go%#% out%<v%>:goes% out # ;
%<pr%>mo%<n%>:pamo # ;
a/b%<n%>:a/b # ;
c%+%+%<n%>:c%+%+ # ;
col%<n%>:color # ;
col%<n%>:colour # ;
%"%<sym%>:%" # ;
\%<sym%>:\ # ;
%.%<sym%>:%. # ;
"""
STREAM = ("--input-format", "apertium", "--format", "apertium")
STREAMS = [
    "[<i>]zib[<\\/i>] \\^ zib  \n",
    "Zib ZIB ZiB ZIb Ola OLA MCKAY A O Pamo PAMO ZIBE Tavs Up TAVS UP goes out\n",
    "tavs[x]up zi[x]b tavs[\n]up tavs  up tavs [x]up tavs\nup.[\n]zib\n",
    'a\\/b c++ " \\\\ zib-qq qq-zib 3,4 zibq\n',
    "[[t:b:1]]zib[[/]] [a\\]b[c] zib\n",
]
UNITS = (
    "^zib<n>$ ^Zib<n>$ ^ZIB<n>$[<b>] ^*foo$ ^@bar<n>$ ^qq<n><v>$ ^Col<n>$ ^TAV<v># UP$ ^a\\/b<n>$ \\^ ^A<n>$ "
    "^OLA<np>$ ^zib<n>+e<cop>$ ^qq<v># up$ ^$ ^<pr>mo<n>$ ^c++<n>$ ^*a\\/q$\n"
)
GENERATED = "zib Zib ZIB[<b>] *foo \\@bar #qq Color/Colour TAVS UP a\\/b \\^ A OLA zibe #qq  pamo c++ *a\\/q\n"


@pytest.fixture(autouse=True)
def _network(write, tmp_path):
    fstmorph.compile(write("a.lexc", LEXICON)).save(tmp_path / "a.fst")


@pytest.fixture
def lttoolbox(run, tmp_path):
    run("convert", "a.fst", "-o", "a.hfst", "--to", "hfst")
    (tmp_path / "a.att").write_text(peer("hfst-fst2txt", "a.hfst"))
    peer("lt-comp", "rl", "a.att", "analyzer.bin")
    peer("lt-comp", "lr", "a.att", "generator.bin")


@pytest.mark.parametrize(
    ("analysis", "segments"),
    [
        ("cat+N+PL#s+POSS", [("cat", "N PL"), ("s", "POSS")]),
        ("+ACTpukul+V", [("pukul", "ACT V")]),
        ("di+PRO#+ACTpukul+V", [("di", "PRO"), ("pukul", "ACT V")]),
        ("s+ACTulat+V", [("sulat", "ACT V")]),
        ("PV/e+go+V", [("go", "PV/e V")]),
        ("PASS-go[Verb]", [("go", "PASS- Verb")]),
        ("ktb+Root=ktb+V3+Undeclared", [("ktb", "Root=ktb V3 Undeclared")]),
        ("+12+N", [("+12", "N")]),
        ("+V", [("+V", "")]),
        ("++N", [("+", "N")]),
        ("#+N", [("#", "N")]),
        ("chat'+N", [("chat'", "N")]),
        ("<pr>mo<n>+<pr>e<x><y>", [("mo", "pr n"), ("e", "pr x y")]),
        ("c++<n>", [("c++", "n")]),
        ("<<n>", [("<", "n")]),
        ("a<b>c", [("a<b>c", "")]),
        ("tav<v># up+e<n>", [("tav# up", "v"), ("e", "n")]),
        ("tav<v>#-up", [("tav#-up", "v")]),
        ("go# out<v>", [("go# out", "v")]),
        ("go+V# out", [("go# out", "V")]),
        ("a<n>#b<n>", [("a", "n"), ("b", "n")]),
    ],
)
def test_lemmas_and_tags(analysis, segments):
    symbols = ["+ACT", "+V", "+N+PL", "+Root=", "+1", "PV/e+", "PASS-", "[Verb]", "<pr>", "ch", "t'"]
    assert [(lemma, " ".join(tags)) for lemma, tags in Segmenter(symbols)(analysis)] == segments


def test_plain_text_as_a_stream(run):
    output = run("analyze", "a.fst", "--text", "--format", "apertium", stdin=" Tavs  up [pamo] c++ \r\n\nq").stdout
    assert output == " ^Tavs up/tav<v># up$ \\[^pamo/<pr>mo<n>$\\] ^c++/c\\+\\+<n>$ \n\n^q/*q$\n"


def test_superblanks_and_escapes_come_through(run):
    output = run("analyze", "a.fst", *STREAM, stdin="[<i>]tavs[\n]up\\* \\^\r\na\\/b").stdout_bytes
    assert output == b"[<i>]^tavs up/tav<v># up$[\n]\\* \\^\r\n^a\\/b/a\\/b<n>$"


def test_the_case_of_the_word_is_copied_on_request(run):
    output = run("analyze", "a.fst", *STREAM, "--lemma-case", "surface", stdin="Zibe ZIBE Ola OLA O").stdout
    assert output == "^Zibe/Zib<n>+e<cop>$ ^ZIBE/ZIB<n>+E<cop>$ ^Ola/Ola<np>$ ^OLA/OLA<np>$ ^O/Ol<n>$"


@needs("lt-comp", "lt-proc", "hfst-fst2txt")
@pytest.mark.usefixtures("lttoolbox")
def test_lt_proc_agrees(run):
    for stream in STREAMS:
        ours = run("analyze", "a.fst", *STREAM, stdin=stream).stdout
        assert ours == peer("lt-proc", "-w", "analyzer.bin", stdin=stream)
        ours = run("analyze", "a.fst", *STREAM, "--lemma-case", "surface", stdin=stream).stdout
        assert ours == peer("lt-proc", "analyzer.bin", stdin=stream)
    assert peer("lt-proc", "-g", "generator.bin", stdin=UNITS) == GENERATED


def test_a_stream_is_turned_back_into_text(run):
    assert run("generate", "a.fst", "--format", "apertium", stdin=UNITS).stdout == GENERATED
    assert run("generate", "a.fst", "--format", "apertium", "[^a<n>$]^a<n>$").stdout == "[^a<n>$]a\n"


def test_plus_tags_go_there_and_back(run, tmp_path):
    fstmorph.regex('("+ACT":{me}) {lihat} "+V":0 (%#:0 {nya} "+PRO":0)').save(tmp_path / "b.fst")
    stream = run("analyze", "b.fst", "--text", "--format", "apertium", "--weights", "melihatnya x").stdout
    assert stream == "^melihatnya/<ACT>lihat<V>+nya<PRO><W:0.000000>$ ^x/*x$\n"
    assert run("generate", "b.fst", "--format", "apertium", stdin=stream).stdout == "melihatnya *x\n"


def test_faults_in_a_stream_are_named_and_lose_no_markup(run):
    done = run("analyze", "a.fst", *STREAM, stdin=b"a ^\n[x]\xe9 a [y", status=1)
    assert done.stdout == "^a/a<n>$ \\^\n[x]\ufffd ^a/a<n>$ [y"
    assert "line 2 of the input: it cannot be decoded" in done.stderr
    assert "line 2 of the input: this [ opens" in done.stderr
    assert "line 1 of the input: an Apertium stream has a backslash before ^" in done.stderr
    done = run("generate", "a.fst", "--format", "apertium", stdin="^a<n>$\n^zib<n> ^a<n>$", status=1)
    assert done.stdout == "a\n^zib<n> a"
    assert "line 2 of the input: this ^ is never closed" in done.stderr


@pytest.mark.parametrize("options", [("--text", "--format", "cg"), ("--format", "hfst")])
def test_an_undecodable_line_gets_no_answer(run, options):
    done = run("analyze", "a.fst", *options, stdin=b"a\nzib \xe9 zib\na\n", status=1)
    assert done.stdout == run("analyze", "a.fst", *options, "a", "a").stdout
    assert "line 2" in done.stderr


@pytest.mark.parametrize("style", ["apertium", "cg", "conllu"])
def test_the_answer_is_the_same_wherever_the_input_is_cut(run, monkeypatch, style):
    arguments = ("analyze", "a.fst", "--input-format", "apertium", "--format", style)
    whole = run(*arguments, stdin="".join(STREAMS)).stdout
    for size in (1, 7):
        monkeypatch.setattr(session, "TEXT_BLOCK_SIZE", size)
        assert run(*arguments, "-j", 3, stdin="".join(STREAMS)).stdout == whole


def test_a_stream_is_cut_only_where_no_entry_goes_on():
    assert last_cut(b"a.[\n]b[\n]c [x\ny", False) == 5
    assert last_cut(b"a.[\n]b[\n]c [x\ny", True) == 9


def test_line_ends_across_reads():
    for size in (1, 2, 5):
        blocks = read_blocks(io.BytesIO(b"abcd\r\nb\rc\r\rd"), size=size)
        assert b"".join(block.lines for block in blocks) == b"abcd\nb\nc\n\nd"


def test_results_are_delivered_in_order_though_the_first_is_done_last():
    last_has_begun, delivered = threading.Event(), []

    def work(block):
        if block.lines == b"a":
            assert last_has_begun.wait(60)
        elif block.lines == b"c":
            last_has_begun.set()
        return block.lines

    map_in_order(work, [Block(1, lines) for lines in (b"a", b"b", b"c")], delivered.append, 2)
    assert delivered == [b"a", b"b", b"c"]


def test_an_error_in_a_thread_is_raised():
    with pytest.raises(ZeroDivisionError):
        map_in_order(lambda block: b"%d" % (1 // block.first_line), [Block(n, b"") for n in range(-30, 30)], len, 3)


@pytest.mark.parametrize(
    ("arguments", "request_", "answer"),
    [
        (("analyze", "--text", "--format", "apertium"), b"a", b"^a/a<n>$"),
        (("analyze", *STREAM, "-j", "2"), b"a[\n]", b"^a/a<n>$[\n]"),
        (("analyze",), b"a", b"a\ta<n>\n\n"),
        (("generate", "--format", "apertium"), b"^a<n>$", b"a"),
    ],
)
def test_each_nul_is_answered_at_once(tmp_path, arguments, request_, answer):
    command = [sys.executable, "-m", "fstmorph", *arguments, tmp_path / "a.fst", "-z"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        for asked, wanted in ((request_, answer), (b"", b""), (request_, answer)):
            process.stdin.write(asked + b"\0")
            process.stdin.flush()
            assert process.stdout.read(len(wanted) + 1) == wanted + b"\0"
        process.stdin.close()
        assert process.stdout.read() == b""


def test_cohorts(run):
    output = run("analyze", "a.fst", "--input-format", "apertium", "--format", "cg", stdin="[<b>]zibe tavs up q").stdout
    wanted = '[<b>]\n"<zibe>"\n\t"e" cop\n\t\t"zib" n\n"<tavs up>"\n\t"tav# up" v\n"<q>"\n\t"q" ?\n'
    assert output == wanted


@needs("vislcg3")
def test_cg_3_sees_quotes_and_backslashes(run, write):
    grammar = write("a.cg3", 'DELIMITERS = "<.>" ;\nSECTION\nADD (@q) ("<\\">" "\\"") ;\nADD (@b) ("<\\\\>" sym) ;\n')
    output = peer("vislcg3", "-g", grammar, stdin=run("analyze", "a.fst", "--text", "--format", "cg", '" \\').stdout)
    assert output.strip().splitlines() == ['"<">"', '\t""" sym @q', '"<\\>"', '\t"\\\\" sym @b']


@pytest.mark.parametrize("weight", [0, -2, 0.1, 1234.1, 1e-7, 1e20, 2.302585, 0.0000005, -0.00001])
def test_weights_and_json_are_written_as_python_writes_them(run, write, tmp_path, weight):
    network = fstmorph.load(
        write("b.att", f"0\t1\t@_IDENTITY_SYMBOL_@\t@_IDENTITY_SYMBOL_@\n1\t1\tx\tx\n1\t{weight}\n")
    )
    network.save(tmp_path / "b.fst")
    for word in ('"', "\\", "\t", "\x0b", "\x0c", "\x01", "é", "😀"):
        ((_, found),) = network.analyze(word, weights=True)
        line = json.dumps({"word": word, "analyses": [{"analysis": word, "weight": found}]}, ensure_ascii=False)
        assert run("analyze", "b.fst", "--format", "jsonl", word).stdout == line + "\n"
    assert run("analyze", "b.fst", "--weights", stdin="é\nyy").stdout == f"é\té\t{found:f}\n\nyy\t+?\tinf\n\n"


def test_an_empty_line_is_answered(run):
    assert run("analyze", "a.fst", "--format", "hfst", stdin="\nq\n").stdout == "\t+?\tinf\n\nq\tq+?\tinf\n\n"
    assert run("analyze", "a.fst", "--format", "jsonl", stdin="\n").stdout == '{"word": "", "analyses": []}\n'
    assert run("analyze", "a.fst", "--format", "apertium", stdin="\na\n").stdout == "\n^a/a<n>$\n"


@pytest.mark.parametrize("word", ["ma'af ", "\tma'af", "ma’af", "ma'\u00adaf\u00a0", "\u200fma'af"])
def test_typography_hides_no_word_of_a_list(run, tmp_path, word):
    fstmorph.regex("{ma'af}").save(tmp_path / "b.fst")
    assert run("analyze", "b.fst", stdin=word).stdout == f"{word}\tma'af\n\n"
    assert run("analyze", "b.fst", "--format", "hfst", stdin=word).stdout == f"{word}\tma'af\t0.000000\n\n"
    assert fstmorph.load(tmp_path / "b.fst").analyze(word) == []


def test_a_file_is_read_with_i_and_hinted_at_without(run, write):
    write("corpus.txt", "zib\n")
    assert run("analyze", "a.fst", "-i", "corpus.txt").stdout == "zib\tzib<n>\n\n"
    assert "put -i before it" in run("analyze", "a.fst", "--text", "corpus.txt").stderr
    assert "nothing.txt: cannot read it" in run("analyze", "a.fst", "-i", "nothing.txt", status=1).stderr


@pytest.mark.parametrize(
    "arguments",
    ["analyze a.fst -i a.lexc a", "analyze a.fst -z a", "analyze - ", "analyze a.fst --lemma-case surface",
     "generate a.fst --format apertium --weights"],
)  # fmt: skip
def test_options_that_cannot_work_together(run, arguments):
    assert "Error" in run(*arguments.split(), status=2).stderr


@pytest.mark.parametrize("arguments", [("analyze", "a.fst", "--text", "-i"), ("coverage", "a.fst")])
def test_progress_is_shown_on_a_terminal_and_cleared(write, tmp_path, arguments):
    code = "from fstmorph import entry; from fstmorph.text import progress; progress.QUIET_SECONDS = 0; entry.main()"
    command = [sys.executable, "-c", code, *arguments, write("corpus.txt", "zib\n" * 20_000)]
    assert subprocess.run(command, cwd=tmp_path, capture_output=True, check=True).stderr == b""
    screen, terminal = pty.openpty()
    subprocess.run(command, cwd=tmp_path, stdout=subprocess.DEVNULL, stderr=terminal, check=True)
    os.close(terminal)
    with os.fdopen(screen, "rb", buffering=0) as file:
        shown = file.read(1000)
    assert b"% of 0.1 MB, line 1" in shown
    assert shown.endswith(b"\r\x1b[K")
