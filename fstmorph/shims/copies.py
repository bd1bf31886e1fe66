"""The tools that keep a network's states as they are, and so need none of the algebra."""

from fstmorph.errors import FstmorphError
from fstmorph.formats import foma, openfst
from fstmorph.formats.hfst import FOMA, LOOKUP, TROPICAL, WEIGHTED_LOOKUP
from fstmorph.formats.stored import StoredNetwork
from fstmorph.shims.call import Call, Lacking, write_file
from fstmorph.shims.streams import chosen_back_end, encoded, has_weights, read_operand, read_stream, write_stream

_FORMAT_FLAGS = {
    "--foma": FOMA,
    "--openfst-tropical": TROPICAL,
    "--optimized-lookup-unweighted": LOOKUP,
    "--optimized-lookup-weighted": WEIGHTED_LOOKUP,
}


def invert(call: Call) -> None:
    stream = read_operand(call.input_name())
    write_stream(call, stream.back_end, (network.inverted() for network in stream.networks))


def split(call: Call) -> None:
    stream = read_stream(call.input_name())
    for number, network in enumerate(stream.networks, 1):
        name = f"{call.value('--prefix')}{number}{call.value('--extension', '.hfst')}"
        write_file(name, encoded(stream.back_end, [network]))


def fst2fst(call: Call) -> None:
    wanted = [back_end for flag, back_end in _FORMAT_FLAGS.items() if call.has(flag)]
    if call.has("--format"):
        wanted.append(chosen_back_end(call))
    if len(wanted) != 1:
        raise FstmorphError("expected one format to write, as with -f, -t, -F, -O or -w")
    networks = read_stream(call.input_name()).networks
    if not has_weights(wanted[0]) and any(network.graph.is_weighted() for network in networks):
        call.warn("this format has no weights, so they are left out")
    if call.has("--use-backend-format"):
        call.write([_bare(wanted[0], network) for network in networks])
    else:
        write_stream(call, wanted[0], networks)


def _bare(back_end: str, network: StoredNetwork) -> bytes:
    """Without HFST's header. Its foma is not compressed, and builds pipe it through gzip."""
    if back_end == FOMA:
        return b"".join(foma.text_chunks(network))
    if back_end == TROPICAL:
        return openfst.encode_graph(network.graph, openfst.encode_table("", network.symbols) * 2)
    raise Lacking("--use-backend-format for optimized lookup")
