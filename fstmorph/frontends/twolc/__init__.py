"""Two-level rules in the twolc notation."""
