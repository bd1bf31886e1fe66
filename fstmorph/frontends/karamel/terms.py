"""Checked expressions over labels, and their automata."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import product
from math import prod

from fstmorph.algebra import automata
from fstmorph.algebra.thompson import automaton
from fstmorph.errors import LimitError
from fstmorph.graph._graph import Graph
from fstmorph.limits import check_size
from fstmorph.passes.multi_tape import moved

Values = Mapping[str, str]
_MOST_VALUATIONS = 200_000


@dataclass(eq=False)
class Term:
    """An operator of algebra/thompson.py, or a leaf.

    "letters" is any one of `letters`. A "variable" has a letter for each value of `name`. A "machine"
    is the one of that `name`, moved to `tape` if that is given.
    """

    operator: str
    operands: tuple["Term", ...] = ()
    letters: Mapping[str, int] = field(default_factory=dict)
    name: str = ""
    tape: str | None = None

    def __post_init__(self) -> None:
        own = [self.name] if self.operator == "variable" else []
        self.variables: frozenset[str] = frozenset(own).union(*(operand.variables for operand in self.operands))
        self.size: int = 1 + sum(operand.size for operand in self.operands)
        check_size(self.size * 4)

    def leaves(self) -> Iterator["Term"]:
        if not self.operands:
            yield self
        for operand in self.operands:
            yield from operand.leaves()


EMPTY = Term(" ")


def any_of(letters: Iterable[int]) -> Term:
    return Term("letters", letters={str(letter): letter for letter in letters})


def domains_of(*terms: Term) -> dict[str, set[str]]:
    """A variable takes the values that every place where it stands allows."""
    domains: dict[str, set[str]] = {}
    for leaf in (leaf for term in terms if term.variables for leaf in term.leaves() if leaf.variables):
        domains[leaf.name] = domains.get(leaf.name, set(leaf.letters)) & leaf.letters.keys()
    return domains


class Evaluator:
    """An expression with variables is the union over their values.

    Each is given its values as deep in the tree as it can be, so that unrelated ones do not multiply.
    """

    def __init__(self, machines: Mapping[str, Graph], domains: Mapping[str, set[str]]) -> None:
        self._machines, self._domains = machines, domains
        self._graphs: dict[tuple[object, ...], Graph] = {}

    def valuations(self, names: Iterable[str]) -> Iterator[Values]:
        names = sorted(names)
        if (count := prod(len(self._domains[name]) for name in names)) > _MOST_VALUATIONS:
            raise LimitError(
                f"the variables here have {count:,} valuations together; the limit is {_MOST_VALUATIONS:,}"
            )
        return (
            dict(zip(names, values, strict=True))
            for values in product(*(sorted(self._domains[name]) for name in names))
        )

    def graph(self, term: Term, values: Values) -> Graph:
        key = (term, *sorted((name, values[name]) for name in term.variables & values.keys()))
        if key not in self._graphs:
            if due := _due(term) - values.keys():
                self._graphs[key] = automata.union(
                    *(self.graph(term, {**values, **more}) for more in self.valuations(due))
                )
            else:
                self._graphs[key] = automaton(self._opened(term), lambda leaf: self._leaf(leaf, values))
        return self._graphs[key]

    def _opened(self, term: Term) -> Term:
        """Parts that have variables, and large parts beside them, are evaluated and remembered by themselves."""
        if not term.variables or not term.operands:
            return term
        return Term(term.operator, tuple(Term("part", (each,)) if each.operands else each for each in term.operands))

    def _leaf(self, leaf: Term, values: Values) -> Iterable[int] | Graph:
        match leaf.operator:
            case "part":
                return self.graph(leaf.operands[0], values)
            case "machine":
                return self._machines[leaf.name] if leaf.tape is None else moved(self._machines[leaf.name], leaf.tape)
            case "variable":
                return [
                    leaf.letters[value]
                    for value in ([values[leaf.name]] if leaf.name in values else self._domains[leaf.name])
                ]
        return leaf.letters.values()


def _due(term: Term) -> set[str]:
    """The variables that cannot be left to the operands."""
    if term.operator in ("*", "+"):
        return set(term.variables)
    if term.operator == "|":
        return set()
    counts = Counter(name for operand in term.operands for name in operand.variables)
    subtracted = (name for operand in term.operands[1:] for name in operand.variables) if term.operator == "-" else ()
    return {name for name, count in counts.items() if count > 1}.union(subtracted)
