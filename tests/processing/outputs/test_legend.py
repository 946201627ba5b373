"""The legend in the layer tree, which gives the scales of arrows and bars."""

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProject
from support import make_points

from plumbline.processing_provider.outputs._style_delivery import _Styler


def test_the_layer_tree_is_told_to_unfold_the_legend_of_a_styled_layer():
    project, context, changes = QgsProject(), QgsProcessingContext(), []
    context.setProject(project)
    layer = project.addMapLayer(make_points("EPSG:32632", [500_000], [5_200_000]))
    node = project.layerTreeRoot().findLayer(layer.id())
    node.expandedChanged.connect(lambda _, is_expanded: changes.append(is_expanded))
    _Styler(lambda _: None).postProcessLayer(layer, context, QgsProcessingFeedback())
    assert changes[-1:] == [True]
