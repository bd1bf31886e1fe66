"""Finds entries for a warning to point at."""

from collections.abc import Iterable

from fstmorph.algebra.symbols import label_of
from fstmorph.frontends.lexc._forms import FormReader
from fstmorph.frontends.lexc.syntax import Lexicon
from fstmorph.frontends.regex import syntax as regex
from fstmorph.graph.labels import Side
from fstmorph.source import Span


def entries_using(labels: Iterable[int], lexicons: Iterable[Lexicon]) -> dict[int, Span]:
    """For each symbol, the first entry that has it on its lower side, or else in its expression."""
    missing, found = set(map(chr, labels)), {}
    for lexicon in lexicons:
        split = FormReader(lexicon.multichar_symbols).split
        for section in lexicon.sections:
            for row in section.rows if missing else ():
                _, form, _, _ = row
                lower = split(form)[Side.LOWER]
                if not missing.isdisjoint(lower):
                    found.update({ord(symbol): section.span_of(row) for symbol in missing.intersection(lower)})
                    missing.difference_update(lower)
        expressions = [entry.expression for section in lexicon.sections for entry in section.regex_entries]
        for expression in [*expressions, *(node for _, node in lexicon.definitions)] if missing else ():
            for node in regex.walk(expression):
                if isinstance(node, regex.Symbol):
                    found.setdefault(label_of(node.name), node.span)
    return found
