"""Intersection, difference and complement. On relations the first two compare paths pair by pair."""

from fstmorph.algebra import automata
from fstmorph.algebra.network import ANY_STRING, ANY_SYMBOL, Network, combined
from fstmorph.errors import FstmorphError


def require_language(network: Network, role: str) -> Network:
    if not network.graph.is_acceptor():
        raise FstmorphError(f"{role} must be a language, not a relation; take one side with .u or .l")
    return network


def intersect(*networks: Network) -> Network:
    return combined(automata.intersect, networks)


def subtract(network: Network, *others: Network) -> Network:
    return combined(automata.subtract, (network, *others))


def complement(network: Network) -> Network:
    return subtract(ANY_STRING, require_language(network, "the operand of a complement"))


def term_complement(network: Network) -> Network:
    """Any single symbol but those of `network`."""
    return subtract(ANY_SYMBOL, network)
