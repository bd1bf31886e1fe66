from pathlib import Path

import click

from fstmorph.cli.options import FILE

_FORMATS = ("att", "foma", "hfst", "hfstol", "prolog", "dot", "svg", "fst")


@click.command("convert")
@click.argument("source", type=FILE, metavar="IN")
@click.option("-o", "--output", required=True, type=FILE, metavar="OUT", help="The file to write.")
@click.option("--to", "kind", type=click.Choice(_FORMATS), help="[default: by the ending of OUT]")
@click.option("--invert", is_flag=True, help="Exchange the sides: HFST's lookup tools read the upper one.")
def command(source: Path, output: Path, kind: str | None, invert: bool) -> None:
    """Write a network in another format. That of IN is recognised by its content.

    - is standard input or output, and an OUT that ends in .gz is compressed.
    """
    from fstmorph.cli.messages import show_idle_option, show_warning
    from fstmorph.formats import writing
    from fstmorph.formats.files import TOGETHER, read_file
    from fstmorph.formats.output import spare_sources, write_output
    from fstmorph.formats.tapes import tapes_of

    kind = kind or writing.format_named_by(output)
    if kind is None:
        raise click.UsageError(f"the ending of {output} names no format; give one with --to")
    spare_sources(output, [source])
    file = read_file(source)
    networks = file.networks
    if invert:
        if all(map(tapes_of, networks)):
            show_idle_option("--invert", "a multi-tape machine has no sides")
        networks = [network.inverted() for network in networks]
    if kind == writing.OURS and len(networks) > 1 and not file.is_own_stack:
        networks = [network._replace(metadata={**network.metadata, TOGETHER: True}) for network in networks]
    chunks = writing.encoded(output, kind, networks)
    for loss in writing.losses(kind, networks):
        show_warning(f"{loss}; the rest is written")
    if lost := writing.lost_tagging(kind, networks):
        show_warning(lost)
    write_output(output, chunks)
