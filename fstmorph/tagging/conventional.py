"""The rules for a network that brings none of some kind. They go by the tag names that many grammars share."""

#: Every network has these, after its own guesses.
SIGNS = """
guess [unknown punctuation] * *+PUNCT 0
guess [unknown symbol] * *+SYM 0
guess [unknown number] * *+NUM 0
"""

#: For a network without any rules.
RUNS = 'runs "." "-"'

GUESSES = """
guess [unknown word capital] * *+Guess+PROPN 0
guess [unknown word] * *+Guess+NOUN 1
guess [unknown word] * *+Guess+VERB 2
guess [unknown word] * *+Guess+ADJ 2
"""

REMEMBERING = """
remember verb [VERB|AUX]
remember clause [SCONJ]
remember subject [NOUN|PROPN|PRON Case=Nom]
remember object [NOUN|PROPN Case=Acc]
"""
