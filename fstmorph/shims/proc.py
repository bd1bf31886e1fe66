"""hfst-proc."""

from __future__ import annotations

import sys

from fstmorph.errors import FstmorphError
from fstmorph.lookup.lines import Block
from fstmorph.lookup.opening import open_direction
from fstmorph.lookup.stream import Answerer
from fstmorph.shims.call import STANDARD, Call, write_file
from fstmorph.text.hfst_proc import Analyses, Forms, Habits, Spellings
from fstmorph.text.session import Request, blocks_of, open_input
from fstmorph.text.units import escaped

TYPE_CHECKING = False
if TYPE_CHECKING:
    from fstmorph.text.session import Answer

_GENERATING = ("--generation", "--non-marked-gen", "--debugged-gen")


def proc(call: Call) -> int:
    if not 1 <= len(call.operands) <= 3:
        raise FstmorphError("expected a network's file, and then at most an input and an output file")
    network, source, target = [*call.operands, STANDARD, STANDARD][:3]
    modes = [flag for flag in ("--analysis", *_GENERATING) if call.has(flag)]
    if len(modes) > 1:
        raise FstmorphError(f"{' and '.join(modes)} exclude one another")
    answerer = Answerer(open_direction(network, False, call.warn), lambda text: print(text, file=sys.stderr))
    is_generating = any(map(call.has, _GENERATING))
    answer = _generating(call, answerer) if is_generating else _analyzing(call, answerer)

    def answer_request(block: Block) -> bytes:
        return answer(block) + b"\0" if block.ends_request else answer(block)

    input_format = "plain" if call.has("--xerox") and not is_generating else "apertium"
    request = Request(upward=True, text=True, input_format=input_format, null_flush=call.has("--null-flush"))
    file = open_input(source)
    write_file(target, map(answer_request, blocks_of(request, file)))
    if source != STANDARD:
        file.close()
    return int(answerer.has_failed)


def _habits(call: Call) -> Habits:
    habits = Habits()
    case_flags = [flag for flag, _ in call.given if flag in ("--case-sensitive", "--dictionary-case")]
    habits.folds_case = case_flags[-1:] != ["--case-sensitive"]
    habits.copies_case = not case_flags
    habits.shows_weights = call.has("--show-weights")
    habits.prefers_simple_words = call.has("--do-compounds") and not call.has("--keep-compounds")
    habits.most_results, habits.most_weights = call.count("--analyses"), call.count("--weight-classes")
    if 0 in (habits.most_results, habits.most_weights):
        raise FstmorphError("a limit on the analyses must be 1 or more")
    habits.marks_failures = not call.has("--non-marked-gen")
    habits.keeps_tags = call.has("--debugged-gen")
    return habits


def _generating(call: Call, answerer: Answerer) -> Answer:
    from fstmorph.text._reach import Reach

    reach = Reach(answerer.direction.index, answerer.direction.characters)
    return Forms(answerer, _habits(call), reach).answer


def _without_markup(block: Block) -> Block:
    """With -x the input is plain text, in which a bracket or a backslash means nothing."""
    block.lines = escaped(block.lines.decode(errors="surrogateescape")).encode(errors="surrogateescape")
    return block


def _analyzing(call: Call, answerer: Answerer) -> Answer:
    from fstmorph.text.reader import Reader

    habits = _habits(call)
    analyses, speller = Analyses(answerer, habits), Spellings(answerer, habits)
    if call.has("--xerox"):
        reader = Reader(answerer, "apertium", "flookup", speller=speller, formatter=analyses.as_lines)
        return lambda block: reader.answer(_without_markup(block))
    return Reader(answerer, "apertium", "apertium", speller=speller, formatter=analyses.as_unit).answer
