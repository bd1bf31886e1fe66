"""Checks that a peer's network and ours give the same results, before their times are compared."""

import random
import subprocess
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from bench.harness import Mismatch
from fstmorph.formats.files import read_network
from fstmorph.formats.stored import StoredNetwork
from fstmorph.graph.flags import Settings, parse_flag
from fstmorph.lookup.direction import Direction

SAMPLE_SIZE = 5000
_LONGEST_PATH = 40
_MOST_RESULTS = 1000
_MOST_BYTES = 400_000_000
_SPARE_ATTEMPTS = 100_000
_UNKNOWN_LETTER = "ж"

Results = dict[str, set[str]]
#: Looks words up, upward or not.
Peer = Callable[[Sequence[str], bool], Results]


def sample(network: StoredNetwork, upward: bool, count: int, chance: random.Random) -> list[str]:
    """Up to `count` distinct words of the side that is read, by random walks that obey the flags."""
    graph, flags = network.graph, list(map(parse_flag, network.symbols))
    names = ["" if flag else name for flag, name in zip(flags, network.symbols, strict=True)]
    names[:3] = "", _UNKNOWN_LETTER, _UNKNOWN_LETTER
    arcs: dict[int, list[tuple[int, int, float, int]]] = {}

    def walk() -> str:
        state, word, settings = 0, "", Settings()
        for _ in range(_LONGEST_PATH):
            choices = arcs.get(state) or arcs.setdefault(state, graph.arcs_from(state))
            if graph.final(state) is not None and not chance.randrange(min(len(choices), 3) + 1):
                return word
            for _ in choices * 2:
                upper, lower, _, target = chance.choice(choices)
                label = lower if upward else upper
                flag = flags[label]
                after = flag.apply(settings) if flag else settings
                if after is not None:
                    state, word, settings = target, word + names[label], after
                    break
            else:
                break
        return ""

    words: dict[str, None] = {}
    for _ in range(count * 3 + _SPARE_ATTEMPTS):
        if len(words) == count:
            break
        word = walk()
        if word and word.isprintable() and word == word.strip():
            words[word] = None
    return list(words)


def misspelt(words: Iterable[str], chance: random.Random) -> list[str]:
    """Each with one letter doubled or left out, which mostly makes a non-word."""
    places = ((word, chance.randrange(len(word))) for word in words)
    return [(word[:at] + word[at] * chance.choice((0, 2)) + word[at + 1 :]).strip() or "x" for word, at in places]


def parse_results(output: str) -> Results:
    results: Results = {}
    for line in filter(None, output.split("\n")):
        word, result, *_ = [*line.split("\t"), ""]
        results.setdefault(word, set()).update(() if result.endswith("+?") or line.endswith("\t+?") else (result,))
    return results


def _ask(command: Sequence[str | Path], words: Sequence[str]) -> Results:
    """The peer's memory and output are capped, since on a cycle it may never stop."""
    text = "".join(f"{word}\n" for word in words).encode()
    capped = ["sh", "-c", f'ulimit -v 6000000; timeout 60 "$@" | head -c {_MOST_BYTES}', "sh", *map(str, command)]
    output = subprocess.run(capped, input=text, capture_output=True).stdout
    return parse_results(output[: output.rfind(b"\n\n") + 1].decode(errors="replace"))


def flookup(network: Path) -> Peer:
    return lambda words, upward: _ask(["flookup", *([] if upward else ["-i"]), network], words)


def optimized(network: Path, upward: bool) -> Path:
    """HFST's lookup format, for one direction."""
    target = network.with_suffix(".up.hfstol" if upward else ".down.hfstol")
    if not target.exists():
        data = subprocess.check_output(["hfst-invert", network]) if upward else network.read_bytes()
        subprocess.run(["hfst-fst2fst", "-w", "-o", target], input=data, check=True)
    return target


def hfst_lookup(network: Path) -> Peer:
    return lambda words, upward: _ask(["hfst-lookup", "-q", optimized(network, upward)], words)


def _other_sides_symbols(network: StoredNetwork, upward: bool) -> list[str]:
    read = {pair[upward] for pair in network.graph.pairs()}
    return [name for label, name in enumerate(network.symbols) if len(name) > 1 and label not in read]


def differences(ours: Path, theirs: Path, peer: Peer, count: int = SAMPLE_SIZE) -> list[str]:
    """Over `count` words each way, drawn from both networks, and a fifth as many misspellings.

    Left out are words with endless or very many results, which each tool cuts short in its own way,
    and words that spell a multicharacter symbol of the other side only: flookup alone splits by those.
    So are words and results that spell one which the peer has folded into `?`, and no longer knows by name.
    If the peer stalls, the words that it has not reached are looked up in its network by us.
    """
    chance = random.Random(1)
    networks = own, other = read_network(ours), read_network(theirs)
    found = []
    only_ours = set(own.symbols) - set(other.symbols)
    folded = [name for name in only_ours if len(name) > 1] if other.graph.is_open() else []
    for upward in (True, False):
        words = [word for network in networks for word in sample(network, upward, count // 2, chance)]
        words = list(dict.fromkeys(words + misspelt(words[::5], chance)))
        walker = Direction(own, upward).walker
        hiding = _other_sides_symbols(other, upward) + folded
        answers = ((word, walker.lookup(word.encode())) for word in words if not any(map(word.__contains__, hiding)))
        mine = {
            word: {text for text, _ in results if not any(map(text.__contains__, folded))}
            for word, results in answers
            if results is not None and len(results) <= _MOST_RESULTS
        }
        expected = peer(list(mine), upward)
        if not expected:
            raise Mismatch(f"the peer gives no answer at all from {theirs.name}")
        if unanswered := [word for word in mine if word not in expected]:
            answered = Direction(other, upward).lookup_all(unanswered)
            expected |= {word: set(dict(each.results)) for word, each in zip(unanswered, answered, strict=True)}
        for word, results in mine.items():
            wanted = expected[word]
            if results != wanted:
                extra, missing = sorted(results - wanted)[:3], sorted(wanted - results)[:3]
                found.append(f"{'up' if upward else 'down'} {word}: only ours {extra}, only the peer's {missing}")
    return found


def require_agreement(ours: Path, theirs: Path, peer: Peer) -> None:
    if found := differences(ours, theirs, peer):
        raise Mismatch(f"{theirs.name}: {len(found)} words differ, as in {found[0]}")
