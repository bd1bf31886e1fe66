"""Feature structures in a word that is looked up. As in a grammar, they may be partial and in any order.

A Karamel structure is a symbol for its type, one for each feature and `]`. A tier grammar's is one symbol. Both are
learnt from the network's own symbols, so a file needs nothing else for this.
"""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import product
from math import prod
from typing import NamedTuple

from fstmorph.formats.stored import StoredNetwork
from fstmorph.formats.tapes import unmarked

#: Reads any one feature of a Karamel structure.
ANY_FEATURE = "\x1e"

_NAME = r"[^\s\[\]=,:|]+"
_FEATURE = re.compile(rf"({_NAME})\s*=\s*({_NAME}(?:\s*\|\s*{_NAME})*)")
_STRUCTURE = re.compile(rf"\[\s*(?P<kind>{_NAME})(?P<features>(?:[\s:,]+{_FEATURE.pattern})*)[\s:,]*\]")
_FEATURE_SYMBOL = re.compile(r"[:,](?P<name>[^=]+)=(?P<value>.+)")

#: The values that each feature may have.
Features = dict[str, frozenset[str]]


class Choice(NamedTuple):
    """Any one of some symbols. It `is_free` if they are all the values of a feature."""

    symbols: frozenset[str]
    is_free: bool = False


class Query:
    """What a tape must spell: characters, which its symbols may take several at a time, and choices."""

    def __init__(self, parts: Sequence[str | Choice]) -> None:
        self.parts = parts

    @property
    def is_open(self) -> bool:
        return any(isinstance(part, Choice) for part in self.parts)

    def after(self, done: int, symbol: str) -> int | None:
        """How many parts are read after one more symbol, or None if it does not fit."""
        part = self.parts[done] if done < len(self.parts) else None
        if isinstance(part, Choice):
            return done + 1 if symbol in part.symbols else None
        end = done + len(symbol)
        return end if list(self.parts[done:end]) == list(symbol) else None

    def spellings(self) -> Iterator[str]:
        """Each string that it stands for, with ANY_FEATURE for a free choice."""
        return map("".join, product(*map(_spellings, self.parts)))

    @property
    def spelling_count(self) -> int:
        return prod(len(_spellings(part)) for part in self.parts)


def _spellings(part: str | Choice) -> list[str]:
    if isinstance(part, str):
        return [part]
    return [ANY_FEATURE] if part.is_free else sorted(part.symbols)


def is_feature(symbol: str) -> bool:
    return bool(_FEATURE_SYMBOL.fullmatch(symbol))


def _features(text: str) -> Features:
    """A feature that is given twice must have both values."""
    found: Features = {}
    for name, written in _FEATURE.findall(text):
        values = frozenset(value.strip() for value in written.split("|"))
        found[name] = found.get(name, values) & values
    return found


def structures_in(text: str) -> list[tuple[str, Features]]:
    """The type and the features of each."""
    return [(found["kind"], _features(found["features"])) for found in _STRUCTURE.finditer(text)]


