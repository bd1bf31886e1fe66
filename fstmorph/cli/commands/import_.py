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
    """
    from fstmorph import api
    from fstmorph.cli.messages import complain
    from fstmorph.dictionaries.importing import import_dictionaries
    from fstmorph.dictionaries.manifest import Access
    from fstmorph.formats.atomic import write_atomically

    if any(path.resolve() == output.resolve() for path in (*dictionaries, *filter(None, [grammar]))):
        raise click.UsageError(f"{output} is one of the inputs, and would be overwritten")
    imported = import_dictionaries(dictionaries, grammar, Access(api.compile, encoding))
    write_atomically(output, imported.lexc.encode())
    summary = f"{output}: {imported.summary}"
    if imported.left_out:
        report = output.with_suffix(".left-out.tsv")
        write_atomically(report, "".join(f"{entry}\t{reason}\n" for entry, reason in imported.left_out).encode())
        summary += f"; {len(imported.left_out):,} entries could not be converted, and are listed in {report}"
    complain(summary)
