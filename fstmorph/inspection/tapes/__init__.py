"""`explain` and `check` for the multi-tape grammars: Karamel projects and tier grammars."""
