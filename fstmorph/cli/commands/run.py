from pathlib import Path
from typing import TYPE_CHECKING

import click

from fstmorph.cli.messages import show_diagnostics, show_idle_option
from fstmorph.cli.options import FILE, build_options

if TYPE_CHECKING:
    from fstmorph.frontends.context import Options


@click.command("run")
@click.argument("script", type=FILE)
@click.option("--no-cache", is_flag=True, help="Neither read nor write the build cache.")
@build_options
def command(script: Path, no_cache: bool, options: "Options") -> None:
    """Run an xfst script; - is standard input."""
    from fstmorph.building.cache import Cache
    from fstmorph.building.tracking import TrackingContext
    from fstmorph.cli.progress import Progress
    from fstmorph.frontends.xfst.compiler import run_script
    from fstmorph.limits import enforcing

    if options.machine is not None:
        show_idle_option("--machine", "a script compiles no multi-tape grammar")
    cache, progress = None if no_cache else Cache(), Progress()
    context = TrackingContext(options, progress, cache)
    try:
        with progress, enforcing(options.limits):
            run_script(context.read_source(script), context)
        if context.recomposer.misjudged:
            context.warn("one file was recomposed to NFC, yet another uses its marks alone; try --keep-decomposed")
    finally:
        show_diagnostics(progress.warnings)
        if cache:
            cache.evict()
