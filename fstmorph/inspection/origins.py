"""Builds a grammar as `compile` does, from the same cache, and remembers how each network came about."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import cast

from fstmorph.algebra.network import Network
from fstmorph.building.cache import Cache
from fstmorph.building.pipeline import compile_network
from fstmorph.building.recomposing import in_its_own_form
from fstmorph.building.tracking import Observer, TrackingContext
from fstmorph.building.versions import Version, Versions
from fstmorph.frontends.context import Context, Options, Origin, Step
from fstmorph.frontends.regex.scope import Scope
from fstmorph.frontends.regex.syntax import Node
from fstmorph.inspection.parts import Names, Part, Written
from fstmorph.source import Source, Span


class Made(Part):
    """A lexicon, two-level rules, a command's result, or the sources together. `open` gives its origin."""

    def __init__(
        self, traced: "Traced", kind: str, span: Span | None, network: Network, open: Callable[[], Origin]
    ) -> None:
        super().__init__(kind, span)
        self._traced, self._network, self._open = traced, network, open

    @cached_property
    def network(self) -> Network:
        return self._network

    @cached_property
    def _origin(self) -> Origin:
        return self._open()

    @cached_property
    def parts(self) -> Sequence[Part]:
        return [] if self.kind == "lexicon" else [self._traced.part_of(each) for each in self._origin.parts]

    @property
    def detail(self) -> object:
        return self._origin.detail


class Traced(TrackingContext):
    """`root` is the whole grammar. With `every_step`, even the definitions that nothing uses are built.

    The texts of a `version` take the place of those files.
    """

    def __init__(
        self,
        sources: Sequence[Path],
        options: Options,
        cache: Cache | None = None,
        every_step: bool = False,
        version: Version | None = None,
    ) -> None:
        super().__init__(options, Observer(), cache)
        self.evaluates_all = every_step
        self._paths, self._version = sources, version or {}
        #: Every lexicon, set of two-level rules and expression, whether the result needs it or not.
        self.all_parts: list[Part] = []
        #: The name that a `define` gives to each expression.
        self.definitions: dict[Part, str] = {}
        self.tape_grammars: dict[Network, object] = {}
        self._parts: dict[Network, Part] = {}
        self._noted: dict[Network, Origin] = {}
        self._quiet = Context(options, lambda _: None, lambda _: None)
        self.network = compile_network(sources, self)
        self.root = self.part_of(self.network)

    @classmethod
    def of(cls, sources: Sequence[Path], options: Options, cached: bool = True, every_step: bool = False) -> "Traced":
        cache = Cache() if cached else None
        traced = in_its_own_form(lambda tried: cls(sources, tried, cache, every_step), options)
        if cache:
            Versions(cache, sources).record(traced.sources)
            cache.evict()
        return traced

    def earlier_versions(self) -> Iterable[Version]:
        return Versions(self._cache, self._paths).others(self.sources) if self._cache else ()

    def as_it_was(self, version: Version) -> "Traced":
        """A script of the past runs no program."""
        return Traced(self._paths, replace(self.options, allow_shell=False), self._cache, version=version)

    @property
    def is_built(self) -> bool:
        """False for two-level rules alone, whose intersection nothing may have needed."""
        return not self.network.evaluated().applies_itself

    def part_of(self, network: Network) -> Part:
        """One that was read from a file has no history, and its kind is empty."""
        if network not in self._parts:
            self._parts[network] = Made(self, "", None, network, lambda: Origin("", None))
        return self._parts[network]

    def mention(self, name: str) -> Span | None:
        """The first place that has this text."""
        places = ((source, source.text.find(name)) for source in self.sources)
        return next((source.span(at, at + len(name)) for source, at in places if at >= 0), None)

    def note(self, network: Network, origin: Origin) -> Network:
        if origin.kind in ("lexicon", "two-level"):
            self._noted[network] = origin
        elif origin.kind in ("karamel", "tiers"):
            self.tape_grammars[network] = origin.detail
        return network

    def postpone(self, step: Step, build: Callable[[], Network], is_language: bool = False) -> Network:
        if not step.origin or step.origin.kind != "expression":
            network = super().postpone(step, build, is_language)
            self._remember(step, build, network)
            return network
        node, scope = cast(tuple[Node, Scope], step.origin.detail)
        # Later statements change the scope.
        scope = replace(scope.kept_for(()), definitions=dict(scope.definitions))
        written = Written(node, Names(scope, self._quiet, self.part_of), lambda: network)
        self.all_parts.append(written)
        if step.kind == "definition":
            self.definitions[written] = step.name
        network = super().postpone(
            step._replace(origin=Origin("written", node.span, detail=written)), build, is_language
        )
        self._parts.setdefault(network, written)
        return network

    def run(self, step: Step, build: Callable[[], Network]) -> Network:
        network = super().run(step, build)
        self._remember(step, build, network)
        return network

    def _remember(self, step: Step, build: Callable[[], Network], network: Network) -> None:
        """A step that gives back a network which it was given leaves its history as it is."""
        if network in self._parts:
            return
        origin = step.origin or self._noted.get(network)
        if origin and isinstance(origin.detail, Written):
            self._parts[network] = origin.detail
        elif origin:
            self._parts[network] = Made(self, origin.kind, origin.span, network, lambda: origin)
        elif step.kind == "lexicon":
            # It came from the cache, and is read again only if its entries are asked for.
            self._parts[network] = Made(self, "lexicon", None, network, lambda: self._noted[build()])
        if step.kind in ("lexicon", "two-level rules"):
            self.all_parts.append(self._parts[network])

    def read_source(self, path: Path) -> Source:
        source = super().read_source(path)
        return Source(self._version[source.name], source.name, path) if source.name in self._version else source

    def write_file(self, name: str, data: bytes | Iterable[bytes]) -> None:
        """Looking into a script changes no file."""
