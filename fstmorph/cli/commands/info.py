from pathlib import Path

import click

from fstmorph.cli.options import FILE

_MOST_SYMBOLS = 120


@click.command("info")
@click.argument("fst", type=FILE)
def command(fst: Path) -> None:
    """Sum a network up."""
    from fstmorph.algebra.paths import count_paths
    from fstmorph.decoding import read_bytes
    from fstmorph.formats.files import decode_networks
    from fstmorph.formats.tapes import tapes_of
    from fstmorph.graph.flags import parse_flag
    from fstmorph.graph.labels import RESERVED_NAMES

    for number, network in enumerate(decode_networks(read_bytes(fst), str(fst))):
        graph, symbols = network.graph, network.symbols[len(RESERVED_NAMES) :]
        flags = [flag for flag in map(parse_flag, symbols) if flag]
        plain = [
            name if name.isprintable() and " " not in name else repr(name) for name in symbols if not parse_flag(name)
        ]
        paths, tapes = count_paths(graph), tapes_of(network)
        units = network.metadata.get("units")
        rows = {
            "name": network.metadata.get("name"),
            "kind": "multi-tape machine" if tapes else "acceptor" if graph.is_acceptor() else "transducer",
            "tapes": " ".join(tapes),
            "units": " ".join(units) if isinstance(units, dict) else "",
            "states": f"{graph.state_count:,}",
            "arcs": f"{graph.arc_count:,}",
            "paths": "endless (cyclic)" if paths is None else f"{paths:,}" if paths < 10**30 else "over 10^30",
            "weighted": "yes" if graph.is_weighted() else "no",
            "uses ?": "yes" if graph.is_open() else "no",
            "flags": f"{len(flags)}, of the features {' '.join(sorted({flag.feature for flag in flags}))}"
            * bool(flags),
            "symbols": f"{len(plain):,}: {' '.join(plain[:_MOST_SYMBOLS])}{' …' * (len(plain) > _MOST_SYMBOLS)}",
        }
        click.echo("\n" * bool(number) + "\n".join(f"{title:9}{value}" for title, value in rows.items() if value))
