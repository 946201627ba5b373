"""Deflections for every cell of a DEM: direct sums nearby, and convolutions beyond.

Private: import from ``geodesy``.
"""
