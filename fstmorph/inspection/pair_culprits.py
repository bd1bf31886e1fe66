"""Finds the two-level rule that refuses a word's pair string, and the line of it that is likeliest to be wrong."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from fstmorph.algebra.network import Network
from fstmorph.algebra.symbols import FIRST_SYMBOL, Word, flags_among, name_of
from fstmorph.algebra.thompson import automaton
from fstmorph.frontends.context import Context
from fstmorph.frontends.twolc import syntax
from fstmorph.frontends.twolc.parser import parse
from fstmorph.frontends.twolc.resolver import Resolver
from fstmorph.frontends.twolc.variables import Values, cases_of
from fstmorph.graph.labels import EPSILON, Pair, Side
from fstmorph.inspection import shapes
from fstmorph.inspection.classes import Home, Stranger, SymbolClass, home_of, strangers_in, with_home
from fstmorph.inspection.edits import aligned
from fstmorph.inspection.pair_strings import best_alignments
from fstmorph.inspection.shapes import Fit, Shape
from fstmorph.inspection.suspects import LAST_RESORT, USUAL, Line, Suspect, cost_of, piece_told, quoted
from fstmorph.inspection.words import Reader
from fstmorph.passes.two_level.expressions import Expression
from fstmorph.passes.two_level.pairs import OTHER_INDEX, indices, spell_pair
from fstmorph.passes.two_level.refusals import Refusal, refusals
from fstmorph.passes.two_level.rule_set import RuleSet
from fstmorph.source import Source, Span

#: In a word that is matched against contexts, the pair of index k is the symbol FIRST_SYMBOL + k. The edge's is 0.
_EDGE = chr(FIRST_SYMBOL)
#: The cost of a context that matches where it should not.
_MATCHED_AMISS = USUAL - 8
#: The evidence of a rule's centre, which has matched. And what is added for an exception: those are written to be
#: near their contexts, so that it says little when one nearly matches.
_CENTRE, _EXCEPTION = 4.0, 5.0
#: For each further place that is refused for another reason.
_PER_FAULT = 4.0
#: What is added where a boundary would have to surface as a letter.
_SOUNDED_BOUNDARY = 5.0

_Context = tuple[syntax.Node, syntax.Node]
_Contexts = Sequence[_Context]


class _Case(NamedTuple):
    """A rule with one value for each of its variables, and the pairs that its centre then has."""

    rule: syntax.Rule
    values: Values
    centre: int


class _Guess(NamedTuple):
    cost: float
    span: Span | None
    text: str
    home: Home | None = None
    strangers: Sequence[Stranger] = ()


class TwoLevelRules:
    def __init__(self, rules: RuleSet, source: Source) -> None:
        self._rules, self._source = rules, source

    @cached_property
    def _grammar(self) -> syntax.Grammar:
        return parse(self._source)

    @cached_property
    def _values(self) -> list[list[Values]]:
        return [cases_of(rule, self._grammar.sets) for rule in self._grammar.rules]

    @cached_property
    def _resolver(self) -> Resolver:
        return Resolver(self._grammar, self._values, Context(on_warning=lambda _: None))

    @cached_property
    def _cases(self) -> list[_Case]:
        return [
            _Case(rule, values, self._resolver.resolve(rule.centre, values).mask)
            for rule, cases in zip(self._grammar.rules, self._values, strict=True)
            for values in cases
        ]

    def suspects(self, lexical: Word, wanted: Network) -> Iterator[Suspect]:
        """`lexical` has only the flags that the rules name."""
        strings = best_alignments(self._rules, lexical, wanted)
        if not strings:
            nearest = aligned(lexical, Reader(wanted), self._is_feasible)
            strings = [nearest] if nearest else []
        for string in strings:
            found = refusals(self._rules, string)
            heading = Line(f"the nearest pair string is {' '.join(map(spell_pair, string))}")
            surface = "".join(chr(below) for _, below in string if below != EPSILON)
            faults = (
                len({string[min(refusal.position, len(string) - 1)][Side.UPPER] for refusal in found}) if string else 1
            )
            for refusal in found:
                for cost, span, text, home, strangers in self._guesses(string, refusal):
                    told = refusal.told(with_places=len(refusal.rules) > 1)
                    line = Line(f"{told}; {text}" if text else told, span, True)
                    charged = Suspect(cost + _PER_FAULT * (faults - 1), [heading, line], surface)
                    yield from with_home(charged, home)
                    yield from (each.charged(charged) for each in strangers)

    def _is_feasible(self, pair: Pair) -> bool:
        above, below = pair
        return pair in self._rules.pairs.index_of or (above == below and above not in self._rules.alphabet)

    def _guesses(self, string: Sequence[Pair], refusal: Refusal) -> Iterator[_Guess]:
        at = refusal.position
        place = _Place(self._resolver, self._grammar, self._word(string[:at]), self._word(string[at + 1 :]))
        if not refusal.rules:
            yield from self._of_unknown_pair(string[at], place)
            return
        refusing = next((rule for rule in self._grammar.rules if rule.span == refusal.rules[0].span), None)
        yield _Guess(LAST_RESORT - 10, refusing.centre.span if refusing else refusal.rules[0].span, "")
        pair = string[at] if at < len(string) else (EPSILON, EPSILON)
        bit = 1 << self._rules.pairs.index_of.get(pair, OTHER_INDEX)
        for rule in refusal.rules:
            centre = rule.centre.mask
            if rule.arrow == "<=" and centre & self._rules.pairs.insertions:
                here = _Place(self._resolver, self._grammar, self._word(string[:at]), self._word(string[at:]))
            elif centre & (bit | self._rules.pairs.rivals(bit)):
                here = place
            else:
                continue
            for case in self._cases:
                if case.rule.span == rule.span and case.centre == centre:
                    yield from (self._of_forbidden(case, here) if rule.arrow == "=>" else self._of_forced(case, here))
        yield from self._of_idle_variables(pair, place)
        if not any(case.centre & bit for case in self._cases) and self._has_no_default(bit):
            yield from self._of_other_centres(pair, place, self._cases, 0)
        elif refusal.rules[0].arrow == "=>" and pair[Side.UPPER] != EPSILON:
            titled = [case for case in self._cases if self._is_misnamed(case, pair[Side.UPPER])]
            yield from self._of_other_centres(pair, place, titled, -_CENTRE)

    def _of_idle_variables(self, pair: Pair, place: "_Place") -> Iterator[_Guess]:
        """A rule whose context holds, and in which a variable that is never used stands for a side of the pair."""
        sides = {name_of(label) for label in pair if label}
        for case in self._cases:
            rule = case.rule
            idle = [name for name in self._idle_variables[rule.span] if case.values[name] in sides]
            if idle and any(not fit.slip for fit in place.fits(rule.contexts, case.values)):
                text = f'the context of "{rule.name}" holds there, but the rule never uses its variable {idle[0]}'
                yield _Guess(_MATCHED_AMISS - _CENTRE, rule.centre.span, text)

    @cached_property
    def _idle_variables(self) -> dict[Span, list[str]]:
        idle = {}
        for rule in self._grammar.rules:
            nodes = [rule.centre, *(side for context in (*rule.contexts, *rule.exceptions) for side in context)]
            named = {side for pair in syntax.pairs_in(*nodes) for side in (pair.lexical, pair.surface)}
            idle[rule.span] = [
                each.name for binding in rule.bindings for each in binding.variables if each.name not in named
            ]
        return idle

    def _is_misnamed(self, case: _Case, lexical: int) -> bool:
        """Whether the rule's name speaks of a lexical symbol that its centre does not have."""
        own = (other for other in self._cases if other.rule is case.rule)
        has_it = any(other.centre & self._rules.pairs.by_label[Side.UPPER].get(lexical, 0) for other in own)
        return name_of(lexical) in case.rule.name.split() and not has_it

    def _word(self, string: Sequence[Pair]) -> Word:
        """Without the pairs that no rule sees."""
        pairs, unseen = self._rules.pairs, self._grammar.diacritics
        seen = (pair for pair in string if pair in pairs.index_of or not flags_among(pair))
        named = (pair for pair in seen if name_of(pair[Side.UPPER]) not in unseen)
        return "".join(chr(FIRST_SYMBOL + pairs.index_of.get(pair, OTHER_INDEX)) for pair in named)

    def _of_forbidden(self, case: _Case, place: "_Place") -> Iterator[_Guess]:
        """The pair stands outside the rule's contexts."""
        fitting = place.fits(case.rule.contexts, case.values)
        if any(not fit.slip for fit in fitting):
            yield from self._matched(case.rule.exceptions, case.values, place, "it matches the exception")
        else:
            yield from self._near(fitting, "context", 0)

    def _of_forced(self, case: _Case, place: "_Place") -> Iterator[_Guess]:
        """The rule's context holds, and so it asks for another pair."""
        yield from self._matched(case.rule.contexts, case.values, place, "the context is")
        yield from self._near(place.fits(case.rule.exceptions, case.values), "exception", _EXCEPTION)

    def _matched(self, contexts: _Contexts, values: Values, place: "_Place", words: str) -> Iterator[_Guess]:
        """Each context that holds, and any set in it that matches deletions since it has a 0."""
        for context in contexts:
            for fit in (fit for fit in place.fits([context], values) if not fit.slip):
                text = f"{words} {quoted(fit.context.span)}"
                named = {side for pair in syntax.pairs_in(*context) for side in (pair.lexical, pair.surface)}
                strangers = [each for each in self._strangers(context) if self._needs(context, values, place, each)]
                yield _Guess(_MATCHED_AMISS, fit.context.span, text, strangers=strangers)
                for name in (name for name in self._classes if name in named):
                    zeros = (span for member, span in self._classes[name].written if not member)
                    yield from (_Guess(_MATCHED_AMISS - 2, span, f"{text}, and {name} has a 0") for span in zeros)

    def _strangers(self, context: _Context) -> list[Stranger]:
        """In the sets that a context names, by itself or through definitions."""
        definitions = dict(self._grammar.definitions)
        nodes, used = list(context), dict[str, SymbolClass]()
        for node in nodes:
            for name in (side for pair in syntax.pairs_in(node) for side in (pair.lexical, pair.surface)):
                if name in definitions:
                    nodes.append(definitions.pop(name))
                elif name in self._classes:
                    used |= {each.name: each for each in self._classes[name].with_inner()}
        return [each for home in used.values() for each in strangers_in(home, self._classes.values())]

    def _needs(self, context: _Context, values: Values, place: "_Place", stranger: Stranger) -> bool:
        """Whether the context would no longer hold if the word had some unknown symbol for that one."""
        if not stranger.symbol:
            return False
        labels = enumerate(self._rules.pairs.labels)
        having = [index for index, pair in labels if stranger.symbol in map(name_of, pair)]
        return all(fit.slip for fit in place.without(having).fits([context], values))

    def _near(self, fits: Sequence[Fit], what: str, extra: float) -> Iterator[_Guess]:
        for _, slip, trail in fits:
            if slip:
                found = " ".join(spell_pair(self._rules.pairs.labels[ord(each) - FIRST_SYMBOL]) for each in trail.found)
                text = f"the nearest {what} has {piece_told(slip)} where the word has {found or 'nothing'}"
                home = self._home_of(slip, trail.found)
                yield _Guess(cost_of(trail, _CENTRE) + (0 if home else extra), slip.span, text, home)

    @cached_property
    def _classes(self) -> dict[str, SymbolClass]:
        classes: dict[str, SymbolClass] = {}
        for name, members in self._grammar.sets.items():
            written = self._grammar.written_sets[name]
            inner = [classes[member] for member, _ in written if member in classes]
            own = [(member, span) for member, span in written if member not in classes]
            classes[name] = SymbolClass(name, frozenset(members), own, inner)
        return classes

    def _home_of(self, slip: shapes.Piece, found: Word) -> Home | None:
        """The set that should have had a side of the pair that a slip stood for."""
        if len(found) != 1 or not isinstance(slip.source, syntax.Node):
            return None
        labels = self._rules.pairs.labels[ord(found) - FIRST_SYMBOL]
        for side in Side:
            named = [(pair.lexical, pair.surface)[side] for pair in _added_in(slip.source)]
            tried = [self._classes[name] for name in named if name in self._classes]
            if labels[side] < FIRST_SYMBOL:
                continue
            if home := home_of(name_of(labels[side]), tried, self._classes.values()):
                return home
        return None

    def _has_no_default(self, bit: int) -> bool:
        """Whether another pair of the same lexical symbol has no rule either, so that nothing chooses between them."""
        ruled = {index for case in self._cases for index in indices(case.centre)}
        return any(index not in ruled for index in indices(self._rules.pairs.rivals(bit)))

    def _of_other_centres(self, pair: Pair, place: "_Place", cases: Sequence[_Case], extra: float) -> Iterator[_Guess]:
        """The rules whose context holds here, and whose centre has one side of the pair."""
        by_label = self._rules.pairs.by_label
        alike = by_label[Side.UPPER].get(pair[Side.UPPER], 0) | by_label[Side.LOWER].get(pair[Side.LOWER], 0)
        for case in cases:
            if case.centre & alike and not any(not fit.slip for fit in place.fits(case.rule.exceptions, case.values)):
                exact = [fit.trail for fit in place.fits(case.rule.contexts, case.values) if not fit.slip]
                if exact:
                    centre = " or ".join(self._rules.pairs.spell_all(case.centre)[:3])
                    text = f'the context of "{case.rule.name}" holds there, but its centre is {centre}'
                    yield _Guess(cost_of(max(exact), _CENTRE) + extra, case.rule.centre.span, text)

    def _of_unknown_pair(self, pair: Pair, place: "_Place") -> Iterator[_Guess]:
        lexical, surface = (name_of(label) if label else "" for label in pair)
        is_boundary = lexical != "" and not any(map(str.isalnum, lexical))
        yield from self._of_other_centres(pair, place, self._cases, _SOUNDED_BOUNDARY if is_boundary else 0)
        own = [each for each in self._grammar.alphabet if each.lexical == lexical]
        known = self._rules.pairs.spell_all(self._rules.pairs.by_label[Side.UPPER].get(pair[Side.UPPER], 0))
        text = f"the rules lack a pair, since they have only {' '.join(known[:8])}" if known and lexical else ""
        # A symbol that cannot stand for itself depends on the rules for its surface, and so is no typing mistake.
        is_abstract = (bool(own) or len(lexical) > 1) and lexical != "" and all(each.surface != lexical for each in own)
        alike = own or [each for each in self._grammar.alphabet if each.surface == surface]
        span = alike[0].span if alike else self._source.span(0)
        cost = USUAL - 5 if is_abstract else USUAL + 6
        if is_boundary and surface.isalpha():
            cost += _SOUNDED_BOUNDARY
        yield _Guess(cost - 4 if is_abstract and surface and surface in lexical.lower() else cost, span, text)


