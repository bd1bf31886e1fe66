"""An undefined name is silently a symbol, so a misspelt one compiles. This warns of the likely cases."""

from collections.abc import Collection

from fstmorph.frontends.context import Context
from fstmorph.frontends.regex import syntax
from fstmorph.frontends.regex.scope import Scope
from fstmorph.frontends.suggestions import closest

_LIKENESS = 0.74


def warn_of_misspelt_names(
    expression: syntax.Node, scope: Scope, context: Context, parameters: Collection[str] | None = None
) -> None:
    """In a function's body, which has `parameters`, a name may yet be defined before the call."""
    known = [*scope.definitions, *scope.functions, *(parameters or ())]
    if not known:
        return
    seen = set(known)
    for node in syntax.walk(expression):
        if isinstance(node, syntax.Symbol) and not node.quoted and len(node.name) > 2 and node.name not in seen:
            seen.add(node.name)
            is_name = node.span.text.replace("_", "").isalnum() and node.name[0].isalpha()
            if is_name and (meant := closest(node.name, known, _LIKENESS if parameters is None else 0.85)):
                message = f"{node.name} is not defined, so it is one symbol; did you mean {meant}? If not, quote it"
                context.warn(message, node.span, "misspelt-name")
