"""A loaded network's answers, as the Try page and the JSON API give them."""

import re
from collections.abc import Callable
from functools import cached_property, lru_cache
from itertools import chain, islice
from pathlib import Path

from starlette.routing import Route

from fstmorph.building.watch import Stamp, stamp
from fstmorph.formats.files import read_network
from fstmorph.formats.tapes import tapes_of
from fstmorph.lookup.paradigm import paradigm
from fstmorph.text.analyses import Segment, Segmenter
from fstmorph.transducer import Transducer
from fstmorph.workbench.radicals import RadicalFinder
from fstmorph.workbench.refusal import Refusal
from fstmorph.workbench.routing import Arguments, Json, route

MOST_WORDS = 10_000
_LONGEST_WORD = 1000
_MOST_SHOWN_WORDS, _MOST_SHOWN_RESULTS, _MOST_FORMS = 500, 100, 1000
_WORD_ON_A_TAPE = re.compile(r"(?:\[[^\]\n]*\]|\S)+")

#: Each with its weight.
_Results = list[tuple[str, float]]


class Loaded:
    def __init__(self, path: Path) -> None:
        self._stored = read_network(path)
        self.transducer = Transducer(self._stored)
        self._radicals = RadicalFinder(self._stored, self.transducer.analyze)

    def summary(self) -> Json:
        graph = self._stored.graph
        return {"states": graph.state_count, "arcs": graph.arc_count, "tapes": tapes_of(self._stored)}

    def look_up(self, words: list[str], upward: bool) -> list[Json]:
        if len(words) > MOST_WORDS or any(len(word) > _LONGEST_WORD for word in words):
            raise Refusal(413, f"a request may have {MOST_WORDS:,} words of {_LONGEST_WORD:,} characters")
        look_up = self.transducer.analyze if upward else self.transducer.generate
        return [
            {"input": word, "results": [{"text": text, "weight": cost} for text, cost in look_up(word, weights=True)]}
            for word in words
        ]

    @cached_property
    def _segments(self) -> Segmenter:
        return Segmenter(self._stored.symbols)

    def _reading(self, word: str, result: str, weight: float, upward: bool) -> Json:
        surface, analysis = (word, result) if upward else (result, word)
        parts = [_part(segment) for segment in self._segments(analysis)]
        marked = self._radicals.places(surface, analysis)
        return {"surface": surface, "analysis": analysis, "weight": weight, "segments": parts, "radicals": marked}

    def try_text(self, text: str, upward: bool) -> Json:
        lines = filter(None, map(str.strip, text.splitlines()))
        words = chain.from_iterable(self._words_of(line, upward) for line in lines)
        shown = []
        for word, results in islice(words, _MOST_SHOWN_WORDS):
            readings = [self._reading(word, result, weight, upward) for result, weight in results[:_MOST_SHOWN_RESULTS]]
            shown.append({"input": word, "count": len(results), "results": readings})
        return {"words": shown, "cut": next(words, None) is not None}

    def _words_of(self, line: str, upward: bool) -> list[tuple[str, _Results]]:
        """A line is tried whole, and then as running text."""
        if not upward:
            return [(line, self.transducer.generate(line, weights=True))]
        if whole := self.transducer.analyze(line, weights=True):
            return [(line, whole)]
        found = self.transducer.analyze_text(line, weights=True)
        tokens = [(token, results) for token, results in found if results or any(map(str.isalpha, token))]
        is_text = len(line.split()) > 1 or any(results for _, results in tokens)
        return tokens if is_text else [(line, [])]

    def try_tapes(self, text: str, source: str) -> Json:
        # A feature structure may have spaces within its brackets.
        words = _WORD_ON_A_TAPE.findall(text)
        shown = [self._on_tapes(word, source) for word in words[:_MOST_SHOWN_RESULTS]]
        return {"words": shown, "cut": len(words) > len(shown)}

    def _on_tapes(self, word: str, source: str) -> Json:
        """Each result has its string on every tape, and its tree of units."""
        tapes = self.transducer.tapes
        found = self.transducer.apply(word, source, tapes)
        results = [
            {"strings": dict(zip(tapes, strings, strict=True)), "tree": tree}
            for strings in found[:_MOST_SHOWN_RESULTS]
            for tree in self.transducer.structures(strings, tapes)
        ]
        return {"input": word, "results": results[:_MOST_SHOWN_RESULTS], "cut": len(found) > _MOST_SHOWN_RESULTS}

    def paradigm(self, lemma: str) -> Json:
        table = paradigm(self._stored, lemma, _MOST_FORMS)
        return {"rows": sorted(table.rows.items()), "cut": table.truncated}


def _part(segment: Segment) -> Json:
    lemma, tags = segment
    part: Json = {"lemma": lemma, "root": None, "pattern": None, "tags": []}
    for tag in tags:
        key, equals, value = tag.partition("=")
        if equals and key in ("Root", "Pattern"):
            part[key.lower()] = value
        else:
            part["tags"].append(tag)
    return part


@lru_cache(4)
def _load(path: Path, _: Stamp) -> Loaded:
    return Loaded(path)


def loaded(path: Path) -> Loaded:
    """Read again when the file has changed."""
    return _load(path, stamp(path))


def lookup_routes(network: Callable[[Arguments], Loaded]) -> list[Route]:
    return [
        route("GET POST", "analyze", lambda given: {"words": network(given).look_up(given.words(), upward=True)}),
        route("GET POST", "generate", lambda given: {"words": network(given).look_up(given.words(), upward=False)}),
        route("GET", "network", lambda given: network(given).summary()),
        route("POST", "try", lambda given: network(given).try_text(given["text"], given["way"] == "analyze")),
        route("POST", "try-tapes", lambda given: network(given).try_tapes(given["text"], given["tape"])),
        route("GET", "paradigm", lambda given: network(given).paradigm(given["lemma"])),
    ]
