"""Starts QGIS with the plugin loaded, and gives each test an empty project."""

import sys

import headless
import pytest

# pytest 8 has imported this folder as "processing", which is the name of QGIS's own package.
if not getattr(sys.modules.get("processing"), "__file__", None):
    sys.modules.pop("processing", None)

headless.start()


@pytest.fixture(autouse=True)
def empty_project():
    from qgis.core import QgsProject

    yield
    QgsProject.instance().clear()


@pytest.fixture(autouse=True)
def no_public_server(monkeypatch):
    def refuse(product):
        pytest.fail("No test may use the public server. Set SERVER to one on 127.0.0.1.")

    module = sys.modules["plumbline.processing_provider.maps._copernicus"]
    monkeypatch.setattr(module, "public_server", refuse)


def pytest_sessionfinish(session, exitstatus):
    session.config.status = exitstatus


@pytest.hookimpl(trylast=True)
def pytest_unconfigure(config):
    headless.leave(int(getattr(config, "status", 0)))
