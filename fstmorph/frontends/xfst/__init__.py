"""xfst scripts."""
