"""The pull of terrain and other masses on the plumb line. Private: import from ``geodesy``."""
