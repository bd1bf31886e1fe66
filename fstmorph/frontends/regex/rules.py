"""From the syntax of replace rules to the rules that the replace pass takes."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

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


class Centre(NamedTuple):
    """What a mapping puts between the brackets, with its upper and its lower language."""

    mapping: syntax.Mapping
    group: syntax.RuleGroup
    relation: Network
    upper: Network
    lower: Network


def centres_of(replacement: syntax.Replacement, evaluate: Evaluate, context: Context, for_foma: bool) -> list[Centre]:
    def language(node: syntax.Node, mapping: syntax.Mapping) -> Network:
        network = evaluate(node)
        foma_refuses = node is mapping.left and mapping.after is None
        if for_foma and not foma_refuses and not network.graph.is_acceptor():
            context.warn("this is a relation, so only its lower side is used, as in foma", node.span, "left-out")
            return project(network, _LOW)
        with located(node.span):
            return require_language(network, f"each side of {mapping.arrow}")

    def centre(mapping: syntax.Mapping, group: syntax.RuleGroup) -> Centre:
        if mapping.right is None:
            relation = evaluate(mapping.left)
            return Centre(mapping, group, relation, project(relation, _UP), project(relation, _LOW))
        left, right = language(mapping.left, mapping), language(mapping.right, mapping)
        if mapping.after is None:
            return Centre(mapping, group, cross_product(left, right), left, right)
        after = language(mapping.after, mapping)
        marking = concatenate(cross_product(EMPTY_STRING, right), left, cross_product(EMPTY_STRING, after))
        return Centre(mapping, group, marking, left, concatenate(right, left, after))

    centres = [centre(mapping, group) for group in replacement.groups for mapping in group.mappings]
    # Beside other rules, one that changes nothing keeps them from its matches.
    if all(each.mapping.right is None and each.relation.graph.is_acceptor() for each in centres):
        message = f"no replacement follows '{centres[0].mapping.arrow}', so this rule changes nothing; 0 deletes"
        context.warn(message, centres[0].mapping.left.span, "no-replacement")
    return centres


def rules_of(centres: Sequence[Centre], evaluate: Evaluate) -> list[Rule]:
    """Mappings with the same arrow and contexts become one rule, which is much less work."""
    alike: dict[tuple[object, ...], list[Centre]] = {}
    for centre in centres:
        contexts = tuple(side.span.text for sides in centre.group.contexts for side in sides)
        key = centre.mapping.arrow, centre.mapping.dotted, centre.group.separator, contexts
        alike.setdefault(key, []).append(centre)
    return [_rule(members, evaluate) for members in alike.values()]


def _rule(centres: list[Centre], evaluate: Evaluate) -> Rule:
    mapping, group = centres[0].mapping, centres[0].group
    spelling = mapping.arrow
    arrow = _ARROWS[spelling.strip("()")]._replace(optional=spelling.startswith("("))
    languages = {_UP: [centre.upper for centre in centres], _LOW: [centre.lower for centre in centres]}
    left, right = _CONTEXT_SIDES[group.separator]
    return Rule(
        arrow,
        union(*(centre.relation for centre in centres)),
        tuple(union(*languages[side]) for side in arrow.sides),
        mapping.dotted,
        tuple((evaluate(before), evaluate(after)) for before, after in group.contexts),
        (left.opposite, right.opposite) if spelling in LEFT_ARROWS else (left, right),
    )
