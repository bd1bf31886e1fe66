"""The sources of a grammar's last few builds, kept in the cache so that `explain` can tell what broke a word."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from fstmorph.building.cache import Cache, Entry, digest
from fstmorph.source import Source

_MOST_KEPT = 4

#: The text of each file that a build read, by its name.
Version = Mapping[str, str]


class Versions:
    """Of the grammar that is built from these sources in this working folder."""

    def __init__(self, cache: Cache, sources: Sequence[Path | Source]) -> None:
        self._cache = cache
        names = (str(source) if isinstance(source, Path) else source.text for source in sources)
        self._key = digest("versions", str(Path.cwd()), *names)

    def _listed(self) -> list[dict[str, str]]:
        """The latest first, each with the digests of its texts."""
        entry = self._cache.get(self._key)
        return entry.header["versions"] if entry else []

    def record(self, read: Sequence[Source]) -> None:
        texts = {source.name: source.text.encode(errors="surrogatepass") for source in read}
        latest = {name: digest("text", text) for name, text in texts.items()}
        # Asking for a text also marks it as used. One that an earlier build stored may have been evicted since.
        for name, key in latest.items():
            if self._cache.get(key) is None:
                self._cache.put(key, Entry({}, texts[name]))
        listed = self._listed()
        if listed[:1] == [latest]:
            return
        versions = [latest, *(version for version in listed if version != latest)]
        self._cache.put(self._key, Entry({"versions": versions[:_MOST_KEPT]}, b""))

    def others(self, read: Sequence[Source]) -> Iterator[Version]:
        """The latest first. Each has only the files that differ from those that were read now."""
        present = {source.name: digest("text", source.text) for source in read}
        for version in self._listed():
            entries = {name: self._cache.get(key) for name, key in version.items() if present.get(name) != key}
            texts = {name: entry.payload.decode(errors="surrogatepass") for name, entry in entries.items() if entry}
            if texts and len(texts) == len(entries):
                yield texts
