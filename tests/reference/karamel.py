"""Random Karamel expressions, and what they match (Barthélemy 2009).

An expression over one tape matches strings. One over units matches tuples of units, and a unit is a string for each
of the tapes x and y. A variable has one value throughout, and the expression matches if it does for some value.
"""

from functools import cache
from itertools import product
from typing import NamedTuple

DECLARATIONS = """
class low is a, b;
tape x: <low>|c, y: low;
unit u is {x: x; y: y = a?}
abbrev twin is {first: x; second: x = b} for {u: @first, $v} {u: @second, $v}
"""
_ALPHABETS = {"x": "abc", "y": "ab"}
_TIGHTNESS = {"|": 0, "&": 1, "-": 1, " ": 2, "~": 3, "*": 4, "+": 4, "?": 4}
_LET_OPERATORS = {
    "|": ["union"],
    "&": ["intersect", "intersection"],
    "-": ["difference", "minus"],
    " ": ["concat", "concatenate"],
    "~": ["negation", "complement"],
    "*": ["star"],
    "+": ["plus"],
    "?": ["optional", "option"],
}


class Node(NamedTuple):
    """An operator, or a leaf with its `text`: one of some "letters", a "variable", a "unit" or an "abbreviation"."""

    kind: str
    operands: tuple = ()
    text: str = ""
    #: The letters that a leaf can be, or for a variable those of its tape.
    letters: str = ""


_NOTHING = Node("empty", text="<>")
_DEFAULTS = {"x": Node("*", (Node("letters", letters="abc"),)), "y": Node("?", (Node("letters", letters="a"),))}


def written(node, around=0):
    """With only the brackets that precedence demands."""
    if node.kind not in _TIGHTNESS:
        return node.text
    own = _TIGHTNESS[node.kind]
    if node.kind == "~":
        text = "~" + written(node.operands[0], own)
    elif len(node.operands) == 1:
        text = written(node.operands[0], own) + node.kind
    else:
        left, right = node.operands
        text = f"{written(left, own)} {node.kind} {written(right, own + 1)}"
    return f"({text})" if own < around else text


def _random_tree(chance, depth, random_leaf):
    if not depth or chance.random() < 0.1:
        return random_leaf()
    kind = chance.choice([*_TIGHTNESS, " ", "|"])
    return Node(kind, tuple(_random_tree(chance, depth - 1, random_leaf) for _ in range(1 if kind in "~*+?" else 2)))


def random_string_expression(chance, depth, tape="x"):
    letters = _ALPHABETS[tape]
    leaves = [Node("letters", text=letter, letters=letter) for letter in letters]
    leaves += [Node("variable", text=name, letters=letters) for name in ("$v", "$v", "$w")]
    leaves += [Node("letters", text="<low>", letters="ab"), _NOTHING]
    return _random_tree(chance, depth, lambda: chance.choice(leaves))


def _random_unit(chance):
    x, y = (random_string_expression(chance, chance.randrange(2), tape) for tape in "xy")
    # The abbreviation's $v is not its caller's, nor that of any other use.
    own = Node("variable", text=f"$v{chance.random()}", letters=_ALPHABETS["y"])
    twin = Node("unit", (x, own)), Node("unit", (Node("letters", letters="b"), own))
    return chance.choice(
        [
            Node("unit", (x, y), f"{{u: {written(x)}, {written(y)}}}"),
            Node("unit", (x, y), f"{{u: y={written(y)}, x={written(x)}}}"),
            Node("unit", (x, _DEFAULTS["y"]), f"{{u: {written(x)}}}"),
            Node("unit", (_DEFAULTS["x"], y), f"{{u: y={written(y)}}}"),
            Node("unit", (_DEFAULTS["x"], y), f"{{u: , {written(y)}}}"),
            Node("abbreviation", twin, f"{{twin: {written(x)}}}"),
        ]
    )


def random_unit_expression(chance, depth):
    return _random_tree(chance, depth, lambda: _random_unit(chance))


def random_let(chance, machines, depth):
    """The text of a computation from some named machines, each a set of members; and its tree."""
    leaves = [Node("machine", (frozenset(members),), name) for name, members in machines.items()]

    def text_of(node):
        if node.kind == "machine":
            return node.text
        return f"{chance.choice(_LET_OPERATORS[node.kind])}({', '.join(map(text_of, node.operands))})"

    tree = _random_tree(chance, depth, lambda: chance.choice(leaves))
    return text_of(tree), tree


def _variables(node):
    if node.kind == "variable":
        return [node]
    return [] if node.kind == "machine" else [each for operand in node.operands for each in _variables(operand)]


def members(tree, candidates):
    domains = {}
    for variable in _variables(tree):
        domains[variable.text] = domains.get(variable.text, set("abc")) & set(variable.letters)
    found = set()
    for values in product(*domains.values()):
        matches = _matcher(dict(zip(domains, values, strict=True)))
        found |= {candidate for candidate in candidates if candidate not in found and matches(tree, candidate)}
    return found


def _matcher(values):
    @cache
    def matches(node, whole):
        cuts = [(whole[:at], whole[at:]) for at in range(len(whole) + 1)]
        first, second = [*node.operands, None, None][:2]
        match node.kind:
            case "empty":
                return not whole
            case "letters":
                return len(whole) == 1 and whole in node.letters
            case "variable":
                return whole == values[node.text]
            case "machine":
                return whole in first
            case "unit":
                return len(whole) == 1 and all(map(matches, node.operands, whole[0]))
            case " " | "abbreviation":
                return any(matches(first, head) and matches(second, tail) for head, tail in cuts)
            case "|":
                return matches(first, whole) or matches(second, whole)
            case "&":
                return matches(first, whole) and matches(second, whole)
            case "-":
                return matches(first, whole) and not matches(second, whole)
            case "~":
                return not matches(first, whole)
            case "?" | "*" if not whole:
                return True
            case "?":
                return matches(first, whole)
        return matches(first, whole) or any(matches(first, head) and matches(node, tail) for head, tail in cuts[1:-1])

    return matches
