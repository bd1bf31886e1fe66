from importlib.util import find_spec
from pathlib import Path

import click

from fstmorph.cli.options import FILE
from fstmorph.errors import FstmorphError

_REQUIREMENTS = "'rocher==0.55.1' 'starlette>=0.40' 'uvicorn>=0.30'"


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
    # To look words up in a network takes no editor.
    needed = ["starlette", "uvicorn", "rocher"] if path.is_dir() else ["starlette", "uvicorn"]
    if not all(map(find_spec, needed)):
        raise FstmorphError(f"the workbench needs the extra 'workbench': pip install {_REQUIREMENTS}")
    import webbrowser
    from threading import Thread

    from fstmorph.workbench.server import serve

    def announce(address: str) -> None:
        click.echo(address)
        if not no_browser:
            Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    serve(path, port, announce)
