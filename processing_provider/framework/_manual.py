"""The installed manual as HTML, which is made from its Markdown when it is first needed."""

from __future__ import annotations

import hashlib
import html
import re
import shutil
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QTextDocument

_ROOT = Path(__file__).parents[2]
_PICTURES = (".png", ".jpg", ".svg")
_CODE = re.compile(r"```\w*\n(?P<block>.+?)```|`(?P<span>[^`]+)`", re.DOTALL)
_PAGE = """<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">{head}
<meta name="viewport" content="width=device-width, initial-scale=1">
<style>
body {{ font: 16px/1.5 system-ui, sans-serif; max-width: 56em; margin: 1em auto; padding: 0 1em }}
table {{ border-collapse: collapse; margin: 1em 0 }}
td {{ border: 1px solid #ccc; padding: .2em .6em; vertical-align: top }}
td p {{ margin: 0 }}
pre {{ background: #f4f4f4; padding: .6em; overflow-x: auto }}
img {{ max-width: 100% }}
</style></head><body><nav><a href="{home}">Plumbline</a></nav>
{body}
</body></html>
"""


def manual_url(identifier: str | None = None) -> str:
    """The address of an algorithm's section, or of the first page."""
    try:
        folder = _rendered()
    except OSError:  # a dialog must open even on a full disk
        return (_ROOT / ("docs/algorithms.md" if identifier else "README.md")).as_uri()
    page = folder / f"{identifier}.html"
    return (page if page.exists() else folder / "README.html").as_uri()


def _rendered() -> Path:
    """The folder in the user's profile, brought up to date."""
    folder = Path(QgsApplication.qgisSettingsDirPath()).absolute() / "cache" / "plumbline-manual"
    sources = [
        _ROOT / "README.md",
        _ROOT / "examples/README.md",
        *sorted((_ROOT / "docs").rglob("*.*")),
    ]
    state = [(path, path.stat().st_mtime_ns) for path in (Path(__file__), *sources)]
    edition = folder / hashlib.sha256(repr(state).encode()).hexdigest()
    if edition.exists():
        return folder
    shutil.rmtree(folder, ignore_errors=True)
    for source in sources:
        relative = source.relative_to(_ROOT)
        target = folder / relative
        target.parent.mkdir(parents=True, exist_ok=True)
        if source.suffix == ".md":
            home = "../" * (len(relative.parts) - 1) + "README.html"
            target.with_suffix(".html").write_text(_page(source.read_text("utf-8"), home), "utf-8")
        elif source.suffix in _PICTURES:
            shutil.copyfile(source, target)
    _write_entrances(folder)
    edition.touch()
    return folder


def _write_entrances(folder: Path) -> None:
    """A page per algorithm that leads on, since Windows drops the # part of a file's address."""
    reference = (_ROOT / "docs/algorithms.md").read_text("utf-8")
    for title, identifier in re.findall(r"(?m)^#+ (.+)\n+`plumbline:(\w+)`", reference):
        address = f"docs/algorithms.html#{_anchor(title)}"
        page = _PAGE.format(
            head=f'<meta http-equiv="refresh" content="0; url={address}">',
            home="README.html",
            body=f'<a href="{address}">{html.escape(title)}</a>',
        )
        (folder / f"{identifier}.html").write_text(page, "utf-8")


def _page(markdown: str, home: str) -> str:
    codes: list[str] = []

    def set_aside(match: re.Match[str]) -> str:
        """Qt would write code as plain paragraphs, without its indentation."""
        tag, code = ("pre", match["block"]) if match["block"] else ("code", match["span"])
        codes.append(f"<{tag}>{html.escape(code)}</{tag}>")
        return f"⟦{len(codes) - 1}⟧"

    document = QTextDocument()
    document.setMarkdown(_CODE.sub(set_aside, markdown))
    body = re.split(r"</?body[^>]*>", document.toHtml())[1]
    body = re.sub(r"<(p|pre|h\d|table|td|ul|ol|li) [^>]*>", r"<\1>", body)  # Qt's own layout
    body = re.sub(r"font-size:[^;]*;", "", body)
    body = re.sub(r"⟦(\d+)⟧", lambda place: codes[int(place[1])], body)
    body = re.sub(r"<(h\d)>(.*?)</\1>", _heading, body)
    body = re.sub(r'(href="[^":]*)\.md(?=["#])', r"\1.html", body)
    body = re.sub(
        r'href="(?![^"#]*(?:\.html|:)|#)([^"]*)"', lambda link: _installed(link, home), body
    )
    title = html.escape(markdown.partition("\n")[0].lstrip("# "))
    return _PAGE.format(head=f"<title>{title}</title>", home=home, body=body)


def _installed(link: re.Match[str], home: str) -> str:
    """A link to a file that is no page, such as the licence, leads into the plugin's folder."""
    folder = _ROOT if home == "README.html" else _ROOT / "docs"
    return f'href="{folder.as_uri()}/{link[1]}"'


def _heading(match: re.Match[str]) -> str:
    text = re.sub(r"<[^>]*>", "", match[2])
    return f'<{match[1]} id="{_anchor(html.unescape(text))}">{text}</{match[1]}>'


def _anchor(title: str) -> str:
    """As GitHub makes it, so that the same links work there."""
    return re.sub(r"[^\w\- ]", "", title.lower()).replace(" ", "-")
