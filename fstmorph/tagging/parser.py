"""Reads tagging rules: one statement a line, which goes on over the indented lines after it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from unicodedata import normalize

from fstmorph.tagging.rules import (
    CLASSES,
    DROP,
    EDGE,
    JOIN,
    MOST_MEMORIES,
    PROPERTIES,
    Change,
    Condition,
    Context,
    Guess,
    Mapping,
    Rules,
)

_TOKEN = re.compile(r'#.*|!?"(?:[^"\\\n]|\\.)*"|[\[\]|]|(?:(?<=\w)\[[a-z0-9]+\]|[^\s\[\]|])+')
#: As Universal Dependencies spells them.
FEATURE = re.compile(r"[A-Z][A-Za-z0-9]*(\[[a-z0-9]+\])?")
VALUE = re.compile(r"[A-Z0-9][A-Za-z0-9]*")
VALUES = re.compile(f"{VALUE.pattern}(,{VALUE.pattern})*")
_HEAVIEST = 1000
_END = ""


class Slip(Exception):
    """A fault at a token of a statement."""

    def __init__(self, message: str, token: int) -> None:
        self.message, self.token = message, token


class Statement:
    def __init__(self, file: int, line: int) -> None:
        self.file = file
        self.lines = [line]
        self.tokens: list[str] = []

    def place(self, token: int, text: str) -> tuple[int, int, int]:
        """The line of a token in the file's text, and its first and last column from 0. The end is the last token."""
        lines = text.split("\n")
        found = [(number, each) for number in self.lines for each in _TOKEN.finditer(lines[number - 1])]
        found = [(number, each) for number, each in found if not each.group().startswith("#")]
        number, match = found[min(token, len(found) - 1)]
        return number, match.start(), match.end()


def statements(texts: Sequence[str]) -> list[Statement]:
    found = []
    for file, text in enumerate(texts):
        statement = None
        for number, line in enumerate(normalize("NFC", text).split("\n"), 1):
            tokens = _TOKEN.findall(line)
            if tokens and tokens[-1].startswith("#"):
                tokens.pop()
            if not tokens:
                continue
            if statement and line.startswith((" ", "\t")):
                statement.lines.append(number)
            else:
                statement = Statement(file, number)
                found.append(statement)
            statement.tokens += tokens
    return found


