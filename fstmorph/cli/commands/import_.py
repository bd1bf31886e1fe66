from pathlib import Path

import click

from fstmorph.cli.options import FILE, encoding_option


@click.command("import")
@click.argument("dictionaries", nargs=-1, required=True, type=FILE, metavar="DICTIONARY...")
@click.option("-o", "--output", required=True, type=FILE, metavar="OUT.lexc", help="The lexicon to write.")
@click.option(
    "--grammar",
    type=FILE,
    metavar="LEXC",
    help="Check classes and processes against this [default: a morphotactics.lexc beside the dictionary].",
)
@encoding_option
def command(dictionaries: tuple[Path, ...], output: Path, grammar: Path | None, encoding: str | None) -> None:
    """Turn dictionaries into lexc.

    A DICTIONARY is an .xml, .csv or .tsv file of roots, or a .toml file that names an importer and its
    inputs. Entries of an installed word list that cannot be converted are listed in OUT.left-out.tsv.
    - is standard input or output.
    """
    from fstmorph.building.builder import build
    from fstmorph.building.cache import Cache
    from fstmorph.building.tracking import Collector
    from fstmorph.cli.messages import complain, show_diagnostics
    from fstmorph.decoding import is_standard_stream
    from fstmorph.dictionaries.importing import import_dictionaries
    from fstmorph.dictionaries.manifest import Access
    from fstmorph.formats.output import source_at, spare_sources, write_output
    from fstmorph.frontends.context import Options
    from fstmorph.transducer import Transducer, from_bytes

    if source_at(output, (*dictionaries, *filter(None, [grammar]))):
        raise click.UsageError(f"{output} is one of the inputs, and would be overwritten")
    collector = Collector()

    def admit(path: Path) -> Path:
        collector.touched(path)
        return path

    def compile_grammar(path: Path) -> Transducer:
        return from_bytes(build([path], Options(), collector, Cache()))

    try:
        imported = import_dictionaries(dictionaries, grammar, Access(compile_grammar, encoding, admit))
    finally:
        show_diagnostics(collector.warnings)
    files = {output: imported.lexc}
    summary = f"{output}: {imported.summary}"
    if imported.left_out:
        summary += f"; {len(imported.left_out):,} entries could not be converted"
        if is_standard_stream(output) or (output.exists() and not output.is_file()):
            summary += "; they are listed only beside an output that is a file"
        else:
            report = output.with_suffix(".left-out.tsv")
            files[report] = "".join(f"{entry}\t{reason}\n" for entry, reason in imported.left_out)
            summary += f", and are listed in {report}"
    for path in files:
        spare_sources(path, collector.stamps)
    for path, text in files.items():
        write_output(path, [text.encode()])
    complain(summary)
