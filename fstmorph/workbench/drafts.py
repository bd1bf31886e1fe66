"""The page's unsaved texts. A long one comes once, and after that as the lines that differ from it."""

from threading import Lock

from fstmorph.building.cache import digest
from fstmorph.workbench.refusal import Refusal

_MOST_KEPT = 32


class Drafts:
    def __init__(self) -> None:
        self._lock = Lock()
        #: The lines of each text, by its key. The first is the oldest.
        self._bases: dict[str, list[str]] = {}

    def keep(self, text: str) -> str:
        key = digest(text)
        with self._lock:
            self._bases[key] = text.split("\n")
            if len(self._bases) > _MOST_KEPT:
                del self._bases[next(iter(self._bases))]
        return key

    def text(self, draft: object) -> str:
        """`head` and `tail` count the lines at each end that are those of the text with the `key`."""
        match draft:
            case str():
                return draft
            case {"key": str(key), "head": int(head), "tail": int(tail), "lines": list(lines)}:
                base = self._bases.get(key)
                if base is None:
                    raise Refusal(410, "that text is no longer kept; send it again")
                return "\n".join([*base[:head], *map(str, lines), *base[len(base) - tail :]])
        raise Refusal(400, "expected a text, or the lines in which it differs from an earlier one")
