"""The strings to translate, and Qt's .ts files that hold their translations."""

from __future__ import annotations

import ast
import re
from pathlib import Path
from xml.etree import ElementTree

from headless import ROOT

CONTEXT = "Plumbline"
LANGUAGES = ("de", "fr")
NOTICE = "Model-translated; not checked by a native speaker."


def source_strings() -> list[str]:
    """The first argument of each call to ``tr`` and ``InputError``, in the order of the source."""
    found = {}
    for folder in ("plugin", "processing_provider", "geodesy"):
        for path in sorted((ROOT / folder).rglob("*.py")):
            calls = [
                node
                for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
                if isinstance(node, ast.Call)
            ]
            for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
                is_marked = getattr(call.func, "id", "") in ("tr", "InputError")
                if is_marked and isinstance(call.args[0], ast.Constant):
                    found[call.args[0].value] = None
    return [text for text in found if not re.fullmatch(r"\{\w+\}", text)]


def catalogue_path(language: str) -> Path:
    return ROOT / "i18n" / f"plumbline_{language}.ts"


def read_catalogue(language: str) -> dict[str, str]:
    """Each source string's translation; empty where it is unfinished."""
    messages = ElementTree.parse(catalogue_path(language)).iter("message")
    return {
        message.findtext("source"): ""
        if message.find("translation").get("type")
        else message.findtext("translation")
        for message in messages
    }


def write_catalogue(language: str, translations: dict[str, str]) -> None:
    """Today's strings, with the translations known; the others are marked as unfinished."""
    root = ElementTree.Element("TS", version="2.1", language=language, sourcelanguage="en")
    root.append(ElementTree.Comment(f" {NOTICE} "))
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for source in source_strings():
        message, text = ElementTree.SubElement(context, "message"), translations.get(source, "")
        ElementTree.SubElement(message, "source").text = source
        ElementTree.SubElement(
            message, "translation", {} if text else {"type": "unfinished"}
        ).text = text
    ElementTree.indent(root, " ")
    ElementTree.ElementTree(root).write(catalogue_path(language), "utf-8", xml_declaration=True)
