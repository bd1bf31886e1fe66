"""Compiles the expressions that compile-replace finds in a network.

A lexicon holds thousands of them that differ only in their letters, like `{ktb}.m>.{CVCVC}`. So the
letters are cut out, each remaining shape is parsed once, and where its operators allow it is
evaluated on plain words, with no network built.
"""

import re
from collections.abc import Callable, Sequence
from itertools import islice

from fstmorph.algebra.engine import is_cyclic
from fstmorph.algebra.network import Network, of_words
from fstmorph.algebra.paths import shortest_first
from fstmorph.algebra.symbols import FIRST_SYMBOL, Word, label_of, name_of, spell, word_of
from fstmorph.errors import FstmorphError
from fstmorph.frontends.context import Context
from fstmorph.frontends.regex import lexer, syntax
from fstmorph.frontends.regex.compiler import Compiler
from fstmorph.frontends.regex.parser import parse_text
from fstmorph.frontends.regex.scope import Scope
from fstmorph.graph.labels import Side
from fstmorph.passes.merge import WordMerger
from fstmorph.source import GrammarError, Source

#: Gives an expression's words for the letters in its holes, or None if that takes a network.
_Plan = Callable[[Sequence[Word]], Sequence[Word] | None]

_HOLE = "@_HOLE_"
_MOST_WORDS = 32
_LONGEST_WORD = 10_000
#: Between two of these a run of symbols is one operand.
_LOOSE_OPERATORS = (".m>.", ".<m.", ".o.", ".x.", "[", "]", "(", ")", "|", "&", "-")


class EmbeddedCompiler:
    """With `retokenize`, symbols are joined and read again; without, each is one token."""

    def __init__(self, scope: Scope, context: Context, alphabet: frozenset[int], retokenize: bool) -> None:
        self._scope, self._context, self._retokenize = scope, context, retokenize
        self._merger = WordMerger(scope.lists)
        self._shapes: dict[tuple[str, ...], tuple[syntax.Node, _Plan] | None] = {}
        self._constants: dict[str, Network] = {}
        names = {label: name_of(label) for label in alphabet}
        opener, closer = (re.escape(chr(label_of(brace))) for brace in "{}")
        holes = f"{opener}([^{closer}]*){closer}"
        if retokenize:
            self._letters = {label: word_of(name) for label, name in names.items() if len(name) > 1}
            self._long_symbol = re.compile(f"[{_one_of(self._letters)}]")
        else:
            self._tokens = {label: _token(name) for label, name in names.items()}
            plain = _one_of({label: name for label, name in names.items() if self._is_plain(name)})
            loose = _one_of({label_of(operator): operator for operator in _LOOSE_OPERATORS})
            holes += f"|(?<![^{loose}])([{plain}]+)(?![^{loose}])"
        self._holes = re.compile(holes)

    def _is_plain(self, name: str) -> bool:
        token = lexer.tokenize(Source(_token(name)), 0)[0]
        return token.kind == "name" and name not in self._scope.definitions and name not in self._scope.functions

    def __call__(self, word: Word) -> Sequence[Word] | Network:
        if self._retokenize:
            if self._long_symbol.search(word):
                word = word.translate(self._letters)
            pieces = self._holes.split(word)
            key, holes = tuple(pieces[::2]), pieces[1::2]
        else:
            pieces = self._holes.split(word)
            key, holes = (
                tuple(pieces[::3]),
                [braced or run or "" for braced, run in zip(pieces[1::3], pieces[2::3], strict=True)],
            )
        try:
            shape = self._shapes[key]
        except KeyError:
            shape = self._shapes[key] = self._parse_shape(key)
        if shape:
            if (words := shape[1](holes)) is not None:
                return words
            arguments = {f"{_HOLE}{index}": of_words([hole]) for index, hole in enumerate(holes)}
            try:
                return Compiler(self._scope, self._context, arguments).evaluate(shape[0])
            except GrammarError:
                pass  # It fails again below, where the message shows the letters.
        return self._compile_whole(word)

    def _spell(self, word: Word) -> str:
        if self._retokenize:
            return spell(word)
        return re.sub(r"(?<=[\^%]) (?=\S)", "", word.translate(self._tokens))

    def _compile_whole(self, word: Word) -> Network:
        source = Source(self._spell(word), "<expression>")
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

    def _parse_shape(self, pieces: tuple[str, ...]) -> tuple[syntax.Node, _Plan] | None:
        """None if the braces were not what they seemed, being quoted, say."""
        holes = [f" {_HOLE}{index} " for index in range(len(pieces) - 1)]
        text = "".join(self._spell(piece) + hole for piece, hole in zip(pieces, [*holes, ""], strict=True))
        try:
            node = self._parse(Source(text))
            found = sum(_hole_index(leaf) is not None for leaf in syntax.walk(node))
            return (node, self._plan(node)) if found == len(holes) else None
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
        if _HOLE in (text := node.span.text):
            return None
        if isinstance(node, syntax.Symbol) or text not in self._constants:
            self._constants[text] = Compiler(self._scope, self._context).evaluate(node)
        return self._constants[text]

    def _merge(self, templates: _Plan, filler_node: syntax.Node) -> _Plan:
        fillers, merge = self._plan(filler_node), self._merger.merge
        constant: list[Network | None] = []

        def merged(holes: Sequence[Word]) -> Sequence[Word] | None:
            filler: Word | Network | None
            if (words := fillers(holes)) is not None and len(words) == 1:
                filler = words[0]
            else:
                if not constant:
                    constant.append(self._constant(filler_node))
                filler = constant[0]
            if filler is None or (frames := templates(holes)) is None:
                return None
            if len(frames) == 1:
                return merge(frames[0], filler)
            return _joined([merge(frame, filler) for frame in frames])

        return merged


def _one_of(labels: dict[int, str]) -> str:
    """The inside of a character class. Epsilon, which no word holds, keeps it from being empty."""
    return re.escape("\0" + "".join(map(chr, labels)))


def _token(name: str) -> str:
    """A symbol as one token and a space: itself if it spells one, else escaped."""
    tokens = lexer.tokenize(Source(name), 0)
    is_one_token = len(tokens) == 2 and tokens[0].kind != "stray" and tokens[0].span.text == name
    return f"{name if is_one_token or name.isspace() or name in ('^', '%') else lexer.escape(name)} "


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
            if (endings := part(holes)) is None or len(words) * len(endings) > _MOST_WORDS:
                return None
            words = [word + ending for word in words for ending in endings]
        return None if words and len(words[0]) > _LONGEST_WORD else words

    return concatenated


def _union(parts: list[_Plan]) -> _Plan:
    return lambda holes: _joined([part(holes) for part in parts])


def _joined(groups: Sequence[Sequence[Word] | None]) -> Sequence[Word] | None:
    return None if None in groups else [word for group in groups for word in group or ()]
