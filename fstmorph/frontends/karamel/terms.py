"""Checked expressions over labels. Each part knows the text that it was made from."""

import hashlib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from fstmorph.algebra.symbols import name_of
from fstmorph.limits import check_size
from fstmorph.source import Span


class Site(NamedTuple):
    """A piece of the source. `filler` is any one thing that could stand there: a letter, a unit or a value."""

    span: Span
    filler: "Term"
    is_value: bool = False


@dataclass(eq=False)
class Term:
    """One of the operators " " | & - * +, or:

    - "letters": any one of `letters`
    - "variable": a letter for each value of `name`
    - "weight": the empty string, at this `weight`
    - "machine": the one of that `name`, moved to `tape` if that is given
    - "rule": a universe, a constraint and what that requires
    - "erase": its operand without the `letters`
    - "on tape": the tuples of its first operand whose `tape` is in the second
    - "tape": the language of its operand's `tape`

    A term that `is_shared` stands in several places. A variable's name is its own in the whole project.
    """

    operator: str
    operands: tuple["Term", ...] = ()
    letters: Mapping[str, int] = field(default_factory=dict)
    name: str = ""
    tape: str | None = None
    weight: float = 0
    site: Site | None = None
    is_shared: bool = False

    def __post_init__(self) -> None:
        self.variables = frozenset([self.name] if self.operator == "variable" else ())
        self.machines = frozenset([self.name] if self.operator == "machine" else ())
        self.size = 1
        for operand in self.operands:
            self.size += operand.size
            if operand.variables:
                self.variables |= operand.variables
            if operand.machines:
                self.machines |= operand.machines
        check_size(self.size * 4)

    def variable_leaves(self) -> Iterator["Term"]:
        if self.operator == "variable":
            yield self
        for operand in self.operands:
            if operand.variables:
                yield from operand.variable_leaves()


EMPTY = Term(" ")
NOTHING = Term("|")


def any_of(letters: Iterable[int]) -> Term:
    return Term("letters", letters={name_of(letter): letter for letter in letters})


def domains_of(*terms: Term) -> dict[str, set[str]]:
    """A variable takes the values that every place where it stands allows."""
    domains: dict[str, set[str]] = {}
    for leaf in (leaf for term in terms for leaf in term.variable_leaves()):
        domains[leaf.name] = domains.get(leaf.name, set(leaf.letters)) & leaf.letters.keys()
    return domains


class Fingerprints:
    """Two terms with the same fingerprint have the same automaton, given the same machines, in any process."""

    def __init__(self) -> None:
        self._constants: dict[Term, str] = {}

    def of(self, term: Term) -> str:
        return self._of(term, {})

    def _of(self, term: Term, numbers: dict[str, int]) -> str:
        """Variables are numbered as they come, since their names depend on what stands before in the file."""
        if term in self._constants:
            return self._constants[term]
        name = numbers.setdefault(term.name, len(numbers)) if term.operator == "variable" else term.name
        letters = sorted((key, name_of(letter)) for key, letter in term.letters.items())
        operands = [self._of(operand, numbers) for operand in term.operands]
        text = repr((term.operator, name, letters, term.tape, term.weight, operands))
        fingerprint = hashlib.blake2b(text.encode(), digest_size=16).hexdigest()
        if not term.variables:
            self._constants[term] = fingerprint
        return fingerprint
