"""`^[` and `^]` that are left in a result, since no compile-replace took them up."""

from collections.abc import Iterator

from fstmorph.algebra import automata
from fstmorph.algebra.symbols import label_of
from fstmorph.graph.labels import Side
from fstmorph.inspection.origins import Traced
from fstmorph.inspection.suspects import Line
from fstmorph.inspection.ways import Way
from fstmorph.inspection.words import shown, with_letters
from fstmorph.passes.compile_replace import CLOSER, OPENER
from fstmorph.source import Diagnostic, Span


def _reason(traced: Traced, side: Side, is_symbol: bool) -> tuple[str, Span | None]:
    wanted = f"compile-replace {side.name.lower()}"
    commands = [part for part in traced.root.within() if part.kind.startswith("compile-replace")]
    if not is_symbol:
        return f"{OPENER} and {CLOSER} must each be one symbol, so declare or quote them", traced.mention(OPENER)
    if commands and all(command.kind != wanted for command in commands):
        return f"this command works on the other side, and '{wanted}' is needed", commands[0].span
    return f"no '{wanted}' comes after it", traced.mention(OPENER) or traced.mention(CLOSER)


def left_in(way: Way, traced: Traced) -> Iterator[Line]:
    word = way.words[-1]
    if not way.is_dead and OPENER in shown(word):
        reason, span = _reason(traced, Side.LOWER, chr(label_of(OPENER)) in word)
        yield Line(f"{OPENER} is left in the form: {reason}", span)


def left_over(traced: Traced) -> Iterator[Diagnostic]:
    """Rules alone, which let any symbol through, leave none."""
    network = traced.network
    for side in reversed(Side):
        labels = automata.labels_on(network.graph, side)
        left = [name for name in (OPENER, CLOSER) if label_of(name) in labels]
        is_spelt_out = not left and any(part.kind.startswith("compile-replace") for part in traced.root.within())
        if (left and not network.graph.is_open()) or (is_spelt_out and with_letters(network, side, OPENER)):
            reason, span = _reason(traced, side, bool(left))
            message = f"{(left or [OPENER])[0]} is left on the {side.name.lower()} side of the result: {reason}"
            yield Diagnostic("warning", message, span, "unreplaced-delimiter")
            return
