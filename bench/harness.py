"""Runs whole processes, and reports their figures beside the targets."""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
FSTMORPH = str(Path(sys.executable).with_name("fstmorph"))

Command = Sequence[str | Path]


class Usage(NamedTuple):
    """Of a process and its children. CPU time is user plus system."""

    cpu: float
    wall: float
    megabytes: float
    output: bytes

    def __str__(self) -> str:
        return f"{self.cpu:.2f} s, {self.megabytes:.0f} MB"


class Row(NamedTuple):
    """`met` is None for a figure that has no target."""

    work: str
    measured: str
    target: str = ""
    met: bool | None = None


class Skipped(Exception):
    """A peer or some data is not installed."""


class Mismatch(Exception):
    """The results differ from the peer's, so their times say nothing."""


def require(*programs: str) -> None:
    if missing := [program for program in programs if not shutil.which(program)]:
        raise Skipped(f"{', '.join(missing)} is not installed")


def measure(
    command: Command,
    *,
    stdin: Path | None = None,
    cwd: Path | None = None,
    cache: Path | None = None,
    timeout: float | None = None,
) -> Usage:
    """One run. Unless a `cache` folder is given, fstmorph gets an empty one: a cold build that also fills it.

    GNU time reads the peak memory, since a child of this process would inherit ours as its own.
    """
    require("/usr/bin/time")
    with tempfile.TemporaryDirectory() as scratch, (stdin or Path(os.devnull)).open("rb") as source:
        output, peak = Path(scratch, "output"), Path(scratch, "peak")
        environment = os.environ | {"FSTMORPH_CACHE": str(cache or Path(scratch, "cache"))}
        limited = ["timeout", "--signal=KILL", "--foreground", str(timeout)] if timeout else []
        timed = ["/usr/bin/time", "--quiet", "--format=%M", f"--output={peak}", *limited, *map(str, command)]
        before, start = os.times(), time.perf_counter()
        with output.open("wb") as sink:
            done = subprocess.run(timed, stdin=source, stdout=sink, stderr=subprocess.PIPE, cwd=cwd, env=environment)
        wall, after = time.perf_counter() - start, os.times()
        if timeout and done.returncode and wall >= timeout:
            raise subprocess.TimeoutExpired(timed, timeout)
        if done.returncode:
            raise RuntimeError(f"{command[0]} exited {done.returncode}: {done.stderr.decode(errors='replace')[-2000:]}")
        cpu = after.children_user + after.children_system - before.children_user - before.children_system
        return Usage(cpu, wall, int(peak.read_text()) / 1024, output.read_bytes())


def best_of(runs: int, command: Command, *, stdin: Path | None = None, cwd: Path | None = None) -> Usage:
    return min((measure(command, stdin=stdin, cwd=cwd) for _ in range(runs)), key=lambda usage: usage.cpu)


def faster(work: str, ours: Usage, peer_name: str, peer: Usage, target: float | None) -> Row:
    ratio = peer.cpu / ours.cpu
    measured = f"{ratio:.1f}× {peer_name} ({ours} against {peer})"
    return Row(work, measured) if target is None else Row(work, measured, f"{target:g}×", ratio >= target)


def within(work: str, usage: Usage, seconds: float, megabytes: float | None = None) -> Row:
    """By the clock on the wall."""
    target = f"{seconds:g} s" + (f", {megabytes:g} MB" if megabytes else "")
    met = usage.wall < seconds and usage.megabytes < (megabytes or float("inf"))
    return Row(work, f"{usage.wall:.2f} s, {usage.megabytes:.0f} MB", target, met)
