"""hfst-lexc, hfst-twolc, hfst-regexp2fst and lexd."""

import re

from fstmorph.errors import FstmorphError
from fstmorph.formats.hfst import TROPICAL
from fstmorph.shims.building import building
from fstmorph.shims.call import STANDARD, Call, write_file
from fstmorph.shims.networks import HFST_EPSILONS, asked_flag_habits, asks_flags_as_epsilon, stored_for, write_networks
from fstmorph.shims.streams import chosen_back_end, write_stream
from fstmorph.source import Faults, GrammarError


def lexc(call: Call) -> None:
    from fstmorph.frontends.lexc.compiler import compile_lexc
    from fstmorph.frontends.regex.scope import Scope

    back_end = chosen_back_end(call)
    scope = Scope(
        flags_are_epsilon=asks_flags_as_epsilon(call),
        flag_habits=asked_flag_habits(call, back_end, is_xerox_by_default=True),
        aligns_entries=call.has("--alignStrings"),
        entry_epsilons=HFST_EPSILONS,
        takes_first_network=True,
    )
    with building(call) as context:
        sources = [context.source(name) for name in call.operands or [STANDARD]]
        network = compile_lexc(sources, context, scope, keeps_tree=call.has("--Werror"))
        if call.has("--Werror"):
            from fstmorph.frontends.lexc.strictness import faults_under_werror

            if faults := faults_under_werror(context.lexicons[-1]()):
                raise GrammarError(faults)
        write_networks(call, back_end, [network])


def twolc(call: Call) -> None:
    from fstmorph.frontends.twolc.compiler import compile_rule_set
    from fstmorph.passes.two_level.rule_networks import rule_networks

    back_end = chosen_back_end(call)
    with building(call, resolves_conflicts=call.has("--resolve")) as context:
        rules = rule_networks(compile_rule_set(context.source(call.input_name()), context))
        write_stream(call, back_end, (stored_for(back_end, network, f'"{name}"') for name, network in rules))


def regexp2fst(call: Call) -> None:
    from fstmorph.algebra.rational import union
    from fstmorph.frontends.regex.compiler import compile_step
    from fstmorph.frontends.regex.parser import parse_each
    from fstmorph.frontends.regex.scope import Scope
    from fstmorph.frontends.regex.slips import warn_of_slips

    back_end = chosen_back_end(call)
    scope = Scope(
        flags_are_epsilon=asks_flags_as_epsilon(call),
        flag_habits=asked_flag_habits(call, back_end),
        takes_first_network=True,
    )
    layouts = [flag for flag, _ in call.given if flag in ("--line", "--semicolon")]
    with building(call) as context:
        source = context.source(call.input_name())
        networks, faults = [], Faults()
        for part in [source.span(0, len(source.text))] if layouts[-1:] == ["--semicolon"] else source.lines():
            with faults.caught():
                for node in parse_each(part):
                    warn_of_slips(node, scope, context)
                    networks.append(compile_step("regex", source.name, node, scope, context))
        faults.raise_if_any()
        if not networks:
            raise FstmorphError(f"{source.name} has no expression, only white space and comments")
        if call.has("--disjunct"):
            networks = [union(*scope.flag_habits.prepared(networks))]
        write_networks(call, back_end, networks)


def lexd(call: Call) -> None:
    from fstmorph.formats import att
    from fstmorph.frontends.lexd.compiler import compile_lexd

    if len(call.operands) > 2:
        raise FstmorphError(f"expected a rule file and an output file, and found {call.operands[2]} besides")
    rules, output = [*call.operands, STANDARD, STANDARD][:2]
    with building(call) as context:
        network = compile_lexd(
            context.source(rules),
            context,
            align=call.has("--align") or call.has("--compress"),
            compress=call.has("--compress"),
            combine_marks=not call.has("--no-combine"),
        )
        lines = att.as_hfst_prints(stored_for(TROPICAL, network), with_weights=True)
        write_file(output, (_with_closing_tabs(chunk) for chunk in lines))


def _with_closing_tabs(lines: bytes) -> bytes:
    """lexd ends an arc's line with a tab, and a final state's without."""
    return re.sub(rb"(?m)^(\d+\t[^\t\n]+)\t$", rb"\1", lines.replace(b"\n", b"\t\n"))
