"""Which of a network's symbols are tags, and not letters such as ch or t'."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

_CLOSING = {"<": ">", "[": "]"}


def is_tag(symbol: str) -> bool:
    """+Tag, Prefix+, <tag> and [Tag]; and a gloss in capitals with a sign at one end, as ACT- or ^EXCL."""
    if not any(char.isalnum() for char in symbol) or "#" in symbol or symbol.startswith("@"):
        return False
    first, last = symbol[0], symbol[-1]
    if "+" in (first, last) or _CLOSING.get(first) == last:
        return True
    has_sign = any(char.isascii() and not char.isalnum() and char not in "'{}" for char in (first, last))
    return has_sign and symbol.isupper() and sum(char.isalnum() for char in symbol) > 1


def declared_tags(symbols: Iterable[str]) -> list[str]:
    """A symbol such as +N+Sg or <n><sg> declares each of its tags."""
    tags = []
    for symbol in symbols:
        if symbol.startswith("+"):
            tags += ["+" + name for name in symbol.split("+")]
        else:
            tags += symbol.replace("><", ">\0<").split("\0")
    return [tag for tag in dict.fromkeys(tags) if is_tag(tag)]


def name_of_tag(tag: str) -> str:
    """Without its + or its brackets."""
    if _CLOSING.get(tag[0]) == tag[-1]:
        return tag[1:-1]
    return tag[1:] if tag.startswith("+") else tag.removesuffix("+")
