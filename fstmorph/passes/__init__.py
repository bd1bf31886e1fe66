"""Constructions over networks: rules, restriction, merge, compile-replace, flag elimination."""
