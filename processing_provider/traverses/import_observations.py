"""Import a field book."""

from __future__ import annotations

from collections import Counter

from qgis.core import QgsProcessingParameterCrs

from ...geodesy.formats import AngleUnit, replace_control
from ...geodesy.survey import average_rounds
from ..framework import POINTS, TABLE, Form, Run, listing, tr
from ..inputs import chosen_unit, declare_angle_unit
from ..outputs import Algorithm, Outputs
from ._field_books import open_field_book, write_observations, write_points
from ._office_control import read_office_control

_MOST_ALIKE = 50


class ImportObservations(Algorithm):
    identifier = "importobservations"
    group_identifier = "survey"

    def displayName(self) -> str:
        return tr("Import observations")

    def help_paragraphs(self) -> list[str]:
        return [
            tr("Reads a field book into the observation table and a point layer."),
            tr(
                "It reads Leica GSI, Carlson and TDS RW5, Trimble JobXML, Sokkia SDR, Zeiss M5, "
                "Nikon RAW, GNU Gama XML, point lists, and CSV, text or "
                "spreadsheets with the columns station, target, and any of direction, backsight "
                "with angle, azimuth, zenith, slope_dist, horiz_dist, height_dif, inst_h, target_h."
            ),
            tr(
                "Faces and rounds are averaged. count is the number of readings; dir_scat, "
                "zen_scat (arcseconds) and dist_scat (metres) are their standard deviations. A "
                "reading that the others contradict gets use = 0, which leaves it out later."
            ),
            tr(
                "origin tells whether a point was given, measured by GNSS or computed by the "
                "instrument. Given points are marked as fixed, or GNSS points if none is given. "
                "The control layer replaces the file's coordinates of the same ids."
            ),
            tr(
                "Angles stay in the file's unit, which the column unit names, and turn clockwise. "
                "Lengths become metres. Nothing is reduced or rounded. A record that is not "
                "understood is reported with its line."
            ),
        ]

    def declare(self, form: Form) -> None:
        kinds = (
            "(*.gsi *.rw5 *.raw *.jxl *.sdr *.m5 *.dat *.gkf *.xml *.csv *.txt *.xlsx *.xls *.ods)"
        )
        form.file("INPUT", tr("Field book"), f"{tr('Field books')} {kinds}")
        declare_angle_unit(form)
        form.add(QgsProcessingParameterCrs("CRS", tr("CRS of its coordinates"), optional=True))
        form.layer("CONTROL", tr("Control that replaces its coordinates"), optional=True)
        form.advanced.text("COLUMNS", tr("Columns of a point list without header, such as PNEZD"))
        form.advanced.switch("AVERAGE", tr("Average faces and rounds"), True)
        form.advanced.text("ENCODING", tr("Encoding, such as cp1250 (empty: detect)"))
        form.height_unit()
        form.output("OUTPUT", tr("Observations"), TABLE)
        form.optional_output("POINTS", tr("Points"), POINTS)

    def compute(self, run: Run, outputs: Outputs) -> None:
        path = run.path("INPUT")
        crs = self.parameterAsCrs(run.parameters, "CRS", run.context)
        control, crs = read_office_control(run, crs) if run.is_set("CONTROL") else (None, crs)
        book = open_field_book(run, path, crs)
        if control is not None:
            replace_control(book, control)
            if names := [name for name in book.points if name in control]:
                run.note(tr("Taken from the control: {names}.", names=listing(names)))
        run.progress()(0.6)
        sights, remarks = book.sights, book.remarks
        if run.switch("AVERAGE") and book.has_rounds:
            sights, disagreements = average_rounds(sights)
            remarks = remarks + disagreements
        counts: Counter[str] = Counter()
        for remark in remarks:
            counts[remark.template] += 1
            if counts[remark.template] <= _MOST_ALIKE:
                run.warn(f"{path.name}: {tr(remark.template, **remark.values)}")
        if unshown := sum(max(count - _MOST_ALIKE, 0) for count in counts.values()):
            run.warn(tr("There are {count} more such remarks.", count=unshown))
        run.note(
            tr("{sights} sights and {points} points.", sights=len(sights), points=len(book.points))
        )
        outputs.spans["OUTPUT"] = 0.65, 0.9
        write_observations(outputs, sights, book.unit or chosen_unit(run) or AngleUnit.GON)
        write_points(outputs, book, crs)
