"""Takes an analysis down a route, and a surface form up it. Where the two nearly meet, a fault is likely.

Only what the one word can become is ever built, and each language on the way up has a bound on its size. One that
was cut to that bound lacks words, but has no wrong one.
"""

from collections.abc import Sequence
from typing import NamedTuple

from fstmorph.algebra.composition import compose
from fstmorph.algebra.network import NOTHING, Network, of_word_pairs, of_words
from fstmorph.algebra.properties import is_empty
from fstmorph.algebra.symbols import Word
from fstmorph.errors import FstmorphError
from fstmorph.frontends.lexc.compiler import CompiledLexicon
from fstmorph.frontends.lexd.compiler import CompiledPatterns
from fstmorph.graph.labels import Side
from fstmorph.inspection.edits import around, nearest
from fstmorph.inspection.entries import EntryTable, Path, Search
from fstmorph.inspection.pair_strings import any_feasible
from fstmorph.inspection.pattern_entries import PatternSearch
from fstmorph.inspection.stages import COMPILE_REPLACE, Route, Stage
from fstmorph.inspection.words import Reader, given_up_beyond, reaching, side_of, some_words, without_flags
from fstmorph.passes.two_level.rule_set import RuleSet

#: A language on the way up is cut to this size. The other bound is on the work towards one.
_MOST_KEPT, _MOST_STATES = 1_000, 30_000
_EDITS_KEPT = (4, 2, 1)


class Passage(NamedTuple):
    """What a stage made of the words that reached it. A lexicon has a `search`, and the `paths` that it found."""

    stage: Stage
    relation: Network
    output: Network
    search: Search | PatternSearch | None = None
    paths: Sequence[Path] = ()


class Way(NamedTuple):
    """One word's way down a route. It has `words` before and after each stage that it got through."""

    route: Route
    passages: Sequence[Passage]
    words: Sequence[Word]

    @property
    def is_dead(self) -> bool:
        return len(self.words) <= len(self.route)

    @property
    def start(self) -> int:
        """The place of its lexicon. What comes before only prepares the analysis."""
        return next((at for at, passage in enumerate(self.passages) if passage.search), 0)

    def path(self, at: int) -> Path | None:
        """The entries by which it went through a lexicon."""
        paths = self.passages[at].paths
        return next((path for path in paths if path.lower == self.words[at + 1]), paths[0] if paths else None)


class Descent:
    """Of one analysis. `tables` keeps each lexicon's entries from one analysis to the next."""

    def __init__(self, analysis: Network, tables: dict[object, EntryTable]) -> None:
        self._analysis, self._tables = analysis, tables
        self._passages: dict[Route, Passage] = {}

    def passages(self, route: Route) -> list[Passage]:
        """Up to the first that lets nothing through."""
        found: list[Passage] = []
        for length, stage in enumerate(route, 1):
            if route[:length] not in self._passages:
                self._passages[route[:length]] = self._passage(stage, found[-1].output if found else self._analysis)
            found.append(self._passages[route[:length]])
            if is_empty(found[-1].output):
                break
        return found

    def _passage(self, stage: Stage, words: Network) -> Passage:
        lexicon = stage.part.detail if stage.kind == "lexicon" else None
        search: Search | PatternSearch | None = None
        if isinstance(lexicon, CompiledLexicon):
            if stage.part not in self._tables:
                self._tables[stage.part] = EntryTable(lexicon)
            search = Search(self._tables[stage.part], side_of(words, Side.LOWER, with_flags=False))
        elif isinstance(lexicon, CompiledPatterns):
            search = PatternSearch(lexicon, words)
        paths = search.paths() if search else []
        # A word with flags from an earlier stage passes patterns, but not by their entries alone.
        if paths or isinstance(search, Search):
            relation = of_word_pairs((path.upper, path.lower) for path in paths)
            return Passage(stage, relation, side_of(relation, Side.LOWER), search, paths)
        relation = stage.apply(words)
        return Passage(stage, relation, side_of(relation, Side.LOWER), search if is_empty(relation) else None)

    def way(self, route: Route, goal: Word) -> Way:
        """To the word that is most like `goal`, of those that get furthest."""
        passages = self.passages(route)
        passed = [passage for passage in passages if not is_empty(passage.output)]
        language = passed[-1].output if passed else self._analysis
        last = nearest(goal, Reader(language)) if len(passed) == len(route) else None
        return Way(route, passages, words_before(passed, some_words(language, 1)[0] if last is None else last))


