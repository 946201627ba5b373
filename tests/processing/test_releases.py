"""What a stored release offered still works, and gives the same results.

Later code may add optional parameters, choices at the end, outputs and fields, make a parameter
optional, reword labels and hide a model. scripts/record-release adds a release.
"""

import shutil

import pytest
from compatibility import RELEASES, stored, toolbox

# Correcting a wrong result is no break. Name it here as (release, job, output, field): why it was
# wrong, such as ("4926818", "correcttraverse", "OUTPUT", "d_height"), and test the right value with
# its subject. The field must still exist, with its type.
CORRECTED_RESULTS = {}

# Texts that PROJ words, differently in each version.
WORDED_BY_PROJ = {("OUTPUT", "ref_datum"), ("TRANSFORMATION", "value")}

# Metres, arcseconds or mGal. The single precision of terrain sums differs by 2e-6″ between
# versions of numpy.
TOLERANCE = 1e-5
FIELD_TOLERANCES = {
    # A grid stores whole steps of 1/4096″, and those 2e-6″ can tip a value into the next.
    **{f"band {number}": 1 / 4096 + TOLERANCE for number in range(1, 5)},
    **dict.fromkeys(["direction", "angle", "azimuth", "zenith", "bearing"], 1e-8),  # gon
    "theta_az": 1e-3,  # degrees: what TOLERANCE turns a deflection of 0.6″ by
}


def each(record):
    return [
        pytest.param(release, name, content, id=f"{release.name}-{name}")
        for release in RELEASES
        for name, content in stored(release, record).items()
    ]


@pytest.fixture(scope="module")
def interface():
    return toolbox.interface()


def parameter_breaks(released, present):
    for fact, value in released.items():
        now = present.get(fact)
        if fact == "optional":
            kept = now or not value
        elif fact == "geometries":
            kept = set(value) <= set(now or ())
        elif fact == "choices":
            # A label may be reworded, but one that is still there is in its place.
            kept = len(now or ()) >= len(value) and all(
                label == now[index] or label not in now for index, label in enumerate(value)
            )
        else:
            kept = now == value
        if not kept:
            yield f"{fact} was {value} and is {now}"


@pytest.mark.parametrize(("release", "name", "released"), each("algorithms"))
def test_the_interface_stays(interface, release, name, released):
    assert name in interface
    present, breaks = interface[name], []
    for key, facts in released["parameters"].items():
        if key in present["parameters"]:
            breaks += [
                f"{key}: {text}" for text in parameter_breaks(facts, present["parameters"][key])
            ]
        else:
            breaks.append(f"{key} is gone")
    for key, facts in present["parameters"].items():
        if key not in released["parameters"] and not facts["optional"] and facts["default"] is None:
            breaks.append(f"{key} is new and required")
    assert not breaks
    assert released["outputs"].items() <= present["outputs"].items()
    assert not present["hidden"] or released["hidden"] or released["is_model"]


@pytest.mark.parametrize(("release", "name", "job"), each("jobs"))
def test_a_job_gives_the_same_results(tmp_path, release, name, job):
    files = shutil.copytree(release / "files", tmp_path / "files")
    present = toolbox.results(job["algorithm"], job["parameters"], files, job["results"])
    for output, fields in job["results"].items():
        for field, released in fields.items():
            place = f"{field} of {output}"
            assert field in present.get(output, {}), f"{place} is gone"
            now = present[output][field]
            assert now.get("type") == released.get("type"), place
            if (release.name, name, output, field) in CORRECTED_RESULTS:
                continue
            if name == "transformdeflections" and (output, field) in WORDED_BY_PROJ:
                assert all(now["values"]), place
            else:
                tolerance = FIELD_TOLERANCES.get(field, TOLERANCE)
                assert now["values"] == pytest.approx(released["values"], abs=tolerance), place


@pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)
def test_every_released_output_has_a_result(release):
    recorded = {
        (job["algorithm"], output)
        for job in stored(release, "jobs").values()
        for output, fields in job["results"].items()
        if fields and all(field["values"] for field in fields.values())
    }
    for name, algorithm in stored(release, "algorithms").items():
        assert {(name, output) for output in algorithm["outputs"]} <= recorded
