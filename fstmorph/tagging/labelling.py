"""The options of a segment: each way in which the rules, and a treebank's conventions, make it a word."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence

from fstmorph.tagging import conventional
from fstmorph.tagging._weights import Weights
from fstmorph.tagging.conventions import UPOS, Conventions, kind_name
from fstmorph.tagging.labels import Labels
from fstmorph.tagging.matching import Matcher, places
from fstmorph.tagging.rules import CLASSES, CLOSED_CLASSES, WORD, Change, Rules, property_bits, property_names
from fstmorph.tagging.table import Table

#: A field with more values than this, such as a pattern, says which word it is rather than which form.
_MOST_VALUES = 24
_MOST_OPTIONS = 32
#: Until the weights are learned, what a treebank adds is a little less likely than what the rules give.
_ADDED_WEIGHT = 200
#: For a segment whose tags give no class.
_CLASS_BY_SHAPE = {"punctuation": "PUNCT", "symbol": "SYM", "number": "NUM"}


class Option:
    """`lemma` is None for the segment's own, and empty for the word's form. Only a remembered word has a `form`."""

    __slots__ = (
        "begins",
        "ends",
        "features",
        "form",
        "kind",
        "lemma",
        "listed",
        "marks",
        "role",
        "tags",
        "upos",
        "weight",
    )

    def __init__(self, kind: str, tags: Sequence[str], upos: str, features: dict[str, str]) -> None:
        self.kind, self.tags, self.upos, self.features = kind, tags, upos, features
        self.role, self.weight = WORD, 0
        self.marks: Sequence[str] = ()
        self.lemma: str | None = None
        self.form: str | None = None
        self.begins: Sequence[tuple[str, str]] = ()
        self.ends: Sequence[tuple[str, str]] = ()
        #: Each feature with its value, in CoNLL-U's order, once the option is complete.
        self.listed: Sequence[str] = ()

    def copy(self) -> Option:
        copy = Option(self.kind, self.tags, self.upos, self.features.copy())
        copy.role, copy.weight, copy.lemma = self.role, self.weight, self.lemma
        copy.marks, copy.begins, copy.ends = self.marks, self.begins, self.ends
        return copy

    def apply(self, change: Change) -> None:
        self.upos, self.role = change.upos or self.upos, change.role or self.role
        self.features |= change.features
        self.weight += change.weight
        if change.marks:
            self.marks = (*self.marks, *change.marks)
        if change.lemma is not None:
            self.lemma = change.lemma
        if change.begins or change.ends:
            self.begins, self.ends = (*self.begins, *change.begins), (*self.ends, *change.ends)


class Remembered:
    """A reading that a treebank gave a token."""

    def __init__(self, analysis: str, words: Sequence[Sequence[str]]) -> None:
        self.analysis, self.words = analysis, words


class Labeller:
    """What a Lexicon asks and reads. `tags` are those that the network declares; without a model, give no `weights`."""

    def __init__(self, rules: Rules, tags: Iterable[str], conventions: Conventions, weights: Weights | None) -> None:
        self.has_model = weights is not None
        self._labels = Labels(rules, weights or Weights(Table([], {}, {})))
        self.contexts = self._labels.contexts
        self._mappings, self._conventions = rules.mappings, conventions
        self._matcher = Matcher([each.condition for each in rules.mappings])
        self._meanings: dict[str, list[tuple[int, str, str]]] = {}
        for place, (tag, name, value) in enumerate(conventions.meanings):
            self._meanings.setdefault(tag, []).append((place, name, value))

        atoms = self._labels.atoms | self._matcher.bits.keys()
        self.guesses = rules.guesses
        self.telling_properties = property_bits([*atoms, *_CLASS_BY_SHAPE])
        if self.has_model:
            self.telling_properties |= property_bits(["capital"])
        self.named_lemmas = frozenset(atom[1:-1] for atom in atoms if atom.startswith('"'))
        self.named_tags = [atom[1:] for atom in atoms if atom.startswith("+")]
        self.open_fields = _open_fields(tags)
        self.remembered = {
            token.encode(): [Remembered(*reading) for reading in readings]
            for token, readings in conventions.tokens.items()
        }
        #: By a token's properties, their names.
        self.shapes = _Shapes()

        self.options: list[Option] = []
        #: Of each option: its label, its cue and its weight.
        self.weighings: list[tuple[int, str, int]] = []
        #: Of each option, what it adds to the cue that a token's classes give.
        self.classes: list[bytes] = []

    def options_of(self, lemma: str | None, tags: list[str], properties: int) -> list[int]:
        """Their numbers. Without the `lemma`, there are none if they depend on it."""
        atoms = ["+" + tag for tag in tags] + property_names(properties)
        if lemma is not None:
            atoms.append(f'"{lemma}"')
        options = self._mapped(kind_name(lemma, tags), tags, atoms)
        if lemma is None and any(option.upos in CLOSED_CLASSES for option in options):
            return []
        for upos, features, role in self._conventions.variants.get(kind_name(lemma, tags), ()):
            variant = min(options, key=lambda option: (option.upos != upos, option.weight)).copy()
            variant.upos, variant.features, variant.role = upos, _features_in(features), role
            variant.weight += _ADDED_WEIGHT
            options.append(variant)
        return [self._number(option, lemma, atoms) for option in options]

    def remembered_options(self, reading: Remembered, properties: int) -> list[tuple[int, str]]:
        """Of each word, with its lemma."""
        found = []
        for form, lemma, upos, features in reading.words:
            option = Option("remembered", (), upos, _features_in(features))
            option.form, option.lemma, option.weight = form, lemma, _ADDED_WEIGHT
            found.append((self._number(option, lemma, [f'"{lemma}"', *property_names(properties)]), lemma))
        return found

    def _unmapped(self, kind: str, tags: list[str], atoms: list[str]) -> Option:
        """A network without mappings of its own is read by the conventional names of tags."""
        upos, features = next((tag for tag in tags if tag in CLASSES), None), {}
        if not self._mappings:
            upos, features = conventional.class_of(tags) or upos, conventional.features_of(tags)
        by_shape = next((shaped for shape, shaped in _CLASS_BY_SHAPE.items() if shape in atoms), "X")
        return Option(kind, tags, upos or by_shape, features)

    def _mapped(self, kind: str, tags: list[str], atoms: list[str]) -> list[Option]:
        options = [self._unmapped(kind, tags, atoms)]
        for place in places(self._matcher.met(atoms)):
            changes = self._mappings[place].changes
            if len(changes) > 1:
                options = [option.copy() for option in options for _ in changes]
            for at, option in enumerate(options):
                option.apply(changes[at % len(changes)])
            if len(options) > _MOST_OPTIONS:
                options = sorted(options, key=lambda option: option.weight)[:_MOST_OPTIONS]
        for _, name, value in sorted(each for tag in tags for each in self._meanings.get(tag, ())):
            for option in options:
                if name == UPOS:
                    option.upos = value
                else:
                    option.features[name] = value
        return options

    def _number(self, option: Option, lemma: str | None, atoms: list[str]) -> int:
        features = option.features = {name: value for name, value in option.features.items() if value}
        option.listed = [f"{name}={features[name]}" for name in sorted(features, key=str.lower)]
        if option.role == WORD:
            views = _views(option, lemma) if self.has_model else []
            finer = _finer_views(option, "capital" in atoms) if self.has_model else []
            own_atoms = [option.upos, *features, *option.listed, *option.marks, *atoms]
            label, weight = self._labels.of_word(own_atoms, views, finer, option.upos, option.upos in CLOSED_CLASSES)
        else:
            label, weight = self._labels.of_silence([f"{option.role} {option.kind}"]), 0
        self.options.append(option)
        self.weighings.append((label, f"tags {option.kind}", option.weight + weight))
        self.classes.append(f" {option.upos}".encode())
        return len(self.options) - 1


class _Shapes(dict[int, bytes]):
    def __missing__(self, properties: int) -> bytes:
        self[properties] = " ".join(property_names(properties)).encode()
        return self[properties]


def _views(option: Option, lemma: str | None) -> list[str]:
    """The first is the one that stands for a clitic."""
    views = [option.upos, *option.listed, *option.marks]
    if lemma and option.upos in CLOSED_CLASSES:
        views.insert(0, f'{option.upos} "{option.lemma or lemma}"')
    return views


def _finer_views(option: Option, has_capital: bool) -> list[str]:
    views = [f"{option.upos} {feature}" for feature in option.listed]
    if len(option.listed) > 1:
        views.append(f"{option.upos} {'|'.join(option.listed)}")
    if has_capital:
        views.append(f"{option.upos} capital")
    return views


def _features_in(listed: str) -> dict[str, str]:
    return dict(feature.split("=") for feature in listed.split("|") if feature)


def _open_fields(tags: Iterable[str]) -> list[str]:
    """Those whose value is spelled out, as a root is, or that have many."""
    fields = [tag.strip("+<>[]").partition("=") for tag in tags if "=" in tag]
    counts = Counter(name for name, _, _ in fields)
    return sorted({name for name, _, value in fields if not value or counts[name] > _MOST_VALUES})
