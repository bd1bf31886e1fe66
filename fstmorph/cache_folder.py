"""The cache's folder, which the steps of builds and the indexes of lookup share under one size cap.

Lookup imports this as it starts, so it does without pathlib.
"""

import os
import sys

from fstmorph.errors import FstmorphError

DEFAULT_MEGABYTES = 2000
STEP_ENDING = ".step"
INDEX_ENDING = ".index"


def default_folder() -> str:
    if chosen := os.environ.get("FSTMORPH_CACHE"):
        return chosen
    usual = "~/Library/Caches" if sys.platform == "darwin" else "~/.cache"
    return os.path.join(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser(usual), "fstmorph")


def default_capacity() -> int:
    chosen = os.environ.get("FSTMORPH_CACHE_MB", str(DEFAULT_MEGABYTES))
    if not (chosen.isascii() and chosen.isdigit()):
        raise FstmorphError(f"FSTMORPH_CACHE_MB must be a number of megabytes, not '{chosen}'")
    return int(chosen) * 1_000_000


def evict(folder: str, capacity: int) -> None:
    """Removes the entries longest unused until the rest fit. Other files in the folder are left alone."""
    from contextlib import suppress

    entries = []
    with suppress(OSError), os.scandir(folder) as listing:
        for entry in listing:
            if entry.name.endswith((STEP_ENDING, INDEX_ENDING)):
                with suppress(OSError):
                    status = entry.stat()
                    # An index's modification time is its seal, so its use is noted in the access time.
                    used = status.st_atime_ns if entry.name.endswith(INDEX_ENDING) else status.st_mtime_ns
                    entries.append((used, status.st_size, entry.path))
    room = capacity
    for _, size, path in sorted(entries, reverse=True):
        room -= size
        if room < 0:
            with suppress(OSError):
                os.unlink(path)
