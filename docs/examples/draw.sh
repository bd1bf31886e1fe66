#!/bin/sh
# Redraws the networks of ../how-it-works.md. It needs fstmorph and Graphviz's dot on PATH.
set -e
cd "$(dirname "$0")"
for script in merge arabic malay; do
    fstmorph run --no-cache $script.xfst > /dev/null
done
for drawing in *.dot; do
    dot -Tsvg -Granksep=0.05 -Nfixedsize=true -Nwidth=0.28 -Nfontsize=9 -Nfontname=Helvetica \
        -Earrowsize=0.6 -Efontsize=12 -Efontname=Courier "$drawing" | grep -v '^<!--.*-->$' > "${drawing%.dot}.svg"
    rm "$drawing"
done
