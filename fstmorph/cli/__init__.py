"""The `fstmorph` command: exit 0 on success, 1 for a faulty source or file, 2 for wrong usage."""

import errno
import importlib
import io
import os
import sys
import warnings
from contextlib import suppress
from pathlib import Path
from typing import Any, NoReturn

import click

from fstmorph.cli.messages import show_error, show_python_warning
from fstmorph.errors import FstmorphError, FstmorphWarning
from fstmorph.version import VERSION

_INTERRUPTED = 130


class _Commands(click.Group):
    """Imports only the command that is run."""

    @staticmethod
    def _modules() -> dict[str, str]:
        names = (path.stem for path in Path(__file__).with_name("commands").glob("[a-z]*.py"))
        return {name.rstrip("_").replace("_", "-"): name for name in sorted(names)}

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self._modules())

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if (module := self._modules().get(cmd_name)) is None:
            return None
        command: click.Command = importlib.import_module(f"{__name__}.commands.{module}").command
        return command

    def main(self, *arguments: Any, **options: Any) -> Any:
        _stand_in_for_closed_streams()
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("default", FstmorphWarning)
                warnings.showwarning = show_python_warning
                return super().main(*arguments, **options)
        except OSError as error:
            _fail(error)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            try:
                result = super().invoke(ctx)
            except (SystemExit, FstmorphError):
                sys.stdout.flush()
                raise
            sys.stdout.flush()
        except BaseException as error:
            exit_for(error)
        return result


def exit_for(error: BaseException) -> NoReturn:
    """Ends the command as this error calls for. One that is not ours to explain is raised again."""
    match error:
        case FstmorphError():
            show_error(error)
        case MemoryError():
            show_error(FstmorphError("there is not enough memory for this"))
        case KeyboardInterrupt():
            _leave(_INTERRUPTED)
        case BrokenPipeError():
            _leave(0)
        case OSError():
            _fail(error)
        case _:
            raise error
    sys.exit(1)


def use_utf8(*streams: object) -> None:
    for stream in streams:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def _stand_in_for_closed_streams() -> None:
    """Input and output are opened the wrong way round, so they fail only if they are used. Messages are dropped."""
    for name, access, mode in (("stdin", os.O_WRONLY, "r"), ("stdout", os.O_RDONLY, "w"), ("stderr", os.O_WRONLY, "w")):
        if getattr(sys, name) is None:
            setattr(sys, name, os.fdopen(os.open(os.devnull, access), mode))


def _fail(error: OSError) -> NoReturn:
    cause = f"{error.filename or 'input or output'}: {error.strerror}"
    with suppress(OSError):
        show_error(FstmorphError("standard input or output is closed" if error.errno == errno.EBADF else cause))
    _leave(1)


def _leave(status: int) -> NoReturn:
    """Without flushing to an output that has failed, or waiting for threads."""
    with suppress(OSError):
        sys.stderr.flush()
    os._exit(status)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(VERSION, prog_name="fstmorph")
def main() -> None:
    """Compile finite-state morphologies, and analyze and generate words with them."""
    use_utf8(sys.stdout, sys.stderr)
