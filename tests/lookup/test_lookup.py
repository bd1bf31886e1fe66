import pickle
import subprocess
import sys
import unicodedata
from concurrent.futures import ThreadPoolExecutor

import pytest

import fstmorph
from fstmorph import regex
from tests.support import strings


@pytest.fixture
def network(tmp_path):
    regex("{cat} [%+Pl:s | %+Sg:0] | {cats}::-1 | {café} | x [0:y]*").save(tmp_path / "a.fst")
    return tmp_path / "a.fst"


def test_output_is_as_flookups(cli, network):
    assert cli("analyze", network, "cats", "dog").stdout == "cats\tcats\ncats\tcat+Pl\n\ndog\t+?\n\n"
    assert cli("generate", network, stdin="cat+Sg\r\n\ncat+Pl").stdout == "cat+Sg\tcat\n\n\t+?\n\ncat+Pl\tcats\n\n"


def test_best_and_weights(cli, network):
    assert cli("analyze", network, "--best", 1, "--weights", "cats").stdout == "cats\tcats\t-1.000000\n\n"


def test_another_normal_form_is_echoed_as_typed(cli, network):
    typed = unicodedata.normalize("NFD", "café")
    assert cli("analyze", network, stdin=typed + "\n").stdout == f"{typed}\tcafé\n\n"


def test_endless_results_give_the_shortest_and_one_warning(cli, network):
    done = cli("generate", network, "--limit", 2, "x", "x")
    assert done.stdout == "x\tx\nx\txy\n\n" * 2
    assert done.stderr.count("warning") == 1


def test_an_undecodable_line_is_reported_and_the_rest_goes_on(cli, network):
    done = cli("analyze", network, stdin=b"cat\ncaf\xe9\ncat\n", status=1)
    assert done.stdout == "cat\tcat+Sg\n\n" * 2
    assert "line 2" in done.stderr


def test_an_input_that_ends_within_a_character_is_reported(cli, network):
    done = cli("analyze", network, "--encoding", "utf-16-le", stdin="x\n".encode("utf-16-le") + b"a", status=1)
    assert "line 2 of the input" in done.stderr


def test_each_line_is_answered_at_once_over_a_pipe(network):
    command = [sys.executable, "-m", "fstmorph", "analyze", network, "--jobs", "2"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as process:
        for _ in range(3):
            process.stdin.write(b"cat\n")
            assert process.stdout.readline() + process.stdout.readline() == b"cat\tcat+Sg\n\n"
        process.stdin.close()


def test_jobs_keep_the_order(cli, network):
    text = "".join(f"{word}\n" for word in strings("cats", 8))
    assert cli("analyze", network, "--jobs", 3, stdin=text).stdout == cli("analyze", network, stdin=text).stdout


def test_lookup_never_imports_pynini(network):
    engines = "[name for name in sys.modules if 'pynini' in name or 'pywrapfst' in name]"
    code = f"import fstmorph, sys; print(fstmorph.load({str(network)!r}).analyze('cat'), {engines})"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "['cat+Sg'] []\n"


def test_an_analyzer_pickles_and_is_shared_by_threads(network):
    analyzer, words = pickle.loads(pickle.dumps(fstmorph.load(network))), strings("cats", 5)
    with ThreadPoolExecutor(4) as pool:
        batches = list(pool.map(analyzer.analyze_all, [words] * 8))
    assert batches == [[analyzer.analyze(word) for word in words]] * 8
    assert batches[0][words.index("cat")] == ["cat+Sg"]


def test_exponentially_many_paths_to_one_result():
    assert regex("[a:0 0:b | 0:b a:0]*").generate("a" * 60) == ["b" * 60]
