"""A network that is worked out when something first asks about it, which may be never."""

from collections.abc import Callable

from fstmorph.algebra.network import Network
from fstmorph.graph._graph import Graph


class Postponed(Network):
    """`work(whole)` gives its value, which unless `whole` may be a composition that is still in parts.

    `depth` counts the postponed networks, this one included, that must be worked out one within another to get it.
    """

    def __init__(self, work: Callable[[bool], Network], is_language: bool, depth: int) -> None:
        self._work: Callable[[bool], Network] | None = work
        self._value: Network | None = None
        self._is_language = is_language
        self._depth = depth

    @property
    def depth(self) -> int:
        return self._depth if self._value is None else 0

    def evaluated(self) -> Network:
        return self._value or self._worked_out(whole=False)

    def whole(self) -> Network:
        return self._worked_out(whole=True)

    @property
    def graph(self) -> Graph:
        return self.whole().graph

    def _worked_out(self, whole: bool) -> Network:
        if self._work:
            self._value = self._work(whole).evaluated()
        assert self._value
        if not self._value.is_in_parts:
            self._work = None  # and with it go the networks that only it still needed
        return self._value

    @property
    def alphabet(self) -> frozenset[int]:
        return self.evaluated().alphabet

    @property
    def is_built(self) -> bool:
        return self._value is not None and self._value.is_built

    @property
    def is_in_parts(self) -> bool:
        return self._value is not None and self._value.is_in_parts

    @property
    def is_surely_language(self) -> bool:
        return self._is_language or (self.is_built and self.graph.is_acceptor())


def settled(network: Network) -> Network:
    """Evaluates it now. Only a composition that is still in parts has anything left to postpone."""
    value = network.evaluated()
    return network if value.is_in_parts else value
