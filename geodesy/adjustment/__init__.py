"""Least-squares adjustment of networks. Private: import from ``geodesy``."""
