"""The plugin's life cycle inside QGIS. Private."""
