"""HFST files: a list of properties in front of each network of one of HFST's back ends."""

from collections.abc import Iterator

from fstmorph.errors import FstmorphError
from fstmorph.formats import openfst
from fstmorph.formats._binary import write_states
from fstmorph.formats.stored import DamagedFile, StoredNetwork

MAGIC = b"HFST\0"
#: The back ends, as a header names them.
TROPICAL, FOMA, LOOKUP, WEIGHTED_LOOKUP = "TROPICAL_OPENFST", "FOMA", "HFST_OL", "HFST_OLW"


def encode(network: StoredNetwork) -> bytes:
    return b"".join(chunks(network))


def encode_optimized(network: StoredNetwork) -> bytes:
    return b"".join(optimized_chunks(network))


def chunks(network: StoredNetwork) -> Iterator[bytes]:
    yield _header(TROPICAL, network)
    yield openfst.encode_head(network.graph, openfst.encode_table("", network.symbols) * 2)
    yield from write_states(network.graph)


def optimized_chunks(network: StoredNetwork) -> Iterator[bytes]:
    return chunks_for(WEIGHTED_LOOKUP if network.graph.is_weighted() else LOOKUP, network)


def chunks_for(back_end: str, network: StoredNetwork) -> Iterator[bytes]:
    """A back end that has no weights leaves them out."""
    if back_end == TROPICAL:
        yield from chunks(network)
    elif back_end == FOMA:
        from fstmorph.formats import foma

        _refuse_for(foma.obstacle(network))
        yield _header(back_end, network)
        yield from foma.text_chunks(network)
    else:
        from fstmorph.formats import hfstol

        _refuse_for(hfstol.obstacle(network))
        yield _header(back_end, network)
        yield from hfstol.chunks(network, back_end == WEIGHTED_LOOKUP)


def _refuse_for(obstacle: str | None) -> None:
    if obstacle:
        raise FstmorphError(obstacle)


def name_for(network: StoredNetwork) -> str:
    return str(network.metadata.get("name", "")).replace("\0", "")[:1000]


def _header(kind: str, network: StoredNetwork) -> bytes:
    name = name_for(network)
    properties = "".join(f"{field}\0" for field in ("version", "3.3", "type", kind, "name", name)).encode()
    return MAGIC + len(properties).to_bytes(2, "little") + b"\0" + properties


def decode(data: bytes) -> list[StoredNetwork]:
    return [network for _, network in decode_with_back_ends(data)]


def decode_with_back_ends(data: bytes) -> Iterator[tuple[str, StoredNetwork]]:
    offset = 0
    while offset < len(data):
        if not data.startswith(MAGIC, offset):
            raise DamagedFile(f"no network begins at byte {offset}")
        start = offset + len(MAGIC) + 3
        offset = start + int.from_bytes(data[start - 3 : start - 1], "little")
        if offset > len(data):
            raise DamagedFile("it ends within its header")
        fields = data[start:offset].decode(errors="replace").split("\0")
        properties = dict(zip(fields[::2], fields[1::2], strict=False))
        back_end, name = properties.get("type", ""), properties.get("name")
        network, offset = _decode_one(back_end, data, offset)
        yield back_end, network._replace(metadata={"name": name} if name else {})


def _decode_one(back_end: str, data: bytes, offset: int) -> tuple[StoredNetwork, int]:
    if back_end == TROPICAL:
        return openfst.decode_one(data, offset)
    if back_end == FOMA:
        from fstmorph.formats import foma

        return foma.decode_one(data, offset)
    if back_end in (LOOKUP, WEIGHTED_LOOKUP):
        from fstmorph.formats import hfstol

        return hfstol.decode_one(data, offset)
    raise DamagedFile(f"HFST's {back_end[:20]!r} back end is not read; convert it with hfst-fst2fst -t")
