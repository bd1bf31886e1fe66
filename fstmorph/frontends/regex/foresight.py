"""Tells from its text alone that an expression has no fault, so that it need not be built until it is used.

Most faults are a relation where a language must stand. So each part is judged to be surely a language, or perhaps a
relation. Wherever that is not enough to tell, the expression is in doubt, and is evaluated at once to find out.
"""

from collections.abc import Mapping
from enum import Enum, auto

from fstmorph.algebra.network import Network
from fstmorph.frontends.regex import syntax
from fstmorph.frontends.regex.scope import Scope

#: These cannot fail, and give a language if they are given languages.
_KEEPING = frozenset({"?", ".#.", "∅", " ", "|", "&", "-", "*", "+", "()", "$", "/", "./.", "<>"})
_KEEPING |= {".r", ".i", ".f", ".o.", ".O.", ".P.", ".p."}
#: These give a language, whatever they are given.
_PROJECTING = frozenset({".u", ".l", ".1", ".2", "\\"})
#: These take languages, and give one; and those that give a relation.
_ON_LANGUAGES = frozenset({"~", "$.", "$?", "<", ">", "///", "\\\\\\", ".m>.", ".<m."})
_PAIRING = frozenset({":", ".x."})
_DEEPEST_CALL = 20


class Kind(Enum):
    LANGUAGE = auto()
    RELATION = auto()
    IN_DOUBT = auto()


class _Doubt(Exception):
    pass


def foresee(node: syntax.Node, scope: Scope) -> Kind:
    try:
        return Kind.LANGUAGE if _Judge(scope, {}, 0).is_language(node) else Kind.RELATION
    except _Doubt:
        return Kind.IN_DOUBT


class _Judge:
    """`arguments` says of each of a function's parameters whether it is surely a language."""

    def __init__(self, scope: Scope, arguments: Mapping[str, bool], calls: int) -> None:
        self._scope, self._arguments, self._calls = scope, arguments, calls

    def is_language(self, node: syntax.Node) -> bool:
        match node:
            case syntax.Symbol():
                return node.quoted or self._name(node.name)
            case syntax.Letters():
                return True
            case syntax.Operation():
                return self._operation(node)
            case syntax.Repeat() | syntax.Substitution() | syntax.Slip():
                return self.is_language(node.operand)
            case syntax.Weight() if node.weight >= 0:  # a negative one may end up on an empty cycle
                return self.is_language(node.operand)
            case syntax.Restriction():
                self._require_languages(node.centre, *(side for context in node.contexts for side in context))
                return True
            case syntax.Replacement():
                self._replacement(node)
                return False
            case syntax.Call():
                return self._call(node)
        raise _Doubt

    def _name(self, name: str) -> bool:
        if name in self._arguments:
            return self._arguments[name]
        defined = self._scope.definitions.get(name)
        if defined is None:
            return True
        if not is_harmless(defined):
            raise _Doubt
        return defined.is_surely_language

    def _operation(self, node: syntax.Operation) -> bool:
        if node.operator in _ON_LANGUAGES or node.operator in _PAIRING:
            self._require_languages(*node.operands)
            return node.operator in _ON_LANGUAGES
        languages = [self.is_language(operand) for operand in node.operands]
        if node.operator in _KEEPING:
            return all(languages)
        if node.operator in _PROJECTING:
            return True
        raise _Doubt

    def _replacement(self, node: syntax.Replacement) -> None:
        for group in node.groups:
            for mapping in group.mappings:
                if mapping.right is None:
                    raise _Doubt
                self._require_languages(*filter(None, (mapping.left, mapping.right, mapping.after)))
            for left, right in group.contexts:
                self.is_language(left)
                self.is_language(right)

    def _call(self, call: syntax.Call) -> bool:
        function = self._scope.functions.get(call.name, {}).get(len(call.arguments))
        if function is None or self._calls > _DEEPEST_CALL:
            raise _Doubt
        arguments = dict(zip(function.parameters, map(self.is_language, call.arguments), strict=True))
        return _Judge(self._scope, arguments, self._calls + 1).is_language(function.body)

    def _require_languages(self, *nodes: syntax.Node) -> None:
        if not all(map(self.is_language, nodes)):
            raise _Doubt


def is_harmless(network: Network) -> bool:
    """Two-level rules warn when applied, tapes must be kept track of, and a negative weight may get on a cycle."""
    if network.applies_itself or network.metadata:
        return False
    return not (network.is_built and network.graph.is_weighted() and min(network.graph.weights()) < 0)
