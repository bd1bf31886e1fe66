"""Composition of a chain of networks, in the cheaper order.

Composition is associative, and the order changes the work by orders of magnitude. Rules composed with one another
multiply, since they must answer for every string. A lexicon composed with a rule stays about its size, but each
rule then costs a pass over all of it. So neighbouring rules are joined for as long as that is cheaper than such a
pass, and the lexicon goes through the groups. Sizes cannot be foreseen, so a join is tried within a budget.
"""

from collections.abc import Sequence
from enum import Enum, auto
from itertools import pairwise

from fstmorph.algebra import automata, engine
from fstmorph.algebra.meeting import Meeting, meet_past_flags, meet_plainly
from fstmorph.algebra.network import Deferred, Network
from fstmorph.algebra.symbols import flags_among

#: A group of rules with no more arcs than this costs nothing to speak of.
_SMALL = 10_000
#: An open network with so many states, were each to have one arc, is a lexicon with a guesser in it.
_MANY_WORDS = 500
#: By how much a lexicon may grow through unminimized steps, or under the rules above it, before we think again.
_GROWTH_UNMINIMIZED, _GROWTH_FROM_ABOVE = 1.3, 8


class Flags(Enum):
    """What a network's flag diacritics are to the others in a chain."""

    SYMBOLS = auto()
    UNSEEN = auto()
    #: The chain is a lexicon and rules, and a rule sees the flags that it names.
    SEEN_IF_NAMED = auto()

    @classmethod
    def of(cls, flags_are_epsilon: bool) -> "Flags":
        return cls.UNSEEN if flags_are_epsilon else cls.SYMBOLS


class Cascade(Deferred):
    """Rules in a row, which a lexicon can go through one after another. They are composed if they are needed whole."""

    def __init__(self, parts: Sequence[Network]) -> None:
        alphabet = frozenset().union(*(part.alphabet for part in parts))
        super().__init__(lambda: _Chain(parts, Flags.SYMBOLS).composed().graph, alphabet)
        self.parts = parts

    @property
    def is_in_parts(self) -> bool:
        return not self.is_built

    @property
    def is_surely_language(self) -> bool:
        return all(part.is_surely_language for part in self.parts)


def compose(*networks: Network, flags_are_epsilon: bool = False) -> Network:
    """With `flags_are_epsilon`, each network's flag diacritics pass the others unseen."""
    return _Chain(networks, Flags.of(flags_are_epsilon)).composed()


def apply_rules(lexicon: Network, *rules: Network) -> Network:
    """Flag diacritics pass each rule unseen, unless it names them."""
    return _Chain((lexicon, *rules), Flags.SEEN_IF_NAMED).composed()


def compose_lazily(*networks: Network, flags_are_epsilon: bool = False) -> Network:
    """As `compose`, but rules alone stay a Cascade, unless they are small even together."""
    chain = _Chain(networks, Flags.of(flags_are_epsilon))
    if any(chain.keeps_its_place(part) or _is_word_list(part) for part in chain.parts):
        return chain.composed()
    if flags_are_epsilon and any(map(_has_flags, chain.parts)):
        return chain.composed()
    groups = chain.grouped(chain.parts, _SMALL)
    return groups[0] if len(groups) == 1 else Cascade(groups)


def _has_flags(network: Network) -> bool:
    return bool(flags_among(network.alphabet))


def _size(network: Network) -> int:
    return network.graph.arc_count + network.graph.state_count


def _wordiness(network: Network) -> float:
    """A lexicon has many states with an arc or two each. A rule's few states have an arc for nearly every symbol."""
    return network.graph.state_count**2 / (network.graph.arc_count + 1)


def _is_word_list(network: Network) -> bool:
    return _wordiness(network) >= (_MANY_WORDS if network.graph.is_open() else 2)


