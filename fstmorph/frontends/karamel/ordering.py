"""Chooses the order of a large intersection, as a database chooses that of its joins.

The result is the same in any order, but the work is not. A machine that makes a prefix agree with a suffix copies all
that lies between them once for each value, and every later operand would have to go through each copy. So the largest
operand is narrowed first by those that leave it about as large, and one that would multiply it waits until the end.
Which is which is found by trying them, the largest first, since that is likely to say the most.
"""

from collections.abc import Sequence

from fstmorph.algebra import automata, engine
from fstmorph.graph._graph import Graph

#: An operand waits if it would multiply the states by more than this.
_MOST_GROWTH = 2
#: In each round, a product is given up when it has met so many times the arcs that the words have.
_EFFORTS = (3, 12, 48)


def intersection(operands: Sequence[Graph]) -> Graph:
    words, *conditions = sorted(operands, key=lambda graph: graph.state_count, reverse=True)
    if words.arc_count <= engine.LARGE:
        return automata.intersect(*operands)
    multiplying: list[Graph] = []
    for effort in _EFFORTS:
        for condition in list(conditions):
            if len(conditions) + len(multiplying) == 1:
                break
            product = engine.narrow(words, condition, effort * words.arc_count)
            if product is None:
                continue
            conditions.remove(condition)
            if product.state_count > _MOST_GROWTH * words.state_count:
                multiplying.append(condition)
            else:
                words = automata.optimize(product)
    for condition in (*conditions, *multiplying):
        product = engine.narrow(words, condition)
        assert product
        words = automata.optimize(product)
    return words
