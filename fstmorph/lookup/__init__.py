"""Applies a saved network to words. Nothing here imports pynini.

One word from a cached index takes less time than importing `typing` or `pathlib`. So the modules on its way
import nothing slow until it is needed, and spell TYPE_CHECKING out. tests/lookup/test_opening.py holds them to that.
"""
