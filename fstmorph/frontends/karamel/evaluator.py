"""The automata of terms."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from functools import cache
from itertools import product
from math import prod
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.algebra.thompson import automaton
from fstmorph.errors import LimitError
from fstmorph.frontends.karamel.ordering import intersection
from fstmorph.frontends.karamel.terms import Term
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph
from fstmorph.limits import at_most
from fstmorph.passes import multi_tape
from fstmorph.passes.restriction import violations

Values = Mapping[str, str]
_Key = tuple[Term, tuple[str | None, ...]]
_MOST_VALUATIONS = 200_000
#: A rule's violations are small while they have at most so many times the states of its marked faults.
_MOST_GROWTH = 10
_REGULAR = (" ", "|", "*", "+")


class _Piece(NamedTuple):
    """A term as Thompson's construction sees it. One with no operator is evaluated by itself."""

    operator: str
    operands: tuple["_Piece", ...]
    term: Term


class _Faults(NamedTuple):
    """The words that break a rule, with a marker at the place and without it.

    Faults may stand in far more combinations than any real word has. Then `unmarked` is None, and they are sought only
    among the words in hand.
    """

    marked: Graph
    unmarked: Graph | None

    @classmethod
    def of(cls, constraint: Graph, required: Graph) -> "_Faults":
        marked = automata.subtract(constraint, required)
        with suppress(LimitError), at_most(_MOST_GROWTH * marked.state_count):
            return cls(marked, violations(marked, []))
        return cls(marked, None)


class Evaluator:
    """An expression with variables is the union over their values.

    Each is given its values as deep in the tree as it can be, so that unrelated ones do not multiply.
    """

    def __init__(
        self, machine: Callable[[str], Graph], domains: Mapping[str, set[str]], with_weights: bool = True
    ) -> None:
        self._machine, self._domains, self._with_weights = machine, domains, with_weights
        self._graphs: dict[_Key, Graph] = {}
        self._unshared: list[_Key] = []
        self._faults: dict[_Key, _Faults] = {}
        self._opened = cache(_opened)

    def forget(self) -> None:
        """Keeps only what other definitions may want too."""
        while self._unshared:
            del self._graphs[self._unshared.pop()]
        self._faults.clear()
        self._opened.cache_clear()

    def valuations(self, term: Term, values: Values) -> Iterator[Values]:
        """`values` with each choice for the variables that cannot be left to the term's operands."""
        names = sorted(_due(term) - values.keys()) if term.variables else []
        count = prod(len(self._domains[name]) for name in names)
        if count > _MOST_VALUATIONS:
            raise LimitError(
                f"the variables here have {count:,} valuations together; the limit is {_MOST_VALUATIONS:,}"
            )
        for chosen in product(*(sorted(self._domains[name]) for name in names)):
            yield {**values, **dict(zip(names, chosen, strict=True))}

    def graph(self, term: Term, values: Values) -> Graph:
        key = _key(term, values)
        if key not in self._graphs:
            if term.operator == "rule":
                self._graphs[key] = self._rule(term)
            elif term.variables and _due(term) - values.keys():
                self._graphs[key] = automata.union(*(self.graph(term, more) for more in self.valuations(term, values)))
            else:
                self._graphs[key] = self._evaluated(term, values)
            if not term.is_shared:
                self._unshared.append(key)
        return self._graphs[key]

    def _evaluated(self, term: Term, values: Values) -> Graph:
        graphs = (self.graph(operand, values) for operand in term.operands)
        match term.operator:
            case "&":
                return intersection(list(graphs))
            case "-":
                return automata.subtract(*graphs)
            case "|" | " " if len(term.operands) == 1:
                return next(graphs)
            case "|" if all(operand.operator == "machine" or _stands_apart(operand) for operand in term.operands):
                return automata.union(*graphs)
            case "machine":
                graph = self._machine(term.name)
                return graph if term.tape is None else multi_tape.moved(graph, term.tape)
            case "weight":
                builder = Builder()
                builder.set_final(0, term.weight if self._with_weights else 0)
                return builder.finish()
            case "erase":
                return automata.erase(next(graphs), term.letters.values())
            case "on tape":
                tape = term.tape or ""
                return multi_tape.external_product(next(graphs), tape, multi_tape.moved(next(graphs), tape))
            case "tape":
                language = multi_tape.external_projection(next(graphs), term.tape or "")
                return multi_tape.moved(language, multi_tape.NO_TAPE)
        return automaton(self._opened(term), lambda piece: self._leaf(piece.term, values))

    def _leaf(self, leaf: Term, values: Values) -> Iterable[int] | Graph:
        if leaf.operator == "letters":
            return leaf.letters.values()
        if leaf.operator == "variable":
            chosen = [values[leaf.name]] if leaf.name in values else self._domains[leaf.name]
            return [leaf.letters[value] for value in chosen]
        return self.graph(leaf, values)

    def _rule(self, rule: Term) -> Graph:
        """A variable on both sides of the arrow has the same value on both, whichever that is."""
        allowed = self.graph(rule.operands[0], {})
        for values in self.valuations(rule, {}):
            allowed = self.obeying(rule, values, allowed)
        return allowed

    def obeying(self, rule: Term, values: Values, words: Graph) -> Graph:
        """Those of the words in which no place meets the rule's constraint and fails what it requires."""
        key = _key(rule, values)
        if key not in self._faults:
            _, constraint, required = rule.operands
            self._faults[key] = _Faults.of(self.graph(constraint, values), self.graph(required, values))
        marked, unmarked = self._faults[key]
        return automata.subtract(words, unmarked or violations(multi_tape.markings(words, marked), []))


def _key(term: Term, values: Values) -> _Key:
    return term, tuple(map(values.get, term.variables))


def _stands_apart(term: Term) -> bool:
    """Parts that have variables, or stand in several places, are evaluated and remembered by themselves."""
    return bool(term.operands) and (term.operator not in _REGULAR or term.is_shared or bool(term.variables))


def _opened(term: Term) -> _Piece:
    operands = (_Piece("", (), each) if _stands_apart(each) else _opened(each) for each in term.operands)
    return _Piece(term.operator, tuple(operands), term)


def _due(term: Term) -> set[str]:
    if term.operator in ("*", "+"):
        return set(term.variables)
    if term.operator == "|":
        return set()
    counts = Counter(name for operand in term.operands for name in operand.variables)
    subtracted = (name for operand in term.operands[1:] for name in operand.variables) if term.operator == "-" else ()
    return {name for name, count in counts.items() if count > 1}.union(subtracted)
