"""foma's built-in functions, and our `_unweighted`. A test gives the empty string for true, and nothing for false."""

from collections.abc import Callable
from functools import partial

from fstmorph.algebra import ambiguity, automata, properties, respelling, surgery
from fstmorph.algebra.boolean import complement, require_language
from fstmorph.algebra.network import EMPTY_STRING, NOTHING, Network, of_labels
from fstmorph.algebra.rational import concatenate, union
from fstmorph.algebra.relations import project
from fstmorph.algebra.substitution import substitute_network
from fstmorph.algebra.symbols import BOUNDARY, FIRST_SYMBOL
from fstmorph.errors import FstmorphError
from fstmorph.graph.labels import UNKNOWN, Side
from fstmorph.passes.equal_substrings import equal_substrings
from fstmorph.passes.replace import Arrow, Rule, replace


def _truth(test: Callable[[Network], bool]) -> Callable[[Network], Network]:
    return lambda network: EMPTY_STRING if test(network) else NOTHING


def _one_symbol(network: Network) -> int:
    labels = [upper for upper, _ in network.graph.pairs() if upper >= FIRST_SYMBOL]
    if len(labels) != 1 or not properties.are_equivalent(network, of_labels(labels)):
        raise FstmorphError("expected one symbol for the second argument")
    return labels[0]


def _rewrite_after(beginnings: Network, change: Network) -> Network:
    """`a -> b || .#. L _`, for the language L and the pair a:b."""
    left = concatenate(of_labels([BOUNDARY]), require_language(beginnings, "the first argument"))
    return replace([Rule(Arrow(), change, (project(change, Side.UPPER),), contexts=((left, EMPTY_STRING),))])


#: By name, with the number of arguments.
BUILTINS: dict[str, tuple[int, Callable[..., Network]]] = {
    "_addfinalloop": (2, partial(surgery.with_loops, at_finals=True)),
    "_addnonfinalloop": (2, partial(surgery.with_loops, at_finals=False)),
    "_addsink": (1, lambda network: union(network, complement(surgery.all_final(network)))),
    "_allfinal": (1, surgery.all_final),
    "_ambdom": (1, ambiguity.ambiguous_domain),
    "_ambpart": (1, ambiguity.ambiguous_part),
    "_close": (1, surgery.close_alphabet),
    "_closeu": (1, partial(surgery.close_alphabet, labels=(UNKNOWN,))),
    "_eq": (3, equal_substrings),
    "_flatten": (2, lambda network, filler: respelling.flattened(network, _one_symbol(filler))),
    "_isfunctional": (1, _truth(properties.is_functional)),
    "_isidentity": (1, _truth(properties.is_identity)),
    "_isunambiguous": (1, _truth(ambiguity.is_unambiguous)),
    "_leftrewr": (2, _rewrite_after),
    "_lm": (1, respelling.letter_machine),
    "_loweruniq": (1, respelling.with_unique_lowers),
    "_loweruniqeps": (1, partial(respelling.with_unique_lowers, keep_epsilon=True)),
    "_marktail": (2, surgery.with_marked_tails),
    "_notid": (1, ambiguity.changed_domain),
    "_sublabel": (3, lambda network, old, new: substitute_network(network, _one_symbol(old), new)),
    "_unambpart": (1, ambiguity.unambiguous_part),
    "_unweighted": (1, lambda network: network.with_graph(automata.without_weights(network.graph))),
}
