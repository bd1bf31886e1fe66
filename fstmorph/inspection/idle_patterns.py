"""The parts of a lexd grammar that are in no word."""

from collections.abc import Iterator

from fstmorph.frontends.lexd.compiler import CompiledPatterns
from fstmorph.frontends.lexd.slips import all_uses, uses_in
from fstmorph.frontends.lexd.syntax import Grammar, Lexicon, Pattern
from fstmorph.source import Diagnostic


def idle_parts(patterns: CompiledPatterns) -> Iterator[Diagnostic]:
    grammar = patterns.tree
    used = _used(grammar)
    aliased = {each.original for each in used if isinstance(each, Lexicon)}
    for name, lexicon in grammar.lexicons.items():
        if lexicon not in used and name not in aliased:
            yield Diagnostic("warning", f"nothing under PATTERNS leads to {name}", lexicon.span, "unused-lexicon")
    for name, pattern in grammar.patterns.items():
        if pattern not in used and name not in grammar.lexicons:
            yield Diagnostic("warning", f"nothing under PATTERNS leads to {name}", pattern.span, "unused-pattern")
    for use in all_uses(grammar):
        has_filter = use.filter.required or use.filter.refused
        if has_filter and patterns.barren.get(use.span):
            yield Diagnostic("warning", "nothing ever passes this filter", use.span, "idle-filter")


def _used(grammar: Grammar) -> set[Lexicon | Pattern]:
    used: set[Lexicon | Pattern] = set()
    waiting = [grammar.root]
    while waiting:
        for use in uses_in(waiting.pop()):
            for meaning in map(grammar.meaning, use.columns):
                if meaning and meaning not in used:
                    used.add(meaning)
                    if isinstance(meaning, Pattern):
                        waiting.append(meaning)
    return used
