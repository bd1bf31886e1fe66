"""Lays a grammar out as the stages that a word goes through. Each choice in a union makes another route.

An operator that has no stages of its own is one stage. Where a word may go through just one of its operands, as in
`Word (Clitic)` or `Word+`, that operand's routes are there as well.
"""

from collections.abc import Callable, Sequence
from functools import cache, cached_property
from itertools import chain, product
from math import prod
from typing import cast

from fstmorph.algebra.boolean import complement, term_complement
from fstmorph.algebra.composition import Flags, apply_rules, compose
from fstmorph.algebra.network import EMPTY_STRING, Network, of_labels, of_words
from fstmorph.algebra.rational import star, union
from fstmorph.algebra.relations import cross_product, project
from fstmorph.algebra.symbols import Word, flags_among
from fstmorph.graph.labels import EPSILON, Side
from fstmorph.inspection.parts import COMPOSITIONS, NAMED, UNIONS, WEIGHTED, Part, Written
from fstmorph.inspection.words import has_flags, side_of

_MOST_ROUTES = 100
COMPILE_REPLACE = "compile-replace lower"
#: The kind of a stage that renames or drops symbols, and of one that lets by only what the first operand of
#: a priority union has not taken.
RESPELLING, PRIORITY = "respelling", "priority"
#: The side on which each priority union prefers its first operand.
_PRIORITIES = {".P.": Side.UPPER, ".p.": Side.LOWER}
#: These leave every word of their one operand as it is.
_TRANSPARENT = ("compact sigma", "close sigma", "twosided flag-diacritics", "()", "optional net", WEIGHTED)
_REPETITIONS = ("*", "+", "zero-plus net", "one-plus net")
_SUBSTITUTIONS = ("substitute symbol", "substitute defined")
_ELIMINATIONS = ("eliminate flag", "eliminate flags", ".f")
_WORTH_OPENING = frozenset({"lexicon", "replace", "two-level", *COMPOSITIONS})


class Stage:
    """`name` is the definition that it stands in. `flags` says what it makes of the flags in a word."""

    def __init__(
        self, part: Part, name: str, flags: Flags, kind: str = "", relation: Callable[[], Network] | None = None
    ) -> None:
        self.part, self.name, self.flags = part, name, flags
        self.kind, self.span = kind or part.kind, part.span
        self._relation = relation

    @cached_property
    def network(self) -> Network:
        return (self._relation() if self._relation else self.part.network).whole().evaluated()

    @cached_property
    def echoes_lexicon(self) -> bool:
        """Whether it only lets through words that were got from a lexicon, and so would follow a change there."""
        return self.kind not in ("lexicon", PRIORITY) and "lexicon" in self.part.kinds and self.is_filter

    @property
    def is_filter(self) -> bool:
        return self.kind not in (COMPILE_REPLACE, RESPELLING) and self.network.is_surely_language

    def apply(self, words: Network) -> Network:
        """The relation between these words and what it makes of them."""
        if self.kind == COMPILE_REPLACE:
            return cast(Callable[[Network], Network], self.part.detail)(words)
        if self.flags is Flags.SEEN_IF_NAMED and has_flags(words):
            return apply_rules(words, self.network)
        # Words that have no flags yet are the input to a lexicon, whose flags they pass.
        return compose(words, self.network, flags_are_epsilon=self.flags is not Flags.SYMBOLS or not has_flags(words))


Route = tuple[Stage, ...]


