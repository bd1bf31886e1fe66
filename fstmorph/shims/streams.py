"""HFST's files as its tools see them: networks in a row, of one back end, which a result keeps."""

from __future__ import annotations

from fstmorph.errors import FstmorphError
from fstmorph.formats import hfst
from fstmorph.formats.hfst import FOMA, LOOKUP, TROPICAL, WEIGHTED_LOOKUP
from fstmorph.formats.stored import DamagedFile, StoredNetwork
from fstmorph.shims.call import Call, Lacking, read_file, shown

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Iterator

_BACK_ENDS = {
    "openfst-tropical": TROPICAL,
    "ofst-tropical": TROPICAL,
    "openfst": TROPICAL,
    "ofst": TROPICAL,
    "tropical": TROPICAL,
    "tropical-openfst": TROPICAL,
    "foma": FOMA,
    "optimized-lookup-weighted": WEIGHTED_LOOKUP,
    "optimized-lookup": WEIGHTED_LOOKUP,
    "olw": WEIGHTED_LOOKUP,
    "ol": WEIGHTED_LOOKUP,
    "optimized-lookup-unweighted": LOOKUP,
    "olu": LOOKUP,
}
_LACKING_BACK_ENDS = ("sfst", "xfsm", "openfst-log", "ofst-log", "log")


class Stream:
    def __init__(self, name: str, back_end: str, networks: list[StoredNetwork]) -> None:
        self.name, self.back_end, self.networks = name, back_end, networks


def has_weights(back_end: str) -> bool:
    return back_end in (TROPICAL, WEIGHTED_LOOKUP)


def chosen_back_end(call: Call) -> str:
    if call.value("--format") in _LACKING_BACK_ENDS:
        raise Lacking(f"the format {call.value('--format')}")
    return call.choice("--format", _BACK_ENDS, TROPICAL)


def read_stream(name: str) -> Stream:
    data = read_file(name)
    if not data.startswith(hfst.MAGIC):
        from fstmorph.formats.files import decode_file

        file = decode_file(data, shown(name))
        if file.kind == "foma":
            return Stream(shown(name), FOMA, file.networks[::-1])
        return Stream(shown(name), TROPICAL, file.networks)
    try:
        found = list(hfst.decode_with_back_ends(data))
    except DamagedFile as error:
        raise FstmorphError(f"{shown(name)}: cannot read this network: {error}") from None
    back_end, _ = found[0]
    return Stream(shown(name), back_end, [network for _, network in found])


def read_operand(name: str) -> Stream:
    """HFST's operations refuse a file that is laid out for lookup, and a build may count on that."""
    stream = read_stream(name)
    if stream.back_end in (LOOKUP, WEIGHTED_LOOKUP):
        raise FstmorphError(f"{stream.name} is in optimized-lookup format; convert it with hfst-fst2fst -t")
    return stream


def shared_back_end(call: Call, first: Stream, second: Stream) -> str:
    if first.back_end == second.back_end:
        return first.back_end
    if call.has("--do-not-convert"):
        raise FstmorphError(f"{first.name} and {second.name} are in different formats")
    call.warn(f"{first.name} and {second.name} are in different formats; the result is openfst-tropical")
    return TROPICAL


def encoded(back_end: str, networks: Iterable[StoredNetwork]) -> Iterator[bytes]:
    for network in networks:
        yield from hfst.chunks_for(back_end, network)


def write_stream(call: Call, back_end: str, networks: Iterable[StoredNetwork]) -> None:
    # All is computed first, so that a fault leaves nothing in a pipe.
    call.write(encoded(back_end, list(networks)))
