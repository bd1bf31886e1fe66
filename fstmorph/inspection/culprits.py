"""Gathers the changes to a grammar that would each let a word through, and ranks them.

On the way down each stage has the word that it was given. On the way up it has the words that it should have
given. Every stage is asked for its smallest change that would join the two.
"""

import re
import time
from collections.abc import Iterator, Sequence
from functools import cache, cached_property, partial
from typing import NamedTuple, cast

from fstmorph.algebra.composition import Flags, compose
from fstmorph.algebra.network import ANY_STRING, Network, of_words
from fstmorph.algebra.properties import is_empty
from fstmorph.algebra.symbols import Word
from fstmorph.errors import FstmorphError
from fstmorph.graph.labels import Side
from fstmorph.inspection import narration
from fstmorph.inspection.edits import Change, around, changes, nearest, nearest_to
from fstmorph.inspection.entries import Search
from fstmorph.inspection.entry_culprits import Detours, respellings
from fstmorph.inspection.habits import habits
from fstmorph.inspection.long_symbols import mismatches
from fstmorph.inspection.narration import title
from fstmorph.inspection.origins import Traced
from fstmorph.inspection.pair_culprits import TwoLevelRules
from fstmorph.inspection.pair_strings import as_seen_by
from fstmorph.inspection.parts import COMPOSITIONS, NAMED, Part, Written, nodes_of
from fstmorph.inspection.pattern_entries import PatternSearch
from fstmorph.inspection.rule_culprits import ReplaceRule, Shaper, expression_suspects
from fstmorph.inspection.stages import COMPILE_REPLACE, PRIORITY, RESPELLING, Route, Stage, routes_of
from fstmorph.inspection.suspects import CERTAIN, LAST_RESORT, OR_ELSE, USUAL, Line, Suspect, quoted, suspect
from fstmorph.inspection.ways import Ascent, Way
from fstmorph.inspection.words import Reader, given_up_beyond, shown, side_of, some_words, without_flags
from fstmorph.passes.two_level.rule_set import RuleSet
from fstmorph.source import Diagnostic, Span

_MOST_STATES, _MOST_PATHS, _MOST_WAYS = 100_000, 12, 12
#: Of processor time for one question. After that no further stage is asked.
_MOST_SECONDS = 10.0
_CUT_SHORT = Line("note: the search for a culprit was cut short, and may have missed a likelier one")
_MOST_INPUTS, _MOST_SPELLINGS, _MOST_DETOURS, _MOST_CHECKED, _MOST_UNUSED = 4, 60, 500, 12, 20
#: Others are named beside the likeliest if they cost no more than this above it.
_MARGIN, _MOST_NAMED = 3.0, 3
#: What is added where an analysis would be read, but would still not get its surface form.
_NOT_ENOUGH = 10.0
#: The cost where a priority union holds back the very word that is wanted.
_PREFERRED = -10.0
#: And where a change is needed on one route, but is not known to be enough.
_ONLY_NEEDED = 10.0
#: What is taken off at the stage where a word stops, and on a line that draws one of these warnings.
_STOPPED_HERE, _WARNED = 7.0, 10.0
_STRAY, _SYMBOL = 6.0, re.compile(r"(?:%.|[^\s\[\]():|;#])+")
_TELLING_WARNINGS = ("misspelt-name", "undeclared-symbol", "undeclared-tag", "undeclared-flag", "empty-pair")


class Blame(NamedTuple):
    """`way` is the one to tell of. Without a `cost`, nothing in particular is suspected."""

    way: Way
    lines: Sequence[Line]
    cost: float = LAST_RESORT * 2


class _Charge(NamedTuple):
    """A suspect at a stage of a way. It `is_checked` if its word is known to end as the surface form."""

    suspect: Suspect
    way: Way
    at: int
    is_checked: bool = True

    @property
    def cost(self) -> float:
        """Of two that are as likely the earlier comes first, since the later may only follow from it."""
        return self.suspect.cost + self.at / 1000

    def cheaper_by(self, bits: float) -> "_Charge":
        return self._replace(suspect=self.suspect._replace(cost=self.suspect.cost - bits))


