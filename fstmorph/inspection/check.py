"""All the likely faults of a grammar: those that compiling warns of, and those that take longer to find."""

from collections.abc import Iterator

from fstmorph.algebra.composition import compose
from fstmorph.algebra.derived import contains
from fstmorph.algebra.network import Network, of_words
from fstmorph.algebra.properties import is_empty
from fstmorph.algebra.relations import invert, project
from fstmorph.algebra.symbols import FIRST_SYMBOL, label_of, name_of, word_of
from fstmorph.frontends.context import is_silenced
from fstmorph.frontends.lexc.compiler import CompiledLexicon
from fstmorph.frontends.lexc.syntax import END_OF_WORD, Lexicon, continuations
from fstmorph.frontends.lexd.compiler import CompiledPatterns
from fstmorph.frontends.suggestions import did_you_mean
from fstmorph.graph.flags import parse_flag
from fstmorph.graph.labels import Side
from fstmorph.inspection.characters import odd_characters
from fstmorph.inspection.idle_patterns import idle_parts
from fstmorph.inspection.idle_rules import IdleRules
from fstmorph.inspection.origins import Traced
from fstmorph.inspection.words import shown, some_words
from fstmorph.source import Diagnostic, Span


def check(traced: Traced) -> list[Diagnostic]:
    details = [origin.detail for origin in traced.origins.values()]
    found = [*traced.warnings, *(warning for source in traced.sources for warning in odd_characters(source))]
    for detail in details:
        if isinstance(detail, CompiledLexicon):
            found += _endless_lexicons(detail.tree)
        elif isinstance(detail, CompiledPatterns):
            found += idle_parts(detail)
    if not traced.network.metadata:
        found += IdleRules(traced).find()
        if traced.network.is_built:
            found += _unset_flags(traced)
            found += _hiding_symbols(traced)
    if traced.network.is_built and is_empty(traced.network):
        found.append(Diagnostic("warning", "the network is empty: it accepts no word at all"))
    return list({str(warning): warning for warning in found if not is_silenced(warning.span)}.values())


def _mention(traced: Traced, name: str) -> Span | None:
    places = ((source, source.text.find(name)) for source in traced.sources)
    return next((source.span(at, at + len(name)) for source, at in places if at >= 0), None)


def _endless_lexicons(lexicon: Lexicon) -> Iterator[Diagnostic]:
    following = continuations(lexicon)
    # An empty or a missing lexicon is another matter, and is not blamed on those before it.
    ending = {END_OF_WORD} | {name for names in following.values() for name in names if not following.get(name)}
    while more := {name for name, names in following.items() if name not in ending and not names.isdisjoint(ending)}:
        ending |= more
    for section in lexicon.sections:
        if section.name not in ending and following[section.name]:
            yield Diagnostic(
                "warning", f"no path from LEXICON {section.name} ever reaches #", section.header, "endless-lexicon"
            )


def _unset_flags(traced: Traced) -> Iterator[Diagnostic]:
    networks = [traced.network, *(network for network, origin in traced.origins.items() if origin.kind == "lexicon")]
    names = {name_of(label) for network in networks for pair in network.graph.pairs() for label in pair}
    flags = {name: flag for name in sorted(names) if (flag := parse_flag(name))}
    setting = [flag for flag in flags.values() if flag.operator in "PNU"]
    for name, flag in flags.items():
        values = {other.value for other in setting if other.feature == flag.feature}
        if flag.operator == "R" and (not values or (flag.value and flag.value not in values)):
            missing = f"{flag.feature} to {flag.value}" if values else flag.feature
            hint = (
                did_you_mean(flag.value, values)
                if values
                else did_you_mean(flag.feature, (each.feature for each in setting))
            )
            yield Diagnostic(
                "warning",
                f"{name} always fails, since no flag sets {missing}{hint}",
                _mention(traced, name),
                "unset-flag",
            )


def _hiding_symbols(traced: Traced) -> Iterator[Diagnostic]:
    """Lookup takes the longest symbol, so a word that spells one with its letters cannot be read."""
    network, inverted, told = traced.network, None, set()
    for side, doing in ((Side.LOWER, "analyzed"), (Side.UPPER, "generated")):
        readable = {pair[side] for pair in network.graph.pairs() if pair[side] >= FIRST_SYMBOL}
        for name in sorted(name for name in map(name_of, readable) if len(name) > 1 and not parse_flag(name)):
            if name in told or not readable.issuperset(map(label_of, name)):
                continue
            inverted = inverted or invert(network)
            if example := _spelling_out(name, network if side is Side.LOWER else inverted):
                message = (
                    f"the symbol {name} hides its letters: {example} has them one by one, and so cannot be {doing}"
                )
                told.add(name)
                yield Diagnostic("warning", message, _mention(traced, name), "hidden-letters")


def _spelling_out(name: str, network: Network) -> str | None:
    having = compose(network, contains(of_words([word_of(name)])), flags_are_epsilon=True)
    return None if is_empty(having) else shown(some_words(project(having, Side.LOWER), 1)[0])
