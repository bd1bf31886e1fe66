"""`make mutate`: plants a seeded sample of faults in a scratch copy, and lists those that no test notices."""
