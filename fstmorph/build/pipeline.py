"""Compiles each source by its ending, and joins the results."""

from collections.abc import Callable, Sequence
from pathlib import Path

from fstmorph.algebra.composition import compose
from fstmorph.algebra.network import Network
from fstmorph.algebra.properties import is_empty
from fstmorph.algebra.storage import to_stored
from fstmorph.errors import FstmorphError
from fstmorph.formats.stored import StoredNetwork
from fstmorph.frontends.context import Context, Origin, Step
from fstmorph.limits import enforcing
from fstmorph.source import Faults, Source

LEXICON_ENDINGS = (".lexc",)
NETWORK_ENDINGS = (".fst", ".att", ".hfst", ".hfstol", ".bin", ".fomabin", ".prolog")


def _script(source: Source, context: Context) -> Network:
    from fstmorph.frontends.xfst.compiler import compile_script

    return compile_script(source, context)


def _regex(source: Source, context: Context) -> Network:
    from fstmorph.frontends.regex.compiler import compile_source

    return compile_source(source, context)


def _two_level(source: Source, context: Context) -> Network:
    from fstmorph.frontends.twolc.compiler import compile_twolc

    return compile_twolc(source, context)


def _karamel(source: Source, context: Context) -> Network:
    from fstmorph.frontends.karamel.compiler import compile_karamel

    return compile_karamel(source, context)


def _tiers(source: Source, context: Context) -> Network:
    from fstmorph.frontends.tiers.compiler import compile_tiers

    return compile_tiers(source, context)


def _lexicon(sources: Sequence[Source], context: Context) -> Network:
    from fstmorph.frontends.lexc.compiler import compile_lexc

    return compile_lexc(sources, context)


_COMPILERS: dict[str, Callable[[Source, Context], Network]] = {
    ".xfst": _script,
    ".foma": _script,
    ".xfscript": _script,
    ".regex": _regex,
    ".twol": _two_level,
    ".twolc": _two_level,
    ".kar": _karamel,
    ".tiers": _tiers,
}


def compile_stored(sources: Sequence[Path | Source], context: Context) -> StoredNetwork:
    """What `fstmorph compile` saves."""
    with enforcing(context.options.limits):
        network = compile_network(sources, context)
        if is_empty(network):
            context.warn("the network is empty: it accepts no word at all", kind="empty-network")
        return to_stored(network)


def compile_network(sources: Sequence[Path | Source], context: Context) -> Network:
    """The lexc files make one lexicon. The other sources apply to its lower side in order, unseen by flags.

    A Source that is no file is a regular expression.
    """
    if not sources:
        raise FstmorphError("there is nothing to compile")
    lexicon = [source for source in sources if isinstance(source, Path) and _ending(source) in LEXICON_ENDINGS]
    others = [source for source in sources if source not in lexicon]
    for source in others:
        if isinstance(source, Path) and _ending(source) not in (*_COMPILERS, *NETWORK_ENDINGS):
            endings = " ".join((*LEXICON_ENDINGS, *_COMPILERS, *NETWORK_ENDINGS))
            raise FstmorphError(f"{source}: cannot tell its notation; expected one of the endings {endings}")
    parts, faults = [], Faults()
    with enforcing(context.options.limits):
        if lexicon:
            with faults.caught():
                parts.append(_lexicon([context.read_source(path) for path in lexicon], context))
        for source in others:
            with faults.caught():
                parts.append(_compile_one(source, context))
        faults.raise_if_any()
        if len(parts) == 1:
            return parts[0]
        if any(part.metadata.get("tapes") for part in parts):
            raise FstmorphError("a multi-tape machine has no lower side; first compile it alone, with --from and --to")
        step = Step("composition", "the sources together", (), parts)
        origin = Origin(".o.", None, parts, True)
        return context.run(step, lambda: context.note(compose(*parts, flags_are_epsilon=True), origin))


def _ending(path: Path) -> str:
    return path.suffix.lower()


def _compile_one(source: Path | Source, context: Context) -> Network:
    if isinstance(source, Source):
        return _regex(source, context)
    if _ending(source) in NETWORK_ENDINGS:
        from fstmorph.frontends.regex.files import read_networks

        return read_networks(source, context)[0][1]
    return _COMPILERS[_ending(source)](context.read_source(source), context)
