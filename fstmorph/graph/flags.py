"""Flag diacritics (Beesley and Karttunen 2003, "Finite State Morphology", chapter 7)."""

import re
from typing import NamedTuple

FLAG_PATTERN = r"@(?:[PNUE]\.[^.@\s]+\.[^@\s]+|[RDC]\.[^.@\s]+(?:\.[^@\s]+)?)@"
_FLAG = re.compile(FLAG_PATTERN)


class Setting(NamedTuple):
    """A feature is set to a value (P, U), or to anything but it (N)."""

    value: str
    is_meant: bool

    def allows(self, value: str) -> bool:
        return value == self.value if self.is_meant else value != self.value


#: The features that are set, each with its setting.
Settings = frozenset[tuple[str, Setting]]


class Flag(NamedTuple):
    operator: str
    feature: str
    value: str

    def apply(self, settings: Settings) -> Settings | None:
        """The settings after this flag, or None if it blocks the path."""
        values = dict(settings)
        held = values.get(self.feature)
        is_set = held is not None
        is_compatible = held is not None and held.allows(self.value)
        match self.operator:
            case "R":
                is_met = held == Setting(self.value, is_meant=True) if self.value else is_set
                return settings if is_met else None
            case "D":
                is_barred = is_compatible if self.value else is_set
                return None if is_barred else settings
            case "E":
                return settings if held == values.get(self.value) else None
            case "U" if is_set and not is_compatible:
                return None
            case "C":
                values.pop(self.feature, None)
            case _:
                values[self.feature] = Setting(self.value, is_meant=self.operator != "N")
        return frozenset(values.items())


def parse_flag(symbol: str) -> Flag | None:
    if not symbol.startswith("@") or not _FLAG.fullmatch(symbol):
        return None
    operator, _, operands = symbol.strip("@").partition(".")
    feature, _, value = operands.partition(".")
    return Flag(operator, feature, value)
