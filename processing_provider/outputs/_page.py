"""A report: a self-contained HTML page of text, tables and charts. All text is escaped."""

from __future__ import annotations

import base64
import configparser
import io
from collections.abc import Callable, Iterable
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from ..framework import Run, figure, help, tr

_MOST_ROWS = 5000


class Column(NamedTuple):
    """``decimals`` is None for text."""

    header: str
    values: Iterable[Any]
    decimals: int | None = None


class Page:
    """A report, filled from top to bottom."""

    def __init__(self, run: Run) -> None:
        self._run, self._title, self._warn = run, run.algorithm.displayName(), run.warn
        self._parts: list[dict[str, Any]] = []

    def heading(self, text: str) -> None:
        self._parts.append({"kind": "heading", "text": text})

    def paragraph(self, text: str) -> None:
        self._parts.append({"kind": "plain", "text": text})

    def verdict(self, text: str) -> None:
        """The sentence that the reader came for."""
        self._parts.append({"kind": "verdict", "text": text})

    def facts(self, *pairs: tuple[str, str]) -> None:
        rows = [(pair, False) for pair in pairs]
        self._parts.append({"kind": "table", "classes": ["text", "text"], "rows": rows})

    def table(self, caption: str, *columns: Column, marked: Iterable[bool] | None = None) -> None:
        cells = [
            [
                value if column.decimals is None else figure(value, column.decimals)
                for value in column.values
            ]
            for column in columns
        ]
        flags = [False] * len(cells[0]) if marked is None else marked
        rows = list(zip(zip(*cells), flags))
        self._parts.append(
            {
                "kind": "table",
                "text": caption,
                "headers": [column.header for column in columns],
                "classes": ["text" if column.decimals is None else "" for column in columns],
                "rows": rows[:_MOST_ROWS],
            }
        )
        if len(rows) > _MOST_ROWS:
            self.paragraph(
                tr(
                    "These are the first {shown} of {count} rows.",
                    shown=_MOST_ROWS,
                    count=len(rows),
                )
            )

    def chart(self, description: str, draw: Callable[..., None], panels: int = 1) -> None:
        """``draw`` gets one matplotlib axes per panel. Curves with a label get a legend."""
        try:
            from matplotlib.backends.backend_agg import FigureCanvasAgg
            from matplotlib.figure import Figure
        except ImportError:
            self._warn(help.missing_package("matplotlib"))
            return
        sheet = Figure(figsize=(8.4, 3.5), dpi=150, constrained_layout=True)
        all_axes = sheet.subplots(1, panels, squeeze=False)[0]
        draw(*all_axes)
        for axes in all_axes:
            axes.grid(color="#dde2e6")
            axes.set_axisbelow(True)
            if axes.get_legend_handles_labels()[0]:
                axes.legend(fontsize="small")
        image = io.BytesIO()
        FigureCanvasAgg(sheet).print_png(image)
        encoded = base64.b64encode(image.getvalue()).decode()
        self._parts.append({"kind": "chart", "text": description, "image": encoded})

    def render(self) -> str:
        from jinja2 import Environment

        here = Path(__file__)
        metadata = configparser.ConfigParser(interpolation=None)
        metadata.read(here.parents[2] / "metadata.txt", encoding="utf-8")
        footer = f"Plumbline {metadata['general']['version']}, {date.today().isoformat()}"
        environment = Environment(autoescape=True, trim_blocks=True)
        template = environment.from_string(here.with_suffix(".html").read_text(encoding="utf-8"))
        return template.render(
            title=self._title, parts=self._parts, warnings=self._run.warnings, footer=footer
        )
