"""`fstmorph serve`: a thin layer over the library, for one person on their own machine."""
