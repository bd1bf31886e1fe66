"""Puts a word's way through the stages into words."""

from collections.abc import Iterator, Sequence
from typing import cast

from fstmorph.algebra.network import of_words
from fstmorph.algebra.symbols import Word
from fstmorph.frontends.lexc.syntax import END_OF_WORD
from fstmorph.frontends.lexd.syntax import Segment
from fstmorph.frontends.suggestions import closest
from fstmorph.inspection.entries import Path, Search
from fstmorph.inspection.pair_strings import as_seen_by, best_alignments
from fstmorph.inspection.pattern_entries import Mark, PatternSearch
from fstmorph.inspection.stages import COMPILE_REPLACE, PRIORITY, RESPELLING, Stage
from fstmorph.inspection.suspects import Line, place_of, quoted
from fstmorph.inspection.ways import Way
from fstmorph.inspection.words import shown, without_flags
from fstmorph.passes.two_level.pairs import spell_pair
from fstmorph.passes.two_level.refusals import licences
from fstmorph.passes.two_level.rule_set import RuleSet


def title(stage: Stage) -> str:
    if stage.kind == "two-level":
        return "the two-level grammar"
    if stage.kind == PRIORITY:
        return f"what comes after {stage.part.kind}"
    if stage.kind in (COMPILE_REPLACE, RESPELLING):
        return stage.part.kind
    if stage.kind in ("replace", "=>") and stage.span:
        return " ".join(filter(None, ("the rule", stage.name, f"[{quoted(stage.span)}]")))
    return stage.name or (f"the expression {quoted(stage.span)}" if stage.span else "a compiled network")


def entry_lines(path: Path) -> Iterator[Line]:
    for entry in path.entries:
        if entry.upper or entry.lower:
            holder = f"LEXICON {entry.lexicon}" if entry.lexicon else "in a pattern"
            yield Line(f"{holder}: {quoted(entry.span)}", entry.span)


def told(way: Way) -> Iterator[Line]:
    """The entries, and each stage that changes the word, as far as it gets."""
    for at in range(way.start, len(way.words) - 1):
        stage, before, after = way.route[at], way.words[at], way.words[at + 1]
        if path := way.path(at):
            yield from entry_lines(path)
            yield Line(f"the lexicon gives {shown(after)}")
        elif without_flags(before) != without_flags(after):
            if stage.kind == "two-level":
                yield from _licensing(cast(RuleSet, stage.part.detail), before, after)
            copying = next((part for part in stage.part.within() if part.kind == COMPILE_REPLACE), None)
            is_by_copying = copying and stage.kind not in (COMPILE_REPLACE, RESPELLING)
            means = (
                f", by the compile-replace of {place_of(copying.span)}"
                if is_by_copying and copying and copying.span
                else ""
            )
            yield Line(f"{title(stage)} gives {shown(after)}{means}", stage.span)


def _licensing(rules: RuleSet, lexical: Word, surface: Word) -> Iterator[Line]:
    for string in best_alignments(rules, lexical, of_words([as_seen_by(rules, surface)]))[:1]:
        for position, rule in licences(rules, string):
            yield Line(f'"{rule.name}" gives {spell_pair(string[position])} at position {position + 1}', rule.span)


def running_out(search: Search) -> Iterator[Line]:
    """Of the paths that read the most, that which has come through the most entries that read something."""
    path = min(
        search.furthest,
        key=lambda each: (search.lexicon_after(each) in (*search.table.sections, END_OF_WORD), len(each.entries)),
    )
    read, rest = shown(path.upper), shown(search.rest_after(path))
    yield from entry_lines(path)
    last, name = path.entries[-1] if path.entries else None, search.lexicon_after(path)
    if last and name != END_OF_WORD and name not in search.table.sections:
        yield Line(f"the entry {quoted(last.span)} continues to LEXICON {name}, and there is none", last.span, True)
        return
    names = list(dict.fromkeys(search.lexicon_after(each) for each in search.furthest))
    uppers = (form.upper for each in names for form in search.table.forms(each))
    offered = list(dict.fromkeys(shown(upper) for upper in uppers if without_flags(upper)))
    place = last.span if last else search.table.sections[name][0].header
    after = f"after {read} (the entry {quoted(last.span)})" if last and read != "0" else "at the start"
    missing = f"nothing continues with {rest}" if rest != "0" else "the word cannot end here"
    yield Line(f"the lexicon runs out {after}: {missing}{_choices(names, offered, rest)}", place, True)


def patterns_running_out(search: PatternSearch) -> Iterator[Line]:
    path, rest, offers = search.impasse()
    yield from entry_lines(path)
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
    listed = ", ".join(names if len(names) <= 6 else [*names[:6], "…"])
    if len(offered) <= 8:
        return f"; LEXICON {listed} offers {', '.join(offered) or 'nothing to read'}"
    alike = [upper for upper in offered if upper[:1] == rest[:1] or upper[1:3] == rest[1:3]]
    near = closest(rest[: max(rest.find("+", 1), rest.find("<", 1))] or rest, alike, 0.6)
    return f" in LEXICON {listed}" + (f"; the nearest is {near}" if near else "")
