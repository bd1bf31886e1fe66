"""The class that the Python API hands out."""

import os
import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, partial
from itertools import pairwise
from typing import TYPE_CHECKING, Any, Literal, overload

from fstmorph.arguments import as_path, as_strings, as_tuple, check_beam, check_choice, check_count, check_string
from fstmorph.errors import FstmorphWarning
from fstmorph.formats import openfst
from fstmorph.formats.atomic import write_atomically
from fstmorph.formats.stored import StoredNetwork
from fstmorph.formats.tapes import SIDES, require_two_sides, tapes_of
from fstmorph.graph.flags import parse_flag
from fstmorph.lookup import listing
from fstmorph.lookup.direction import DEFAULT_LIMIT, Answer, Direction
from fstmorph.lookup.offering import with_unlisted
from fstmorph.lookup.paradigm import DEFAULT_FORMS, paradigm
from fstmorph.lookup.stream import Answerer
from fstmorph.lookup.structure import Unit, structure
from fstmorph.lookup.tapes import Application

if TYPE_CHECKING:
    from fstmorph.algebra.network import Network
    from fstmorph.tagging.results import TextTagger, Token
    from fstmorph.text.reader import Reader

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
        self._reader: tuple[tuple[int, int | None, float | None], Reader] | None = None
        self._tagger: TextTagger | None = None

    @cached_property
    def _up(self) -> Direction:
        require_two_sides(self._stored, "this network")
        return Direction(self._stored, upward=True)

    @cached_property
    def _down(self) -> Direction:
        require_two_sides(self._stored, "this network")
        return Direction(self._stored, upward=False)

    @cached_property
    def _down_unlisted(self) -> Direction:
        require_two_sides(self._stored, "this network")
        return Direction(with_unlisted(self._stored), upward=False)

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
        check_string("word", word)
        check_choice(limit, best, beam)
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
        unlisted: bool = ...,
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
        unlisted: bool = ...,
    ) -> list[tuple[str, float]]: ...
    def generate(
        self,
        analysis: str,
        *,
        weights: bool = False,
        limit: int = DEFAULT_LIMIT,
        best: int | None = None,
        beam: float | None = None,
        unlisted: bool = False,
    ) -> list[Any]:
        """The lower strings for an upper one; with `weights`, each paired with its weight.

        `unlisted` adds the forms that the grammar allows but marks as unlisted.
        """
        check_string("analysis", analysis)
        check_choice(limit, best, beam)
        direction = self._down_unlisted if unlisted else self._down
        return _results(analysis, direction.lookup(analysis, limit, best, beam), weights)

    def analyze_all(
        self, words: Iterable[str], *, limit: int = DEFAULT_LIMIT, best: int | None = None, beam: float | None = None
    ) -> list[list[str]]:
        """`analyze` for each word. The GIL is released over the whole batch."""
        return _batch(self._up, as_strings("words", words), limit, best, beam)

    def generate_all(
        self,
        analyses: Iterable[str],
        *,
        limit: int = DEFAULT_LIMIT,
        best: int | None = None,
        beam: float | None = None,
        unlisted: bool = False,
    ) -> list[list[str]]:
        """`generate` for each analysis. The GIL is released over the whole batch."""
        direction = self._down_unlisted if unlisted else self._down
        return _batch(direction, as_strings("analyses", analyses), limit, best, beam)

    @overload
    def analyze_text(
        self,
        text: str,
        *,
        weights: Literal[False] = False,
        limit: int = ...,
        best: int | None = ...,
        beam: float | None = ...,
    ) -> list[tuple[str, list[str]]]: ...
    @overload
    def analyze_text(
        self, text: str, *, weights: Literal[True], limit: int = ..., best: int | None = ..., beam: float | None = ...
    ) -> list[tuple[str, list[tuple[str, float]]]]: ...
    def analyze_text(
        self,
        text: str,
        *,
        weights: bool = False,
        limit: int = DEFAULT_LIMIT,
        best: int | None = None,
        beam: float | None = None,
    ) -> list[Any]:
        """Each token of running text with its analyses, as `analyze --text` finds them. The GIL is released."""
        check_string("text", text)
        check_choice(limit, best, beam)
        tokens = self._text_reader(limit, best, beam).tokens(text)
        if weights:
            return [(token, results.copy()) for token, results in tokens]
        return [(token, [analysis for analysis, _ in results]) for token, results in tokens]

    def _text_reader(self, limit: int, best: int | None, beam: float | None) -> "Reader":
        """The last one is kept, for the words that it remembers."""
        kept = self._reader
        if kept is None or kept[0] != (limit, best, beam):
            from fstmorph.text.reader import Reader

            warn = partial(warnings.warn, category=FstmorphWarning, stacklevel=1)
            answerer = _WarningAnswerer(self._up, warn, limit=limit, best=best, beam=beam)
            kept = self._reader = (limit, best, beam), Reader(answerer)
        _, reader = kept
        return reader

    def tag(self, text: str, *, model: str | os.PathLike[str] | None = None) -> "list[list[Token]]":
        """The sentences of running text, each token with its reading in that context, as the command `tag` finds it.

        `model` is a file that `fstmorph train` wrote. It is read again only if it changes.
        """
        from fstmorph.tagging.results import TextTagger, stamp_of

        check_string("text", text)
        path = None if model is None else str(as_path("model", model))
        tagger = self._tagger
        if tagger is None or tagger.stamp != stamp_of(path):
            warn = partial(warnings.warn, category=FstmorphWarning, stacklevel=1)
            tagger = self._tagger = TextTagger(_WarningAnswerer(self._up, warn), path)
        return tagger.tag(text)

    def paradigm(
        self, lemma: str, *, clitics: bool = False, limit: int = DEFAULT_FORMS, unlisted: bool = False
    ) -> dict[str, list[str]]:
        """Each analysis of a lemma with its forms, as the command prints them. Past `limit` forms it warns."""
        check_string("lemma", lemma)
        check_count("limit", limit, 1)
        require_two_sides(self._stored, "this network")
        table = paradigm(with_unlisted(self._stored) if unlisted else self._stored, lemma, limit, clitics)
        if table.truncated:
            warnings.warn(f"'{lemma}' has more forms than those that are given", FstmorphWarning, stacklevel=2)
        return dict(sorted(table.rows.items()))

    @overload
    def pairs(self, *, weights: Literal[False] = False) -> Iterator[tuple[str, str]]: ...
    @overload
    def pairs(self, *, weights: Literal[True]) -> Iterator[tuple[str, str, float]]: ...
    def pairs(self, *, weights: bool = False) -> Iterator[Any]:
        """The upper and lower string of each path, shortest first; with `weights`, its weight too.

        It is lazy, and endless if the network is. Flags are obeyed and not shown, and any unknown symbol is `?`.
        """
        found = listing.pairs(_each_path_once(self._without_flags()))
        return found if weights else ((upper, lower) for upper, lower, _ in found)

    def words(self, side: Literal["upper", "lower"] = "lower") -> Iterator[str]:
        """The strings of one side, as `pairs` lists them, but each once."""
        check_string("side", side)
        if side not in SIDES:
            raise ValueError(f"side must be 'upper' or 'lower', not '{side}'")
        plain = Transducer(self._without_flags())
        unweighted = Transducer(plain._stored._replace(graph=plain._stored.graph.unweighted()))
        language = unweighted.upper() if side == "upper" else unweighted.lower()
        return _distinct(language._stored)

    def _without_flags(self) -> StoredNetwork:
        require_two_sides(self._stored, "this network")
        if not any(map(parse_flag, self._stored.symbols)):
            return self._stored
        from fstmorph.algebra.storage import to_stored
        from fstmorph.passes.eliminate_flags import eliminate_flags

        return to_stored(eliminate_flags(self._network))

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
        results = self._apply(word, source, as_tuple("target", target), limit)
        return [result[0] for result in results] if isinstance(target, str) else results

    def structures(
        self, word: str | Sequence[str], source: str | Sequence[str], *, limit: int = DEFAULT_LIMIT
    ) -> list[Unit]:
        """The tree of units of each result, as `apply --json` prints it."""
        return [structure(path) for (path,) in self._apply(word, source, None, limit)]

    def _apply(
        self, word: str | Sequence[str], source: str | Sequence[str], targets: tuple[str, ...] | None, limit: int
    ) -> list[tuple[str, ...]]:
        check_choice(limit)
        key = (as_tuple("source", source), targets)
        if key not in self._applications:
            self._applications[key] = Application(self._stored, *key)
        results, truncated = self._applications[key].lookup(as_tuple("word", word), limit)
        if truncated:
            warnings.warn(_TRUNCATED.format(word, len(results)), FstmorphWarning, stacklevel=3)
        return results

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes a `.fst` file. If that fails, a file already there stays whole."""
        write_atomically(as_path("path", path), openfst.encode(self._stored))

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

    def best(self, count: int) -> "Transducer":
        """Its `count` lightest paths. Flags are eliminated first."""
        from fstmorph.passes import lightest

        check_count("count", count, 1)
        return _of_network(lightest.best(self._two_sided_network(), count))

    def prune(self, beam: float) -> "Transducer":
        """The arcs that lie on a path within `beam` of the lightest. Flags are eliminated first."""
        from fstmorph.passes import lightest

        check_beam(beam)
        return _of_network(lightest.prune(self._two_sided_network(), beam))

    def push_weights(self) -> "Transducer":
        """The same paths, with each weight as near the start as it can be."""
        from fstmorph.passes import lightest

        return _of_network(lightest.push_weights(self._two_sided_network()))

    def _two_sided_network(self) -> "Network":
        require_two_sides(self._stored, "this network")
        return self._network

    def _binary(self, operator: str, other: object) -> "Transducer":
        if not isinstance(other, Transducer):
            raise TypeError(f"expected a Transducer, found {type(other).__name__}; fstmorph.regex makes one")
        return self._operate(operator, other)

    def _operate(self, operator: str, *others: "Transducer") -> "Transducer":
        from fstmorph.frontends.regex.compiler import OPERATIONS

        return _of_network(OPERATIONS[operator](*(each._network for each in (self, *others))))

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


class _WarningAnswerer(Answerer):
    def warn_of_truncation(self, word: str, count: int) -> None:
        self.complain(_TRUNCATED.format(word, count))


def _distinct(language: StoredNetwork) -> Iterator[str]:
    """Two paths can spell one word only if a symbol begins another, and only then are the words remembered."""
    names = sorted({language.symbols[label] for label, _ in language.graph.pairs()})
    is_ambiguous = any(longer.startswith(name) for name, longer in pairwise(names))
    seen: set[str] = set()
    for word, _, _ in listing.pairs(language):
        if word not in seen:
            yield word
        if is_ambiguous:
            seen.add(word)


def _each_path_once(stored: StoredNetwork) -> StoredNetwork:
    """An endless network that cannot be determinized is left as it is."""
    if not stored.graph.has_repeated_pairs():
        return stored
    from fstmorph.algebra import automata, engine, weights

    graph = automata.optimize(stored.graph)
    if engine.is_cyclic(graph):
        return stored._replace(graph=weights.deterministic(graph) or graph)
    return stored._replace(graph=weights.each_path_once(graph, None))


def network_of(transducer: Transducer) -> "Network":
    """For the rest of the package. A method would be part of the public API."""
    return transducer._network


def _of_network(network: "Network") -> Transducer:
    from fstmorph.algebra.storage import to_stored

    return Transducer(to_stored(network))


def from_bytes(data: bytes) -> Transducer:
    return Transducer(openfst.decode(data)[0])


def _results(word: str, answer: Answer, weights: bool) -> list[Any]:
    if answer.truncated:
        warnings.warn(_TRUNCATED.format(word, len(answer.results)), FstmorphWarning, stacklevel=3)
    return answer.results if weights else [text for text, _ in answer.results]


def _batch(direction: Direction, words: list[str], limit: int, best: int | None, beam: float | None) -> list[list[str]]:
    check_choice(limit, best, beam)
    answers = direction.lookup_all(words, limit, best, beam)
    return [_results(word, answer, False) for word, answer in zip(words, answers, strict=True)]
