"""Puts a word's way through the stages into words."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple, cast

from fstmorph.algebra.symbols import Word, name_of
from fstmorph.frontends.lexc.syntax import END_OF_WORD
from fstmorph.frontends.lexd.syntax import Segment
from fstmorph.frontends.suggestions import closest
from fstmorph.graph.flags import parse_flag
from fstmorph.graph.labels import EPSILON, Pair
from fstmorph.inspection.entries import Path, Search
from fstmorph.inspection.origins import Traced
from fstmorph.inspection.pair_strings import best_alignment
from fstmorph.inspection.pattern_entries import Mark, PatternSearch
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
    for entry in path.entries:
        if entry.upper or entry.lower:
            holder = f"LEXICON {entry.lexicon}" if entry.lexicon else "in a pattern"
            yield Line(f"{holder}: {quoted(entry.span)}", entry.span)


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


def patterns_running_out(search: PatternSearch) -> Iterator[Line]:
    path, rest, offers = search.impasse()
    yield from _entry_lines(path)
    last = next((entry for entry in reversed(path.entries) if entry.upper), None)
    read = "".join(entry.upper for entry in path.entries)
    after = f"after {shown(read)} (the entry {quoted(last.span)})" if last else "at the start"
    missing = f"nothing continues with {shown(rest)}" if rest else "the word cannot end here"
    names = list(dict.fromkeys(mark.lexicon or quoted(mark.mention.use.span) for mark in offers))
    offered = list(dict.fromkeys(shown(each.upper) for mark in offers for each in _offered(mark) if each.upper))
    choices = _choices(names, offered, shown(rest)) if offers or last else "; the grammar has no word"
    yield Line(
        f"the patterns run out {after}: {missing}{choices}", last.span if last else search.grammar.root.span, True
    )
    for segment, name in _barred(offers, rest):
        text = (
            f"LEXICON {name} has {quoted(segment.span)}, but a filter or an earlier mention of it rules that out here"
        )
        yield Line(text, segment.span)


def _offered(mark: Mark) -> list[Segment]:
    """Those of its entries that read something."""
    if mark.segment:
        return [mark.segment] if mark.mention.upper else []
    return [segment for segment in mark.mention.upper_segments if mark.mention.use.filter.admits(segment.tags)]


def _barred(offers: Sequence[Mark], rest: Word) -> list[tuple[Segment, str]]:
    """The first few entries that would fit, of the lexicons that may come next."""
    mentions = {mark.mention.key: mark for mark in offers}
    fitting = {
        segment: mark.lexicon
        for mark in mentions.values()
        for segment in mark.mention.upper_segments
        if segment.upper and shown(rest).startswith(shown(segment.upper))
    }
    return list(fitting.items())[:3]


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
