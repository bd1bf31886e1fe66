import json
import sys
from pathlib import Path

import click

from fstmorph.cli.lookup import beam_option, best_option, checked, input_option, limit_option
from fstmorph.cli.options import FILE, encoding_option


@click.command("apply")
@click.argument("fst", type=FILE)
@click.argument("words", nargs=-1)
@click.option("--from", "sources", required=True, metavar="TAPE[,TAPE]", help="The tapes that the input is on.")
@click.option("--to", "targets", metavar="TAPE[,TAPE]", help="The tapes to print, with tabs between.")
@click.option("--structure", is_flag=True, help="Show each result's units as a table.")
@click.option("--json", "as_json", is_flag=True, help="Show them as a line of JSON for each input.")
@input_option
@best_option
@beam_option
@click.option("--weights", is_flag=True, help="Add each result's weight.")
@limit_option
@encoding_option
def command(
    fst: Path,
    words: tuple[str, ...],
    sources: str,
    targets: str | None,
    structure: bool,
    as_json: bool,
    input_file: Path | None,
    best: int | None,
    beam: float | None,
    weights: bool,
    limit: int,
    encoding: str | None,
) -> None:
    """Look words up from any tapes of a multi-tape machine to any others.

    Without WORDS, each line of standard input is one. For several --from tapes, a word has a string for
    each, with tabs between. A feature structure may be partial and in any order.
    """
    from fstmorph.cli.messages import complain, show_warning
    from fstmorph.formats.files import read_network
    from fstmorph.formats.tapes import tapes_of
    from fstmorph.lookup import structure as structures
    from fstmorph.lookup.stream import NO_RESULT, Answerer
    from fstmorph.lookup.tapes import Application, check_tapes
    from fstmorph.text.session import Request, answer_input

    if not (targets or structure or as_json):
        raise click.UsageError("give the tapes to print with --to, or ask for --structure")
    request = checked(Request(upward=True, fst=fst, words=words, input_file=input_file, encoding=encoding))
    network, read = read_network(fst), sources.split(",")
    shown = targets.split(",") if targets else list(tapes_of(network))
    check_tapes(network, *shown)
    application = Application(network, read, None if structure or as_json else shown)
    answerer = Answerer(application.direction, complain, limit=limit, best=best, beam=beam, weights=weights)
    faults: set[str] = set()

    def results_of(word: str) -> dict[tuple[str, ...], float]:
        strings = word.split("\t") if len(read) > 1 else [word]
        found = application.weighed(strings, limit, best, beam)
        if found.truncated:
            answerer.warn_of_truncation(word, len(found.weights))
        if found.weights:
            return found.weights
        fault = application.fault(strings)
        if fault and fault not in faults:
            faults.add(fault)
            show_warning(fault)
        if len(read) == len(shown) == 1 and not (structure or as_json):
            return {(text,): weight for text, weight in answerer.results(word)}
        return {}

    def column(weight: float) -> str:
        return f"\t{weight:f}" if weights else ""

    def answer(word: str) -> str:
        results = results_of(word)
        if as_json:
            record = {"input": word, "results": [structures.structure(path) for (path,) in results]}
            weighed = {"weights": list(results.values())} if weights else {}
            return json.dumps(record | weighed, ensure_ascii=False) + "\n"
        if structure and results:
            tables: dict[str, float] = {}
            for (path,), weight in results.items():
                tables.setdefault(structures.table(structures.structure(path), shown), weight)
            return "".join(f"{word}{column(weight)}\n{table}\n" for table, weight in tables.items())
        rows = results or {(NO_RESULT,): float("inf")}
        return "".join("\t".join((word, *result)) + column(weight) + "\n" for result, weight in rows.items()) + "\n"

    answerer.formatter = None if application.is_plain else answer
    answer_input(request, answerer.answer)
    if answerer.has_failed:
        sys.exit(1)
