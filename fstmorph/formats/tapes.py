"""How a multi-tape machine is held in an ordinary automaton.

A symbol is marked with its tape, as `fr:a`. A unit is `{seg`, its components in their declared order with
`seg|` between them, and `seg}`. Every structured tuple so has one string, which makes intersection and
difference exact (Barthélemy 2007, "Multi-grain Relations").
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from fstmorph.errors import FstmorphError
from fstmorph.formats.stored import StoredNetwork

#: What the tapes of an ordinary network are called.
SIDES = ("upper", "lower")


def marked(tape: str, symbol: str) -> str:
    return f"{tape}:{symbol}"


class TapeSymbol(NamedTuple):
    tape: str
    text: str


def unmarked(name: str) -> TapeSymbol | None:
    """None for a bracket."""
    tape, colon, text = name.partition(":")
    return TapeSymbol(tape, text) if colon else None


def brackets(unit: str) -> tuple[str, str, str]:
    return f"{{{unit}", f"{unit}|", f"{unit}}}"


def metadata_of(tapes: Sequence[str], units: Mapping[str, Mapping[str, Sequence[str]]]) -> dict[str, Any]:
    """`units` gives each unit's components in order, each with its tapes."""
    described = {unit: [[name, list(own)] for name, own in components.items()] for unit, components in units.items()}
    return {"tapes": list(tapes), "units": described}


def tapes_of(network: StoredNetwork) -> tuple[str, ...]:
    """An ordinary network has none."""
    tapes = network.metadata.get("tapes")
    return tuple(map(str, tapes)) if isinstance(tapes, list) else ()


def require_two_sides(network: StoredNetwork, name: str) -> None:
    if tapes := tapes_of(network):
        raise FstmorphError(
            f"{name} has the tapes {', '.join(tapes)}, and no upper or lower side; use 'apply', or --from "
            "where a command has it, or make a two-tape network of it with 'compile --from TAPE --to TAPE'"
        )
