"""Compiles a grammar while remembering how each network came about."""

from collections.abc import Callable, Iterable, Sequence
from copy import copy
from dataclasses import replace
from pathlib import Path

from fstmorph.algebra.network import Network
from fstmorph.build.pipeline import compile_network
from fstmorph.frontends.context import Context, Options, Origin, Step
from fstmorph.source import Diagnostic, Source

COMPOSITIONS = (".o.", "compose net")
UNIONS = ("|", "union net")


class Traced(Context):
    """No cache is used, since a network that came from one has no history."""

    def __init__(self, sources: Sequence[Path], options: Options) -> None:
        self.warnings: list[Diagnostic] = []
        self.origins: dict[Network, Origin] = {}
        self.sources: list[Source] = []
        super().__init__(options, self.warnings.append, lambda _: None)
        self.network = compile_network(sources, self)

    @classmethod
    def of(cls, sources: Sequence[Path], options: Options) -> "Traced":
        traced = cls(sources, options)
        return cls(sources, replace(options, keep_decomposed=True)) if traced.recomposer.misjudged else traced

    def note(self, network: Network, origin: Origin) -> Network:
        if network.is_built or network.is_in_parts:
            network = copy(network)
        elif network in self.origins:
            return network
        self.origins[network] = origin
        return network

    def postpone(self, step: Step, build: Callable[[], Network], is_language: bool = False) -> Network:
        return self.run(step, build)

    def read_source(self, path: Path) -> Source:
        self.sources.append(source := super().read_source(path))
        return source

    def write_file(self, name: str, data: bytes | Iterable[bytes]) -> None:
        """Looking into a script changes no file."""

    def origin(self, network: Network) -> Origin:
        return self.origins.get(network, Origin("", None))

    def within(self, network: Network, kind: str) -> Origin | None:
        """The first step of this kind in a network's history."""
        seen, waiting = {network}, [network]
        for each in waiting:
            if (origin := self.origin(each)).kind == kind:
                return origin
            waiting += [part for part in origin.parts if part not in seen]
            seen.update(origin.parts)
        return None
