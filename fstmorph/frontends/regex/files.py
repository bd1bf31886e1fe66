"""Networks read from files: by `@"name"` and its kin in an expression, and by a script's `read` and `load`."""

import hashlib
import re
from functools import partial
from pathlib import Path

from fstmorph.algebra.network import Network, of_word_pairs, of_words
from fstmorph.algebra.rational import union
from fstmorph.algebra.storage import from_stored
from fstmorph.algebra.symbols import Word, label_of, word_of
from fstmorph.formats.files import NetworkFile, decode_file
from fstmorph.frontends.context import Context, Step
from fstmorph.frontends.regex.lexer import unescape


def _decoded(data: bytes, path: Path, context: Context) -> NetworkFile:
    return decode_file(data, str(path), partial(context.warn, kind="network-file"))


def read_stack(path: Path, context: Context) -> list[tuple[str, Network]]:
    """Each network of a file in any format, with its name if it has one. The top of the stack is the last."""
    file = _decoded(context.read_bytes(path), path, context)
    stored = file.networks if file.kind == "hfst" else file.networks[::-1]
    return [(str(network.metadata.get("name", "")), from_stored(network)) for network in stored]


def read_first(path: Path, context: Context) -> Network:
    (_, first), *others = read_stack(path, context)
    if others:
        context.warn(f"{path} holds {len(others) + 1} networks, and only the first is used", kind="network-file")
    return first


def read_whole(path: Path, context: Context, *, as_rules: bool = False) -> Network:
    """The one network that a file stands for.

    Several are alternatives, unless they are wanted `as_rules` or are two-level rules by their looks.
    """
    data = context.read_bytes(path)
    file = _decoded(data, path, context)
    networks = file.counted(partial(context.warn, kind="network-file"))
    if file.has_two_level_rules or (as_rules and len(networks) > 1):
        from fstmorph.passes.two_level.compiled_rules import CompiledRules

        # As a step they have a key, and are not intersected for want of one.
        step = Step("compiled rules", str(path), (), [hashlib.sha256(data).hexdigest()])
        return context.run(step, lambda: CompiledRules([from_stored(network) for network in networks]))
    if len(networks) == 1:
        return from_stored(networks[0])
    context.warn(f"{path} holds {len(networks)} networks, and stands for their union", kind="network-file")
    return union(*map(from_stored, networks))


def _word_list(path: Path, context: Context, for_foma: bool) -> str:
    if for_foma and b"\r\n" in context.read_bytes(path):
        message = f"{path} has Windows line ends; foma would take each carriage return for the last letter of a word"
        context.warn(message, kind="unlike-foma")
    return context.read_source(path).text


def read_text(path: Path, context: Context, for_foma: bool) -> Network:
    """A word on each line."""
    return of_words(map(word_of, filter(None, _word_list(path, context, for_foma).split("\n"))))


def read_spaced_text(path: Path, context: Context, for_foma: bool) -> Network:
    """A word on each line, spaces between its symbols. Two lines that stand alone are an upper and a lower side."""
    pairs = []
    for block in re.split(r"\n\s*\n", _word_list(path, context, for_foma).strip()):
        words = [_spaced_word(line) for line in block.split("\n") if line]
        is_pair = len(words) == 2 and all(upper == lower for upper, lower in words)
        if is_pair:
            (upper, _), (_, lower) = words
            words = [(upper, lower)]
        pairs += words
    return of_word_pairs(pairs)


def _spaced_word(line: str) -> tuple[Word, Word]:
    upper = lower = ""
    for field in re.findall(r"(?:%.|[^ \t])+", line):
        pair = re.fullmatch(r"((?:%.|[^%:])+):(.+)", field)
        sides = pair.groups() if pair else (field, field)
        above, below = (chr(label_of("" if side == "0" else unescape(side))) for side in sides)
        upper, lower = upper + above, lower + below
    return upper, lower
