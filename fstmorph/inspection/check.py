"""All the likely faults of a grammar: those that compiling warns of, and those that take longer to find."""

from collections.abc import Iterator

from fstmorph.algebra.properties import is_empty
from fstmorph.algebra.symbols import FIRST_SYMBOL, name_of
from fstmorph.frontends.context import is_silenced
from fstmorph.frontends.lexc.compiler import CompiledLexicon
from fstmorph.frontends.lexc.syntax import END_OF_WORD, Lexicon, continuations
from fstmorph.frontends.lexd.compiler import CompiledPatterns
from fstmorph.frontends.suggestions import did_you_mean
from fstmorph.graph.flags import parse_flag
from fstmorph.graph.labels import Side
from fstmorph.inspection.characters import odd_characters
from fstmorph.inspection.delimiters import left_over
from fstmorph.inspection.habits import HABIT, habits
from fstmorph.inspection.idle_patterns import idle_parts
from fstmorph.inspection.idle_rules import IdleRules
from fstmorph.inspection.long_symbols import never_meeting
from fstmorph.inspection.origins import Traced
from fstmorph.inspection.stages import routes_of
from fstmorph.inspection.tapes.check import findings
from fstmorph.inspection.words import with_letters
from fstmorph.source import Diagnostic


def check(traced: Traced) -> list[Diagnostic]:
    """The grammar should be traced with `every_step`, so that unused definitions have their warnings too."""
    idle = list(findings(traced))  # a Karamel project is built, and so gives its warnings, only now
    found = [*traced.warnings, *idle, *(warning for source in traced.sources for warning in odd_characters(source))]
    for lexicon in (part.detail for part in traced.all_parts if part.kind == "lexicon"):
        if isinstance(lexicon, CompiledLexicon):
            found += _endless_lexicons(lexicon.tree)
        elif isinstance(lexicon, CompiledPatterns):
            found += idle_parts(lexicon)
    if not traced.network.metadata:
        found = _replaced(found, habits(traced))
        found += _replaced(list(never_meeting(routes_of(traced.root))), [each for each in found if each.kind == HABIT])
        found += IdleRules(traced).find()
        if traced.is_built:
            found += _unset_flags(traced)
            found += _hiding_symbols(traced)
            found += left_over(traced)
    if traced.is_built and is_empty(traced.network):
        found.append(Diagnostic("warning", "the network is empty: it accepts no word at all"))
    return list({str(warning): warning for warning in found if not is_silenced(warning.span)}.values())


def _replaced(warnings: list[Diagnostic], better: list[Diagnostic]) -> list[Diagnostic]:
    """Of two warnings about one place, the better stays."""
    places = {str(each.span) for each in better}
    return [each for each in warnings if str(each.span) not in places] + better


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
    networks = [traced.network, *(part.network for part in traced.all_parts if part.kind == "lexicon")]
    names = {name_of(label) for network in networks for pair in network.graph.pairs() for label in pair}
    parsed = {name: parse_flag(name) for name in sorted(names)}
    flags = {name: flag for name, flag in parsed.items() if flag}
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
                traced.mention(name),
                "unset-flag",
            )


def _hiding_symbols(traced: Traced) -> Iterator[Diagnostic]:
    """Lookup takes the longest symbol, so a word that spells one with its letters cannot be read."""
    network, told = traced.network, set()
    for side, doing in ((Side.LOWER, "analyzed"), (Side.UPPER, "generated")):
        readable = {pair[side] for pair in network.graph.pairs() if pair[side] >= FIRST_SYMBOL}
        for name in sorted(name for name in map(name_of, readable) if len(name) > 1 and not parse_flag(name)):
            example = None if name in told else with_letters(network, side, name)
            if example:
                message = (
                    f"the symbol {name} hides its letters: {example} has them one by one, and so cannot be {doing}"
                )
                told.add(name)
                yield Diagnostic("warning", message, traced.mention(name), "hidden-letters")
