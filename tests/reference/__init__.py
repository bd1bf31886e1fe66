"""Definitions written out directly, slowly and without the compiler, for tests to hold it to."""
