"""Deflections from observations and models. Private: import from ``geodesy``."""
