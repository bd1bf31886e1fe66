"""One run of `tag`."""

from __future__ import annotations

import os

from fstmorph.tagging.storage import stored_rules
from fstmorph.tagging.tagger import Tagger

TYPE_CHECKING = False
if TYPE_CHECKING:
    from fstmorph.lookup.stream import Answerer
    from fstmorph.text.session import Answer, TaggingRequest


def answering(request: TaggingRequest, answerer: Answerer) -> Answer:
    name = os.fspath(request.fst)
    rules = stored_rules(answerer.direction.tagging, name)
    if request.model is None:
        return Tagger(answerer, rules, style=request.style).answer
    from fstmorph.tagging.model import read_model

    model = read_model(os.fspath(request.model))
    model.check(answerer.direction, name, lambda text: answerer.complain(f"warning: {text}"))
    return Tagger(answerer, rules, model.conventions, model.weights, request.style).answer