def routes_of(root: Part) -> list[Route]:
    """Routes that begin or end alike share those stages."""

    @cache
    def through(part: Part, name: str, flags: Flags) -> list[Route]:
        whole: list[Route] = [(Stage(part, name, flags),)]
        if part.kind == NAMED:
            return through(part.parts[0], cast(Written, part).name or name, flags)
        if part.kind in COMPOSITIONS:
            own = flags_in(part, flags)
            steps = [through(inner, name, own if at else flags) for at, inner in enumerate(part.parts)]
            return _in_a_row(steps) or whole
        if _WORTH_OPENING.isdisjoint(part.kinds) or not part.parts:
            return whole
        first = part.parts[0]
        if part.kind in UNIONS:
            routes = [route for inner in part.parts for route in through(inner, name, flags)]
            return routes if len(routes) <= _MOST_ROUTES else whole
        if part.kind in _PRIORITIES:
            first, second = part.parts
            side = _PRIORITIES[part.kind]
            guard = Stage(part, name, flags, PRIORITY, lambda: _not_taken_by(first, side))
            others = through(second, name, flags)
            guarded = [(guard, *route) if side is Side.UPPER else (*route, guard) for route in others]
            return through(first, name, flags) + guarded
        if part.kind == " ":
            factors = [inner for inner in part.parts if not _is_only_flags(inner)]
            if len(factors) == 1:
                return through(factors[0], name, flags)
            needed = [inner for inner in factors if not _is_optional(inner)]
            return through(needed[0], name, flags) + whole if len(needed) == 1 else whole
        if part.kind in _REPETITIONS:
            return through(first, name, flags) + whole
        if part.kind in _TRANSPARENT:
            return through(first, name, flags)
        if part.kind == COMPILE_REPLACE:
            return [(*route, Stage(part, "", flags)) for route in through(first, name, flags)]
        if part.kind in (*_SUBSTITUTIONS, *_ELIMINATIONS):
            down = Stage(part, "", Flags.SYMBOLS, RESPELLING, lambda: _respelling(part, Side.LOWER))
            up = Stage(part, "", Flags.SYMBOLS, RESPELLING, lambda: _respelling(part, Side.UPPER))
            before = (up,) if part.kind in _SUBSTITUTIONS else ()
            return [(*before, *route, down) for route in through(first, name, flags)]
        return whole

    return through(root, "", Flags.SYMBOLS)


def outputs_of(stage: Stage, word: Word) -> Network:
    """Without flags."""
    return side_of(stage.apply(of_words([word])), Side.LOWER, with_flags=False)


def taken_through(route: Route, word: Word) -> Network:
    language = of_words([word])
    for stage in route:
        language = side_of(stage.apply(language), Side.LOWER, with_flags=False)
    return language


def flags_in(composition: Part, outside: Flags) -> Flags:
    """How the parts of a composition meet. Only the one that joins the sources has no place."""
    if composition.span is None:
        return Flags.SEEN_IF_NAMED
    return Flags.UNSEEN if composition.detail else outside


def _in_a_row(steps: Sequence[list[Route]]) -> list[Route]:
    """None if they would be too many."""
    if prod(map(len, steps)) > _MOST_ROUTES:
        return []
    return [tuple(chain(*choice)) for choice in product(*steps)]


def _is_only_flags(part: Part) -> bool:
    if not _WORTH_OPENING.isdisjoint(part.kinds):
        return False
    labels = {label for pair in part.network.graph.pairs() for label in pair} - {EPSILON}
    return flags_among(labels) == labels


def _is_optional(part: Part) -> bool:
    return _is_optional(part.parts[0]) if part.kind == NAMED else part.kind in ("()", "*")


def _not_taken_by(first: Part, side: Side) -> Network:
    return complement(side_of(first.network, side))


def _respelling(command: Part, side: Side) -> Network:
    """What it does to a lower string, or what undoes it in an upper string."""
    before, after = command.parts[0].network, command.network
    if command.kind in _ELIMINATIONS:
        gone = flags_among(before.alphabet) - {label for pair in after.graph.pairs() for label in pair}
        values = dict.fromkeys(gone, EMPTY_STRING)
    else:
        operation = cast(Callable[[Network], Network], command.detail)
        values = {label: project(operation(of_labels([label])), side) for label in before.alphabet - after.alphabet}
    changed = [
        cross_product(of_labels([label]), value) if side is Side.LOWER else cross_product(value, of_labels([label]))
        for label, value in values.items()
    ]
    return star(union(term_complement(of_labels(values)), *changed))
