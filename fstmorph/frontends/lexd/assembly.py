"""Builds a minimal graph for each pattern, under each filter that it is used with."""

from collections.abc import Sequence

from fstmorph.algebra import automata
from fstmorph.frontends.lexd.layout import Layout, Part, Row, Tie
from fstmorph.frontends.lexd.lines import filtered, separated
from fstmorph.frontends.lexd.names import Names
from fstmorph.frontends.lexd.pieces import EMPTY_PIECE, Piece, Speller, any_of, quantified
from fstmorph.frontends.lexd.syntax import Choice, Filter, Grammar, Line, Pattern, Sieve, Use
from fstmorph.graph._graph import Graph
from fstmorph.limits import check_nesting
from fstmorph.source import Faults, GrammarError, Span, located


class Assembler:
    """As in lexd, only what a word can reach is looked at, and so only that can be at fault."""

    def __init__(self, grammar: Grammar, speller: Speller) -> None:
        self._grammar, self._speller = grammar, speller
        self._names, self._faults = Names(grammar), Faults()
        self._patterns: dict[tuple[Pattern, Filter], Graph] = {}
        self._lexicons: dict[object, Graph] = {}
        self._unions: dict[tuple[Part, ...], Graph] = {}
        #: The patterns that are being built, the outermost first.
        self._open: list[Pattern] = []
        #: For each mention that was reached, whether it had nothing to give every time.
        self.barren: dict[Span, bool] = {}
        #: The words that leak into a pattern, at the first mention that may let them.
        self.leaks: dict[Span, Graph] = {}

    def assemble(self) -> Graph:
        graph = self._pattern(self._grammar.root, Filter())
        self._faults.raise_if_any()
        return graph

    def _pattern(self, pattern: Pattern, tags: Filter) -> Graph:
        if (pattern, tags) in self._patterns:
            return self._patterns[pattern, tags]
        self._open.append(pattern)
        try:
            with located(pattern.span):
                check_nesting(len(self._open))
                graph, leak = self._laid(pattern, tags, Layout())
                if leak and automata.is_empty(self.leaks.get(leak, automata.NOTHING)):
                    sealed, _ = self._laid(pattern, tags, Layout(sealed=True))
                    self.leaks[leak] = automata.subtract(graph, sealed)
        finally:
            self._open.pop()
        self._patterns[pattern, tags] = graph
        return graph

    def _laid(self, pattern: Pattern, tags: Filter, layout: Layout) -> tuple[Graph, Span | None]:
        """With the first mention at which words may leak."""
        first_leak = None
        for written in pattern.lines:
            stands_apart = self._stands_apart(written)
            try:
                for narrowed in filtered(written, tags):
                    for line in separated(narrowed, wholly=stands_apart):
                        layout.begin_line(shares_states=not stands_apart)
                        leak = self._lay_line(line, layout)
                        first_leak = first_leak or leak
            except GrammarError as error:
                if self._faults.is_full:
                    raise
                if error.diagnostics[0] not in self._faults.found:
                    self._faults.add(error)
        return layout.finish(), first_leak

    def _stands_apart(self, line: Line) -> bool:
        """Whether something in it leads back to a state before, or into one from the start."""
        uses = (use for place in line if not isinstance(place, Sieve) for use in place)
        repeated = (self._grammar.meaning(use.columns[0]) for use in uses if use.quantifier in ("*", "+"))
        return Sieve.LEFT in line or any(isinstance(each, Pattern) for each in repeated)

    def _lay_line(self, line: Line, layout: Layout) -> Span | None:
        """Gives the first mention at which words may leak."""
        ties: dict[int, Tie] = {}
        tied = self._names.tied_places(line)
        leaks_before = layout.leak_count
        mention = leak = None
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
                layout.add_part(self._choice(place))
            if not isinstance(place, Sieve):
                mention = place[0].span
            if not leak and layout.leak_count > leaks_before:
                leak = mention
            if layout.is_stuck:
                break
        layout.let_words_end()
        return leak

    def _tie(self, uses: dict[int, Use]) -> Tie:
        columns: list[Sequence[Piece | None]] = []
        for use in uses.values():
            pieces = self._speller.pieces(self._names.mention(use))
            self._note_yield(use, is_barren=all(piece is None for piece in pieces))
            if use.quantifier:
                graphs = {piece: quantified(any_of([piece]), use.quantifier) for piece in set(pieces) if piece}
                pieces = [graphs[piece] if piece else None for piece in pieces]
            columns.append(pieces)
        rows: list[Row] = list(dict.fromkeys(zip(*columns, strict=True)))
        if any(use.is_omissible for use in uses.values()):
            rows.append((EMPTY_PIECE,) * len(uses))
        return Tie(list(uses), rows)

    def _choice(self, choice: Choice) -> Part:
        parts = tuple(map(self._part, choice))
        if len(parts) == 1:
            return parts[0]
        if parts not in self._unions:
            self._unions[parts] = _union(parts)
            if any(part.quantifier for part in parts):
                self.leaks[choice[0].span] = automata.subtract(self._unions[parts], _union(parts, sealed=True))
        return Part(self._unions[parts])

    def _part(self, use: Use) -> Part:
        meaning = self._names.meaning(use)
        if isinstance(meaning, Pattern):
            self._names.refuse_circle(use, meaning, self._open)
            part = Part(self._pattern(meaning, use.filter), use.quantifier)
        else:
            key = meaning.key, use.quantifier
            if key not in self._lexicons:
                self._lexicons[key] = quantified(any_of(self._speller.pieces(meaning)), use.quantifier)
            part = Part(self._lexicons[key], is_omissible=use.is_omissible)
        self._note_yield(use, automata.is_empty(part.graph))
        return part

    def _note_yield(self, use: Use, is_barren: bool) -> None:
        self.barren[use.span] = self.barren.get(use.span, True) and is_barren


def _union(parts: Sequence[Part], sealed: bool = False) -> Graph:
    layout = Layout(sealed)
    for part in parts:
        layout.begin_line()
        layout.add_part(part)
        layout.let_words_end()
    return layout.finish()
