"""What compiles, and is probably not what its writer meant."""

import re
from collections.abc import Collection

from fstmorph.frontends.context import Context
from fstmorph.frontends.regex import lexer, syntax
from fstmorph.frontends.regex.scope import Scope
from fstmorph.frontends.suggestions import closest

_LIKENESS = 0.74
_UNICODE_OPERATOR = re.compile(f"(?<!%)(?:{'|'.join(lexer.UNICODE_OPERATORS)})")
_ONE_COUNT_IN_BRACES = re.compile(r"\^ *\{ *\d+ *\}$")
_OTHER_GREEK_LETTER = re.compile("[Α-ΡΤ-Ωα-δζ-ω]")


def warn_of_slips(
    expression: syntax.Node, scope: Scope, context: Context, parameters: Collection[str] | None = None
) -> None:
    """In a function's body, which has `parameters`, a name may yet be defined before the call."""
    known = [*scope.definitions, *scope.functions, *(parameters or ())]
    seen = set(known)
    for node in syntax.walk(expression):
        if isinstance(node, syntax.Replacement):
            _warn_of_single_comma(node, context)
        elif isinstance(node, syntax.Slip):
            context.warn(f"{node.reason}, so it is left out, as in foma", node.ignored, "left-out")
        elif isinstance(node, syntax.Repeat) and _ONE_COUNT_IN_BRACES.search(node.span.text):
            message = f"this repeats {node.least} times; foma reads the number as letters, so write ^{node.least}"
            context.warn(message, node.span, "unlike-foma")
        elif isinstance(node, syntax.Symbol) and node.quoted:
            if scope.for_foma and node.span.text in (r'"\t"', r'"\n"', r'"\r"'):
                message = "this escape is read as one character; foma keeps the backslash and what follows it"
                context.warn(message, node.span, "unlike-foma")
        elif isinstance(node, syntax.Symbol) and node.name not in seen:
            seen.add(node.name)
            if not node.name.isascii():
                _warn_of_odd_characters(node, context)
            if scope.for_foma and re.search("(?<!%)@", node.span.text):
                context.warn("'@' is read as a letter; foma skips it unless it is quoted", node.span, "unlike-foma")
            _warn_if_misspelt(node, known, _LIKENESS if parameters is None else 0.85, context)


def _warn_of_single_comma(replacement: syntax.Replacement, context: Context) -> None:
    for group in replacement.groups:
        if group.comma_after_context:
            message = "after a single ',' all these rules share all their contexts; ',,' gives each rule its own"
            context.warn(message, group.comma_after_context, "shared-contexts")


def _warn_of_odd_characters(symbol: syntax.Symbol, context: Context) -> None:
    span = symbol.span
    if space := lexer.BARE_ODD_SPACE.search(span.text):
        message = f"{lexer.describe(space[0])} is read as a letter, not as a space; if that is meant, put % before it"
        context.warn(message, span.source.span(span.start + space.start()), "odd-space")
    elif operator := _UNICODE_OPERATOR.search(span.text):
        if operator[0] in "εΣ" and _OTHER_GREEK_LETTER.search(span.source.text):
            return
        message = f"{operator[0]} is an operator only in a .foma file, and a symbol here; if that is meant, quote it"
        context.warn(message, span.source.span(span.start + operator.start()), "unlike-foma")


def _warn_if_misspelt(symbol: syntax.Symbol, known: list[str], likeness: float, context: Context) -> None:
    """An undefined name is silently a symbol, so a misspelt one compiles."""
    is_name = len(symbol.name) > 2 and symbol.span.text.replace("_", "").isalnum() and symbol.name[0].isalpha()
    meant = closest(symbol.name, known, likeness) if known and is_name else None
    if meant:
        message = f"{symbol.name} is not defined, so it is one symbol; did you mean {meant}? If not, quote it"
        context.warn(message, symbol.span, "misspelt-name")
