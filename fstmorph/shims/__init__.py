"""Stand-ins for the command-line tools of HFST, foma and lexd. `table.py` lists them; see docs/switching.md."""
