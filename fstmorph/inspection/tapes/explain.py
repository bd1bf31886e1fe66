"""Says why a multi-tape grammar does or does not have a word."""

from collections.abc import Sequence
from itertools import islice
from typing import Protocol

from fstmorph.algebra import automata
from fstmorph.errors import FstmorphError
from fstmorph.frontends.karamel.compiler import CompiledProject
from fstmorph.frontends.tiers.compiler import Parts
from fstmorph.graph._graph import Graph
from fstmorph.inspection.explain import Explainer, Explanation
from fstmorph.inspection.origins import Traced
from fstmorph.inspection.suspects import Line
from fstmorph.inspection.tapes.karamel.story import KaramelStory
from fstmorph.inspection.tapes.question import Path, Question, Tapes, table_of, tapes_of, text_on
from fstmorph.inspection.tapes.tiers.story import TierStory

_MOST_READINGS = 3
_MOST_RESULTS = 5


class Story(Protocol):
    """What a notation can tell of its words."""

    tapes: Tapes

    def among(self, candidates: Graph) -> Graph:
        """Those of them that are words."""

    def making(self, path: Path) -> list[Line]:
        """The lines that make a word."""

    def refusing(self, strings: Sequence[tuple[str, str]]) -> tuple[Path | None, list[Line]]:
        """The nearest thing to a word with these strings, and what refuses it, likeliest first."""


def explain_any(
    traced: Traced, analysis: str | None, surface: str | None, sources: str | None = None, targets: str | None = None
) -> list[Explanation]:
    """For a grammar in any notation. With tapes, `analysis` is on `sources` and `surface` on `targets`."""
    if sources is not None or targets is not None:
        return explain(traced, Question.of(sources, targets, analysis, surface))
    tapes = traced.network.metadata.get("tapes")
    if tapes:
        advice = "say with --from which -a is on, and with --to which -s is on"
        raise FstmorphError(f"this grammar has the tapes {', '.join(tapes)}; {advice}")
    return Explainer(traced).explain(analysis, surface)


def explain(traced: Traced, question: Question) -> list[Explanation]:
    tapes = tapes_of(traced, [*question.given, *question.wanted, *question.targets])
    story = story_of(traced)
    words = words_having(story, question.strings)
    if automata.is_empty(words):
        return [_failure(story, question, tapes)]
    targets = question.targets or [tape for tape in tapes if tape not in question.given]
    paths = list(islice(story.tapes.readings(words, targets), _MOST_READINGS + 1))
    explanations = []
    for path in paths[:_MOST_READINGS]:
        results = _listed([(tape, text_on(tape, path)) for tape in question.targets])
        heading = f"{_listed(list(question.given.items()))} {f'gives {results}' if results else 'is a word'}"
        explanations.append(Explanation(heading, True, [*table_of(path, tapes), *story.making(path)]))
    if len(paths) > _MOST_READINGS:
        explanations.append(Explanation("and there are more; strings on further tapes choose among them", True))
    return explanations


def words_having(story: Story, strings: Sequence[tuple[str, str]]) -> Graph:
    candidates = story.tapes.candidates(strings)
    return candidates.sifted(story.among(candidates.words))


def story_of(traced: Traced) -> Story:
    grammar = traced.tape_grammars.get(traced.network)
    if isinstance(grammar, CompiledProject):
        return KaramelStory(grammar)
    if isinstance(grammar, Parts):
        return TierStory(grammar, traced.network)
    raise FstmorphError("a compiled machine does not remember its lines; give the .kar or .tiers file")


def _listed(strings: Sequence[tuple[str, str]]) -> str:
    return ", ".join(f"{tape} {text or 'ε'}" for tape, text in strings)


def _failure(story: Story, question: Question, tapes: Sequence[str]) -> Explanation:
    given = list(question.given.items())
    heading = f"no word has {_listed(given)}"
    if question.wanted:
        wanted = list(question.wanted)
        paths = islice(story.tapes.readings(words_having(story, given), wanted), _MOST_RESULTS)
        instead = ", ".join(" ".join(text_on(tape, path) or "ε" for tape in wanted) for path in paths)
        heading = f"{_listed(given)} does not give {_listed(list(question.wanted.items()))}"
        heading += f"; it gives {instead}" if instead else ""
    hint = _if_exchanged(story, question)
    faults = [story.tapes.fault(tape, text) for tape, text in question.strings]
    if any(faults):
        return Explanation(heading, False, [Line(fault, None, True) for fault in faults if fault] + hint)
    nearest, lines = story.refusing(question.strings)
    table = [Line("the nearest is"), *table_of(nearest, tapes)] if nearest else []
    return Explanation(heading, False, [*table, *lines, *hint])


def _if_exchanged(story: Story, question: Question) -> list[Line]:
    """It is easy to mistake which string is on which tape."""
    tapes = [*question.targets, *question.given]
    if len(question.given) != 1 or len(question.targets) != 1:
        return []
    exchanged = [(tape, text) for tape, (_, text) in zip(tapes, question.strings, strict=False)]
    if exchanged == question.strings[::-1] or automata.is_empty(words_having(story, exchanged)):
        return []
    return [Line(f"but a word has {_listed(exchanged)}; -a is the string on --from, and -s that on --to")]
