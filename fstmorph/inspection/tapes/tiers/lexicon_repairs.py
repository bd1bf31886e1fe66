"""Edits to the entries and the productions that would let a word through."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import islice, zip_longest

from fstmorph.algebra import automata
from fstmorph.algebra.paths import shortest_first
from fstmorph.algebra.substitution import spliced
from fstmorph.frontends.tiers.compiler import Parts
from fstmorph.frontends.tiers.lexicon import Lexicon, Morpheme
from fstmorph.frontends.tiers.syntax import Category, Entry, Grammar, Item, Pattern, Production
from fstmorph.graph._graph import Graph
from fstmorph.inspection.suspects import quoted
from fstmorph.inspection.tapes.question import Path, first_path
from fstmorph.inspection.tapes.tiers.repairs import CLASH, LOOSENING, MISSING, REWRITTEN, SMALL, Repair
from fstmorph.inspection.tapes.tiers.trials import Trials
from fstmorph.inspection.tapes.tiers.words import (
    entries_by_piece,
    form_of,
    invented,
    pieces_of,
    place_of,
    spelt,
    variant,
)
from fstmorph.passes.multi_tape import letters_of, on_tape, tape_of
from fstmorph.source import Faults, Span

#: Stands in an entry for any string.
_HOLE = "\ue000"
_MOST_READINGS = 60
#: Of a letter that no other entry of the category has.
_ODDNESS = 0.25


class _WithHole(Lexicon):
    def __init__(self, grammar: Grammar, tier: str, filling: Graph) -> None:
        super().__init__(grammar, Faults())
        (self._hole,) = on_tape(tier, _HOLE)
        self._filling = filling

    def spelled(self, marks: Graph) -> Graph:
        return spliced(super().spelled(marks), self._hole, self._filling)


class LexiconRepairs:
    """Only the entries that the strings could have are kept in an edited grammar, and one of each kind besides."""

    def __init__(self, trials: Trials) -> None:
        self._trials, self._parts = trials, trials.parts
        self._grammar = trials.parts.grammar
        self._entries = entries_by_piece(self._parts)
        self._open_pairs = automata.union(trials.pairs, trials.pairs_of_new_entries())
        letters = letters_of(self._open_pairs)
        kinds = {(entry.tier.text, entry.category): entry for entry in self._grammar.entries}
        self._possible = [entry for entry in self._grammar.entries if letters.issuperset(form_of(entry))]
        self._kept = list(dict.fromkeys((*self._possible, *kinds.values())))

    def all(self) -> Iterator[Repair]:
        if automata.is_empty(self._open_pairs):
            return
        for morpheme in self._parts.lexicon.marks:
            yield from self._of_form(morpheme)
        if not self._grammar.productions:
            return
        unordered = self._trials.words(variant(self._parts, entries=self._kept, productions=[]), self._trials.pairs)
        if automata.is_empty(unordered):
            return
        marks = letters_of(unordered).intersection(self._parts.lexicon.marks.values())
        for entry in self._possible:
            if not marks.isdisjoint(self._parts.lexicon.marks[each] for each in self._parts.lexicon.morphemes(entry)):
                yield from self._of_entry(entry)
        for production in self._grammar.productions:
            yield from self._of_production(production)
        word = first_path(unordered)
        categories = " ".join(f"[{piece.morpheme.category}]" for piece in pieces_of(self._parts, word))
        text = f"no production lets these stand together: {categories}"
        yield Repair(REWRITTEN, text, self._grammar.productions[0].span, self._parts, word)

    def _of_form(self, morpheme: Morpheme) -> Iterator[Repair]:
        """With one more entry of this kind, which may spell anything."""
        own = {piece.form: entry for piece, entry in self._entries.items() if piece.morpheme == morpheme}
        sample = next(iter(own.values()))
        hole = sample._replace(form=Pattern("word", (), invented(_HOLE)))
        edited = variant(self._parts, entries=[*self._kept, hole])
        if not edited:
            return
        filling = automata.any_string_of(
            each for each in letters_of(self._open_pairs) if tape_of(each) == morpheme.tier
        )
        edited = edited._replace(lexicon=_WithHole(edited.grammar, morpheme.tier, filling))
        best: dict[Entry, Repair] = {}
        for path in islice(shortest_first(self._trials.words(edited, self._open_pairs)), _MOST_READINGS):
            word = tuple(letter for letter, _ in path.pairs)
            strays = [piece for piece in pieces_of(self._parts, word) if piece not in self._entries]
            if len(strays) == 1 and strays[0].morpheme == morpheme:
                for repair, entry in self._respellings(strays[0].form, own, word):
                    best[entry] = min(best.get(entry, repair), repair, key=lambda each: each.cost)
        yield from best.values()

    def _respellings(self, form: Path, own: dict[Path, Entry], word: Path) -> Iterator[tuple[Repair, Entry]]:
        distances = {entry: _distance(known, form) for known, entry in own.items()}
        least = min(distances.values())
        for entry in (entry for entry, distance in distances.items() if distance == least):
            text = (
                f"the lexicon {entry.tier.text} has no [{entry.category.name.text}] {spelt(form)}; "
                f"the nearest entry is {spelt(form_of(entry))}"
            )
            cost = SMALL if least == 1 else MISSING + least / 10
            kin = (
                form_of(each)
                for each in self._grammar.entries
                if each.category.name.text == entry.category.name.text and each is not entry
            )
            usual = {letter for each in kin for letter in each}
            cost += _ODDNESS * (len(set(form) - usual) - len(set(form_of(entry)) - usual))
            yield Repair(cost, text, place_of(entry), self._parts, word), entry

    def _tried(self, **changes: Sequence[object]) -> tuple[Parts, Path] | None:
        edited = variant(self._parts, **{"entries": self._kept} | changes)
        words = self._trials.words(edited, self._trials.pairs)
        return None if edited is None or automata.is_empty(words) else (edited, first_path(words))

    def _of_entry(self, entry: Entry) -> Iterator[Repair]:
        def with_category(category: Category) -> tuple[Parts, Path] | None:
            return self._tried(entries=[*self._kept, entry._replace(category=category)])

        name = spelt(form_of(entry))
        for feature, category in _loosened(entry.category):
            found = with_category(category)
            if found:
                partners = self._partners(feature.text, *found, entry)
                text = f"a feature clash: the entry {name} has {_feature_text(entry.category, feature)}, but {partners}"
                yield Repair(CLASH, text, feature, *found)
        others = {
            each.category.name.text: each.category.name for each in self._kept if each.tier.text == entry.tier.text
        }
        for other in others.values():
            is_own = other.text == entry.category.name.text
            found = None if is_own else with_category(entry.category._replace(name=other))
            if found:
                text = f"the entry {name} is a [{entry.category.name.text}], where the word needs a [{other.text}]"
                yield Repair(LOOSENING + 0.3, text, entry.category.name, *found)

    def _of_production(self, production: Production) -> Iterator[Repair]:
        for cost, edited, span, fault in self._edits(production):
            productions = [edited if each is production else each for each in self._grammar.productions]
            found = self._tried(productions=productions)
            if found and not fault:
                owner = next(each for each in _categories(production) if span in dict(each.features))
                partners = self._partners(span.text, *found, None)
                own = f"{_feature_text(owner, span)} on [{owner.name.text}]"
                text = f"a feature clash: this production has {own}, but {partners}"
                yield Repair(cost, text, span, *found)
            elif found:
                yield Repair(cost, f"this production {fault}", span, *found)

    def _edits(self, production: Production) -> Iterator[tuple[float, Production, Span, str]]:
        """Each with its cost, its place and the fault that it would undo, or none for a feature."""
        for feature, mother in _loosened(production.mother):
            yield CLASH, production._replace(mother=mother), feature, ""
        items = production.items

        def putting(at: int, *new: Item) -> Production:
            return production._replace(items=(*items[:at], *new, *items[at + 1 :]))

        names = {each.category.name.text: each.category.name for each in self._kept}
        names |= {each.mother.name.text: each.mother.name for each in self._grammar.productions[1:]}
        bare = [Item((Category(name, ()),), False, "", name) for name in names.values()]
        for at, item in enumerate(items):
            for place, category in enumerate(item.categories):
                for feature, loose in _loosened(category) if category else ():
                    categories = (*item.categories[:place], loose, *item.categories[place + 1 :])
                    yield CLASH, putting(at, item._replace(categories=categories)), feature, ""
            if item.repeat in ("", "+"):
                yield LOOSENING, putting(at), item.span, f"requires {quoted(item.span)}, which the word lacks"
            if item.repeat in ("", "?"):
                yield LOOSENING, putting(at, item._replace(repeat="+")), item.span, f"has {quoted(item.span)} only once"
            for other in bare:
                lacking = f"has no [{other.span.text}]"
                yield LOOSENING + 0.1, putting(at, other, item), item.span, f"{lacking} before {quoted(item.span)}"
                if at + 1 == len(items):
                    yield LOOSENING + 0.1, putting(at, item, other), item.span, f"{lacking} after {quoted(item.span)}"

    def _partners(self, feature: str, edited: Parts, word: Path, culprit: Entry | None) -> str:
        """The word's other entries that have the feature."""
        entries = entries_by_piece(edited)
        others = (entries[piece] for piece in pieces_of(edited, word))
        found = [
            f"{spelt(form_of(entry))} (line {entry.span.line}) has {_feature_text(entry.category, name)}"
            for entry in others
            for name, _ in entry.category.features
            if name.text == feature and (culprit is None or entry.form != culprit.form)
        ]
        return " and ".join(dict.fromkeys(found)) or "the word grammar wants another value"


def _categories(production: Production) -> list[Category]:
    return [production.mother, *(category for item in production.items for category in item.categories if category)]


def _loosened(category: Category) -> Iterator[tuple[Span, Category]]:
    """Without each of its features in turn."""
    for name, _ in category.features:
        yield (
            name,
            category._replace(features=tuple((other, values) for other, values in category.features if other != name)),
        )


def _feature_text(category: Category, name: Span) -> str:
    return f"{name.text}={'|'.join(value.text for value in dict(category.features)[name])}"


def _distance(first: Path, second: Path) -> int:
    """How many letters must be changed, dropped or added, at most."""
    changes = SequenceMatcher(None, first, second, autojunk=False).get_opcodes()
    matched = sum(max(end - start, to - since) for kind, start, end, since, to in changes if kind != "equal")
    in_place = sum(1 for mine, theirs in zip_longest(first, second) if mine != theirs)
    return min(matched, in_place)
