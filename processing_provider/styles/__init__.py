"""How the outputs look on the map."""
