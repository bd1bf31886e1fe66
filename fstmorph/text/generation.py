"""Turns an Apertium stream back into text, as `lt-proc -g` does: each ^lemma<tags>$ becomes its forms."""

import re

from fstmorph.lookup.stream import Answerer
from fstmorph.lookup.tags import declared_tags, name_of_tag
from fstmorph.text.spelling import usual_forms
from fstmorph.text.units import UnitReplacer, escaped

_READING = re.compile(r"(?:\\.|[^/\\])+")
_TAG_OR_CHARACTER = re.compile(r"<((?:\\.|[^<>\\])+)>|\\?(.)")
#: Stand for a tag, and for the + between two segments, while a lemma's case is changed.
_TAG, _BREAK = "\0", "\1"


class Generator(UnitReplacer):
    def __init__(self, answerer: Answerer) -> None:
        super().__init__(answerer)
        self._own_tags = {name_of_tag(tag): tag for tag in declared_tags(answerer.direction.alphabet.upper_symbols)}

    def replacement(self, unit: str) -> str:
        match _READING.findall(unit):
            case [reading]:
                return self._generate(reading)
            case [_word, reading, *_]:  # as an analyzer writes it
                return self._generate(reading)
        return ""

    def _generate(self, reading: str) -> str:
        """Without a form it gives the lemma, after # unless it has the analyzer's * or the transfer's @."""
        template, tags = "", []
        for found in _TAG_OR_CHARACTER.finditer(reading):
            tag, character = found.groups()
            if found.group() == "+" and template.endswith(_TAG):
                template += _BREAK
            elif tag is None:
                template += character
            elif not tag.startswith("W:"):
                template += _TAG
                tags.append(re.sub(r"\\(.)", r"\1", tag))
        lemma, _, _ = template.lstrip(_TAG).partition(_TAG)
        if reading.startswith(("*", "@")) and len(template.rstrip(_TAG)) > 1:
            return escaped(lemma)
        forms = self._forms(template, [f"<{tag}>" for tag in tags], "+")
        if not forms:
            forms = self._forms(template, [self._own_tags.get(tag, "+" + tag) for tag in tags], "#")
        return "/".join(map(escaped, forms)) if forms else "#" + escaped(lemma)

    def _forms(self, template: str, tags: list[str], segment_break: str) -> list[str]:
        """A form that is found through the lemma in small letters gets the lemma's case."""
        lemma = template.lstrip(_TAG)
        forms = []
        for spelling in usual_forms(lemma):
            respelled = template.removesuffix(lemma) + spelling
            first, *others = respelled.replace(_BREAK, segment_break).split(_TAG)
            analysis = first + "".join(tag + text for tag, text in zip(tags, others, strict=True))
            for form, _ in self.answerer.exact_results(analysis):
                if spelling != lemma:
                    form = form.upper() if lemma[1:2].isupper() else form[:1].upper() + form[1:]
                forms.append(form)
        return list(dict.fromkeys(forms))[: self.answerer.best]
