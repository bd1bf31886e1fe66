"""Compiles the expressions that compile-replace finds in a network.

A lexicon holds thousands of them that differ only in their letters, like `{ktb}.m>.{CVCVC}`. So the
letters are cut out, each remaining shape is parsed once, and where its operators allow it is
evaluated on plain words, with no network built.
"""

import re
from collections.abc import Callable, Sequence
from itertools import islice
from typing import NamedTuple

from fstmorph.algebra.engine import is_cyclic
from fstmorph.algebra.network import Network, of_words
from fstmorph.algebra.paths import shortest_first
from fstmorph.algebra.symbols import FIRST_SYMBOL, Word, label_of
from fstmorph.errors import FstmorphError
from fstmorph.frontends.context import Context
from fstmorph.frontends.regex import syntax
from fstmorph.frontends.regex.compiler import Compiler
from fstmorph.frontends.regex.parser import parse_text
from fstmorph.frontends.regex.scope import Scope
from fstmorph.frontends.regex.spelt import JoinedSymbols, SymbolTokens
from fstmorph.graph.labels import Side
from fstmorph.passes.merge import WordMerger
from fstmorph.source import GrammarError, Source

#: Gives an expression's words for the letters in its holes, or None if that takes a network.
_Plan = Callable[[Sequence[Word]], Sequence[Word] | None]

_HOLE = "@_HOLE_"
_MOST_WORDS = 32
_LONGEST_WORD = 10_000


class _Shape(NamedTuple):
    """An expression with holes in place of its letters."""

    tree: syntax.Node
    plan: _Plan


class EmbeddedCompiler:
    """With `retokenize`, symbols are joined and read again; without, each is one token."""

    def __init__(self, scope: Scope, context: Context, alphabet: frozenset[int], retokenize: bool) -> None:
        self._scope, self._context = scope, context
        self._merger = WordMerger(scope.lists)
        self._shapes: dict[tuple[str, ...], _Shape | None] = {}
        self._constants: dict[str, Network] = {}
        self._reading = JoinedSymbols(alphabet) if retokenize else SymbolTokens(alphabet, scope)

    def __call__(self, word: Word) -> Sequence[Word] | Network:
        around, holes = self._reading.cut(word)
        try:
            shape = self._shapes[around]
        except KeyError:
            shape = self._shapes[around] = self._parse_shape(around)
        if shape:
            if (words := shape.plan(holes)) is not None:
                return words
            arguments = {f"{_HOLE}{index}": of_words([hole]) for index, hole in enumerate(holes)}
            try:
                return Compiler(self._scope, self._context, arguments).evaluate(shape.tree)
            except GrammarError:
                pass  # It fails again below, where the message shows the letters.
        return self._compile_whole(word)

    def _compile_whole(self, word: Word) -> Network:
        source = Source(self._reading.text_of(word), "<expression>")
        try:
            return Compiler(self._scope, self._context).evaluate(self._parse(source))
        except GrammarError as error:
            fault = error.diagnostics[0]
            if fault.span is None or fault.span.source is not source:
                raise
            raise FstmorphError(f"  {fault.message}\n{fault.span.excerpt()}") from None

    def _parse(self, source: Source) -> syntax.Node:
        if not source.text.strip():
            return syntax.Symbol("", True, source.span(0))
        return parse_text(source, self._scope.functions)

    def _parse_shape(self, pieces: tuple[str, ...]) -> _Shape | None:
        """None if the braces were not what they seemed, being quoted, say."""
        holes = [f" {_HOLE}{index} " for index in range(len(pieces) - 1)]
        text = "".join(self._reading.text_of(piece) + hole for piece, hole in zip(pieces, [*holes, ""], strict=True))
        try:
            node = self._parse(Source(text))
            found = [leaf for leaf in syntax.walk(node) if _hole_index(leaf) is not None]
            return _Shape(node, self._plan(node)) if len(found) == len(holes) else None
        except GrammarError:
            return None

    def _plan(self, node: syntax.Node) -> _Plan:
        if (index := _hole_index(node)) is not None:
            return lambda holes: (holes[index],)
        match node:
            case syntax.Symbol(name) if name not in self._scope.definitions and label_of(name) >= FIRST_SYMBOL:
                return lambda _: (chr(label_of(name)),)
            case syntax.Operation(" ", operands):
                return _concatenation([self._plan(operand) for operand in operands])
            case syntax.Operation("|", operands):
                return _union([self._plan(operand) for operand in operands])
            case syntax.Repeat(operand, least, most) if least == most and least <= _MOST_WORDS:
                return _concatenation([self._plan(operand)] * least)
            case syntax.Operation(".m>.", (filler, template)) | syntax.Operation(".<m.", (template, filler)):
                return self._merge(self._plan(template), filler)
        words = _few_words(self._constant(node))
        return lambda _: words

    def _constant(self, node: syntax.Node) -> Network | None:
        text = node.span.text
        if _HOLE in text:
            return None
        if isinstance(node, syntax.Symbol) or text not in self._constants:
            self._constants[text] = Compiler(self._scope, self._context).evaluate(node)
        return self._constants[text]

    def _merge(self, templates: _Plan, filler_node: syntax.Node) -> _Plan:
        fillers, merge = self._plan(filler_node), self._merger.merge
        constant: list[Network | None] = []

        def merged(holes: Sequence[Word]) -> Sequence[Word] | None:
            filler: Word | Network | None
            words = fillers(holes)
            if words is not None and len(words) == 1:
                filler = words[0]
            else:
                if not constant:
                    constant.append(self._constant(filler_node))
                filler = constant[0]
            frames = templates(holes)
            if filler is None or frames is None:
                return None
            if len(frames) == 1:
                return merge(frames[0], filler)
            return _joined([merge(frame, filler) for frame in frames])

        return merged


def _hole_index(node: syntax.Node) -> int | None:
    if isinstance(node, syntax.Symbol) and not node.quoted and re.fullmatch(rf"{_HOLE}\d+", node.name):
        return int(node.name.removeprefix(_HOLE))
    return None


def _few_words(network: Network | None) -> list[Word] | None:
    if network is None:
        return None
    graph = network.graph
    if graph.is_open() or graph.is_weighted() or not graph.is_acceptor() or is_cyclic(graph):
        return None
    words = [path.side(Side.UPPER) for path in islice(shortest_first(graph), _MOST_WORDS + 1)]
    return words if len(words) <= _MOST_WORDS else None


def _concatenation(parts: list[_Plan]) -> _Plan:
    def concatenated(holes: Sequence[Word]) -> Sequence[Word] | None:
        words = [""]
        for part in parts:
            endings = part(holes)
            if endings is None or len(words) * len(endings) > _MOST_WORDS:
                return None
            words = [word + ending for word in words for ending in endings]
        return None if words and len(words[0]) > _LONGEST_WORD else words

    return concatenated


def _union(parts: list[_Plan]) -> _Plan:
    return lambda holes: _joined([part(holes) for part in parts])


def _joined(groups: Sequence[Sequence[Word] | None]) -> Sequence[Word] | None:
    return None if None in groups else [word for group in groups for word in group or ()]
