"""Which of the edits that would let a word pass are the likeliest to undo a fault.

An edit is weighed as a spelling corrector weighs one: by how likely the text is that it gives, and how likely a slip
would turn that text into what is written. All weights are natural logarithms.
"""

from collections.abc import Iterable, Iterator, Sequence
from math import inf, tanh
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.frontends.karamel.terms import EMPTY, Site, Term, any_of
from fstmorph.graph._graph import Graph
from fstmorph.inspection.suspects import quoted
from fstmorph.inspection.tapes.karamel.obstacles import Obstacle
from fstmorph.inspection.tapes.karamel.repairs import Edit, Repair, Repairer
from fstmorph.inspection.tapes.karamel.search import Search
from fstmorph.inspection.tapes.likelihood import Likelihood
from fstmorph.passes.multi_tape import letters_of, symbol_of
from fstmorph.source import Span

_MOST_CULPRITS = 5
_MOST_LACKING = _MOST_OTHERS = 2
#: A piece of so many characters is as good as a whole line.
_LONG = 80
#: So many places are tried with real edits.
_MOST_TRIED = 40
#: An edit that is this much less likely than the best is not worth telling of.
_MARGIN = 7.0
#: Of the slips. To leave something out takes no choice; to write something else takes one among many.
_LEFT_OUT, _WRONG_VALUE, _WRONG_SYMBOL, _STRAY, _WRONG_NAME = 0.0, -0.5, -1.0, -1.5, -5.0
#: Any piece could be given one more choice, so that says less.
_NO_CHOICE = -1.0
#: Of an edit to what is subtracted, on top of its slip.
_NARROWING = -1.5
#: For the repairs that have no one text.
_UNWRITTEN = {"missing": -4.0, "excluded": -5.0, "unit": -7.0, "symbol": -7.0, "value": -7.0, "string": -8.0}
_REWRITTEN = -11.0
#: In an edit, the piece as it is.
_OLD = None
_MOST_GAIN_OF_NAME, _MOST_LOSS = 1.0, 3.0


class Culprit(NamedTuple):
    """`fault` says what is wrong with the repair's piece, if an edit was found. With it the strings `passed` pass."""

    weight: float
    repair: Repair
    passed: Graph
    fault: str = ""


class _Rewriting(NamedTuple):
    slip: float
    text: str
    edit: Edit
    fault: str


class Ranker:
    def __init__(self, search: Search) -> None:
        self._project, self._repairer = search.project, Repairer(search)
        first = next(iter(self._project.definitions.values()))
        self._likelihood = Likelihood(first.syntax.span.source)

    def likeliest(self, obstacles: Sequence[Obstacle]) -> tuple[list[Culprit], list[Culprit]]:
        """The culprits, and then the best of each other definition that stands in the way."""
        ranked = self.ranked(obstacles)
        culprits = [each for each in ranked if each.weight >= ranked[0].weight - _MARGIN][:_MOST_CULPRITS]
        by_owner: dict[str, Culprit] = {}
        for each in ranked:
            by_owner.setdefault(each.repair.obstacle.condition.owner, each)
        telling = (each for each in by_owner.values() if each.fault or each.repair.obstacle.condition.kind == "rule")
        return culprits, [each for each in telling if each not in culprits][:_MOST_OTHERS]

    def ranked(self, obstacles: Sequence[Obstacle]) -> list[Culprit]:
        """At most one for each line."""
        repairs = [repair for obstacle in obstacles for repair in self._repairer.repairs(obstacle)]
        culprits = self._weighed(repairs)
        if culprits and culprits[0].weight <= _UNWRITTEN["missing"]:
            culprits += self._weighed(list(self._repairer.in_declarations([each.repair for each in culprits])))
        by_line: dict[int, Culprit] = {}
        for culprit in sorted(culprits, key=lambda each: -each.weight):
            if not culprit.repair.machine:
                by_line.setdefault(culprit.repair.site.span.line, culprit)
        lacking = self._lacking([each for each in culprits if each.repair.machine], list(by_line.values()))
        return sorted([*by_line.values(), *lacking], key=lambda each: -each.weight)

    def _lacking(self, missing: Sequence[Culprit], edits: Sequence[Culprit]) -> list[Culprit]:
        """The machines that may lack an expression: first those in which the least of one would have to change.

        A machine that an edit is likelier to mend is not told of twice.
        """
        machines = {culprit.repair.machine: culprit for culprit in reversed(missing)}
        lacking = []
        for name, culprit in machines.items():
            definition = self._project.definitions[name]
            own = [each for each in edits if self._project.owner_of(each.repair.site.span) == name]
            least = min((len(each.repair.site.span.text) for each in own), default=_LONG)
            weight = culprit.weight - min(least, _LONG) / _LONG
            if len(definition.term.operands) == 1:
                weight += _WRONG_NAME
            if all(each.weight < weight for each in own):
                lacking.append(culprit._replace(weight=weight))
        return sorted(lacking, key=lambda each: -each.weight)[:_MOST_LACKING]

    def _weighed(self, repairs: Sequence[Repair]) -> list[Culprit]:
        culprits = [Culprit(_UNWRITTEN.get(repair.kind, _REWRITTEN), repair, repair.passed) for repair in repairs]
        small = [repair for repair in repairs if repair.kind in ("value", "symbol", "unit", "string")]
        for repair in sorted(small, key=lambda each: each.size)[:_MOST_TRIED]:
            culprits += self._best(repair, _rewritings(repair, letters_of(repair.passed)), -inf)
        # Nearly any edit keeps a subtracted line from matching, so only one that makes it more usual says anything.
        for repair in [each for each in repairs if each.kind == "excluded"][: _MOST_CULPRITS * 2]:
            for leaf in self._repairer.leaves(repair.piece):
                own = repair._replace(piece=leaf, kind="narrowed")
                culprits += self._best(own, _rewritings(own, set(own.site.filler.letters.values())), 0, _NARROWING)
        return sorted(culprits, key=lambda each: -each.weight)

    def _best(self, repair: Repair, rewritings: Iterable[_Rewriting], least: float, more: float = 0) -> list[Culprit]:
        """The likeliest rewriting that lets the word pass, if one that weighs more than `least` does."""
        weighed = [(more + each.slip + self._gain(repair.site.span, each), each) for each in rewritings]
        for weight, rewriting in sorted(weighed, key=lambda each: -each[0]):
            passed = self._repairer.passing(repair, rewriting.edit) if weight > least else automata.NOTHING
            if not automata.is_empty(passed):
                fault = f"{quoted(repair.site.span)} matches, and {rewriting.text or 'nothing'} in its place would not"
                return [Culprit(weight, repair, passed, fault if repair.kind == "narrowed" else rewriting.fault)]
        return []

    def _gain(self, span: Span, rewriting: _Rewriting) -> float:
        """What is rare is not therefore wrong, least of all a whole name or unit, so the model is half believed."""
        gain = self._likelihood.gain(span, rewriting.text) / 2
        if gain < 0:
            return _MOST_LOSS * tanh(gain / _MOST_LOSS)
        return min(gain, _MOST_GAIN_OF_NAME) if rewriting.slip == _WRONG_NAME else gain


