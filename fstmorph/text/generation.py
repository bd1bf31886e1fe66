"""Turns an Apertium stream back into text, as `lt-proc -g` does: each ^lemma<tags>$ becomes its forms."""

import re
from functools import lru_cache

from fstmorph.errors import FstmorphError
from fstmorph.lookup.lines import Block
from fstmorph.lookup.stream import UNDECODABLE, Answerer
from fstmorph.lookup.tags import declared_tags, name_of_tag
from fstmorph.text.spelling import usual_forms

# A superblank or an escape, which is passed on; a unit; or a [ or ^ that is never closed.
_ITEM = re.compile(
    rb"(\[\[(?:\\.|\](?!\])|[^\]\\])*+\]\]|\[(?:\\.|[^\]\\])*+\]|\\.|\^(?:\\.|[^$^\\\n])*+\$|[\[^])", re.DOTALL
)
_READING = re.compile(r"(?:\\.|[^/\\])+")
_TAG_OR_CHARACTER = re.compile(r"<((?:\\.|[^<>\\])+)>|\\?(.)")
_RESERVED = re.compile(r"[\[\]{}^$/\\@<>]")
#: Stand for a tag, and for the + between two segments, while a lemma's case is changed.
_TAG, _BREAK = "\0", "\1"


def _escaped(text: str) -> str:
    return _RESERVED.sub(r"\\\g<0>", text)


class Generator:
    def __init__(self, answerer: Answerer) -> None:
        self._answerer = answerer
        self._own_tags = {name_of_tag(tag): tag for tag in declared_tags(answerer.direction.alphabet.upper_symbols)}
        self._item = lru_cache(1 << 16)(self._answer_item)

    def answer(self, block: Block) -> bytes:
        """A faulty unit is reported, and passed on as it is."""
        parts = _ITEM.split(block.lines + b"\n" if block.is_argument else block.lines)
        answers = parts.copy()
        for at in range(1, len(parts), 2):
            try:
                answers[at] = self._item(parts[at])
            except (UnicodeDecodeError, FstmorphError) as error:
                fault = str(error) if isinstance(error, FstmorphError) else UNDECODABLE
                self._answerer.report(block.place_at(sum(map(len, parts[:at]))), fault)
        return b"".join(answers)

    def _answer_item(self, item: bytes) -> bytes:
        if item in (b"[", b"^"):
            raise FstmorphError(f"this {item.decode()} is never closed; in plain text it needs a backslash")
        if not item.startswith(b"^"):
            return item
        # An analyzer's unit has the word first, and then its readings.
        readings = _READING.findall(item[1:-1].decode())
        return self._generate(readings[:2][-1]).encode() if readings else b""

    def _generate(self, reading: str) -> str:
        """Without a form it gives the lemma, after # unless it has the analyzer's * or the transfer's @."""
        template, tags = "", []
        for found in _TAG_OR_CHARACTER.finditer(reading):
            tag, character = found.groups()
            if tag is None:
                template += _BREAK if found[0] == "+" and template.endswith(_TAG) else character
            elif not tag.startswith("W:"):
                template += _TAG
                tags.append(re.sub(r"\\(.)", r"\1", tag))
        lemma = _escaped(template.lstrip(_TAG).partition(_TAG)[0])
        if reading[0] in "*@" and len(template.rstrip(_TAG)) > 1:
            return lemma
        forms = self._forms(template, [f"<{tag}>" for tag in tags], "+")
        if not forms:
            forms = self._forms(template, [self._own_tags.get(tag, "+" + tag) for tag in tags], "#")
        return "/".join(map(_escaped, forms)) if forms else "#" + lemma

    def _forms(self, template: str, tags: list[str], segment_break: str) -> list[str]:
        """A form that is found through the lemma in small letters gets the lemma's case."""
        lemma = template.lstrip(_TAG)
        forms = []
        for spelling in usual_forms(lemma):
            first, *others = (template.removesuffix(lemma) + spelling).replace(_BREAK, segment_break).split(_TAG)
            analysis = first + "".join(tag + text for tag, text in zip(tags, others, strict=True))
            for form, _ in self._answerer.exact_results(analysis):
                if spelling != lemma:
                    form = form.upper() if lemma[1:2].isupper() else form[:1].upper() + form[1:]
                forms.append(form)
        return list(dict.fromkeys(forms))[: self._answerer.best]
