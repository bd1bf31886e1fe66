"""The weights of a sentence's readings, the plain way: every rule is tried on every word, and nothing is remembered.

A reading is `lemma+TAG#lemma+TAG`, with a + before each tag. A feature is a pair that a model may give a weight to.
"""

import math
from collections import Counter
from dataclasses import dataclass, field, replace
from itertools import product

CLOSED = {"ADP", "AUX", "CCONJ", "DET", "PART", "PRON", "PUNCT", "SCONJ"}
CLASSES = CLOSED | {"ADJ", "ADV", "INTJ", "NOUN", "NUM", "PROPN", "SYM", "VERB", "X"}
PROPERTIES = ("unknown", "word", "number", "punctuation", "symbol", "capital", "capitals", "digit", "foreign")


def meets(condition, atoms):
    return all(atoms & set(group) for group in condition.required) and not atoms & set(condition.forbidden)


@dataclass(frozen=True)
class Segment:
    lemma: str
    tags: tuple
    properties: tuple
    upos: str
    features: dict = field(default_factory=dict)
    marks: tuple = ()
    role: str = "word"
    new_lemma: str = ""
    weight: int = 0

    @property
    def listed(self):
        return [f"{name}={value}" for name, value in sorted(self.features.items()) if value]

    @property
    def written_atoms(self):
        return {f'"{self.lemma}"', *self.properties, *("+" + tag for tag in self.tags)}

    @property
    def atoms(self):
        names = [feature.partition("=")[0] for feature in self.listed]
        return self.written_atoms | {self.upos, *self.listed, *names, *self.marks}

    @property
    def views(self):
        itself = [f'{self.upos} "{self.new_lemma or self.lemma}"'] if self.upos in CLOSED else []
        return [*itself, self.upos, *self.listed, *self.marks]

    @property
    def pair_views(self):
        if self is EDGE:
            return ["edge"]
        views = self.views + [f"{self.upos} {feature}" for feature in self.listed]
        if len(self.listed) > 1:
            views.append(f"{self.upos} {'|'.join(self.listed)}")
        if "capital" in self.properties:
            views.append(f"{self.upos} capital")
        return views

    def changed(self, change):
        return replace(
            self,
            upos=change.upos or self.upos,
            features=self.features | change.features,
            marks=(*self.marks, *change.marks),
            role=change.role or self.role,
            new_lemma=change.lemma or self.new_lemma,
            weight=self.weight + change.weight,
        )


EDGE = Segment("", (), (), "edge")


@dataclass
class Candidate:
    analysis: str
    segments: tuple
    weight: int

    @property
    def words(self):
        return [segment for segment in self.segments if segment.role == "word"]

    @property
    def shown(self):
        """All that `tag` shows of it."""
        return self.analysis, tuple((word.upos, *word.listed) for word in self.words)


