"""Whether the productions of a word grammar are finite-state, and to which side each recursion grows.

Categories that derive one another form a cycle. Its language is regular if every production of the cycle has at most
one item that leads back into it, and those items are all first or all last (Nederhof 2000, "Practical Experiments with
Regular Approximation of Context-Free Languages", section 3).

The tiers add a condition: only the first tier's morphemes may repeat without bound. Otherwise the machine would have
to count one tier's morphemes against another's.
"""

from collections.abc import Iterable, Mapping, Sequence

from fstmorph.frontends.tiers.syntax import Item, Production


class Recursion:
    """`productions` go by their mother's name, and `tier_of` has the tier of each category of entries."""

    def __init__(
        self, productions: Mapping[str, Sequence[Production]], tier_of: Mapping[str, str], tiers: Sequence[str]
    ) -> None:
        self._tier_of, self._tiers = tier_of, tiers
        self._below = {name: _derived_from(name, productions) for name in productions}
        #: For each category of a cycle that has been checked, whether the recursive item is the first.
        self._grows_left: dict[str, bool] = {}

    def grows_left(self, category: str) -> bool:
        return self._grows_left.get(category, False)

    def recursive_items(self, production: Production) -> list[Item]:
        cycle = self._cycle_of(production.mother.name.text)
        return [item for item in production.items if not cycle.isdisjoint(item.names)]

    def check(self, production: Production) -> None:
        recursive = self.recursive_items(production)
        for item in recursive:
            self._check_place(production, item, is_alone=len(recursive) == 1)
        for item in production.items:
            repeats = item.repeats or bool(recursive)
            if repeats and item not in recursive:
                self._check_tiers(item)

    def _cycle_of(self, category: str) -> set[str]:
        return {name for name in self._below[category] if category in self._below.get(name, ())}

    def _check_place(self, production: Production, item: Item, is_alone: bool) -> None:
        mother = production.mother.name.text
        is_first, is_last = item is production.items[0], item is production.items[-1]
        if not is_alone or item.repeats or not (is_first or is_last):
            raise item.span.error(
                f"this is not finite-state: {mother} is embedded within itself, with more on both sides"
            )
        if is_first and is_last:
            return
        for name in self._cycle_of(mother):
            if self._grows_left.setdefault(name, is_first) != is_first:
                raise item.span.error(f"this is not finite-state: {mother} recurs both to the left and to the right")

    def _check_tiers(self, repeated: Item) -> None:
        first_tier = self._tiers[0]
        later_tiers = self._tiers_under(repeated.names) - {first_tier}
        if later_tiers:
            raise repeated.span.error(
                f"this is not finite-state: morphemes of the tier {min(later_tiers)} can repeat without bound, "
                f"and would have to be counted against the others; only those of {first_tier} may"
            )

    def _tiers_under(self, categories: Iterable[str]) -> set[str]:
        under = {each for name in categories for each in (name, *self._below.get(name, ()))}
        return {self._tier_of[name] for name in under if name in self._tier_of}


def _derived_from(category: str, productions: Mapping[str, Sequence[Production]]) -> set[str]:
    """The categories that it reaches in one step or more."""
    found: set[str] = set()
    waiting = [category]
    while waiting:
        for production in productions.get(waiting.pop(), ()):
            new = {name for item in production.items for name in item.names} - found
            waiting += new
            found |= new
    return found
