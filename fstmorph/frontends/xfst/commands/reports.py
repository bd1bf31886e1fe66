"""The `print` commands. Each takes a defined name in place of the top network, and `> FILE`."""

import random
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import TypeVar

from fstmorph.algebra import paths, weights
from fstmorph.algebra.engine import is_cyclic
from fstmorph.algebra.network import Network
from fstmorph.algebra.properties import is_empty
from fstmorph.algebra.relations import project
from fstmorph.algebra.storage import to_stored
from fstmorph.algebra.symbols import flags_among, label_of, name_of
from fstmorph.formats import dot
from fstmorph.frontends.regex.lexer import unescape
from fstmorph.frontends.xfst.commands.apply import with_weight
from fstmorph.frontends.xfst.session import Session
from fstmorph.frontends.xfst.syntax import Statement, Takes
from fstmorph.frontends.xfst.vocabulary import command
from fstmorph.graph.labels import EPSILON, IDENTITY, UNKNOWN, Pair, Side
from fstmorph.lookup import listing
from fstmorph.passes.eliminate_flags import eliminate_flags

#: Gives lines for a network, and for the count that the statement asks for. Bytes are many lines, with their ends.
Report = Callable[[Session, Network, int | None], Iterable[str | bytes]]
SomeReport = TypeVar("SomeReport", bound=Report)

_SPECIAL = {EPSILON: "0", UNKNOWN: "?", IDENTITY: "?"}
_RANDOM_PATHS = 15
_EMPTY = "transducer is empty"


def _print(report: Report, session: Session, statement: Statement) -> None:
    arguments, _, file = statement.argument.text.partition(">")
    words = arguments.split()
    count = int(words.pop()) if words and words[-1].isascii() and words[-1].isdigit() and len(words[-1]) < 10 else None
    lines = report(session, session.defined(unescape(words[0])) if words else session.top, count)
    chunks = (line if isinstance(line, bytes) else f"{line}\n".encode() for line in lines)
    if file.strip():
        session.context.write_file(file.strip(), chunks)
    else:
        for chunk in chunks:
            session.context.print(chunk.decode())


def _report(*names: str) -> Callable[[SomeReport], SomeReport]:
    def register(report: SomeReport) -> SomeReport:
        command(*names, takes=Takes.ARGUMENT)(partial(_print, report))
        return report

    return register


def _symbol(label: int) -> str:
    return _SPECIAL.get(label) or name_of(label)


def _label(pair: Pair) -> str:
    upper, lower = pair
    return _symbol(upper) if upper == lower != UNKNOWN else f"{_symbol(upper)}:{_symbol(lower)}"


def _spell(session: Session, pairs: Iterable[Pair]) -> str:
    pairs = list(pairs)
    hidden = {EPSILON, *(() if session.switches["show-flags"] else flags_among(sum(pairs, ())))}
    shown = (pair for pair in pairs if not hidden.issuperset(pair))
    brackets = "<{}>" if session.switches["print-pairs"] else "{}"
    labels = (_label(pair) if pair[Side.UPPER] == pair[Side.LOWER] else brackets.format(_label(pair)) for pair in shown)
    return (" " if session.switches["print-space"] else "").join(labels)


def _side(session: Session, pairs: Iterable[Pair], side: Side) -> str:
    return _spell(session, ((pair[side],) * 2 if pair[side] != UNKNOWN else (IDENTITY, IDENTITY) for pair in pairs))


def _obeying(session: Session, network: Network) -> Network:
    return (
        eliminate_flags(network) if session.switches["obey-flags"] and not session.switches["show-flags"] else network
    )


def _viewed(session: Session, network: Network, view: Side | str) -> Network:
    network = _obeying(session, network)
    return project(network, view) if isinstance(view, Side) else network


def _columns(session: Session, view: Side | str) -> list[Callable[[Iterable[Pair]], str]]:
    return [partial(_side, session, side=side) for side in Side] if view == "pairs" else [partial(_spell, session)]


def _listed(view: Side | str, session: Session, network: Network, count: int | None) -> Iterator[bytes]:
    graph = _viewed(session, network, view).graph
    if count is None and is_cyclic(graph):
        count = session.numbers["print-words-cycle-cutoff"]
    graph = weights.each_path_once(graph, count)
    columns = [{pair: spell([pair]) for pair in graph.pairs()}.__getitem__ for spell in _columns(session, view)]
    separator = " " if session.switches["print-space"] else ""
    digits = min(session.numbers["precision"], 20) if session.switches["print-weight"] else None
    return listing.lines(graph, name_of, columns, count=count, separator=separator, digits=digits)


def _sampled(view: Side | str, session: Session, network: Network, count: int | None) -> Iterator[str]:
    network, chance = _viewed(session, network, view), random.Random()
    session.context.note_effect()
    for _ in range(0 if is_empty(network) else count or _RANDOM_PATHS):
        path = paths.random_path(network.graph, chance)
        yield with_weight(session, "\t".join(spell(path.pairs) for spell in _columns(session, view)), path.weight)


