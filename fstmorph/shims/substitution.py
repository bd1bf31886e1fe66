"""hfst-substitute."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from fstmorph.algebra.flag_habits import with_flags_hidden
from fstmorph.algebra.network import Network
from fstmorph.algebra.relabelling import with_network_for_pair, with_pairs_replaced, with_symbols_replaced
from fstmorph.algebra.storage import from_stored
from fstmorph.algebra.symbols import label_of
from fstmorph.errors import FstmorphError
from fstmorph.graph.labels import EPSILON, Pair
from fstmorph.shims.call import Call, read_text, shown
from fstmorph.shims.operations import apply_to_each
from fstmorph.shims.streams import read_operand
from fstmorph.source import Source

_PAIR = re.compile(r"(.*?[^\\]):(.+)")


class _Change(NamedTuple):
    old: str
    new: str


def substitute(call: Call) -> None:
    if call.has("--from-file"):
        changes = list(_listed_changes(call.value("--from-file")))
        rounds = [[change] for change in changes] if call.has("--in-order") else [changes]
        apply_to_each(call, lambda network: _changed(network, rounds, keeps_old=not call.has("--in-order")))
        return
    old = call.value("--from-label")
    if old and call.value("--to-label"):
        change = _Change(old, call.value("--to-label"))
        apply_to_each(call, lambda network: _changed(network, [[change]], keeps_old=False))
    elif old and call.has("--to-transducer"):
        pair = _pair(old) or (_label(old), _label(old))
        new = from_stored(read_operand(call.value("--to-transducer")).networks[0])

        def replaced(network: Network) -> Network:
            host, guest = with_flags_hidden([network, new])
            return with_network_for_pair(host, pair, guest)

        apply_to_each(call, replaced)
    else:
        raise FstmorphError("expected -F FILE, or -f LABEL with -t LABEL or -T FILE")


def _listed_changes(name: str) -> Iterator[_Change]:
    for line in Source(read_text(name), shown(name)).lines():
        old, tab, new = line.text.partition("\t")
        if not line.text or (line.text.startswith("#") and not tab):
            continue
        if not old or not new:
            raise line.error("expected two labels with a tab between them; the empty one is @0@")
        yield _Change(old, new)


def _changed(network: Network, rounds: Sequence[Sequence[_Change]], keeps_old: bool) -> Network:
    """The changes of a round are made at once. A change is of a pair only if both of its labels are pairs."""
    for changes in rounds:
        symbols: dict[int, int] = {}
        pairs: dict[Pair, Pair] = {}
        for change in changes:
            old, new = _pair(change.old), _pair(change.new)
            if old and new:
                pairs[old] = new
            else:
                symbols[_label(change.old)] = _label(change.new)
        network = with_pairs_replaced(with_symbols_replaced(network, symbols, keeps_old), pairs)
    return network


def _label(name: str) -> int:
    return EPSILON if name == "@0@" else label_of(name)


def _pair(text: str) -> Pair | None:
    found = _PAIR.fullmatch(text)
    return (_label(found[1]), _label(found[2])) if found else None
