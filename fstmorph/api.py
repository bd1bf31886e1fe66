"""The functions of the Python API. The compilers are imported on first use, so that `load` starts fast."""

import os
import warnings
from collections.abc import Iterable
from typing import Any

from fstmorph.arguments import as_path, check_optional_strings, check_string
from fstmorph.errors import FstmorphError, FstmorphWarning
from fstmorph.formats.files import decode_networks, read_network
from fstmorph.transducer import Transducer, from_bytes, network_of


def load(path: str | os.PathLike[str]) -> Transducer:
    """Reads a network file of any supported format."""
    return Transducer(read_network(as_path("path", path)))


def compile(
    *sources: str | os.PathLike[str],
    encoding: str | None = None,
    resolve: bool = False,
    machine: str | None = None,
    allow_shell: bool = False,
    cache: bool = True,
    engine: str | None = None,
    tagging: Iterable[str | os.PathLike[str]] | str | os.PathLike[str] = (),
) -> Transducer:
    """Compiles files as `fstmorph compile` does, with the options of the same names.

    Faults raise a GrammarError; warnings are issued as FstmorphWarning.
    """
    from fstmorph.algebra.engine import using
    from fstmorph.building.builder import build
    from fstmorph.building.cache import Cache
    from fstmorph.building.tagging import TaggingFiles
    from fstmorph.building.tracking import Collector
    from fstmorph.frontends.context import Options

    paths = [as_path("each source", source) for source in sources]
    check_optional_strings(encoding=encoding, machine=machine, engine=engine)
    options = Options(encoding=encoding, allow_shell=allow_shell, resolve_conflicts=resolve, machine=machine)
    several = tagging if isinstance(tagging, Iterable) and not isinstance(tagging, str) else [tagging]
    rule_files = [as_path("tagging", path) for path in several]
    rules = TaggingFiles.read(rule_files, encoding) if rule_files else None
    collector = Collector()
    try:
        with using(engine):
            data = build(paths, options, collector, Cache() if cache else None)
        return from_bytes(rules.added_to(data, collector.warned) if rules else data)
    finally:
        for warning in collector.warnings:
            warnings.warn(str(warning), FstmorphWarning, stacklevel=2)


def regex(expression: str, /, *, engine: str | Transducer | None = None, **definitions: Transducer) -> Transducer:
    """Compiles a regular expression, in which each keyword argument that is a Transducer is a defined name."""
    from fstmorph import limits
    from fstmorph.algebra.engine import using
    from fstmorph.algebra.storage import to_stored
    from fstmorph.frontends.context import Context
    from fstmorph.frontends.regex.compiler import compile_source
    from fstmorph.frontends.regex.scope import Scope
    from fstmorph.source import Source

    if isinstance(engine, Transducer):
        definitions["engine"] = engine
        engine = None
    check_string("expression", expression)
    if engine is not None:
        check_string("engine", engine)
    for name, definition in definitions.items():
        if not isinstance(definition, Transducer):
            raise TypeError(f"{name} must be a Transducer, not {type(definition).__name__}; fstmorph.regex makes one")
    with limits.enforcing(limits.current()), using(engine):
        scope = Scope({name: network_of(transducer) for name, transducer in definitions.items()})
        return Transducer(to_stored(compile_source(Source.of_argument(expression, "<regex>"), Context(), scope)))


def from_pynini(fst: Any) -> Transducer:
    """Copies a `pynini.Fst` with standard arcs. Without symbol tables its labels are taken for code points."""
    if not hasattr(fst, "write_to_string"):
        raise FstmorphError(f"expected a pynini.Fst, found {type(fst).__name__}")
    return Transducer(decode_networks(fst.write_to_string(), "the pynini.Fst")[0])
