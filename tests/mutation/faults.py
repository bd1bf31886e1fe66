"""A seeded sample of the faults that cosmic-ray's operators can plant."""

import ast
import difflib
import random
import re
from collections import defaultdict
from typing import NamedTuple

from cosmic_ray import plugins
from cosmic_ray.ast import ast_nodes, get_ast
from cosmic_ray.mutating import mutate_code

FOLDERS = ("fstmorph/frontends", "fstmorph/passes", "fstmorph/algebra", "fstmorph/lookup")

# The tool would put every operator in the place of every other. Most of those, like `>>` for `+`, only crash
# and would flatter the figure, so these are kept: the slips that a person makes.
_SWAP = re.compile(r"core/Replace(?:Binary|Comparison)Operator_(\w+)")
_SLIPS = {
    *("Add_Sub", "Sub_Add", "Mul_Add", "Div_Mul", "FloorDiv_Mul", "Mod_FloorDiv", "Pow_Mul"),
    *("BitOr_BitAnd", "BitAnd_BitOr", "BitXor_BitOr", "LShift_RShift", "RShift_LShift"),
    *("Eq_NotEq", "NotEq_Eq", "Is_IsNot", "IsNot_Is", "Lt_LtE", "LtE_Lt", "Gt_GtE", "GtE_Gt"),
}


class Fault(NamedTuple):
    path: str
    line: int
    operator: str
    #: Which of the operator's mutations of the file this is.
    occurrence: int

    def planted_in(self, source):
        return mutate_code(source, plugins.get_operator(self.operator)(), self.occurrence)

    def diff(self, source):
        old, new = source.splitlines(keepends=True), self.planted_in(source).splitlines(keepends=True)
        return "".join(difflib.unified_diff(old, new, f"a/{self.path}", f"b/{self.path}", n=2))


def sample(root, seed, count):
    """Every place in the code is as likely as any other, however many mutations it has."""
    paths = sorted(path for folder in FOLDERS for path in (root / folder).rglob("*.py"))
    operators = _operators()
    places = [place for path in paths for place in _faults_by_place(root, path, operators)]
    chance = random.Random(seed)
    return [chance.choice(place) for place in chance.sample(places, count)]


def lines_that_run(fault, source):
    """The lines of the statement that holds the fault, or None if it runs once: on import or in a cached function."""
    if fault.line not in _lines_in_functions(source):
        return None
    statements = (_lines_of(node) for node in ast.walk(ast.parse(source)))
    return min((lines for lines in statements if fault.line in lines), key=len)


def strings_beside(fault, source):
    """The string literals on its line, but for those too short to tell tests apart."""
    constants = (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Constant))
    texts = (node.value for node in constants if node.lineno == fault.line and isinstance(node.value, str))
    return [text for text in texts if len(text) > 3]


def lines_that_use(fault, source):
    """Those of its file that mention the constant, class or function in which it stands."""
    tree = ast.parse(source)
    (statement,) = (node for node in tree.body if _first_line(node) <= fault.line <= node.end_lineno)
    names = {node.id for node in ast.walk(statement) if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)}
    names.add(getattr(statement, "name", None))
    mentions = (node for node in ast.walk(tree) if getattr(node, "id", None) or getattr(node, "attr", None))
    return {node.lineno for node in mentions if (getattr(node, "id", None) or node.attr) in names}


def _first_line(statement):
    return min(node.lineno for node in (statement, *getattr(statement, "decorator_list", ())))


def _lines_in_functions(source):
    functions = (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.FunctionDef))
    functions = (node for node in functions if "cache" not in map(ast.unparse, node.decorator_list))
    return {line for function in functions for line in range(function.body[0].lineno, function.end_lineno + 1)}


def _lines_of(node):
    return range(node.lineno, node.end_lineno + 1) if isinstance(node, ast.stmt) else range(0)


def _operators():
    chosen = {}
    for name in sorted(plugins.operator_names()):
        swap, operator = _SWAP.fullmatch(name), plugins.get_operator(name)
        if not operator.arguments() and (not swap or swap[1] in _SLIPS):
            chosen[name] = operator()
    return chosen


def _faults_by_place(root, path, operators):
    nodes = list(ast_nodes(get_ast(path.read_text())))
    places = defaultdict(list)
    for name, operator in operators.items():
        mutations = [(node, span) for node in nodes for span in operator.mutation_positions(node)]
        for occurrence, (node, (start, end)) in enumerate(mutations):
            if not _is_for_the_type_checker(node):
                line, _ = start
                places[start, end].append(Fault(str(path.relative_to(root)), line, name, occurrence))
    return [places[span] for span in sorted(places)]


def _is_for_the_type_checker(node):
    """Whether the node is in an annotation, an `@overload` or an `if TYPE_CHECKING`."""
    if re.match(r"\s*(@overload|if TYPE_CHECKING)", node.get_code(include_prefix=False)):
        return True
    while node.parent:
        before = node.get_previous_sibling()
        if before == "->" or (before == ":" and node.parent.type in ("tfpdef", "annassign")):
            return True
        node = node.parent
    return False
