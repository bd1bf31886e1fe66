"""Two-level rules in the notation of twolc."""
