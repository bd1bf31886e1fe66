"""The names and settings in force where an expression is compiled."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from fstmorph.algebra.flag_habits import FlagHabits
from fstmorph.algebra.network import Network
from fstmorph.algebra.symbols import name_of
from fstmorph.frontends.regex import syntax


class Function(NamedTuple):
    parameters: tuple[str, ...]
    body: syntax.Node


@dataclass
class Scope:
    definitions: dict[str, Network] = field(default_factory=dict)
    #: By name, then by number of parameters.
    functions: dict[str, dict[int, Function]] = field(default_factory=dict)
    #: The class symbols of merge, with their members.
    lists: dict[int, frozenset[int]] = field(default_factory=dict)
    flags_are_epsilon: bool = False
    #: Within a `.foma` file, and whatever that reads.
    for_foma: bool = False
    flag_habits: FlagHabits = field(default_factory=FlagHabits)
    #: Whether a lexc entry's sides are paired by their common symbols, and not from the left.
    aligns_entries: bool = False
    #: What stands for nothing in a lexc entry, beside `0`.
    entry_epsilons: tuple[str, ...] = ()
    #: Whether `@"name"` is a file's first network, as in HFST and foma, and not all of them.
    takes_first_network: bool = False

    def inner(self) -> "Scope":
        """A scope whose new definitions do not reach this one."""
        return replace(self, definitions=dict(self.definitions))

    def kept_for(self, inputs: Iterable[str | Network]) -> "Scope":
        """A copy that later statements leave as it is, with the definitions that `inputs_of` has named."""
        names = (name for name in inputs if isinstance(name, str) and name in self.definitions)
        return replace(
            self,
            definitions={name: self.definitions[name] for name in names},
            functions={name: dict(overloads) for name, overloads in self.functions.items()},
            lists=dict(self.lists),
        )

    def settings(self) -> str:
        """All but the definitions and functions, as text that changes when they do."""
        lists = sorted((name_of(name), sorted(map(name_of, members))) for name, members in self.lists.items())
        return repr((self.flags_are_epsilon, self.for_foma, self.flag_habits, lists))

    def inputs_of(self, *roots: syntax.Node) -> list[str | Network]:
        """What the expressions' values depend on besides their text."""
        inputs: list[str | Network] = [self.settings()]
        seen: set[tuple[type, str]] = set()
        waiting = list(roots)
        while waiting:
            for node in syntax.walk(waiting.pop()):
                if not isinstance(node, syntax.Symbol | syntax.Call) or (type(node), node.name) in seen:
                    continue
                if isinstance(node, syntax.Call):
                    for function in self.functions.get(node.name, {}).values():
                        inputs += [node.name, repr(function.parameters), function.body.span.text]
                        waiting.append(function.body)
                elif node.quoted or node.name not in self.definitions:
                    continue
                else:
                    inputs += [node.name, self.definitions[node.name]]
                seen.add((type(node), node.name))
        return inputs

    def everything(self) -> list[str | Network]:
        """The same for expressions that are not known yet."""
        inputs: list[str | Network] = [self.settings()]
        for name, overloads in self.functions.items():
            inputs += [f"{name}{function.parameters} {function.body.span.text}" for function in overloads.values()]
        return inputs + [item for definition in self.definitions.items() for item in definition]
