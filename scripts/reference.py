"""The manual's reference page, from the algorithms themselves."""

from __future__ import annotations

import html
from typing import Any

from qgis.core import QgsApplication, QgsProcessingParameterDefinition

OPTIONAL = QgsProcessingParameterDefinition.Flag.FlagOptional
HIDDEN = QgsProcessingParameterDefinition.Flag.FlagHidden
SHARED = {"FAR_DEM", "RADIUS", "DENSITY", "SURFACE", "DEM_UNIT", "FAR_DEM_UNIT", "ISOSTASY"}
SHARED |= {"COMPENSATION_DEPTH", "DENSITY_RASTER", "BEDROCK", "FILL_DENSITY", "SEA"}
SHARED |= {"NO_SEA", "KEEP_PATCHES"}
HEAD = ["| name | meaning | default |", "|---|---|---|"]


def row(definition: Any) -> str:
    meaning, default = definition.description(), definition.defaultValue()
    if definition.type() == "enum":
        meaning += ": " + "; ".join(
            f"{index} {text}" for index, text in enumerate(definition.options())
        )
    if definition.isDestination():
        meaning = f"Output: {meaning}"
    if default is None or str(default) in ("", "NULL"):
        shown = "optional" if definition.flags() & OPTIONAL else "required"
    else:
        shown = f"{default:g}" if isinstance(default, float) else str(default)
    return f"| `{definition.name()}` | {meaning} | {shown} |"


def section(algorithm: Any) -> list[str]:
    definitions = [item for item in algorithm.parameterDefinitions() if not item.flags() & HIDDEN]
    names = {item.name() for item in definitions}
    lines = [f"### {algorithm.displayName()}", "", f"`{algorithm.id()}`", ""]
    for paragraph in html.unescape(algorithm.shortHelpString()).split("\n"):
        lines += [paragraph, ""] if not paragraph.startswith("Signs:") else []
    if algorithm.groupId() == "models":  # QGIS versions name a model's outputs differently
        definitions = [item for item in definitions if not item.isDestination()]
    lines += HEAD + [
        row(item) for item in definitions if not (names >= SHARED and item.name() in SHARED)
    ]
    if names >= SHARED:
        lines.append("| | the [mass parameters](#mass-parameters) | |")
    if algorithm.groupId() != "models":
        results = (item for item in algorithm.outputDefinitions() if item.name() not in names)
        lines += [f"| `{item.name()}` | Result: {item.description()} | |" for item in results]
    return [*lines, ""]


def reference_page() -> str:
    provider = QgsApplication.processingRegistry().providerById("plumbline")
    algorithms = sorted(provider.algorithms(), key=lambda item: (item.group(), item.displayName()))
    lines = [
        "# Algorithm reference",
        "",
        "Written by `scripts/generate` from the algorithms' own help. "
        "[Signs and units](methods.md) hold for all.",
        "",
    ]
    for group in dict.fromkeys(algorithm.group() for algorithm in algorithms):
        lines += [f"## {group}", ""]
        for algorithm in algorithms:
            lines += section(algorithm) if algorithm.group() == group else []
    masses = provider.algorithm("deflectionsatpoints").parameterDefinitions()
    lines += [
        "## Mass parameters",
        "",
        *HEAD,
        *(row(item) for item in masses if item.name() in SHARED),
    ]
    return "\n".join(lines) + "\n"
