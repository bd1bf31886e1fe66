"""All the forms of a lemma, in any network whose analyses begin with the lemma, or with declared tags and then it."""

import sys
import unicodedata
from typing import NamedTuple

from fstmorph.formats.stored import StoredNetwork
from fstmorph.graph.flags import Settings, parse_flag
from fstmorph.graph.labels import RESERVED_NAMES
from fstmorph.lookup._forms import Forms, TooManySpellings
from fstmorph.lookup.direction import encode
from fstmorph.lookup.offering import FORMER
from fstmorph.lookup.tags import is_tag

DEFAULT_FORMS = 5000
SEGMENT_BREAK = "#"
_TAG_STARTS = "+<["


class Paradigm(NamedTuple):
    """Each analysis with its forms. It is cut short if the network has more, as compounding makes endless."""

    rows: dict[str, list[str]]
    truncated: bool


def paradigm(network: StoredNetwork, lemma: str, limit: int, with_clitics: bool = False) -> Paradigm:
    """A lemma typed without its combining marks matches every way of marking it.

    A network that spells one analysis in very many ways, as one for lax spelling does, gives only the best.
    """
    encode(lemma)
    lemma_filter = _Filter(network, unicodedata.normalize("NFC", lemma), with_clitics)
    forms = Forms(network.graph, [name.encode() for name in lemma_filter.names], lemma_filter.step, not lemma)
    count = min(limit, sys.maxsize)
    try:
        pairs, truncated = forms.first(count, only_best=False)
    except TooManySpellings:
        pairs, _ = forms.first(count, only_best=True)
        truncated = True
    rows: dict[str, list[str]] = {}
    for analysis, form in pairs:
        rows.setdefault(analysis, []).append(form)
    return Paradigm(rows, truncated)


class _Filter:
    """Accepts a lemma's analyses. A stage is how much of the lemma is read, and what the flags are set to."""

    def __init__(self, network: StoredNetwork, lemma: str, with_clitics: bool) -> None:
        self._lemma, self._with_clitics = lemma, with_clitics
        self._symbols = network.symbols
        self._flags = list(map(parse_flag, network.symbols))
        self.names = ["" if flag else name for flag, name in zip(self._flags, network.symbols, strict=True)]
        self.names[: len(RESERVED_NAMES)] = "", "?", "?"
        self._skips_marks = not any(unicodedata.category(char) == "Mn" for char in lemma.partition("+")[0])
        # The user may go on with the first tags, and those must follow without a gap.
        self._bare_length = next((at for at, char in enumerate(lemma) if char in _TAG_STARTS), len(lemma))
        self._stages: list[tuple[int, Settings]] = [(0, Settings())]
        self._numbers = {(0, Settings()): 0}

    def step(self, stage: int, label: int) -> tuple[int, bool, bool] | None:
        done, settings = self._stages[stage]
        name, flag = self.names[label], self._flags[label]
        after = flag.apply(settings) if flag else settings
        is_clitic = done > len(self._lemma) and name.startswith(SEGMENT_BREAK) and not self._with_clitics
        if after is None or is_clitic or self._symbols[label] == FORMER:
            return None
        is_declared = len(name) > 1 and is_tag(name)
        reached = self._matched(done, name)
        is_detour = False
        if reached is None and is_declared and done == len(self._lemma):
            reached = done + 1
        elif reached is None and is_declared and done < self._bare_length and not (done and "=" in name):
            reached, is_detour = done, True
        if reached is None:
            return None
        if (reached, after) not in self._numbers:
            self._numbers[reached, after] = len(self._stages)
            self._stages.append((reached, after))
        return self._numbers[reached, after], is_detour, reached >= len(self._lemma)

    def _matched(self, done: int, text: str) -> int | None:
        """How much of the lemma is read after `text`; one more than its length once the tags have begun."""
        lemma = self._lemma
        for char in text:
            if done > len(lemma):
                break
            ends_lemma = char in _TAG_STARTS or lemma[-1:] in _TAG_STARTS
            ends_lemma |= self._with_clitics and char == SEGMENT_BREAK and self._bare_length < len(lemma)
            if (done < len(lemma) and char == lemma[done]) or (done == len(lemma) and ends_lemma):
                done += 1
            elif not (self._skips_marks and done and unicodedata.category(char) == "Mn"):
                return None
        return done
