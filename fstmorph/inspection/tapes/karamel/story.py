"""Puts into words what makes, or refuses, a word of a Karamel project."""

from collections.abc import Sequence
from functools import cached_property

from fstmorph.algebra import automata
from fstmorph.algebra.network import of_words
from fstmorph.frontends.karamel.comments import code_lines
from fstmorph.frontends.karamel.compiler import CompiledProject
from fstmorph.frontends.karamel.universe import Universe
from fstmorph.graph._graph import Graph
from fstmorph.inspection.suspects import Line, quoted
from fstmorph.inspection.tapes.karamel.obstacles import Obstacle, joint_obstacles, sole_obstacles
from fstmorph.inspection.tapes.karamel.ranking import Culprit, Ranker
from fstmorph.inspection.tapes.karamel.search import Search
from fstmorph.inspection.tapes.karamel.uses import Uses
from fstmorph.inspection.tapes.question import Path, Tapes, first_path
from fstmorph.passes.multi_tape import moved, on_tape
from fstmorph.source import Span


class KaramelStory:
    def __init__(self, compiled: CompiledProject) -> None:
        self._project, self._chosen = compiled.project, compiled.chosen
        self._search = Search(compiled)
        self._term = self._project.definitions[self._chosen].term
        self.tapes = Tapes(self._search.letters, _structures(self._project.universe))

    def among(self, candidates: Graph) -> Graph:
        return self._search.passing_all(self._search.conditions(self._term, self._chosen), candidates)

    def making(self, path: Path) -> list[Line]:
        uses = Uses(self._search)
        uses.follow(self._term, _graph_of(path))
        # Of the expressions that begin on one line, the outermost says enough.
        outermost: dict[int, Span] = {}
        for span in sorted(uses.used, key=lambda span: (span.start, -span.end)):
            outermost.setdefault(span.line, span)
        lines = []
        for span in outermost.values():
            name = self._project.owner_of(span)
            if self._project.definitions[name].syntax.name == span:
                lines.append(Line(f"the gr_rule {name} applies", span))
            else:
                lines.append(Line(f"{name}: {quoted(span)}", span))
        return lines

    def refusing(self, strings: Sequence[tuple[str, str]]) -> tuple[Path | None, list[Line]]:
        candidates = self.tapes.candidates(strings)
        obstacles = list(sole_obstacles(self._search, self._term, self._chosen, candidates))
        culprits, others = self._ranker.likeliest(obstacles)
        if culprits:
            remoter = (Line(f"on another reading, {line.text}", line.span) for line in map(self._told, others))
            return self._nearest(culprits[0]), [*map(self._told, culprits), *remoter]
        obstacles = obstacles or joint_obstacles(self._search, self._term, self._chosen, candidates.words)
        if not obstacles:
            return None, [Line("more than one definition refuses it; ask with fewer tapes to learn which")]
        lines: dict[int, Line] = {}
        for obstacle in obstacles:
            culprits, _ = self._ranker.likeliest([obstacle])
            line = self._told(culprits[0]) if culprits else self._refusal(obstacle)
            lines.setdefault(line.span.line if line.span else 0, line)
        return None, [Line("more than one definition refuses it"), *lines.values()]

    @cached_property
    def _ranker(self) -> Ranker:
        return Ranker(self._search)

    def _nearest(self, culprit: Culprit) -> Path | None:
        part = _graph_of(first_path(culprit.passed))
        holdings = [part, automata.concatenate(self._search.anything, part, self._search.anything)]
        if culprit.repair.obstacle.tape:
            tape = culprit.repair.obstacle.tape
            holdings = [self._search.having(tape, moved(part, tape))]
        for holding in holdings:
            words = automata.intersect(culprit.repair.obstacle.words, holding)
            if not automata.is_empty(words):
                return first_path(words)
        return None

    def _refusal(self, obstacle: Obstacle) -> Line:
        machine = self._project.definitions[obstacle.condition.owner].syntax
        return Line(f"the {machine.kind} {machine.name.text} refuses it", machine.name, True)

    def _told(self, culprit: Culprit) -> Line:
        repair = culprit.repair
        span, condition = repair.site.span, repair.obstacle.condition
        owner = self._project.owner_of(span)
        start = f"the gr_rule {condition.owner}" if condition.kind == "rule" else condition.owner
        start += " refuses it" if owner == condition.owner else f" refuses it, by way of {owner or 'a declaration'}"
        if repair.machine:
            machine = self._project.definitions[repair.machine].syntax
            lack = "nothing after its => allows it" if machine.kind == "gr_rule" else "none of its expressions fits"
            return Line(f"{start}: {lack}", machine.name, True)
        if repair.kind == "excluded":
            return Line(f"{start}: {quoted(span)} matches, and must not", span, True)
        fault = culprit.fault or f"the word does not fit {quoted(span)}"
        line = repair.line
        if "\n" in line.text:
            line = code_lines(span.source.line_span(span.line))[0]
        return Line(f"{start}: {fault}" + ("" if line == span else f", in {quoted(line)}"), span, True)


def _graph_of(path: Path) -> Graph:
    return of_words(["".join(map(chr, path))]).graph


def _structures(universe: Universe) -> Graph:
    """Every feature structure, on each tape that may have it."""
    graphs = []
    for tape, alphabet in universe.tapes.items():
        for kind in universe.feature_types.values():
            if kind.symbols <= alphabet:
                features = ([kind.symbol(name, value) for value in values] for name, values in kind.domains.items())
                places = ([f"[{kind.name}"], *features, ["]"])
                graphs.append(automata.concatenate(*(automata.one_of(on_tape(tape, place)) for place in places)))
    return automata.union(*graphs)
