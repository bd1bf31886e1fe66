"""Networks read from files: by `@"name"` and its kin in an expression, and by a script's `read` and `load`."""

import re
from pathlib import Path

from fstmorph.algebra.network import Network, of_word_pairs, of_words
from fstmorph.algebra.storage import from_stored
from fstmorph.algebra.symbols import Word, label_of, word_of
from fstmorph.formats.files import decode_networks
from fstmorph.frontends.context import Context
from fstmorph.frontends.regex.lexer import unescape


def read_networks(path: Path, context: Context) -> list[tuple[str, Network]]:
    """Each network of a file in any format, with its name if it has one."""
    stored = decode_networks(context.read_bytes(path), str(path))
    return [(str(network.metadata.get("name", "")), from_stored(network)) for network in stored]


def read_text(path: Path, context: Context) -> Network:
    """A word on each line."""
    return of_words(map(word_of, filter(None, context.read_source(path).text.split("\n"))))


def read_spaced_text(path: Path, context: Context) -> Network:
    """A word on each line, spaces between its symbols. Two lines that stand alone are an upper and a lower side."""
    pairs = []
    for block in re.split(r"\n\s*\n", context.read_source(path).text.strip()):
        words = [_spaced_word(line) for line in block.split("\n") if line]
        is_pair = len(words) == 2 and all(upper == lower for upper, lower in words)
        pairs += [(words[0][0], words[1][0])] if is_pair else words
    return of_word_pairs(pairs)


def _spaced_word(line: str) -> tuple[Word, Word]:
    upper = lower = ""
    for field in re.findall(r"(?:%.|[^ \t])+", line):
        sides = pair.groups() if (pair := re.fullmatch(r"((?:%.|[^%:])+):(.+)", field)) else (field, field)
        above, below = (chr(label_of("" if side == "0" else unescape(side))) for side in sides)
        upper, lower = upper + above, lower + below
    return upper, lower
