"""Feeds damaged sources and networks to the readers, which may only ever raise FstmorphError.

test_fuzz.py runs a short seeded share. For a guided run: pip install atheris; python -m tests.fuzz -max_total_time=600
"""

import contextlib
import sys
import tempfile
import warnings
from functools import cache
from pathlib import Path

ROOT = Path(__file__).parent.parent
SOURCES = (".xfst", ".lexc", ".twol", ".kar", ".tiers")
KINDS = (*SOURCES, ".fst", ".xml", ".csv", ".yaml")


@cache
def seeds():
    """Sound files of each kind."""
    import fstmorph
    from fstmorph.formats import att, foma, hfst, openfst, prolog

    found = {kind: [path.read_bytes() for path in sorted(ROOT.glob(f"tests/cases/*/*{kind}"))] for kind in KINDS}
    found[".xfst"] = [script for script in found[".xfst"] if b"read lexc" not in script]
    network = fstmorph.load(ROOT / "tests/formats/version-1.fst")._stored
    writers = (att.encode, foma.encode, hfst.encode, hfst.encode_optimized, openfst.encode, prolog.encode)
    found[".fst"] = [write(network) for write in writers] + [(ROOT / "tests/formats/version-1-tapes.fst").read_bytes()]
    found[".tiers"] = [
        b"tiers p, r; class c is k, t; feature n is s, d; lexicon p cac [p n=s]; end lexicon r kt [r]; end\n"
        b"rule A: * - <c, X> - * => * - X - * where X in c; rule B: <*, k> - a - * <=> k - a - *;\n"
        b"grammar [w] -> <[p n=N], [r]>; end"
    ]
    found[".xml"] = [
        b'<dictionary version="1"><entry root="a" category="N"><derived process="R">a</derived></entry></dictionary>'
    ]
    found[".csv"] = [b'root,category,process,word\n"a",N,R,aa\n']
    found[".yaml"] = [(ROOT / "lexicons/minimal/tests.yaml").read_bytes()]
    return found


def is_accepted(kind, data, folder):
    import fstmorph
    from fstmorph.building.pipeline import compile_stored
    from fstmorph.dictionaries.importing import import_dictionaries
    from fstmorph.dictionaries.manifest import Access
    from fstmorph.frontends.context import Context, Options
    from fstmorph.inspection.expectations import read_tests
    from fstmorph.limits import Limits
    from fstmorph.source import Source

    (path := folder / f"input{kind}").write_bytes(data)
    with contextlib.suppress(fstmorph.FstmorphError):
        if kind in SOURCES:
            options = Options(confined_to=folder, limits=Limits(states=5000))
            compile_stored([path], Context(options, lambda _: None, lambda _: None))
        elif kind == ".fst":
            network = fstmorph.load(path)
            for word in ("cat+Pl", "xy", "23"):
                network.apply(word, network.tapes[0], network.tapes[-1], limit=5)
        elif kind == ".yaml":
            read_tests(Source.read(path), ("upper", "lower"))
        else:
            import_dictionaries([path], None, Access(fstmorph.compile))
        return True
    return False


def main():
    import atheris

    warnings.simplefilter("ignore")
    with tempfile.TemporaryDirectory() as scratch, atheris.instrument_imports(include=["fstmorph"]):
        (corpus := Path(scratch, "corpus")).mkdir()
        for number, kind in enumerate(KINDS):
            for at, seed in enumerate(seeds()[kind]):
                is_accepted(kind, seed, Path(scratch))
                (corpus / f"{number}-{at}").write_bytes(bytes([number]) + seed)
        atheris.Setup(
            [*sys.argv, str(corpus)],
            lambda data: data and is_accepted(KINDS[data[0] % len(KINDS)], data[1:], Path(scratch)),
        )
        atheris.Fuzz()


if __name__ == "__main__":
    main()
