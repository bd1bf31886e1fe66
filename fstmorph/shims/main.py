"""Where a stand-in starts. A build calls hundreds, so each imports only the module that does its work."""

from __future__ import annotations

import gc
import os
import sys

from fstmorph.errors import FstmorphError
from fstmorph.shims.call import Call, Lacking
from fstmorph.shims.table import TOOLS
from fstmorph.version import VERSION

_INTERRUPTED = 130


def main(name: str) -> None:
    """What each file that `fstmorph shims` writes calls."""
    # A call is short and makes little garbage, so looking for cycles is time lost.
    gc.set_threshold(200_000)
    for stream in (sys.stdout, sys.stderr):
        stream.reconfigure(encoding="utf-8", errors="backslashreplace")  # type: ignore[union-attr]
    try:
        status = run(name, sys.argv[1:])
    except KeyboardInterrupt:
        status = _INTERRUPTED
    sys.stderr.flush()
    os._exit(status)


def run(name: str, arguments: list[str]) -> int:
    """Gives the exit status."""
    try:
        status = _work(name, arguments)
        sys.stdout.flush()
    except Lacking as error:
        _complain(name, f"fstmorph's stand-in lacks {error}{_way_to_real_tool(name)}")
    except FstmorphError as error:
        _complain(name, str(error), is_located=hasattr(error, "diagnostics"))
    except MemoryError:
        _complain(name, "there is not enough memory for this")
    except BrokenPipeError:
        return 0
    except OSError as error:
        _complain(name, f"{error.filename or 'input or output'}: {error.strerror}")
    else:
        return status
    return 1


def _work(name: str, arguments: list[str]) -> int:
    if name not in TOOLS:
        raise FstmorphError("this fstmorph has no such stand-in; run 'fstmorph shims' again")
    tool = TOOLS[name]
    call = Call(name, tool, arguments)
    if call.has("--version") or call.has("--help"):
        print(_help(name) if call.has("--help") else _version(name))
        return 0
    module, function = tool.work.split(".")
    work = getattr(__import__(f"fstmorph.shims.{module}", fromlist=[function]), function)
    return work(call) or 0


def _version(name: str) -> str:
    """It begins with the real tool's name and number, which configure scripts cut out of it."""
    release = TOOLS[name].release
    return f"{name} {release.split()[1]} (fstmorph {VERSION}, standing in for {release})"


def _help(name: str) -> str:
    tool = TOOLS[name]
    groups = {
        "Flags, which mean what they do to the real tool": tool.flags,
        "Accepted, since they change no word": [flag for flag in tool.idle if flag not in tool.flags],
        "Refused": tool.lacking,
    }
    lines = [_version(name)]
    for title, flags in groups.items():
        if flags:
            lines += ["", f"{title}:", *(f"  {flag.replace(',', ', ').replace('=', '=VALUE')}" for flag in flags)]
    return "\n".join(lines)


def _way_to_real_tool(name: str) -> str:
    from fstmorph.shims.folder import real_tool

    path = real_tool(name)
    return f"; call {path} here, or delete the stand-in" if path else ""


def _complain(name: str, message: str, is_located: bool = False) -> None:
    print(message if is_located else f"{name}: error: {message}", file=sys.stderr)
