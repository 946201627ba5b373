"""Reading the legend of a styled layer."""


def legend(layer):
    return " ".join(item.label() for item in layer.renderer().legendSymbolItems())