_report("print words", "write text")(partial(_listed, "words"))
_report("print pairs")(partial(_listed, "pairs"))
_report("print upper-words")(partial(_listed, Side.UPPER))
_report("print lower-words")(partial(_listed, Side.LOWER))
_report("print random-words")(partial(_sampled, "words"))
_report("print random-pairs")(partial(_sampled, "pairs"))
_report("print random-upper")(partial(_sampled, Side.UPPER))
_report("print random-lower")(partial(_sampled, Side.LOWER))


def _extreme(longest: bool, size_only: bool, session: Session, network: Network, _: int | None) -> Iterator[str]:
    if is_empty(network) or (longest and is_cyclic(network.graph)):
        yield _EMPTY if is_empty(network) else "transducer is cyclic"
        return
    pairs = _longest(network) if longest else next(paths.shortest_first(network.graph)).pairs
    yield str(len(pairs)) if size_only else _spell(session, pairs)


def _longest(network: Network) -> Sequence[Pair]:
    """Of several, the first by its symbols' names, which is the order of stored labels."""
    stored = to_stored(network)
    labels = [label_of(name) for name in stored.symbols]
    return [(labels[upper], labels[lower]) for upper, lower in paths.longest_path(stored.graph).pairs]


_report("print shortest-string", "pss")(partial(_extreme, False, False))
_report("print shortest-string-size", "print shortest-string-length", "psz")(partial(_extreme, False, True))
_report("print longest-string", "pls")(partial(_extreme, True, False))
_report("print longest-string-size", "print longest-string-length", "plz")(partial(_extreme, True, True))


def size_of(network: Network) -> str:
    graph = weights.minimal(network.graph)
    count = paths.count_paths(graph)
    return f"{graph.state_count} states, {graph.arc_count} arcs, {'Cyclic' if count is None else f'{count} paths'}."


@_report("print size", "print properties", "print props")
def print_size(_: Session, network: Network, __: int | None) -> Iterator[str]:
    yield size_of(network)


@_report("print sigma")
def print_sigma(_: Session, network: Network, __: int | None) -> Iterator[str]:
    symbols = sorted(map(name_of, network.alphabet))
    yield f"Sigma: {', '.join(['?'] * network.graph.is_open() + symbols)}"
    yield f"Size: {len(symbols)}."


@_report("print flags")
def print_flags(_: Session, network: Network, __: int | None) -> Iterable[str]:
    return sorted(map(name_of, flags_among(network.alphabet)))


@_report("print labels")
def print_labels(_: Session, network: Network, __: int | None) -> Iterator[str]:
    labels = sorted(map(_label, network.graph.pairs()))
    yield f"Labels: {', '.join(labels)}"
    yield f"Size: {len(labels)}"


@_report("print label-tally")
def print_label_tally(_: Session, network: Network, __: int | None) -> Iterator[str]:
    graph = network.graph
    tally = Counter(_label(arc[:2]) for state in range(graph.state_count) for arc in graph.arcs_from(state))
    yield "   ".join(f"{rank}. {label} {count}" for rank, (label, count) in enumerate(sorted(tally.items()), 1))


@_report("print net", "pr net", "view net")
def print_net(session: Session, network: Network, _: int | None) -> Iterator[str]:
    if session.switches["print-sigma"]:
        yield from print_sigma(session, network, None)
    stored = to_stored(network)
    # Stored labels are in the order of their names, so the states' numbers depend on the network alone.
    graph, labels = stored.graph.renumbered(), [label_of(name) for name in stored.symbols]

    def state_name(state: int) -> str:
        return f"{'S' if state == 0 else ''}{'' if graph.final(state) is None else 'f'}s{state}"

    for state in range(graph.state_count):
        arcs = sorted(
            (_label((labels[upper], labels[lower])), upper == lower != UNKNOWN, weight, target)
            for upper, lower, weight, target in graph.arcs_from(state)
        )
        shown = (
            f"{label if is_identity else f'<{label}>'}{f'/{weight:g}' if weight else ''} -> {state_name(target)}"
            for label, is_identity, weight, target in arcs
        )
        yield f"{state_name(state)}:\t{', '.join(shown) or '(no arcs)'}."


@_report("print dot", "write dot")
def print_dot(_: Session, network: Network, __: int | None) -> Iterable[str]:
    return dot.encode(to_stored(network)).decode().splitlines()


@_report("print name")
def print_name(session: Session, network: Network, _: int | None) -> Iterator[str]:
    yield session.names.get(network, "No name.")


@command("print stack")
def print_stack(session: Session, _: Statement) -> None:
    session.print(*(f"{depth:10}: {size_of(network)}" for depth, network in enumerate(reversed(session.stack))))


@command("print defined")
def print_defined(session: Session, _: Statement) -> None:
    session.print(*(f"{name}\t{size_of(network)}" for name, network in session.scope.definitions.items()))
    for name, overloads in session.scope.functions.items():
        session.print(*(f"{name}({', '.join(each.parameters)})\t{each.body.span.text}" for each in overloads.values()))
