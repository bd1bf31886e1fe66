"""The smallest edits that would let a condition pass a word.

A piece of text is first replaced by anything at all, or where it is subtracted by nothing. Only if the word then passes
are the pieces within it tried, and smaller edits: one thing changed, dropped or added.
"""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.algebra.symbols import MARKER
from fstmorph.errors import LimitError
from fstmorph.frontends.karamel.terms import EMPTY, NOTHING, Site, Term, any_of
from fstmorph.graph._graph import Graph
from fstmorph.inspection.tapes.karamel.obstacles import Obstacle
from fstmorph.inspection.tapes.karamel.search import Condition, Search
from fstmorph.inspection.tapes.karamel.trying import Trier
from fstmorph.limits import at_most
from fstmorph.source import Span

#: Gives what takes the place of a term that has a site.
Edit = Callable[[Term, Site], Term]

#: The kinds of repair, from the smallest edit to the largest.
_KINDS = ("value", "symbol", "excluded", "unit", "string", "missing", "rewritten")
#: An abbreviation or a default serves many lines, so a fault there is tried only through so many of them.
_MOST_EXPANDED = 3
#: An edit that makes a larger automaton than this is given up.
_MOST_STATES = 300_000


class Repair(NamedTuple):
    """`piece` is the text to edit, within the expression `line`. `passed` has the strings that then pass."""

    kind: str
    piece: Term
    line: Span
    obstacle: Obstacle
    condition: Condition
    passed: Graph
    #: For a "missing" expression, the machine that lacks it.
    machine: str = ""

    @property
    def size(self) -> int:
        return _KINDS.index(self.kind)

    @property
    def site(self) -> Site:
        assert self.piece.site
        return self.piece.site


