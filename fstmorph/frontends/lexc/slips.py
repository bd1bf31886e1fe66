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
from fstmorph.graph.labels import EPSILON

_MOST_SUSPECTS = 50


def warn_of_slips(lexicon: Lexicon, network: Network, context: Context) -> None:
    _warn_of_undeclared(lexicon, network, context)
    _warn_of_unreachable(lexicon, context)


def _warn_of_undeclared(lexicon: Lexicon, network: Network, context: Context) -> None:
    """A tag or a flag that is not declared is spelt out letter by letter."""
    declared = lexicon.multichar_symbols
    shapes = _shapes(declared, uppers={name_of(upper) for upper, _ in network.graph.pairs()})
    if not shapes:
        return
    pattern = re.compile("|".join(shapes))
    reader = FormReader(declared)
    judged: set[str] = set()
    for section in lexicon.sections:
        forms = "\n".join([form for _, form, _, _ in section.rows if form])
        for text in dict.fromkeys(pattern.findall(forms)):
            name = unescape(text)
            if name in declared or name in judged or _is_tag_and_stem(name, declared):
                continue
            if len(judged) > _MOST_SUSPECTS:
                return
            judged.add(name)
            offset, form = next((offset, form) for offset, form, _, _ in section.rows if form and text in form)
            upper, lower = reader.split(form)
            symbols = [name_of(label) for label in map(ord, upper) if label != EPSILON]
            if _is_in_pieces(name, symbols) and not _ends_in_stem(name, declared, spell(lower)):
                kind = "flag" if name.startswith("@") else "tag"
                message = f"the {kind} {name} is not among the Multichar_Symbols, so it is read letter by letter"
                start = section.source.text.find(text, offset)
                place = section.source.span(start, start + len(text))
                context.warn(message + did_you_mean(name, declared), place, f"undeclared-{kind}")


def _shapes(declared: Collection[str], uppers: Collection[str]) -> list[str]:
    """Patterns for the flags and tags that this lexicon could have left undeclared."""
    shapes = []
    if "@" in uppers:
        shapes.append(FLAG_PATTERN)
    if "<" in uppers and any(name.startswith("<") for name in declared):
        shapes.append(r"%?<[\w.-]+%?>")
    if "+" in uppers or any(name.startswith("+") for name in declared):
        has_small_tags = any(re.match(r"\+[a-z]", name) for name in declared)
        first = r"\w" if has_small_tags else r"[A-Z1-9]"
        shapes.append(rf"\+{first}[A-Za-z0-9]*+(?![=\w])")
    return shapes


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
        more = following.get(waiting.pop(), set()) - reached
        waiting += more
        reached |= more
    for section in lexicon.sections:
        if section.name not in reached:
            reached.add(section.name)
            context.warn(f"no word reaches LEXICON {section.name}", section.header, "unreachable-lexicon")
