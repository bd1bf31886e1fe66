"""Guesses which known name a misspelt one was meant to be."""

from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from typing import TypeVar

from fstmorph.source import Span

Meaning = TypeVar("Meaning")


def closest(name: str, known: Iterable[str], cutoff: float = 0.75) -> str | None:
    by_lower_case = {other.lower(): other for other in known if other != name}
    matches = get_close_matches(name.lower(), by_lower_case, n=1, cutoff=cutoff)
    return by_lower_case[matches[0]] if matches else None


def did_you_mean(name: str, known: Iterable[str]) -> str:
    """The end of a message, empty if nothing is close."""
    match = closest(name, known)
    return f"; did you mean {match}?" if match else ""


def find(kind: str, name: Span, known: Mapping[str, Meaning]) -> Meaning:
    if name.text not in known:
        listed = f"; expected one of {', '.join(known)}" if 0 < len(known) <= 8 else ""
        raise name.error(f"there is no {kind} {name.text}{did_you_mean(name.text, known) or listed}")
    return known[name.text]
