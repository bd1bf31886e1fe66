"""Follows sets of words down through the terms of a Karamel project."""
