"""From the syntax of replace rules to the rules that the replace pass takes."""

from collections.abc import Callable

from fstmorph.algebra.boolean import require_language
from fstmorph.algebra.network import EMPTY_STRING, Network
from fstmorph.algebra.rational import concatenate, union
from fstmorph.algebra.relations import cross_product, project
from fstmorph.frontends.context import Context
from fstmorph.frontends.regex import syntax
from fstmorph.frontends.regex.lexer import LEFT_ARROWS
from fstmorph.graph.labels import Side
from fstmorph.passes.replace import Arrow, Rule
from fstmorph.source import located

Evaluate = Callable[[syntax.Node], Network]

_UP, _LOW = Side.UPPER, Side.LOWER
_ARROWS = {
    "->": Arrow((_UP,)),
    "<-": Arrow((_LOW,)),
    "<->": Arrow((_UP, _LOW)),
    "@->": Arrow((_UP,), length="longest"),
    "@>": Arrow((_UP,), length="shortest"),
    "->@": Arrow((_UP,), length="longest", from_right=True),
    ">@": Arrow((_UP,), length="shortest", from_right=True),
    "<-@": Arrow((_LOW,), length="longest"),
    "<@": Arrow((_LOW,), length="shortest"),
    "@<-": Arrow((_LOW,), length="longest", from_right=True),
    "@<": Arrow((_LOW,), length="shortest", from_right=True),
}
_CONTEXT_SIDES = {"||": (_UP, _UP), "//": (_LOW, _UP), "\\\\": (_UP, _LOW), "\\/": (_LOW, _LOW)}


def rules_of(replacement: syntax.Replacement, evaluate: Evaluate, context: Context) -> list[Rule]:
    """Mappings with the same arrow and contexts become one rule, which is much less work."""
    alike: dict[tuple[object, ...], tuple[syntax.RuleGroup, list[syntax.Mapping]]] = {}
    for group in replacement.groups:
        contexts = tuple(side.span.text for sides in group.contexts for side in sides)
        for mapping in group.mappings:
            key = mapping.arrow, mapping.dotted, group.separator, contexts
            alike.setdefault(key, (group, []))[1].append(mapping)
    return [_rule(group, mappings, evaluate, context) for group, mappings in alike.values()]


def _rule(group: syntax.RuleGroup, mappings: list[syntax.Mapping], evaluate: Evaluate, context: Context) -> Rule:
    spelling = mappings[0].arrow
    arrow = _ARROWS[spelling.strip("()")]._replace(optional=spelling.startswith("("))
    centres, *sides = zip(*(_centre(mapping, evaluate, context) for mapping in mappings), strict=True)
    left, right = _CONTEXT_SIDES[group.separator]
    return Rule(
        arrow,
        union(*centres),
        tuple(union(*sides[side]) for side in arrow.sides),
        mappings[0].dotted,
        tuple((evaluate(before), evaluate(after)) for before, after in group.contexts),
        (left.opposite, right.opposite) if spelling in LEFT_ARROWS else (left, right),
    )


def _centre(mapping: syntax.Mapping, evaluate: Evaluate, context: Context) -> tuple[Network, Network, Network]:
    """The relation between the brackets, with its upper and its lower language."""

    def language(node: syntax.Node) -> Network:
        with located(node.span):
            return require_language(evaluate(node), f"each side of {mapping.arrow}")

    if mapping.right is None:
        relation = evaluate(mapping.left)
        if relation.graph.is_acceptor():
            message = f"no replacement follows '{mapping.arrow}', so this rule changes nothing; 0 deletes"
            context.warn(message, mapping.left.span, "no-replacement")
        return relation, project(relation, _UP), project(relation, _LOW)
    left, right = language(mapping.left), language(mapping.right)
    if mapping.after is None:
        return cross_product(left, right), left, right
    after = language(mapping.after)
    marking = concatenate(cross_product(EMPTY_STRING, right), left, cross_product(EMPTY_STRING, after))
    return marking, left, concatenate(right, left, after)
