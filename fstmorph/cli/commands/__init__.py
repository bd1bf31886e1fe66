"""A module per command, each with a click `command`. `pair_test` is `pair-test`, `import_` is `import`.

`--help` imports them all, so each imports the library inside its function.
"""
