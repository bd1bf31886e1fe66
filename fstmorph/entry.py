"""Where the `fstmorph` command starts.

Importing click takes several times as long as looking a word up. So the ordinary forms of `analyze`, `generate`
and `tag` are read here. Anything else, and anything wrong, goes to click, which alone gives help and usage errors.
"""

from __future__ import annotations

import gc
import os
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from fstmorph.text.session import Request

#: Reading a lexicon makes millions of objects and next to no cycles, so looking for those is mostly waste.
_OBJECTS_BETWEEN_COLLECTIONS = 100_000

_SWITCHES = {"--weights": "weights", "-z": "null_flush", "--null-flush": "null_flush", "--no-cache": "no_cache"}
_STREAM_OPTIONS = {"-i": "input_file", "--input": "input_file", "--encoding": "encoding", "--format": "style"}
_OPTIONS = _STREAM_OPTIONS | {"--best": "best", "--beam": "beam", "--limit": "limit", "-j": "jobs", "--jobs": "jobs"}
#: Of each command, the names of its switches and of the options that take a value.
COMMANDS = {
    "analyze": (
        _SWITCHES | {"--text": "text"},
        _OPTIONS | {"--input-format": "input_format", "--lemma-case": "lemma_case"},
    ),
    "generate": (_SWITCHES | {"--unlisted": "unlisted"}, _OPTIONS),
    "tag": (_SWITCHES, _STREAM_OPTIONS | {"--model": "model", "--limit": "limit"}),
}


def main() -> None:
    has_streams = None not in (sys.stdin, sys.stdout, sys.stderr)
    request = ordinary_request(sys.argv[1:]) if has_streams else None
    if request is None:
        from fstmorph import cli

        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
        cli.main()
        return
    from fstmorph.text.session import run

    try:
        has_passed = run(request, _complain)
    except BaseException as error:
        from fstmorph import cli

        cli.use_utf8(sys.stderr)
        cli.exit_for(error)
    # All output is flushed, and taking the interpreter apart would be a good part of the run.
    os._exit(0 if has_passed else 1)


def _complain(text: str) -> None:
    from fstmorph import cli
    from fstmorph.cli.messages import complain

    cli.use_utf8(sys.stderr)
    complain(text)


def ordinary_request(arguments: list[str]) -> Request | None:
    """What click would make of the arguments, or None if they are left to it."""
    if not arguments or arguments[0] not in COMMANDS:
        return None
    from fstmorph.text.session import Request

    upward = arguments[0] != "generate"
    switches, options = COMMANDS[arguments[0]]
    values: dict[str, object] = {}
    plain = []
    rest = iter(arguments[1:])
    for argument in rest:
        option, equals, attached = argument.partition("=") if argument.startswith("--") else (argument, "", "")
        if not argument.startswith("-"):
            plain.append(argument)
        elif argument == "--":
            plain += rest
        elif argument in switches:
            values[switches[argument]] = True
        elif option in options:
            value = _value(options[option], attached if equals else next(rest, ""), upward)
            if value is None:
                return None
            values[options[option]] = value
        else:
            return None
    if not plain or not _is_ordinary_file(plain[0]):
        return None
    kind = Request
    if arguments[0] == "tag":
        from fstmorph.tagging.session import TaggingRequest

        kind = TaggingRequest
    request = kind(upward, fst=plain[0], words=tuple(plain[1:]), **values)
    return None if request.misuse() else request


def _value(name: str, text: str, upward: bool) -> object:
    from fstmorph.text import session

    choices = {
        "style": session.STYLES if upward else session.GENERATING_STYLES,
        "input_format": session.INPUT_FORMATS,
        "lemma_case": session.LEMMA_CASES,
    }
    if name in choices:
        return text if text in choices[name] else None
    if name in ("input_file", "model"):
        return text if _is_ordinary_file(text) else None
    if name == "encoding":
        return text or None
    if name == "beam":
        return float(text) if _is_number(text.replace(".", "", 1)) else None
    most = session.MOST_JOBS if name == "jobs" else session.MOST_COUNT
    return int(text) if _is_number(text) and 1 <= int(text) <= most else None


def _is_number(text: str) -> bool:
    return text.isascii() and text.isdigit() and len(text) < 20


def _is_ordinary_file(path: str) -> bool:
    return not path.startswith("-") and os.path.isfile(path) and os.access(path, os.R_OK)
