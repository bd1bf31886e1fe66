"""Learns a treebank's conventions, so that its words are among the candidates.

Each token is compared with its nearest candidate, and what differs is put down to the most general cause that fits:
first the meaning of a tag, or a habit in writing lemmas; then a kind of segment, or a lemma; and last the token itself.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple
from unicodedata import combining

from fstmorph.tagging.alignment import NEAR_ENOUGH, Alignment, Ours, Words, has_label
from fstmorph.tagging.conventional import features_of
from fstmorph.tagging.conventions import LOWER, UPOS, WITHOUT, WITHOUT_LAST, Conventions, edited
from fstmorph.tagging.rules import DROP, JOIN, WORD
from fstmorph.tagging.treebank import Sentence, Word
from fstmorph.tagging.words import letters_of

#: How many of the words with a tag must have a feature, for the tag to mean it.
_MEANS = 0.8
#: How many of the segments of a kind must have a variant, and how many variants a kind may have.
_RAREST_VARIANT, _MOST_VARIANTS = 0.02, 12
#: Tags' meanings change which candidates are nearest, so they are worked out again.
_ROUNDS_OF_MEANINGS = 2
_RAREST_SPACED_TOKEN = 0.002
_SILENCE_LOSS = 0.3
#: An edit of lemmas must mend this many for each that it spoils.
_SPOILING_COST = 10


class Match(NamedTuple):
    """A token of the treebank, which has it `times` times, and its nearest candidate."""

    token: str
    wanted: Words
    times: int
    analysis: str
    loss: float
    pairs: list[tuple[Ours, Word]]  # none if it is split otherwise
    silenced: tuple[Ours, str] | None  # a word of ours that the treebank does without, and its role then

    @property
    def is_missed(self) -> bool:
        return self.loss >= NEAR_ENOUGH or self.silenced is not None


def learn_conventions(
    treebank: Sequence[Sentence], aligning: Callable[[Conventions], Alignment], has_mappings: bool
) -> Conventions:
    """`has_mappings` says that the network has its own, which are then not taken back."""
    conventions = Conventions()
    counts = Counter((token.form, token.words) for sentence in treebank for token in sentence)
    spaced = sum(times for (form, _), times in counts.items() if " " in form)
    conventions.spans_spaces = spaced > _RAREST_SPACED_TOKEN * counts.total()
    conventions.runs = _runs(treebank)

    matches = _matches(aligning(conventions), counts)
    if not has_mappings:
        for _ in range(_ROUNDS_OF_MEANINGS):
            conventions.meanings = _meanings(matches)
            matches = _matches(aligning(conventions), counts)
    conventions.lemma_edits = _lemma_edits(matches)
    conventions.lemmas = _lemmas(matches, conventions)
    conventions.variants = _variants(matches)

    missed = Counter({(each.token, each.wanted): each.times for each in matches if each.is_missed})
    for match in _matches(aligning(conventions), missed):
        if match.is_missed:
            words = [[word.form, word.lemma or word.form, word.upos, _listed(word)] for word in match.wanted]
            conventions.tokens.setdefault(match.token, []).append((match.analysis, words))
    return conventions


def _runs(treebank: Sequence[Sentence]) -> dict[str, bool]:
    whole: Counter[str] = Counter()
    parted: Counter[str] = Counter()
    for sentence in treebank:
        whole.update(token.form[0] for token in sentence if len(token.form) > 1 and len(set(token.form)) == 1)
        parted.update(
            one.form for one, other in pairwise(sentence) if one.form == other.form and not one.has_space_after
        )
    return {sign: whole[sign] > parted[sign] for sign in whole + parted if len(sign) == 1 and not sign.isalnum()}


def _listed(word: Word) -> str:
    return "|".join(sorted(word.features, key=str.lower))


def _matches(alignment: Alignment, counts: Counter[tuple[str, Words]]) -> list[Match]:
    """Of those that are one token for us too."""
    matches = []
    lexicon = alignment.tagger.lexicon
    for (token, wanted), times in counts.items():
        spellings = alignment.spellings(token)
        if len(spellings) != 1:
            continue
        (spelling,) = spellings
        candidates = lexicon.candidates_of(spelling)
        losses = alignment.losses(spelling, wanted)
        loss, _, nearest = min(zip(losses, map(lexicon.weight, candidates), range(len(losses)), strict=True))
        words, silenced = alignment.words(spelling)[nearest], None
        longer = [(at, own) for at, own in enumerate(alignment.words(spelling)) if len(own) == len(wanted) + 1]
        for at, own in longer if loss >= NEAR_ENOUGH else ():
            for kept, silence in _without_one(own):
                other = _SILENCE_LOSS + alignment.loss(kept, wanted)
                if other < loss:
                    loss, nearest, words, silenced = other, at, kept, silence
        pairs = list(zip(words, wanted, strict=True)) if len(words) == len(wanted) else []
        analysis, _, _ = lexicon.reading(candidates[nearest])
        matches.append(Match(token, wanted, times, analysis, loss, pairs, silenced))
    return matches


def _without_one(words: list[Ours]) -> Iterator[tuple[list[Ours], tuple[Ours, str]]]:
    """Each way to leave out the first word or the last."""
    first, second, *later = words
    *earlier, before_last, last = words
    yield [second, *later], (first, DROP)
    yield [*earlier, before_last], (last, DROP)
    yield [second._replace(lemma=first.spelled + second.spelled), *later], (first, JOIN)
    yield [*earlier, before_last._replace(lemma=before_last.spelled + last.spelled)], (last, JOIN)


def _meanings(matches: list[Match]) -> list[Sequence[str]]:
    """The surest come last, and so prevail. A conventional meaning that the treebank never bears out is removed."""
    seen: Counter[str] = Counter()
    borne: Counter[tuple[str, str, str]] = Counter()
    unborne: Counter[tuple[str, str]] = Counter()
    for ours, wanted in (pair for match in matches for pair in match.pairs):
        if "Guess" in ours.option.tags or letters_of(ours.spelled)[:1] != letters_of(wanted.lemma or ours.spelled)[:1]:
            continue
        values = dict(feature.split("=") for feature in wanted.features) | {UPOS: wanted.upos}
        for tag in set(ours.option.tags):
            seen[tag] += 1
            borne.update((tag, name, value) for name, value in values.items())
            unborne.update((tag, name) for name in features_of([tag]).keys() - values.keys())
    removed = sorted([tag, name, ""] for (tag, name), count in unborne.items() if count == seen[tag] > 2)
    meant = [
        (count / (seen[tag] + 1), tag, name, value)
        for (tag, name, value), count in borne.items()
        if count >= _MEANS * seen[tag]
    ]
    return [*removed, *([tag, name, value] for _, tag, name, value in sorted(meant))]


def _lemma_edits(matches: list[Match]) -> dict[str, list[Sequence[str]]]:
    """For each class, each edit in turn that mends the most lemmas, if it spoils few."""
    by_class: dict[str, set[tuple[str, str]]] = defaultdict(set)
    for ours, wanted in (pair for match in matches for pair in match.pairs):
        if letters_of(ours.lemma) == letters_of(wanted.lemma) and ours.option.upos == wanted.upos:
            by_class[wanted.upos].add((ours.lemma, wanted.lemma))
    found: dict[str, list[Sequence[str]]] = {}
    for upos, distinct in by_class.items():
        lemmas = list(distinct)
        marks = sorted({char for ours, _ in lemmas for char in ours if combining(char)})
        edits = [(LOWER, ""), *((edit, mark) for mark in marks for edit in (WITHOUT, WITHOUT_LAST))]
        while True:
            gain, edit, letter = max((_gain(lemmas, *each), *each) for each in edits)
            if gain < 2:
                break
            found.setdefault(upos, []).append([edit, letter])
            lemmas = [(edited(ours, edit, letter), wanted) for ours, wanted in lemmas]
    return found


def _gain(lemmas: list[tuple[str, str]], edit: str, letter: str) -> int:
    """An edit mends a lemma if it changes only ours, and spoils it if it would change the treebank's too."""
    changed = [wanted for ours, wanted in lemmas if edited(ours, edit, letter) != ours]
    spoiled = sum(edited(wanted, edit, letter) != wanted for wanted in changed)
    return len(changed) - _SPOILING_COST * spoiled


