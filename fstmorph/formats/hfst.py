"""HFST files: a list of properties in front of each network of one of HFST's back ends."""

from collections.abc import Iterator

from fstmorph.formats import foma, hfstol, openfst
from fstmorph.formats._binary import write_states
from fstmorph.formats.stored import DamagedFile, StoredNetwork

MAGIC = b"HFST\0"
_READERS = {
    "TROPICAL_OPENFST": openfst.decode_one,
    "FOMA": foma.decode_one,
    "HFST_OL": hfstol.decode_one,
    "HFST_OLW": hfstol.decode_one,
}


def encode(network: StoredNetwork) -> bytes:
    return b"".join(chunks(network))


def encode_optimized(network: StoredNetwork) -> bytes:
    return b"".join(optimized_chunks(network))


def chunks(network: StoredNetwork) -> Iterator[bytes]:
    yield _header("TROPICAL_OPENFST", network)
    yield openfst.encode_head(network.graph, openfst.encode_table("", network.symbols) * 2)
    yield from write_states(network.graph)


def optimized_chunks(network: StoredNetwork) -> Iterator[bytes]:
    yield _header("HFST_OLW" if network.graph.is_weighted() else "HFST_OL", network)
    yield from hfstol.chunks(network)


def name_for(network: StoredNetwork) -> str:
    return str(network.metadata.get("name", "")).replace("\0", "")[:1000]


def _header(kind: str, network: StoredNetwork) -> bytes:
    name = name_for(network)
    properties = "".join(f"{field}\0" for field in ("version", "3.3", "type", kind, "name", name)).encode()
    return MAGIC + len(properties).to_bytes(2, "little") + b"\0" + properties


def decode(data: bytes) -> list[StoredNetwork]:
    networks, offset = [], 0
    while offset < len(data):
        if not data.startswith(MAGIC, offset):
            raise DamagedFile(f"no network begins at byte {offset}")
        start = offset + len(MAGIC) + 3
        offset = start + int.from_bytes(data[start - 3 : start - 1], "little")
        if offset > len(data):
            raise DamagedFile("it ends within its header")
        fields = data[start:offset].decode(errors="replace").split("\0")
        properties = dict(zip(fields[::2], fields[1::2], strict=False))
        if (kind := properties.get("type", "")) not in _READERS:
            raise DamagedFile(f"HFST's {kind[:20]!r} back end is not read; convert it with hfst-fst2fst -t")
        network, offset = _READERS[kind](data, offset)
        networks.append(network._replace(metadata={"name": name} if (name := properties.get("name")) else {}))
    return networks