class Repairer:
    def __init__(self, search: Search) -> None:
        self._search = search
        self._spans = cache(self._spans_in)
        self._anything = cache(_anything)
        self._trier = cache(lambda words: Trier(search, words))

    def repairs(self, obstacle: Obstacle) -> Iterator[Repair]:
        for condition in self._choices(obstacle.condition):
            for piece in self._outermost(condition):
                yield from self._within(piece, _span(piece), obstacle, condition)

    def in_declarations(self, repairs: list[Repair]) -> Iterator[Repair]:
        """Those in the abbreviations and defaults that the first few of these lines use."""
        tried = {repair.condition: repair.obstacle for repair in repairs}
        for condition, obstacle in list(tried.items())[:_MOST_EXPANDED]:
            for piece in self._declared(condition.term):
                yield from self._within(piece, _span(piece), obstacle, condition)

    def passing(self, repair: Repair, edit: Edit) -> Graph:
        """What passes with a real edit to the piece, which is made where that is subtracted too."""
        return self._passing(repair.condition, repair.obstacle, repair.site.span, edit, is_real=True)

    def leaves(self, piece: Term) -> list[Term]:
        inner = self._pieces(piece, _span(piece))
        return [leaf for each in inner for leaf in self.leaves(each)] or [piece]

    def _choices(self, condition: Condition) -> list[Condition]:
        """Any one expression of a regexp may be the one to edit."""
        if condition.kind == "in" and condition.term.operator == "|" and not condition.term.site:
            return [condition._replace(term=choice) for choice in condition.term.operands]
        return [condition]

    def _outermost(self, condition: Condition) -> list[Term]:
        terms = condition.term.operands[1:] if condition.kind == "rule" else [condition.term]
        return [piece for term in terms for piece in ([term] if term.site else self._pieces(term, None))]

    def _within(self, piece: Term, line: Span, obstacle: Obstacle, condition: Condition) -> Iterator[Repair]:
        """The repairs of the pieces within it, and its own unless one of those is as small."""
        is_machine = piece.operator == "machine" and not self._search.is_large(piece)
        inner = self._pieces(self._search.terms[piece.name], None) if is_machine else self._pieces(piece, _span(piece))
        own = self._own_repair(piece, line, obstacle, condition, has_pieces=bool(inner))
        if own is None:
            return
        # Any edit within one subtracted line would do, so that line is told of whole.
        if own.kind == "excluded" and not piece.machines and "\n" not in own.site.span.text:
            inner = []
        repairs: list[Repair] = []
        for each in inner:
            repairs += self._within(each, _span(each) if is_machine else line, obstacle, condition)
        if self._is_whole_line(piece, line):
            for each in self._in_repeated_machines(piece):
                repairs += self._within(each, _span(each), obstacle, condition)
        yield from repairs
        if own.kind in ("missing", "unit") or all(repair.size > own.size for repair in repairs):
            yield own

    def _is_whole_line(self, piece: Term, line: Span) -> bool:
        """Of a machine, and not of a declaration."""
        return _span(piece) == line and bool(self._search.project.owner_of(line))

    def _own_repair(
        self, piece: Term, line: Span, obstacle: Obstacle, condition: Condition, has_pieces: bool
    ) -> Repair | None:
        """The smallest kind of edit to the piece as a whole, or None if the word fails whatever stands there."""
        site = piece.site
        assert site

        def passing(edit: Edit) -> Graph:
            return self._passing(condition, obstacle, site.span, edit)

        passed = passing(lambda _, own: own.filler if own.is_value else self._anything(own.filler))
        if automata.is_empty(passed):
            return None
        repair = Repair("rewritten" if has_pieces else "string", piece, line, obstacle, condition, passed)
        # This edit changes the piece only where it is subtracted.
        if not automata.is_empty(passing(lambda term, _: term)):
            return repair._replace(kind="excluded")
        if site.is_value:
            return repair._replace(kind="value")
        if self._is_whole_line(piece, line):
            repair = repair._replace(kind="missing", machine=self._search.project.owner_of(site.span))
            if has_pieces:
                return repair
        near = passing(_one_edit)
        if automata.is_empty(near):
            return repair
        return repair._replace(kind="symbol" if site.filler.letters else "unit", passed=near, machine="")

    def _pieces(self, term: Term, span: Span | None) -> list[Term]:
        """The largest that lie within the span. They may stand deep in an abbreviation's body, and several times."""
        found: dict[Span, Term] = {}
        seen: set[Term] = set()
        waiting = list(reversed(term.operands))
        while waiting:
            each = waiting.pop()
            if each in seen:
                continue
            seen.add(each)
            own = each.site.span if each.site else None
            if own and own != span and (span is None or span.start <= own.start < span.end):
                found.setdefault(own, each)
            else:
                waiting += reversed(each.operands)
        return list(found.values())

    def _in_repeated_machines(self, piece: Term) -> list[Term]:
        """The expressions of the machines that it names more than once. To edit one mention may not be enough."""
        mentions = [each for each in _parts(piece) if each.operator == "machine" and not self._search.is_large(each)]
        repeated = [name for name, count in Counter(each.name for each in mentions).items() if count > 1]
        return [each for name in repeated for each in self._pieces(self._search.terms[name], None)]

    def _declared(self, term: Term) -> list[Term]:
        """The whole of each abbreviation's body and each default that a term has."""
        universe = self._search.project.universe
        bodies = {unit.body.span for unit in universe.abbreviations.values() if unit.body}
        for unit in (*universe.units.values(), *universe.abbreviations.values()):
            bodies.update(part.default.span for part in unit.components.values() if part.default)
        found: dict[Span, Term] = {}
        seen, waiting = {term}, [term]
        for each in waiting:
            if each.site and each.site.span in bodies:
                found[each.site.span] = each
            operands = self._editable_operands(each)
            waiting += (operand for operand in operands if operand not in seen)
            seen.update(operands)
        return list(found.values())

    def _spans_in(self, term: Term) -> frozenset[Span]:
        own = [term.site.span] if term.site else []
        return frozenset(own).union(*map(self._spans, self._editable_operands(term)))

    def _editable_operands(self, term: Term) -> Sequence[Term]:
        is_closed = term.operator == "machine" and self._search.is_large(term)
        return () if is_closed else self._search.operands(term)

    def _passing(
        self, condition: Condition, obstacle: Obstacle, span: Span, edit: Edit, is_real: bool = False
    ) -> Graph:
        """With the edit made wherever the span stands. Unless it `is_real`, a subtracted piece matches nothing."""
        done: dict[tuple[Term, bool], Term] = {}

        def edited(term: Term, is_subtracted: bool) -> Term:
            if span not in self._spans(term):
                return term
            if (term, is_subtracted) not in done:
                done[term, is_subtracted] = anew(term, is_subtracted)
            return done[term, is_subtracted]

        def anew(term: Term, is_subtracted: bool) -> Term:
            if term.site and term.site.span == span:
                return NOTHING if is_subtracted and not is_real else edit(term, term.site)
            if term.operator == "machine":
                name = f"{term.name} {len(self._search.terms)}"
                self._search.terms[name] = NOTHING  # keeps the name from the machines within it
                self._search.terms[name] = edited(self._search.terms[term.name], is_subtracted)
                return replace(term, name=name)
            operands = (
                edited(operand, is_subtracted != _is_against(term, at)) for at, operand in enumerate(term.operands)
            )
            return replace(term, operands=tuple(operands))

        term = edited(condition.term, condition.kind == "out")
        trier = self._trier(obstacle.wanted)
        try:
            with at_most(_MOST_STATES + 10 * obstacle.wanted.state_count):
                return trier.passing(condition._replace(term=term), set(done.values()))
        except LimitError:
            return automata.NOTHING


def _parts(term: Term) -> list[Term]:
    """Those that name a machine or hold one that does, each once."""
    found = [term]
    for each in found:
        found += [operand for operand in dict.fromkeys(each.operands) if operand.machines and operand not in found]
    return found


def _span(piece: Term) -> Span:
    assert piece.site
    return piece.site.span


def _is_against(term: Term, at: int) -> bool:
    """Whether the more that this operand accepts, the less the term does."""
    return (term.operator == "-" and at > 0) or (term.operator == "rule" and at == 1)


def _anything(filler: Term) -> Term:
    return Term("/", (Term("*", (filler,)), any_of([MARKER])), is_shared=True)


def _one_edit(term: Term, site: Site) -> Term:
    """A symbol may also give way to another. For a unit that would be no small edit."""
    edits = [Term(" ", (site.filler, term)), Term(" ", (term, site.filler))]
    if not site.filler.letters:
        edits.append(EMPTY)
    elif not any(operand.site for operand in term.operands):
        edits += (EMPTY, site.filler)
    return Term("|", tuple(edits))
