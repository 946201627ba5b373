"""Makes the checkout importable as ``plumbline``. Only the tests in processing/ start QGIS."""

import headless

headless.import_plumbline()
