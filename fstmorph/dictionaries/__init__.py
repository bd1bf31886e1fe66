"""Turns dictionaries into lexc. What the words mean to the grammar is said beside the grammar, not here."""
