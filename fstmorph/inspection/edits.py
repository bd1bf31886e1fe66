"""Words that are a few edits away from one another. An edit adds, drops or changes one symbol."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from fstmorph.algebra.network import Network, symbols_among
from fstmorph.algebra.symbols import Word, flags_among
from fstmorph.graph._builder import Builder
from fstmorph.graph.labels import EPSILON, IDENTITY, Pair
from fstmorph.inspection.words import Reader

_MOST_STEPS = 50_000


class Change(NamedTuple):
    """`old`, which begins at `at`, gives way to `new`."""

    at: int
    old: Word
    new: Word


def changes(before: Word, after: Word) -> Iterator[Change]:
    for kind, start, end, new_start, new_end in SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
        if kind != "equal":
            yield Change(start, before[start:end], after[new_start:new_end])


def distance(before: Word, after: Word) -> int:
    return sum(max(len(change.old), len(change.new)) for change in changes(before, after))


def shared_start(first: Sequence[object], second: Sequence[object]) -> int:
    differing = (at for at, (one, other) in enumerate(zip(first, second, strict=False)) if one != other)
    return next(differing, min(len(first), len(second)))


def around(word: Word, most: int) -> Network:
    """The words within `most` edits. It is only for composing with, since it is not deterministic."""
    builder, width = Builder(), len(word) + 1
    builder.add_state(width * (most + 1) - 1)
    alphabet = symbols_among(map(ord, word))
    for spent in range(most + 1):
        builder.set_final(spent * width + len(word))
        for at in range(width):
            state = spent * width + at
            if at < len(word):
                builder.add_arc(state, ord(word[at]), ord(word[at]), state + 1)
            if spent == most:
                continue
            for label in (*alphabet, IDENTITY):
                builder.add_arc(state, label, label, state + width)
                if at < len(word):
                    builder.add_arc(state, label, label, state + width + 1)
            if at < len(word):
                builder.add_arc(state, EPSILON, EPSILON, state + width + 1)
    return Network(builder.finish(), alphabet)


class _Way(NamedTuple):
    read: int
    state: int
    pairs: tuple[Pair, ...]


def _is_no_edit(pair: Pair) -> bool:
    above, below = pair
    return above == below or (above == EPSILON and bool(flags_among([below])))


def aligned(word: Word, language: Reader, is_free: Callable[[Pair], bool] = _is_no_edit) -> list[Pair] | None:
    """The word paired with the nearest one of a language, by the fewest pairs that are not free."""
    waiting = deque([_Way(0, 0, ())])
    done: set[tuple[int, int]] = set()
    while waiting and len(done) < _MOST_STEPS:
        read, state, pairs = waiting.popleft()
        if (read, state) in done:
            continue
        done.add((read, state))
        if read == len(word) and language.ends(state):
            return list(pairs)
        moves = language.moves(state)
        ways = [_Way(read, target, ((EPSILON, label),)) for label, target in moves.items()]
        if read < len(word):
            own = ord(word[read])
            unchanged = language.after(state, own)
            if unchanged is not None:
                moves = moves | {own: unchanged}
            ways[:0] = [_Way(read + 1, target, ((own, label),)) for label, target in moves.items()]
            ways.append(_Way(read + 1, state, ((own, EPSILON),)))
        for way in ways:
            if (way.read, way.state) not in done:
                put = waiting.appendleft if is_free(way.pairs[0]) else waiting.append
                put(way._replace(pairs=pairs + way.pairs))
    return None


def nearest(word: Word, language: Reader) -> Word | None:
    pairs = aligned(word, language)
    return None if pairs is None else "".join(chr(below) for _, below in pairs if below != EPSILON)


def nearest_to(wanted: Reader, given: Reader) -> Word | None:
    """The word of `given` that is the fewest edits away from any word of `wanted`. Its flags are no edits."""
    waiting = deque([(0, 0, "")])
    done: set[tuple[int, int]] = set()
    while waiting and len(done) < _MOST_STEPS:
        own, other, word = waiting.popleft()
        if (own, other) in done:
            continue
        done.add((own, other))
        if given.ends(own) and wanted.ends(other):
            return word
        others = dict.fromkeys(wanted.moves(other).values())
        waiting += ((own, target, word) for target in others)
        for label, target in given.moves(own).items():
            longer = word + chr(label)
            matched = other if flags_among([label]) else wanted.after(other, label)
            if matched is not None:
                waiting.appendleft((target, matched, longer))
            waiting += ((target, state, longer) for state in (other, *others))
    return None
