"""For a surface form that has no analysis, the analyses that it most nearly has."""

from collections.abc import Iterator, Sequence

from fstmorph.algebra import engine
from fstmorph.algebra.composition import compose
from fstmorph.algebra.network import ANY_STRING, Network, of_words
from fstmorph.algebra.properties import is_empty
from fstmorph.algebra.rational import concatenate, union
from fstmorph.algebra.symbols import Word, flags_among
from fstmorph.graph.labels import Side
from fstmorph.inspection.edits import around
from fstmorph.inspection.pair_strings import any_feasible
from fstmorph.inspection.sampling import Walks
from fstmorph.inspection.stages import COMPILE_REPLACE, Route
from fstmorph.inspection.words import given_up_beyond, shown, side_of
from fstmorph.passes.two_level.rule_set import RuleSet

_MOST_PLACES, _MOST_STEPS, _MOST_STATES, _MOST_KEPT = 1_000_000, 30_000, 20_000, 500
#: A word has a neighbour at so many edits only if it has more than this many symbols for each.
_SYMBOLS_PER_EDIT, _MOST_EDITS = 2, 3


def paths_to(network: Network, side: Side, strings: Network) -> Network:
    """The paths that have one of these strings on a side, flags aside. Making them minimal could take long."""
    alphabet = network.alphabet | strings.alphabet
    flags = flags_among(alphabet)
    own, other = network.widened(alphabet - flags), strings.widened(alphabet - flags)
    upper, lower = (other, own) if side is Side.UPPER else (own, other)
    return Network(engine.trim(engine.compose(upper, lower, flags)), alphabet)


def _analyses(network: Network, lowers: Network, with_flags: bool = True) -> list[str]:
    """Some of those that have one of these lower strings, the lightest first."""
    with given_up_beyond(_MOST_PLACES):
        walks = Walks(paths_to(network, Side.LOWER, lowers).graph, Side.UPPER if with_flags else None)
        paths = sorted(walks.shortest(_MOST_STEPS), key=lambda path: path.weight)
        return list(dict.fromkeys(shown(path.side(Side.UPPER)) for path in paths))
    return []


def if_rules_were_looser(network: Network, routes: Sequence[Route], surface: Network) -> Iterator[list[str]]:
    """The analyses that a form would have but for flags, and then those that it would have but for rules."""
    yield _analyses(network, surface, with_flags=False)
    yield [analysis for route in routes for analysis in _if_rules_were_optional(route, surface)]


def of_words_like(network: Network, word: Word) -> list[str]:
    """The analyses of the words that are the fewest edits away."""
    for edits in range(1, min(_MOST_EDITS, (len(word) - 1) // _SYMBOLS_PER_EDIT) + 1):
        if analyses := _analyses(network, around(word, edits)):
            return analyses
    return []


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
        if _is_start(network, word[:middle]):
            known = middle
        else:
            unknown = middle
    return word[:known]


def _is_start(network: Network, start: Word) -> bool:
    """Where the paths that begin so are too many to build, there are some."""
    with given_up_beyond(_MOST_PLACES):
        return not is_empty(paths_to(network, Side.LOWER, concatenate(of_words([start]), ANY_STRING)))
    return True
