"""Tells whether a class of symbols has lost a member, or a rule has only named the wrong class.

A grammar's classes sort its symbols into kinds. A symbol is out of place in a class if some other class has it and
has next to nothing in common with the first: no one meant `a` to be a consonant. Otherwise it may well belong there.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from fstmorph.inspection.suspects import Line, Suspect
from fstmorph.source import Span

_LOST_MEMBER = 2.0


class SymbolClass(NamedTuple):
    """`written` are the members that its definition spells out, and `inner` the classes that it names."""

    name: str
    members: frozenset[str]
    written: Sequence[tuple[str, Span]]
    inner: Sequence["SymbolClass"] = ()

    def with_inner(self) -> list["SymbolClass"]:
        return [self, *(each for inner in self.inner for each in inner.with_inner())]


class Home(NamedTuple):
    """A class that may have lost a symbol, and the member of it that is most like that symbol."""

    name: str
    symbol: str
    span: Span


def home_of(symbol: str, tried: Iterable[SymbolClass], everything: Iterable[SymbolClass]) -> Home | None:
    """Of the classes that a rule tried for a symbol, the one that should have had it."""
    having = [each.members for each in everything if symbol in each.members and len(each.members) > 1]
    homes = [
        each
        for outer in tried
        for each in outer.with_inner()
        if symbol not in each.members and _is_of_its_kind(symbol, each)
        if not any(_are_apart(each.members, other - {symbol}) for other in having)
    ]
    if not homes:
        return None
    home = max(homes, key=lambda each: (_has_twins(each), len(each.written)))
    twins = [(name, span) for name, span in home.written if _count(home, name) > 1]
    _, span = min(twins or home.written, key=lambda member: _unlikeness(symbol, member[0]))
    return Home(home.name, symbol, span)


def with_home(found: Suspect, home: Home | None) -> list[Suspect]:
    """A class that lacks a symbol is likelier than a rule that names the wrong class."""
    if home is None:
        return [found]
    lines = [line._replace(is_culprit=False) for line in found.lines]
    lacking = Line(f"{home.name} lacks {home.symbol}", home.span, True)
    return [found._replace(cost=found.cost - _LOST_MEMBER, lines=[*lines, lacking]), found]


def _is_of_its_kind(symbol: str, home: SymbolClass) -> bool:
    return len(home.written) > 1 and any((len(name) == 1) == (len(symbol) == 1) for name, _ in home.written)


def _are_apart(first: frozenset[str], second: frozenset[str]) -> bool:
    """One shared member may be the very slip that is sought."""
    return len(first & second) <= (1 if min(len(first), len(second)) > 3 else 0)


def _count(home: SymbolClass, name: str) -> int:
    return sum(other == name for other, _ in home.written)


def _has_twins(home: SymbolClass) -> bool:
    return any(_count(home, name) > 1 for name, _ in home.written)


def _unlikeness(symbol: str, other: str) -> tuple[bool, bool, int]:
    apart = sum(abs(ord(first) - ord(second)) for first, second in zip(symbol, other, strict=False))
    return (len(symbol) == 1) != (len(other) == 1), symbol.isupper() != other.isupper(), apart
