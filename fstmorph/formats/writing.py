"""The formats that networks are written in: which ending names each, and what each cannot hold."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain
from pathlib import PurePath

from fstmorph.errors import FstmorphError
from fstmorph.formats import att, compression, dot, foma, hfst, hfstol, openfst, prolog
from fstmorph.formats.stored import TAGGING, StoredNetwork
from fstmorph.formats.tapes import tapes_of

OURS = "fst"
DRAWINGS = ("dot", "svg")
_BY_ENDING = {f".{kind}": kind for kind in (OURS, "att", "foma", "hfst", "hfstol", "prolog", *DRAWINGS)}
_BY_ENDING[".fomabin"] = "foma"
#: Each says why its format cannot be written at all for a network, if it cannot.
_OBSTACLES: dict[str, Callable[[StoredNetwork], str | None]] = {
    "foma": foma.obstacle,
    "hfstol": hfstol.obstacle,
    "svg": dot.obstacle,
}
#: Each gives the name that its format would keep.
_NAMES: dict[str, Callable[[StoredNetwork], str]] = {
    "foma": foma.name_for,
    "hfst": hfst.name_for,
    "hfstol": hfst.name_for,
    "prolog": prolog.name_for,
}


def format_named_by(path: PurePath) -> str | None:
    return _BY_ENDING.get(compression.ending(path))


def fitting_format(
    path: PurePath,
    kind: str | None,
    networks: Sequence[StoredNetwork],
    warn: Callable[[str], None],
    *,
    with_names: bool = False,
) -> str:
    """`kind` if it can hold all of the networks, and else ours."""
    if kind is None or kind == OURS:
        return OURS
    reasons = [_obstacle(kind, networks), *losses(kind, networks)]
    if with_names:
        reasons += [_lost_name(kind, network) for network in networks]
    reason = next(filter(None, reasons), None)
    if reason is None:
        return kind
    warn(f"{path} is written in fstmorph's own format, since {reason}")
    return OURS


def losses(kind: str, networks: Sequence[StoredNetwork]) -> Iterator[str]:
    """What would be left out."""
    if kind in DRAWINGS and len(networks) > 1:
        yield f"a drawing shows only the first of the {len(networks)} networks"
    if kind == "foma" and any(network.graph.is_weighted() for network in networks):
        yield "the foma format has no weights"
    if kind != OURS and any(map(tapes_of, networks)):
        yield "only a .fst remembers tapes ('compile --from --to' makes a plain two-tape network)"


def lost_tagging(kind: str, networks: Sequence[StoredNetwork]) -> str | None:
    """It is no reason to write another format, since the network itself is whole."""
    if kind in (OURS, *DRAWINGS) or not any(TAGGING in network.metadata for network in networks):
        return None
    return "only a .fst carries tagging rules, so they are left out"


def encoded(path: PurePath, kind: str, networks: Sequence[StoredNetwork]) -> Iterable[bytes]:
    """The content of the file `path`. The first network is the top of a stack."""
    if reason := _obstacle(kind, networks):
        raise FstmorphError(reason)
    match kind:
        case "att":
            return att.encode_all(networks, may_be_empty=format_named_by(path) == "att")
        case "foma":
            return foma.encode_all(networks)
        case "hfst":
            return chain.from_iterable(map(hfst.chunks, networks))
        case "hfstol":
            return chain.from_iterable(map(hfst.optimized_chunks, networks))
        case "prolog":
            return map(prolog.encode, networks)
        case "dot":
            return [dot.encode(networks[0])]
        case "svg":
            return [dot.encode_svg(networks[0])]
    return map(openfst.encode, networks)


def _obstacle(kind: str, networks: Sequence[StoredNetwork]) -> str | None:
    if kind not in _OBSTACLES:
        return None
    return next(filter(None, map(_OBSTACLES[kind], networks)), None)


def _lost_name(kind: str, network: StoredNetwork) -> str | None:
    name = network.metadata.get("name")
    if kind in _NAMES and _NAMES[kind](network) == name:
        return None
    return f"the {kind} format cannot keep the name {name}"
