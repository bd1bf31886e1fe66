"""The commands of a script. Importing a module registers its commands."""

from fstmorph.frontends.xfst.commands import (
    apply,
    control,
    definitions,
    files,
    help,
    operations,
    reports,
    spelling,
    tests,
    variables,
    weights,
)

__all__ = [
    "apply",
    "control",
    "definitions",
    "files",
    "help",
    "operations",
    "reports",
    "spelling",
    "tests",
    "variables",
    "weights",
]
