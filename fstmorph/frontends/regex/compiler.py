"""Evaluates the syntax tree of a regular expression."""

from collections.abc import Callable, Mapping
from functools import partial
from itertools import groupby

from fstmorph.algebra import boolean, derived, rational, relations
from fstmorph.algebra.composition import compose
from fstmorph.algebra.network import ANY_STRING, ANY_SYMBOL, EMPTY_STRING, NOTHING, Network, of_labels, of_word_pairs
from fstmorph.algebra.postponed import settled
from fstmorph.algebra.substitution import substitute_symbol
from fstmorph.algebra.symbols import BOUNDARY, FIRST_SYMBOL, Word, label_of, word_of
from fstmorph.errors import FstmorphError
from fstmorph.frontends.context import Context, Origin, Step
from fstmorph.frontends.regex import departures, files, syntax
from fstmorph.frontends.regex.builtins import BUILTINS
from fstmorph.frontends.regex.foresight import Kind, foresee
from fstmorph.frontends.regex.parser import parse_text
from fstmorph.frontends.regex.rules import centres_of, rules_of
from fstmorph.frontends.regex.scope import Scope
from fstmorph.frontends.regex.slips import warn_of_slips
from fstmorph.frontends.regex.syntax import Node, Operation, Symbol
from fstmorph.graph.labels import EPSILON, Side
from fstmorph.limits import check_nesting
from fstmorph.passes.eliminate_flags import eliminate_flags
from fstmorph.passes.merge import merge
from fstmorph.passes.replace import replace
from fstmorph.passes.restriction import restrict
from fstmorph.source import Source, located


def _implies(premise: Network, conclusion: Network) -> Network:
    return rational.union(boolean.complement(premise), conclusion)


def _interleaving_quotient(whole: Network, taken: Network) -> Network:
    """What is left of the strings of `whole` when the symbols of a string of `taken` are picked out, in order."""
    picking = derived.shuffle(relations.cross_product(taken, EMPTY_STRING), ANY_STRING)
    return relations.project(compose(whole, picking), Side.LOWER)


OPERATIONS: dict[str, Callable[..., Network]] = {
    "?": lambda: ANY_SYMBOL,
    "∅": lambda: NOTHING,
    ".#.": lambda: of_labels([BOUNDARY]),
    " ": rational.concatenate,
    "|": rational.union,
    ".o.": compose,
    "*": rational.star,
    "+": rational.plus,
    "()": rational.optional,
    ".r": rational.reverse,
    "&": boolean.intersect,
    "-": boolean.subtract,
    "→": _implies,
    "↔": lambda left, right: boolean.intersect(_implies(left, right), _implies(right, left)),
    "~": boolean.complement,
    "\\": boolean.term_complement,
    ":": relations.cross_product,
    ".x.": relations.cross_product,
    ".i": relations.invert,
    ".u": partial(relations.project, side=Side.UPPER),
    ".1": partial(relations.project, side=Side.UPPER),
    ".l": partial(relations.project, side=Side.LOWER),
    ".2": partial(relations.project, side=Side.LOWER),
    ".f": eliminate_flags,
    "$": derived.contains,
    "$.": derived.contains_once,
    "$?": derived.contains_at_most_once,
    "/": derived.ignore,
    "./.": derived.ignore_inside,
    "///": derived.right_quotient,
    "\\\\\\": derived.left_quotient,
    "/\\/": _interleaving_quotient,
    "<": derived.precedes,
    ">": derived.follows,
    "<>": derived.shuffle,
    ".P.": partial(derived.priority_union, side=Side.UPPER),
    ".p.": partial(derived.priority_union, side=Side.LOWER),
    ".O.": derived.lenient_compose,
}
_NO_SYMBOL = chr(EPSILON)


def compile_source(source: Source, context: Context, scope: Scope | None = None) -> Network:
    """A source that is one expression."""
    scope = scope or Scope()
    node = parse_text(source, scope.functions, scope.for_foma)
    warn_of_slips(node, scope, context)
    return compile_step("regex", source.name, node, scope, context)


