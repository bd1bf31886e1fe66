"""A large lexicon, and a cascade of rules on a smaller one."""

from collections.abc import Iterator
from pathlib import Path

from bench import builds, generated
from bench.agreement import flookup, hfst_lookup, require_agreement
from bench.harness import Row, faster, measure, require


def run(scratch: Path) -> Iterator[Row]:
    require("foma", "hfst-lexc")
    mine, foma, hfst = scratch / "ours.fst", scratch / "peer.foma", scratch / "peer.hfst"
    lexc = generated.lexicon(scratch / "large.lexc", 300_000)
    script = scratch / "large.xfst"
    script.write_text("read lexc large.lexc\n")
    ours, by_foma = builds.ours(lexc, output=mine, runs=3), builds.foma(script, foma, runs=3)
    by_hfst = measure(["hfst-lexc", "-q", lexc, "-o", hfst])
    require_agreement(mine, foma, flookup(foma))
    require_agreement(mine, hfst, hfst_lookup(hfst))
    yield faster("300,000 lexc entries", ours, "foma", by_foma, 1)
    yield faster("300,000 lexc entries", ours, "hfst-lexc", by_hfst, 3)

    lexc = generated.lexicon(scratch / "small.lexc", 40_000)
    script = generated.rule_script(scratch / "rules.xfst", lexc, generated.replace_rules(60))
    ours, by_foma = builds.ours(script, output=mine, runs=3), builds.foma(script, foma, runs=3)
    require_agreement(mine, foma, flookup(foma))
    yield faster("60 replace rules on 40,000 entries", ours, "foma", by_foma, 1)
