"""Replace rules by their definitions (Karttunen 1995, 1996), for finite sets of non-empty matches."""

from itertools import product
from typing import NamedTuple

DIRECTED = ("@->", "@>", "->@", ">@")
#: Whether the left and the right context are read on the lower side.
SEPARATORS = {"||": (False, False), "//": (True, False), "\\\\": (False, True), "\\/": (True, True)}


class Rule(NamedTuple):
    matches: list
    replacements: list
    arrow: str
    separator: str
    contexts: list

    def __str__(self):
        def spaced(word):
            return " ".join(".#." if letter == "#" else letter for letter in word)

        matches, replacements = (" | ".join(spaced(word) or "0" for word in words) for words in self[:2])
        contexts = " , ".join(f"{spaced(left)} _ {spaced(right)}" for left, right in self.contexts)
        return f"[{matches}] {self.arrow} [{replacements}]" + (f" {self.separator} {contexts}" if contexts else "")

    def holds(self, before, after):
        """`before` and `after` are lists of (upper, lower) pieces."""
        left_side, right_side = SEPARATORS[self.separator]
        left = "#" + "".join(piece[left_side] for piece in before)
        right = "".join(piece[right_side] for piece in after) + "#"
        return any(left.endswith(a) and right.startswith(b) for a, b in self.contexts or [("", "")])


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
        "||" if arrow in DIRECTED else chance.choice(list(SEPARATORS)),
        [context for context in contexts if any(context)],
    )


def _cuttings(word, rules):
    """Every way to cut a word into kept letters and replaced matches: (upper, lower, rule or None)."""
    if not word:
        yield []
        return
    heads = [(word[0], word[0], None)]
    heads += [(a, b, rule) for rule in rules for a, b in product(rule.matches, rule.replacements) if word.startswith(a)]
    for head in heads:
        yield from ([head, *rest] for rest in _cuttings(word[len(head[0]) :], rules))


def _is_valid(pieces, rules):
    if any(rule and not rule.holds(pieces[:at], pieces[at + 1 :]) for at, (_, _, rule) in enumerate(pieces)):
        return False
    return not any(
        rule.arrow == "->"
        and "".join(piece[0] for piece in pieces[i:j]) in rule.matches
        and rule.holds(pieces[:i], pieces[j:])
        for rule in rules
        for i in range(len(pieces))
        for j in range(i + 1, len(pieces) + 1)
        if not any(piece[2] for piece in pieces[i:j])
    )


def _directed(word, rule, start=0):
    if start == len(word):
        return {""}
    found = [
        match
        for match in rule.matches
        if word.startswith(match, start) and rule.holds([(word[:start],)], [(word[start + len(match) :],)])
    ]
    if not found:
        return {word[start] + rest for rest in _directed(word, rule, start + 1)}
    match = (max if "-" in rule.arrow else min)(found, key=len)
    return {new + rest for new in rule.replacements for rest in _directed(word, rule, start + len(match))}


def apply(rules, word):
    rule = rules[0]
    if rule.arrow in ("@->", "@>"):
        return _directed(word, rule)
    if rule.arrow in DIRECTED:
        matches, replacements = ([each[::-1] for each in words] for words in rule[:2])
        contexts = [(right[::-1], left[::-1]) for left, right in rule.contexts]
        return {each[::-1] for each in _directed(word[::-1], Rule(matches, replacements, rule.arrow, "||", contexts))}
    return {"".join(piece[1] for piece in pieces) for pieces in _cuttings(word, rules) if _is_valid(pieces, rules)}