class Detective:
    """Keeps what it has worked out about a grammar from one word to the next."""

    def __init__(self, traced: Traced) -> None:
        self._traced, self._shaper = traced, Shaper(traced.definitions)
        self._replace_rule = cache(partial(ReplaceRule, shaper=self._shaper))
        self._two_level = cache(_two_level_rules)
        self._detours = cache(lambda search: Detours(search).suspects())
        self._is_stray = cache(self._stands_once)
        self._deadline = 0.0

    def begin(self) -> None:
        """A question has its own time, however many analyses are tried for it."""
        self._deadline = time.process_time() + _MOST_SECONDS

    @property
    def _is_late(self) -> bool:
        return time.process_time() > self._deadline

    def blame(self, ways: Sequence[Way], ascent: Ascent | None) -> Blame:
        """The first of the ways is the one that got furthest. Without an ascent, any surface form would do."""
        charges = list(self._at_lexicons(ways, ascent))
        if ascent:
            charges += (charge for way in ways[:_MOST_WAYS] for charge in self._along(way, ascent))
            charges += (charge for way in ways for charge in _held_back(way, ascent))
        warning = [_CUT_SHORT] if self._is_late else []
        if ways[0].is_dead:
            charges += self._at_death(ways[0], has_goal=ascent is not None)
        named = _likeliest(list(map(self._weighed, charges)), ascent)
        if not named:
            return Blame(ways[0], warning)
        first, *others = (charge.suspect for charge in named)
        alternatives = [each.lines[-1]._replace(text=OR_ELSE + each.lines[-1].text) for each in others]
        return Blame(named[0].way, [*first.lines, *alternatives, *warning], first.cost)

    @cached_property
    def _warned_lines(self) -> set[tuple[str, int]]:
        warnings = (each for each in self._traced.warnings if each.kind in _TELLING_WARNINGS)
        return {(each.span.source.name, each.span.line) for each in warnings if each.span}

    def _weighed(self, charge: _Charge) -> _Charge:
        """A line that the compiler has warned of is likelier, and so is a symbol that stands nowhere else."""
        span = charge.suspect.lines[-1].span
        if span and (span.source.name, span.line) in self._warned_lines:
            return charge.cheaper_by(_WARNED)
        if span and charge.way.route[charge.at].kind != "lexicon" and self._is_stray(span.text):
            return charge.cheaper_by(_STRAY)
        return charge

    def _stands_once(self, text: str) -> bool:
        is_one_symbol = _SYMBOL.fullmatch(text) is not None
        return is_one_symbol and sum(source.text.count(text) for source in self._traced.sources) == 1

    def notes(self, way: Way) -> Iterator[Line]:
        """What looks like a slip of notation in the stages that the word met, though it may do no harm."""
        for at in range(way.start, min(len(way.words), len(way.route))):
            stage, word = way.route[at], way.words[at]
            yield from (Line(f"note: {each.message}", each.span) for each in self._habits_in(stage, way, at))
            for mismatch in mismatches(stage, word):
                respelt = _texts(stage, word.replace(mismatch.theirs, mismatch.its))
                if respelt and respelt != _texts(stage, word):
                    yield Line(f"note: {mismatch.told(word)}", mismatch.span)

    @cached_property
    def _habits(self) -> list[Diagnostic]:
        return habits(self._traced)

    def _habits_in(self, stage: Stage, way: Way, at: int) -> list[Diagnostic]:
        if not self._habits:
            return []
        spans = [node.span for node, _ in nodes_of(stage.part)]
        if stage.kind == "two-level" and stage.span:
            spans = [stage.span.source.span(0, len(stage.span.source.text))]
        elif stage.kind == "lexicon" and at + 1 < len(way.words) and (path := way.path(at)):
            spans = [entry.span for entry in path.entries]
        return [
            habit
            for habit in self._habits
            if habit.span
            and any(span.source is habit.span.source and span.start <= habit.span.start < span.end for span in spans)
        ]

    def _at_lexicons(self, ways: Sequence[Way], ascent: Ascent | None) -> Iterator[_Charge]:
        """An entry that is missing from the analysis's path. The ways that share a search are asked together."""
        sharing: dict[Search, list[Way]] = {}
        for way in ways:
            search = way.passages[way.start].search
            if isinstance(search, Search):
                sharing.setdefault(search, []).append(way)
        for search, (way, *others) in sharing.items():
            has_run_out = not way.passages[way.start].paths
            if not ascent and not has_run_out:
                continue
            detours = sorted(self._detours(search), key=lambda each: each.cost)
            arriving = words = list(dict.fromkeys(cast(Word, each.word) for each in detours))[:_MOST_DETOURS]
            if ascent and words:
                rests = (each.route[each.start + 1 :] for each in (way, *others))
                arriving = [word for rest in rests for word in ascent.arriving(words, rest)]
            for detour in detours:
                if detour.word in arriving:
                    yield _Charge(detour, way, way.start)
                elif has_run_out:
                    yield _Charge(detour._replace(cost=detour.cost + _NOT_ENOUGH), way, way.start)

    def _at_death(self, way: Way, has_goal: bool) -> Iterator[_Charge]:
        at = len(way.passages) - 1
        stage, search, word = way.route[at], way.passages[at].search, way.words[-1]
        if isinstance(search, PatternSearch):
            yield _Charge(Suspect(USUAL, list(narration.patterns_running_out(search))), way, at)
        elif search:
            yield _Charge(Suspect(USUAL + 4 if has_goal else USUAL - 6, list(narration.running_out(search))), way, at)
        else:
            text = f"{title(stage)} has no path for {shown(word, with_flags=True)}"
            entries = way.path(way.start) if stage.kind == COMPILE_REPLACE else None
            holders = [entry for entry in entries.entries if "^[" in shown(entry.lower)] if entries else []
            if holders:
                yield _Charge(suspect(USUAL - 6, f"{text}: the expression has no word", holders[0].span), way, at)
            yield _Charge(suspect(LAST_RESORT, text, stage.span), way, at)
            if stage.kind == "two-level":
                suspects = self._at_stage(way, at, word, ANY_STRING)
                yield from (_Charge(each._replace(cost=each.cost + 8), way, at) for each in suspects)

    def _along(self, way: Way, ascent: Ascent) -> Iterator[_Charge]:
        if self._is_late or (len(way.words) <= way.start + 1 and way.passages[way.start].search):
            return
        wanted = ascent.wanted(way)
        for at in range(way.start, len(way.passages)):
            if way.passages[at].paths:
                yield from (_Charge(each, way, at) for each in _misspelt_entries(way, at, wanted))
            elif not is_empty(wanted[at + 1]) and not way.passages[at].search:
                for word in _inputs(way, at, wanted):
                    suspects = self._at_stage(way, at, word, wanted[at + 1])
                    # A stage that has no path at all for a word is seldom meant to have none.
                    bonus = _STOPPED_HERE if way.is_dead and at == len(way.passages) - 1 else 0
                    for each in suspects:
                        yield _Charge(each._replace(cost=each.cost - bonus), way, at, is_checked=False)
        yield from self._at_top(way, wanted)
        yield from self._left_out(way, wanted)
        if not way.is_dead:
            yield from _last_to_touch(way, wanted)

    def _at_top(self, way: Way, wanted: Sequence[Network]) -> Iterator[_Charge]:
        """A filter that stops the surface form on its way up is at fault, whatever else may be."""
        at = max((at for at, language in enumerate(wanted) if is_empty(language)), default=way.start)
        stage = way.route[at]
        if at <= way.start or stage.echoes_lexicon or not stage.is_filter:
            return
        word = nearest(without_flags(way.words[min(at, len(way.words) - 1)]), Reader(wanted[at + 1]))
        if word is not None:
            for each in self._at_stage(way, at, word, of_words([word])):
                yield _Charge(each._replace(cost=each.cost + _ONLY_NEEDED), way, at)

    def _at_stage(self, way: Way, at: int, word: Word, wanted: Network) -> list[Suspect]:
        stage, found = way.route[at], list[Suspect]()
        if stage.kind in (COMPILE_REPLACE, RESPELLING, PRIORITY) or self._is_late:
            return found
        with given_up_beyond(_MOST_STATES):
            found += _of_symbols(stage, word, wanted)
            if not found:
                found += self._of_pieces(way, at, word, wanted)
        # Where the stage has a slip of notation as well, that is what its writer should hear of.
        for habit in self._habits_in(stage, way, at)[:1] if found else ():
            best = min(found, key=lambda each: each.cost)
            lines = [*(line._replace(is_culprit=False) for line in best.lines), Line(habit.message, habit.span, True)]
            return [Suspect(best.cost - USUAL, lines, best.word)]
        return found

    def _of_pieces(self, way: Way, at: int, word: Word, wanted: Network) -> Iterator[Suspect]:
        stage, reader, before = way.route[at], Reader(wanted), without_flags(word)
        if stage.kind == "two-level":
            yield from self._two_level(stage.part).suspects(as_seen_by(cast(RuleSet, stage.part.detail), word), wanted)
            return
        outputs = _outputs(stage, word)
        if not is_empty(compose(outputs, wanted)):
            return
        after = nearest(before, Reader(outputs))
        if stage.kind == "replace":
            yield from self._replace_rule(stage).suspects(before, after, reader)
        elif isinstance(stage.part, Written) and not stage.echoes_lexicon:
            yield from expression_suspects(stage, before, reader, self._shaper)
        if not reader.accepts(before):
            return
        if after is None:
            yield suspect(USUAL - 2, f"{title(stage)} has no path for {shown(before)}", stage.span, before)
        else:
            text = f"{title(stage)} takes {shown(before)} to {shown(after)}, and should leave it alone"
            yield suspect(USUAL, text, stage.span, before)

    @cached_property
    def _unused_rules(self) -> list[Written]:
        """The statements that have replace rules in them and are part of no other."""
        statements = [part for part in self._traced.all_parts if isinstance(part, Written)]
        used = {inner for part in statements for each in part.parts for inner in each.within()}
        used.update(self._traced.root.within())
        rules = [part for part in statements if "replace" in part.kinds and "lexicon" not in part.kinds]
        return [part for part in rules if part not in used][:_MOST_UNUSED]

    def _left_out(self, way: Way, wanted: Sequence[Network]) -> Iterator[_Charge]:
        """A rule that would mend the word, and that is defined but in no cascade."""
        for part in self._unused_rules:
            rule = routes_of(part)[0]
            outputs = cache(partial(_through, rule))
            for at in range(way.start + 1, len(way.words)):
                if mended := some_words(compose(outputs(without_flags(way.words[at])), wanted[at]), 1):
                    text = f"nothing uses {self._name_of(part)}, which would take {shown(way.words[at])} to "
                    charged = suspect(USUAL - 12, text + shown(mended[0]), self._place_for(part), mended[0])
                    yield _Charge(charged, way, at - 1, is_checked=False)
                    break

    def _name_of(self, part: Written) -> str:
        name = self._traced.definitions.get(part)
        where = f"{part.node.span.source.name}:{part.node.span.line}"
        return f"the rule {name} of {where}" if name else f"the rule of {where}"

    def _place_for(self, unused: Written) -> Span:
        """Where a cascade names the rule that is defined next to it, or else its own place."""
        compositions = (part for part in self._traced.root.within() if part.kind in COMPOSITIONS)
        mentions = {each.parts[0]: each.span for part in compositions for each in part.parts if each.kind == NAMED}
        statements = self._traced.all_parts
        at = statements.index(unused)
        for neighbour in (*reversed(statements[max(at - 1, 0) : at]), *statements[at + 1 :]):
            if span := mentions.get(neighbour):
                return span
        return unused.node.span


