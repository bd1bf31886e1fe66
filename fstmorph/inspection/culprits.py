"""Finds the stage that keeps a word from its expected surface: the one whose loosening lets it arrive."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple, cast

from fstmorph.algebra.composition import compose
from fstmorph.algebra.network import ANY_SYMBOL, Network, of_words
from fstmorph.algebra.properties import is_empty
from fstmorph.algebra.rational import concatenate, repeat, union
from fstmorph.algebra.relations import project
from fstmorph.algebra.symbols import Word
from fstmorph.errors import FstmorphError
from fstmorph.graph.labels import Side
from fstmorph.inspection.narration import Line, quoted, title, two_level_faults
from fstmorph.inspection.pair_strings import any_feasible
from fstmorph.inspection.stages import Route, Stage
from fstmorph.inspection.words import reaching, related, shown, some_words, without_flags
from fstmorph.passes.replace import Rule, replace
from fstmorph.passes.two_level.pairs import OTHER_INDEX, spell_pair
from fstmorph.passes.two_level.rule_set import RuleSet


class Blame(NamedTuple):
    """A lower `rank` is a smaller change to the grammar, and so likelier."""

    rank: int
    lines: list[Line]


def chain(results: Sequence[Network], last: Word) -> list[Word] | None:
    """A word before and after each of some relations, from which `last` comes in the end."""
    if is_empty(uppers := reaching(results[-1], last)):
        return None
    words = [last]
    for result in reversed(results):
        exact = project(compose(result, of_words([words[0]])), Side.UPPER)
        uppers = reaching(result, words[0]) if is_empty(exact) else exact
        # A stage that may leave the word alone is taken to have done so.
        candidates = some_words(uppers, 20) or [words[0]]
        words.insert(0, words[0] if words[0] in candidates else candidates[0])
    return words


def loosened(stage: Stage) -> Network | None:
    """A rule without its contexts, and free not to apply."""
    if stage.origin.kind == "two-level":
        return any_feasible(cast(RuleSet, stage.origin.detail))
    if stage.origin.kind != "replace":
        return None
    rules = cast(list[Rule], stage.origin.detail)
    return replace(
        [
            rule._replace(contexts=(), arrow=rule.arrow._replace(optional=True, length=None, from_right=False))
            for rule in rules
        ]
    )


def _arrives(language: Network, rest: Sequence[Stage], surface: Word) -> Word | None:
    """A word of the language that the rest of the route takes to the surface."""
    results = [language]
    try:
        for stage in rest:
            results.append(stage.apply(project(results[-1], Side.LOWER)))
            if is_empty(results[-1]):
                return None
    except FstmorphError:
        return None
    return words[1] if (words := chain(results, surface)) else None


def _taking(stage: Stage, before: Word, after: Word) -> str:
    return f"{title(stage)} takes {shown(before)} to {shown(after)}"


def _anything_for(word: Word, start: int, end: int, longest: int) -> Network:
    return concatenate(of_words([word[:start]]), repeat(ANY_SYMBOL, 0, longest), of_words([word[end:]]))


def blame(route: Route, words: Sequence[Word], surface: Word) -> Blame | None:
    """`words` are one way along the route, before and after each stage."""
    first = next((at for at, stage in enumerate(route) if stage.path), 0)
    suspects = [
        (at, stage)
        for at, stage in enumerate(route)
        if at >= first and not stage.path and stage.name != stage.origin.kind
    ]
    for at, stage in suspects:
        before, after = words[at : at + 2]
        if (
            before != after
            and stage.origin.kind != "two-level"
            and _arrives(of_words([before]), route[at + 1 :], surface) is not None
        ):
            text = f"{_taking(stage, before, after)}; without that the word would be {shown(surface)}"
            return Blame(0, [Line(text, stage.span, True)])
    for at, stage in suspects:
        if (loose := loosened(stage)) is None:
            continue
        before, after = words[at : at + 2]
        choices = project(related(of_words([before]), loose, True), Side.LOWER)
        if (wanted := _arrives(choices, route[at + 1 :], surface)) is None:
            continue
        if stage.origin.kind == "two-level":
            return Blame(1, list(two_level_faults(cast(RuleSet, stage.origin.detail), before, wanted)))
        flags = f" (with its flags: {shown(before, True)})" if without_flags(before) != before else ""
        text = f"{title(stage)} gives {shown(after)} and not {shown(wanted)}"
        text += f": its context does not match {shown(before)} as it must{flags}"
        return Blame(1, [Line(text, stage.span, True)])
    return next(_wrong_spellings(route, words, surface, suspects), None)


def _lacking_pair(stage: Stage, lexical: Word, wanted: Word) -> Iterator[Line]:
    """An entry's symbol that only the rules give a surface may be right, and one of its pairs be missing."""
    if stage.origin.kind != "two-level":
        return
    symbol = next((ord(own) for own, other in zip(lexical, wanted, strict=False) if own != other), None)
    pairs = [pair for pair in cast(RuleSet, stage.origin.detail).pairs.labels[OTHER_INDEX:] if pair[0] == symbol]
    if pairs and (symbol, symbol) not in pairs:
        listed = " ".join(map(spell_pair, pairs))
        yield Line(f"or else the two-level rules lack a pair, since they have only {listed}", stage.span, True)


def _wrong_spellings(
    route: Route, words: Sequence[Word], surface: Word, suspects: list[tuple[int, Stage]]
) -> Iterator[Blame]:
    """A rule that writes the wrong thing where it applies, or else an entry with a symbol amiss."""
    for at, stage in reversed(suspects):
        before, after = words[at : at + 2]
        changes = SequenceMatcher(None, before, after, False).get_opcodes() if stage.origin.kind == "replace" else []
        for _, old_start, old_end, start, end in (change for change in changes if change[0] != "equal"):
            longest = max(end - start, old_end - old_start) + 1
            if (wanted := _arrives(_anything_for(after, start, end, longest), route[at + 1 :], surface)) is not None:
                yield Blame(
                    2, [Line(f"{_taking(stage, before, after)}, where {shown(wanted)} is needed", stage.span, True)]
                )
    for at, stage in enumerate(route):
        done = 0
        for entry in stage.path.entries if stage.path else ():
            places = range(done, done := done + len(entry.lower))
            if not without_flags(entry.lower):
                continue
            edits = union(*(_anything_for(words[at + 1], place, place + 1, 2) for place in places))
            if (wanted := _arrives(edits, route[at + 1 :], surface)) is not None:
                text = f"the entry {quoted(entry.span)} makes {shown(words[at + 1])}, where {shown(wanted)} is needed"
                yield Blame(3, [Line(text, entry.span, True), *_lacking_pair(route[-1], words[at + 1], wanted)])
    if route[-1].origin.kind == "two-level":
        yield Blame(4, list(two_level_faults(cast(RuleSet, route[-1].origin.detail), words[-2], surface)))
