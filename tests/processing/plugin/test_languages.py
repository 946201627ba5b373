"""The translations."""

import re
import string
import zipfile

import pytest
import translations
from builders.processes import copy_of_checkout, in_a_new_qgis, package
from qgis.PyQt.QtCore import QTranslator

WORDS = {"de": ("Lotabweichung", "Polygonzug"), "fr": ("éviations de la verticale", "cheminement")}


def places(text):
    return sorted(
        (name, form) for _, name, form, _ in string.Formatter().parse(text) if name is not None
    )


@pytest.mark.parametrize("language", translations.LANGUAGES)
def test_every_string_is_translated_and_compiled(language):
    catalogue, compiled = translations.read_catalogue(language), QTranslator()
    assert compiled.load(str(translations.catalogue_path(language).with_suffix(".qm")))
    assert set(catalogue) == set(translations.source_strings()), "run scripts/generate"
    for source, text in catalogue.items():
        assert text, source
        assert places(text) == places(source)
        assert compiled.translate(translations.CONTEXT, source.encode()) == text, (
            "run scripts/generate"
        )
    assert "Model-translated" in translations.catalogue_path(language).read_text(encoding="utf-8")


@pytest.mark.parametrize(("language", "source"), [("de", "zip"), ("fr", "clone")])
def test_the_installed_plugin_speaks_the_language(tmp_path, language, source):
    if source == "zip":
        zipfile.ZipFile(package(tmp_path)).extractall(tmp_path)
    else:
        copy_of_checkout(tmp_path / "plumbline")
    printed = in_a_new_qgis(
        tmp_path,
        f"""
from qgis.core import QgsSettings
headless.ROOT = headless.Path("plumbline").resolve()
application, english = headless.start()
english.unload()
QgsSettings().setValue("locale/overrideFlag", True)
QgsSettings().setValue("locale/userLocale", "{language}_CH")
plugin = headless.import_plumbline().classFactory(None)
plugin.initProcessing()
from support import *
for algorithm in application.processingRegistry().providerById("plumbline").algorithms():
    print(algorithm.group(), algorithm.displayName())
    print(*(item.description() for item in algorithm.parameterDefinitions()))
print(refusal("correcttraverse", INPUT=make_points(None, [0], [0])))
""",
    )
    assert all(word in printed for word in WORDS[language])
    assert not re.search(r"\b(has no|the|with)\b", printed)
