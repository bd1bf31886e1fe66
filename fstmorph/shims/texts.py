"""hfst-txt2fst and hfst-fst2txt."""

from collections.abc import Iterator

from fstmorph.errors import FstmorphError
from fstmorph.formats import att
from fstmorph.formats.hfst import FOMA
from fstmorph.formats.stored import DamagedFile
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
        chunks = att.as_hfst_prints(network, with_weights)
        if network.graph.is_weighted():
            yield _with_punctuation_first(next(chunks), len(network.graph.arcs_from(0)))
        yield from chunks


def _with_punctuation_first(lines: bytes, start_arcs: int) -> bytes:
    """Reorders the arcs of the start state, which are the first lines, so that lt-comp loses no word.

    lt-comp goes through these from the last, and files a state as part of a word or of punctuation by how it first
    comes there. It can drop a word that shares states with punctuation which it met earlier. Without weights our states
    are HFST's, and so in HFST's order the result is HFST's. With weights the two may share different states.
    """
    *arcs, rest = lines.split(b"\n", start_arcs)
    arcs.sort(key=_reads_punctuation, reverse=True)
    return b"\n".join([*arcs, rest])


def _reads_punctuation(arc: bytes) -> bool:
    import unicodedata

    _, _, upper, *_ = arc.decode().split("\t")
    return len(upper) == 1 and unicodedata.category(upper).startswith("P")


def _as_prolog(stream: Stream, with_weights: bool) -> Iterator[bytes]:
    from fstmorph.formats import prolog

    for network in stream.networks:
        yield prolog.encode(network if with_weights else network._replace(graph=network.graph.unweighted()))
