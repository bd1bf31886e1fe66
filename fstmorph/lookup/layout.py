"""From a network to the index that reads one of its sides."""

from fstmorph.formats.stored import StoredNetwork
from fstmorph.graph.flags import Flag, parse_flag
from fstmorph.graph.labels import IDENTITY, RESERVED_NAMES, UNKNOWN
from fstmorph.lookup._index import Index
from fstmorph.lookup._layout import lay_out
from fstmorph.lookup.alphabet import Alphabet


def laid_out(
    network: StoredNetwork, upward: bool, obey_flags: bool, show_flags: bool, separator: str
) -> tuple[Index, Alphabet]:
    names = dict(list(enumerate(network.symbols))[len(RESERVED_NAMES) :])
    parsed = {label: parse_flag(name) for label, name in names.items()}
    flags = {label: flag for label, flag in parsed.items() if flag}
    spellings = ["", "?" + separator, ""]
    spellings += ["" if label in flags and not show_flags else name + separator for label, name in names.items()]

    pairs = network.graph.pairs()
    uppers, lowers = {upper for upper, _ in pairs}, {lower for _, lower in pairs}
    read = lowers if upward else uppers
    is_open = UNKNOWN in read or IDENTITY in read
    symbols = {label: name for label, name in names.items() if label not in flags}
    # `?` must not match a symbol of the alphabet, so then every one of them is a token.
    tokens = {name.encode(): label for label, name in symbols.items() if is_open or label in read}

    operations = _numbered(flags) if obey_flags else dict.fromkeys(flags)
    tables = lay_out(network.graph, upward, [spelling.encode() for spelling in spellings], tokens, operations)
    characters = {char for label, name in symbols.items() if label in read for char in name}
    long_symbols = {label: name for label, name in symbols.items() if len(name) > 1}
    long_uppers = [name for label, name in long_symbols.items() if label in uppers]
    long_lowers = [name for label, name in long_symbols.items() if label in lowers]
    return Index(tables), Alphabet("".join(sorted(characters)), long_uppers, long_lowers, is_open)


def _numbered(flags: dict[int, Flag]) -> dict[int, tuple[str, int, int] | None]:
    features: dict[str, int] = {}
    values = {"": 0}

    def number(flag: Flag) -> tuple[str, int, int]:
        feature = features.setdefault(flag.feature, len(features))
        table = features if flag.operator == "E" else values
        return flag.operator, feature, table.setdefault(flag.value, len(table))

    return {label: number(flag) for label, flag in flags.items()}
