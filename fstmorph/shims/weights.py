"""hfst-reweight and hfst-push-weights."""

import math
from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

from fstmorph.algebra import reweighting, weights
from fstmorph.errors import FstmorphError
from fstmorph.formats.stored import StoredNetwork
from fstmorph.graph.labels import Pair
from fstmorph.shims.call import Call, number_in, read_text, shown
from fstmorph.shims.operations import apply_to_each
from fstmorph.shims.streams import read_operand, write_stream
from fstmorph.source import Source, located

_NAMED_FUNCTIONS = "cos sin tan acos asin atan cosh sinh tanh exp log log10 sqrt floor ceil"
_FUNCTIONS: dict[str, Callable[[float], float]] = {name: getattr(math, name) for name in _NAMED_FUNCTIONS.split()}
_TOWARDS_START = {"start": True, "initial": True, "begin": True, "end": False, "final": False}


class _Rule(NamedTuple):
    """With no `symbol`, it is for every arc."""

    symbol: str
    multiplier: float
    addition: float


def push_weights(call: Call) -> None:
    push = reweighting.pushed_to_start if call.choice("--push", _TOWARDS_START, False) else reweighting.pushed_to_ends
    apply_to_each(call, lambda network: network.with_graph(push(weights.pushed(network.graph))))


def reweight(call: Call) -> None:
    """The network is not minimized first, since the result depends on where its weights lie."""
    if call.has("--arcs-only") and call.has("--end-states-only"):
        raise FstmorphError("--arcs-only and --end-states-only leave nothing to reweight")
    rules = list(_rules(call))
    stream = read_operand(call.input_name())
    write_stream(call, stream.back_end, (_reweighted(network, rules, call) for network in stream.networks))


def _rules(call: Call) -> Iterator[_Rule]:
    """As in HFST, a line's multiplier or addition stays in force until another line gives one."""
    rule = _Rule(call.value("--symbol"), call.number("--multiplier", 1), call.number("--addition", 0))
    if not call.has("--tsv-file"):
        yield rule
        return
    name = call.value("--tsv-file")
    for line in Source(read_text(name), shown(name)).lines():
        if not line.text or line.text.startswith("#"):
            continue
        symbol, _, text = line.text.partition("\t")
        with located(line):
            number = number_in(text, "after a symbol and a tab")
        rule = rule._replace(addition=number) if text.startswith("+") else rule._replace(multiplier=number)
        yield rule._replace(symbol=symbol)


def _reweighted(network: StoredNetwork, rules: list[_Rule], call: Call) -> StoredNetwork:
    function = call.choice("--function", _FUNCTIONS, float)
    least, most = call.number("--lower-bound", 0), call.number("--upper-bound", math.inf)
    wanted = call.value("--input-symbol"), call.value("--output-symbol")

    def changed(weight: float, by: list[_Rule]) -> float:
        for rule in by:
            if least <= weight <= most:
                try:
                    weight = rule.multiplier * function(weight) + rule.addition
                except (ValueError, OverflowError):
                    raise FstmorphError(f"{call.value('--function')} has no value for the weight {weight:g}") from None
        return weight

    @cache
    def on_arc(pair: Pair, weight: float) -> float:
        names = [network.symbols[label] for label in pair]
        is_wanted = all(symbol in ("", name) for symbol, name in zip(wanted, names, strict=True))
        if call.has("--end-states-only") or not is_wanted:
            return weight
        return changed(weight, [rule for rule in rules if rule.symbol in ("", *names)])

    def at_end(weight: float) -> float:
        return weight if call.has("--arcs-only") else changed(weight, rules)

    return network._replace(graph=reweighting.reweighted(network.graph, on_arc, at_end))
