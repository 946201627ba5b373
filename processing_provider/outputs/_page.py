"""A report: a self-contained HTML page of text, tables and charts. All text is escaped."""

from __future__ import annotations

import base64
import io
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ...geodesy.earth import Array
from ..framework import Run, figure, help, tr
from ._decimal_marks import DecimalComma, put_commas, uses_comma
from ._job import Job
from ._sketch import lay_out

_MOST_ROWS = 5000


class Column(NamedTuple):
    """``decimals`` is None for text: names, unless ``is_wording`` says that it holds numbers."""

    header: str
    values: Iterable[Any]
    decimals: int | None = None
    is_wording: bool = False


class Page:
    """A report, filled from top to bottom. Verdicts move to the top, and annexes to the end."""

    def __init__(self, run: Run) -> None:
        self._run, self._title, self._warn = run, run.algorithm.displayName(), run.warn
        self._parts: list[dict[str, Any]] = []
        self._annexes: list[dict[str, Any]] = []
        self._verdicts: list[str] = []
        self._names: set[str] = set()
        self.job = Job(run)
        self.ellipsoidal: bool | None = None
        """The kind of the job's heights, for the head block."""
        if run.algorithm.parameterDefinition("ELLIPSOIDAL_HEIGHTS"):
            self.ellipsoidal = run.switch("ELLIPSOIDAL_HEIGHTS")
        elif run.algorithm.parameterDefinition("HEIGHT_KIND"):
            self.ellipsoidal = run.choice("HEIGHT_KIND") == 0

    @contextmanager
    def annex(self, title: str) -> Iterator[None]:
        """What is added meanwhile goes to the end, on a new page."""
        body, self._parts = self._parts, self._annexes
        self._parts.append({"kind": "annex", "text": tr("Annex: {title}", title=title)})
        yield
        self._parts = body

    def sketch(
        self,
        names: Sequence[str],
        coordinates: Array,
        sides: Array | None = None,
        held: Array | None = None,
    ) -> None:
        """A plan of (point, axis) metres east and north. Without ``sides``, of a traverse."""
        order = np.arange(len(names))
        sides = np.array([order[:-1], order[1:]]) if sides is None else sides
        held = np.zeros(len(names), bool) if held is None else held
        if layout := lay_out(names, coordinates[:, :2], sides, held):
            caption = tr("Sketch. The arrow points to grid north.")
            if held.any():
                caption += " " + tr("Triangles are fixed points.")
            self._parts.append({"kind": "sketch", "caption": caption, **layout})

    def heading(self, text: str) -> None:
        self._parts.append({"kind": "heading", "text": text})

    def paragraph(self, text: str) -> None:
        self._parts.append({"kind": "plain", "text": text})

    def verdict(self, text: str) -> None:
        """The sentence that the reader came for."""
        self._verdicts.append(text)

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
        classes = [_class_of(column) for column in columns]
        for kind, values in zip(classes, cells):
            if kind == "name":
                self._names.update(map(str, values))
        flags = [False] * len(cells[0]) if marked is None else marked
        rows = list(zip(zip(*cells), flags))
        self._parts.append(
            {
                "kind": "table",
                "text": caption,
                "headers": [column.header for column in columns],
                "classes": classes,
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
            if uses_comma():
                put_commas(axes)
        image = io.BytesIO()
        FigureCanvasAgg(sheet).print_png(image)
        encoded = base64.b64encode(image.getvalue()).decode()
        self._parts.append({"kind": "chart", "text": description, "image": encoded})

    def render(self) -> str:
        from jinja2 import Environment

        job, comma = self.job, uses_comma()
        environment = Environment(autoescape=True, trim_blocks=True)
        environment.filters["wording"] = (
            DecimalComma([*self._names, *job.texts()]) if comma else str
        )
        environment.filters["number"] = lambda text: text.replace(".", ",") if comma else text
        source = Path(__file__).with_suffix(".html").read_text(encoding="utf-8")
        return environment.from_string(source).render(
            title=self._title,
            project=job.project,
            date=date.today().isoformat(),
            verdicts=self._verdicts,
            warnings=self._run.warnings,
            head=job.facts(self.ellipsoidal),
            parts=self._parts + self._annexes,
            version=job.version,
        )


def _class_of(column: Column) -> str:
    if column.decimals is not None:
        return "number"
    return "text" if column.is_wording else "name"
