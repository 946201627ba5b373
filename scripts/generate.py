"""Writes the files that follow from the code: models, the algorithm reference, translations."""

from __future__ import annotations

import subprocess

import headless
import translations


def main() -> None:
    headless.start()
    import recipes
    from qgis.core import QgsApplication
    from reference import reference_page

    from plumbline.processing_provider.models import descriptions

    for identifier, steps in recipes.RECIPES.items():
        path = headless.ROOT / "processing_provider/models" / f"{identifier}.model3"
        recipes.build(descriptions()[identifier][0], steps).toFile(str(path))
    QgsApplication.processingRegistry().providerById("plumbline").refreshAlgorithms()
    (headless.ROOT / "docs/algorithms.md").write_text(reference_page(), encoding="utf-8")
    for language in translations.LANGUAGES:
        translations.write_catalogue(language, translations.read_catalogue(language))
        subprocess.run(
            ["/usr/lib/qt5/bin/lrelease", translations.catalogue_path(language)], check=True
        )


if __name__ == "__main__":
    main()
    headless.leave()
