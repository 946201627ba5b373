"""QGIS layers to checked arrays, and back."""
