"""Applies a saved network to words. Nothing here imports pynini."""
