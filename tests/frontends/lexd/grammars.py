"""Random lexd grammars that use the whole notation, within what every release of lexd since 1.3.1 does rightly."""

from random import Random

SYMBOLS = ["a", "a", "b", "b", "c", "<n>", "{A}", "\\:", "\\ ", "e\u0301", "0"]
TAGS = "tuv"
ENTRIES = 3


def _side(random):
    return "".join(random.choices(SYMBOLS, k=random.randint(0, 4)))


def _segment(random):
    form = f"{_side(random)}:{_side(random)}" if random.random() < 0.7 else _side(random) or ":"
    tags = random.sample(TAGS, random.randint(0, 2))
    return f"{form}[{','.join(tags)}]" if tags else form


def _expression(random, depth=2):
    def side():
        return "".join(random.choices(["a", "b", "<n>", "[a-c]", "[b<n>]", "\\/"], k=random.randint(0, 2)))

    def branch():
        run = f"{side()}:{side()}" if random.random() < 0.4 else side()
        if not depth or random.random() < 0.5:
            return run
        return f"{run}({_expression(random, depth - 1)}){random.choice(['', '?', '*', '+'])}{random.choice(['', 'z'])}"

    return "|".join(branch() for _ in range(random.randint(1, 2)))


class _Line:
    """A filter on a pattern refuses only v, and none requires v: lexd 1.3.1 stops when filters contradict."""

    def __init__(self, random, patterns):
        self.random, self.patterns = random, patterns
        self.omissible = random.choice("ABCDEF")

    def filter(self):
        return self.random.choice(["[t]", "[u]", "[-v]", "[t,u]", "[t,-v]", "[|[t,u]]", *[""] * 12])

    def column(self, name):
        number = self.random.randint(1, 2) if name == "C" else 1
        if name == self.omissible:
            return f"{name}?({number})"
        return name if number == 1 else f"{name}({number})"

    def mention(self, depth):
        random, kind = self.random, self.random.random()
        if kind < 0.1:
            return f"[{_segment(random)}]"
        if kind < 0.2 and depth:
            return f"({_Line(random, self.patterns).text(depth - 1)}){self.filter()}"
        if kind < 0.35 and self.patterns:
            return random.choice(self.patterns) + self.filter()
        if kind < 0.4:
            return "R" + self.filter()
        if kind < 0.5:
            upper, lower = random.choice(["XY", "YX", "CC"])
            return f"{self.column(upper)}:{self.column(lower)}{self.filter()}"
        return random.choice(["{}", "{}", "{}:", ":{}"]).format(self.column(random.choice("ABC"))) + self.filter()

    def place(self, depth):
        quantifiers = ["?", "?", "*", "+", *[""] * 12]
        count = self.random.choice([1, 1, 1, 2])
        return "|".join(self.mention(depth) + self.random.choice(quantifiers) for _ in range(count))

    def text(self, depth):
        random = self.random
        places = [self.place(depth) for _ in range(random.randint(1, 3))]
        joints = sorted(random.choices([" < ", " > ", " "], [1, 1, 6], k=len(places) - 1), key=" > ".__eq__)
        return "".join(place + joint for place, joint in zip(places, [*joints, ""], strict=True))


def grammar(seed):
    random = Random(seed)
    lines = []
    for name, known in (("PATTERN P", []), ("PATTERN Q", ["P"]), ("PATTERNS", ["P", "Q"])):
        lines += [name, *(_Line(random, known).text(1) for _ in range(random.randint(1, 2)))]
    for name, width in (("A", 1), ("C", 2), ("X", 1), ("Y", 1)):
        lines.append(f"LEXICON {name}({width}){random.choice(['', '', '[t]'])}")
        lines += [" ".join(_segment(random) for _ in range(width)) for _ in range(ENTRIES)]
    lines += ["ALIAS A B", "LEXICON R", f"/{_expression(random)}/[t]", _segment(random)]
    return "\n".join(lines) + "\n"
