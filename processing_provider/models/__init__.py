"""Ready-made models. ``scripts/generate`` writes their .model3 files from its recipes."""

from ._ready_model import ReadyModel, descriptions

__all__ = ["ReadyModel", "descriptions"]
