"""`python -m bench [SUITE...]`: every module of this package that has a `run(scratch)` is a suite."""

import argparse
import importlib
import os
import pkgutil
import sys
import tempfile
from pathlib import Path

from bench.harness import Mismatch, Skipped

_VERDICTS = {True: "met", False: "MISSED", None: ""}


def main() -> int:
    names = [module.name for module in pkgutil.iter_modules([str(Path(__file__).parent)])]
    modules = {name: importlib.import_module(f"bench.{name}") for name in names if not name.startswith("_")}
    suites = {name: module for name, module in modules.items() if hasattr(module, "run")}
    parser = argparse.ArgumentParser(prog="python -m bench")
    parser.add_argument("suites", nargs="*", metavar="SUITE", help=f"any of {', '.join(suites)} (default: all)")
    parser.add_argument("--public", metavar="FOLDER", help="holds checkouts of the public grammars")
    parser.add_argument("--pair", nargs=2, metavar=("LEXC", "TWOLC"), help="a two-level grammar of your own")
    parser.add_argument("--akkadian", metavar="TSV", help="attested verbs, in the columns lemma, form, features")
    parser.add_argument("--arabic", metavar="FST", help="the full Arabic network, if it is not in build/")
    parser.add_argument(
        "--treebank", nargs=2, action="extend", metavar=("FST", "CONLLU"), help="to tag and train on; may be repeated"
    )
    arguments = parser.parse_args()
    if unknown := set(arguments.suites) - suites.keys():
        parser.error(f"no suite {', '.join(unknown)}")
    if arguments.public:
        os.environ["BENCH_PUBLIC"] = str(Path(arguments.public).resolve())
    if arguments.akkadian:
        os.environ["BENCH_AKKADIAN"] = arguments.akkadian
    if arguments.arabic:
        os.environ["BENCH_ARABIC"] = str(Path(arguments.arabic).resolve())
    if arguments.treebank:
        os.environ["BENCH_TREEBANKS"] = os.pathsep.join(str(Path(path).resolve()) for path in arguments.treebank)
    if arguments.pair:
        os.environ["BENCH_PAIR"] = os.pathsep.join(str(Path(path).resolve()) for path in arguments.pair)

    all_met = True
    for name in arguments.suites or suites:
        print(f"\n## {name}\n\n| work | measured | target | |\n|---|---|---|---|", flush=True)
        with tempfile.TemporaryDirectory() as scratch:
            try:
                for row in suites[name].run(Path(scratch)):
                    print(f"| {row.work} | {row.measured} | {row.target} | {_VERDICTS[row.met]} |", flush=True)
                    all_met &= row.met is not False
            except Skipped as reason:
                print(f"\nskipped: {reason}")
            except Mismatch as reason:
                print(f"\nRESULTS DIFFER: {reason}")
                all_met = False
    return 0 if all_met else 1


sys.exit(main())
