"""Kiraz's multi-tape model: a lexicon for each tier, partition rules, and a word grammar."""
