"""One run of `tag`."""

from __future__ import annotations

import os

from fstmorph.text.session import Request

TYPE_CHECKING = False
if TYPE_CHECKING:
    from fstmorph.lookup.stream import Answerer
    from fstmorph.text.session import Answer

TAGGING_STYLES = ("conllu", "flookup", "hfst", "apertium", "cg", "jsonl")


class TaggingRequest(Request):
    model: str | os.PathLike[str] | None = None
    text = True
    style = "conllu"

    def answering(self, answerer: Answerer) -> Answer:
        from fstmorph.tagging.storage import stored_rules
        from fstmorph.tagging.tagger import Tagger

        name = os.fspath(self.fst)
        rules = stored_rules(answerer.direction.tagging, name)
        if self.model is None:
            return Tagger(answerer, rules, style=self.style).answer
        from fstmorph.tagging.model import read_model

        model = read_model(os.fspath(self.model))
        model.check(answerer.direction, name, lambda text: answerer.complain(f"warning: {text}"))
        return Tagger(answerer, rules, model.conventions, model.weights, self.style).answer
