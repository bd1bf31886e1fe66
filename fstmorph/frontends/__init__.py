"""One package per notation, each with its syntax tree, parser and compiler."""
