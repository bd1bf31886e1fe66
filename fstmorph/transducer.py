"""The class that the Python API hands out."""

import os
import warnings
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, overload

from fstmorph.errors import FstmorphWarning
from fstmorph.formats import openfst
from fstmorph.formats.atomic import write_atomically
from fstmorph.formats.stored import StoredNetwork
from fstmorph.formats.tapes import SIDES, require_two_sides, tapes_of
from fstmorph.lookup.direction import DEFAULT_LIMIT, Answer, Direction
from fstmorph.lookup.ranking import check_narrowing
from fstmorph.lookup.structure import Unit, structure
from fstmorph.lookup.tapes import Application

if TYPE_CHECKING:
    from fstmorph.algebra.network import Network

_TRUNCATED = "'{}' has more results than the {:,} shortest that are given"


class Transducer:
    """An immutable network, made by `compile`, `regex`, `load` or `from_pynini`.

    Threads may share one, and it pickles. Results are distinct, lightest first, ties in code-point
    order. Of an endless set the `limit` shortest are given, with an FstmorphWarning. `best=N` gives
    the N lightest of any set, and `beam=W` those within W of the lightest.
    """

    def __init__(self, stored: StoredNetwork) -> None:
        self._stored = stored
        self._applications: dict[tuple[tuple[str, ...], tuple[str, ...] | None], Application] = {}

    @cached_property
    def _up(self) -> Direction:
        require_two_sides(self._stored, "this network")
        return Direction(self._stored, upward=True)

    @cached_property
    def _down(self) -> Direction:
        require_two_sides(self._stored, "this network")
        return Direction(self._stored, upward=False)

    @overload
    def analyze(
        self,
        word: str,
        *,
        weights: Literal[False] = False,
        limit: int = ...,
        best: int | None = ...,
        beam: float | None = ...,
    ) -> list[str]: ...
    @overload
    def analyze(
        self, word: str, *, weights: Literal[True], limit: int = ..., best: int | None = ..., beam: float | None = ...
    ) -> list[tuple[str, float]]: ...
    def analyze(
        self,
        word: str,
        *,
        weights: bool = False,
        limit: int = DEFAULT_LIMIT,
        best: int | None = None,
        beam: float | None = None,
    ) -> list[Any]:
        """The upper strings for a lower one; with `weights`, each paired with its weight."""
        check_narrowing(best, beam)
        return _results(word, self._up.lookup(word, limit, best, beam), weights)

    @overload
    def generate(
        self,
        analysis: str,
        *,
        weights: Literal[False] = False,
        limit: int = ...,
        best: int | None = ...,
        beam: float | None = ...,
    ) -> list[str]: ...
    @overload
    def generate(
        self,
        analysis: str,
        *,
        weights: Literal[True],
        limit: int = ...,
        best: int | None = ...,
        beam: float | None = ...,
    ) -> list[tuple[str, float]]: ...
    def generate(
        self,
        analysis: str,
        *,
        weights: bool = False,
        limit: int = DEFAULT_LIMIT,
        best: int | None = None,
        beam: float | None = None,
    ) -> list[Any]:
        """The lower strings for an upper one; with `weights`, each paired with its weight."""
        check_narrowing(best, beam)
        return _results(analysis, self._down.lookup(analysis, limit, best, beam), weights)

    def analyze_all(
        self, words: Iterable[str], *, limit: int = DEFAULT_LIMIT, best: int | None = None, beam: float | None = None
    ) -> list[list[str]]:
        """`analyze` for each word. The GIL is released over the whole batch."""
        return _batch(self._up, words, limit, best, beam)

    def generate_all(
        self, analyses: Iterable[str], *, limit: int = DEFAULT_LIMIT, best: int | None = None, beam: float | None = None
    ) -> list[list[str]]:
        """`generate` for each analysis. The GIL is released over the whole batch."""
        return _batch(self._down, analyses, limit, best, beam)

    @property
    def tapes(self) -> tuple[str, ...]:
        """Those of a multi-tape machine, or else "upper" and "lower"."""
        return tapes_of(self._stored) or SIDES

    @overload
    def apply(
        self, word: str | Sequence[str], source: str | Sequence[str], target: str, *, limit: int = ...
    ) -> list[str]: ...
    @overload
    def apply(
        self,
        word: str | Sequence[str],
        source: str | Sequence[str],
        target: list[str] | tuple[str, ...],
        *,
        limit: int = ...,
    ) -> list[tuple[str, ...]]: ...
    def apply(
        self,
        word: str | Sequence[str],
        source: str | Sequence[str],
        target: str | Sequence[str],
        *,
        limit: int = DEFAULT_LIMIT,
    ) -> list[Any]:
        """From one tape to another. For several `source` tapes give a word for each; several targets give tuples."""
        results = self._apply(word, source, _as_tuple(target), limit)
        return [result[0] for result in results] if isinstance(target, str) else results

    def structures(
        self, word: str | Sequence[str], source: str | Sequence[str], *, limit: int = DEFAULT_LIMIT
    ) -> list[Unit]:
        """The tree of units of each result, as `apply --json` prints it."""
        return [structure(path) for (path,) in self._apply(word, source, None, limit)]

    def _apply(
        self, word: str | Sequence[str], source: str | Sequence[str], targets: tuple[str, ...] | None, limit: int
    ) -> list[tuple[str, ...]]:
        if (key := (_as_tuple(source), targets)) not in self._applications:
            self._applications[key] = Application(self._stored, *key)
        results, truncated = self._applications[key].lookup(_as_tuple(word), limit)
        if truncated:
            warnings.warn(_TRUNCATED.format(word, len(results)), FstmorphWarning, stacklevel=3)
        return results

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes a `.fst` file. If that fails, a file already there stays whole."""
        write_atomically(Path(path), openfst.encode(self._stored))

    def to_pynini(self) -> Any:
        """A `pynini.Fst` with symbol tables, the upper side as its input."""
        from fstmorph.algebra.openfst import pynini_fst

        return pynini_fst(openfst.encode(self._stored))

    def __or__(self, other: "Transducer") -> "Transducer":
        """Union."""
        return self._binary("|", other)

    def __and__(self, other: "Transducer") -> "Transducer":
        """Intersection."""
        return self._binary("&", other)

    def __sub__(self, other: "Transducer") -> "Transducer":
        """Difference."""
        return self._binary("-", other)

    def __add__(self, other: "Transducer") -> "Transducer":
        """Concatenation."""
        return self._binary(" ", other)

    def __matmul__(self, other: "Transducer") -> "Transducer":
        """Composition: `other` applies to the lower side."""
        return self._binary(".o.", other)

    def __invert__(self) -> "Transducer":
        """The complement of a language."""
        return self._operate("~")

    def star(self) -> "Transducer":
        return self._operate("*")

    def invert(self) -> "Transducer":
        """With the two sides exchanged."""
        return self._operate(".i")

    def upper(self) -> "Transducer":
        return self._operate(".u")

    def lower(self) -> "Transducer":
        return self._operate(".l")

    def _binary(self, operator: str, other: object) -> "Transducer":
        if not isinstance(other, Transducer):
            raise TypeError(f"expected a Transducer, found {type(other).__name__}; fstmorph.regex makes one")
        return self._operate(operator, other)

    def _operate(self, operator: str, *others: "Transducer") -> "Transducer":
        from fstmorph.algebra.storage import to_stored
        from fstmorph.frontends.regex.compiler import OPERATIONS

        return Transducer(to_stored(OPERATIONS[operator](*(each._network for each in (self, *others)))))

    def _pairs(self) -> list[tuple[str, str]]:
        """Every path of a small, finite network."""
        from fstmorph.algebra.paths import shortest_first
        from fstmorph.algebra.symbols import spell
        from fstmorph.graph.labels import Side

        return [
            (spell(path.side(Side.UPPER)), spell(path.side(Side.LOWER))) for path in shortest_first(self._network.graph)
        ]

    @cached_property
    def _network(self) -> "Network":
        from fstmorph.algebra.storage import from_stored

        return from_stored(self._stored)

    def _repr_svg_(self) -> str | None:
        """A drawing for notebooks, if the network is small and Graphviz is installed."""
        from fstmorph.formats import dot

        return dot.encode_svg(self._stored).decode() if dot.can_draw(self._stored) else None

    def __repr__(self) -> str:
        graph = self._stored.graph
        return f"<Transducer of {graph.state_count:,} states, {graph.arc_count:,} arcs>"

    def __reduce__(self) -> tuple[Callable[[bytes], "Transducer"], tuple[bytes]]:
        return from_bytes, (openfst.encode(self._stored),)


def _as_tuple(strings: str | Sequence[str]) -> tuple[str, ...]:
    return (strings,) if isinstance(strings, str) else tuple(strings)


def from_bytes(data: bytes) -> Transducer:
    return Transducer(openfst.decode(data)[0])


def _results(word: str, answer: Answer, weights: bool) -> list[Any]:
    if answer.truncated:
        warnings.warn(_TRUNCATED.format(word, len(answer.results)), FstmorphWarning, stacklevel=3)
    return answer.results if weights else [text for text, _ in answer.results]


def _batch(
    direction: Direction, words: Iterable[str], limit: int, best: int | None, beam: float | None
) -> list[list[str]]:
    if isinstance(words, str):
        raise TypeError("expected several words, not one string")
    check_narrowing(best, beam)
    words = list(words)
    answers = direction.lookup_all(words, limit, best, beam)
    return [_results(word, answer, False) for word, answer in zip(words, answers, strict=True)]
