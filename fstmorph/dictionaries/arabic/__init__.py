"""Arabic: a file of roots and patterns, and the installed word lists, to stem lexicons."""
