"""Sights and traverses. Private: import from ``geodesy``."""
