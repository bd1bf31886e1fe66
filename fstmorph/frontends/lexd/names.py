"""Looks up what a pattern's names mean, and refuses the uses that have no meaning."""

from collections.abc import Sequence

from fstmorph.frontends.lexd.pieces import Mention
from fstmorph.frontends.lexd.syntax import Column, Grammar, Lexicon, Line, Pattern, Sieve, Use
from fstmorph.frontends.suggestions import did_you_mean


def undefined(name: str, grammar: Grammar) -> str:
    """The message for it."""
    return f"there is no lexicon or pattern {name}{did_you_mean(name, [*grammar.lexicons, *grammar.patterns])}"


class Names:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar

    def meaning(self, use: Use) -> Pattern | Mention:
        first = use.columns[0]
        pattern = self._grammar.meaning(first)
        if isinstance(pattern, Pattern) and use.is_whole and first.number == 1:
            return pattern
        return self.mention(use)

    def mention(self, use: Use) -> Mention:
        upper = self._lexicon(use.upper) if use.upper else None
        lower = self._lexicon(use.lower) if use.lower else None
        if upper and lower and len(upper.entries) != len(lower.entries):
            raise use.span.error(
                f"these lexicons are paired entry by entry, but {upper.span.text} has {len(upper.entries):,} "
                f"and {lower.span.text} has {len(lower.entries):,}"
            )
        return Mention(use, upper, lower)

    def _lexicon(self, column: Column) -> Lexicon:
        name, lexicon = column.span.text, self._grammar.meaning(column)
        if lexicon is None:
            raise column.span.error(undefined(name, self._grammar))
        if isinstance(lexicon, Pattern):
            raise column.span.error(f"{name} is a pattern, and only a lexicon has sides and columns to choose from")
        if column.number > lexicon.width:
            raise column.span.error(f"LEXICON {name} has no column {column.number}, but only {lexicon.width}")
        return lexicon

    def refuse_circle(self, use: Use, pattern: Pattern, within: Sequence[Pattern]) -> None:
        if pattern in within:
            circle = [*within[within.index(pattern) :], pattern]
            names = [each.span.text for each in circle if each.span.text in self._grammar.patterns]
            raise use.span.error(f"a pattern cannot contain itself: {' -> '.join(names)}; repeat a part with * or +")

    def tied_places(self, line: Line) -> dict[int, dict[int, Use]]:
        """For each place that must take the same entry as others, all those places with their uses.

        Mentions of one lexicon are tied, and `A:B` ties those of A to those of B.
        """
        groups: dict[Lexicon, dict[int, Use]] = {}
        first_uses: dict[Lexicon, Use] = {}
        for at, place in enumerate(line):
            if isinstance(place, Sieve) or len(place) != 1:
                continue
            (use,) = place
            meanings = map(self._grammar.meaning, use.columns)
            lexicons = [lexicon for lexicon in meanings if isinstance(lexicon, Lexicon)]
            joined = {at: use}
            for lexicon in lexicons:
                _refuse_half_omissible(lexicon, first_uses.setdefault(lexicon, use), use)
                joined |= groups.get(lexicon, {})
            joined = dict(sorted(joined.items()))
            others = [lexicon for lexicon, group in groups.items() if not joined.keys().isdisjoint(group)]
            groups |= dict.fromkeys((*lexicons, *others), joined)
        return {at: group for group in groups.values() if len(group) > 1 for at in group}


def _refuse_half_omissible(lexicon: Lexicon, first: Use, later: Use) -> None:
    if first.is_omissible != later.is_omissible:
        raise later.span.error(
            f"{lexicon.span.text} is in this line both as {first.span.text} and as {later.span.text}; "
            "a '?' before the column must be on all its mentions or on none"
        )
