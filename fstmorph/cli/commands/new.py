from pathlib import Path

import click

from fstmorph.cli.options import FILE


@click.command("new")
@click.argument("folder", type=FILE, metavar="DIR")
@click.option(
    "--from",
    "template",
    type=click.Choice(["minimal", "malay", "arabic", "akkadian"]),
    default="minimal",
    show_default=True,
    help="The grammar to start from.",
)
def command(folder: Path, template: str) -> None:
    """Start a project: sources, tests and a Makefile."""
    from fstmorph.building.templates import create_project

    create_project(folder, template)
    click.echo(f"made {folder}; in it, `make` builds build/{template}.fst and `make test` runs the tests")