class Structures:
    """The feature structures of one tape."""

    def __init__(self, network: StoredNetwork, tape: str) -> None:
        self._network, self._tape = network, tape
        named = ((label, unmarked(name)) for label, name in enumerate(network.symbols))
        self._symbols = {label: symbol.text for label, symbol in named if symbol and symbol.tape == tape}
        self._openers = {
            symbol[1:]: label for label, symbol in self._symbols.items() if re.fullmatch(r"\[\w[^\]]*", symbol)
        }
        self._wholes: dict[str, dict[str, Features]] = {}
        for symbol in self._symbols.values():
            if found := _STRUCTURE.fullmatch(symbol):
                self._wholes.setdefault(found["kind"], {})[symbol] = _features(found["features"])
        self._layouts: dict[str, dict[str, dict[str, str]]] = {}

    def __bool__(self) -> bool:
        return bool(self._openers or self._wholes)

    def query(self, word: str) -> Query:
        """A structure that the tape cannot have is left as it is written, and so finds nothing."""
        parts: list[str | Choice] = []
        done = 0
        for found, kind, features in self._structures_in(word):
            if self._fault(kind, features):
                continue
            parts += self._without_spaces(word[done : found.start()])
            choices = self._by_feature(kind, features) if kind in self._openers else [self._whole(kind, features)]
            for choice in choices:
                parts += min(choice.symbols) if len(choice.symbols) == 1 else [choice]
            done = found.end()
        return Query([*parts, *self._without_spaces(word[done:])] if done else word)

    def _without_spaces(self, text: str) -> str:
        """Spaces around a structure mean nothing, unless the tape has them."""
        return text if " " in self._symbols.values() else text.strip()

    def fault(self, word: str) -> str | None:
        """Of the first structure with a type, feature or value that no word has."""
        faults = (self._fault(kind, features) for _, kind, features in self._structures_in(word))
        return next(filter(None, faults), None)

    def _structures_in(self, word: str) -> Iterator[tuple[re.Match[str], str, Features]]:
        for found in _STRUCTURE.finditer(word) if self else ():
            kind, features = found["kind"], found["features"]
            if self._fault(kind, _features(features)):
                kind, features = (unicodedata.normalize("NFC", text) for text in (kind, features))
            yield found, kind, _features(features)

    def _fault(self, kind: str, features: Features) -> str | None:
        if kind not in self._openers and kind not in self._wholes:
            kinds = ", ".join(sorted({*self._openers, *self._wholes}))
            return f"the tape {self._tape} has no structure [{kind}]; it has {kinds}"
        domains = self._domains(kind)
        for name, values in features.items():
            if name not in domains:
                return f"[{kind}] has no feature {name}; it has {', '.join(domains) or 'none'}"
            if not values:
                return f"[{kind}] cannot have two values of {name}"
            if values.isdisjoint(domains[name]):
                known = ", ".join(sorted(domains[name]))
                return f"no [{kind}] has {name}={'|'.join(sorted(values))}; its values are {known}"
        return None

    def _domains(self, kind: str) -> Features:
        if kind in self._openers:
            return {name: frozenset(symbols) for name, symbols in self._layout(kind).items()}
        domains: Features = {}
        for morphemes in self._wholes.values():
            for features in morphemes.values():
                for name, values in features.items():
                    domains[name] = domains.get(name, values) | values
        return domains

    def _layout(self, kind: str) -> dict[str, dict[str, str]]:
        """A type's features in their order, each with the symbol for each value."""
        if kind not in self._layouts:
            graph = self._network.graph
            order: list[tuple[str, str]] = []
            state = next((target for *_, target in graph.arcs_with(self._openers[kind])), None)
            while state is not None and graph.arcs_from(state):
                label, _, _, state = graph.arcs_from(state)[0]
                symbol = self._symbols.get(label, "")
                found = _FEATURE_SYMBOL.fullmatch(symbol)
                if not found or found["name"] in dict(order):
                    break
                order.append((found["name"], symbol.removesuffix(found["value"])))
            self._layouts[kind] = {
                name: {
                    symbol.removeprefix(start): symbol for symbol in self._symbols.values() if symbol.startswith(start)
                }
                for name, start in order
            }
        return self._layouts[kind]

    def _by_feature(self, kind: str, features: Features) -> Iterator[Choice]:
        yield Choice(frozenset([f"[{kind}"]))
        for name, symbols in self._layout(kind).items():
            values = symbols.keys() & features.get(name, symbols)
            yield Choice(frozenset(symbols[value] for value in values), is_free=name not in features)
        yield Choice(frozenset("]"))

    def _whole(self, kind: str, features: Features) -> Choice:
        """The morphemes with just these features, so that an analysis gives its own forms; else all that unify."""
        morphemes = self._wholes[kind]
        same = [symbol for symbol, own in morphemes.items() if own == features]
        unifying = (
            symbol
            for symbol, own in morphemes.items()
            if all(not values.isdisjoint(own.get(name, values)) for name, values in features.items())
        )
        return Choice(frozenset(same or unifying))
