"""Where results go: the format that an ending names, standard streams, and never over a source."""

import gzip
import subprocess
import sys

import pytest

import fstmorph
from fstmorph.formats.files import read_file
from tests import commands
from tests.support import needs, peer

run = commands.run

LEXICON = "LEXICON Root\ncat # ;\n"
ENDINGS = {
    "att": "att",
    "ATT": "att",
    "att.gz": "att",
    "foma": "foma",
    "foma.gz": "foma",
    "fomabin": "foma",
    "hfst": "hfst",
    "hfstol": "hfst",
    "prolog": "prolog",
    "fst": "fst",
    "fst.gz": "fst",
    "net": "fst",
}


@pytest.mark.parametrize(("ending", "kind"), ENDINGS.items())
def test_the_ending_names_the_format(run, write, tmp_path, ending, kind):
    run("compile", "-e", "a:b", "-o", f"compiled.{ending}", "--strict")
    run("run", write("a.xfst", f"regex a:b;\nsave stack saved.{ending}"))
    for path in (tmp_path / f"compiled.{ending}", tmp_path / f"saved.{ending}"):
        assert read_file(path).kind == kind
        assert path.read_bytes().startswith(b"\x1f\x8b") == (ending.endswith("gz") or kind == "foma")
        assert fstmorph.load(path).generate("a") == ["b"]
        assert ending == "net" or fstmorph.compile(path).generate("a") == ["b"]


@pytest.mark.parametrize(("expression", "reason"), [("a:b::2", "no weights"), ('a:b::0 | "x\\ny"', "the symbol")])
def test_what_a_format_cannot_hold_stays_in_ours(run, tmp_path, expression, reason):
    run("compile", "-e", expression, "-o", "a.foma", "--strict", status=1)
    assert not (tmp_path / "a.foma").exists()
    assert reason in run("compile", "-e", expression, "-o", "a.foma").stderr
    assert read_file(tmp_path / "a.foma").kind == "fst"


def test_foma_has_sixteen_bits_for_a_label(run, write):
    def symbols(count):
        return write("a.att", "".join(f"0\t1\ts{number}\ts{number}\n" for number in range(count)) + "1\n")

    run("convert", symbols(32765), "-o", "a.foma")
    assert "32,765 symbols" in run("convert", symbols(32766), "-o", "a.foma", status=1).stderr


@pytest.mark.parametrize(("name", "kind"), [("d.bin", "foma"), ("d.hfst", "hfst"), ("d.att", "fst")])
def test_definitions_keep_their_names(run, write, tmp_path, name, kind):
    run("run", write("a.xfst", f"define FACADE a;\ndefine Väli b;\nsave defined {name}"))
    assert read_file(tmp_path / name).kind == kind
    assert run("run", write("b.xfst", f"load defined {name}\nregex FACADE Väli;\nprint words")).stdout == "ab\n"


@needs("foma")
def test_foma_finds_the_top_of_our_stack(run, write):
    run("run", write("a.xfst", "regex {low};\nregex {top};\nsave stack a.bin"))
    assert peer("foma", "-e", "load stack a.bin", "-e", "print words", "-s").split()[-1] == "top"


def test_text_under_a_gz_name_is_compressed_and_reads_back(run, write, tmp_path):
    script = "regex a b;\nprint words > w.gz\nwrite att > n.att.gz\nread text w.gz\nprint words"
    assert run("run", write("a.xfst", script)).stdout == "ab\n"
    assert gzip.decompress((tmp_path / "w.gz").read_bytes()) == b"ab\n"
    assert gzip.decompress((tmp_path / "n.att.gz").read_bytes()).startswith(b"0\t1\ta\ta\n")


@pytest.mark.parametrize(
    "source",
    [
        "LEXICON Root\na:b # ;",
        "echo noise\nregex a:b;",
        "a:b",
        'Alphabet a:b ;\nRules\n"r" a:b <=> _ ;',
        "0\t1\ta\tb\n1\n",
    ],
)
def test_a_dash_is_standard_input_or_output(run, tmp_path, source):
    compiled = run("compile", "-", "-o", "-", stdin=source).stdout_bytes
    text = run("convert", "-", "-o", "-", "--to", "att", stdin=compiled).stdout_bytes
    assert run("generate", "-", "a", stdin=text).stdout == "a\tb\n\n"
    assert not list(tmp_path.iterdir())


