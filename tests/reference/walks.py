"""Lookup by its definition, in random networks with weights, flags, unknown symbols and cycles that read nothing."""

import math
from typing import NamedTuple

from tests.reference import flags
from tests.reference.weighted import lightest

EPSILON, IDENTITY, UNKNOWN = "@0@", "@_IDENTITY_SYMBOL_@", "@_UNKNOWN_SYMBOL_@"
_PAIRS = [
    *[("a", "a"), ("a", "b"), ("b", "a"), ("b", "b"), ("a", "+N"), ("a", EPSILON), ("b", EPSILON), (EPSILON, "a")],
    *[(EPSILON, "+N"), (EPSILON, EPSILON), (IDENTITY, IDENTITY), (UNKNOWN, "b"), ("a", UNKNOWN), (UNKNOWN, UNKNOWN)],
]
_WEIGHTS = (0, 0, 0.5, 1, 2.25)


class Arc(NamedTuple):
    source: int
    target: int
    read: str
    written: str
    weight: float


class Network(NamedTuple):
    arcs: list
    finals: dict

    def as_att(self):
        return "".join("\t".join(map(str, row)) + "\n" for row in (*self.arcs, *self.finals.items()))

    def inverted(self):
        return Network([arc._replace(read=arc.written, written=arc.read) for arc in self.arcs], self.finals)


def random_network(chance, flag_count):
    """A chain runs through its four states, on a and on b, so that both are in the alphabet and every state counts."""
    pairs = _PAIRS + [(flag, flag) for flag in chance.sample(flags.FLAGS, flag_count)] * 2
    arcs = [Arc(state, state + 1, letter, letter, 1) for state, letter in enumerate("aba")]
    arcs += [Arc(*chance.choices(range(4), k=2), *chance.choice(pairs), chance.choice(_WEIGHTS)) for _ in range(12)]
    return Network(arcs, {state: chance.choice(_WEIGHTS) for state in (3, chance.randrange(3))})


def _step(arc, rest, text, settings):
    """What is left to read, what is written and the settings after the arc; or None if it cannot be taken."""
    if arc.read in flags.FLAGS:
        settings = flags.after(arc.read, settings)
        return None if settings is None else (rest, text, settings)
    written = {EPSILON: "", UNKNOWN: "?", IDENTITY: rest[:1]}.get(arc.written, arc.written)
    if arc.read == EPSILON:
        return rest, text + written, settings
    is_unknown = rest[:1] not in ("", "a", "b")
    if arc.read == rest[:1] or (is_unknown and arc.read in (IDENTITY, UNKNOWN)):
        return rest[1:], text + written, settings
    return None


def results(network, word, longest):
    """Those of up to `longest` characters, each with its lightest weight."""
    start = (0, word, "", frozenset())
    weights, waiting = {start: 0}, [start]
    for place in waiting:
        state, *progress = place
        for arc in network.arcs:
            stepped = _step(arc, *progress) if arc.source == state else None
            if stepped is None:
                continue
            rest, text, settings = stepped
            reached, weight = (arc.target, rest, text, settings), weights[place] + arc.weight
            if len(text) <= longest and weight < weights.get(reached, math.inf):
                weights[reached] = weight
                waiting.append(reached)
    return lightest(
        (text, weight + network.finals[state])
        for (state, rest, text, _), weight in weights.items()
        if not rest and state in network.finals
    )
