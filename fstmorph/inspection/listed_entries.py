"""A misspelt entry of a word list that is no stage of its own, since it stands inside an expression."""

from collections.abc import Iterator
from functools import cache
from itertools import islice

from fstmorph.algebra.composition import compose
from fstmorph.algebra.network import Network
from fstmorph.algebra.symbols import Word
from fstmorph.frontends.lexc.compiler import CompiledLexicon
from fstmorph.inspection.edits import distance, nearest
from fstmorph.inspection.entries import EntryTable, Form
from fstmorph.inspection.parts import Part
from fstmorph.inspection.stages import Stage, outputs_of
from fstmorph.inspection.suspects import USUAL, Suspect, quoted, suspect
from fstmorph.inspection.words import Reader, shown, some_words

#: A larger lexicon is no list of exceptions, and a shorter side is one edit away from too much.
_MOST_ENTRIES, _SHORTEST_SIDE = 2_000, 3
_MOST_OUTPUTS, _MOST_TRIED = 40, 8
_MISSPELT = USUAL - 8


class ListedEntries:
    def __init__(self) -> None:
        self._forms = cache(_forms_in)

    def suspects(self, stage: Stage, before: Word, outputs: Network, wanted: Network) -> Iterator[Suspect]:
        """`outputs` are what the stage makes of the word, and none of them is wanted."""
        forms = self._forms(stage.part)
        if forms:
            yield from _miswritten(forms, before, outputs, Reader(wanted))
            yield from _misread(forms, stage, before, wanted)


def _forms_in(root: Part) -> list[Form]:
    """The longest first, since those are the least likely to fit a word by chance."""
    forms = []
    for lexicon in (part.detail for part in root.within() if part.kind == "lexicon"):
        if (
            isinstance(lexicon, CompiledLexicon)
            and sum(len(each.rows) for each in lexicon.tree.sections) <= _MOST_ENTRIES
        ):
            table = EntryTable(lexicon)
            forms += [
                form for name in table.sections for form in table.forms(name) if form.lower not in ("", form.upper)
            ]
    return sorted(forms, key=lambda form: -len(form.upper))


def _miswritten(forms: list[Form], before: Word, outputs: Network, wanted: Reader) -> Iterator[Suspect]:
    """The entry is read, and one edit within its lower side makes a wanted word."""
    read = [form for form in forms if len(form.upper) >= _SHORTEST_SIDE and form.upper in before]
    words = some_words(outputs, _MOST_OUTPUTS) if read else []
    written = ((form, word) for form in read for word in words if form.lower in word and word != before)
    for form, word in islice(written, _MOST_TRIED):
        mended, start = nearest(word, wanted), word.index(form.lower)
        if mended is None or distance(word, mended) != 1:
            continue
        head, tail = word[:start], word[start + len(form.lower) :]
        if mended.startswith(head) and mended.endswith(tail):
            lower = mended.removeprefix(head).removesuffix(tail)
            drift = distance(form.upper, lower) - distance(form.upper, form.lower)
            span = form.entry().span
            text = f"the entry {quoted(span)} makes {shown(word)}, where {shown(mended)} is needed"
            yield suspect(_MISSPELT + drift, text, span, mended)


def _misread(forms: list[Form], stage: Stage, before: Word, wanted: Network) -> Iterator[Suspect]:
    """The stage would give a wanted word if it were given the entry's upper side for what is one edit from that."""
    near = ((form, meant) for form in forms for meant in _nearly(form.upper, before))
    for form, meant in islice(near, _MOST_TRIED):
        outputs = outputs_of(stage, before.replace(meant, form.upper, 1))
        for mended in some_words(compose(outputs, wanted), 1):
            if form.lower in mended:
                span = form.entry().span
                text = f"the entry {quoted(span)} reads {shown(form.upper)}, where the word has {shown(meant)}"
                yield suspect(_MISSPELT, text, span, mended)


def _nearly(text: Word, word: Word) -> list[Word]:
    """The stretches of a word that are one edit from a text which it does not have."""
    half = len(text) // 2
    if len(text) < _SHORTEST_SIDE or text in word or (text[:half] not in word and text[half:] not in word):
        return []
    stretches = {word[at : at + length] for length in (len(text), len(text) + 1) for at in range(len(word))}
    return sorted(each for each in stretches if len(each) >= len(text) and distance(text, each) == 1)