def _added_in(node: syntax.Node) -> list[syntax.Pair]:
    """The pairs of a class, but for those that are taken away."""
    if isinstance(node, syntax.Pair):
        return [node]
    if node.operator not in ("|", "&", "-"):
        return []
    operands = node.operands[:1] if node.operator == "-" else node.operands
    return [pair for operand in operands for pair in _added_in(operand)]


class _Place:
    """A place in a pair string, against which contexts are tried."""

    def __init__(self, resolver: Resolver, grammar: syntax.Grammar, before: Word, after: Word) -> None:
        self._resolver, self._grammar, self._definitions = resolver, grammar, dict(grammar.definitions)
        self._before, self._after = _EDGE + before, after + _EDGE
        self._letters = frozenset(map(ord, self._before + self._after))
        self._known: dict[object, list[Fit]] = {}

    def without(self, pairs: Sequence[int]) -> "_Place":
        """With a pair that no rule names in the place of each of these."""
        blanks = {FIRST_SYMBOL + index: FIRST_SYMBOL + OTHER_INDEX for index in pairs}
        before, after = self._before.removeprefix(_EDGE), self._after.removesuffix(_EDGE)
        return _Place(self._resolver, self._grammar, before.translate(blanks), after.translate(blanks))

    def fits(self, contexts: _Contexts, values: Values) -> list[Fit]:
        found = []
        for left, right in contexts:
            named = {side for pair in syntax.pairs_in(left, right) for side in (pair.lexical, pair.surface)}
            key = left.span, *(value for name, value in values.items() if name in named)
            if key not in self._known:
                before, after = (shapes.with_gaps([self._shape(side, values)], [side.span]) for side in (left, right))
                context = shapes.Context(before, after, left.span.through(right.span))
                self._known[key] = shapes.fits(context, self._before, self._after)
            found += self._known[key]
        return found

    def _shape(self, node: syntax.Node, values: Values) -> Shape:
        expression = self._resolver.resolve(node, values)
        if expression.operator == "letters":
            return self._atom(node, expression)
        if isinstance(node, syntax.Pair):
            if not node.bare or node.lexical not in self._definitions:
                return shapes.NO_SHAPE
            definition = self._definitions[node.lexical]
            return shapes.Named(node.span, node.span.text, self._shape(definition, {}), definition=definition.span)
        inner = [self._shape(operand, values) for operand in node.operands]
        match node.operator:
            case " ":
                return shapes.with_gaps(inner, [each.span for each in node.operands]) if inner else shapes.NO_SHAPE
            case "|":
                return shapes.Either(inner)
            case "*" | "+":
                return shapes.repeated(inner[0], 1 if node.operator == "+" else 0, None)
            case "()":
                return shapes.repeated(inner[0], 0, 1)
            case "/":
                return shapes.Ignoring(*inner)
        return self._atom(node, expression)

    def _atom(self, node: syntax.Node, expression: Expression) -> Shape:
        """Over the pairs of this word alone."""
        graph = automaton(
            expression, lambda leaf: [each for each in self._letters if leaf.mask >> each - FIRST_SYMBOL & 1]
        )
        named = (side for pair in syntax.pairs_in(node) for side in (pair.lexical, pair.surface))
        is_set = any(name in self._grammar.sets for name in named)
        return shapes.Atom(node.span, node.span.text, Network(graph, self._letters), source=node, is_set=is_set)
