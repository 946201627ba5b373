"""What GDAL has to say while it reads or writes, which QGIS does not pass on."""

from __future__ import annotations

from dataclasses import dataclass, field

from osgeo import gdal


@dataclass
class GdalMessages:
    """Collects this thread's messages within a ``with`` block, instead of printing them."""

    errors: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def __enter__(self) -> GdalMessages:
        gdal.PushErrorHandler(self._collect)
        return self

    def __exit__(self, *details: object) -> None:
        gdal.PopErrorHandler()

    def _collect(self, level: int, number: int, text: str) -> None:
        if level >= gdal.CE_Failure:
            self.errors.append(text)
        elif level == gdal.CE_Warning:
            self.warnings.append(text)
