"""How much of a treebank some tagged text has right."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from fstmorph.tagging.treebank import Sentence, Token

#: Where a token begins and ends, in the text without its blanks.
Extent = tuple[int, int]


class Score(NamedTuple):
    """Each in per cent of the treebank's words, of which there are `size`, or None if it has none to count."""

    size: int
    words: float | None  # its token is ours, with as many words
    upos: float | None  # and the class is the same
    features: float | None  # and we have all its features; of the words that have any
    lemma: float | None  # and the lemma is the same but for letter case; of the words that have one

    def __str__(self) -> str:
        shares = {"words": self.words, "class": self.upos, "features": self.features, "lemma": self.lemma}
        return ", ".join(f"{name} {share:.1f}%" for name, share in shares.items() if share is not None)


def extents(forms: Iterable[str]) -> Iterator[Extent]:
    end = 0
    for form in forms:
        start, end = end, end + len("".join(form.split()))
        yield start, end


def _by_extent(sentences: Iterable[Sentence]) -> dict[Extent, Token]:
    tokens = [token for sentence in sentences for token in sentence]
    return dict(zip(extents(token.form for token in tokens), tokens, strict=True))


def score(treebank: Iterable[Sentence], tagged: Iterable[Sentence]) -> Score:
    """Both have the same text, however they cut it."""
    ours = _by_extent(tagged)
    words, classes, features, lemmas = [], [], [], []
    for extent, token in _by_extent(treebank).items():
        is_found = extent in ours and len(ours[extent].words) == len(token.words)
        for at, wanted in enumerate(token.words):
            found = ours[extent].words[at] if is_found else None
            words.append(found is not None)
            classes.append(found is not None and found.upos == wanted.upos)
            if wanted.features:
                features.append(found is not None and found.features >= wanted.features)
            if wanted.lemma:
                lemmas.append(found is not None and found.lemma.lower() == wanted.lemma.lower())
    return Score(
        len(words), *(100 * sum(each) / len(each) if each else None for each in (words, classes, features, lemmas))
    )