class Parser:
    """A set or a memory must be declared before it is used, and a feature's values mapped before they must agree."""

    def __init__(self) -> None:
        self.rules = Rules()
        self._sets: dict[str, list[str]] = {}
        #: Of each feature, those that some mapping gives.
        self._values: dict[str, dict[str, None]] = {}
        #: Where a condition or a set first names each tag: the statement, and the token in it.
        self.tag_places: dict[str, tuple[Statement, int]] = {}
        self._statement = Statement(0, 0)
        self._tokens: list[str] = []
        self._at = 0

    def add(self, statement: Statement) -> None:
        self._statement = statement
        self._tokens, self._at = [*statement.tokens, _END], 0
        keyword = self._next()
        match keyword:
            case "[":
                self._mapping()
            case "set":
                self._set()
            case "guess":
                self._guess()
            case "remember":
                self._remember()
            case "prefer" | "avoid":
                self._context(-1 if keyword == "prefer" else 1)
            case "runs":
                while self._peek():
                    self.rules.runs += self._sign()
            case "beam":
                self.rules.beam = self._weight(self._next())
                if self.rules.beam < 0:
                    raise self._slip("a beam must be 0 or more")
            case "abbreviations":
                while self._peek():
                    self.rules.abbreviations.add(self._quoted())
            case _:
                raise self._unexpected(
                    "a [condition], set, guess, remember, prefer, avoid, beam, runs or abbreviations"
                )
        if self._next():
            raise self._unexpected("the end of the rule")
        self.rules.text += " ".join(statement.tokens) + "\n"

    def _peek(self) -> str:
        return self._tokens[self._at]

    def _next(self) -> str:
        token = self._tokens[self._at]
        self._at += 1
        return token

    def _takes(self, token: str) -> bool:
        if self._tokens[self._at] != token:
            return False
        self._at += 1
        return True

    def _expect(self, token: str) -> None:
        if self._next() != token:
            raise self._unexpected(f"'{token}'")

    def _slip(self, message: str) -> Slip:
        """At the token that was read last."""
        return Slip(message, self._at - 1)

    def _unexpected(self, wanted: str) -> Slip:
        token = self._tokens[self._at - 1]
        return self._slip(f"expected {wanted}, found " + (f"'{token}'" if token else "the end of the rule"))

    def _name(self) -> str:
        name = self._next()
        if not name.replace("-", "_").isidentifier():
            raise self._unexpected("a name")
        return name

    def _quoted(self) -> str:
        return self._unquoted(self._next())

    def _sign(self) -> str:
        sign = self._quoted()
        if len(sign) > 1 or sign.isalnum():
            raise self._unexpected("one sign")
        return sign

    def _unquoted(self, token: str) -> str:
        if len(token) < 3 or token[0] != '"' or token[-1] != '"':
            raise self._unexpected('some "text" in quotes')
        return re.sub(r"\\(.)", r"\1", token[1:-1]) if "\\" in token else token[1:-1]

    def _weight(self, token: str) -> float:
        try:
            weight = float(token)
        except ValueError:
            raise self._unexpected("a weight") from None
        if not -_HEAVIEST <= weight <= _HEAVIEST:
            raise self._slip(f"a weight must be between -{_HEAVIEST} and {_HEAVIEST}")
        return weight

    def _atoms(self, token: str, is_labelled: bool) -> list[str]:
        """`is_labelled` says that the word has its class and features by now."""
        if token.startswith('"'):
            return [f'"{self._unquoted(token)}"']
        if token.startswith("@"):
            if token[1:] not in self._sets:
                raise self._slip(f"there is no set {token[1:]} before this")
            return self._sets[token[1:]]
        if token.startswith("+") and len(token) > 1:
            self.tag_places.setdefault(token, (self._statement, self._at - 1))
            return [token]
        if token in PROPERTIES:
            return [token]
        name, equals, value = token.partition("=")
        if not (token in CLASSES or token == EDGE or FEATURE.fullmatch(name)):
            raise self._unexpected(f'a +TAG, a "lemma", a @set, a class, a feature or one of {", ".join(PROPERTIES)}')
        if not is_labelled:
            raise self._slip(f"'{token}' is not known before the mappings have applied; a tag is written +{token}")
        is_mapped = name in self._values and (not equals or value in self._values[name])
        if self.rules.mappings and not (is_mapped or token in CLASSES or token == EDGE):
            raise self._slip(f"'{token}' is no class, and no mapping before this gives such a feature")
        return [token]

    def _condition(self, is_labelled: bool) -> Condition:
        """After its opening bracket."""
        required, forbidden = [], []
        while not self._takes("]"):
            token = self._next()
            if not token:
                raise self._unexpected("']'")
            group = self._atoms(token.removeprefix("!"), is_labelled)
            while self._takes("|"):
                group = group + self._atoms(self._next(), is_labelled)
            if token.startswith("!"):
                forbidden += group
            else:
                required.append(group)
        return Condition(required, forbidden)

    def _set(self) -> None:
        name = self._name()
        if name in self._sets:
            raise self._slip(f"there is a set {name} already")
        self._expect("=")
        atoms = self._atoms(self._next(), False)
        while self._peek():
            atoms = atoms + self._atoms(self._next(), False)
        self._sets[name] = atoms

    def _mapping(self) -> None:
        condition = self._condition(False)
        self._expect("->")
        changes = [self._change()]
        while self._takes("|"):
            changes.append(self._change())
        self.rules.mappings.append(Mapping(condition, changes))

    def _change(self) -> Change:
        change = Change()
        self._add_action(change)
        while self._peek() not in ("|", _END):
            self._add_action(change)
        return change

    def _add_action(self, change: Change) -> None:
        token = self._next()
        name, _, values = token.partition("=")
        if token in CLASSES:
            change.upos = token
        elif FEATURE.fullmatch(name) and VALUES.fullmatch(values):
            value = change.features[name] = ",".join(sorted(set(values.split(",")), key=str.lower))
            self._values.setdefault(name, {})[value] = None
        elif token.startswith("-") and FEATURE.fullmatch(token[1:]):
            change.features[token[1:]] = ""
        elif token.startswith("+") and len(token) > 1:
            change.marks.append(token)
        elif token.startswith("::"):
            change.weight += round(100 * self._weight(token[2:]))
        elif token == "lemma":
            change.lemma = "" if self._takes("form") else self._quoted()
        elif token in (JOIN, DROP):
            change.role = token
        elif token in ("begin", "end"):
            written = self._quoted()
            self._expect("as")
            (change.begins if token == "begin" else change.ends).append((written, self._quoted()))
        elif token != "same":
            raise self._unexpected("a class, Name=Value, -Name, +Mark, ::weight, lemma, join, drop, begin, end or same")

    def _guess(self) -> None:
        self._expect("[")
        condition = self._condition(False)
        if not set(condition.atoms()) <= set(PROPERTIES) or any(len(group) > 1 for group in condition.required):
            raise self._slip(f"a guess's condition takes only {', '.join(PROPERTIES)}, and no |")
        spelling = self._starred("a spelling")
        analysis = self._starred("an analysis")
        self.rules.guesses.append(Guess(condition, spelling, analysis, self._weight(self._next())))

    def _starred(self, what: str) -> str:
        token = self._next()
        if token.count("*") != 1:
            raise self._unexpected(f"{what} with one * for the stem")
        return self._unquoted(token) if token.startswith('"') else token

    def _remember(self) -> None:
        name = self._name()
        if name not in self.rules.memories and len(self.rules.memories) == MOST_MEMORIES:
            raise self._slip(f"at most {MOST_MEMORIES - 1} things can be remembered besides the start")
        self._expect("[")
        self.rules.remembering.append((name, self._condition(True)))

    def _context(self, sign: int) -> None:
        weight = sign * round(100 * self._weight(self._next()))
        self._expect("[")
        left, right = None, self._condition(True)
        if self._takes("["):
            left, right = right, self._condition(True)
        pairs = [(left, right)]
        if left and self._peek() in ("alike", "unlike"):
            pairs = self._agreement(left, right)
        memories = []
        if self._takes("since"):
            memories.append(self._memory())
            while self._takes("|"):
                memories.append(self._memory())
        self.rules.contexts += [Context(weight, *pair, memories) for pair in pairs]

    def _agreement(self, left: Condition, right: Condition) -> list[tuple[Condition | None, Condition]]:
        """A pair of conditions for each value of the feature."""
        is_alike = self._next() == "alike"
        feature = self._next()
        if feature not in self._values:
            raise self._unexpected("a feature that a mapping before this gives")
        pairs: list[tuple[Condition | None, Condition]] = []
        for value in self._values[feature]:
            atom = f"{feature}={value}"
            if is_alike:
                other = Condition([*right.required, [atom]], right.forbidden)
            else:
                other = Condition([*right.required, [feature]], [*right.forbidden, atom])
            pairs.append((Condition([*left.required, [atom]], left.forbidden), other))
        return pairs

    def _memory(self) -> str:
        name = self._next()
        if name not in self.rules.memories:
            raise self._unexpected(f"something that is remembered ({', '.join(self.rules.memories)})")
        return name
