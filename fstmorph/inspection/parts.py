"""A grammar as a tree of the parts that it was put together from. No part is built until it is asked for."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property

from fstmorph.algebra.network import Network
from fstmorph.algebra.postponed import Postponed
from fstmorph.frontends.context import Context
from fstmorph.frontends.regex import syntax
from fstmorph.frontends.regex.compiler import Compiler
from fstmorph.frontends.regex.scope import Scope
from fstmorph.source import Span

COMPOSITIONS = (".o.", "compose net")
UNIONS = ("|", "union net")
#: The kind of a defined name, or of a call of a defined function. Its one part is what that stands for.
NAMED = "named"
WEIGHTED = "::"
INVERSIONS = (".i", "invert net")


class Part:
    """`kind` is an operator's spelling, a command's name, "lexicon", "two-level", "replace" or NAMED."""

    def __init__(self, kind: str, span: Span | None) -> None:
        self.kind, self.span = kind, span

    @cached_property
    def network(self) -> Network:
        raise NotImplementedError

    @cached_property
    def parts(self) -> Sequence["Part"]:
        raise NotImplementedError

    @property
    def detail(self) -> object:
        """As an Origin has it."""
        raise NotImplementedError

    @cached_property
    def kinds(self) -> frozenset[str]:
        """Its own, and those of all that it was made from."""
        return frozenset({self.kind}).union(*(part.kinds for part in self.parts))

    def within(self) -> Iterator["Part"]:
        """Itself and all that it was made from, each once."""
        found: list[Part] = [self]
        seen = set(found)
        for part in found:
            yield part
            found += [inner for inner in dict.fromkeys(part.parts) if inner not in seen]
            seen.update(part.parts)


class Names:
    """What the names mean in one place. `arguments` are those of the function whose body that is."""

    def __init__(
        self,
        scope: Scope,
        context: Context,
        part_of: Callable[[Network], Part],
        arguments: Mapping[str, Part] | None = None,
    ) -> None:
        self.scope, self._context, self._part_of, self._arguments = scope, context, part_of, arguments or {}

    def meaning(self, node: syntax.Node) -> Part | None:
        """Of a name or a call that the grammar defines."""
        if isinstance(node, syntax.Symbol) and not node.quoted:
            if node.name in self._arguments:
                return self._arguments[node.name]
            if node.name in self.scope.definitions:
                return self._part_of(self.scope.definitions[node.name])
        if isinstance(node, syntax.Call):
            function = self.scope.functions.get(node.name, {}).get(len(node.arguments))
            if function:
                given = [Written(argument, self) for argument in node.arguments]
                bound = dict(zip(function.parameters, given, strict=True))
                return Written(function.body, Names(self.scope, self._context, self._part_of, bound))
        return None

    def is_argument(self, name: str) -> bool:
        return name in self._arguments

    def evaluate(self, node: syntax.Node) -> Network:
        arguments = {name: _when_needed(part) for name, part in self._arguments.items()}
        return Compiler(self.scope, self._context, arguments).evaluate(node)


def _when_needed(part: Part) -> Network:
    return Postponed(lambda whole: part.network.whole() if whole else part.network, False, 1)


class Written(Part):
    """An expression. One that is a whole statement is `built` by the build, which may have it in its cache."""

    def __init__(self, node: syntax.Node, names: Names, built: Callable[[], Network] | None = None) -> None:
        while isinstance(node, syntax.Slip):
            node = node.operand
        self.node, self.names, self._built = node, names, built
        self._meaning = names.meaning(node)
        super().__init__(NAMED if self._meaning else _kind_of(node), node.span)

    @cached_property
    def network(self) -> Network:
        if self._built:
            return self._built()
        return self._meaning.network if self._meaning else self.names.evaluate(self.node)

    @cached_property
    def parts(self) -> Sequence[Part]:
        if self._meaning:
            return [self._meaning]
        return [Written(operand, self.names) for operand in _operands_of(self.node)]

    @property
    def detail(self) -> object:
        return self.names.scope.flags_are_epsilon

    @property
    def name(self) -> str:
        """The definition that it names. A function's parameter names none."""
        if self._meaning and isinstance(self.node, syntax.Symbol | syntax.Call):
            return "" if self.names.is_argument(self.node.name) else self.node.name
        return ""


def _kind_of(node: syntax.Node) -> str:
    if isinstance(node, syntax.Operation):
        return node.operator
    if isinstance(node, syntax.Replacement):
        return "replace"
    if isinstance(node, syntax.Weight):
        return WEIGHTED
    return "=>" if isinstance(node, syntax.Restriction) else "expression"


def _operands_of(node: syntax.Node) -> Sequence[syntax.Node]:
    if isinstance(node, syntax.Operation):
        return node.operands
    if isinstance(node, syntax.Call):
        return node.arguments
    return [node.operand] if isinstance(node, syntax.Repeat | syntax.Weight | syntax.Substitution) else []


def nodes_of(root: Part) -> Iterator[tuple[syntax.Node, Names]]:
    """Each node of an expression and of the definitions that it uses, short of any that has a lexicon in it."""
    waiting, seen = [root], {root.span}
    for part in waiting:
        if not isinstance(part, Written):
            continue
        for node in syntax.walk(part.node):
            meaning = part.names.meaning(node)
            if meaning is None:
                yield node, part.names
            elif meaning.span not in seen and "lexicon" not in meaning.kinds:
                seen.add(meaning.span)
                waiting.append(meaning)
