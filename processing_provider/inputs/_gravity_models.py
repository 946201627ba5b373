"""The global gravity model: the built-in one, or the user's file."""

from __future__ import annotations

from ...geodesy.deflections import GravityModel
from ...geodesy.earth import Progress
from ...geodesy.formats import builtin_model, read_gravity_model
from ..framework import Form, Run, tr


def declare_model(form: Form) -> None:
    """The optional parameter MODEL."""
    label = tr("Gravity model (empty: the built-in EGM2008)")
    form.file("MODEL", label, "ICGEM (*.gfc *.zip *.gz)", optional=True)


def read_model(run: Run, progress: Progress) -> GravityModel:
    """The model, cut at DEGREE if the algorithm has that. The log says what it is."""
    has_degree = run.algorithm.parameterDefinition("DEGREE") is not None
    degree = run.optional_whole_number("DEGREE") if has_degree else None
    if run.is_set("MODEL"):
        model = read_gravity_model(run.path("MODEL"), degree, progress)
    else:
        model = builtin_model().cut(degree)
    run.note(tr("Model {name} to degree {degree}.", name=model.name, degree=model.degree))
    if model.epochs:
        run.note(
            tr(
                "The model is time-variable. It is read at its reference epoch: {epochs}.",
                epochs=", ".join(model.epochs),
            )
        )
    if model.absent:
        run.warn(
            tr("The model's file lacks {count} coefficients; they count as 0.", count=model.absent)
        )
    if model.is_cut_badly:
        run.warn(
            tr(
                "The model is cut at degree {degree}, which can make it wrong by several "
                "arcseconds at high latitudes. Use all its degrees: EGM2008 and models like it "
                "need 2190.",
                degree=model.degree,
            )
        )
    return model
