"""Running text: splits it into the entries that a network knows, and speaks other tools' formats.

The kernels are the stages of one pass over a block of bytes, which needs no GIL:

    _pieces    words, numbers and signs, and the blanks between them
    _reach     whether an entry can begin with a run of pieces
    _words     a run's readings, in each letter case
    _parts     a reading's lemmas and tags
    _styles    a token, as each format writes it
    _tokens    the longest match, and the memory of frequent words

Rare cases go back to Python, in spelling.py. tests/reference/text.py does all the same plainly.
"""
