"""The slips that can be planted in a Karamel project or a tier grammar. Each changes one place."""

import random
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fstmorph.frontends.karamel import parser as karamel_parser
from fstmorph.frontends.karamel.syntax import Compound, Leaf, Node, Operation, Unit, parts_of
from fstmorph.frontends.tiers import parser as tiers_parser
from fstmorph.frontends.tiers.syntax import Category, Grammar, Pattern, Rule
from fstmorph.source import Source, Span

_VOWELS = "aeiuāēīūâêîû"
_CONSONANTS = "bdklmnqrsštz"


class Slip(NamedTuple):
    """`text` takes the place of `span`. The right answer is that line, or one of `lines` if the line is gone."""

    kind: str
    span: Span
    text: str
    lines: Sequence[int] = ()

    @property
    def planted(self) -> str:
        """With as many lines as before."""
        text = self.span.source.text
        return text[: self.span.start] + self.text + "\n" * self.span.text.count("\n") + text[self.span.end :]

    @property
    def right_lines(self) -> Sequence[int]:
        return self.lines or [self.span.line]


def _lines_of(span: Span) -> range:
    return range(span.line, span.source.line_at(span.end - 1) + 1)


def _letter_slips(span: Span, chance: random.Random, vowels: str, empty: str) -> Iterator[Slip]:
    others = (vowels if span.text in vowels else _CONSONANTS).replace(span.text, "")
    yield Slip("a letter changed", span, chance.choice(others))
    yield Slip("a letter dropped", span, empty)
    yield Slip("a letter added", span, span.text + chance.choice(vowels + _CONSONANTS))


def in_karamel(source: Source, chance: random.Random) -> list[list[Slip]]:
    """Those of each machine and each abbreviation."""
    project = karamel_parser.parse(source)
    nodes = [node for machine in project.machines for part in machine.parts for node in _nodes(part)]
    values: dict[str, set[str]] = {}
    for node in nodes:
        for feature, leaf in _values(node):
            values.setdefault(feature, set()).add(leaf.text)
    groups = []
    for machine in project.machines:
        if machine.kind != "let":
            slips = [slip for part in machine.parts for slip in _in_expression(part, values, chance)]
            if machine.kind == "regexp" and len(machine.parts) > 1:
                for part in machine.parts:
                    with_end = part.span._replace(end=source.text.index(";", part.span.end) + 1)
                    slips.append(Slip("a line deleted", with_end, "", _lines_of(machine.span)))
            groups.append(slips)
    bodies = (each.body for each in project.declarations if isinstance(each, Unit) and each.body)
    groups.append([slip for body in bodies for slip in _in_expression(body, values, chance)])
    return groups


def _nodes(node: Node) -> Iterator[Node]:
    yield node
    for part in parts_of(node):
        yield from _nodes(part)


def _values(node: Node) -> Iterator[tuple[str, Leaf]]:
    if isinstance(node, Compound) and not node.is_unit:
        for name, value in node.arguments:
            assert name and value
            for leaf in _nodes(value):
                if isinstance(leaf, Leaf) and leaf.kind == "name":
                    yield f"{node.type.text} {name.text}", leaf


def _in_expression(root: Node, values: dict[str, set[str]], chance: random.Random) -> Iterator[Slip]:
    for node in _nodes(root):
        for feature, leaf in _values(node):
            others = sorted(values.get(feature, set()) - {leaf.text})
            if others:
                yield Slip("a value changed", leaf.span, chance.choice(others))
        if isinstance(node, Leaf) and node.kind == "letter":
            yield from _letter_slips(node.span, chance, _VOWELS, "<>")
        elif isinstance(node, Operation) and node.operator in "?*" and len(_lines_of(node.span)) == 1:
            yield Slip("a ? or * dropped", node.span, node.span.text[:-1])
        elif isinstance(node, Operation) and node.operator == "|":
            choice = chance.choice(node.operands)
            other = chance.choice([each for each in node.operands if each is not choice])
            if "\n" not in other.span.text:
                yield Slip("a choice dropped", choice.span, other.span.text, _lines_of(node.span))


def in_tiers(source: Source, chance: random.Random) -> list[list[Slip]]:
    """Those of the entries, of the rules and of the productions."""
    grammar = tiers_parser.parse(source)
    entries: list[Slip] = []
    for entry in grammar.entries:
        entries += _in_category(entry.category, grammar, chance)
        if entry.form.span.text != "ε":
            at = chance.randrange(entry.form.span.start, entry.form.span.end)
            entries += _letter_slips(source.span(at), chance, "aiu", "ε" if len(entry.form.span.text) == 1 else "")
    productions: list[Slip] = []
    for production in grammar.productions:
        categories = (category for item in production.items for category in item.categories if category)
        for category in (production.mother, *categories):
            productions += _in_category(category, grammar, chance)
        for item in production.items:
            if item.repeat:
                productions.append(Slip("a ? or * dropped", item.span, item.span.text[:-1]))
            if len(production.items) > 1:
                productions.append(Slip("an item dropped", item.span, ""))
    return [entries, [slip for rule in grammar.rules for slip in _in_rule(rule, grammar, chance)], productions]


def _in_category(category: Category, grammar: Grammar, chance: random.Random) -> Iterator[Slip]:
    domains = {name.text: [value.text for value in values] for name, values in grammar.features}
    for feature, values in category.features:
        for value in values:
            others = [other for other in domains[feature.text] if other != value.text]
            yield Slip("a value changed", value, chance.choice(others))


def _in_rule(rule: Rule, grammar: Grammar, chance: random.Random) -> Iterator[Slip]:
    """A rule may take several lines, and is named by its first."""
    lines = _lines_of(rule.span)
    classes = [name.text for name, _ in grammar.classes]
    for part in (rule.left, rule.centre, rule.right):
        patterns: list[Pattern] = [part.surface, *(pattern for places in part.lexical for pattern in places)]
        for leaf in (leaf for pattern in patterns for leaf in pattern.leaves()):
            kind = "a rule's pair changed" if part is rule.centre else "a context changed"
            if leaf.span.text:
                yield Slip(kind, leaf.span, chance.choice("aiutkcv".replace(leaf.span.text, "")), lines)
    for variable in rule.variables:
        for leaf in variable.members.leaves():
            others = [name for name in classes if name != leaf.span.text]
            yield Slip("a class changed", leaf.span, chance.choice(others), lines)
