"""Small helpers that several test modules share."""

import shutil
import subprocess
import sys
import warnings
from itertools import product
from pathlib import Path

import pytest

import fstmorph

ROOT = Path(__file__).parent.parent


def needs(*programs):
    missing = [program for program in programs if not shutil.which(program)]
    return pytest.mark.skipif(bool(missing), reason=f"{', '.join(missing)} is not installed")


def strings(alphabet, longest):
    return ["".join(letters) for length in range(longest + 1) for letters in product(alphabet, repeat=length)]


def peer(*command, stdin="", cwd=None):
    done = subprocess.run(command, input=stdin.encode(), capture_output=True, cwd=cwd, timeout=120, check=True)
    return done.stdout.decode()


def compile_with_warnings(*sources, **options):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        transducer = fstmorph.compile(*sources, **{"cache": False} | options)
    return transducer, [str(warning.message) for warning in caught]


def fault_of(*sources, **options):
    with pytest.raises(fstmorph.FstmorphError) as caught:
        compile_with_warnings(*sources, **options)
    return str(caught.value)


def findings(*sources, cwd=None):
    """All that `fstmorph check` prints."""
    done = subprocess.run(
        [sys.executable, "-m", "fstmorph", "check", *sources], capture_output=True, text=True, cwd=cwd
    )
    return (done.stderr + done.stdout).strip()
