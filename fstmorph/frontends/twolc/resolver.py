"""Turns the names in a twolc file into sets of feasible pairs, and its rules into expressions over those."""

from collections.abc import Iterable, Iterator, Sequence
from functools import reduce
from operator import or_

from fstmorph.frontends.context import Context
from fstmorph.frontends.suggestions import did_you_mean
from fstmorph.frontends.twolc import syntax
from fstmorph.frontends.twolc.syntax import EDGE, EDGE_OR_HASH, Node, pairs_in
from fstmorph.frontends.twolc.variables import Values
from fstmorph.graph.flags import parse_flag
from fstmorph.graph.labels import Side
from fstmorph.passes.two_level import expressions
from fstmorph.passes.two_level.expressions import EMPTY, HOLE, Expression, Rule, letters, operation
from fstmorph.passes.two_level.pairs import EDGE_PAIR, FeasiblePairs
from fstmorph.source import Span

_Contexts = Sequence[tuple[Node, Node]]


class Resolver:
    def __init__(self, grammar: syntax.Grammar, cases: Sequence[Sequence[Values]], context: Context) -> None:
        self._grammar, self._context = grammar, context
        self._names = {*grammar.sets, *(name for name, _ in grammar.definitions)}
        self._declared = {side for pair in grammar.alphabet for side in pair[:2]} | set(grammar.diacritics)
        self._warned: set[tuple[str, object]] = set()
        self.pairs = FeasiblePairs(self._feasible(cases))
        self._diacritics = {name: self.pairs.having(name, Side.UPPER) for name in grammar.diacritics}
        self._masks: dict[tuple[str | None, str | None], int] = {}
        self._definitions: dict[str | None, Expression] = {}
        for name, node in grammar.definitions:
            self._definitions[name] = self.resolve(node, {})

    def _feasible(self, cases: Sequence[Sequence[Values]]) -> Iterator[tuple[str, str]]:
        """Those of the alphabet, and any that a rule or a definition spells out."""
        grammar = self._grammar
        written = {(pair.lexical, pair.surface): pair for pair in pairs_in(*(node for _, node in grammar.definitions))}
        for rule, values in zip(grammar.rules, cases, strict=True):
            for sides, pair in {(pair.lexical, pair.surface): pair for pair in _pairs_of(rule)}.items():
                lexical, surface = sides
                has_variable = bool(values) and (lexical in values[0] or surface in values[0])
                for case in values if has_variable else [{}]:
                    written.setdefault((case.get(lexical, lexical), case.get(surface, surface)), pair)
        written = {sides: pair for sides, pair in written.items() if self._names.isdisjoint(sides)}
        for sides, pair in written.items():
            self._check_declared(sides, pair.span)
        yield from ((name, "") for name in grammar.diacritics)
        for lexical, surface in (*written, *((pair.lexical, pair.surface) for pair in grammar.alphabet)):
            if lexical is None or surface is None or EDGE in (lexical, surface) or lexical in grammar.diacritics:
                continue
            if lexical or surface:
                yield lexical.replace(EDGE_OR_HASH, "#"), surface.replace(EDGE_OR_HASH, "#")

    def _check_declared(self, sides: Iterable[str | None], place: Span) -> None:
        """A long name that is declared nowhere is most often a misspelt set."""
        for name in sides:
            if name and len(name) > 1 and name[0] != "\0" and name not in self._declared and not parse_flag(name):
                hint = did_you_mean(name, {*self._names, *filter(None, self._declared)})
                message = f"'{name}' is no set and is not in the alphabet, so it is taken for a new symbol{hint}"
                self._warn_once(message, place, "undeclared-symbol", name)

    def _warn_once(self, message: str, place: Span, kind: str, subject: object) -> None:
        if (kind, subject) not in self._warned:
            self._warned.add((kind, subject))
            self._context.warn(message, place, kind)

    def rules_of(self, rule: syntax.Rule, cases: Sequence[Values]) -> Iterator[Rule]:
        sides = [side for context in (*rule.contexts, *rule.exceptions) for side in context]
        in_contexts = {name for pair in pairs_in(*sides) for name in pair[:2]}
        mentioned = self._mentioned(rule, cases) if self._diacritics else set()
        ignored = reduce(or_, (mask for name, mask in self._diacritics.items() if name not in mentioned), 0)
        known: dict[tuple[object, ...], Expression] = {}

        def places(values: Values, filler: Expression) -> Expression:
            key = (filler, *(value for name, value in values.items() if name in in_contexts))
            if key not in known:
                known[key] = self._places(rule.contexts, values, filler)
                if rule.exceptions:
                    known[key] = operation("-", known[key], self._places(rule.exceptions, values, EMPTY))
            return known[key]

        for values in cases:
            centre = self.resolve(rule.centre, values)
            if centre == EMPTY:
                self._warn_once("0:0 is no pair, so this does nothing", rule.centre.span, "empty-pair", rule.span)
                continue
            allowed = required = places(values, EMPTY)
            if centre.mask & self.pairs.insertions and rule.arrow in ("<=", "<=>"):
                # Where a side is empty, the insertion itself would pass for the context that lacks it.
                required = places(values, letters(self.pairs.all & ~centre.mask))
            if rule.arrow in ("=>", "<=>"):
                yield Rule(rule.name, rule.span, centre, "=>", allowed, ignored)
            if rule.arrow != "=>":
                yield Rule(rule.name, rule.span, centre, rule.arrow.removesuffix(">"), required, ignored)

    def _mentioned(self, rule: syntax.Rule, cases: Sequence[Values]) -> set[str | None]:
        names = {side for pair in _pairs_of(rule) for side in (pair.lexical, pair.surface)}
        names.update(value for case in cases for value in case.values())
        for name, node in reversed(self._grammar.definitions):
            if name in names:
                names.update(side for pair in pairs_in(node) for side in (pair.lexical, pair.surface))
        return names.union(*(members for name, members in self._grammar.sets.items() if name in names))

    def _places(self, contexts: _Contexts, values: Values, filler: Expression) -> Expression:
        """The words with a hole at any place that one of the contexts describes. `filler` stands for an empty side."""
        anything = operation("*", letters(self.pairs.all))
        resolved = ([self.resolve(side, values) for side in context] for context in contexts)
        sides = ([filler if side == EMPTY else side for side in context] for context in resolved)
        either = operation("|", *(operation(" ", left, HOLE, right) for left, right in sides))
        return operation(" ", anything, either, anything)

    def resolve(self, node: Node, values: Values) -> Expression:
        if isinstance(node, syntax.Pair):
            return self._pair(node, values.get(node.lexical, node.lexical), values.get(node.surface, node.surface))
        operands = [self.resolve(operand, values) for operand in node.operands]
        return expressions.derived(node.operator, operands, self.pairs.all, node.bounds)

    def _pair(self, pair: syntax.Pair, lexical: str | None, surface: str | None) -> Expression:
        if pair.bare and lexical in self._definitions:
            return self._definitions[lexical]
        if lexical == surface == "":
            return EMPTY
        if (lexical, surface) not in self._masks:
            for name in (lexical, surface):
                if name in self._names and name not in self._grammar.sets:
                    fault = "is used before it is defined" if pair.bare else "is a definition, not a side of a pair"
                    raise pair.span.error(f"{name} {fault}")
            self._masks[lexical, surface] = self._mask(lexical, surface)
        mask = self._masks[lexical, surface]
        if not mask:
            hint = "".join(did_you_mean(name, self._names) for name in {lexical, surface} - self._names if name)
            self._warn_once(f"no feasible pair matches this{hint}", pair.span, "empty-pair", (lexical, surface))
        return letters(mask)

    def _mask(self, lexical: str | None, surface: str | None) -> int:
        if lexical is None and surface is None:
            return self.pairs.all
        if lexical in self._diacritics:
            return self._diacritics[lexical]
        lexicals, surfaces = (
            self._grammar.sets.get(name, [name]) if name is not None else None for name in (lexical, surface)
        )
        mask = self.pairs.all & ~EDGE_PAIR
        for side, members in zip(Side, (lexicals, surfaces), strict=True):
            if members is not None:
                mask &= reduce(or_, (self.pairs.having(name.replace(EDGE_OR_HASH, "#"), side) for name in members), 0)
        # A diacritic stands for its deletion, in a set as it does alone.
        for name in self._diacritics.keys() & set(lexicals or ()) & set(surfaces or ()):
            mask |= self._diacritics[name]
        edges = {EDGE, EDGE_OR_HASH}
        if edges.intersection(lexicals or ()) and (surfaces is None or {*edges, ""}.intersection(surfaces)):
            mask |= EDGE_PAIR
        return mask | (EDGE_PAIR if lexicals is None and EDGE in (surfaces or ()) else 0)


def _pairs_of(rule: syntax.Rule) -> Iterator[syntax.Pair]:
    return pairs_in(rule.centre, *(side for context in (*rule.contexts, *rule.exceptions) for side in context))
