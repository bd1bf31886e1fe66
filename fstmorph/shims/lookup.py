"""hfst-lookup, hfst-optimized-lookup and flookup. A word is looked up as it is typed, and in no other spelling."""

from __future__ import annotations

import sys

from fstmorph.errors import FstmorphError
from fstmorph.lookup.direction import Direction, encode
from fstmorph.lookup.lines import Block, read_blocks
from fstmorph.lookup.opening import open_direction
from fstmorph.lookup.stream import NO_RESULT, Answerer
from fstmorph.shims.call import STANDARD, Call, Lacking, write_file

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterator

    from fstmorph.lookup.ranking import Results

_UNKNOWN_WITH_WEIGHT = f"\t{NO_RESULT}\tinf\n".encode()


class _Exact(Answerer):
    def results(self, word: str) -> Results:
        return [] if self.direction.walker.lookup(encode(word)) == [] else self.exact_results(word)


def _complain(text: str) -> None:
    print(text, file=sys.stderr)


def _hfst_answerer(call: Call, count_flag: str) -> _Exact:
    if call.input_name() == STANDARD and not call.has("--input-strings"):
        raise FstmorphError("expected the name of a network's file")
    direction = open_direction(call.input_name(), False, call.warn)
    beam = call.number("--beam", 0) if call.has("--beam") else None
    return _Exact(direction, _complain, best=call.count(count_flag), beam=beam, weights=True)


def _answer_input(call: Call, answer: Callable[[Block], bytes]) -> None:
    from fstmorph.text.session import open_input

    name = call.value("--input-strings", STANDARD)
    file = open_input(name)
    write_file(call.value("--output", STANDARD), map(answer, read_blocks(file)))
    if name != STANDARD:
        file.close()


def lookup(call: Call) -> int:
    if call.value("--output-format", "xerox") != "xerox":
        raise Lacking(f"the output format {call.value('--output-format')}")
    answerer = _hfst_answerer(call, "--max-number")
    _answer_input(call, lambda block: b"".join(_with_unknown_words_repeated(answerer.answer(block))))
    return int(answerer.has_failed)


def _with_unknown_words_repeated(answers: bytes) -> Iterator[bytes]:
    """Where flookup has `+?`, hfst-lookup has the word and `+?`."""
    *parts, rest = answers.split(_UNKNOWN_WITH_WEIGHT)
    for part in parts:
        _, _, word = part.rpartition(b"\n")
        yield b"%b\t%b+?\tinf\n" % (part, word)
    yield rest


def optimized_lookup(call: Call) -> int:
    answerer = _hfst_answerer(call, "--analyses")
    shows_weights = call.has("--show-weights")

    def formatted(word: str) -> str:
        lines = [
            f"{word}\t{text}\t{weight:g}\n" if shows_weights else f"{word}\t{text}\n"
            for text, weight in answerer.results(word)
        ]
        return "".join(lines or [f"{word}\t{word}\t{NO_RESULT}\n"]) + "\n"

    answerer.formatter = formatted
    _answer_input(call, answerer.answer)
    return int(answerer.has_failed)


def flookup(call: Call) -> int:
    if len(call.operands) != 1:
        raise FstmorphError("expected the name of one network file")
    answerers = [_Exact(direction, _complain) for direction in _directions(call.operands[0], not call.has("-i"))]
    results = _first_results if call.has("-a") else _chained_results
    separator, ending = call.value("-s", "\t"), call.value("-w", "\n")

    def formatted(word: str) -> str:
        start = "" if call.has("-x") else word + separator
        return "".join(f"{start}{text}\n" for text in results(answerers, word) or [NO_RESULT]) + ending

    if not call.has("-i") and not call.has("-a"):
        answerers.reverse()  # a chain is gone through from its lower end
    first = answerers[0]
    if len(answerers) > 1 or any(map(call.has, ("-s", "-w", "-x"))):
        first.formatter = formatted
    _answer_input(call, first.answer)
    return int(first.has_failed)


def _directions(name: str, upward: bool) -> list[Direction]:
    """In the order of the file. The cached index serves unless the file is odd, as one of several networks is."""
    oddities: list[str] = []
    direction = open_direction(name, upward, oddities.append)
    if not oddities:
        return [direction]
    from fstmorph.shims.streams import read_stream

    return [Direction(network, upward) for network in read_stream(name).networks]


def _first_results(answerers: list[_Exact], word: str) -> list[str]:
    found = (answerer.results(word) for answerer in answerers)
    return [text for text, _ in next(filter(None, found), [])]


def _chained_results(answerers: list[_Exact], word: str) -> list[str]:
    words = [word]
    for answerer in answerers:
        words = [text for each in words for text, _ in answerer.results(each)]
    return words
