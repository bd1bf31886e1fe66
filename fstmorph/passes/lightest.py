"""Keeps the lightest paths of a network. Its flags are eliminated first, so that no path counts which they forbid."""

import math

from fstmorph.algebra import weights
from fstmorph.algebra.network import Network
from fstmorph.algebra.properties import is_empty
from fstmorph.errors import FstmorphError
from fstmorph.limits import check_size
from fstmorph.passes.eliminate_flags import eliminate_flags


def best(network: Network, count: int) -> Network:
    if count < 1:
        raise FstmorphError(f"the number of paths to keep must be 1 or more, not {count}")
    check_size(count)
    network = eliminate_flags(network)
    return network if is_empty(network) else network.with_graph(weights.lightest(network.graph, count))


def prune(network: Network, beam: float) -> Network:
    """Keeps the arcs of the paths within `beam` of the lightest. Two such paths that cross may make a heavier one."""
    if not 0 <= beam < math.inf:
        raise FstmorphError(f"the beam must be a number from 0 up, not {beam}")
    network = eliminate_flags(network)
    return network if is_empty(network) else network.with_graph(weights.pruned(network.graph, beam))


def push_weights(network: Network) -> Network:
    return network.with_graph(weights.pushed(network.graph))
