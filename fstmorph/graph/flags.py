"""Flag diacritics (Beesley and Karttunen 2003, "Finite State Morphology", chapter 7)."""

import re
from typing import NamedTuple

FLAG_PATTERN = r"@(?:[PNUE]\.[^.@\s]+\.[^@\s]+|[RDC]\.[^.@\s]+(?:\.[^@\s]+)?)@"
_FLAG = re.compile(FLAG_PATTERN)

#: What each feature is set to: a value, and whether it is meant (P) or excluded (N).
Settings = frozenset[tuple[str, tuple[str, bool]]]


class Flag(NamedTuple):
    operator: str
    feature: str
    value: str

    def apply(self, settings: Settings) -> Settings | None:
        """The settings after this flag, or None if it blocks the path."""
        values = dict(settings)
        held = values.get(self.feature)
        compatible = held is not None and (held[0] == self.value) == held[1]
        match self.operator:
            case "R":
                return settings if (held == (self.value, True) if self.value else held) else None
            case "D":
                return None if (compatible if self.value else held) else settings
            case "E":
                return settings if held == values.get(self.value) else None
            case "U" if held and not compatible:
                return None
            case "C":
                values.pop(self.feature, None)
            case _:
                values[self.feature] = (self.value, self.operator != "N")
        return frozenset(values.items())


def parse_flag(symbol: str) -> Flag | None:
    if not symbol.startswith("@") or not _FLAG.fullmatch(symbol):
        return None
    feature, _, value = symbol[3:-1].partition(".")
    return Flag(symbol[1], feature, value)
