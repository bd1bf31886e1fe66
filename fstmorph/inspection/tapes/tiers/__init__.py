"""Follows words through the rules, the sublexicons and the word grammar of a tier grammar."""