def _two_level_rules(part: Part) -> TwoLevelRules:
    assert part.span
    return TwoLevelRules(cast(RuleSet, part.detail), part.span.source)


def _likeliest(charges: Sequence[_Charge], ascent: Ascent | None) -> list[_Charge]:
    """Each on a line of its own. The way up left flags aside, so a word is tried on the way down before it counts."""
    named: list[_Charge] = []
    places: set[object] = set()
    checks = 0
    for charge in sorted(charges, key=lambda charge: charge.cost):
        span, word = charge.suspect.lines[-1].span, charge.suspect.word
        place = span and (span.source, span.line)
        if len(named) == _MOST_NAMED or (named and charge.cost > named[0].cost + _MARGIN):
            break
        if place in places:
            continue
        if ascent and word is not None and not charge.is_checked:
            checks += 1
            if checks > _MOST_CHECKED or not ascent.arriving([word], charge.way.route[charge.at + 1 :]):
                continue
        places.add(place)
        named.append(charge)
    return named


def _held_back(way: Way, ascent: Ascent) -> Iterator[_Charge]:
    """A priority union stops the word, which would have come out right."""
    at = len(way.passages) - 1
    stage, word = way.route[at], way.words[-1]
    if way.is_dead and stage.kind == PRIORITY and ascent.arriving([word], way.route[at + 1 :]):
        preferred, _ = stage.part.parts
        name = quoted(preferred.span) if preferred.span else "another network"
        text = f"{name} has {shown(word)} too, and {stage.part.kind} prefers it"
        yield _Charge(suspect(_PREFERRED, text, preferred.span or stage.span), way, at)


