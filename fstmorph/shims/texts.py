"""hfst-txt2fst and hfst-fst2txt."""

from collections.abc import Iterator

from fstmorph.errors import FstmorphError
from fstmorph.formats import att
from fstmorph.formats.hfst import FOMA
from fstmorph.formats.stored import DamagedFile
from fstmorph.shims import lt_comp
from fstmorph.shims.call import Call, Lacking, read_text, shown
from fstmorph.shims.streams import Stream, chosen_back_end, read_stream, write_stream


def txt2fst(call: Call) -> None:
    back_end, name = chosen_back_end(call), call.input_name()
    try:
        if call.has("--prolog"):
            from fstmorph.formats import prolog

            networks = prolog.decode_text(read_text(name))
        else:
            networks = att.decode_text(read_text(name), call.warn, epsilon=call.value("--epsilon", "@0@"))
    except DamagedFile as error:
        raise FstmorphError(f"{shown(name)}: {error}") from None
    if call.has("--disjunct"):
        from fstmorph.algebra.flag_habits import with_flags_hidden
        from fstmorph.algebra.rational import union
        from fstmorph.algebra.storage import from_stored
        from fstmorph.shims.networks import stored_for

        networks = [stored_for(back_end, union(*with_flags_hidden([from_stored(each) for each in networks])))]
    write_stream(call, back_end, networks)


def fst2txt(call: Call) -> None:
    style = call.value("--format", "att").lower()
    if style not in ("att", "at&t", "openfst", "prolog"):
        raise Lacking(f"the format {style}")
    stream = read_stream(call.input_name())
    with_weights = call.has("--print-weights") or (stream.back_end != FOMA and not call.has("--do-not-print-weights"))
    call.write(_as_prolog(stream, with_weights) if style == "prolog" else _as_att(stream, with_weights))


def _as_att(stream: Stream, with_weights: bool) -> Iterator[bytes]:
    for number, network in enumerate(stream.networks):
        if number:
            yield b"--\n"
        chunks = att.as_hfst_prints(lt_comp.with_silent_ends(network), with_weights)
        if network.graph.is_weighted():
            yield lt_comp.with_punctuation_first(next(chunks), len(network.graph.arcs_from(0)))
        yield from chunks


def _as_prolog(stream: Stream, with_weights: bool) -> Iterator[bytes]:
    from fstmorph.formats import prolog

    for network in stream.networks:
        yield prolog.encode(network if with_weights else network._replace(graph=network.graph.unweighted()))
