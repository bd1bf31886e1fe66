"""hfst-strings2fst: a path for each line, which is a string, two with a colon between, or a string of pairs."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fstmorph.algebra.network import Network, of_graph
from fstmorph.algebra.symbols import Word, label_of
from fstmorph.errors import FstmorphError
from fstmorph.graph._builder import Builder
from fstmorph.graph.labels import EPSILON, RESERVED_NAMES
from fstmorph.shims.call import Call, number_in, read_text, shown
from fstmorph.shims.networks import write_networks
from fstmorph.shims.streams import chosen_back_end
from fstmorph.source import Source, located

_COLON = ":"

_LOGARITHMS = {"--log": math.e, "--log10": 10}


class _Entry(NamedTuple):
    upper: Word
    lower: Word
    weight: float


def strings2fst(call: Call) -> None:
    back_end, name = chosen_back_end(call), call.input_name()
    reader = _LineReader(call)
    entries = []
    for line in Source(read_text(name), shown(name)).lines():
        with located(line):
            entries.append(reader.entry(line.text))
    entries = list(_rescaled(entries, call))
    groups = [entries] if call.has("--disjunct-strings") else [[entry] for entry in entries]
    write_networks(call, back_end, map(_network, groups))


def _network(entries: Sequence[_Entry]) -> Network:
    builder = Builder()
    ends: dict[float, int] = {}
    for upper, lower, weight in entries:
        if weight not in ends:
            ends[weight] = builder.add_state()
            builder.set_final(ends[weight], weight)
        builder.add_path(0, upper, lower, ends[weight])
    return of_graph(builder.finish())


def _rescaled(entries: Sequence[_Entry], call: Call) -> Iterator[_Entry]:
    total = sum(entry.weight for entry in entries) if call.has("--norm") and call.has("--disjunct-strings") else 1
    base = next((base for flag, base in _LOGARITHMS.items() if call.has(flag)), None)
    for entry in entries:
        if not total or (base and entry.weight / total <= 0):
            raise FstmorphError("--norm, --log and --log10 need a weight above 0 after each string")
        weight = entry.weight / total
        yield entry._replace(weight=-math.log(weight, base) if base else weight)


class _LineReader:
    def __init__(self, call: Call) -> None:
        self._epsilons = {call.value("--epsilon", "@0@"), RESERVED_NAMES[EPSILON]}
        self._has_pairs = call.has("--pairstrings")
        names = set(self._epsilons)
        if call.has("--multichar-symbols"):
            names.update(read_text(call.value("--multichar-symbols")).split("\n"))
        longest_first = sorted(filter(None, names), key=len, reverse=True)
        unspaced = "|".join((*map(re.escape, longest_first), r"\\?."))
        self._token = re.compile(r":|(?:\\.|[^ :])+" if call.has("--has-spaces") else unspaced)

    def entry(self, line: str) -> _Entry:
        text, tab, weight = re.split(r"((?<!\\)\t|$)", line, maxsplit=1)
        tokens = self._token.findall(text)
        upper, lower = self._sides_of_pairs(tokens) if self._has_pairs else self._sides(tokens)
        return _Entry(upper, lower, number_in(weight, "after the tab") if tab else 0)

    def _sides(self, tokens: list[str]) -> tuple[Word, Word]:
        if _COLON not in tokens:
            return self._word(tokens), self._word(tokens)
        if tokens.count(_COLON) > 1:
            raise FstmorphError(r"this has more than one colon; write \: for the symbol, or read pairs with -p")
        colon = tokens.index(_COLON)
        return self._word(tokens[:colon]), self._word(tokens[colon + 1 :])

    def _sides_of_pairs(self, tokens: list[str]) -> tuple[Word, Word]:
        uppers, lowers = [], []
        while tokens:
            size = 3 if tokens[1:2] == [_COLON] else 1
            pair, tokens = tokens[:size], tokens[size:]
            if _COLON in (pair[0], pair[-1]):
                raise FstmorphError(r"expected a symbol on each side of a colon; write \: for the symbol")
            uppers.append(pair[0])
            lowers.append(pair[-1])
        return self._word(uppers), self._word(lowers)

    def _word(self, tokens: list[str]) -> Word:
        names = (re.sub(r"\\(.)", r"\1", token) if "\\" in token else token for token in tokens)
        return "".join(chr(EPSILON if name in self._epsilons else label_of(name)) for name in names)
