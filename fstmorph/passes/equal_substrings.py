"""foma's `_eq`: keeps the lower strings whose delimited substrings are all the same.

Hulden 2009, "Finite-State Machine Construction Methods and Algorithms for Phonology and
Morphology", chapter 6: a cursor in each substring is moved on by one equal symbol at a time.
"""

from fstmorph.algebra import automata
from fstmorph.algebra.boolean import complement, subtract
from fstmorph.algebra.composition import compose
from fstmorph.algebra.derived import contains
from fstmorph.algebra.network import ANY_STRING, EMPTY_STRING, Network, of_labels
from fstmorph.algebra.properties import is_empty
from fstmorph.algebra.rational import concatenate, repeat, union
from fstmorph.algebra.relations import cross_product
from fstmorph.algebra.symbols import label_of
from fstmorph.errors import LimitError
from fstmorph.graph._builder import Builder
from fstmorph.graph.labels import EPSILON, IDENTITY, Side

_LONGEST_SUBSTRING = 250


def equal_substrings(network: Network, left: Network, right: Network) -> Network:
    cursor, end = label_of("@_EQ_CURSOR_@"), label_of("@_EQ_END_@")
    marks = of_labels([cursor, end])
    plain = complement(contains(union(left, right, marks)))
    delimited = concatenate(left, plain, right, plain)
    add_cursor, add_end = (cross_product(EMPTY_STRING, of_labels([mark])) for mark in (cursor, end))
    marking = concatenate(plain, repeat(concatenate(left, add_cursor, plain, add_end, right, plain), 2, None))
    has_nothing_to_compare = subtract(ANY_STRING, concatenate(plain, repeat(delimited, 2, None)), contains(marks))

    finished = [compose(network, has_nothing_to_compare)]
    pending = compose(network, marking)
    symbols = automata.labels_on(pending.graph, Side.LOWER) - {EPSILON, cursor, end}
    finish, advance = _steps({max(symbol, IDENTITY) for symbol in symbols}, cursor, end, pending.alphabet)
    for _ in range(_LONGEST_SUBSTRING):
        if is_empty(pending):
            result = union(*finished)
            return Network(result.graph, result.alphabet - marks.alphabet)
        finished.append(compose(pending, finish))
        pending = compose(pending, advance)
    raise LimitError(f"_eq needs a bound on the delimited substrings, and these pass {_LONGEST_SUBSTRING} symbols")


def _steps(symbols: set[int], cursor: int, end: int, alphabet: frozenset[int]) -> tuple[Network, Network]:
    """Removing cursors that have all reached their ends, and moving all cursors over one same symbol."""
    finish, advance = Builder(), Builder()
    finish.set_final(0)
    finish.add_path(0, chr(cursor) + chr(end), "", 0)
    first = advance.add_state()
    advance.add_arc(0, cursor, EPSILON, first)
    for symbol in symbols:
        finish.add_arc(0, symbol, symbol, 0)
        advance.add_arc(0, symbol, symbol, 0)
    for moved in symbols - {IDENTITY}:
        before, after, rest = advance.add_state(), advance.add_state(), advance.add_state()
        advance.add_arc(first, moved, moved, after)
        advance.add_arc(before, moved, moved, after)
        advance.add_arc(after, EPSILON, cursor, rest)
        advance.add_arc(rest, cursor, EPSILON, before)
        advance.set_final(rest)
        for symbol in (*symbols, end):
            advance.add_arc(rest, symbol, symbol, rest)
    return Network(automata.optimize(finish.finish()), alphabet), Network(automata.optimize(advance.finish()), alphabet)
