"""lexc lexicons."""
