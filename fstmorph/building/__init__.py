"""From source files to a saved network: what applies to what, the cache, and a record of the steps."""
