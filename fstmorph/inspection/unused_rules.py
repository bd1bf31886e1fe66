"""A rule that would mend a word, and that is defined but in no cascade."""

from collections.abc import Iterator, Sequence
from functools import cache, cached_property, partial

from fstmorph.algebra.composition import compose
from fstmorph.algebra.network import Network
from fstmorph.frontends.regex import syntax
from fstmorph.inspection.charges import Charge
from fstmorph.inspection.origins import Traced
from fstmorph.inspection.parts import COMPOSITIONS, NAMED, Part, Written
from fstmorph.inspection.stages import routes_of, taken_through
from fstmorph.inspection.suspects import USUAL, suspect
from fstmorph.inspection.ways import Way
from fstmorph.inspection.words import shown, some_words, without_flags
from fstmorph.source import Span

_MOST_UNUSED = 20
_REWRITING = frozenset({"replace", ":", ".x."})


class UnusedRules:
    def __init__(self, traced: Traced) -> None:
        self._traced = traced

    @cached_property
    def _unused_rules(self) -> list[Written]:
        """The statements that rewrite something and are part of no other."""
        statements = [part for part in self._traced.all_parts if isinstance(part, Written)]
        used = {inner for part in statements for each in part.parts for inner in each.within()}
        used.update(self._traced.root.within())
        rules = [part for part in statements if part.kinds & _REWRITING and "lexicon" not in part.kinds]
        return [part for part in rules if part not in used][:_MOST_UNUSED]

    def charges(self, way: Way, wanted: Sequence[Network]) -> Iterator[Charge]:
        for part in self._unused_rules:
            rule = routes_of(part)[0]
            outputs = cache(partial(taken_through, rule))
            for at in range(way.start + 1, len(way.words)):
                if mended := some_words(compose(outputs(without_flags(way.words[at])), wanted[at]), 1):
                    text = f"nothing uses {self._name_of(part)}, which would take {shown(way.words[at])} to "
                    charged = suspect(USUAL - 12, text + shown(mended[0]), self._place_for(part), mended[0])
                    yield Charge(charged, way, at - 1, is_checked=False)
                    break
            if way.is_dead:
                yield from self._in_its_place(part, way, wanted)

    def _in_its_place(self, unused: Written, way: Way, wanted: Sequence[Network]) -> Iterator[Charge]:
        """The word stops at a language that is defined for use in other expressions, and that a cascade names too."""
        at = len(way.passages) - 1
        stage, word = way.route[at], without_flags(way.words[-1])
        mention = self._mentions.get(stage.part)
        if mention is None or not self._is_shared(mention.text) or not stage.is_filter:
            return
        for mended in some_words(compose(taken_through(routes_of(unused)[0], word), wanted[at + 1]), 1):
            text = (
                f"this cascade has {mention.text}, which stops {shown(word)}, and nothing uses {self._name_of(unused)}"
            )
            yield Charge(suspect(USUAL - 10, text, mention, mended), way, at, is_checked=False)

    def _is_shared(self, name: str) -> bool:
        statements = (part for part in self._traced.all_parts if isinstance(part, Written))
        return sum(node.span.text == name for part in statements for node in syntax.walk(part.node)) > 1

    @cached_property
    def _mentions(self) -> dict[Part, Span | None]:
        """Where a cascade names each definition."""
        compositions = (part for part in self._traced.root.within() if part.kind in COMPOSITIONS)
        return {each.parts[0]: each.span for part in compositions for each in part.parts if each.kind == NAMED}

    def _name_of(self, part: Written) -> str:
        name = self._traced.definitions.get(part)
        where = f"{part.node.span.source.name}:{part.node.span.line}"
        return f"the rule {name} of {where}" if name else f"the rule of {where}"

    def _place_for(self, unused: Written) -> Span:
        """Where a cascade names the rule that is defined next to it, or else its own place."""
        statements = self._traced.all_parts
        at = statements.index(unused)
        for neighbour in (*reversed(statements[max(at - 1, 0) : at]), *statements[at + 1 :]):
            if span := self._mentions.get(neighbour):
                return span
        return unused.node.span
