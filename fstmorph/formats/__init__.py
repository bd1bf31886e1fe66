"""Network files of every format. Nothing here imports pynini."""
