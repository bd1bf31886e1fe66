"""Lays out the public grammars for a build, from checkouts in the folder that `--public` names.

Only file paths are changed. docs/speed.md lists the repositories.
"""

import os
import re
import shutil
import subprocess
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from bench.harness import Skipped, require

_APERTIUM = ("khk", "grn", "kaz", "chv", "ckt")
_TRMORPH_LIBRARY = """ascii-lower ascii-upper ascii digit dns-tld dns-tld-short internet-domain-name ip-addr
    email-string email url"""


class TwoLevel(NamedTuple):
    name: str
    lexicon: Path
    rules: Path


def _checkouts() -> Path:
    folder = os.environ.get("BENCH_PUBLIC")
    if not folder:
        raise Skipped("no --public folder is given")
    return Path(folder)


def _joined(files: list[Path], target: Path) -> Path:
    target.write_bytes(b"\n".join(file.read_bytes() for file in files))
    return target


def _giella_lexicon(checkout: Path, target: Path, *shared: Path) -> Path:
    folder = checkout / "src/fst/morphology"
    listed = re.sub(r"#.*", "", (folder / "Makefile.am").read_text())
    names = dict.fromkeys(re.findall(r"\s((?:affixes/|stems/)?[\w-]+\.lexc)", listed))
    return _joined([folder / "root.lexc", *filter(Path.exists, (folder / name for name in names)), *shared], target)


def _cree(checkout: Path, folder: Path) -> str:
    _giella_lexicon(checkout, folder / "lexicon.lexc")
    shutil.copy(checkout / "src/fst/morphology/phonology.xfscript", folder)
    return (
        "read lexc lexicon.lexc\ndefine Lexicon;\nsource phonology.xfscript\ndefine Rules;\n"
        "set flag-is-epsilon ON\nregex Lexicon .o. Rules ;\n"
    )


def _akkadian(checkout: Path, folder: Path) -> str:
    shutil.copytree(checkout / "foma", folder, dirs_exist_ok=True)
    return re.sub(r"/Users/\S*/", "", (folder / "akkadian.foma").read_text())


def _turkish(checkout: Path, folder: Path) -> str:
    require("gcc")
    shutil.copytree(checkout, folder, dirs_exist_ok=True)
    shutil.copy(folder / "options.h-default", folder / "options.h")
    for name, ending in (("morph", "lexc"), ("analyzer", "lexc"), ("analyzer", "xfst"), ("morph-phon", "xfst")):
        preprocess = ["gcc", "-E", "-traditional", "-P", "-w", "-x", "c", "-o", f"{name}.cpp.{ending}"]
        subprocess.run([*preprocess, f"{name}.{ending}"], cwd=folder, check=True)
    # Its small library is built once, and in foma's format, which both sides read.
    for name in _TRMORPH_LIBRARY.split():
        build = ["foma", "-q", "-e", f"source {name}.xfst", "-e", f"save stack {name}.fst", "-s"]
        subprocess.run(build, cwd=folder / "lib", check=True, capture_output=True)
    return (folder / "analyzer.cpp.xfst").read_text()


def _hungarian(checkout: Path, folder: Path) -> str:
    shutil.copytree(checkout / "verb", folder / "lexc/verb")
    return (checkout / "enhuige.foma").read_text()


def _yupik(checkout: Path, folder: Path) -> str:
    """Each lexc file is some text files end to end."""
    for target, parts in re.findall(r"(?m)^(\S+\.lexc): (.*)", (checkout / "Makefile").read_text()):
        files = [file for pattern in parts.split() for file in sorted(checkout.glob(pattern))]
        (folder / target).write_bytes(b"".join(file.read_bytes() for file in files))
    return (checkout / "ess.foma").read_text() + "\npush FullLexicalToSurfaceGrammar"


YUPIK = "finite_state_morphology"
#: Each with the ending that its script has.
_SCRIPTS: dict[str, tuple[Callable[[Path, Path], str], str]] = {
    "lang-crk": (_cree, ".xfst"),
    "akkadian-morph-analyzer": (_akkadian, ".foma"),
    "TRmorph": (_turkish, ".xfst"),
    "hunmorph-foma": (_hungarian, ".foma"),
    YUPIK: (_yupik, ".foma"),
}


def scripts(scratch: Path) -> Iterator[Path]:
    """Each in a folder of the repository's name. It leaves its network on the stack and saves nothing."""
    for name, (lay_out, ending) in _SCRIPTS.items():
        checkout = _checkouts() / name
        if checkout.is_dir():
            folder = scratch / name
            folder.mkdir()
            script = folder / f"build{ending}"
            script.write_text(re.sub(r"(?m)^save stack .*", "", lay_out(checkout, folder)) + "\n")
            yield script


def two_level_grammars(scratch: Path) -> Iterator[TwoLevel]:
    checkouts = _checkouts()
    for code in _APERTIUM:
        stem = checkouts / f"apertium-{code}" / f"apertium-{code}.{code}"
        if stem.parent.is_dir():
            yield TwoLevel(stem.parent.name, Path(f"{stem}.lexc"), Path(f"{stem}.twol"))
    faroese = checkouts / "lang-fao"
    if faroese.is_dir():
        shared = [
            *(checkouts / f"shared-mul/src/fst/stems/{name}.lexc" for name in ("punctuation", "symbols")),
            *(
                checkouts / f"shared-smi/src/fst/stems/{name}.lexc"
                for name in ("arabic_roman_digits", "smi-acronyms", "smi-digits")
            ),
        ]
        lexicon = _giella_lexicon(faroese, scratch / "lang-fao.lexc", *filter(Path.exists, shared))
        yield TwoLevel(faroese.name, lexicon, faroese / "src/fst/morphology/phonology.twolc")
