"""Tells whether a class of symbols has lost a member, or a rule has only named the wrong class.

A grammar's classes sort its symbols into kinds. A symbol is out of place in a class if some other class has it and
has next to nothing in common with the first: no one meant `a` to be a consonant. Otherwise it may well belong there.
"""

import unicodedata
from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import NamedTuple

from fstmorph.inspection.suspects import Line, Suspect
from fstmorph.source import Span

_LOST_MEMBER, _STRANGER = 2.0, 4.0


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


class Stranger(NamedTuple):
    """A member of a class that is unlike all its other members."""

    name: str
    symbol: str
    span: Span

    def charged(self, found: Suspect) -> Suspect:
        """It is likelier than the rule that was misled by it."""
        lines = [line._replace(is_culprit=False) for line in found.lines]
        told = Line(f"{self.name} has {self.symbol or 0}, which is unlike its other members", self.span, True)
        return Suspect(found.cost - _STRANGER, [*lines, told], found.word)


def strangers_in(home: SymbolClass, everything: Collection[SymbolClass]) -> Iterator[Stranger]:
    for symbol, span in home.written:
        others = home.members - {symbol}
        beside = [other for other, place in home.written if place.line == span.line and other != symbol]
        if len(others) < 2:
            continue
        if (
            not symbol
            or _looks_strange(symbol, beside)
            or _lacks_its_case(symbol, others)
            or _is_sorted_apart(symbol, others, everything)
        ):
            yield Stranger(home.name, symbol, span)


def _looks_strange(symbol: str, beside: Sequence[str]) -> bool:
    """It is the one letter among long symbols, or the reverse."""
    return len(beside) > 1 and all((len(other) == 1) != (len(symbol) == 1) for other in beside)


def _lacks_its_case(symbol: str, others: frozenset[str]) -> bool:
    """Nearly all the other letters are there both small and as capitals."""
    letters = [other for other in others if len(other) == 1 and other.swapcase() != other]
    single = [letter for letter in letters if letter.swapcase() not in others]
    is_single = len(symbol) == 1 and symbol.swapcase() not in (symbol, *others)
    return is_single and len(letters) > 3 and len(single) <= 1


def _is_sorted_apart(symbol: str, others: frozenset[str], everything: Collection[SymbolClass]) -> bool:
    """One class has it and none of the others, and another has them all and not it."""
    has_own_kind = any(
        symbol in each.members and len(each.members) > 2 and each.members.isdisjoint(others) for each in everything
    )
    return has_own_kind and any(symbol not in each.members and others <= each.members for each in everything)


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
    return [found._replace(cost=found.cost - _LOST_MEMBER, lines=[*lines, lacking], needed=None), found]


def _is_of_its_kind(symbol: str, home: SymbolClass) -> bool:
    return len(home.written) > 1 and any(_kind_of(name) == _kind_of(symbol) for name, _ in home.written)


def _kind_of(symbol: str) -> str:
    if len(symbol) != 1:
        return "long"
    return "letter" if unicodedata.category(symbol).startswith(("L", "M")) else "sign"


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
