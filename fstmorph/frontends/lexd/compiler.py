"""Compiles a lexd grammar: a minimal graph for each pattern under each filter that it is used with."""

from collections.abc import Sequence
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.algebra.network import Network, symbols_among
from fstmorph.frontends.context import Context, Origin, Step
from fstmorph.frontends.lexd.expressions import quantified
from fstmorph.frontends.lexd.layout import Layout, Row, Tie
from fstmorph.frontends.lexd.lines import filtered, separated
from fstmorph.frontends.lexd.names import Names
from fstmorph.frontends.lexd.parser import parse
from fstmorph.frontends.lexd.pieces import EMPTY_PIECE, Mention, Piece, Speller, lay
from fstmorph.frontends.lexd.slips import warn_of_slips
from fstmorph.frontends.lexd.syntax import Choice, Filter, Grammar, Line, Pattern, Sieve, Use
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph
from fstmorph.limits import check_nesting
from fstmorph.source import Faults, GrammarError, Source, Span, located


class CompiledPatterns(NamedTuple):
    """What tracing a word needs."""

    tree: Grammar


def compile_lexd(
    source: Source, context: Context, *, align: bool = False, compress: bool = False, combine_marks: bool = True
) -> Network:
    """`align` and `compress` are lexd's -a and -c, and `combine_marks=False` is its -U."""
    return compile_together([source], context, align=align, compress=compress, combine_marks=combine_marks)


def compile_together(
    sources: Sequence[Source], context: Context, *, align: bool, compress: bool, combine_marks: bool
) -> Network:
    """As if the sources were one file."""
    names = [source.name for source in sources]
    spans = [source.span(0, len(source.text)) for source in sources]
    step = Step("lexicon", ", ".join(names), spans, [f"lexd {align} {compress} {combine_marks}", *names])

    def build() -> Network:
        grammar = parse(sources, context, combine_marks)
        compiler = Compiler(grammar, Speller(align, compress))
        graph = compiler.compile()
        warn_of_slips(grammar, compiler.barren, context)
        network = Network(graph, symbols_among(label for pair in graph.pairs() for label in pair))
        return context.note(network, Origin("lexicon", grammar.root.span, detail=CompiledPatterns(grammar)))

    return context.run(step, build)


class Compiler:
    """As in lexd, only what a word can reach is looked at, and so only that can be at fault."""

    def __init__(self, grammar: Grammar, speller: Speller) -> None:
        self._grammar, self._speller = grammar, speller
        self._names, self._faults = Names(grammar), Faults()
        self._patterns: dict[tuple[Pattern, Filter], Graph] = {}
        self._lexicons: dict[object, Graph] = {}
        self._choices: dict[tuple[tuple[Graph, str, bool], ...], Graph] = {}
        #: The patterns that are being built, the outermost first.
        self._open: list[Pattern] = []
        #: For each mention that was reached, whether it had nothing to give every time.
        self.barren: dict[Span, bool] = {}

    def compile(self) -> Graph:
        graph = self._pattern(self._grammar.root, Filter())
        self._faults.raise_if_any()
        return graph

    def _pattern(self, pattern: Pattern, tags: Filter) -> Graph:
        if (pattern, tags) not in self._patterns:
            self._open.append(pattern)
            try:
                with located(pattern.span):
                    check_nesting(len(self._open))
                    self._patterns[pattern, tags] = self._lay_pattern(pattern, tags)
            finally:
                self._open.pop()
        return self._patterns[pattern, tags]

    def _lay_pattern(self, pattern: Pattern, tags: Filter) -> Graph:
        layout = Layout()
        for written in pattern.lines:
            try:
                for narrowed in filtered(written, tags):
                    for line in separated(narrowed):
                        self._lay_line(line, layout)
            except GrammarError as error:
                if self._faults.is_full:
                    raise
                if error.diagnostics[0] not in self._faults.found:
                    self._faults.add(error)
        return layout.finish()

    def _lay_line(self, line: Line, layout: Layout) -> None:
        ties: dict[int, Tie] = {}
        tied = self._names.tied_places(line)
        layout.begin_line()
        for at, place in enumerate(line):
            if place is Sieve.LEFT:
                layout.let_words_begin()
            elif place is Sieve.RIGHT:
                layout.let_words_end()
            elif at in tied:
                if at not in ties:
                    ties |= dict.fromkeys(tied[at], self._tie(tied[at]))
                layout.add_tied(ties[at], at)
            else:
                layout.add_graph(self._choice(place))
            if layout.is_stuck:
                return
        layout.let_words_end()

    def _tie(self, uses: dict[int, Use]) -> Tie:
        columns: list[Sequence[Piece | None]] = []
        for use in uses.values():
            pieces = self._speller.pieces(self._names.mention(use))
            self._note_yield(use, is_barren=all(piece is None for piece in pieces))
            if use.quantifier:
                repeated = {piece: quantified(_graph_of([piece]), use.quantifier) for piece in set(pieces) if piece}
                pieces = [repeated[piece] if piece else None for piece in pieces]
            columns.append(pieces)
        rows: list[Row] = list(dict.fromkeys(zip(*columns, strict=True)))
        if any(use.is_omissible for use in uses.values()):
            rows.append((EMPTY_PIECE,) * len(uses))
        return Tie(list(uses), rows)

    def _choice(self, choice: Choice) -> Graph:
        """As in lexd, what has no word at all is not made optional by `?` or `*`."""
        alternatives = []
        for use in choice:
            meaning = self._names.meaning(use)
            if isinstance(meaning, Pattern):
                self._names.refuse_circle(use, meaning, self._open)
                graph = self._pattern(meaning, use.filter)
            else:
                graph = self._lexicon(meaning)
            self._note_yield(use, automata.is_empty(graph))
            alternatives.append((graph, use.quantifier, use.is_omissible and isinstance(meaning, Mention)))
        key = tuple(alternatives)
        if key not in self._choices:
            graphs = [quantified(graph, quantifier) for graph, quantifier, _ in key if not automata.is_empty(graph)]
            if any(is_omissible for _, _, is_omissible in key):
                graphs.append(automata.EMPTY_STRING)
            self._choices[key] = automata.union(*graphs)
        return self._choices[key]

    def _lexicon(self, mention: Mention) -> Graph:
        if mention.key not in self._lexicons:
            self._lexicons[mention.key] = _graph_of(self._speller.pieces(mention))
        return self._lexicons[mention.key]

    def _note_yield(self, use: Use, is_barren: bool) -> None:
        self.barren[use.span] = self.barren.get(use.span, True) and is_barren


def _graph_of(pieces: Sequence[Piece | None]) -> Graph:
    builder = Builder()
    end = builder.add_state()
    builder.set_final(end)
    for piece in pieces:
        if piece is not None:
            lay(builder, 0, piece, end)
    return automata.optimize(builder.finish())
