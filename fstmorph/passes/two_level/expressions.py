"""Regular expressions over sets of pairs, and their automata over the classes that they tell apart."""

from collections.abc import Callable, Iterable, Sequence
from functools import reduce
from operator import and_, or_
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.algebra.symbols import FIRST_SYMBOL, MARKER
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph
from fstmorph.limits import check_size
from fstmorph.passes.two_level.pairs import FeasiblePairs, indices
from fstmorph.source import Span

#: Class k is the letter FIRST_SYMBOL + k. The edge of the word is always class 0, by itself.
EDGE_LETTER = FIRST_SYMBOL


class Expression(NamedTuple):
    """One of " " | & - / * +, the `mask` of "letters", or the "hole" where a rule's centre goes."""

    operator: str
    operands: tuple["Expression", ...] = ()
    mask: int = 0
    size: int = 1


class Rule(NamedTuple):
    """One arrow (=>, <= or /<=) with one set of variable values.

    `places` are the words with a hole where the contexts hold. The rule does not see the `ignored` pairs.
    """

    name: str
    span: Span
    centre: Expression
    arrow: str
    places: Expression
    ignored: int


EMPTY, HOLE = Expression(" "), Expression("hole")
_ON_MASKS: dict[str, Callable[[int, int], int]] = {"|": or_, "&": and_, "-": lambda kept, taken: kept & ~taken}


def letters(mask: int) -> Expression:
    return Expression("letters", mask=mask)


def operation(operator: str, *operands: Expression) -> Expression:
    """Operations on single pairs are done at once, which leaves fewer classes."""
    if operator in _ON_MASKS and all(operand.operator == "letters" for operand in operands):
        return letters(reduce(_ON_MASKS[operator], (operand.mask for operand in operands)))
    if operator in (" ", "|") and len(operands) == 1:
        return operands[0]
    size = 1 + sum(operand.size for operand in operands)
    check_size(size * 10)
    return Expression(operator, operands, size=size)


def derived(operator: str, operands: Sequence[Expression], everything: int, bounds: tuple[int, int]) -> Expression:
    """Any operator of the notation, by means of the basic ones."""
    one = letters(everything)
    anything = operation("*", one)
    match operator:
        case "()":
            return operation("|", *operands, EMPTY)
        case "\\":
            return operation("-", one, *operands)
        case "~":
            return operation("-", anything, *operands)
        case "$":
            return operation(" ", anything, *operands, anything)
        case "$.":
            begins = operation(" ", *operands, anything)
            later_start = operation("&", begins, operation(" ", one, anything, begins))
            later_end = operation("&", *operands, operation(" ", *operands, one, anything))
            twice = operation(" ", anything, operation("|", later_start, later_end), anything)
            return operation("-", operation(" ", anything, begins), twice)
        case "^":
            least, most = bounds
            check_size(most * 10)
            optional = operation("|", *operands, EMPTY)
            copies = list(operands) * least + [optional] * (most - least)
            return operation(" ", *copies)
    return operation(operator, *operands)


class Language(NamedTuple):
    """An automaton, and the pairs that each of its letters stands for."""

    classes: tuple[int, ...]
    graph: Graph

    def over(self, finer: Sequence[int]) -> Graph:
        """The same language, in the letters of a finer partition."""
        if finer == self.classes:
            return self.graph
        images = {
            (letter, letter): [(new, new) for new, part in enumerate(finer, FIRST_SYMBOL) if part & whole]
            for letter, whole in enumerate(self.classes, FIRST_SYMBOL)
        }
        return self.graph.relabel(images)

    def spelled_out(self, pairs: FeasiblePairs) -> Graph:
        """Over the pairs themselves."""
        classes = enumerate(self.classes, FIRST_SYMBOL)
        return self.graph.relabel({(at, at): [pairs.labels[index] for index in indices(mask)] for at, mask in classes})

    def blind_to(self, mask: int) -> "Language":
        """These pairs may stand anywhere, and change nothing."""
        if not mask:
            return self
        classes = refined(self.classes, [mask])
        unseen = letters_in(mask, classes)
        graph = automata.optimize(self.over(classes).relabel({(letter, letter): () for letter in unseen}))
        return Language(classes, automata.ignoring(graph, automata.one_of(unseen)))


def refined(classes: Iterable[int], masks: Iterable[int]) -> tuple[int, ...]:
    classes = list(classes)
    for mask in masks:
        classes = [part for whole in classes for part in (whole & mask, whole & ~mask) if part]
    return tuple(classes)


def aligned(languages: Sequence[Language]) -> tuple[tuple[int, ...], list[Graph]]:
    classes = refined(languages[0].classes, dict.fromkeys(mask for other in languages[1:] for mask in other.classes))
    return classes, [language.over(classes) for language in languages]


def letters_in(mask: int, classes: Sequence[int]) -> list[int]:
    return [letter for letter, members in enumerate(classes, FIRST_SYMBOL) if members & mask]


def words(count: int, with_hole: bool) -> Graph:
    """Every string of `count` classes between two edges."""
    builder = Builder()
    before, after, end = builder.add_state(), builder.add_state(), builder.add_state()
    builder.add_arc(0, EDGE_LETTER, EDGE_LETTER, before if with_hole else after)
    builder.add_arc(before, MARKER, MARKER, after)
    builder.add_arc(after, EDGE_LETTER, EDGE_LETTER, end)
    builder.set_final(end)
    for letter in range(EDGE_LETTER + 1, EDGE_LETTER + count):
        builder.add_arc(before, letter, letter, before)
        builder.add_arc(after, letter, letter, after)
    return automata.optimize(builder.finish())