def _lemmas(matches: list[Match], conventions: Conventions) -> dict[str, dict[str, str]]:
    """One with other letters must be seen in several tokens, or it is only the lemma of that token."""
    tokens: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for match in matches:
        for ours, wanted in match.pairs:
            if wanted.lemma and not match.silenced:
                tokens[wanted.upos, conventions.edited(ours.lemma, wanted.upos)][wanted.lemma] += 1
    found: dict[str, dict[str, str]] = {}
    for (upos, lemma), counts in tokens.items():
        ((usual, count),) = counts.most_common(1)
        is_enough = count > 1 or letters_of(usual) == letters_of(lemma)
        if usual != lemma and is_enough and count > 2 * (counts.total() - count):
            found.setdefault(upos, {})[lemma] = usual
    return found


def _variants(matches: list[Match]) -> dict[str, list[Sequence[str]]]:
    seen: Counter[str] = Counter()
    wanted_of: dict[str, Counter[tuple[str, str, str]]] = defaultdict(Counter)
    for match in matches:
        if match.silenced:
            ours, role = match.silenced
            seen[ours.option.kind] += 1
            wanted_of[ours.option.kind][ours.option.upos, "", role] += 1
        for ours, wanted in match.pairs:
            seen[ours.option.kind] += 1
            if not has_label(ours.option, wanted):
                wanted_of[ours.option.kind][wanted.upos, _listed(wanted), WORD] += 1
    found: dict[str, list[Sequence[str]]] = {}
    for kind, counts in wanted_of.items():
        for variant, count in counts.most_common(_MOST_VARIANTS):
            if count >= _RAREST_VARIANT * seen[kind]:
                found.setdefault(kind, []).append(list(variant))
    return found
