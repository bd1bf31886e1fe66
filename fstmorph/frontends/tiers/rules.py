"""From the syntax of partition rules to the rules that the pass takes."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product
from math import prod

from fstmorph.algebra import automata
from fstmorph.algebra.symbols import BOUNDARY
from fstmorph.algebra.thompson import automaton
from fstmorph.frontends.suggestions import did_you_mean
from fstmorph.frontends.tiers import syntax
from fstmorph.frontends.tiers.syntax import Pattern
from fstmorph.graph._graph import Graph
from fstmorph.limits import check_size
from fstmorph.passes.multi_tape import on_tape
from fstmorph.passes.partition_rules import Rule

SURFACE = "surface"
_Values = Mapping[str, Sequence[str]]


def _leaves(patterns: Iterable[Pattern]) -> Iterator[Pattern]:
    for pattern in patterns:
        yield from _leaves(pattern.operands) if pattern.operator in " |" else [pattern]


class RuleReader:
    """`alphabets` are the tiers' own symbols. The surface may have any that the grammar mentions."""

    def __init__(self, grammar: syntax.Grammar, alphabets: Mapping[str, set[str]]) -> None:
        self._classes: dict[str, Sequence[str]] = {}
        for name, members in grammar.classes:
            texts = (member.text.strip('"') for member in members)
            self._classes[name.text] = [symbol for text in texts for symbol in self._classes.get(text, [text])]
        self.tapes = [*alphabets, SURFACE]
        self._known = {symbol for symbols in (*alphabets.values(), *self._classes.values()) for symbol in symbols}
        written = (leaf for rule in grammar.rules for leaf in _leaves([rule.surface[1]]))
        self._alphabet = self._known | {symbol for leaf in written for symbol in leaf.spelling}

    def check(self, rule: syntax.Rule) -> None:
        variables = self._variables(rule)
        for patterns in rule.lexical:
            if len(patterns) >= len(self.tapes):
                raise patterns[-1].span.error(
                    f"this tuple has {len(patterns)} places, and there are {len(self.tapes) - 1} tiers"
                )
        centre = list(_leaves((*rule.lexical[1], rule.surface[1])))
        if not centre:
            raise rule.name.error("this rule pairs nothing with nothing")
        for leaf in centre:
            if leaf.operator in ("any", "edge"):
                raise leaf.span.error(f"{leaf.span.text} belongs in a context; write ε for nothing")
        for leaf in _leaves(pattern for patterns in rule.lexical for pattern in patterns):
            if leaf.span.text not in (*variables, *self._classes) and (
                strays := sorted(set(leaf.spelling) - self._known)
            ):
                hint = did_you_mean(leaf.span.text, (*variables, *self._classes))
                raise leaf.span.error(
                    f"'{strays[0]}' is in no entry and no class, and {leaf.span.text} is no variable{hint}"
                )

    def _variables(self, rule: syntax.Rule) -> _Values:
        variables = {}
        for name, domain in rule.variables:
            variables[name.text] = [symbol for leaf in _leaves([domain]) for symbol in self._members(leaf)]
        return variables

    def _members(self, leaf: Pattern) -> Sequence[str]:
        if leaf.span.text not in self._classes and len(leaf.spelling) != 1:
            raise leaf.span.error(f"expected a class or a symbol{did_you_mean(leaf.span.text, self._classes)}")
        return self._classes.get(leaf.span.text) or leaf.spelling

    def instances(self, rule: syntax.Rule) -> Iterator[Rule]:
        """A variable that stands only in the surface string leaves a choice; any other makes a rule for each value."""
        variables = self._variables(rule)
        elsewhere = {
            leaf.span.text for leaf in _leaves((*(p for part in rule.lexical for p in part), *rule.surface[::2]))
        }
        check_size(prod(map(len, variables.values())) * 200)
        for fixed in _valuations({name: domain for name, domain in variables.items() if name in elsewhere}):
            choices = _valuations({name: domain for name, domain in variables.items() if name not in elsewhere})
            surface = automata.union(*(self._graph(rule.surface[1], SURFACE, {**fixed, **more}) for more in choices))
            lexical = [
                self._graph(pattern, tape, fixed) for pattern, tape in zip(rule.lexical[1], self.tapes, strict=False)
            ]
            lexical += [automata.EMPTY_STRING] * (len(self.tapes) - 1 - len(lexical))
            yield Rule(self._side(rule, 0, fixed), [*lexical, surface], self._side(rule, 2, fixed), rule.is_obligatory)

    def _side(self, rule: syntax.Rule, part: int, values: _Values) -> list[Graph | None]:
        patterns = dict(zip(self.tapes, rule.lexical[part], strict=False)) | {SURFACE: rule.surface[part]}
        side: list[Graph | None] = []
        for tape in self.tapes:
            if tape not in patterns or all(leaf.operator == "any" for leaf in _leaves([patterns[tape]])):
                side.append(None)
                continue
            anything, edge = automata.any_string_of(on_tape(tape, self._alphabet)), automata.one_of([BOUNDARY])
            beyond = automata.any_string_of([BOUNDARY, *on_tape(tape, self._alphabet)])
            step = -1 if part else 1
            matching = automata.concatenate(*[beyond, self._graph(patterns[tape], tape, values)][::step])
            side.append(
                automata.erase(
                    automata.intersect(matching, automata.concatenate(*[edge, anything][::step])), [BOUNDARY]
                )
            )
        return side

    def _graph(self, pattern: Pattern, tape: str, values: _Values) -> Graph:
        def leaf(node: Pattern) -> Iterable[int] | Graph:
            if node.operator == "edge":
                return [BOUNDARY]
            if node.operator == "any":
                return automata.any_string_of(on_tape(tape, self._alphabet))
            if symbols := values.get(node.span.text) or self._classes.get(node.span.text):
                return on_tape(tape, symbols)
            return automata.concatenate(*(automata.one_of([letter]) for letter in on_tape(tape, node.spelling)))

        return automaton(pattern, leaf)


def _valuations(domains: _Values) -> Iterator[_Values]:
    return (
        {name: [value] for name, value in zip(domains, values, strict=True)} for values in product(*domains.values())
    )
