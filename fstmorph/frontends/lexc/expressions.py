"""Compiles a lexicon's `< >` entries and Definitions, in which `?` never stands for a flag diacritic.

A guessed stem that could hold any flag would meet every constraint that the lexicon sets. So each part
of an expression that has `?` is given all the flags for its alphabet, and keeps arcs only for those that it names.
"""

from fstmorph.algebra import automata
from fstmorph.algebra.network import Network
from fstmorph.algebra.symbols import flags_among, label_of
from fstmorph.frontends.context import Context
from fstmorph.frontends.lexc.syntax import Lexicon
from fstmorph.frontends.regex import syntax
from fstmorph.frontends.regex.compiler import Compiler
from fstmorph.frontends.regex.scope import Scope
from fstmorph.graph.flags import parse_flag


class EntryCompiler(Compiler):
    def __init__(self, lexicon: Lexicon, scope: Scope, context: Context) -> None:
        super().__init__(scope, context)
        entries = (entry.expression for section in lexicon.sections for entry in section.regex_entries)
        self._flags = frozenset(label_of(name) for name in lexicon.multichar_symbols if parse_flag(name)).union(
            *map(self._flags_named_in, (*entries, *(node for _, node in lexicon.definitions)))
        )

    def evaluate(self, node: syntax.Node) -> Network:
        network = super().evaluate(node)
        if not self._flags or not network.graph.is_open():
            return network
        unnamed = self._flags - self._flags_named_in(node)
        graph = network.graph
        if strays := [pair for pair in graph.pairs() if not unnamed.isdisjoint(pair)]:
            graph = automata.optimize(graph.relabel(dict.fromkeys(strays, ())))
        return Network(graph, network.alphabet | self._flags)

    def _flags_named_in(self, root: syntax.Node) -> set[int]:
        flags: set[int] = set()
        for node in syntax.walk(root):
            if not isinstance(node, syntax.Symbol):
                continue
            if parse_flag(node.name):
                flags.add(label_of(node.name))
                continue
            defined = self._definition(node)
            if defined and flags_among(defined.alphabet):
                flags |= flags_among(label for pair in defined.graph.pairs() for label in pair)
        return flags