def _inputs(way: Way, at: int, wanted: Sequence[Network]) -> list[Word]:
    """The words that come to a stage. Of many, the way's own and the one that is most like what it should give."""
    if at == 0:
        return [way.words[at]]
    given = way.passages[at - 1].output
    words = some_words(given, _MOST_INPUTS + 1)
    if len(words) <= _MOST_INPUTS:
        return words
    promising = nearest_to(Reader(wanted[at + 1]), Reader(given))
    return list(dict.fromkeys([way.words[at], promising or way.words[at]]))


def _outputs(stage: Stage, word: Word) -> Network:
    return side_of(stage.apply(of_words([word])), Side.LOWER, with_flags=False)


def _texts(stage: Stage, word: Word) -> set[str]:
    return set(map(shown, some_words(_outputs(stage, word), _MOST_SPELLINGS)))


def _through(route: Route, word: Word) -> Network:
    language = of_words([word])
    for stage in route:
        language = side_of(stage.apply(language), Side.LOWER, with_flags=False)
    return language


def _of_symbols(stage: Stage, word: Word, wanted: Network) -> Iterator[Suspect]:
    """The stage would do if it saw the word in other symbols, or without its flags."""
    others: list[tuple[Word, str, Span | None]] = [
        (word.replace(each.theirs, each.its), each.told(word), each.span) for each in mismatches(stage, word)
    ]
    if stage.flags is Flags.SYMBOLS and without_flags(word) != word and not stage.echoes_lexicon:
        text = f"{title(stage)} sees the flags in {shown(word, with_flags=True)} as symbols, and they are in its way"
        others.append((without_flags(word), f"{text}; 'set flag-is-epsilon ON' hides them", stage.span))
    for respelt, text, span in others:
        for mended in some_words(compose(_outputs(stage, respelt), wanted), 1):
            if is_empty(compose(_outputs(stage, word), wanted)):
                yield suspect(CERTAIN, text, span, mended)