class Lattice:
    """`readings` gives a token's analyses with their weights, and `open_fields` are those that a model weighs apart."""

    def __init__(self, rules, readings, letters, open_fields):
        self.rules, self.readings, self.letters, self.open_fields = rules, readings, letters, open_fields
        self.named = {atom for each in rules.mappings for atom in each.condition.atoms()}
        conditions = [side for each in rules.contexts for side in (each.left, each.right) if side]
        conditions += [condition for _, condition in rules.remembering]
        self.named |= {atom for condition in conditions for atom in condition.atoms()}

    def properties(self, token):
        has = {
            "unknown": not self.readings(token),
            "word": any(map(str.isalpha, token)),
            "number": token.isdigit(),
            "punctuation": token in ",.",
            "capital": token[0].isupper(),
            "digit": any(map(str.isdigit, token)),
            "foreign": any(char.isalpha() and not {char, char.lower()} & self.letters for char in token),
        }
        return tuple(name for name in PROPERTIES if has.get(name))

    def guesses(self, token):
        bits = sum(1 << PROPERTIES.index(name) for name in self.properties(token))
        for guess in self.rules.guesses:
            stem = token
            if guess.prefix or guess.suffix:
                stem = token.lower().removeprefix(guess.prefix).removesuffix(guess.suffix)
                if guess.prefix + stem + guess.suffix != token.lower() or len(stem) < 2:
                    continue
            if bits & guess.required == guess.required and not bits & guess.forbidden:
                yield guess.before + stem + guess.after, guess.weight

    def options(self, text, properties):
        lemma, *tags = text.split("+")
        plain = Segment(lemma, tuple(tags), properties, next((tag for tag in tags if tag in CLASSES), "X"))
        options = [plain]
        for mapping in self.rules.mappings:
            if meets(mapping.condition, plain.written_atoms):
                options = [option.changed(change) for option in options for change in mapping.changes]
        return options

    def candidates(self, token):
        found = []
        for analysis, weight in [*self.readings(token), *self.guesses(token)]:
            for segments in product(*(self.options(text, self.properties(token)) for text in analysis.split("#"))):
                candidate = Candidate(analysis, segments, round(100 * weight) + sum(each.weight for each in segments))
                for word, rule in product(candidate.words, self.rules.contexts):
                    if not rule.left and not rule.memories and meets(rule.right, word.atoms):
                        candidate.weight += rule.weight
                found.append(candidate)
        return found

    def cues(self, token):
        """By the distance of the token that gets them."""
        small, shape = token.lower(), " ".join(self.properties(token))
        lightest = min(self.candidates(token), key=lambda candidate: candidate.weight)
        classes = " ".join((shape, *(segment.upos for segment in lightest.segments)))
        cues = {-at: [f"{at:+} token {small}", f"{at:+} class {classes}"] for at in (-2, -1, 1, 2)}
        cues[-1] += [f"+1 start {small[:2]}", f"+1 end {small[-1]}"]
        cues[0] = [f"token {small}", f"shape {shape}", f"class {classes}"]
        for size in range(1, min(4, len(small))):
            cues[0] += [f"start {small[:size]}", f"end {small[-size:]}"]
        return cues

    def own_features(self, tokens, at, candidate):
        """Of a clitic, only the first view counts."""
        *_, last = words = candidate.words
        main = next((word for word in words if word.upos not in CLOSED), last)
        views = [view for word in words for view in (word.views if word is main else word.views[:1])]
        cues = [cue for place, token in enumerate(tokens) for cue in self.cues(token).get(at - place, ())]
        features = [("cue", cue, view) for cue in cues for view in views]
        for segment in candidate.segments:
            fields = [tag for tag in segment.tags if tag.partition("=")[0] in self.open_fields]
            tags = [tag for tag in segment.tags if tag not in fields or "+" + tag in self.named]
            is_named = f'"{segment.lemma}"' in self.named or segment.upos in CLOSED
            kind = "+".join((segment.lemma if is_named else "", *tags))
            cues = [f"tags {kind}", f"lemma {segment.lemma}", *(f"field {each}" for each in fields[-1:])]
            views = segment.views if segment.role == "word" else [f"{segment.role} {kind}"]
            features += [("cue", cue, view) for cue in cues for view in views]
        return features

    def step(self, left, memory, words):
        """Of these words after another: the rules' weight, the features, and what is remembered then."""
        weight, features = 0, []
        for right in words:
            for rule in self.rules.contexts:
                is_of_two = rule.left or rule.memories
                is_in_time = not rule.memories or memory in rule.memories
                is_after = not rule.left or meets(rule.left, left.atoms)
                if is_of_two and is_in_time and is_after and meets(rule.right, right.atoms):
                    weight += rule.weight
            views = [*left.pair_views, f"since {memory}", f"{left.upos} since {memory}"]
            features += [("pair", one, other) for one in views for other in right.pair_views]
            memory = next((name for name, each in self.rules.remembering if meets(each, right.atoms)), memory)
            left = right
        return weight, features, memory

    def paths(self, tokens):
        """Each with the rules' weight and its features."""
        columns = [
            [(each, self.own_features(tokens, at, each)) for each in self.candidates(token)]
            for at, token in enumerate(tokens)
        ]
        for chosen in product(*columns):
            path = [candidate for candidate, _ in chosen]
            words = [word for candidate in path for word in candidate.words]
            weight, features, _ = self.step(EDGE, "start", [*words, EDGE])
            features += [feature for _, own in chosen for feature in own]
            yield path, weight + sum(candidate.weight for candidate in path), Counter(features)

    def arcs(self, tokens, weights):
        """A state is a token's place, a candidate's place and a memory. The last arcs have no candidate."""
        states = {(0, 0, "start"): EDGE}
        for at, token in enumerate(tokens):
            reached = {}
            for number, candidate in enumerate(self.candidates(token)):
                own = candidate.weight + weighed(self.own_features(tokens, at, candidate), weights)
                for state, left in states.items():
                    *_, memory = state
                    weight, features, memory = self.step(left, memory, candidate.words)
                    reached[at + 1, number, memory] = candidate.words[-1]
                    yield state, (at + 1, number, memory), candidate, own + weight + weighed(features, weights)
            states = reached
        for state, left in states.items():
            *_, memory = state
            weight, features, _ = self.step(left, memory, [EDGE])
            yield state, "end", None, weight + weighed(features, weights)


def weighed(features, weights):
    return sum(weights.get(feature, 0) for feature in features)


def perceptron(examples, rates, margin, may_learn):
    """An example is all the paths of a sentence, each with its loss, weight and features. It gives the mean weights."""
    weights, squares, sums = Counter(), Counter(), Counter()

    def lightest(paths, margin):
        return min(
            paths,
            key=lambda path: path["weight"] + weighed(path["features"].elements(), weights) - margin * path["loss"],
        )

    for paths in examples:
        rival = lightest(paths, margin)
        right = lightest([path for path in paths if not path["loss"]], 0)
        for feature in right["features"] + rival["features"] if rival["loss"] else ():
            gradient = right["features"][feature] - rival["features"][feature]
            if gradient and may_learn(feature):
                kind, _, _ = feature
                squares[feature] += gradient**2
                weights[feature] -= rates[kind] * gradient / math.sqrt(squares[feature])
        sums.update(weights)
    # The weights before the first step count too.
    return {feature: total / (len(examples) + 1) for feature, total in sums.items()}
