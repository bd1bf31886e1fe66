"""A lexicon with two-level rules: the pair that `--pair` names, the public grammars, or else a generated one."""

import os
import re
import shutil
from collections.abc import Iterator
from pathlib import Path
from statistics import geometric_mean

from bench import builds, generated, public
from bench.agreement import hfst_lookup, require_agreement
from bench.harness import FSTMORPH, Row, Skipped, faster, measure, within
from bench.lookup_race import race, sampled_words
from bench.public import TwoLevel


def _grammars(scratch: Path) -> list[TwoLevel]:
    if pair := os.environ.get("BENCH_PAIR"):
        lexicon, rules = map(Path, pair.split(os.pathsep))
        return [TwoLevel(rules.stem, lexicon, rules)]
    if os.environ.get("BENCH_PUBLIC"):
        return list(public.two_level_grammars(scratch))
    lexicon = generated.lexicon(scratch / "generated.lexc", 40_000, seam="%>")
    return [TwoLevel("generated", lexicon, generated.two_level_rules(scratch / "generated.twol", 50))]


def run(scratch: Path) -> Iterator[Row]:
    ratios = []
    grammars = _grammars(scratch)
    for name, lexicon, rules in grammars:
        mine, hfst = scratch / f"{name}.fst", scratch / f"{name}.hfst"
        ours, peer = builds.ours(lexicon, rules, output=mine), builds.hfst_two_level(lexicon, rules, hfst)
        require_agreement(mine, hfst, hfst_lookup(hfst))
        ratios.append(peer.cpu / ours.cpu)
        row = faster(name, ours, "HFST", peer, 5 if peer.cpu > 10 else None)
        yield row._replace(target="5×, 1,000 MB", met=row.met and ours.megabytes <= 1000) if row.target else row
        yield race(name, mine, sampled_words(mine), hfst=hfst)
    if len(ratios) > 1:
        yield Row("geometric mean", f"{geometric_mean(ratios):.1f}× HFST", "10×", geometric_mean(ratios) >= 10)
    for grammar in [grammar for grammar in grammars if grammar.name.endswith("kaz")] or grammars[:1]:
        yield from _rebuilds(grammar, scratch)


def _rebuilds(grammar: TwoLevel, scratch: Path) -> Iterator[Row]:
    lexicon, rules = (Path(shutil.copy(path, scratch / f"edited{path.suffix}")) for path in grammar[1:])
    command, cache = (
        [FSTMORPH, "compile", str(lexicon), str(rules), "-o", str(scratch / "edited.fst")],
        scratch / "cache",
    )
    measure(command, cache=cache)
    yield within(f"rebuild of {grammar.name}, nothing changed", measure(command, cache=cache), 0.5)
    rules.write_text(rules.read_text() + '\n"new"\nz:s <=> a _ a ;\n')
    yield within(f"rebuild of {grammar.name}, a new rule", measure(command, cache=cache), 2)
    edited, count = re.subn(r"(?m)^\s*LEXICON Root.*", r"\g<0>\naza # ;", lexicon.read_text(), count=1)
    if not count:
        raise Skipped(f"{grammar.name} has no LEXICON Root to add an entry to")
    lexicon.write_text(edited)
    yield within(f"rebuild of {grammar.name}, a new entry", measure(command, cache=cache), 2)
