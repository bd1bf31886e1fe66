"""Why lookup does not find a word that every stage lets through: a flag fails, or a symbol hides its letters."""

from collections.abc import Iterator

from fstmorph.algebra.symbols import Word, flags_among, name_of
from fstmorph.graph.flags import Settings, parse_flag
from fstmorph.graph.labels import Side
from fstmorph.inspection.entries import Entry
from fstmorph.inspection.origins import Traced
from fstmorph.inspection.suspects import Line, quoted
from fstmorph.inspection.ways import Way
from fstmorph.inspection.words import shown


def failing_flag(word: Word) -> str | None:
    settings = Settings()
    for symbol in _flags_in(word):
        name = name_of(ord(symbol))
        flag = parse_flag(name)
        assert flag
        after = flag.apply(settings)
        if after is None:
            return name
        settings = after
    return None


def _flags_in(word: Word) -> Word:
    flags = flags_among(map(ord, word))
    return "".join(symbol for symbol in word if ord(symbol) in flags)


def _has_other_flags_below(entry: Entry) -> bool:
    return not set(_flags_in(entry.upper)).issuperset(_flags_in(entry.lower))


def flag_below(way: Way, traced: Traced) -> Line | None:
    """The flag that keeps the form from being analyzed, at the entry that is likeliest to be the cause."""
    flag = failing_flag(way.words[-1])
    if flag is None:
        return None
    text = f"the flag {flag} fails in {shown(way.words[-1], with_flags=True)}"
    path = way.path(way.start)
    entries = path.entries if path else ()
    for entry in filter(_has_other_flags_below, entries):
        return Line(f"the entry {quoted(entry.span)} has other flags below than above, and {text}", entry.span, True)
    holders = (entry.span for entry in entries if flag in shown(entry.lower, with_flags=True))
    return Line(text, next(holders, None) or traced.mention(flag), True)


def hidden_letters(word: Word, as_read: Word, side: Side, traced: Traced) -> Iterator[Line]:
    """Lookup takes the longest symbol, and so cannot read a word that spells one with its letters."""
    doing = "generated" if side is Side.UPPER else "analyzed"
    for symbol in dict.fromkeys(as_read):
        name = shown(symbol)
        if symbol not in word and len(name) > 1:
            reason = f"lookup reads {name} as one symbol, and this word has its letters one by one"
            yield Line(f"it cannot be {doing}, since {reason}", traced.mention(name), True)
