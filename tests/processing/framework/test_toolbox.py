"""How the algorithms appear in the toolbox."""

from qgis.core import QgsApplication


def test_every_algorithm_has_a_group_an_icon_and_help():
    for algorithm in QgsApplication.processingRegistry().providerById("plumbline").algorithms():
        assert algorithm.group()
        assert not algorithm.icon().pixmap(16).isNull()
        assert len(algorithm.shortHelpString()) > 300
