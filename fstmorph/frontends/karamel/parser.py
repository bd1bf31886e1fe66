"""Parses Karamel. In an expression a word is a string of letters; in a set of symbols it is one name."""

from collections.abc import Callable
from functools import partial

from fstmorph.frontends.karamel import syntax
from fstmorph.frontends.karamel.syntax import Argument, Compound, Leaf, Node, Operation, Project
from fstmorph.frontends.scanner import WORD, Scanner
from fstmorph.source import Source

_BRACKETED = r"<(?:>>|[^>\n]*>)"
_LETTER = r"[^\s<>{}\[\]()|&\-~!*+?,;=$@#:/][\u0300-\u036f]*"
_KEYWORD = r"(?<![\w<$@])(?:end|constraint|class|tape|unit|fstruct|abbrev|regexp|gr_rule|let)\b"
_LARGEST_WEIGHT = 1e30


def parse(source: Source) -> Project:
    return _Parser(source).project()


class _Parser(Scanner):
    def project(self) -> Project:
        self._project, self._enclosures = Project(), 0
        self._clauses(
            {
                "class": self._class,
                "tape": self._tapes,
                "fstruct": self._feature_type,
                "unit": partial(self._unit, is_abbreviation=False),
                "abbrev": partial(self._unit, is_abbreviation=True),
                "regexp": partial(self._machine, "regexp", "is", self._alternatives),
                "gr_rule": partial(self._machine, "gr_rule", "is", self._rule),
                "let": partial(self._machine, "let", "=", self._let),
            }
        )
        return self._project

    def _class(self) -> None:
        name = self._need(WORD, "the name of a class")
        self._expect("is")
        members = self._separated(",", self._set)
        self._expect(";", "or ',' after a member")
        self._project.declarations.append(syntax.Class(name, Operation("|", tuple(members), name)))

    def _tapes(self) -> None:
        while True:
            names = self._names("the name of a tape")
            self._expect(":", "before the tape's alphabet")
            alphabet = self._set()
            self._project.declarations += [syntax.Tape(name, alphabet) for name in names]
            if not self._skip(","):
                return self._expect(";", "or ',' after a tape's alphabet")

    def _feature_type(self) -> None:
        name = self._need(WORD, "the name of a type")
        self._expect("is")
        self._expect("[")
        self._project.declarations.append(syntax.FeatureType(name, self._features()))
        self._skip(";")

    def _features(self) -> tuple[Argument, ...]:
        features: list[Argument] = []
        while not self._skip("]"):
            if features:
                self._expect(",", "or ']'")
            name = self._need(WORD, "the name of a feature")
            self._expect("=", "after the name of a feature")
            features.append(Argument(name, self._set()))
        return tuple(features)

    def _unit(self, is_abbreviation: bool) -> None:
        name = self._need(WORD, "a name")
        self._expect("is")
        self._expect("{")
        components: list[syntax.Component] = []
        while not components or (self._take("[;,]") and not self._peek("}")):
            component = self._need(WORD, "the name of a component")
            self._expect(":", "before the component's tapes")
            tapes = [self._need(WORD, "a tape")]
            while self._take(rf",(?!\s*{WORD}\s*:)"):
                tapes.append(self._need(WORD, "a tape"))
            default = self._enclosed() if self._skip("=") else None
            components.append(syntax.Component(component, tuple(tapes), default))
        self._expect("}", "or ';' after a component")
        body = None
        if is_abbreviation:
            self._expect("for")
            body = self._expression()
        self._project.declarations.append(syntax.Unit(name, tuple(components), body))
        self._skip(";")

    def _machine(self, kind: str, link: str, read_parts: Callable[[], list[Node]]) -> None:
        start, name = self._start, self._need(WORD, "the name of a machine")
        self._expect(link)
        self._project.machines.append(syntax.Machine(name, kind, tuple(read_parts()), self._since(start)))
        self._skip(";")

    def _alternatives(self) -> list[Node]:
        parts: list[Node] = []
        while not parts or not self._skip("end"):
            if self._peek(_KEYWORD) or self._start == len(self._source.text):
                raise self._unexpected("an expression or 'end'" if parts else "an expression")
            parts.append(self._expression())
            if not self._peek(r"end\b"):
                self._expect(";", "to end the expression")
        return parts

    def _rule(self) -> list[Node]:
        parts = []
        for following in ("constraint", "=>", "end"):
            parts.append(self._expression())
            self._skip(";")
            self._expect(following)
        return parts

    def _let(self) -> list[Node]:
        call = self._call()
        if not self._peek(";"):
            raise self._unexpected("';' to end the definition")
        return [call]

    def _call(self) -> Node:
        start, name = self._start, self._need(WORD, "the name of a machine or an operator")
        if not self._skip("("):
            return Leaf("name", name.text, name)
        with self._nested():
            operands = self._separated(",", self._call)
        self._expect(")", "or ','")
        return Operation(name.text, tuple(operands), self._since(start))

    def _boolean(self, operand: Callable[[], Node]) -> Node:
        """`&` and `-` bind tighter than `|`."""
        return self._left_to_right(r"\|", lambda: self._left_to_right("[&-]", operand))

    def _left_to_right(self, operators: str, operand: Callable[[], Node]) -> Node:
        start, node, levels = self._start, operand(), 0
        while operator := self._take(operators):
            operands = [node, *self._separated(operator.text, operand)]
            levels += 1
            with self._nested(levels):
                node = Operation(operator.text, tuple(operands), self._since(start))
        return node

    def _set(self) -> Node:
        return self._boolean(self._member)

    def _member(self) -> Node:
        if self._skip("("):
            with self._nested():
                node = self._set()
            self._expect(")")
            return node
        if leaf := self._sigil(r"\$") or self._bracketed():
            return leaf
        name = self._need(rf"{WORD}|{_LETTER}", "a symbol or a class")
        return Leaf("name", name.text, name)

    def _sigil(self, sigils: str) -> Leaf | None:
        span = self._take(f"{sigils}{WORD}")
        return span and Leaf(span.text[0], span.text[1:], span)

    def _bracketed(self) -> Leaf | None:
        span = self._take(_BRACKETED)
        return span and Leaf("name", span.text[1:-1], span)

    def _enclosed(self) -> Node:
        """Within brackets, a word such as `end` is only letters."""
        self._enclosures += 1
        try:
            with self._nested():
                return self._expression()
        finally:
            self._enclosures -= 1

    def _expression(self) -> Node:
        return self._boolean(self._concatenation)

    def _has_operand(self) -> bool:
        return bool(self._peek(rf"[<{{\[(~!$@#]|{_LETTER}")) and bool(self._enclosures or not self._peek(_KEYWORD))

    def _concatenation(self) -> Node:
        start, parts = self._start, [self._factor()]
        while self._has_operand():
            parts.append(self._factor())
        return parts[0] if len(parts) == 1 else Operation(" ", tuple(parts), self._since(start))

    def _factor(self) -> Node:
        start, levels = self._start, 0
        if self._take("[~!]"):
            with self._nested():
                return Operation("~", (self._factor(),), self._since(start))
        node = self._atom()
        while operator := self._take("[*+?]|::"):
            levels += 1
            with self._nested(levels):
                if operator.text == "::":
                    node = Operation(" ", (node, self._weight()), self._since(start))
                else:
                    node = Operation(operator.text, (node,), self._since(start))
        return node

    def _weight(self) -> Leaf:
        number = self._need(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)", "a number after '::'")
        if abs(float(number.text)) > _LARGEST_WEIGHT:
            raise number.error("this weight is too large")
        return Leaf("::", number.text, number)

    def _atom(self) -> Node:
        start = self._start
        if not self._has_operand():
            raise self._unexpected("a symbol or an expression")
        if leaf := self._sigil("[$@]") or self._bracketed():
            return leaf
        if self._skip("("):
            node = self._enclosed()
            self._expect(")")
            return node
        if self._skip("["):
            name = self._need(WORD, "the type of the feature structure")
            if not self._skip(":") and not self._peek("]"):
                raise self._unexpected("':' or ']' after the type")
            return Compound(False, name, self._features(), self._since(start))
        if self._skip("{"):
            name = self._need(WORD, "the type of the unit")
            arguments = self._components() if self._skip(":") else ()
            self._expect("}", f"to close the unit of line {name.line}")
            return Compound(True, name, arguments, self._since(start))
        letter = self._need(f"#|{_LETTER}", "a symbol, or a name between < and >")
        return Leaf("#" if letter.text == "#" else "letter", letter.text, letter)

    def _components(self) -> tuple[Argument, ...]:
        arguments: list[Argument] = []
        while not arguments or self._skip(","):
            if name := self._take(rf"{WORD}(?=\s*=(?!>))"):
                self._expect("=")
            is_left_out = not name and self._peek("[,}]")
            arguments.append(Argument(name, None if is_left_out else self._enclosed()))
        return tuple(arguments)