def _misspelt_entries(way: Way, at: int, wanted: Sequence[Network]) -> Iterator[Suspect]:
    """The way up ends under the last compile-replace, so a mended entry is taken that far down."""
    copying = [later for later in range(at + 1, len(way.route)) if way.route[later].kind == COMPILE_REPLACE]
    meeting = max(copying, default=at) + 1
    if meeting >= len(way.words) or is_empty(wanted[meeting]):
        return
    word, reader = without_flags(way.words[meeting]), Reader(wanted[meeting])

    @cache
    def near(lower: Word) -> list[Change]:
        languages = (side_of(compose(wanted[meeting], around(lower, most)), Side.UPPER) for most in (1, 2, 3))
        mended = next((some_words(each, _MOST_SPELLINGS) for each in languages if not is_empty(each)), [])
        return [change for each in mended for change in changes(lower, each)]

    @cache
    def arrives(lower: Word) -> bool:
        if not copying:
            return reader.accepts(lower)
        try:
            return not is_empty(compose(_through(way.route[at + 1 : meeting], lower), wanted[meeting]))
        except FstmorphError:
            return False

    search, own = way.passages[at].search, way.path(at)
    for path in dict.fromkeys(filter(None, [own, *way.passages[at].paths[:_MOST_PATHS]])):
        needed = near(word if copying else without_flags(path.lower))
        yield from respellings(search.table if isinstance(search, Search) else None, path, needed, arrives)


def _last_to_touch(way: Way, wanted: Sequence[Network]) -> Iterator[_Charge]:
    """For want of a change that would do, whatever last wrote where the word first goes wrong."""
    level = next((at for at in range(way.start + 1, len(wanted)) if not is_empty(wanted[at])), len(way.route))
    words = [without_flags(word) for word in way.words]
    mended = nearest(words[level], Reader(wanted[level]))
    wrong = next(changes(words[level], mended or ""), None)
    if mended is None or wrong is None:
        return
    place, need = wrong.at, f"{shown(words[level])}, where {shown(mended)} is needed"
    for at in reversed(range(way.start, level)):
        stage = way.route[at]
        if path := way.path(at):
            entry = path.holder_of(place)
            yield _Charge(suspect(USUAL + 8, f"the entry {quoted(entry.span)} leads to {need}", entry.span), way, at)
            return
        undoing = list(changes(words[at + 1], words[at]))
        is_touched = any(each.at <= place < each.at + max(len(each.old), 1) for each in undoing)
        if is_touched and stage.kind not in (COMPILE_REPLACE, RESPELLING) and "lexicon" not in stage.part.kinds:
            text = f"{title(stage)} is the last to change that part of {need}"
            yield _Charge(suspect(USUAL + 8, text, stage.span), way, at)
            return
        place += sum(len(each.new) - len(each.old) for each in undoing if each.at + len(each.old) <= place)
