"""A whole build, which is skipped if none of the files that it read last time has changed."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from fstmorph.algebra import engine
from fstmorph.build import snapshots
from fstmorph.build.cache import Cache, Entry, digest
from fstmorph.build.tracking import Observer, TrackingContext
from fstmorph.formats import openfst
from fstmorph.formats.output import spare_sources
from fstmorph.frontends.context import Options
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
    if cache and not stepwise and (entry := cache.get(key)) and _is_current(entry, observer):
        if output:
            spare_sources(output, map(Path, entry.header["files"]))
        if entry.header["output"]:
            observer.printed(entry.header["output"])
        for fields in entry.header["warnings"]:
            observer.warned(snapshots.reattach(fields))
        return entry.payload

    from fstmorph.build.pipeline import compile_stored

    context = TrackingContext(options, observer, cache)
    try:
        data = openfst.encode(compile_stored(sources, context))
        if output:
            spare_sources(output, context.inputs)
        if context.recomposer.misjudged:
            observer.restarted()
            data = build(sources, replace(options, keep_decomposed=True), observer, cache, stepwise=stepwise)
        elif cache and not context.has_effects:
            warnings = [snapshots.detach(warning) for warning in context.warnings]
            header = {"files": context.files, "probes": context.probes, "output": "".join(context.output)}
            cache.put(key, Entry(header | {"warnings": warnings}, data))
    finally:
        if cache:
            cache.evict()
    return data


def _is_current(entry: Entry, observer: Observer) -> bool:
    files, probes = entry.header["files"], entry.header["probes"]
    for name in (*files, *probes):
        observer.touched(Path(name))
    try:
        return all(Path(name).exists() == found for name, found in probes.items()) and all(
            Path(name).is_file() and digest(Path(name).read_bytes()) == known for name, known in files.items()
        )
    except (OSError, ValueError):
        return False
