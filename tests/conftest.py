import headless
import pytest

headless.start()


@pytest.fixture(autouse=True)
def empty_project():
    from qgis.core import QgsProject

    yield
    QgsProject.instance().clear()


def pytest_sessionfinish(session, exitstatus):
    session.config.status = exitstatus


@pytest.hookimpl(trylast=True)
def pytest_unconfigure(config):
    headless.leave(int(getattr(config, "status", 0)))
