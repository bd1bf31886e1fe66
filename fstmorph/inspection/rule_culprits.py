"""Finds the one slip in a replace rule, or in any other expression, but for which a word would come out right."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from fstmorph.algebra.network import NOTHING
from fstmorph.algebra.symbols import BOUNDARY, Word, name_of
from fstmorph.frontends.regex import syntax
from fstmorph.frontends.regex.lexer import LEFT_ARROWS
from fstmorph.inspection import shapes
from fstmorph.inspection.classes import with_home
from fstmorph.inspection.edits import changes, distance, shared_start
from fstmorph.inspection.narration import title
from fstmorph.inspection.parts import Names, Written
from fstmorph.inspection.shapes import Atom, Context, Fit, Matcher, Piece, Place, Shape, Threads, Trail
from fstmorph.inspection.shaping import Shaper
from fstmorph.inspection.stages import Stage
from fstmorph.inspection.suspects import USUAL, Suspect, cost_of, piece_told, quoted, suspect
from fstmorph.inspection.words import Reader, is_letter, shown, spaced
from fstmorph.source import Span

_EDGE = chr(BOUNDARY)
#: The bits that are lost where no one slip mends a context, and gained where a rule did apply but wrote amiss.
_FAR_CONTEXT, _WRONG_OUTPUT = 5.0, 2.0
#: An expression that is no rule has seldom a context to match, and so little evidence of its own.
_IN_EXPRESSION = 7.0
#: What is lost by a change that has no context at all, and so would show in many other words.
_EVERYWHERE = 1.5
#: What is gained by an arrow that has nothing after it.
_LEFT_EMPTY = 9.0
#: What is added for a symbol of another kind, for a mark that is written amiss, for a symbol that the rule would have
#: to write besides, and for one that it has too many.
_OTHER_KIND, _WRITTEN_MARK, _UNWRITTEN, _SUPERFLUOUS = 3.0, 6.0, 3.0, 1.0
_IDLE_ZERO = 1.0
#: What is added where the rule would also have to stop doing what it does to the word.
_ALSO_UNDONE = 6.0
_APPLIED_AMISS = USUAL - 9


def expression_suspects(stage: Stage, before: Word, wanted: Reader, shaper: Shaper) -> Iterator[Suspect]:
    """For a stage that is no replace rule."""
    assert isinstance(stage.part, Written)
    for place, trail in Matcher(before, wanted).matches(shaper.of(stage.part), Place(0)).items():
        if place.slip and place.read == len(before) and wanted.ends(place.state):
            text = f"{title(stage)} does not take {shown(before)} to {shown(trail.written)}: "
            text += _mismatch("it", place.slip, trail)
            # What it may write anywhere says nothing about this place.
            is_idle_insertion = trail.is_in_output and len(trail.written) > len(before) and trail.evidence <= 0
            bonus = 0 if is_idle_insertion else _IN_EXPRESSION + (1 if trail.is_in_output else 0)
            if trail.evidence <= 0:
                bonus -= _EVERYWHERE
            found = suspect(
                cost_of(trail, bonus) + _unlikeness(place.slip, trail), text, place.slip.span, trail.written
            )
            found = found._replace(is_loose=True, needed=_needed(place.slip, trail))
            yield from with_home(found, shaper.home_of(place.slip, trail))


def _needed(slip: Piece, trail: Trail) -> Word | None:
    """None for a gap, which takes nothing away."""
    return trail.found if slip.text not in ("", _WHOLE, _NO_OUTPUT) else None


def _unlikeness(slip: Piece, trail: Trail) -> float:
    """How unlike a slip of the hand it would be, in bits."""
    if slip.text == _NO_OUTPUT:
        return -_LEFT_EMPTY
    needs = {_is_long(ord(symbol)) for symbol in trail.found if symbol != _EDGE}
    has = set()
    if isinstance(slip, Atom) and not slip.network.graph.is_open():
        has = {_is_long(label) for label, _ in slip.network.graph.pairs() if label != BOUNDARY}
    # A mark that a later rule takes away could mend nearly anything, so the need of one says little.
    if trail.is_in_output and True in has | needs:
        return _WRITTEN_MARK
    if trail.is_in_output and (slip.text in ("", "0") or len(trail.found) > 1):
        return _UNWRITTEN
    if trail.is_in_output and slip.text.isalpha() and trail.found and not any(map(is_letter, trail.found)):
        return _OTHER_KIND
    if not trail.found:
        return _SUPERFLUOUS
    if isinstance(slip, shapes.Named) and not isinstance(slip, shapes.Spelt):
        return _OTHER_KIND
    if slip.text == "0" and not trail.is_in_output:
        # A 0 that is read does nothing, but `[..]` is written on purpose.
        return -_IDLE_ZERO if slip.span.text == "0" else _OTHER_KIND
    # A letter is typed for a letter, and a long symbol for a long symbol.
    return _OTHER_KIND if has and needs and has.isdisjoint(needs) else 0


def _is_plain_slip(slip: Piece, trail: Trail, given: Word, needed: Word) -> bool:
    """Whether it changes the word in one way only. What it writes amiss, it must write amiss throughout."""
    made = {(change.old, change.new) for change in changes(given, needed)}
    if len(made) > 1:
        return False
    if not trail.is_in_output:
        return True
    is_throughout = all(old and old not in needed for old, _ in made)
    return is_throughout and slip.text not in ("", "0") and len(trail.found) <= 1


def _undoes(before: Word, given: Word, needed: Word) -> bool:
    return distance(before, given) + distance(given, needed) > distance(before, needed)


def _is_long(label: int) -> bool:
    return len(name_of(label)) > 1


def _mismatch(holder: str, slip: Piece, trail: Trail) -> str:
    found = spaced(trail.found) if trail.found else "nothing"
    if trail.is_in_output:
        return f"{holder} writes {piece_told(slip)} where {found} is needed"
    return f"{holder} has {piece_told(slip)} where the word has {found}"


class _Mapping(NamedTuple):
    """`reads_output` says that the left context is matched on the lower side."""

    centre: Shape
    contexts: Sequence[Context]
    reads_output: bool
    span: Span


class _Site(NamedTuple):
    """A replacement that could be made: the place after it, and the context that it is in if the rule has any."""

    end: Place
    trail: Trail
    mapping: _Mapping
    fit: Fit | None


class ReplaceRule:
    """Asks what would have to be otherwise for the rule, applied only where it helps, to give a wanted word."""

    def __init__(self, stage: Stage, shaper: Shaper) -> None:
        assert isinstance(stage.part, Written)
        assert isinstance(stage.part.node, syntax.Replacement)
        self._stage, self._shaper = stage, shaper
        self._mappings = list(_mappings_of(stage.part.node, stage.part.names, shaper))

    def suspects(self, before: Word, after: Word | None, wanted: Reader) -> Iterator[Suspect]:
        """`after` is what it did give."""
        attempt = _Attempt(self._mappings, before, wanted)
        ends = attempt.ends()
        if None in ends:
            yield from self._applied_amiss(attempt, before, after, ends[None])
            return
        for slip, (trail, site) in ends.items():
            assert slip
            assert site
            gives = "gives nothing" if after is None else f"gives {shown(after)}"
            text = f"{title(self._stage)} {gives} and not {shown(trail.written)}: "
            if site.fit and site.fit.slip is slip and site.fit.context.span == slip.span and slip.text == _WHOLE:
                text += f"its context {quoted(slip.span)} does not match in {shown(before)}"
            elif site.fit and site.fit.slip is slip:
                text += _mismatch("its context", slip, site.trail)
            else:
                text += _mismatch("it", slip, site.trail)
            cost = cost_of(site.trail, _WRONG_OUTPUT if site.trail.is_in_output else 0)
            if after and not site.trail.is_in_output and _undoes(before, after, trail.written):
                cost += _ALSO_UNDONE
            found = suspect(cost + _unlikeness(slip, site.trail), text, slip.span, trail.written)
            is_loose = not _is_plain_slip(slip, site.trail, after or before, trail.written)
            found = found._replace(is_loose=is_loose, needed=_needed(slip, site.trail))
            yield from with_home(found, self._shaper.home_of(slip, site.trail))

    def _applied_amiss(self, attempt: "_Attempt", before: Word, after: Word | None, end: "_End") -> Iterator[Suspect]:
        written = end.trail.written
        if after is None or written == after:
            return
        span = attempt.match_near(shared_start(before, after) if written == before else shared_start(written, after))
        text = f"{title(self._stage)} takes {shown(before)} to {shown(after)}, where {shown(written)} is needed"
        if written == before:
            text = f"{title(self._stage)} takes {shown(before)} to {shown(after)}, and should leave it alone"
        found = suspect(_APPLIED_AMISS, text, span or self._stage.span, written)
        yield found
        yield from (each.charged(found) for each in self._shaper.strangers(self._stage.part, before))


_WHOLE, _NO_OUTPUT = "the whole context", "nothing after its arrow"


def _mappings_of(rule: syntax.Replacement, names: Names, shaper: Shaper) -> Iterator[_Mapping]:
    """But for those whose matches or right contexts are sought on the lower side."""
    for group in rule.groups:
        contexts = [
            Context(shaper.side(left, names), shaper.side(right, names), _span_of(left, right))
            for left, right in group.contexts
        ]
        for mapping in group.mappings:
            if mapping.arrow in LEFT_ARROWS or group.separator not in ("||", "//"):
                continue
            centre = target = shaper.side(mapping.left, names)
            if mapping.right and mapping.after:
                opener, closer = [
                    shapes.Pairing(shapes.NO_SHAPE, shaper.side(each, names)) for each in (mapping.right, mapping.after)
                ]
                centre = shapes.Row([opener, target, closer])
            elif mapping.right:
                centre = shapes.Pairing(target, shaper.side(mapping.right, names))
            elif Written(mapping.left, names).network.is_surely_language:
                unwritten = Atom(mapping.left.span, _NO_OUTPUT, NOTHING)
                centre = shapes.Either([target, shapes.Pairing(target, unwritten)])
            yield _Mapping(centre, contexts, group.separator == "//", mapping.left.span)


def _span_of(left: syntax.Node, right: syntax.Node) -> Span:
    return left.span.through(right.span)


class _End(NamedTuple):
    """A way through the whole word, and the site of its slip."""

    trail: Trail
    site: _Site | None = None

    @property
    def evidence(self) -> float:
        return self.site.trail.evidence if self.site else 0


class _Attempt:
    """Goes through the word from the left. At each place it copies a symbol, or makes a replacement."""

    def __init__(self, mappings: Sequence[_Mapping], word: Word, wanted: Reader) -> None:
        self._mappings, self._word, self._wanted = mappings, word, wanted
        self._matcher = Matcher(word, wanted)
        self._wholes = {id(each): Piece(each.span, _WHOLE) for mapping in mappings for each in mapping.contexts}
        self._centres = cache(self._centres_at)
        self._fits = cache(self._fits_between)
        self._sites = cache(self._sites_by_slip)
        self._reads_output = any(mapping.reads_output for mapping in mappings)

    def ends(self) -> dict[Piece | None, _End]:
        columns: list[dict[Place, _End]] = [{} for _ in range(len(self._word) + 1)]
        columns[0][Place(0)] = _End(Trail())
        for read, column in enumerate(columns):
            for inserting in (True, False):
                for place, end in list(column.items()):
                    for after, longer in self._steps(place, end):
                        if (after.read == read) == inserting:
                            known = columns[after.read].setdefault(after, longer)
                            if known.site and longer.site and longer.evidence > known.evidence:
                                columns[after.read][after] = longer
        last = columns[-1]
        best_last = sorted(last, key=lambda place: last[place].evidence)
        return {place.slip: last[place] for place in best_last if self._wanted.ends(place.state)}

    def _steps(self, place: Place, end: _End) -> Iterator[tuple[Place, _End]]:
        written = end.trail.written
        symbol = self._word[place.read : place.read + 1]
        state = self._wanted.after(place.state, ord(symbol)) if symbol else None
        if state is not None:
            yield Place(place.read + 1, state, place.slip), _End(Trail(written=written + symbol), end.site)
        by_slip = self._sites(Place(place.read, place.state), written if self._reads_output else "")
        # A way has one slip at most.
        slips = (None, place.slip) if place.slip else by_slip
        for site in (site for slip in slips for site in by_slip.get(slip, ())):
            told = end.site or (site if site.end.slip else None)
            longer = _End(Trail(written=written + site.trail.written), told)
            yield Place(site.end.read, site.end.state, place.slip or site.end.slip), longer

    def _sites_by_slip(self, start: Place, written: Word) -> dict[Piece | None, list[_Site]]:
        by_slip: dict[Piece | None, list[_Site]] = {}
        for site in self._sites_at(start, written):
            by_slip.setdefault(site.end.slip, []).append(site)
        return by_slip

    def _sites_at(self, start: Place, written: Word) -> Iterator[_Site]:
        for index, mapping in enumerate(self._mappings):
            for end, trail in self._centres(index, start.read, start.state).items():
                if (end.read, end.state) == (start.read, start.state):
                    continue
                if not mapping.contexts:
                    yield _Site(end, trail, mapping, None)
                left = written if mapping.reads_output else self._word[: start.read]
                for fit in self._fits(index, left, end.read):
                    evidence = trail.evidence + fit.trail.evidence
                    if not fit.slip:
                        yield _Site(end, trail._replace(evidence=evidence), mapping, fit)
                    elif not end.slip:
                        slipped = fit.trail._replace(evidence=evidence, written=trail.written)
                        yield _Site(end._replace(slip=fit.slip), slipped, mapping, fit)

    def _centres_at(self, index: int, read: int, state: int) -> Threads:
        return self._matcher.matches(self._mappings[index].centre, Place(read, state))

    def _fits_between(self, index: int, left: Word, end: int) -> list[Fit]:
        """Only the exact ones, if there is any."""
        found: list[Fit] = []
        for context in self._mappings[index].contexts:
            near = shapes.fits(context, _EDGE + left, self._word[end:] + _EDGE)
            found += near or [Fit(context, self._wholes[id(context)], Trail(-_FAR_CONTEXT))]
        return [fit for fit in found if not fit.slip] or found

    def match_near(self, at: int) -> Span | None:
        """The context, or else the mapping, by which the rule does apply nearest to a place."""
        reader = Matcher(self._word)
        for start in sorted(range(len(self._word) + 1), key=lambda start: abs(start - at)):
            for index, mapping in enumerate(self._mappings):
                for end in (end for end in reader.matches(mapping.centre, Place(start)) if not end.slip):
                    if not mapping.contexts:
                        return mapping.span
                    for fit in self._fits(index, self._word[:start], end.read):
                        if not fit.slip:
                            return fit.context.span
        return None
