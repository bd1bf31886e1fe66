"""For a surface form that has no analysis, the analyses that it most nearly has."""

from collections.abc import Iterator, Sequence

from fstmorph.algebra import engine
from fstmorph.algebra.composition import compose
from fstmorph.algebra.network import ANY_STRING, Network, of_words
from fstmorph.algebra.properties import is_empty
from fstmorph.algebra.rational import concatenate, union
from fstmorph.algebra.symbols import Word, flags_among
from fstmorph.graph._graph import Graph
from fstmorph.graph.labels import Side
from fstmorph.inspection.edits import around
from fstmorph.inspection.pair_strings import any_feasible
from fstmorph.inspection.sampling import Walks
from fstmorph.inspection.stages import COMPILE_REPLACE, Route
from fstmorph.inspection.words import given_up_beyond, shown, side_of
from fstmorph.passes.two_level.rule_set import RuleSet

_MOST_ARCS, _MOST_STEPS, _MOST_STATES, _MOST_KEPT = 3_000_000, 30_000, 20_000, 500
#: A word has a neighbour at so many edits only if it has more than this many symbols for each.
_SYMBOLS_PER_EDIT, _MOST_EDITS = 2, 3


def paths_to(network: Network, lowers: Network, uppers: Network | None = None) -> Graph | None:
    """The network's paths between these strings, or None if they are too many. Making them minimal could take long."""
    alphabet = network.alphabet | lowers.alphabet | (uppers or network).alphabet
    flags = flags_among(alphabet)
    graph: Graph | None = network.widened(alphabet - flags)
    if graph and uppers:
        graph = engine.compose_within(uppers.widened(alphabet - flags), graph, flags, _MOST_ARCS)
    if graph:
        graph = engine.compose_within(
            engine.trim(graph) if uppers else graph, lowers.widened(alphabet - flags), flags, _MOST_ARCS
        )
    return engine.trim(graph) if graph else None


def _analyses(network: Network, lowers: Network, with_flags: bool = True) -> list[str]:
    """Some of those that have one of these lower strings, the lightest first."""
    graph = paths_to(network, lowers)
    if graph is None:
        return []
    paths = Walks(graph, Side.UPPER if with_flags else None).shortest(_MOST_STEPS)
    return list(dict.fromkeys(shown(path.side(Side.UPPER)) for path in sorted(paths, key=lambda path: path.weight)))


def nearly(network: Network, routes: Sequence[Route], surface: Network, word: Word) -> Iterator[list[str]]:
    """Groups of analyses, of which each is further from the surface form than the one before."""
    yield _analyses(network, surface, with_flags=False)
    yield [analysis for route in routes for analysis in _if_rules_were_optional(route, surface)]
    for edits in range(1, min(_MOST_EDITS, (len(word) - 1) // _SYMBOLS_PER_EDIT) + 1):
        yield _analyses(network, around(word, edits))


def _if_rules_were_optional(route: Route, surface: Network) -> list[str]:
    """Those that it would have if replace rules were free not to apply, and two-level rules allowed every pair."""
    language = surface
    with given_up_beyond(_MOST_STATES):
        for stage in reversed(route):
            if stage.kind in ("lexicon", COMPILE_REPLACE) or stage is route[0]:
                return _analyses(stage.part.network, language)
            if stage.echoes_lexicon:
                continue
            loose = any_feasible(stage.network) if isinstance(stage.network, RuleSet) else stage.network
            above = side_of(compose(loose, language, flags_are_epsilon=True), Side.UPPER, with_flags=False)
            language = union(above, language) if stage.kind == "replace" else above
            if is_empty(language) or language.graph.state_count > _MOST_KEPT:
                break
    return []


def longest_start(network: Network, word: Word) -> Word:
    """As much of the word as some path begins with, flags aside."""
    known, unknown = 0, len(word) + 1
    while unknown - known > 1:
        middle = (known + unknown) // 2
        paths = paths_to(network, concatenate(of_words([word[:middle]]), ANY_STRING))
        if paths is None or paths.arc_count:
            known = middle
        else:
            unknown = middle
    return word[:known]
