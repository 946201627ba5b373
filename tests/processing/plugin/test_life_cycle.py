"""Loading and unloading the plugin, also where packages are missing."""

from builders.processes import in_a_new_qgis
from headless import ROOT


def test_without_scipy_and_matplotlib_it_says_what_to_install(tmp_path):
    printed = in_a_new_qgis(
        tmp_path,
        """
sys.modules.update(scipy=None, matplotlib=None)
headless.start()
from builders.traverses import UTM, traverse
from support import *
print(refusal("interpolatedeflections", INPUT=traverse(), CONTROL=traverse()))
print(run("correcttraverse", INPUT=traverse(), REPORT="TEMPORARY_OUTPUT").warnings)
""",
    )
    assert "pip install scipy" in printed
    assert "pip install matplotlib" in printed


def test_loading_imports_no_scipy_and_unloading_leaves_nothing(tmp_path):
    printed = in_a_new_qgis(
        tmp_path,
        """
import threading
application, plugin = headless.start()
print("scipy" in sys.modules, "matplotlib" in sys.modules, "pyproj" in sys.modules)
from builders.traverses import UTM, traverse
from support import *
registry = application.processingRegistry()
for _ in range(3):
    run("correcttraverse", INPUT=traverse())
    count = len(registry.providerById("plumbline").algorithms())
    plugin.unload()
    print(count, registry.providerById("plumbline"), threading.active_count())
    plugin = headless.import_plumbline().classFactory(None)
    plugin.initProcessing()
""",
    )
    first, *cycles = printed.splitlines()
    assert first == "False False False"
    assert cycles == ["28 None 1"] * 3


def test_qgis_forgets_every_module_of_a_disabled_plugin(tmp_path):
    (tmp_path / "plumbline").symlink_to(ROOT)
    printed = in_a_new_qgis(
        tmp_path,
        """
import qgis.utils
application, plugin = headless.start()
plugin.unload()
ours = lambda: [name for name in sys.modules if name.startswith("plumbline")]
[sys.modules.pop(name) for name in ours()]
sys.path.append(".")
qgis.utils.plugin_paths = ["."]
qgis.utils.updateAvailablePlugins()
qgis.utils.loadPlugin("plumbline")
print(qgis.utils.startProcessingPlugin("plumbline"), qgis.utils.unloadPlugin("plumbline"), ours())
""",
    )
    assert printed.strip() == "True True []"
