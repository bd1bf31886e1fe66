"""Waits for a change to the files that a build read."""

import time
from pathlib import Path

_POLL_SECONDS = 0.1

Stamp = tuple[int, int] | None


def stamp(path: Path) -> Stamp:
    """None for a file that does not exist, since its coming is a change too."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_size


def wait_for_change(stamps: dict[Path, Stamp]) -> Path:
    """Returns a file that differs from its stamp, once an editor has had a moment to finish writing it."""
    while True:
        changed = [path for path, known in stamps.items() if stamp(path) != known]
        time.sleep(_POLL_SECONDS)
        if changed:
            return changed[0]
