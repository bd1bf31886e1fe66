"""One run of `analyze`, `generate` or `tag`: from the input, through the right answerer, to standard output."""

from __future__ import annotations

import os
import sys

from fstmorph.errors import FstmorphError
from fstmorph.lookup.lines import Block, read_blocks
from fstmorph.lookup.opening import open_direction
from fstmorph.lookup.ranking import DEFAULT_LIMIT
from fstmorph.lookup.stream import Answerer

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterable
    from io import BufferedIOBase

    from fstmorph.text.progress import Progress

    Answer = Callable[[Block], bytes]

STYLES = ("flookup", "hfst", "apertium", "cg", "conllu", "jsonl")
GENERATING_STYLES = ("flookup", "apertium")
INPUT_FORMATS = ("plain", "apertium")
LEMMA_CASES = ("dictionary", "surface")
MOST_JOBS = 256
MOST_COUNT = 1_000_000_000

# The answers to this much text fit in a core's own cache.
TEXT_BLOCK_SIZE = 1 << 16
_LONGEST_WAIT = 1 << 20


class Request:
    """The command's arguments, by the names that click gives them, and their defaults."""

    fst: str | os.PathLike[str] = ""
    words: tuple[str, ...] = ()
    input_file: str | os.PathLike[str] | None = None
    best: int | None = None
    beam: float | None = None
    weights: bool = False
    limit: int = DEFAULT_LIMIT
    jobs: int = 1
    encoding: str | None = None
    null_flush: bool = False
    no_cache: bool = False
    unlisted: bool = False
    text: bool = False
    style: str = "flookup"
    input_format: str = "plain"
    lemma_case: str = "dictionary"

    def __init__(self, upward: bool, **arguments: object) -> None:
        self.upward = upward
        vars(self).update(arguments)

    @property
    def input(self) -> str:
        """As a Reader names it."""
        if self.input_format == "apertium" or (not self.upward and self.style == "apertium"):
            return "apertium"
        return "text" if self.text else "lines"

    @property
    def reads_standard_input(self) -> bool:
        return not self.words and os.fspath(self.input_file or "-") == "-"

    def misuse(self) -> str | None:
        """What is wrong with this mix of arguments."""
        if self.words and self.input_file is not None:
            return "give words or --input, but not both"
        if self.words and self.null_flush:
            return "--null-flush is for a stream; give no words with it"
        if os.fspath(self.fst) == "-" and self.reads_standard_input:
            return "the network and the words cannot both come from standard input"
        if self.lemma_case == "surface" and self.input == "lines":
            return "--lemma-case needs --text, since only there is a word tried in another case"
        if self.weights and not self.upward and self.style == "apertium":
            return "generated text has no place for --weights"
        return None

    def answering(self, answerer: Answerer) -> Answer:
        if self.input == "lines" and self.style == "flookup":
            return answerer.answer
        if not self.upward:
            from fstmorph.text.generation import Generator

            return Generator(answerer).answer
        from fstmorph.text.reader import Reader

        copies_case = self.lemma_case == "surface"
        if self.style != "conllu":
            return Reader(answerer, self.input, self.style, copies_case).answer
        from fstmorph.text.conllu import ConlluWriter

        answerer.best = 1
        reader = Reader(answerer, self.input, "records", copies_case)
        write = ConlluWriter(answerer.direction, self.weights)
        return lambda block: write(reader.answer(block))


def run(request: Request, complain: Callable[[str], None]) -> bool:
    """False if some line was faulty."""
    progress = None
    if not request.words and sys.stderr.isatty() and not sys.stdout.isatty():
        from fstmorph.text.progress import Progress

        progress = Progress(complain)
        complain = progress.complain
    direction = open_direction(
        os.fspath(request.fst),
        request.upward,
        lambda text: complain(f"warning: {text}"),
        not request.no_cache,
        request.unlisted,
    )
    answerer = Answerer(
        direction, complain, limit=request.limit, best=request.best, beam=request.beam, weights=request.weights
    )
    if named := next(filter(os.path.isfile, request.words), None):
        complain(f"warning: '{named}' is taken as a word; to read the file of that name, put -i before it")
    answer_input(request, request.answering(answerer), progress)
    return not answerer.has_failed


def answer_input(request: Request, answer: Answer, progress: Progress | None = None) -> None:
    for number, word in enumerate(request.words, 1):
        _write_at_once(answer(Block(number, os.fsencode(word), is_argument=True)))
    if request.words:
        return

    def answer_request(block: Block) -> bytes:
        return answer(block) + b"\0" if block.ends_request else answer(block)

    file = open_input(request.input_file or "-")
    blocks = blocks_of(request, file)
    try:
        _answer_all(answer_request, progress.following(blocks, file) if progress else blocks, request.jobs)
    finally:
        if progress:
            progress.clear()
    if not request.reads_standard_input:
        file.close()


def open_input(path: str | os.PathLike[str]) -> BufferedIOBase:
    """`-` is standard input."""
    if os.fspath(path) == "-":
        return sys.stdin.buffer  # type: ignore[return-value]
    try:
        return open(path, "rb")
    except OSError as error:
        raise FstmorphError(f"{path}: cannot read it: {error.strerror}") from None


def blocks_of(request: Request, file: BufferedIOBase) -> Iterable[Block]:
    if request.input == "lines":
        return read_blocks(file, request.encoding, null_flush=request.null_flush)
    cut = _last_cut_in_stream if request.input == "apertium" else None
    return read_blocks(file, request.encoding, size=TEXT_BLOCK_SIZE, null_flush=request.null_flush, last_cut=cut)


def _last_cut_in_stream(stream: bytes) -> int:
    from fstmorph.text._pieces import last_cut

    return last_cut(stream, len(stream) > _LONGEST_WAIT)


def _answer_all(answer: Answer, blocks: Iterable[Block], jobs: int) -> None:
    if jobs > 1:
        from fstmorph.lookup.threads import map_in_order

        map_in_order(answer, blocks, _write_at_once, jobs)
    else:
        for block in blocks:
            _write_at_once(answer(block))


def _write_at_once(data: bytes) -> None:
    """Under `python -u` the buffer is a raw file, which may take only part."""
    left = memoryview(data)
    while left:
        left = left[sys.stdout.buffer.write(left) :]
    sys.stdout.buffer.flush()
