"""The lines of a multi-tape grammar that do nothing."""

from collections.abc import Iterator, Sequence

from fstmorph.algebra import automata, engine
from fstmorph.algebra.symbols import MARKER
from fstmorph.frontends.karamel.compiler import CompiledProject
from fstmorph.frontends.tiers.compiler import Parts
from fstmorph.graph._builder import Builder
from fstmorph.inspection.origins import Traced
from fstmorph.inspection.tapes.karamel import idle as karamel
from fstmorph.inspection.tapes.question import tapes_of
from fstmorph.inspection.tapes.tiers import idle as tiers
from fstmorph.passes.multi_tape import letters_of, tape_of
from fstmorph.source import Diagnostic


def findings(traced: Traced) -> Iterator[Diagnostic]:
    """None for a grammar in another notation."""
    for network, grammar in traced.tape_grammars.items():
        if isinstance(grammar, CompiledProject):
            yield from karamel.idle_lines(grammar)
        elif isinstance(grammar, Parts):
            yield from tiers.idle_lines(grammar, network)


def lookup_findings(traced: Traced, sources: Sequence[str], targets: Sequence[str]) -> Iterator[Diagnostic]:
    """Whether some strings on the tapes `sources` have endlessly many results on a tape of `targets`, or on any."""
    tapes = tapes_of(traced, [*sources, *targets])
    words = traced.network.graph
    for target in (targets or tapes) if engine.is_cyclic(words) else ():
        kept = {*sources, target}
        both = automata.erase(words.unweighted(), (each for each in letters_of(words) if tape_of(each) not in kept))
        silent = Builder()
        first = silent.add_graph(both.relabel({pair: () for pair in both.pairs() if tape_of(pair[0]) in sources}))
        for state in range(first, first + both.state_count):
            silent.add_arc(0, MARKER, MARKER, state)
            silent.set_final(state)
        if engine.is_cyclic(silent.finish()):
            message = f"some words on {', '.join(sources)} have endlessly many results on {target}"
            yield Diagnostic("warning", message, None, "endless-results")
