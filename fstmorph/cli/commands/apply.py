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
    limit: int,
    encoding: str | None,
) -> None:
    """Look words up from any tapes of a multi-tape machine to any others.

    Without WORDS, each line of standard input is one. For several --from tapes, a word has a string for
    each, with tabs between.
    """
    from fstmorph.cli.messages import complain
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
    if (best is not None or beam is not None) and tapes_of(network):
        raise click.UsageError(f"--best and --beam go by weight, and a multi-tape machine such as {fst} has none")
    answerer = Answerer(application.direction, complain, limit=limit, best=best, beam=beam)

    def answer(word: str) -> str:
        found = application.lookup(word.split("\t") if len(read) > 1 else [word], limit)
        if found.truncated:
            answerer.warn_of_truncation(word, len(found.results))
        if as_json:
            trees = [structures.structure(path) for (path,) in found.results]
            return json.dumps({"input": word, "results": trees}, ensure_ascii=False) + "\n"
        if structure and found.results:
            tables = (structures.table(structures.structure(path), shown) for (path,) in found.results)
            return "".join(f"{word}\n{table}\n" for table in dict.fromkeys(tables))
        return "".join("\t".join((word, *result)) + "\n" for result in found.results or [(NO_RESULT,)]) + "\n"

    answerer.formatter = None if application.is_plain else answer
    answer_input(request, answerer.answer)
    if answerer.has_failed:
        sys.exit(1)
