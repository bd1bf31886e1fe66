"""The context that the compilers run in: the cache and located messages, with files found as the real tools do."""

import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from fstmorph.building.cache import Cache
from fstmorph.building.tracking import Observer, TrackingContext
from fstmorph.frontends.context import Options
from fstmorph.limits import enforcing
from fstmorph.shims.call import STANDARD, Call, read_text, shown
from fstmorph.source import Diagnostic, Source

_SHOWN_PER_KIND = 5


class _Reporter(Observer):
    def __init__(self, is_quiet: bool) -> None:
        self._is_quiet = is_quiet
        self._counts: Counter[str] = Counter()

    def warned(self, warning: Diagnostic) -> None:
        self._counts[warning.kind] += 1
        if not self._is_quiet and (not warning.kind or self._counts[warning.kind] <= _SHOWN_PER_KIND):
            print(warning, file=sys.stderr)

    def printed(self, text: str) -> None:
        sys.stdout.write(text)

    def sum_up(self) -> None:
        for kind, count in self._counts.items():
            if kind and count > _SHOWN_PER_KIND and not self._is_quiet:
                print(f"warning: {count - _SHOWN_PER_KIND:,} more of the kind '{kind}'", file=sys.stderr)


class ToolContext(TrackingContext):
    def can_find(self, name: str, beside: Source) -> Path | None:
        """The working folder comes first, since it is the only place where the real tools look."""
        return super().can_find(name, Source("")) or super().can_find(name, beside)

    def source(self, name: str) -> Source:
        if name == STANDARD:
            return Source(read_text(name), shown(name))
        return self.read_source(Path(name))


@contextmanager
def building(call: Call, *, resolves_conflicts: bool = False, is_confined: bool = False) -> Iterator[ToolContext]:
    """Accents stay as they are typed, since the files of one build must agree and each call sees only some."""
    options = Options(
        keep_decomposed=True,
        allow_shell=not is_confined,
        resolve_conflicts=resolves_conflicts,
        confined_to=Path() if is_confined else None,
    )
    cache, reporter = Cache(), _Reporter(call.has("--quiet"))
    try:
        with enforcing(options.limits):
            yield ToolContext(options, reporter, cache)
    finally:
        reporter.sum_up()
        cache.evict()
