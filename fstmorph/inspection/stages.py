"""Lays a grammar out as the stages that a word goes through. Each choice in a union makes another route."""

from collections.abc import Callable, Sequence
from functools import cache, cached_property
from itertools import chain, product
from math import prod
from typing import cast

from fstmorph.algebra.boolean import complement, term_complement
from fstmorph.algebra.composition import Flags, apply_rules, compose
from fstmorph.algebra.network import EMPTY_STRING, Network, of_labels
from fstmorph.algebra.rational import star, union
from fstmorph.algebra.relations import cross_product, project
from fstmorph.algebra.symbols import flags_among
from fstmorph.graph.labels import EPSILON, Side
from fstmorph.inspection.parts import COMPOSITIONS, NAMED, UNIONS, Part, Written
from fstmorph.inspection.words import has_flags

_MOST_ROUTES = 100
COMPILE_REPLACE = "compile-replace lower"
#: The kind of a stage that renames or drops symbols, and of one that lets by only what `.P.` has not taken first.
RESPELLING, PRIORITY = "respelling", "priority"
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
        return self.kind not in ("lexicon", PRIORITY) and "lexicon" in self.part.kinds and self._is_filter

    @property
    def _is_filter(self) -> bool:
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
        if part.kind == ".P.":
            guard = Stage(first, name, flags, PRIORITY, lambda: _not_taken_by(first))
            return through(first, name, flags) + [(guard, *route) for route in through(part.parts[1], name, flags)]
        if part.kind == " " and len(others := [inner for inner in part.parts if not _is_only_flags(inner)]) == 1:
            return through(others[0], name, flags)
        if part.kind == "compact sigma":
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


def _not_taken_by(first: Part) -> Network:
    return complement(project(first.network, Side.UPPER))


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
