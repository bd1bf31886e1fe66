"""A whole build, which is skipped if none of the files that it read last time has changed."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from fstmorph import decoding
from fstmorph.algebra import engine
from fstmorph.building import snapshots
from fstmorph.building.cache import Cache, Entry, digest
from fstmorph.building.recomposing import in_its_own_form
from fstmorph.building.tracking import Observer, TrackingContext
from fstmorph.building.versions import Versions
from fstmorph.endings import KARAMEL_ENDING
from fstmorph.errors import FstmorphError
from fstmorph.formats import openfst
from fstmorph.formats.output import spare_sources
from fstmorph.frontends.context import Options, is_silenced
from fstmorph.frontends.karamel.comments import code_lines
from fstmorph.source import Source


def build(
    sources: Sequence[Path | Source],
    options: Options,
    observer: Observer,
    cache: Cache | None,
    *,
    stepwise: bool = False,
    output: Path | None = None,
) -> bytes:
    """The bytes of the `.fst` file. With `stepwise` the observer hears of every step, even if nothing changed.

    `output` is where they are meant to go. It is an error if the build reads that file.
    """
    names = (str(source) if isinstance(source, Path) else f"\0{source.text}" for source in sources)
    key = digest("build", repr(options), engine.in_force(), str(Path.cwd()), *names)
    entry = cache.get(key) if cache and not stepwise else None
    if entry and _is_current(entry, observer, options):
        if output:
            spare_sources(output, map(Path, entry.header["files"]))
        if entry.header["output"]:
            observer.printed(entry.header["output"])
        for fields in entry.header["warnings"]:
            observer.warned(snapshots.reattach(fields))
        return entry.payload

    from fstmorph.building.pipeline import compile_stored

    data = b""

    def attempt(tried: Options) -> TrackingContext:
        nonlocal data
        context = TrackingContext(tried, observer, cache)
        data = openfst.encode(compile_stored(sources, context))
        if output:
            spare_sources(output, context.inputs)
        return context

    try:
        context = in_its_own_form(attempt, options, observer.restarted)
        if cache:
            Versions(cache, sources).record(context.sources)
        if cache and not context.has_effects:
            warnings = [snapshots.detach(warning) for warning in context.warnings]
            header = {"files": context.files, "probes": context.probes, "output": "".join(context.output)}
            # A warning says its line, which a new comment may move.
            codes = {} if warnings else _codes(context.files, context.options)
            cache.put(key, Entry(header | {"warnings": warnings, "codes": codes}, data))
    finally:
        if cache:
            cache.evict()
    return data


def _code_of(path: Path, data: bytes, options: Options) -> str | None:
    """The digest of a Karamel file without its comments."""
    if path.suffix != KARAMEL_ENDING or options.notation not in (None, KARAMEL_ENDING) or not path.is_file():
        return None
    try:
        text = decoding.decode(data, str(path), options.encoding)
    except FstmorphError:
        return None
    source = Source(decoding.Recomposer(enabled=not options.keep_decomposed)(text))
    lines = code_lines(source.span(0, len(source.text)))
    return digest(*(f"{line.text} {is_silenced(line)}" for line in lines))


def _codes(files: Mapping[str, str], options: Options) -> dict[str, str]:
    """Of those that are still as the build read them."""
    codes = {}
    for name, known in files.items():
        if name.endswith(KARAMEL_ENDING):
            with suppress(OSError):
                data = Path(name).read_bytes()
                code = _code_of(Path(name), data, options)
                if code and digest(data) == known:
                    codes[name] = code
    return codes


def _is_unchanged(name: str, entry: Entry, options: Options) -> bool:
    data = Path(name).read_bytes()
    if digest(data) == entry.header["files"][name]:
        return True
    return name in entry.header["codes"] and _code_of(Path(name), data, options) == entry.header["codes"][name]


def _is_current(entry: Entry, observer: Observer, options: Options) -> bool:
    files, probes = entry.header["files"], entry.header["probes"]
    for name in (*files, *probes):
        observer.touched(Path(name))
    try:
        return all(Path(name).exists() == found for name, found in probes.items()) and all(
            Path(name).is_file() and _is_unchanged(name, entry, options) for name in files
        )
    except (OSError, ValueError):
        return False
