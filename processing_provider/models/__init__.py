"""Ready-made models. ``scripts/generate`` writes their .model3 files from its recipes."""
