import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from fstmorph.cli.options import FILE, build_options

if TYPE_CHECKING:
    from fstmorph.frontends.context import Options


@click.command("pair-test")
@click.argument("rules", type=FILE)
@click.argument("file", type=FILE, required=False)
@click.option("--negative", is_flag=True, help="Every string is meant to be refused.")
@build_options
def command(rules: Path, file: Path | None, negative: bool, options: "Options") -> None:
    """Test two-level rules on pair strings, such as: c i t y:i 0:e s

    The strings are the lines of FILE (- is standard input). Without FILE they are the !!€ (must pass) and
    !!$ (must fail) lines of RULES, or standard input if it has none.
    """
    from fstmorph.cli.messages import show_diagnostics, show_idle_option
    from fstmorph.decoding import decode, is_standard_stream
    from fstmorph.errors import FstmorphError
    from fstmorph.frontends.context import Context
    from fstmorph.frontends.twolc.compiler import compile_rule_set
    from fstmorph.frontends.twolc.pair_tests import read_pair_tests
    from fstmorph.limits import enforcing
    from fstmorph.passes.two_level.pairs import spell_pair
    from fstmorph.passes.two_level.refusals import refusals
    from fstmorph.source import Diagnostic, Source

    if options.machine is not None:
        show_idle_option("--machine", "two-level rules are no multi-tape grammar")
    if options.allow_shell:
        show_idle_option("--allow-shell", "two-level rules run no command")
    warnings: list[Diagnostic] = []
    context = Context(options, warnings.append)
    with enforcing(options.limits):
        source = context.read_source(rules)
        rule_set = compile_rule_set(source, context)
    show_diagnostics(warnings)
    tests = [] if file else list(read_pair_tests(source, rule_set.alphabet, marked_only=True))
    if not tests:
        if file and not is_standard_stream(file):
            source = context.read_source(file)
        else:
            source = Source(context.recomposer(decode(sys.stdin.buffer.read(), "<input>", options.encoding)), "<input>")
        tests = list(read_pair_tests(source, rule_set.alphabet, marked_only=False))
    if not tests:
        raise FstmorphError(f"{source.name} has no pair string to test")

    failures = 0
    for test in tests:
        found, must_pass = refusals(rule_set, test.pairs), test.must_pass and not negative
        is_right = bool(found) != must_pass
        if not is_right:
            failures += 1
        remark = ""
        if not must_pass:
            remark = "  (refused, as it must be)" if found else "  (accepted, but must be refused)"
        place = "" if is_right else f"{source.name}:{test.span.line}: "
        click.echo(f"{'PASS' if is_right else 'FAIL'} {place}{' '.join(map(spell_pair, test.pairs))}{remark}")
        for refusal in found:
            click.echo(f"    {refusal.told()}")
    click.echo(f"{len(tests) - failures} passed, {failures} failed")
    sys.exit(1 if failures else 0)
