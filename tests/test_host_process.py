"""The library leaves the process that hosts it as it found it."""

import sys
import threading

from fstmorph import limits
from tests.support import ROOT, peer

PROGRAM = """
import gc, locale, logging, os, random, signal, sys, threading, warnings

def state():
    return {
        "recursion": sys.getrecursionlimit(),
        "warnings": (list(warnings.filters), warnings.showwarning),
        "signals": [signal.getsignal(number) for number in signal.valid_signals()],
        "folder": os.getcwd(),
        "environment": dict(os.environ),
        "gc": (gc.isenabled(), gc.get_threshold(), gc.get_freeze_count()),
        "locale": locale.setlocale(locale.LC_ALL),
        "streams": (sys.stdin, sys.stdout, sys.stderr, sys.stdout.encoding, sys.stdout.errors),
        "path": list(sys.path),
        "threads": (threading.active_count(), threading.stack_size()),
        "logging": (list(logging.root.handlers), logging.root.level),
        "random": random.getstate(),
    }

before = state()
import fstmorph
fstmorph.compile("rules/minimal/minimal.xfst").analyze("cats")
fstmorph.regex("[a b::1]*").to_pynini()
try:
    fstmorph.regex("[" * 600)
except fstmorph.FstmorphError:
    print([key for key, value in state().items() if value != before[key]])
"""


def test_nothing_is_left_changed():
    assert peer(sys.executable, "-c", PROGRAM, cwd=ROOT) == "[]\n"


def test_the_recursion_limit_stays_raised_until_the_last_build_ends():
    before, has_begun, may_end = sys.getrecursionlimit(), threading.Event(), threading.Event()

    def build():
        with limits.enforcing(limits.Limits()):
            has_begun.set()
            may_end.wait()

    with limits.enforcing(limits.Limits()):
        raised = sys.getrecursionlimit()
        other = threading.Thread(target=build)
        other.start()
        has_begun.wait()
    while_it_runs = sys.getrecursionlimit()
    may_end.set()
    other.join()
    assert while_it_runs == raised > before == sys.getrecursionlimit()