def _rewritings(repair: Repair, letters: set[int]) -> Iterator[_Rewriting]:
    """Those that bring in no other letters than these."""
    site = repair.site
    symbols = sorted(symbol_of(letter) for letter in site.filler.letters.values() if letter in letters)
    if site.is_value:
        for symbol in symbols:
            yield from _of_value(site, symbol)
        return
    text, shown = site.span.text, quoted(site.span)
    is_empty = text == "<>"
    replacing = _WRONG_SYMBOL if len(text) == 1 else _WRONG_NAME
    if repair.piece.operator not in ("*", "+") and not is_empty:
        for sign in "?*":
            yield _Rewriting(_LEFT_OUT, text + sign, _joining("|", _OLD, ""), f"the word lacks {shown}")
        yield _Rewriting(_LEFT_OUT, f"{text}*", _joining("+", _OLD), f"the word has {shown} more than once")
    if not is_empty:
        yield _Rewriting(_STRAY if len(text) == 1 else _WRONG_NAME, "", _joining(" "), f"the word lacks {shown}")
    for symbol in (each for each in symbols if each[0] not in "[]:,"):
        written = symbol if symbol.isalnum() and len(symbol) == 1 else f"<{symbol}>"
        instead = f"the word has {symbol}, not {shown}"
        yield _Rewriting(_LEFT_OUT if is_empty else replacing, written, _joining(" ", symbol), instead)
        yield _Rewriting(_NO_CHOICE, f"{text}|{written}", _joining("|", _OLD, symbol), instead)
        if not is_empty:
            before, after = f"the word has {symbol} before {shown}", f"the word has {symbol} after {shown}"
            yield _Rewriting(_LEFT_OUT, written + text, _joining(" ", symbol, _OLD), before)
            yield _Rewriting(_LEFT_OUT, text + written, _joining(" ", _OLD, symbol), after)


def _of_value(site: Site, symbol: str) -> Iterator[_Rewriting]:
    """The value may be one more choice, or take the place of any that is written."""
    feature, _, value = symbol[1:].partition("=")
    fault = f"a feature clash: the word has {feature}={value}, not {feature}={quoted(site.span)}"
    if site.span.text.startswith("$"):
        fault = f"a feature clash: the word has {feature}={value} here, and another for {site.span.text} elsewhere"
    choices = site.span.text.split("|")
    widening = _joining("|", _OLD, symbol)
    for at in range(len(choices) + 1):
        yield _Rewriting(_NO_CHOICE, "|".join([*choices[:at], value, *choices[at:]]), widening, fault)
    for at, choice in enumerate(choices):
        slip = _WRONG_VALUE if choice.strip().isidentifier() or choice.isdigit() else _WRONG_NAME
        edit = _joining("|", symbol) if len(choices) == 1 else widening
        yield _Rewriting(slip, "|".join([*choices[:at], value, *choices[at + 1 :]]), edit, fault)


def _joining(operator: str, *operands: str | None) -> Edit:
    """Each operand is a symbol, "" or the old piece. An abbreviation may put one piece on several tapes."""

    def term_of(operand: str | None, piece: Term, site: Site) -> Term:
        if operand is _OLD:
            return piece
        letters = (letter for letter in site.filler.letters.values() if symbol_of(letter) == operand)
        return any_of(letters) if operand else EMPTY

    return lambda piece, site: Term(operator, tuple(term_of(operand, piece, site) for operand in operands))
