"""Opens a network file for lookup, from an index in the cache if it can. Whatever is amiss with one is a miss.

An index is mapped into memory, so only the pages that a word touches are read, and processes share them.
Reading all of a large one to check it would cost more than that saves. It is trusted because

- it names the network's file by inode, size and change time, which every write to that file moves;
- it names the code that laid it out;
- its length is known, and its head and first CHECKED_BYTES have a checksum;
- it is renamed into place whole, and with SEAL as its modification time, which any later write breaks.

docs/lookup.md has the format.
"""

from __future__ import annotations

import marshal
import mmap
import os
import stat
import sys
import time
import zlib

from fstmorph import cache_folder
from fstmorph.errors import FstmorphError, FstmorphWarning
from fstmorph.lookup._index import Index
from fstmorph.lookup.alphabet import Alphabet
from fstmorph.lookup.direction import Direction
from fstmorph.version import VERSION

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

MAGIC = b"fstmorph index 1"
CHECKED_BYTES = 1 << 18
SEAL = 1_000_000_000 * 10**9
_PREFACE = len(MAGIC) + 8
_ALIGNMENT = 64
# Linux keeps a file in memory in pieces as large as the writes that made it, and maps all of a piece at a touch.
_WRITE_SIZE = 1 << 16
# A file that changes twice within a tick of its file system's clock has the same times after both.
_TICK, _COARSE_TICK = 15 * 10**6, 2 * 10**9


def open_direction(
    path: str, upward: bool, warn: Callable[[str], None], use_cache: bool = True, unlisted: bool = False
) -> Direction:
    """`warn` hears what is odd about the file, also when it is not read again. For `unlisted` see offering.py."""
    status = _settled_status(path) if use_cache else None
    if status is None:
        direction, warnings = _read(path, upward, unlisted)
    else:
        place, key = _place(path, upward, unlisted), _key(status, upward)
        cached = _load(place, key)
        direction, warnings = cached or _read(path, upward, unlisted)
        if not cached and _is_unchanged(path, key, upward):
            try:
                _store(place, key, direction, warnings)
            except FstmorphError as error:
                warnings.append(f"the network's index is not kept: {error}")
    for warning in warnings:
        warn(warning)
    return direction


def _read(path: str, upward: bool, unlisted: bool) -> tuple[Direction, list[str]]:
    import warnings
    from pathlib import Path

    from fstmorph.formats.files import read_two_sided
    from fstmorph.lookup.offering import NOTHING_UNLISTED, has_unlisted, with_unlisted

    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", FstmorphWarning)
        network = read_two_sided(Path(path))
    messages = [str(each.message) for each in caught]
    if unlisted and not has_unlisted(network):
        messages.append(NOTHING_UNLISTED)
    return Direction(with_unlisted(network) if unlisted else network, upward), messages


def _settled_status(path: str) -> os.stat_result | None:
    """Of an ordinary file, if its next change is sure to show in it."""
    try:
        status = os.stat(path)
    except OSError:
        return None
    tick = _TICK if status.st_ctime_ns % 10**9 else _COARSE_TICK
    if path == "-" or not stat.S_ISREG(status.st_mode) or abs(time.time_ns() - status.st_ctime_ns) < tick:
        return None
    return status


def _is_unchanged(path: str, key: str, upward: bool) -> bool:
    status = _settled_status(path)
    return status is not None and _key(status, upward) == key


def _place(path: str, upward: bool, unlisted: bool = False) -> str:
    """It goes by the file's name, so that a rebuilt network's index replaces the old one."""
    name = os.fsencode(os.path.realpath(path))
    own = f"{zlib.crc32(name):08x}{zlib.adler32(name):08x}-{'up' if upward else 'down'}"
    if unlisted:
        own += "-unlisted"
    return os.path.join(cache_folder.default_folder(), own + cache_folder.INDEX_ENDING)


def _key(status: os.stat_result, upward: bool) -> str:
    file = status.st_dev, status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns
    return repr((file, upward, VERSION, sys.byteorder, _code_stamp()))


def _code_stamp() -> int:
    """Changes with the code that reads and lays out a network, so that an edited checkout meets no old index."""
    package = os.path.dirname(os.path.dirname(__file__))
    stamps = []
    for folder in ("formats", "graph", "lookup"):
        for entry in os.scandir(os.path.join(package, folder)):
            if entry.name.endswith((".py", ".so")):
                status = entry.stat()
                stamps.append(f"{entry.name} {status.st_size} {status.st_mtime_ns}")
    return zlib.crc32(" ".join(sorted(stamps)).encode())


def _padding(size: int) -> int:
    return -size % _ALIGNMENT


def _load(place: str, key: str) -> tuple[Direction, list[str]] | None:
    try:
        with open(place, "rb", buffering=0) as file:
            if os.fstat(file.fileno()).st_mtime_ns != SEAL:
                return None
            image = memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))
            _note_use(file.fileno())
    except (OSError, ValueError):
        return None
    checksum = int.from_bytes(image[len(MAGIC) : len(MAGIC) + 4], "little")
    start = _PREFACE + int.from_bytes(image[len(MAGIC) + 4 : _PREFACE], "little")
    if image[: len(MAGIC)] != MAGIC or zlib.crc32(image[_PREFACE : start + CHECKED_BYTES]) != checksum:
        return None
    try:
        own_key, sizes, alphabet, about, warnings = marshal.loads(image[_PREFACE:start])
    except (EOFError, TypeError, ValueError):
        return None
    if own_key != key:
        return None
    tables = []
    for size in sizes:
        tables.append(image[start : start + size])
        start += size + _padding(size)
    if start != len(image):
        return None
    return Direction.over(Index(tables), Alphabet(*alphabet), *about), warnings


def _note_use(descriptor: int) -> None:
    try:  # noqa: SIM105 (contextlib is slow to import)
        os.utime(descriptor, ns=(time.time_ns(), SEAL))
    except OSError:
        pass


def _store(place: str, key: str, direction: Direction, warnings: list[str]) -> None:
    from contextlib import suppress

    tables, alphabet = direction.index.tables, direction.alphabet
    sizes = [table.nbytes for table in tables]
    capacity = cache_folder.default_capacity()
    if sum(sizes) >= capacity:
        return
    symbols = alphabet.read, alphabet.upper_symbols, alphabet.lower_symbols, alphabet.is_open
    head = marshal.dumps((key, sizes, symbols, (direction.size, direction.tagging), warnings))
    head += bytes(_padding(_PREFACE + len(head)))
    body = [part for table in tables for part in (table, bytes(_padding(table.nbytes)))]
    checked = b"".join(part[:CHECKED_BYTES] for part in body)[:CHECKED_BYTES]
    preface = MAGIC + zlib.crc32(head + checked).to_bytes(4, "little") + len(head).to_bytes(4, "little")
    # The draft has the ending too, so that one which a killed process leaves is evicted in its turn.
    draft = f"{place}.{os.urandom(6).hex()}{cache_folder.INDEX_ENDING}"
    try:
        with suppress(OSError):
            os.makedirs(os.path.dirname(place), exist_ok=True)
            with open(draft, "xb") as file:
                file.write(preface + head)
                for part in body:
                    file.writelines(part[at : at + _WRITE_SIZE] for at in range(0, len(part), _WRITE_SIZE))
                file.flush()
                if sum(sizes) > len(checked):
                    os.fsync(file.fileno())  # or a power cut could leave a sealed file with holes in it
                _note_use(file.fileno())
            os.replace(draft, place)
            cache_folder.evict(os.path.dirname(place), capacity)
    finally:
        with suppress(OSError):
            os.unlink(draft)
