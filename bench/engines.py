"""Each operation under each engine, summed over whole builds of real grammars."""

import os
import warnings
from collections.abc import Iterator
from contextlib import chdir, redirect_stdout, suppress
from pathlib import Path

import fstmorph
from bench import public
from bench.harness import FSTMORPH, ROOT, Mismatch, Row, Skipped, measure
from fstmorph.algebra import engine
from fstmorph.formats.files import read_network

_LEAST_GAIN = 2


def run(scratch: Path) -> Iterator[Row]:
    tallies: dict[str, engine.Tally] = {name: {} for name in engine.ENGINES}
    names = []
    for name, source, folder in _grammars(scratch):
        first, second = (_built(source, folder, each, tallies[each]) for each in engine.ENGINES)
        if first != second:
            raise Mismatch(f"the engines write different files for {name}")
        names.append(name)
    yield Row("both engines write the same file", ", ".join(names))
    for (_, operation), alone in sorted(tallies["openfst"].items(), key=lambda item: -item[1].seconds):
        left = tallies["auto"].get(("OpenFst", operation), engine.Work())
        kernel = tallies["auto"].get(("kernels", operation))
        measured = f"openfst: {alone.seconds:.2f} s; auto: {left.seconds:.2f} s in OpenFst ({left.calls:,} calls)"
        if kernel is None:
            yield Row(operation, measured)
            continue
        # What the kernel took over is what OpenFst did alone, less what it was still left.
        gain = (alone.seconds - left.seconds) / kernel.seconds
        measured += f", {kernel.seconds:.2f} s in the kernel ({kernel.calls:,} calls), {gain:.1f}× as fast"
        yield Row(operation, measured, f"{_LEAST_GAIN}×", gain >= _LEAST_GAIN)


def _grammars(scratch: Path) -> Iterator[tuple[str, Path, Path]]:
    """Each with its name, and the folder to build it in."""
    dictionaries = {"arabic": "arabic.toml", "malay": "*.xml"}
    for name, pattern in dictionaries.items():
        paths = sorted((ROOT / "lexicons" / name).glob(pattern))
        measure([FSTMORPH, "import", *paths, "-o", f"build/{name}.lexc"], cwd=scratch)
        yield name, ROOT / f"rules/{name}/{name}.xfst", scratch
    yield "akkadian", ROOT / "lexicons/akkadian/akkadian.kar", scratch
    with suppress(Skipped):
        for script in public.scripts(scratch):
            yield script.parent.name, script, script.parent


def _built(source: Path, folder: Path, name: str, tally: engine.Tally) -> bytes:
    with chdir(folder), Path(os.devnull).open("w") as nowhere, redirect_stdout(nowhere), warnings.catch_warnings():
        warnings.simplefilter("ignore")
        with engine.tallied(tally):
            network = fstmorph.compile(source, cache=False, engine=name)
        network.save("built.fst")
        # Scripts ask this when they print, which these don't.
        with engine.tallied(tally), engine.using(name):
            engine.is_cyclic(read_network(Path("built.fst")).graph)
        return Path("built.fst").read_bytes()
