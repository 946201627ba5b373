"""Readers of text and files. Private: import from ``geodesy``."""
