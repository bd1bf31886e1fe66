"""Learns a model from a treebank: its conventions, and then weights to add to those of the network and its rules."""

import math
import random
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from pathlib import PurePath

from fstmorph.lookup.lines import Block
from fstmorph.lookup.stream import Answerer
from fstmorph.tagging._learning import Learner
from fstmorph.tagging._weights import Weights
from fstmorph.tagging.adapting import learn_conventions
from fstmorph.tagging.alignment import Alignment, Words
from fstmorph.tagging.conventions import Conventions
from fstmorph.tagging.model import Model, fingerprint
from fstmorph.tagging.scoring import Score, score
from fstmorph.tagging.storage import stored_rules
from fstmorph.tagging.tagger import Tagger
from fstmorph.tagging.treebank import Sentence, parse_treebank, text_of
from fstmorph.text.reader import Reader

#: In hundredths of the network's unit: a weight's first change, and by how much the right path must win for each loss.
_CUE_RATE, _PAIR_RATE, _MARGIN = 20.0, 10.0, 800.0
#: A lighter weight hardly ever changes a choice, and is left out of the model.
_LEAST_WEIGHT = 20
#: What a neighbour that is seen less often seems to say is mostly chance.
_RAREST_CUE = 20
_LEAST_COVERAGE = 0.5
#: Weights move in small steps, so a small corpus is gone through more often, until this many tokens have been seen.
_FEWEST_PASSES, _MOST_PASSES, _FEWEST_TOKENS = 8, 40, 20_000


class Trainer:
    """`name` is the network's, and `report` hears of progress."""

    def __init__(self, answerer: Answerer, name: str, report: Callable[[str], None]) -> None:
        self._answerer, self._name, self._report = answerer, name, report
        self._rules = stored_rules(answerer.direction.tagging, name)

    def _alignment(self, conventions: Conventions, weights: Weights | None = None) -> Alignment:
        """Weights that are learning keep all candidates, also those that no context tells apart."""
        return Alignment(Tagger(self._answerer, self._rules, conventions, weights or Weights()))

    def check_coverage(self, treebank: Sequence[Sentence]) -> None:
        """Warns if the network knows so few of the words that it may be for another language."""
        tokens = Reader(self._answerer).tokens("\n".join(map(text_of, treebank)))
        known = [bool(readings) for token, readings in tokens if any(map(str.isalpha, token))]
        if sum(known) < _LEAST_COVERAGE * len(known):
            self._report(
                f"warning: {self._name} knows only {sum(known) / len(known):.0%} of the corpus's words; "
                "is it the right network?"
            )

    def train(self, treebank: Sequence[Sentence], passes: int | None, seed: int) -> Model:
        conventions = learn_conventions(treebank, self._alignment, bool(self._rules.mappings))
        weights = Weights()
        alignment = self._alignment(conventions, weights)
        sentences = [alignment.tokens(sentence) for sentence in treebank]
        counts = Counter(token for sentence in sentences for token in sentence)
        learner = Learner(alignment.tagger.lexicon, _CUE_RATE, _PAIR_RATE, _MARGIN, _RAREST_CUE)
        losses = {token: list(_losses(alignment, *token, count == 1)) for token, count in counts.items()}
        for sentence in sentences:
            learner.add([spelling for spelling, _ in sentence], [loss for token in sentence for loss in losses[token]])
        passes = passes or _passes_for(counts.total())
        order = list(range(len(sentences)))
        shuffler = random.Random(seed)
        for number in range(1, passes + 1):
            shuffler.shuffle(order)
            mistakes = sum(map(learner.learn, order))
            self._report(f"pass {number} of {passes}: {mistakes:,} of {counts.total():,} tokens are still in doubt")
        network = {"name": PurePath(self._name).name, **fingerprint(self._answerer.direction)}
        return Model(network, conventions, weights.averaged(_LEAST_WEIGHT))

    def score(self, treebank: Sequence[Sentence], model: Model | None) -> Score:
        """Of what `tag` writes for its text."""
        conventions, weights = (model.conventions, model.weights) if model else (None, None)
        text = "".join(text_of(sentence) + "\n" for sentence in treebank)
        tagged = Tagger(self._answerer, self._rules, conventions, weights).answer(Block(1, text.encode()))
        return score(treebank, parse_treebank(tagged.decode(), "the tagged text"))


def _passes_for(token_count: int) -> int:
    return max(_FEWEST_PASSES, min(math.ceil(_FEWEST_TOKENS / token_count), _MOST_PASSES))


def _losses(alignment: Alignment, spelling: int, wanted: Words | None, is_alone: bool) -> Iterator[float]:
    """Counted from the nearest candidate's. All are right for a token that the treebank does not have.

    A reading that is remembered for this token's sake alone is hidden, as it would be in new text.
    """
    candidates = alignment.words(spelling)
    losses = alignment.losses(spelling, wanted).copy() if wanted else [0.0] * len(candidates)
    for at, words in enumerate(candidates):
        if is_alone and wanted and words[0].option.form and not losses[at]:
            losses[at] = math.inf
    least = min(losses)
    return (round(loss - least, 6) for loss in losses)


def held_out(treebank: Sequence[Sentence], per_cent: int) -> tuple[Sequence[Sentence], Sequence[Sentence]]:
    """The sentences to learn from, and the last ones to score on. Neighbours share names, so they are kept together."""
    kept = len(treebank) - min(math.ceil(len(treebank) * per_cent / 100), len(treebank) - 1)
    return treebank[:kept], treebank[kept:]
