"""Replace rules by their definitions (Karttunen 1995, 1996), for finite sets of non-empty matches."""

from itertools import product
from typing import NamedTuple

from tests.reference.weighted import lightest

DIRECTED = ("@->", "@>", "->@", ">@")
OPTIONAL_DIRECTED = tuple(f"({arrow})" for arrow in DIRECTED)
#: Whether the left and the right context are read on the lower side.
SEPARATORS = {"||": (False, False), "//": (True, False), "\\\\": (False, True), "\\/": (True, True)}


class Rule(NamedTuple):
    matches: list
    replacements: list
    arrow: str
    separator: str
    contexts: list
    #: What each replacement costs, in their order. With none they are free.
    weights: tuple = ()

    def __str__(self):
        return self.written("{matches} {arrow} {replacements}")

    def written(self, form):
        matches = " | ".join(map(_spaced, self.matches))
        replacements = " | ".join(
            f"[{_spaced(word) or 0}]::{weight}" if weight else _spaced(word) or "0" for word, weight in self.priced()
        )
        mapping = form.format(matches=f"[{matches}]", arrow=self.arrow, replacements=f"[{replacements}]")
        contexts = " , ".join(f"{_spaced(left)} _ {_spaced(right)}" for left, right in self.contexts)
        return f"{mapping} {self.separator} {contexts}" if contexts else mapping

    def priced(self):
        return list(zip(self.replacements, self.weights or [0] * len(self.replacements), strict=True))

    def holds(self, before, after):
        """`before` and `after` are lists of (upper, lower) pieces."""
        left_side, right_side = SEPARATORS[self.separator]
        left = "#" + "".join(piece[left_side] for piece in before)
        right = "".join(piece[right_side] for piece in after) + "#"
        return any(left.endswith(a) and right.startswith(b) for a, b in self.contexts or [("", "")])

    def mirrored(self):
        """The same rule for words that are written backwards."""
        return self._replace(
            matches=[word[::-1] for word in self.matches],
            replacements=[word[::-1] for word in self.replacements],
            contexts=[(right[::-1], left[::-1]) for left, right in self.contexts],
        )


class Piece(NamedTuple):
    """A letter that is kept, which has no rule, or a match that is replaced."""

    upper: str
    lower: str
    rule: Rule | None = None
    weight: float = 0


def _spaced(word):
    return " ".join(".#." if letter == "#" else letter for letter in word)


def random_rule(chance, arrow=None):
    arrow = arrow or chance.choice(("->", "->", "(->)", *DIRECTED))
    contexts = [
        (chance.choice(("", "", "a", "b", "#", "ab", "#c")), chance.choice(("", "", "a", "c", "#", "ba")))
        for _ in range(chance.randrange(3))
    ]
    return Rule(
        chance.sample(["a", "b", "ab", "aa", "bc", "abc"], chance.randint(1, 2)),
        chance.sample(["", "a", "b", "c", "ca"], chance.randint(1, 2)),
        arrow,
        "||" if "@" in arrow else chance.choice(list(SEPARATORS)),
        [context for context in contexts if any(context)],
    )


def random_weighted_rule(chance, arrow=None):
    rule = random_rule(chance, arrow)
    return rule._replace(weights=tuple(chance.choices((0.25, 1, 2.5), k=len(rule.replacements))))


def _cuttings(word, rules):
    """Every way to cut a word into pieces."""
    if not word:
        yield []
        return
    heads = [Piece(word[0], word[0])]
    for rule in rules:
        choices = product(filter(word.startswith, rule.matches), rule.priced())
        heads += [Piece(match, new, rule, weight) for match, (new, weight) in choices]
    for head in heads:
        yield from ([head, *rest] for rest in _cuttings(word[len(head.upper) :], rules))


def _is_valid(pieces, rules):
    if any(piece.rule and not piece.rule.holds(pieces[:at], pieces[at + 1 :]) for at, piece in enumerate(pieces)):
        return False
    return not any(
        rule.arrow == "->"
        and "".join(piece.upper for piece in pieces[i:j]) in rule.matches
        and rule.holds(pieces[:i], pieces[j:])
        for rule in rules
        for i in range(len(pieces))
        for j in range(i + 1, len(pieces) + 1)
        if not any(piece.rule for piece in pieces[i:j])
    )


def _directed(word, rules, start=0):
    """Reads from the left, and replaces the longest or the shortest match that begins at each place.

    An optional rule may leave a match alone, and then replaces nothing that begins inside it.
    """
    if start == len(word):
        yield []
        return
    arrow, found = rules[0].arrow, _matches_at(word, rules, start)
    if not found:
        yield from ([Piece(word[start], word[start]), *rest] for rest in _directed(word, rules, start + 1))
        return
    lengths = [len(match) for match, _ in found]
    length = max(lengths) if "-" in arrow else min(lengths)
    for rest in _directed(word, rules, start + length):
        for match, rule in found:
            if len(match) == length:
                yield from ([Piece(match, new, rule, weight), *rest] for new, weight in rule.priced())
    if arrow in OPTIONAL_DIRECTED:
        for rest in _directed(word, rules, start + 1):
            if not any(piece.rule for piece in rest[: max(lengths) - 1]):
                yield [Piece(word[start], word[start]), *rest]


def _matches_at(word, rules, start):
    return [
        (match, rule)
        for rule in rules
        for match in rule.matches
        if word.startswith(match, start) and rule.holds([(word[:start],)], [(word[start + len(match) :],)])
    ]


def applications(rules, word):
    """Every way that the rules cut the word. Directed rules in parallel have the same arrow."""
    arrow = rules[0].arrow.strip("()")
    if arrow.startswith("@"):
        return list(_directed(word, rules))
    if arrow.endswith("@"):
        backwards = _directed(word[::-1], [rule.mirrored() for rule in rules])
        return [
            [piece._replace(upper=piece.upper[::-1], lower=piece.lower[::-1]) for piece in reversed(pieces)]
            for pieces in backwards
        ]
    return [pieces for pieces in _cuttings(word, rules) if _is_valid(pieces, rules)]


def weighted_results(rules, word):
    return lightest(
        ("".join(piece.lower for piece in pieces), sum(piece.weight for piece in pieces))
        for pieces in applications(rules, word)
    )


def apply(rules, word):
    return set(weighted_results(rules, word))
