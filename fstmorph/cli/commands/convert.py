import importlib
from pathlib import Path

import click

from fstmorph.cli.options import FILE

#: Each format's module and function.
_ENCODERS = {
    "att": ("att", "encode"),
    "foma": ("foma", "encode"),
    "hfst": ("hfst", "encode"),
    "hfstol": ("hfst", "encode_optimized"),
    "prolog": ("prolog", "encode"),
    "dot": ("dot", "encode"),
    "svg": ("dot", "encode_svg"),
    "fst": ("openfst", "encode"),
}
_WITHOUT_WEIGHTS = ("foma",)


@click.command("convert")
@click.argument("source", type=FILE, metavar="IN")
@click.option("-o", "--output", required=True, type=FILE, metavar="OUT", help="The file to write.")
@click.option("--to", "kind", type=click.Choice(list(_ENCODERS)), help="[default: by the ending of OUT]")
@click.option("--invert", is_flag=True, help="Exchange the sides: HFST's lookup tools read the upper one.")
def command(source: Path, output: Path, kind: str | None, invert: bool) -> None:
    """Write a network in another format. That of IN is recognised by its content."""
    from fstmorph.cli.messages import complain
    from fstmorph.decoding import read_bytes
    from fstmorph.formats.atomic import write_atomically
    from fstmorph.formats.files import decode_networks

    if (kind := kind or output.suffix[1:].lower()) not in _ENCODERS:
        raise click.UsageError(f"the ending of {output} names no format; give one with --to")
    networks = decode_networks(read_bytes(source), str(source))
    if len(networks) > 1 and kind not in ("fst", "hfst", "hfstol", "foma"):
        complain(f"warning: {source} holds {len(networks)} networks, and only the first is written")
        del networks[1:]
    if invert:
        networks = [network.inverted() for network in networks]
    if kind in _WITHOUT_WEIGHTS and any(network.graph.is_weighted() for network in networks):
        complain(f"warning: the {kind} format has no weights, so they are left out")
    if kind != "fst" and any("tapes" in network.metadata for network in networks):
        complain("warning: only a .fst remembers tapes; 'compile --from --to' makes a plain two-tape network")
    module, function = _ENCODERS[kind]
    encode = getattr(importlib.import_module(f"fstmorph.formats.{module}"), function)
    write_atomically(output, *map(encode, networks))
