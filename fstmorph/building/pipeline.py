"""Compiles each source by its ending, and joins the results."""

import re
from collections.abc import Callable, Sequence
from itertools import groupby
from pathlib import Path

from fstmorph import decoding
from fstmorph.algebra.composition import apply_rules
from fstmorph.algebra.network import Network
from fstmorph.algebra.properties import is_empty
from fstmorph.algebra.storage import to_stored
from fstmorph.endings import (
    KARAMEL_ENDING,
    LEXC_ENDING,
    LEXD_ENDING,
    NETWORK_ENDINGS,
    REGEX_ENDING,
    RULE_ENDINGS,
    SCRIPT_ENDINGS,
    TIERS_ENDING,
)
from fstmorph.errors import FstmorphError
from fstmorph.formats import compression
from fstmorph.formats.files import format_of
from fstmorph.formats.stored import StoredNetwork
from fstmorph.frontends.context import Context, Origin, Step
from fstmorph.limits import enforcing
from fstmorph.source import Faults, Source

#: What gives away the notation of standard input, which has no ending. Anything else is a regular expression.
_SIGNS = {
    LEXD_ENDING: r"^[ \t]*PATTERNS[ \t]*(?:#.*)?$",
    LEXC_ENDING: r"^[ \t]*LEXICON\s+\S",
    ".twol": r"(?:^|;)[ \t]*Rules\s+[!\"]",
    ".xfst": r"^[ \t]*(?:regex|define|def|read|load|source)\s",
}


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


def _patterns(sources: Sequence[Source], context: Context) -> Network:
    from fstmorph.frontends.lexd.compiler import compile_together

    options = context.options
    return compile_together(
        sources, context, align=options.align, compress=options.compress, combine_marks=options.combine_marks
    )


_COMPILERS: dict[str, Callable[[Source, Context], Network]] = {
    **dict.fromkeys(SCRIPT_ENDINGS, _script),
    REGEX_ENDING: _regex,
    **dict.fromkeys(RULE_ENDINGS, _two_level),
    KARAMEL_ENDING: _karamel,
    TIERS_ENDING: _tiers,
}
_KNOWN_ENDINGS = (LEXC_ENDING, LEXD_ENDING, *_COMPILERS, *NETWORK_ENDINGS)


def compile_stored(sources: Sequence[Path | Source], context: Context) -> StoredNetwork:
    """What `fstmorph compile` saves."""
    with enforcing(context.options.limits):
        network = compile_network(sources, context)
        if is_empty(network):
            context.warn("the network is empty: it accepts no word at all", kind="empty-network")
        return to_stored(network)


def compile_network(sources: Sequence[Path | Source], context: Context) -> Network:
    """The lexc files make one lexicon. The others apply to its lower side in order, seeing only flags that they name.

    lexd files that follow one another are one grammar. A Source that is no file is a regular expression.
    """
    if not sources:
        raise FstmorphError("there is nothing to compile")
    context.protect(source for source in sources if isinstance(source, Path))
    endings = _endings(sources, context)
    lexicon = [source for source in sources if isinstance(source, Path) and endings[source] == LEXC_ENDING]
    others = [source for source in sources if source not in lexicon]
    for source in others:
        if endings[source] not in _KNOWN_ENDINGS:
            known = " ".join(_KNOWN_ENDINGS)
            raise FstmorphError(f"{source}: cannot tell its notation; expected one of the endings {known}, or --as")
    parts, faults = [], Faults()
    with enforcing(context.options.limits):
        if lexicon:
            with faults.caught():
                parts.append(_lexicon([context.read_source(path) for path in lexicon], context))
        for ending, neighbours in groupby(others, endings.__getitem__):
            if ending == LEXD_ENDING:
                paths = [source for source in neighbours if isinstance(source, Path)]
                with faults.caught():
                    parts.append(_patterns([context.read_source(path) for path in paths], context))
                continue
            for source in neighbours:
                with faults.caught():
                    parts.append(_compile_one(source, ending, context, is_first=not parts))
        faults.raise_if_any()
        if len(parts) == 1:
            return parts[0].whole()
        if any(part.metadata.get("tapes") for part in parts):
            raise FstmorphError("a multi-tape machine has no lower side; first compile it alone, with --from and --to")
        origin = Origin(".o.", None, parts, True)
        step = Step("composition", "the sources together", (), parts, origin)
        return context.run(step, lambda: context.note(apply_rules(*parts), origin))


def _endings(sources: Sequence[Path | Source], context: Context) -> dict[Path | Source, str]:
    """A notation in the options is that of the only file, or else of those whose endings tell none."""
    notation = context.options.notation
    if notation is None:
        return {source: _ending(source, context) for source in sources}
    paths = [source for source in sources if isinstance(source, Path)]
    unknown = [path for path in paths if compression.ending(path) not in _KNOWN_ENDINGS]
    if not unknown and len(paths) != 1:
        raise FstmorphError("--as is for a single file, or for files whose endings tell no notation, and here is none")
    return {source: notation if source in (unknown or paths) else _ending(source, context) for source in sources}


def _ending(source: Path | Source, context: Context) -> str:
    """The ending that stands for a source's notation."""
    if isinstance(source, Source):
        return ".regex"
    if decoding.is_standard_stream(source):
        return _ending_by_content(context.read_bytes(source), context)
    ending = compression.ending(source)
    # foma's scripts and its compiled networks go by the same ending.
    if ending == ".foma" and source.is_file() and _is_compiled(context.read_bytes(source)):
        return ".fst"
    return ending


def _is_compiled(data: bytes) -> bool:
    return data.startswith(compression.MAGIC) or format_of(data) in ("fst", "foma", "hfst")


def _ending_by_content(data: bytes, context: Context) -> str:
    if _is_compiled(data) or format_of(data) == "prolog":
        return ".fst"
    text = decoding.decode(data, "-", context.options.encoding)
    if re.match(r"\d+\t\d+\t", text):
        return ".att"
    return next((ending for ending, sign in _SIGNS.items() if re.search(sign, text, re.MULTILINE)), ".regex")


def _compile_one(source: Path | Source, ending: str, context: Context, is_first: bool) -> Network:
    if isinstance(source, Source):
        return _regex(source, context)
    if ending in NETWORK_ENDINGS:
        from fstmorph.frontends.regex.files import read_whole

        return read_whole(source, context, as_rules=not is_first)
    return _COMPILERS[ending](context.read_source(source), context)
