"""What an editor asks about a grammar, for the language server and the workbench alike.

Names are found by the forgiving scanners of `notations/`, which read any text, however unfinished. Faults and sizes
come from the real compilers, which run in a process apart (`worker.py`) so that they can be stopped at any moment.
"""
