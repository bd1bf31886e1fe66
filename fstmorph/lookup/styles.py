"""Writes analyzed tokens in the formats that other tools read, each escaped by its own rules."""

import json
import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from fstmorph.formats.stored import StoredNetwork
from fstmorph.lookup.stream import Answerer
from fstmorph.lookup.text import Token, Tokenizer

_SEGMENT_BREAK = re.compile(r"(?<=[^#+<])#(?=[^#+<])|(?<=>)\+(?=[^<]+<)")
_PARTS_OF_SPEECH = {
    "n": "NOUN", "noun": "NOUN", "v": "VERB", "verb": "VERB", "vblex": "VERB", "a": "ADJ", "adj": "ADJ", "adv": "ADV",
    "propn": "PROPN", "np": "PROPN", "prop": "PROPN", "pro": "PRON", "pron": "PRON", "prn": "PRON", "rel": "PRON",
    "dem": "DET", "det": "DET", "prep": "ADP", "adp": "ADP", "pr": "ADP", "post": "ADP", "num": "NUM", "aux": "AUX",
    "conj": "CCONJ", "cnjcoo": "CCONJ", "cc": "CCONJ", "sconj": "SCONJ", "cnjsub": "SCONJ", "cs": "SCONJ",
    "part": "PART", "neg": "PART", "fut": "PART", "intj": "INTJ", "ij": "INTJ", "punct": "PUNCT", "sent": "PUNCT",
}  # fmt: skip
_FEATURES = {
    "sg": "Number=Sing", "du": "Number=Dual", "pl": "Number=Plur", "masc": "Gender=Masc", "fem": "Gender=Fem",
    "nom": "Case=Nom", "acc": "Case=Acc", "gen": "Case=Gen", "dat": "Case=Dat", "1": "Person=1", "2": "Person=2",
    "3": "Person=3", "def": "Definite=Def", "ndef": "Definite=Ind", "pssd": "Definite=Cons", "pst": "Tense=Past",
    "ipfv": "Aspect=Imp", "ind": "Mood=Ind", "sbjv": "Mood=Sub", "jus": "Mood=Jus", "imp": "Mood=Imp",
    "act": "Voice=Act", "pass": "Voice=Pass",
}  # fmt: skip
_CLITIC_PARTS = {"PRON", "ADP", "CCONJ", "PART"}
_SENTENCE_ENDS = (".", "!", "?", "؟", "…", "。")


class Segment(NamedTuple):
    lemma: str
    tags: list[str]

    @property
    def part_of_speech(self) -> str:
        return next((_PARTS_OF_SPEECH[tag.lower()] for tag in self.tags if tag.lower() in _PARTS_OF_SPEECH), "X")


def segments(analysis: str) -> list[Segment]:
    """Of an analysis with +Tags and # between its segments, or with Apertium's <tags> and +."""
    found = []
    for text in _SEGMENT_BREAK.split(analysis):
        if bracketed := re.fullmatch(r"(.+?)((?:<[^<>]+>)+)", text, re.DOTALL):
            found.append(Segment(bracketed[1], bracketed[2][1:-1].split("><")))
        else:
            lemma, *tags = re.split(r"(?<=.)\+(?=[^+])", text)
            found.append(Segment(lemma, tags))
    return found


def _hfst(tokens: Sequence[Token], _: bool) -> Iterator[str]:
    for text, results, _gap in tokens:
        yield (
            "".join(f"{text}\t{result}\t{weight:f}\n" for result, weight in results or [(f"{text}+?", float("inf"))])
            + "\n"
        )


def _apertium(tokens: Sequence[Token], _: bool) -> Iterator[str]:
    def escaped(text: str, more: str = "") -> str:
        return re.sub(rf"[\[\]{{}}^$/\\@<>{more}]", r"\\\g<0>", text)

    def reading(analysis: str) -> str:
        return "+".join(
            escaped(lemma, "*#+") + "".join(f"<{escaped(tag)}>" for tag in tags) for lemma, tags in segments(analysis)
        )

    for token in tokens:
        readings = [reading(analysis) for analysis, _weight in token.results] or [f"*{escaped(token.text)}"]
        is_unit = token.results or any(char.isalnum() for char in token.text)
        yield token.gap + (f"^{'/'.join((escaped(token.text), *readings))}$" if is_unit else escaped(token.text))
    yield "\n"


