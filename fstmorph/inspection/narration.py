"""Puts a word's way through the stages into words."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple, cast

from fstmorph.algebra.symbols import Word, name_of
from fstmorph.frontends.lexc.syntax import END_OF_WORD
from fstmorph.frontends.suggestions import closest
from fstmorph.graph.flags import parse_flag
from fstmorph.graph.labels import EPSILON, Pair
from fstmorph.inspection.entries import Path, Search
from fstmorph.inspection.origins import Traced
from fstmorph.inspection.pair_strings import best_alignment
from fstmorph.inspection.stages import Stage
from fstmorph.inspection.words import shown, without_flags
from fstmorph.passes.two_level.pairs import spell_pair
from fstmorph.passes.two_level.refusals import licences, refusals
from fstmorph.passes.two_level.rule_set import RuleSet
from fstmorph.source import Span

_LONGEST_QUOTE = 70


class Line(NamedTuple):
    text: str
    span: Span | None = None
    is_culprit: bool = False


def quoted(span: Span) -> str:
    text = " ".join(span.text.split())
    return text if len(text) <= _LONGEST_QUOTE else text[: _LONGEST_QUOTE - 1] + "…"


def title(stage: Stage) -> str:
    if stage.origin.kind == "two-level":
        return "the two-level grammar"
    if stage.origin.kind in ("replace", "=>") and stage.span:
        return f"the rule {stage.name} [{quoted(stage.span)}]".replace("  ", " ")
    return stage.name or (f"the expression {quoted(stage.span)}" if stage.span else "a network")


def _entry_lines(path: Path) -> Iterator[Line]:
    entries = (entry for entry in path.entries if entry.upper or entry.lower)
    return (Line(f"LEXICON {entry.lexicon}: {quoted(entry.span)}", entry.span) for entry in entries)


def passage(stage: Stage, before: Word, after: Word, traced: Traced) -> Iterator[Line]:
    """Nothing for a stage that leaves the word as it is."""
    if stage.path:
        yield from _entry_lines(stage.path)
        yield Line(f"the lexicon gives {shown(after)}")
    elif without_flags(before) != without_flags(after):
        if stage.origin.kind == "two-level":
            rules = cast(RuleSet, stage.origin.detail)
            string = best_alignment(rules, before, after) or []
            for position, rule in licences(rules, string):
                yield Line(f'"{rule.name}" gives {spell_pair(string[position])} at position {position + 1}', rule.span)
        copying = traced.within(stage.network, "compile-replace lower")
        means = (
            f", by the compile-replace of {copying.span}"
            if copying and copying is not stage.origin and stage.name != stage.origin.kind
            else ""
        )
        yield Line(f"{title(stage)} gives {shown(after)}{means}", stage.span)


def two_level_faults(rules: RuleSet, lexical: Word, surface: Word | None) -> Iterator[Line]:
    string = best_alignment(rules, lexical, surface) or _by_likeness(
        without_flags(lexical), without_flags(surface or lexical)
    )
    yield Line(f"the nearest pair string is {' '.join(map(spell_pair, string))}")
    for refusal in refusals(rules, string):
        yield Line(
            refusal.told(with_places=len(refusal.rules) > 1), refusal.rules[0].span if refusal.rules else None, True
        )


def _by_likeness(lexical: Word, surface: Word) -> list[Pair]:
    string: list[Pair] = []
    for _, start, end, other_start, other_end in SequenceMatcher(None, lexical, surface, False).get_opcodes():
        sides = lexical[start:end], surface[other_start:other_end]
        above, below = (side.ljust(max(map(len, sides)), chr(EPSILON)) for side in sides)
        string += zip(map(ord, above), map(ord, below), strict=True)
    return string


def flag_clash(path: Path) -> Iterator[Line]:
    assert path.clash
    name, at = name_of(path.clash[0]), path.clash[1]
    yield from _entry_lines(path)
    failed, setter = parse_flag(name), None
    assert failed
    for entry in path.entries[: at + 1]:
        for other in (name_of(ord(symbol)) for symbol in entry.upper):
            if (
                other != name
                and (flag := parse_flag(other))
                and flag.feature == failed.feature
                and flag.operator in "PNUC"
            ):
                setter = f"it clashes with {other} of {entry.span.source.name}:{entry.span.line}"
    reason = setter or f"nothing before it sets {failed.feature}"
    yield Line(f"the flag {name} in {quoted(path.entries[at].span)} fails: {reason}", path.entries[at].span, True)


def running_out(search: Search) -> Iterator[Line]:
    """Of the paths that read the most, that which has come through the most entries that read something."""
    path = min(
        search.furthest,
        key=lambda each: (search.lexicon_after(each) in (*search.sections, END_OF_WORD), len(each.entries)),
    )
    read, rest = (shown(word) for word in ("".join(entry.upper for entry in path.entries), search.rest_after(path)))
    yield from _entry_lines(path)
    last, name = path.entries[-1] if path.entries else None, search.lexicon_after(path)
    if last and name != END_OF_WORD and name not in search.sections:
        yield Line(f"the entry {quoted(last.span)} continues to LEXICON {name}, and there is none", last.span, True)
        return
    names = list(dict.fromkeys(search.lexicon_after(each) for each in search.furthest))
    offered = list(
        dict.fromkeys(shown(upper) for each in names for upper in search.uppers_in(each) if without_flags(upper))
    )
    place = last.span if last else search.sections[name][0].header
    after = f"after {read} (the entry {quoted(last.span)})" if last and read != "0" else "at the start"
    missing = f"nothing continues with {rest}" if rest != "0" else "the word cannot end here"
    yield Line(f"the lexicon runs out {after}: {missing}{_choices(names, offered, rest)}", place, True)


def _choices(lexicons: Sequence[str], offered: Sequence[str], rest: str) -> str:
    names = [name for name in lexicons if name != END_OF_WORD]
    if not names:
        return "; the word must end here"
    listed = ", ".join(names[:6]) + ", …" * (len(names) > 6)
    if len(offered) <= 8:
        return f"; LEXICON {listed} offers {', '.join(offered) or 'nothing to read'}"
    alike = [upper for upper in offered if upper[:1] == rest[:1] or upper[1:3] == rest[1:3]]
    near = closest(rest[: max(rest.find("+", 1), rest.find("<", 1))] or rest, alike, 0.6)
    return f" in LEXICON {listed}" + (f"; the nearest is {near}" if near else "")
