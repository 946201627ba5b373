"""The layout of the source: which folder may import which, and what each shows to the others."""

import ast
from collections import Counter
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
SUBJECTS = ("deflections", "maps", "traverses", "networks")
# A folder may import those on later lines only.
ORDER = """
    plugin
    processing_provider
    {subjects}
    processing_provider.models
    processing_provider.outputs
    processing_provider.inputs
    processing_provider.framework
    geodesy
    geodesy.jobs
    geodesy.formats
    geodesy.adjustment
    geodesy.survey
    geodesy.deflections
    geodesy.masses
    geodesy.rasters
    geodesy.earth
""".format(subjects=" ".join(f"processing_provider.{name}" for name in SUBJECTS))
RANK = {folder: rank for rank, line in enumerate(ORDER.splitlines()) for folder in line.split()}
FOREIGN = {
    "geodesy": {"qgis", "PyQt5", "PyQt6", "osgeo"},
    "processing_provider": {"PyQt5", "PyQt6", "pyproj"},
    "plugin": {"PyQt5", "PyQt6", "pyproj"},
}
TREES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts): ast.parse(path.read_text("utf-8"))
    for package in FOREIGN
    for path in (ROOT / package).rglob("*.py")
}


def folder_of(module):
    return module if module in RANK else module.rpartition(".")[0]


def own_imports(module):
    """The module or folder that each relative import reads, and the name that it takes."""
    for node in ast.walk(TREES[module]):
        if isinstance(node, ast.ImportFrom) and node.level:
            source = ".".join([*module.split(".")[: -node.level], *filter(None, [node.module])])
            for alias in node.names:
                whole = f"{source}.{alias.name}"
                is_part = whole in RANK or (whole in TREES and source == folder_of(module))
                yield (whole, None) if is_part else (source, alias.name)


def exports(folder):
    for node in TREES[f"{folder}.__init__"].body:
        if isinstance(node, ast.Assign) and node.targets[0].id == "__all__":
            return ast.literal_eval(node.value)
    return []


def test_every_folder_has_its_place_and_no_module_lies_loose():
    assert {folder_of(module) for module in TREES} == set(RANK)
    loose = {module for module in TREES if folder_of(module) in ("geodesy", "processing_provider")}
    assert loose == {
        "geodesy.__init__",
        "processing_provider.__init__",
        "processing_provider.provider",
    }


@pytest.mark.parametrize("folder", RANK)
def test_imports_run_one_way(folder):
    for module in (module for module in TREES if folder_of(module) == folder):
        for node in ast.walk(TREES[module]):
            if isinstance(node, (ast.Import, ast.ImportFrom)) and not getattr(node, "level", 0):
                names = {getattr(node, "module", alias.name).split(".")[0] for alias in node.names}
                assert not names & {"plumbline", *FOREIGN, *FOREIGN[folder.split(".")[0]]}, module
        for source, name in own_imports(module):
            if folder_of(source) == folder:
                continue
            assert RANK[folder_of(source)] > RANK[folder], (module, source)
            if name and source != "processing_provider.provider":
                assert source in RANK, f"{module} reaches into {source}"
                assert name in exports(source), (module, source, name)


def test_no_modules_import_each_other_in_a_circle():
    graph = {module: {source for source, _ in own_imports(module)} for module in TREES}
    assert set(TopologicalSorter(graph).static_order()) >= set(TREES)


@pytest.mark.parametrize("folder", RANK)
def test_a_folder_says_what_it_and_its_exports_are_for(folder):
    modules = [module for module in TREES if folder_of(module) == folder]
    assert all(ast.get_docstring(TREES[module]) for module in modules)
    silent = [
        node.name
        for module in modules
        for node in TREES[module].body
        if getattr(node, "name", None) in exports(folder) and not ast.get_docstring(node)
    ]
    assert not silent


def test_no_two_classes_share_a_name():
    nodes = (node for tree in TREES.values() for node in ast.walk(tree))
    counts = Counter(node.name.lstrip("_") for node in nodes if isinstance(node, ast.ClassDef))
    assert not [name for name, count in counts.items() if count > 1]