def words_before(passages: Sequence[Passage], last: Word) -> list[Word]:
    """A word before and after each stage, from which `last` comes in the end."""
    words = [last]
    for passage in reversed(passages):
        uppers = reaching(passage.relation, words[0])
        # A stage that may leave the word alone is taken to have done so.
        is_unchanged = is_empty(uppers) or Reader(uppers).accepts(words[0])
        words.insert(0, words[0] if is_unchanged else some_words(uppers, 1)[0])
    return words


class Ascent:
    """Of one surface form. Flags play no part in it."""

    def __init__(self, surface: Network) -> None:
        self.surface = surface
        #: Only the languages that were not cut, since those that were depend on the analysis.
        self._whole: dict[Route, Network] = {(): surface}

    def wanted(self, way: Way) -> list[Network]:
        """Before and after each stage, the words that would end as the surface form. They are few above a lexicon."""
        languages = [self.surface]
        is_whole = True
        for at in reversed(range(len(way.route))):
            rest = way.route[at:]
            if is_whole and rest in self._whole:
                languages.insert(0, self._whole[rest])
                continue
            word = without_flags(way.words[min(at, len(way.words) - 1)])
            whole = _above(way.route[at], languages[0])
            if whole is None:
                is_whole = False
                languages.insert(0, _near_above(way.route[at], languages[0], word))
                continue
            if is_whole:
                self._whole[rest] = whole
            languages.insert(0, whole)
        return languages

    def arriving(self, words: Sequence[Word], rest: Route) -> list[Word]:
        """Those of the words that the rest of a route takes to the surface form. Here their flags count."""
        stages = [stage for stage in rest if not stage.echoes_lexicon]
        with given_up_beyond(_MOST_STATES * 10):
            language = of_words(words)
            relations = []
            for stage in stages:
                try:
                    relations.append(stage.apply(language))
                except FstmorphError:
                    # One of the words holds no expression that compile-replace can read.
                    return [word for word in words if len(words) > 1 and self.arriving([word], rest)]
                language = side_of(relations[-1], Side.LOWER)
                if is_empty(language):
                    return []
            language = self.surface
            for relation in reversed(relations):
                language = _upper_side(relation, language)
            reader = Reader(language)
            return [word for word in words if reader.accepts(without_flags(word))]
        return []


def _above(stage: Stage, below: Network) -> Network | None:
    """None if that is too large, or cannot be told without a word to keep near to."""
    if is_empty(below) or stage.kind in ("lexicon", COMPILE_REPLACE):
        return NOTHING
    if stage.echoes_lexicon:
        return below
    if stage.network.applies_itself:
        return None
    network = stage.network
    with given_up_beyond(_MOST_STATES):
        above = _upper_side(network, below)
        return above if above.graph.state_count <= _MOST_KEPT else None
    return None


def _near_above(stage: Stage, below: Network, word: Word) -> Network:
    network = stage.network
    loose = any_feasible(network) if isinstance(network, RuleSet) else network
    above = None
    with given_up_beyond(_MOST_STATES):
        above = _upper_side(loose, below)
    edits_kept = _EDITS_KEPT[1:] if network.applies_itself else _EDITS_KEPT
    for most in edits_kept:
        with given_up_beyond(_MOST_STATES):
            near = around(word, most)
            # A stage with a lexicon in it is too large to take first.
            kept = side_of(compose(above, near), Side.UPPER) if above else _upper_side(compose(near, loose), below)
            if loose is not network:
                kept = _upper_side(network.applied_to(kept, True), below)
            if kept.graph.state_count <= _MOST_KEPT or most == edits_kept[-1]:
                return kept
    return NOTHING


def _upper_side(relation: Network, below: Network) -> Network:
    return side_of(compose(relation, below, flags_are_epsilon=True), Side.UPPER, with_flags=False)
