"""A word of a tier grammar, taken apart into its pairs and its morphemes."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from fstmorph.algebra import automata
from fstmorph.algebra.symbols import label_of
from fstmorph.formats.tapes import brackets
from fstmorph.frontends.tiers.compiler import Parts, parts_of
from fstmorph.frontends.tiers.lexicon import FEATURES_TAPE, Morpheme, symbols_of
from fstmorph.frontends.tiers.syntax import Category, Entry, Item, Pattern, Production
from fstmorph.graph._graph import Graph
from fstmorph.inspection.tapes.question import Path
from fstmorph.passes.multi_tape import letters_of, on_tape, symbol_of, tape_of
from fstmorph.passes.partition_rules import PAIR, Rule, Side
from fstmorph.source import GrammarError, Source, Span

#: The letters of a pair on each tape, the surface last.
Pair = tuple[Path, ...]


class Piece(NamedTuple):
    """A morpheme as a word has it."""

    morpheme: Morpheme
    form: Path


def pairs_of(parts: Parts, path: Path) -> list[Pair]:
    opener = label_of(brackets(PAIR)[0])
    pairs: list[dict[str, list[int]]] = []
    for letter in path:
        tape = tape_of(letter)
        if letter == opener:
            pairs.append({each: [] for each in parts.reader.tapes})
        elif tape and tape != FEATURES_TAPE:
            pairs[-1][tape].append(letter)
    return [tuple(map(tuple, pair.values())) for pair in pairs]


def pieces_of(parts: Parts, path: Path) -> list[Piece]:
    """Tier by tier. A mark stands before the letters of its morpheme."""
    morphemes = {mark: morpheme for morpheme, mark in parts.lexicon.marks.items()}
    pieces: list[Piece] = []
    for tier in parts.lexicon.alphabets:
        for letter in path:
            if letter in morphemes and morphemes[letter].tier == tier:
                pieces.append(Piece(morphemes[letter], ()))
            elif tape_of(letter) == tier and pieces:
                pieces[-1] = pieces[-1]._replace(form=(*pieces[-1].form, letter))
    return pieces


def form_of(entry: Entry) -> Path:
    return tuple(on_tape(entry.tier.text, symbols_of(entry.form)))


def entries_by_piece(parts: Parts) -> dict[Piece, Entry]:
    return {
        Piece(morpheme, form_of(entry)): entry
        for entry in reversed(parts.grammar.entries)
        for morpheme in parts.lexicon.morphemes(entry)
    }


def place_of(entry: Entry) -> Span:
    """Several entries may share a category, and have a line each."""
    return entry.form.span if entry.form.span.text else entry.span


def state_after(language: Graph, state: int, letters: Path) -> int | None:
    """In a deterministic graph. None if it cannot read them."""
    for letter in letters:
        targets = [target for own, _, _, target in language.arcs_from(state) if own == letter]
        if not targets:
            return None
        (state,) = targets
    return state


def _accepts(language: Graph | None, letters: Path) -> bool:
    if language is None:
        return True
    state = state_after(language, 0, letters)
    return state is not None and language.final(state) is not None


def _meets(side: Side, pairs: Sequence[Pair]) -> bool:
    joined = (tuple(letter for pair in pairs for letter in pair[at]) for at in range(len(side)))
    return all(map(_accepts, side, joined))


def licenses(rule: Rule, pairs: Sequence[Pair], at: int) -> bool:
    return (
        _meets(rule.centre, pairs[at : at + 1])
        and _meets(rule.left, pairs[:at])
        and _meets(rule.right, pairs[at + 1 :])
    )


def invented(text: str) -> Span:
    """For a part of a grammar that is in no source."""
    return Source(text).span(0, len(text))


def variant(parts: Parts, **changes: Sequence[object]) -> Parts | None:
    """The grammar with other entries, rules or productions, unless it then has a fault."""
    try:
        return parts_of(replace(parts.grammar, **changes), lambda *_: None)  # type: ignore[arg-type]
    except GrammarError:
        return None


def sequences_using(parts: Parts, production: Production) -> Graph | None:
    """The sequences of marks that the word grammar derives by way of a production, or None if that cannot be told."""
    category = Category(invented("·"), ())
    trace = Entry(parts.grammar.tiers[0], Pattern(" ", (), category.name), category, category.name)
    item = Item((category,), False, "", category.name)
    for at in dict.fromkeys((1, 0)):
        marked = production._replace(items=(*production.items[:at], item, *production.items[at:]))
        productions = [marked if each is production else each for each in parts.grammar.productions]
        edited = variant(parts, entries=[*_one_of_each_kind(parts), trace], rules=[], productions=productions)
        if edited:
            (mark,) = (edited.lexicon.marks[morpheme] for morpheme in edited.lexicon.morphemes(trace))
            words = edited.word_grammar.words()
            without = automata.any_string_of(letters_of(words) - {mark})
            return automata.erase(automata.subtract(words, without), [mark])
    return None


def _one_of_each_kind(parts: Parts) -> Iterator[Entry]:
    return iter({(entry.tier.text, entry.category): entry for entry in parts.grammar.entries}.values())


def having_marks(parts: Parts, pieces: Sequence[Piece]) -> Graph:
    """The sequences of marks that have, tier by tier, those of the pieces."""
    marks = parts.lexicon.marks
    found = automata.any_string_of(marks.values())
    for tier in parts.lexicon.alphabets:
        own = (automata.one_of([marks[piece.morpheme]]) for piece in pieces if piece.morpheme.tier == tier)
        others = automata.one_of(mark for morpheme, mark in marks.items() if morpheme.tier != tier)
        found = automata.intersect(found, automata.ignoring(automata.concatenate(*own), others))
    return found


def spelt(letters: Path) -> str:
    return "".join(map(symbol_of, letters)) or "ε"


def written(pair: Pair) -> str:
    """As `<c, k, ε>:k`. What is on the first tier alone is bare, as in a rule."""
    *lexical, surface = map(spelt, pair)
    return f"<{', '.join(lexical)}>:{surface}" if any(pair[1:-1]) else f"{lexical[0]}:{surface}"
