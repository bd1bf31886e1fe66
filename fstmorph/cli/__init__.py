"""The `fstmorph` command: exit 0 on success, 1 for a faulty source or file, 2 for wrong usage."""

import importlib
import io
import os
import sys
from pathlib import Path
from typing import Any

import click

from fstmorph.cli.messages import show_error
from fstmorph.errors import FstmorphError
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

    def invoke(self, ctx: click.Context) -> Any:
        try:
            result = super().invoke(ctx)
            sys.stdout.flush()
        except FstmorphError as error:
            show_error(error)
        except MemoryError:
            show_error(FstmorphError("there is not enough memory for this"))
        except KeyboardInterrupt:
            _leave(_INTERRUPTED)
        except BrokenPipeError:
            _leave(0)
        except OSError as error:
            show_error(FstmorphError(f"{error.filename or 'input or output'}: {error.strerror}"))
            _leave(1)
        else:
            return result
        sys.exit(1)


def _leave(status: int) -> None:
    """Without flushing to an output that has failed, or waiting for threads."""
    sys.stderr.flush()
    os._exit(status)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(VERSION, prog_name="fstmorph")
def main() -> None:
    """Compile finite-state morphologies, and analyze and generate words with them."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