class _Chain:
    def __init__(self, networks: Sequence[Network], flags: Flags) -> None:
        self._flags = flags
        self.parts = [part for network in networks for part in self._taken_apart(network.evaluated())]
        self._flagged_count = sum(map(_has_flags, self.parts))
        #: The budget within which two neighbours could not be joined.
        self._refusals: dict[tuple[Network, Network], int] = {}

    def _taken_apart(self, network: Network) -> Sequence[Network]:
        if not isinstance(network, Cascade) or not network.is_in_parts:
            return [network]
        # The flags that one of its rules names are symbols to the others, which they would not be here.
        if self._flags is not Flags.SYMBOLS and _has_flags(network):
            return [network]
        return network.parts

    def keeps_its_place(self, part: Network) -> bool:
        """Whether what it does depends on all that is above it having been composed first."""
        if part.applies_itself:
            return True
        if self._flags is Flags.SYMBOLS or not _has_flags(part):
            return False
        return self._flagged_count > 1 or part.graph.is_open() or self._flags is Flags.SEEN_IF_NAMED

    def composed(self) -> Network:
        if len(self.parts) == 2:
            return self._through(self.parts[0], self.parts[1:])
        at = self._lexicon_place()
        lexicon = self._under(self.parts[:at], self.parts[at])
        return self._through(lexicon, self.parts[at + 1 :])

    def _lexicon_place(self) -> int:
        """The first part's, unless a later one is far more like a lexicon."""
        best = 0
        for at, part in enumerate(self.parts):
            if self.keeps_its_place(part):
                break
            to_beat = 4 * _wordiness(self.parts[best]) if _is_word_list(self.parts[best]) else 0
            if _is_word_list(part) and _wordiness(part) > to_beat:
                best = at
        return best

    def _under(self, rules: Sequence[Network], lexicon: Network) -> Network:
        """From the lexicon upwards. If that swells it, the rules have something above them that should go first."""
        groups = self.grouped(rules, _size(lexicon))
        while groups:
            joined = self._joined_within(groups[-1], lexicon, _size(lexicon) * _GROWTH_FROM_ABOVE + _SMALL)
            if joined is None:
                return self._through(groups[0], [*groups[1:], lexicon])
            lexicon = joined
            groups.pop()
        return lexicon

    def _through(self, lexicon: Network, rules: Sequence[Network]) -> Network:
        """Between rules the lexicon is minimized only once it has grown, which most rules do not make it do."""
        waiting = list(rules)
        minimal_size = grouped_for = 0
        is_minimal = True
        while waiting:
            if is_minimal:
                minimal_size = _size(lexicon)
            if minimal_size > 2 * grouped_for:
                waiting = self.grouped(waiting, minimal_size)
                grouped_for = minimal_size
            rule = waiting.pop(0)
            if rule.applies_itself:
                lexicon = rule.applied_to(lexicon, self._flags is not Flags.SYMBOLS)
                is_minimal = True
                continue
            lexicon = self._drafted(lexicon, rule)
            is_minimal = not waiting or self.keeps_its_place(waiting[0])
            is_minimal |= _size(lexicon) > minimal_size * _GROWTH_UNMINIMIZED
            if is_minimal:
                lexicon = _minimized(lexicon)
        return lexicon

    def grouped(self, rules: Sequence[Network], budget: int) -> list[Network]:
        """Joins neighbours, the smallest first, until each further join would go over the budget."""
        groups = list(rules)
        costs = [self._cost(*pair, budget) for pair in pairwise(groups)]
        while costs and min(costs) < budget:
            at = costs.index(min(costs))
            joined = self._joined_within(groups[at], groups[at + 1], budget)
            if joined is None:
                self._refusals[groups[at], groups[at + 1]] = budget
                costs[at] = budget
                continue
            groups[at : at + 2] = [joined]
            del costs[at]
            for near in range(max(at - 1, 0), min(at + 1, len(costs))):
                costs[near] = self._cost(groups[near], groups[near + 1], budget)
        return groups

    def _cost(self, upper: Network, lower: Network, budget: int) -> int:
        """The least that joining two can take, or the whole budget if they are not to be tried."""
        if self.keeps_its_place(upper) or self.keeps_its_place(lower):
            return budget
        return max(_size(upper) + _size(lower), self._refusals.get((upper, lower), 0))

    def _joined_within(self, upper: Network, lower: Network, budget: int) -> Network | None:
        meeting = self._meeting(upper, lower)
        graph = engine.compose_within(meeting.above, meeting.below, meeting.passing, budget)
        return Network(automata.optimize(graph), meeting.alphabet) if graph else None

    def _drafted(self, upper: Network, lower: Network) -> Network:
        meeting = self._meeting(upper, lower)
        return Network(engine.trim(engine.compose(meeting.above, meeting.below, meeting.passing)), meeting.alphabet)

    def _meeting(self, upper: Network, lower: Network) -> Meeting:
        if self._flags is Flags.SYMBOLS:
            return meet_plainly(upper, lower)
        return meet_past_flags(upper, lower, upper_is_lexicon=self._flags is Flags.SEEN_IF_NAMED)


def _minimized(network: Network) -> Network:
    return network.with_graph(automata.optimize(network.graph))
