import sys
from importlib.util import find_spec

import click

from fstmorph.errors import FstmorphError


@click.command("lsp")
@click.option("--stdio", is_flag=True, expose_value=False, help="Some editors add this. It is the only way there is.")
def command() -> None:
    """Be an editor's language server, on standard input and output.

    It marks errors as you type, finds definitions and uses, renames and completes, in every notation.
    """
    # An old pygls has no such module.
    if not find_spec("pygls") or not find_spec("pygls.lsp.server"):
        raise FstmorphError("the language server needs the extra 'lsp': pip install 'pygls>=3,<4'")
    from fstmorph.lsp.server import serve

    sys.exit(serve())
