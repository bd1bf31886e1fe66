"""Between the networks of HFST's files and those of the algebra."""

from collections.abc import Iterable

from fstmorph.algebra import automata
from fstmorph.algebra.flag_habits import FlagHabits
from fstmorph.algebra.network import Network
from fstmorph.algebra.symbols import BOUNDARY, name_of
from fstmorph.errors import FstmorphError
from fstmorph.formats.hfst import FOMA
from fstmorph.formats.stored import StoredNetwork, SymbolTable
from fstmorph.graph.labels import EPSILON, RESERVED_NAMES
from fstmorph.shims.call import SWITCH_VALUES, Call
from fstmorph.shims.streams import has_weights, write_stream

HFST_EPSILONS = ("@0@", RESERVED_NAMES[EPSILON])


def stored_for(back_end: str, network: Network, name: object = "") -> StoredNetwork:
    """With its whole alphabet, from which GiellaLT's builds take their lists of tags."""
    graph = network.graph if has_weights(back_end) else automata.without_weights(network.graph)
    used = {label for pair in graph.pairs() for label in pair}
    table = SymbolTable(sorted(map(name_of, network.alphabet | (used & {BOUNDARY}))))
    labels = {label: table.label(name_of(label)) for label in used}
    return StoredNetwork(graph.renumbered(labels), table.names, {"name": name} if name else {})


def write_networks(call: Call, back_end: str, networks: Iterable[Network]) -> None:
    write_stream(call, back_end, (stored_for(back_end, network) for network in networks))


def flag_habits(back_end: str, is_xerox: bool, harmonizes: bool) -> FlagHabits:
    """The foma back end composes as Xerox does, whatever is asked."""
    return FlagHabits(hidden=True, hidden_in_composition=not is_xerox and back_end != FOMA, harmonized=harmonizes)


def asked_flag_habits(call: Call, back_end: str, is_xerox_by_default: bool = False) -> FlagHabits:
    is_xerox = call.choice("--xerox-composition", SWITCH_VALUES, is_xerox_by_default)
    return flag_habits(back_end, is_xerox, call.has("--harmonize-flags"))


def asks_flags_as_epsilon(call: Call) -> bool:
    for variable in call.values("--xfst"):
        if variable != "flag-is-epsilon":
            raise FstmorphError(f"expected flag-is-epsilon after --xfst, found '{variable}'")
    return call.has("--xfst")
