"""Multiplies a pattern's line out, as far as its tags and its repeated lexicons need, into plain lines."""

from collections import Counter
from collections.abc import Iterator
from itertools import product
from math import prod

from fstmorph.frontends.lexd.syntax import NO_TAGS, Choice, Filter, Line, Sieve
from fstmorph.limits import check_size


def filtered(line: Line, outer: Filter) -> Iterator[Line]:
    """No place may have a refused tag, and some one place must have all the required ones.

    In lexd a sieve counts as a place that has every tag, so a line with one is held only to the refusals.
    """
    if outer.refused:
        line = tuple(_narrowed(place, Filter(NO_TAGS, outer.refused)) for place in line)
    if not outer.required or has_sieve(line):
        yield line
        return
    for at, place in enumerate(line):
        yield (*line[:at], _narrowed(place, Filter(outer.required)), *line[at + 1 :])


def has_sieve(line: Line) -> bool:
    return any(isinstance(place, Sieve) for place in line)


def _narrowed(place: Choice | Sieve, outer: Filter) -> Choice | Sieve:
    if isinstance(place, Sieve):
        return place
    uses = (use._replace(filter=use.filter.joined(outer)) for use in place)
    return tuple(use for use in uses if not use.filter.is_contradictory)


def separated(line: Line, wholly: bool) -> Iterator[Line]:
    """Lines in which a name that occurs in several places, or with `wholly` any use, has no alternative beside it."""
    counts = Counter(name for place in line if not isinstance(place, Sieve) for name in _names(place))
    options: list[list[Choice | Sieve]] = []
    for place in line:
        if isinstance(place, Sieve):
            options.append([place])
            continue
        apart = [use for use in place if wholly or any(counts[name] > 1 for name in _names((use,)))]
        together = tuple(use for use in place if use not in apart)
        options.append([(use,) for use in apart])
        if together:
            options[-1].append(together)
    check_size(prod(map(len, options)) * len(line))
    return product(*options)


def _names(choice: Choice) -> set[str]:
    return {column.target for use in choice for column in use.columns if isinstance(column.target, str)}
