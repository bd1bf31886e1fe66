"""Reads a network file of any format, recognised by its content."""

import re
import warnings
from collections.abc import Callable
from pathlib import Path, PurePath
from typing import NamedTuple

from fstmorph import decoding
from fstmorph.errors import FstmorphError, FstmorphWarning, LimitError
from fstmorph.formats import openfst
from fstmorph.formats.stored import DamagedFile, StoredNetwork
from fstmorph.formats.tapes import require_two_sides
from fstmorph.graph.labels import EPSILON

Warn = Callable[[str], None]

#: In a `.fst` header: the networks of this file count together, and are no stack.
TOGETHER = "together"
_WORD_EDGE = "@#@"


class NetworkFile(NamedTuple):
    """`kind` is its format. Of a stack, the top is the first of `networks`.

    `is_own_stack` is for a `.fst` that a script saved, which stands for its top alone.
    """

    name: str
    kind: str
    networks: list[StoredNetwork]
    is_own_stack: bool = False

    @property
    def has_two_level_rules(self) -> bool:
        """hfst-twolc's rules are known by the mark of a word's edge, which they delete."""
        return any(
            (network.symbols.index(_WORD_EDGE), EPSILON) in network.graph.pairs()
            for network in self.networks
            if _WORD_EDGE in network.symbols
        )

    def counted(self, warn: Warn) -> list[StoredNetwork]:
        """The networks that the file stands for."""
        if self.is_own_stack and len(self.networks) > 1:
            warn(
                f"{self.name} is a saved stack of {len(self.networks)} networks, and only the top one is used; "
                "to use them all, join them before 'save stack', as with 'union net'"
            )
            return self.networks[:1]
        return self.networks


def _warn_in_python(message: str) -> None:
    warnings.warn(message, FstmorphWarning, stacklevel=2)


def read_network(path: Path) -> StoredNetwork:
    """The network to look words up in. Of several, it gives the results of each."""
    file = read_file(path)
    networks = file.counted(_warn_in_python)
    if len(networks) == 1:
        return networks[0]
    from fstmorph.formats.union import union

    if file.has_two_level_rules:
        _warn_in_python(f"{path} holds {len(networks)} networks that are two-level rules; 'compile' applies them")
    elif file.kind == "foma":
        _warn_in_python(f"{path} holds {len(networks)} networks, and each is consulted; flookup would chain them")
    return union(networks)


def read_two_sided(path: Path) -> StoredNetwork:
    network = read_network(path)
    require_two_sides(network, str(path))
    return network


def read_file(path: Path) -> NetworkFile:
    return decode_file(decoding.read_bytes(path), str(path))


def decode_networks(data: bytes, name: str) -> list[StoredNetwork]:
    return decode_file(data, name).networks


def decode_file(data: bytes, name: str, warn: Warn = _warn_in_python) -> NetworkFile:
    try:
        return _decode_ours(data, name) if data.startswith(openfst.MAGIC) else _decode_foreign(data, name, warn)
    except (DamagedFile, LimitError) as error:
        raise FstmorphError(f"{name}: cannot read this network: {error}") from None


def format_of(data: bytes) -> str | None:
    """Of data that is not compressed."""
    from fstmorph.formats import foma, hfst

    for kind, magic in (("fst", openfst.MAGIC), ("foma", foma.MAGIC), ("hfst", hfst.MAGIC)):
        if data.startswith(magic):
            return kind
    start = data[:4096].decode(decoding.evident_encoding(data) or "utf-8", "replace")
    if re.search(r"^network\(", start, re.MULTILINE):
        return "prolog"
    return "att" if re.match(r"\s*(\d+|--)(\s|$)", start) else None


def _decode_ours(data: bytes, name: str) -> NetworkFile:
    networks = openfst.decode(data)
    is_stack = not networks[0].metadata.get(TOGETHER)
    for at, network in enumerate(networks):
        networks[at] = network._replace(
            metadata={key: item for key, item in network.metadata.items() if key != TOGETHER}
        )
    return NetworkFile(name, "fst", networks, is_stack)


def _decode_foreign(data: bytes, name: str, warn: Warn) -> NetworkFile:
    from fstmorph.formats import att, compression, foma, hfst, prolog

    data = compression.decompress(data)
    if data.startswith(compression.MAGIC):
        raise DamagedFile("it is compressed more than once")
    # The AT&T text of the empty network is empty. Under any other name, that is a file whose writing failed.
    is_empty_att = compression.ending(PurePath(name)) == ".att" and not data.strip()
    match "att" if is_empty_att else format_of(data):
        case "fst":
            return _decode_ours(data, name)
        case "foma":
            return NetworkFile(name, "foma", foma.decode(data))
        case "hfst":
            return NetworkFile(name, "hfst", hfst.decode(data))
        case "prolog":
            return NetworkFile(name, "prolog", prolog.decode_text(decoding.decode(data, name)))
        case "att":
            text = decoding.decode(data, name)
            return NetworkFile(name, "att", att.decode_text(text, lambda message: warn(f"{name}: {message}")))
    if not data:
        raise DamagedFile("the file is empty")
    raise DamagedFile("it is in no format that fstmorph knows; if it is a grammar, compile it first")
