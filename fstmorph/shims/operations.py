"""The tools that are an operation of the algebra on each network of a file, or of two."""

from collections.abc import Callable
from functools import partial

from fstmorph.algebra import boolean, rational, relations
from fstmorph.algebra.flag_habits import with_flags_hidden
from fstmorph.algebra.network import Network
from fstmorph.algebra.storage import from_stored
from fstmorph.algebra.symbols import flags_among
from fstmorph.errors import FstmorphError
from fstmorph.graph.labels import Side
from fstmorph.shims.call import Call, Lacking
from fstmorph.shims.networks import asked_flag_habits, asks_flags_as_epsilon, stored_for, write_networks
from fstmorph.shims.streams import Stream, read_operand, shared_back_end, write_stream

_SIDES = dict.fromkeys(("upper", "input", "first", "analysis"), Side.UPPER)
_SIDES |= dict.fromkeys(("lower", "output", "second", "generation"), Side.LOWER)


def apply_to_each(call: Call, operation: Callable[[Network], Network]) -> None:
    """A network keeps its name, by which hfst-pair-test knows a rule."""
    stream = read_operand(call.input_name())
    results = (
        stored_for(stream.back_end, operation(from_stored(network)), network.metadata.get("name"))
        for network in stream.networks
    )
    write_stream(call, stream.back_end, results)


def minimize(call: Call) -> None:
    apply_to_each(call, _minimal)


def _minimal(network: Network) -> Network:
    """It was made minimal as it was read, but for what moving its weights gains."""
    if not network.graph.is_weighted():
        return network
    from fstmorph.algebra import weights

    return network.with_graph(weights.minimal(network.graph))


def determinize(call: Call) -> None:
    from fstmorph.algebra import weights

    def deterministic(network: Network) -> Network:
        graph = network.graph if call.has("--encode-weights") else weights.deterministic(network.graph)
        if graph is None:
            call.warn("its weights keep this network from being deterministic; it is as with --encode-weights")
        return network.with_graph(graph or network.graph)

    apply_to_each(call, deterministic)


def reverse(call: Call) -> None:
    apply_to_each(call, rational.reverse)


def realign(call: Call) -> None:
    def realigned(network: Network) -> Network:
        if network.graph.is_open():
            call.warn("a network with ? keeps its alignment, since moving one side of ? would change its words")
            return network
        return relations.aligned_early(network)

    apply_to_each(call, realigned)


def project(call: Call) -> None:
    side = call.choice("--project", _SIDES, Side.LOWER)
    apply_to_each(call, partial(relations.project, side=side))


def repeat(call: Call) -> None:
    least = call.count("--from") if call.has("--from") else 0
    most = call.count("--to")
    if least is None or (most is not None and most < least):
        raise FstmorphError("--from must be finite, and no more than --to")
    apply_to_each(call, partial(rational.repeat, least=least, most=most))


def eliminate_flags(call: Call) -> None:
    from fstmorph.passes import eliminate_flags as elimination

    features = call.values("--flag")[-1:]

    def eliminated(network: Network) -> Network:
        if not {flag.feature for flag in elimination.flags_of(network).values()}.issuperset(features):
            raise FstmorphError(f"no flag has the feature {features[0]}; give it without an operator or a value")
        return elimination.eliminate_flags(network, features or None)

    apply_to_each(call, eliminated)


def _read_both(call: Call) -> tuple[Stream, Stream, str]:
    first, second = map(read_operand, call.input_names())
    return first, second, shared_back_end(call, first, second)


def _paired(first: Stream, second: Stream) -> list[tuple[Network, Network]]:
    """In order, or each of the first file with the only one of the second."""
    seconds = [from_stored(network) for network in second.networks]
    if len(seconds) == 1:
        seconds *= len(first.networks)
    if len(seconds) != len(first.networks):
        raise FstmorphError(
            f"{first.name} has {len(first.networks)} networks and {second.name} has {len(seconds)}; "
            "the second must have as many as the first, or one"
        )
    return list(zip(map(from_stored, first.networks), seconds, strict=True))


def _combine(operation: Callable[[Network, Network], Network], call: Call) -> None:
    def combined(*both: Network) -> Network:
        if call.has("--harmonize-flags") and any(flags_among(network.alphabet) for network in both):
            raise Lacking("--harmonize-flags for networks that have flags")
        return operation(*with_flags_hidden(both))

    first, second, back_end = _read_both(call)
    write_networks(call, back_end, (combined(*both) for both in _paired(first, second)))


disjunct = partial(_combine, rational.union)
conjunct = partial(_combine, boolean.intersect)
subtract = partial(_combine, boolean.subtract)
concatenate = partial(_combine, rational.concatenate)


def compose(call: Call) -> None:
    first, second, back_end = _read_both(call)
    habits, flags_are_epsilon = asked_flag_habits(call, back_end), asks_flags_as_epsilon(call)
    pairs = _paired(first, second)
    are_flags_stopped = habits.hidden_in_composition and not habits.harmonized and not flags_are_epsilon
    if are_flags_stopped and any(flags_among(upper.alphabet ^ lower.alphabet) for upper, lower in pairs):
        call.warn("a path is lost if it has a flag that the other network lacks; -F lets flags pass")
    write_networks(call, back_end, (habits.compose(*both, flags_are_epsilon=flags_are_epsilon) for both in pairs))


def compose_intersect(call: Call) -> None:
    from fstmorph.passes.two_level.compiled_rules import CompiledRules

    lexicons, rule_file, back_end = _read_both(call)
    rules = CompiledRules([from_stored(rule) for rule in rule_file.networks])
    results = (rules.applied_to(from_stored(lexicon), flags_are_epsilon=True) for lexicon in lexicons.networks)
    write_networks(call, back_end, results)
