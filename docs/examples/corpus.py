"""Counts the likeliest analyses in a corpus, on a Dask cluster: python corpus.py NETWORK.fst 'texts/*.txt'"""

import sys
from collections.abc import Iterable

import dask
import dask.bag
from dask.distributed import Client

import fstmorph


def likeliest(lines: Iterable[str], analyzer: fstmorph.Transducer) -> list[str]:
    words = [word for line in lines for word in line.split()]
    return [analyses[0] for analyses in analyzer.analyze_all(words) if analyses]


if __name__ == "__main__":
    network, texts = sys.argv[1:]
    # Give Client a scheduler's address to use a cluster of your own.
    with Client(n_workers=2, dashboard_address=None):
        analyzer = dask.delayed(fstmorph.load(network))  # sent to each worker once
        counts = dask.bag.read_text(texts).map_partitions(likeliest, analyzer).frequencies(sort=True)
        for analysis, count in counts.compute():
            print(count, analysis, sep="\t")
