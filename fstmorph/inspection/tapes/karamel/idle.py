"""The machines, rules and expressions of a Karamel project that make no difference to its words."""

import random
from collections.abc import Iterator

from fstmorph.algebra import automata
from fstmorph.algebra.network import of_words
from fstmorph.algebra.paths import random_path
from fstmorph.frontends.karamel.compiler import CompiledProject
from fstmorph.frontends.karamel.project import Definition
from fstmorph.frontends.karamel.terms import Term
from fstmorph.graph.labels import Side
from fstmorph.inspection.tapes.karamel.search import Search
from fstmorph.inspection.tapes.karamel.uses import Uses
from fstmorph.source import Diagnostic, Span

#: In a machine with more arcs, random words first show most lines to be used, and only the rest are sought in it all.
_LARGE = 50_000
_SAMPLES = (100, 1500)


def idle_lines(compiled: CompiledProject) -> Iterator[Diagnostic]:
    project, chosen = compiled.project, compiled.chosen
    needed = project.needed_by(chosen)
    if chosen == list(project.definitions)[-1]:
        for name, definition in project.definitions.items():
            if name not in needed:
                yield _warning(
                    f"{name} is no part of {chosen}, the last machine", definition.syntax.name, "unreachable"
                )
    search = Search(compiled)
    words = search.graph(Term("machine", name=chosen))
    if automata.is_empty(words):
        return
    term, uses = project.definitions[chosen].term, Uses(search)
    chance = random.Random(0)
    for count in _SAMPLES if words.arc_count > _LARGE else ():
        uses.follow(term, of_words(random_path(words, chance).side(Side.UPPER) for _ in range(count)).graph)
    uses.follow(term, words)
    idle = uses.branches(term) - uses.used - _forbidding(search, uses, [project.definitions[name] for name in needed])
    for name in needed:
        definition = project.definitions[name]
        own = sorted((span for span in idle if _is_within(span, definition.syntax.span)), key=lambda span: span.start)
        if definition.syntax.name in own:
            yield from _idle_rule(search, definition)
        elif not automata.is_empty(compiled.graph_of(name)):
            for span in own:
                if not any(other != span and _is_within(span, other) for other in own):
                    yield _warning(f"no word of {chosen} uses this expression of {name}", span, "idle-expression")


def _idle_rule(search: Search, rule: Definition) -> Iterator[Diagnostic]:
    """Its constraint matches no word that is left. It may be the rule that has taken them away."""
    universe = search.graph(rule.term.operands[0])
    name = rule.syntax.name
    if not any(search.places(rule.term, universe)):
        yield _warning(f"the gr_rule {name.text} never applies: its constraint matches nothing", name, "idle-rule")
    elif automata.are_equal(universe, search.graph(Term("machine", name=name.text))):
        yield _warning(f"the gr_rule {name.text} applies to no word, and refuses nothing", name, "idle-rule")


def _forbidding(search: Search, uses: Uses, definitions: list[Definition]) -> set[Span]:
    """The branches that are subtracted or in a constraint somewhere. Their work may be to keep words out."""
    found: set[Span] = set()
    waiting = [definition.term for definition in definitions]
    seen = set(waiting)
    for term in waiting:
        against = {"-": term.operands[1:], "rule": term.operands[1:2]}.get(term.operator, ())
        for operand in against:
            found |= uses.branches(operand)
        waiting += (operand for operand in term.operands if operand not in seen)
        seen.update(term.operands)
    return found


def _is_within(span: Span, outer: Span) -> bool:
    return outer.start <= span.start and span.end <= outer.end


def _warning(message: str, span: Span, kind: str) -> Diagnostic:
    return Diagnostic("warning", message, span, kind)
