"""lexd: lexicons, and the patterns that put their entries together."""