def test_scripts_and_dictionaries_come_and_go_by_a_dash(run):
    assert run("run", "-", stdin="regex a;\nwrite att > -").stdout == "0\t1\ta\ta\n1\n"
    assert "cat Category.N ;" in run("import", "-", "-o", "-", stdin="root,category\ncat,N\n").stdout


@pytest.mark.parametrize("name", ["a.lexc", "./sub/../a.lexc", "soft.fst", "hard.fst"])
def test_compile_spares_what_a_script_reads(run, write, tmp_path, name):
    lexicon, script = write("a.lexc", LEXICON), write("a.xfst", "read lexc a.lexc")
    (tmp_path / "soft.fst").symlink_to(lexicon)
    (tmp_path / "hard.fst").hardlink_to(lexicon)
    assert "would be overwritten" in run("compile", script, "-o", name, status=1).stderr
    run("compile", script, "-o", "a.fst")
    assert "would be overwritten" in run("compile", script, "-o", name, status=1).stderr, "the build is cached"
    assert lexicon.read_text() == LEXICON


@pytest.mark.parametrize("name", ["a.lexc", "a.xfst"])
@pytest.mark.parametrize("command", ["save stack", "save defined", "write att >", "write prolog >", "print words >"])
def test_a_script_spares_its_sources(run, write, tmp_path, command, name):
    write("a.lexc", LEXICON)
    write("a.xfst", f"read lexc a.lexc\n{command} {name}")
    before = (tmp_path / name).read_bytes()
    assert "a.xfst:2:" in run("run", "a.xfst", status=1).stderr
    assert (tmp_path / name).read_bytes() == before


def test_a_script_spares_a_source_that_is_yet_to_be_read(run, write):
    rules = write("b.regex", "a -> b")
    run("compile", write("a.xfst", "regex a;\nsave stack b.regex"), rules, "-o", "a.fst", status=1)
    assert rules.read_text() == "a -> b"


def test_a_script_may_save_a_network_again_and_rewrite_its_own_files(run, write):
    run("compile", "-e", "a:b", "-o", "a.fst")
    run("run", write("a.xfst", "load stack a.fst\ninvert\nsave stack a.fst"))
    assert fstmorph.load("a.fst").generate("b") == ["a"]
    run("run", write("b.xfst", "load stack a.fst\nprint words > a.fst"), status=1)
    run("compile", write("c.xfst", "load stack a.fst"), "-o", "a.fst", status=1)
    run("run", write("d.xfst", "regex a;\nprint words > w.txt\nread text w.txt\nprint words > w.txt"))


def test_convert_and_import_spare_their_inputs(run, write):
    text = write("a.att", "0\t1\ta\tb\n1\n")
    run("convert", text, "-o", "a.att", "--to", "foma", status=1)
    assert text.read_text() == "0\t1\ta\tb\n1\n"
    grammar = write("morphotactics.lexc", "LEXICON Category.N\n# ;")
    run("import", write("a.csv", "root,category\ncat,N"), "-o", grammar, status=1)
    assert grammar.read_text() == "LEXICON Category.N\n# ;"


@pytest.mark.parametrize(
    ("command", "status"),
    [
        ("analyze a.fst <&-", 1),
        ("analyze a.fst a >&-", 1),
        ("--help >&-", 1),
        ("compile - -o b.fst <&-", 1),
        ("compile -e a -o b.fst <&- >&- 2>&-", 0),
    ],
)
def test_a_closed_stream_fails_only_if_it_is_used(tmp_path, command, status):
    fstmorph.regex("a").save(tmp_path / "a.fst")
    done = subprocess.run(
        ["sh", "-c", f'"$0" -m fstmorph {command}', sys.executable], capture_output=True, text=True, cwd=tmp_path
    )
    assert done.returncode == status
    assert len(done.stderr.splitlines()) == status


@pytest.mark.parametrize("option", [["--machine", "m"], ["--resolve"]])
def test_an_option_that_cannot_apply_says_so(run, option):
    assert f"{option[0]} has no effect" in run("compile", "-e", "a", "-o", "a.fst", "--strict", *option).stderr
