"""Analyzes blocks of text with the kernels."""

from __future__ import annotations

from _thread import _local

from fstmorph.errors import FstmorphError
from fstmorph.lookup.direction import encode
from fstmorph.lookup.stream import UNDECODABLE, Answerer
from fstmorph.lookup.tags import declared_tags
from fstmorph.text._tokens import Memory, Tokenizer, read_records
from fstmorph.text.spelling import Speller

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from fstmorph.lookup.lines import Block
    from fstmorph.lookup.ranking import Results


class Reader:
    """Threads may share one.

    `input` is "lines" (each is a word), "text" or "apertium". `style` is a format that the kernel writes,
    "coverage", or "records" for `read_records`. `copies_case` gives a lemma the case of its word.
    Without `spans_spaces`, no token has a space in it.

    For another tool's habits there is `formatter`. It writes each token, given its text, its results and whether it
    has a letter or digit; `style` then writes only the blanks, and every word with a capital goes to `speller`.
    """

    def __init__(
        self,
        answerer: Answerer,
        input: str = "text",
        style: str = "records",
        copies_case: bool = False,
        *,
        spans_spaces: bool = True,
        speller: Speller | None = None,
        formatter: Callable[[str, Results, bool], str] | None = None,
    ) -> None:
        self._speller, self._formatter = speller or Speller(answerer), formatter
        self._spans_spaces = spans_spaces
        self._answerer, self._input, self._style, self._copies_case = answerer, input, style, copies_case
        self._tags = declared_tags(answerer.direction.alphabet.upper_symbols)
        self._memory = Memory()
        self._local = _local()
        self._has_warned = False

    def _run(self, lines: bytes) -> tuple[bytes, list[tuple[int, str | None]], int | None]:
        if not hasattr(self._local, "tokenizer"):
            best, beam = self._answerer.narrowing
            self._local.tokenizer = Tokenizer(
                self._answerer.direction,
                self._tags,
                self._speller,
                input=self._input,
                style=self._style,
                weights=self._answerer.weights,
                best=best,
                beam=beam,
                copies_case=self._copies_case,
                formatter=self._formatter,
                spans_spaces=self._spans_spaces,
            )
        if self._memory.is_full:
            # The frequent words are soon back. Other threads keep the old one until their blocks end.
            self._memory = Memory()
        tokenizer: Tokenizer = self._local.tokenizer
        return tokenizer.answer(lines, self._memory)

    def answer(self, block: Block) -> bytes:
        lines = block.lines
        is_open_ended = self._input == "apertium" or block.ends_request
        lacks_line_end = not is_open_ended and not lines.endswith(b"\n")
        if block.is_argument or lacks_line_end:
            lines += b"\n"
        answers, faults, stray = self._run(lines)
        for place, fault in dict.fromkeys((block.place_at(offset), fault) for offset, fault in faults):
            self._answerer.report(place, fault or UNDECODABLE)
        if stray is not None and not self._has_warned:
            self._has_warned = True
            self._answerer.complain(
                f"warning: {block.place_at(stray)}: an Apertium stream has a backslash before {chr(lines[stray])}, "
                "so this may be plain text or analyzed already; this is said only once"
            )
        return answers

    def records(self, text: str) -> bytes:
        """A fault is raised."""
        records, faults, _ = self._run(encode(text).replace(b"\r", b"\n"))
        for _, fault in faults:
            raise FstmorphError(fault)
        return records

    def tokens(self, text: str) -> list[tuple[str, Results]]:
        """Each with its results, which the caller must not change."""
        return [(word, results) for line in read_records(self.records(text)) for word, results, _ in line]
