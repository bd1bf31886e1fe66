"""Speed targets, each measured beside its peer in one run. docs/speed.md has the method."""
