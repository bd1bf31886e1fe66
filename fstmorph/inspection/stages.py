"""Lays a grammar out as the stages that one word goes through. A union or a choice of entries gives several routes."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, cast

from fstmorph.algebra.derived import ignore
from fstmorph.algebra.network import NOTHING, Network, of_labels, of_words
from fstmorph.algebra.properties import is_empty
from fstmorph.algebra.relations import project
from fstmorph.algebra.substitution import substitute_symbol
from fstmorph.algebra.symbols import flags_among
from fstmorph.frontends.context import Origin
from fstmorph.frontends.lexc.compiler import CompiledLexicon
from fstmorph.frontends.lexd.compiler import CompiledPatterns
from fstmorph.graph.labels import EPSILON, Side
from fstmorph.inspection.entries import Path, Search
from fstmorph.inspection.origins import COMPOSITIONS, UNIONS, Traced
from fstmorph.inspection.pattern_entries import PatternSearch
from fstmorph.inspection.words import related
from fstmorph.source import Span

_MOST_ROUTES = 60
#: These commands do to a lower string by itself what they do to it in a network.
_ON_STRINGS = ("compile-replace lower", "substitute", "eliminate flag", "compact sigma")


class Stage(NamedTuple):
    """`apply` relates a language to what this stage makes of it. `result` is that for the word in hand."""

    name: str
    origin: Origin
    network: Network
    apply: Callable[[Network], Network]
    result: Network
    search: Search | PatternSearch | None = None
    path: Path | None = None

    @property
    def span(self) -> Span | None:
        return self.origin.span

    @property
    def output(self) -> Network:
        return project(self.result, Side.LOWER)


Route = tuple[Stage, ...]


def is_dead(route: Route) -> bool:
    return bool(route) and is_empty(route[-1].result)


class Router:
    def __init__(self, traced: Traced) -> None:
        self._traced = traced

    def routes(
        self, network: Network, language: Network, name: Origin | None = None, passing: bool = False
    ) -> list[Route]:
        """`name` is the definition that the network is a part of."""
        origin = self._traced.origin(network)
        if origin.kind == "define":
            return self.routes(origin.parts[0], language, origin, passing)
        if isinstance(origin.detail, CompiledLexicon):
            entries = Search(origin.detail, language)
            paths = entries.paths(may_clash=False) or entries.paths(may_clash=True)[:1]
            return list(_by_paths(network, origin, entries, paths))
        if isinstance(origin.detail, CompiledPatterns):
            search = PatternSearch(origin.detail, language)
            paths = search.paths()
            # A word with flags from an earlier stage passes, but not by entries alone.
            if paths or is_empty(related(language, network, passing)):
                return list(_by_paths(network, origin, search, paths))
        is_filter = network.is_surely_language and not self._is_word_list(network)
        if origin.kind in COMPOSITIONS and not is_filter:
            return self._through_cascade(origin.parts, language, name, passing or bool(origin.detail))
        if origin.kind in UNIONS and not is_filter and any(map(self._is_composite, origin.parts)):
            return _best([route for part in origin.parts for route in self.routes(part, language, name, passing)])
        if origin.kind == " " and len(parts := [part for part in origin.parts if not _is_only_flags(part)]) == 1:
            return self.routes(parts[0], language, name, passing)
        if origin.kind.startswith(_ON_STRINGS) and not is_filter:
            return self._through_command(network, origin, language, name, passing)

        def apply(words: Network) -> Network:
            return related(words, network, passing)

        shown = origin if origin.span or not name else name
        return [(Stage(str(name.detail) if name else "", shown, network, apply, apply(language)),)]

    def _is_word_list(self, network: Network) -> bool:
        """Whether it has a lexicon in it with both its sides. Any other acceptor is only a filter."""
        origin = self._traced.origin(network)
        is_transparent = origin.kind in ("define", *COMPOSITIONS, *UNIONS) or origin.kind.startswith(_ON_STRINGS)
        return origin.kind == "lexicon" or (is_transparent and any(map(self._is_word_list, origin.parts)))

    def _is_composite(self, network: Network) -> bool:
        return any(self._traced.within(network, kind) for kind in ("lexicon", "replace", *COMPOSITIONS))

    def _through_cascade(
        self, parts: Sequence[Network], language: Network, name: Origin | None, passing: bool
    ) -> list[Route]:
        routes: list[Route] = [()]
        for part in parts:
            routes = _best(
                [
                    route + more
                    for route in routes
                    for more in (
                        [()]
                        if is_dead(route)
                        else self.routes(part, route[-1].output if route else language, name, passing)
                    )
                ]
            )
        return routes

    def _through_command(
        self, network: Network, origin: Origin, language: Network, name: Origin | None, passing: bool
    ) -> list[Route]:
        operand, operation = origin.parts[0], cast(Callable[[Network], Network], origin.detail)
        if origin.kind.startswith("substitute") and (gone := operand.alphabet - network.alphabet):
            # The word is spelt as it is after the substitution.
            for new in (network.alphabet - operand.alphabet) & language.alphabet:
                language = substitute_symbol(language, new, list(gone))
            language = ignore(language, of_labels(gone))
        return [
            route
            if is_dead(route)
            else (*route, Stage(origin.kind, origin, network, operation, operation(route[-1].output)))
            for route in self.routes(operand, language, name, passing)
        ]


def _by_paths(network: Network, origin: Origin, search: Search | PatternSearch, paths: list[Path]) -> Iterator[Route]:
    """Through a lexicon: a route for each path, or else a dead one."""
    found: Sequence[Path | None] = paths
    for path in found or [None]:
        result = of_words([path.lower]) if path and not path.clash else NOTHING
        yield (Stage("", origin, network, lambda _, result=result: result, result, search, path),)  # type: ignore[misc]


def _is_only_flags(network: Network) -> bool:
    labels = {label for pair in network.graph.pairs() for label in pair} - {EPSILON}
    return flags_among(labels) == labels


def _best(routes: list[Route]) -> list[Route]:
    """The living, and of the dead the few that came furthest."""
    dead = sorted(filter(is_dead, routes), key=len, reverse=True)
    return [route for route in routes if not is_dead(route)][:_MOST_ROUTES] + dead[:3]
