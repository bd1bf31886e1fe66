from importlib.util import find_spec
from pathlib import Path

import click

from fstmorph.cli.options import FILE
from fstmorph.errors import FstmorphError


@click.command("serve")
@click.argument("path", type=FILE, default=".", metavar="[FOLDER | FST]")
@click.option(
    "--port", type=click.IntRange(0, 65535), metavar="N", help="0 picks a free one [default: 8378 if it is free]."
)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
def command(path: Path, port: int | None, no_browser: bool) -> None:
    """Open the workbench: edit a grammar, try words, see why.

    FOLDER is a project or a folder of projects. Given a network, it only looks words up.
    """
    if not (find_spec("starlette") and find_spec("uvicorn")):
        raise FstmorphError("the workbench needs the extra 'workbench': pip install starlette uvicorn")
    import webbrowser
    from threading import Thread

    from fstmorph.workbench.server import serve

    def announce(address: str) -> None:
        click.echo(address)
        if not no_browser:
            Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    serve(path, port, announce)
