"""Everything that knows QGIS. Private: scripts use the algorithms through ``processing.run``."""
