"""Pairs the symbols of an entry's two sides by the cheapest edit (Wagner and Fischer 1974).

Of equally cheap edits, the one taken pairs two symbols as early as it can, and else inserts before it deletes.
"""

from fstmorph.algebra.symbols import Word
from fstmorph.graph.labels import EPSILON

_NOTHING = chr(EPSILON)
#: A substitution that costs more than a deletion and an insertion together is never made.
_NEVER = 3


def aligned(upper: Word, lower: Word, may_substitute: bool) -> tuple[Word, Word]:
    """The two sides with epsilons put in. Different symbols meet only if it `may_substitute`."""
    if upper.startswith(lower) or lower.startswith(upper):
        return upper, lower
    substitution = 1 if may_substitute else _NEVER
    # costs[i][j] is that of the cheapest edit from upper[i:] to lower[j:].
    costs = [[len(upper) - i + len(lower) - j for j in range(len(lower) + 1)] for i in range(len(upper) + 1)]

    def by_pairing(i: int, j: int) -> int:
        return costs[i + 1][j + 1] + (0 if upper[i] == lower[j] else substitution)

    for i in reversed(range(len(upper))):
        for j in reversed(range(len(lower))):
            costs[i][j] = min(by_pairing(i, j), costs[i][j + 1] + 1, costs[i + 1][j] + 1)

    above = below = ""
    i = j = 0
    while i < len(upper) and j < len(lower):
        pairs = costs[i][j] == by_pairing(i, j)
        inserts = not pairs and costs[i][j] == costs[i][j + 1] + 1
        above += _NOTHING if inserts else upper[i]
        below += lower[j] if pairs or inserts else _NOTHING
        if not inserts:
            i += 1
        if pairs or inserts:
            j += 1
    return above + upper[i:], below + lower[j:]
