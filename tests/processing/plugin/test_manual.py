"""The manual is current and its links work."""

import re

from headless import ROOT
from reference import reference_page


def test_the_algorithm_reference_is_up_to_date():
    assert (ROOT / "docs/algorithms.md").read_text(encoding="utf-8") == reference_page(), (
        "run scripts/generate"
    )


def test_the_manuals_links_lead_somewhere():
    for page in [ROOT / "README.md", *ROOT.glob("docs/*.md"), ROOT / "examples/README.md"]:
        for target in re.findall(r"\]\((?!https://)([^)#]+)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), (page, target)
