"""Reads a network file of any format, recognised by its content."""

import re
from pathlib import Path

from fstmorph import decoding
from fstmorph.errors import FstmorphError, LimitError
from fstmorph.formats import openfst
from fstmorph.formats.stored import DamagedFile, StoredNetwork
from fstmorph.formats.tapes import require_two_sides


def read_network(path: Path) -> StoredNetwork:
    """The first network of a file."""
    return decode_networks(decoding.read_bytes(path), str(path))[0]


def read_two_sided(path: Path) -> StoredNetwork:
    network = read_network(path)
    require_two_sides(network, str(path))
    return network


def decode_networks(data: bytes, name: str) -> list[StoredNetwork]:
    try:
        return _decode(data, name)
    except (DamagedFile, LimitError) as error:
        raise FstmorphError(f"{name}: cannot read this network: {error}") from None


def _decode(data: bytes, name: str) -> list[StoredNetwork]:
    if data.startswith(openfst.MAGIC):
        return openfst.decode(data)
    if not data:
        raise DamagedFile("the file is empty")
    from fstmorph.formats import att, foma, hfst, prolog

    if data.startswith(foma.GZIP_MAGIC):
        if (data := foma.decompress(data)).startswith(foma.GZIP_MAGIC):
            raise DamagedFile("it is compressed more than once")
        return _decode(data, name)
    if data.startswith(foma.MAGIC):
        return foma.decode(data)
    if data.startswith(hfst.MAGIC):
        return hfst.decode(data)
    start = data[:4096].decode(decoding.evident_encoding(data) or "utf-8", "replace")
    if re.search(r"^network\(", start, re.MULTILINE):
        return prolog.decode_text(decoding.decode(data, name))
    if re.match(r"\s*\d+(\s|$)", start):
        return att.decode_text(decoding.decode(data, name))
    raise DamagedFile("it is in no format that fstmorph knows; if it is a grammar, compile it first")
