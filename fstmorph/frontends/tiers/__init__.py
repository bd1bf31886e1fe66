"""Kiraz's tier grammars. compiler.py tells how the parts fit together."""