def _cg(tokens: Sequence[Token], weights: bool) -> Iterator[str]:
    def quoted(text: str) -> str:
        return re.sub(r'["\\]', r"\\\g<0>", text)

    for text, results, _ in tokens:
        yield f'"<{quoted(text)}>"\n' + f'\t"{quoted(text)}" ?\n' * (not results)
        for analysis, weight in results:
            # The last segment is the reading, and those before it are its subreadings.
            for depth, (lemma, tags) in enumerate(reversed(segments(analysis)), 1):
                shown = [re.sub(r"\s", "_", tag) for tag in tags] + [f"<W:{weight:f}>"] * (weights and depth == 1)
                yield "\t" * depth + " ".join((f'"{quoted(lemma)}"', *shown)) + "\n"


def _conllu(tokens: Sequence[Token], weights: bool) -> Iterator[str]:
    """The likeliest reading of each word. A sentence ends at its mark, or at the end of the line."""
    start = 0
    for end in range(1, len(tokens) + 1):
        if end == len(tokens) or (tokens[end - 1].text in _SENTENCE_ENDS and tokens[end].gap):
            sentence = tokens[start:end]
            yield "# text = " + "".join((each.gap and " ") + each.text for each in sentence).strip() + "\n"
            for at, token in enumerate(sentence, 1):
                yield _conllu_row(at, token, at < len(sentence) and not sentence[at].gap, weights)
            yield "\n"
            start = end


def _conllu_row(number: int, token: Token, is_glued: bool, weights: bool) -> str:
    def escaped(text: str) -> str:
        return text.translate({ord("\\"): r"\\", ord("|"): r"\p", ord(" "): r"\s", ord("\t"): r"\t"})

    notes = ["SpaceAfter=No"] * is_glued
    lemma, tags, part = "", list[str](), "X" if any(char.isalnum() for char in token.text) else "PUNCT"
    for analysis, weight in token.results[:1]:
        head = max(segments(analysis), key=lambda each: (each.part_of_speech not in _CLITIC_PARTS, len(each.tags)))
        lemma, tags, part = head.lemma, head.tags, head.part_of_speech
        # An equals sign would end the note's value for some readers.
        notes = [f"Analysis={escaped(analysis).replace('=', ':')}", *notes, *[f"Weight={weight:g}"] * weights]
    features = dict(_FEATURES[tag.lower()].split("=") for tag in tags if tag.lower() in _FEATURES)
    listed = "|".join(f"{name}={value}" for name, value in sorted(features.items()))
    own_tags = re.sub(r"\s", "_", "+".join(tag for tag in tags if "=" not in tag))
    cells = (str(number), token.text, lemma, part, own_tags, listed, "", "", "", "|".join(notes))
    return "\t".join(re.sub(r"\s+", " ", cell) or "_" for cell in cells) + "\n"


def _jsonl(tokens: Sequence[Token], _: bool) -> Iterator[str]:
    for text, results, _gap in tokens:
        analyses = [{"analysis": analysis, "weight": weight} for analysis, weight in results]
        line = json.dumps({"word": text, "analyses": analyses}, ensure_ascii=False)
        yield re.sub("[\x85\u2028\u2029]", lambda found: f"\\u{ord(found[0]):04x}", line) + "\n"


_STYLES = {"hfst": _hfst, "apertium": _apertium, "cg": _cg, "conllu": _conllu, "jsonl": _jsonl}


def formatter(
    answerer: Answerer, network: StoredNetwork, style: str, is_text: bool, weights: bool
) -> Callable[[str], str]:
    """Answers a line: a whole word, or with `is_text` running text."""
    tokenizer = Tokenizer(network, answerer.all_results) if is_text else None

    def answer(line: str) -> str:
        found = tokenizer.tokens(line) if tokenizer else [Token(line, answerer.all_results(line))] if line else []
        tokens = [token._replace(results=answerer.best(token.results)) for token in found]
        if style in _STYLES:
            return "".join(_STYLES[style](tokens, weights))
        return "".join(answerer.as_flookup(token.text, token.results) for token in tokens)

    return answer
