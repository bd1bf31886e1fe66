"""Composition of a chain of networks."""

from fstmorph.algebra import _product, automata
from fstmorph.algebra.meeting import meet_past_flags, meet_plainly
from fstmorph.algebra.network import Network


def compose(*networks: Network, flags_are_epsilon: bool = False) -> Network:
    """With `flags_are_epsilon`, each network's flag diacritics pass the others unseen."""
    result = networks[0]
    for network in networks[1:]:
        if applied := network.applied_to(result, flags_are_epsilon):
            result = applied
            continue
        meeting = (meet_past_flags if flags_are_epsilon else meet_plainly)(result, network)
        graph = _product.compose(meeting.above, meeting.below, meeting.passing)
        result = Network(automata.optimize(graph), meeting.alphabet)
    return result
