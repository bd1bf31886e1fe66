"""Karamel (Barthélemy 2009, "The Karamel System and Semitic Languages"): multi-tape grammars with typed units."""
