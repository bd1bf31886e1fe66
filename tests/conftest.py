import subprocess
import sys

import pytest


@pytest.fixture(autouse=True, scope="session")
def _private_cache(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("FSTMORPH_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture
def cli(tmp_path):
    """Runs `fstmorph ARGUMENTS` in the test's folder, and checks the exit status and that there is no traceback."""

    def run(*arguments, stdin="", status=0):
        done = subprocess.run(
            [sys.executable, "-m", "fstmorph", *map(str, arguments)],
            input=stdin if isinstance(stdin, bytes) else stdin.encode(),
            capture_output=True,
            cwd=tmp_path,
            timeout=300,
        )
        done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
        assert "Traceback" not in done.stderr, done.stderr
        assert done.returncode == status, done.stderr
        return done

    return run


@pytest.fixture
def write(tmp_path):
    """Writes text or bytes to a file in the test's folder, and gives its path."""

    def write_file(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write_file


def pytest_generate_tests(metafunc):
    """The cases, the property tests and those of weights run under each engine, but for the comparisons with peers."""
    is_about_the_algebra = metafunc.module.__name__.endswith(("test_cases", "_properties", "test_weights"))
    if is_about_the_algebra and "agrees_with" not in metafunc.function.__name__:
        metafunc.parametrize("_engine", ["auto", "openfst"], indirect=True)


@pytest.fixture(autouse=True)
def _engine(request, monkeypatch):
    if hasattr(request, "param"):
        monkeypatch.setenv("FSTMORPH_ENGINE", request.param)
