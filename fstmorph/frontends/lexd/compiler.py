"""Compiles a lexd grammar."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from fstmorph.algebra.network import Network, symbols_among
from fstmorph.frontends.context import Context, Origin, Step
from fstmorph.frontends.lexd.assembly import Assembler
from fstmorph.frontends.lexd.parser import parse
from fstmorph.frontends.lexd.pieces import Speller
from fstmorph.frontends.lexd.slips import warn_of_leaks, warn_of_slips
from fstmorph.frontends.lexd.syntax import Grammar
from fstmorph.source import Source, Span


class CompiledPatterns(NamedTuple):
    """What checking a grammar and tracing a word need. `barren` is as the Assembler has it."""

    tree: Grammar
    barren: Mapping[Span, bool]


def compile_lexd(
    source: Source, context: Context, *, align: bool = False, compress: bool = False, combine_marks: bool = True
) -> Network:
    """`align` and `compress` are lexd's -a and -c, and `combine_marks=False` is its -U."""
    return compile_together([source], context, align=align, compress=compress, combine_marks=combine_marks)


def compile_together(
    sources: Sequence[Source], context: Context, *, align: bool, compress: bool, combine_marks: bool
) -> Network:
    """As if the sources were one file."""
    names = [source.name for source in sources]
    spans = [source.span(0, len(source.text)) for source in sources]
    step = Step("lexicon", ", ".join(names), spans, [f"lexd {align} {compress} {combine_marks}", *names])

    def build() -> Network:
        grammar = parse(sources, context, combine_marks)
        speller = Speller(align, compress)
        assembler = Assembler(grammar, speller)
        graph = assembler.assemble()
        warn_of_slips(grammar, assembler.barren, context)
        warn_of_leaks(speller.leaks | assembler.leaks, context)
        network = Network(graph, symbols_among(label for pair in graph.pairs() for label in pair))
        origin = Origin("lexicon", grammar.root.span, detail=CompiledPatterns(grammar, assembler.barren))
        return context.note(network, origin)

    return context.run(step, build)
