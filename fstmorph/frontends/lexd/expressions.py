"""lexd's own regular expressions, which stand between slashes: reading them, and their graphs."""

from itertools import product, zip_longest

from fstmorph.algebra import automata
from fstmorph.algebra.symbols import Word, spell, word_of
from fstmorph.frontends.lexd.cursor import Cursor
from fstmorph.frontends.lexd.syntax import Group, Run
from fstmorph.graph._builder import Builder
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import EPSILON
from fstmorph.limits import check_size

QUANTIFIERS = ("?", "*", "+")
_SURROGATES = range(0xD800, 0xE000)


def read_expression(cursor: Cursor) -> Group:
    start = cursor.at
    cursor.skip("/")
    branches = _read_branches(cursor)
    if cursor.next == ")":
        raise cursor.error("this ')' closes nothing")
    if not cursor.skip("/"):
        raise cursor.error("this regular expression has no closing '/'; write \\/ for the character itself", start)
    return Group(branches)


def _read_branches(cursor: Cursor) -> tuple[tuple[Run | Group, ...], ...]:
    branches: list[list[Run | Group]] = [[]]
    while cursor.next not in ("", "/", ")"):
        if cursor.skip("|"):
            branches.append([])
        elif cursor.next == "(":
            branches[-1].append(_read_group(cursor))
        else:
            branches[-1].append(_read_run(cursor))
    return tuple(map(tuple, branches))


def _read_group(cursor: Cursor) -> Group:
    start = cursor.at
    cursor.skip("(")
    with cursor.nested():
        branches = _read_branches(cursor)
    if not cursor.skip(")"):
        raise cursor.error("this '(' is never closed", start)
    quantifier = cursor.next if cursor.next in QUANTIFIERS else ""
    cursor.at += len(quantifier)
    return Group(branches, quantifier)


def _read_run(cursor: Cursor) -> Run:
    upper = _read_places(cursor)
    lower = _read_places(cursor) if cursor.skip(":") else None
    if cursor.next == ":":
        raise cursor.error("this is a second colon; put each pair in round brackets, or write \\: for the character")
    return Run(upper, lower)


def _read_places(cursor: Cursor) -> tuple[tuple[Word, ...], ...]:
    places: list[tuple[Word, ...]] = []
    while cursor.next not in ("", "/", "(", ")", "|", ":"):
        if cursor.next in QUANTIFIERS:
            raise cursor.error(f"'{cursor.next}' can only follow round brackets, as in (a){cursor.next}")
        if cursor.next == "]":
            raise cursor.error("this ']' closes nothing")
        if cursor.next == "[":
            places.append(_read_class(cursor))
        else:
            places += [(symbol,) for symbol in cursor.take_symbol()]
    return tuple(places)


def _read_class(cursor: Cursor) -> tuple[Word, ...]:
    start = cursor.at
    cursor.skip("[")
    members: list[Word] = []
    while not cursor.skip("]"):
        if not cursor.next:
            raise cursor.error("this '[' is never closed", start)
        is_range = members and cursor.next == "-" and cursor.text[cursor.at + 1 : cursor.end][:1] not in ("", "]")
        if is_range:
            members += _read_range(cursor, members[-1])
        else:
            members.append(cursor.take_symbol())
    return tuple(members) or ("",)


def _read_range(cursor: Cursor, after: Word) -> list[Word]:
    dash = cursor.at
    cursor.skip("-")
    first, last = spell(after), spell(cursor.take_symbol())
    if len(first) > 1 or len(last) > 1:
        raise cursor.error(f"a range runs between single characters, and not from {first} to {last}", dash)
    if first > last:
        raise cursor.error(f"this range is empty, since {first} comes after {last}", dash)
    return [word_of(chr(code)) for code in range(ord(first), ord(last) + 1) if code not in _SURROGATES]


def graph_of(expression: Group, sealed: bool = False) -> Graph:
    """As in lexd, a group ends where its last branch does, so all its words enter a loop there, unless `sealed`."""
    builder = Builder()
    builder.set_final(_lay_group(builder, 0, expression, sealed))
    return automata.optimize(builder.finish())


def _lay_group(builder: Builder, source: int, group: Group, sealed: bool) -> int:
    start = builder.add_state()
    builder.add_arc(source, EPSILON, EPSILON, start)
    ends = []
    for branch in group.branches:
        state = builder.add_state()
        builder.add_arc(start, EPSILON, EPSILON, state)
        for part in branch:
            state = (
                _lay_run(builder, state, part) if isinstance(part, Run) else _lay_group(builder, state, part, sealed)
            )
        ends.append(state)
    end = builder.add_state() if sealed else ends.pop()
    for state in ends:
        builder.add_arc(state, EPSILON, EPSILON, end)
    if group.quantifier in ("?", "*"):
        builder.add_arc(start, EPSILON, EPSILON, end)
    if group.quantifier in ("*", "+"):
        builder.add_arc(end, EPSILON, EPSILON, start)
    return end


def _lay_run(builder: Builder, state: int, run: Run) -> int:
    """The sides are paired from the left, whatever the alignment of other entries."""
    for uppers, lowers in zip_longest(run.upper, run.lower or (), fillvalue=("",)):
        check_size(0, len(uppers) * len(lowers))
        pairs = zip(uppers, uppers, strict=True) if run.lower is None else product(uppers, lowers)
        target = builder.add_state()
        for upper, lower in pairs:
            builder.add_path(state, upper, lower, target)
        state = target
    return state
