"""The likely faults in a lexicon that cost next to nothing to find."""

import re
from collections.abc import Collection
from difflib import SequenceMatcher

from fstmorph.algebra.network import Network
from fstmorph.algebra.symbols import name_of, spell
from fstmorph.frontends.context import Context
from fstmorph.frontends.lexc._forms import FormReader
from fstmorph.frontends.lexc.syntax import Lexicon, continuations
from fstmorph.frontends.regex.lexer import unescape
from fstmorph.frontends.suggestions import did_you_mean
from fstmorph.graph.flags import FLAG_PATTERN

_MOST_SUSPECTS = 50


def warn_of_slips(lexicon: Lexicon, network: Network, context: Context) -> None:
    _warn_of_undeclared(lexicon, network, context)
    _warn_of_unreachable(lexicon, context)


def _warn_of_undeclared(lexicon: Lexicon, network: Network, context: Context) -> None:
    """A tag or a flag that is not declared is spelt out letter by letter."""
    declared = lexicon.multichar_symbols
    uppers = {name_of(upper) for upper, _ in network.graph.pairs()}
    shapes = [FLAG_PATTERN] * ("@" in uppers) + [r"%?<[\w.-]+%?>"] * (
        "<" in uppers and any(name[0] == "<" for name in declared)
    )
    if "+" in uppers or any(name[0] == "+" for name in declared):
        first = r"\w" if any(re.match(r"\+[a-z]", name) for name in declared) else r"[A-Z1-9]"
        shapes.append(rf"\+{first}[A-Za-z0-9]*+(?![=\w])")
    if not shapes:
        return
    pattern, split = re.compile("|".join(shapes)), FormReader(declared).split
    judged = set(declared)
    for section in lexicon.sections:
        forms = "\n".join([row[1] for row in section.rows if row[1]])
        for text in dict.fromkeys(pattern.findall(forms)):
            if (name := unescape(text)) in judged or len(judged) > len(declared) + _MOST_SUSPECTS:
                continue
            if _is_tag_and_stem(name, declared):
                continue
            judged.add(name)
            row = next(row for row in section.rows if row[1] and text in row[1])
            symbols = [name_of(ord(symbol)) for symbol in split(row[1])[0] if ord(symbol)]
            if _is_in_pieces(name, symbols) and not _ends_in_stem(name, declared, spell(split(row[1])[1])):
                kind = "flag" if name[0] == "@" else "tag"
                message = f"the {kind} {name} is not among the Multichar_Symbols, so it is read letter by letter"
                start = section.source.text.find(text, row[0])
                context.warn(
                    message + did_you_mean(name, declared),
                    section.source.span(start, start + len(text)),
                    f"undeclared-{kind}",
                )


def _is_tag_and_stem(name: str, declared: Collection[str]) -> bool:
    """`+ACTpukul`: a declared tag in capitals stands before small letters."""
    found = re.match(r"(\+[A-Z0-9]{2,})[a-z]{2}", name)
    return found is not None and found[1] in declared


def _ends_in_stem(name: str, declared: Collection[str], lower: str) -> bool:
    """`+Actpukul:memukul`: what follows a declared tag is for the most part on the lower side too."""
    rests = [name.removeprefix(tag) for tag in declared if name.startswith(tag)]
    rest = min(rests, key=len, default="")
    shared = SequenceMatcher(None, rest, lower.replace(name, ""), autojunk=False).find_longest_match().size
    return shared >= max(2, len(rest) / 2)


def _is_in_pieces(name: str, symbols: list[str]) -> bool:
    """Whether it begins with a symbol of its own, and ends in a lone character."""
    for start in (at for at, symbol in enumerate(symbols) if name.startswith(symbol)):
        for end in range(start + 2, len(symbols) + 1):
            if "".join(symbols[start:end]) == name:
                return len(symbols[end - 1]) == 1
    return False


def _warn_of_unreachable(lexicon: Lexicon, context: Context) -> None:
    following = continuations(lexicon)
    reached = {lexicon.root}
    waiting = [lexicon.root]
    while waiting:
        waiting += (more := following.get(waiting.pop(), set()) - reached)
        reached |= more
    for section in lexicon.sections:
        if section.name not in reached:
            reached.add(section.name)
            context.warn(f"no word reaches LEXICON {section.name}", section.header, "unreachable-lexicon")
