"""The productions, rules and entries of a tier grammar that take part in no word."""

from collections.abc import Iterator

from fstmorph.algebra import automata
from fstmorph.algebra.network import Network
from fstmorph.frontends.tiers.compiler import Parts
from fstmorph.frontends.tiers.lexicon import FEATURES_TAPE
from fstmorph.frontends.tiers.syntax import Entry
from fstmorph.graph._graph import Graph
from fstmorph.inspection.tapes.question import Path
from fstmorph.inspection.tapes.tiers.words import form_of, place_of, sequences_using, state_after
from fstmorph.passes.multi_tape import external_product, letters_of, tape_of, unit
from fstmorph.passes.partition_rules import PAIR, Side
from fstmorph.source import Diagnostic


def idle_lines(parts: Parts, network: Network) -> Iterator[Diagnostic]:
    words = network.graph if FEATURES_TAPE in network.metadata["tapes"] else parts.words(network.graph)
    found = [*_idle_productions(parts), *_idle_entries(parts, words)]
    if not automata.is_empty(words):
        found += _idle_rules(parts, words)
    yield from sorted(found, key=lambda warning: warning.span.start if warning.span else 0)


def _reachable(parts: Parts) -> list[str]:
    """The categories that the first production leads to."""
    productions = parts.grammar.productions
    names = [production.mother.name.text for production in productions[:1]]
    for name in names:
        items = (item for production in productions if production.mother.name.text == name for item in production.items)
        below = (category.name.text for item in items for category in item.categories if category)
        names += [each for each in dict.fromkeys(below) if each not in names]
    return names


def _idle_productions(parts: Parts) -> Iterator[Diagnostic]:
    reachable = _reachable(parts)
    for production in parts.grammar.productions:
        name = production.mother.name.text
        if name not in reachable:
            message = f"this production is unreachable: nothing leads from [{reachable[0]}] to [{name}]"
            yield Diagnostic("warning", message, production.span, "unreachable")
            continue
        sequences = sequences_using(parts, production)
        if sequences is not None and automata.is_empty(sequences):
            message = "no word uses this production: its features unify with none of those above or below it"
            yield Diagnostic("warning", message, production.span, "idle-production")


def _idle_entries(parts: Parts, words: Graph) -> Iterator[Diagnostic]:
    lexicon = parts.lexicon
    has_grammar = bool(parts.grammar.productions)
    allowed = letters_of(parts.word_grammar.words()) if has_grammar else set(lexicon.marks.values())
    reachable = _reachable(parts)
    for tier in lexicon.alphabets:
        marks = {mark for morpheme, mark in lexicon.marks.items() if morpheme.tier == tier}
        others = (letter for letter in letters_of(words) if letter not in marks and tape_of(letter) != tier)
        spelled = automata.erase(words, others)
        starts = {mark: {target for *_, target in spelled.arcs_with(mark)} for mark in marks}
        for entry in parts.grammar.entries:
            own = [lexicon.marks[morpheme] for morpheme in lexicon.morphemes(entry)] if entry.tier.text == tier else []
            states = (state for mark in own for state in starts[mark])
            if own and not any(_is_whole(spelled, state, form_of(entry), marks) for state in states):
                yield _idle_entry(entry, not allowed.isdisjoint(own), entry.category.name.text in reachable)


def _is_whole(spelled: Graph, state: int, form: Path, marks: set[int]) -> bool:
    """Whether the form goes on from the state, up to the end of the word or the next morpheme."""
    end = state_after(spelled, state, form)
    if end is None:
        return False
    return spelled.final(end) is not None or any(letter in marks for letter, *_ in spelled.arcs_from(end))


def _idle_entry(entry: Entry, is_allowed: bool, is_reachable: bool) -> Diagnostic:
    if is_allowed:
        reason = "the rules give no surface form to any word that has it"
    elif is_reachable:
        reason = "its features unify with no production, or with none of the morphemes beside it"
    else:
        reason = f"no production that a word can use has [{entry.category.name.text}]"
    message = f"the entry {entry.form.span.text or 'ε'} never surfaces: {reason}"
    return Diagnostic("warning", message, place_of(entry), "idle-entry")


def _idle_rules(parts: Parts, words: Graph) -> Iterator[Diagnostic]:
    strings = automata.erase(words, parts.lexicon.marks.values())
    letters = letters_of(strings)
    tapes = parts.reader.tapes
    on_tapes = [automata.any_string_of(letter for letter in letters if tape_of(letter) == tape) for tape in tapes]
    pairs = automata.star(unit(PAIR, on_tapes))

    def context(side: Side) -> Graph:
        found = pairs
        for tape, language in zip(tapes, side, strict=True):
            found = found if language is None else external_product(found, tape, language)
        return found

    def occurs(left: Graph, centre: Graph, right: Graph) -> bool:
        return not automata.is_empty(automata.intersect(strings, automata.concatenate(left, centre, right)))

    for rule in parts.grammar.rules:
        instances = [(each, unit(PAIR, each.centre)) for each in parts.reader.instances(rule)]
        if not any(occurs(context(each.left), centre, context(each.right)) for each, centre in instances):
            has_pair = occurs(pairs, automata.union(*(centre for _, centre in instances)), pairs)
            reason = "its pair never stands in its contexts" if has_pair else "no word has its pair"
            yield Diagnostic("warning", f"the rule {rule.name.text} never applies: {reason}", rule.name, "idle-rule")
