"""Looks into a compiled grammar: explains a word, checks for likely faults, runs tests, compares networks."""
