from pathlib import Path
from typing import TYPE_CHECKING

import click

from fstmorph.cli.options import FILE

if TYPE_CHECKING:
    from fstmorph.formats.stored import StoredNetwork

_MOST_SYMBOLS = 120


@click.command("info")
@click.argument("fst", type=FILE)
@click.option("--from", "source", metavar="TAPE", help="Of a multi-tape machine, sum up the strings of this tape...")
@click.option("--to", "target", metavar="TAPE", help="...or their pairs with those of this one.")
def command(fst: Path, source: str | None, target: str | None) -> None:
    """Sum a network up."""
    from fstmorph.decoding import read_bytes
    from fstmorph.formats.files import decode_networks

    if target is not None and source is None:
        raise click.UsageError("--to needs --from")
    for number, network in enumerate(decode_networks(read_bytes(fst), str(fst))):
        if number:
            click.echo()
        shown = network if source is None else _on_tapes(network, str(fst), source, target or source)
        for title, value in _rows(shown).items():
            if value:
                click.echo(f"{title:9}{value}")


def _on_tapes(network: "StoredNetwork", name: str, source: str, target: str) -> "StoredNetwork":
    """What `compile --from --to` writes."""
    from fstmorph.algebra.storage import from_stored, to_stored
    from fstmorph.lookup.tapes import require_tapes, two_tape

    require_tapes(network, name)
    return to_stored(from_stored(two_tape(network, source, [target])))


def _rows(network: "StoredNetwork") -> dict[str, str | None]:
    from fstmorph.algebra.paths import count_paths
    from fstmorph.formats.tapes import tapes_of
    from fstmorph.graph.flags import parse_flag
    from fstmorph.graph.labels import RESERVED_NAMES

    graph = network.graph
    symbols = network.symbols[len(RESERVED_NAMES) :]
    flags = [flag for flag in map(parse_flag, symbols) if flag]
    features = sorted({flag.feature for flag in flags})
    tapes = tapes_of(network)
    units = network.metadata.get("units")
    two_sided_kind = "acceptor" if graph.is_acceptor() else "transducer"
    return {
        "name": network.metadata.get("name"),
        "kind": "multi-tape machine" if tapes else two_sided_kind,
        "tapes": " ".join(tapes),
        "units": " ".join(units) if isinstance(units, dict) else "",
        "states": f"{graph.state_count:,}",
        "arcs": f"{graph.arc_count:,}",
        "paths": _spell_paths(count_paths(graph)),
        "weighted": "yes" if graph.is_weighted() else "no",
        "uses ?": "yes" if graph.is_open() else "no",
        "flags": f"{len(flags)}, of the features {' '.join(features)}" if flags else "",
        "symbols": _spell_symbols([name for name in symbols if not parse_flag(name)]),
    }


def _spell_paths(count: int | None) -> str:
    if count is None:
        return "endless (cyclic)"
    return f"{count:,}" if count < 10**30 else "over 10^30"


def _spell_symbols(names: list[str]) -> str:
    shown = [name if name.isprintable() and " " not in name else repr(name) for name in names[:_MOST_SYMBOLS]]
    if len(names) > _MOST_SYMBOLS:
        shown.append("…")
    return f"{len(names):,}: {' '.join(shown)}"