def compile_step(kind: str, name: str, node: Node, scope: Scope, context: Context) -> Network:
    """An expression that is seen to have no fault is not evaluated until it is used."""
    step = Step(kind, name, [node.span], scope.inputs_of(node), Origin("expression", node.span, detail=(node, scope)))
    foreseen = foresee(node, scope)
    compiler = Compiler(scope if foreseen is Kind.IN_DOUBT else scope.kept_for(step.inputs), context)
    network = context.postpone(step, lambda: compiler.evaluate(node), foreseen is Kind.LANGUAGE)
    return settled(network) if foreseen is Kind.IN_DOUBT else network


class Compiler:
    """`arguments` hide the scope's definitions, as a function's parameters do."""

    def __init__(
        self, scope: Scope, context: Context, arguments: Mapping[str, Network] | None = None, depth: int = 0
    ) -> None:
        self._scope, self._context, self._arguments, self._depth = scope, context, arguments or {}, depth

    def evaluate(self, node: Node) -> Network:
        defined = self._definition(node) if isinstance(node, Symbol) else None
        if defined:
            return defined
        self._depth += 1
        try:
            with located(node.span):
                path = self._path(node)
                return of_word_pairs([path]) if path else self._evaluate(node)
        finally:
            self._depth -= 1

    def _definition(self, symbol: Symbol) -> Network | None:
        if symbol.quoted:
            return None
        return self._arguments.get(symbol.name) or self._scope.definitions.get(symbol.name)

    def _path(self, node: Node) -> tuple[Word, Word] | None:
        """The two sides, aligned, of an expression that spells out a single path. Most do, and need no algebra."""
        if isinstance(node, Symbol):
            label = EPSILON if self._definition(node) else label_of(node.name)
            return (chr(label),) * 2 if label >= FIRST_SYMBOL or not node.name else None
        if isinstance(node, syntax.Letters):
            return (word_of(node.text),) * 2
        if not isinstance(node, Operation) or node.operator not in (" ", ":", ".x."):
            return None
        uppers, lowers = [], []
        for operand in node.operands:
            if (path := self._path(operand)) is None:
                return None
            upper, lower = path
            uppers.append(upper)
            lowers.append(lower)
        if node.operator == " ":
            return "".join(uppers), "".join(lowers)
        if uppers != lowers:
            return None
        upper, lower = (word.replace(_NO_SYMBOL, "") for word in uppers)
        return upper.ljust(len(lower), _NO_SYMBOL), lower.ljust(len(upper), _NO_SYMBOL)

    def _evaluate(self, node: Node) -> Network:
        match node:
            case Operation():
                return self._operation(node)
            case syntax.Repeat():
                return rational.repeat(self.evaluate(node.operand), node.least, node.most)
            case syntax.Weight():
                return rational.weighted(self.evaluate(node.operand), node.weight)
            case syntax.Replacement():
                return self._replacement(node)
            case syntax.Restriction():
                return self._restriction(node)
            case syntax.Substitution():
                return substitute_symbol(self.evaluate(node.operand), label_of(node.old), [*map(label_of, node.new)])
            case syntax.Slip():
                return self.evaluate(node.operand)
            case syntax.Call():
                return self._call(node)
            case syntax.File():
                return self._file(node)
        return _reserved_symbol(node)

    def _replacement(self, node: syntax.Replacement) -> Network:
        centres = centres_of(node, self.evaluate, self._context, self._scope.for_foma)
        rules = rules_of(centres, self.evaluate)
        network = replace(rules)
        replaced = departures.Replaced(node, centres, rules, network)
        departures.warn_of_replacement(replaced, self._scope.for_foma, self._context)
        return self._context.note(network, Origin("replace", node.span, detail=rules))

    def _restriction(self, node: syntax.Restriction) -> Network:
        contexts = [(self.evaluate(left), self.evaluate(right)) for left, right in node.contexts]
        centre = self.evaluate(node.centre)
        network = restrict(centre, contexts)
        if self._scope.for_foma:
            departures.warn_of_restriction(centre, contexts, network, node.span, self._context)
        return self._context.note(network, Origin("=>", node.span))

    def _operation(self, node: Operation) -> Network:
        operands = self._operands(node)
        match node.operator:
            case ".o.":
                result = self._scope.flag_habits.compose(*operands, flags_are_epsilon=self._scope.flags_are_epsilon)
            case " " | "|" | "&" | "-":
                result = OPERATIONS[node.operator](*self._scope.flag_habits.prepared(operands))
            case ":" | ".x." if self._scope.for_foma:
                result = relations.cross_product(*map(self._upper_language, operands, node.operands))
            case ".m>.":
                result = merge(operands[1], operands[0], self._scope.lists)
            case ".<m.":
                result = merge(operands[0], operands[1], self._scope.lists)
            case operator:
                result = OPERATIONS[operator](*operands)
        return self._context.note(result, Origin(node.operator, node.span, operands, self._scope.flags_are_epsilon))

    def _upper_language(self, network: Network, node: Node) -> Network:
        if not network.graph.is_acceptor():
            self._context.warn("this is a relation, so only its upper side is used, as in foma", node.span, "left-out")
        return relations.project(network, Side.UPPER)

    def _operands(self, node: Operation) -> list[Network]:
        if node.operator not in (" ", "|"):
            return [self.evaluate(operand) for operand in node.operands]
        parts = [(self._path(operand), operand) for operand in node.operands]
        if node.operator == "|":
            parts.sort(key=lambda part: part[0] is None)
        networks = []
        for are_paths, run in groupby(parts, lambda part: part[0] is not None):
            if not are_paths:
                networks += [self.evaluate(operand) for _, operand in run]
                continue
            paths = [path for path, _ in run if path]
            if node.operator == " ":
                paths = [("".join(upper for upper, _ in paths), "".join(lower for _, lower in paths))]
            networks.append(of_word_pairs(paths))
        return networks

    def _call(self, call: syntax.Call) -> Network:
        overloads = self._scope.functions.get(call.name, {})
        if not overloads and call.name not in BUILTINS:
            raise FstmorphError(f"there is no function {call.name}; the built-in ones are {', '.join(BUILTINS)}")
        counts = sorted(overloads) or [BUILTINS[call.name][0]]
        if len(call.arguments) not in counts:
            wanted = " or ".join(map(str, counts))
            raise FstmorphError(f"expected {wanted} arguments for {call.name}, found {len(call.arguments)}")
        arguments = [self.evaluate(argument) for argument in call.arguments]
        if not overloads:
            _, built_in = BUILTINS[call.name]
            return self._context.note(built_in(*arguments), Origin(call.name, call.span, arguments))
        check_nesting(self._depth)
        function = overloads[len(arguments)]
        bound = dict(zip(function.parameters, arguments, strict=True))
        return Compiler(self._scope, self._context, bound, self._depth).evaluate(function.body)

    def _file(self, file: syntax.File) -> Network:
        context = self._context
        path = context.find(file.name, file.span.source)
        match file.kind:
            case "txt":
                return files.read_text(path, context, self._scope.for_foma)
            case "stxt":
                return files.read_spaced_text(path, context, self._scope.for_foma)
            case "re":
                with context.including(path):
                    node = parse_text(context.read_source(path), self._scope.functions, self._scope.for_foma)
                    warn_of_slips(node, self._scope, context)
                    return self.evaluate(node)
        if self._scope.takes_first_network:
            return files.read_first(path, context)
        return files.read_whole(path, context)


def _reserved_symbol(node: Node) -> Network:
    """One of the names by which files spell `?`, `0` and `.#.`."""
    assert isinstance(node, Symbol)
    label = label_of(node.name)
    return of_labels([label]) if label in (EPSILON, BOUNDARY) else ANY_SYMBOL
