"""A loaded network's answers, as the Try page and the JSON API give them."""

from collections.abc import Callable
from functools import cached_property, lru_cache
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

    def _reading(self, surface: str, analysis: str, weight: float) -> Json:
        parts, marked = list(map(_part, self._segments(analysis))), self._radicals.places(surface, analysis)
        return {"surface": surface, "analysis": analysis, "weight": weight, "segments": parts, "radicals": marked}

    def try_text(self, text: str, upward: bool) -> Json:
        """Each line is tried whole, and then as running text."""
        words: list[tuple[str, list[tuple[str, float]]]] = []
        for line in filter(None, map(str.strip, text.splitlines())):
            if len(words) > _MOST_SHOWN_WORDS:
                break
            if not upward:
                words.append((line, self.transducer.generate(line, weights=True)))
            elif whole := self.transducer.analyze(line, weights=True):
                words.append((line, whole))
            else:
                found = self.transducer.analyze_text(line, weights=True)
                tokens = [(token, results) for token, results in found if results or any(map(str.isalpha, token))]
                is_text = len(line.split()) > 1 or any(results for _, results in tokens)
                words += tokens if is_text else [(line, [])]
        shown = [
            {
                "input": word,
                "count": len(results),
                "results": [
                    self._reading(*((word, found) if upward else (found, word)), weight)
                    for found, weight in results[:_MOST_SHOWN_RESULTS]
                ],
            }
            for word, results in words[:_MOST_SHOWN_WORDS]
        ]
        return {"words": shown, "cut": len(words) > len(shown)}

    def try_tapes(self, text: str, source: str) -> Json:
        lines = text.split()
        shown = [
            {"input": word, "results": self.transducer.structures(word, source)[:_MOST_SHOWN_RESULTS]}
            for word in lines[:_MOST_SHOWN_RESULTS]
        ]
        return {"words": shown, "cut": len(lines) > len(shown)}

    def paradigm(self, lemma: str) -> Json:
        table = paradigm(self._stored, lemma, _MOST_FORMS)
        return {"rows": sorted(table.rows.items()), "cut": table.truncated}


def _part(segment: Segment) -> Json:
    lemma, tags = segment
    fields = dict(tag.split("=", 1) for tag in tags if tag.startswith(("Root=", "Pattern=")))
    plain = [tag for tag in tags if tag.partition("=")[0] not in fields]
    return {"lemma": lemma, "root": fields.get("Root"), "pattern": fields.get("Pattern"), "tags": plain}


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
