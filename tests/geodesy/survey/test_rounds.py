"""Rounds with blunders, against the directions that they were made from."""

import itertools
import math

import pytest

from plumbline.geodesy.earth import GON
from plumbline.geodesy.survey import average_rounds

TRUE = {"OAK": 0.0, "YEW": 63.25 * GON, "ELM": 141.5 * GON}


def rounds(zeros, with_zeniths=True):
    sights = []
    for zero, face in itertools.product(zeros, (0, 1)):
        for target in list(TRUE)[:: -1 if face else 1]:
            direction = (TRUE[target] + zero * GON + face * math.pi) % math.tau
            sight = {"station": "HUB", "target": target, "direction": direction, "slope_dist": 90.0}
            if with_zeniths:
                sight["zenith"] = math.tau - 1.5 if face else 1.5
            sights.append({**sight, "line": len(sights) + 1})
    return sights


@pytest.mark.parametrize("zeros", [(0, 0, 0), (0, 66, 133), (0, 90)])
@pytest.mark.parametrize(
    ("column", "blunder", "with_zeniths"),
    [
        *itertools.product(["direction"], [3 * GON, 100 * GON, -70 * GON], [True, False]),
        ("direction", math.pi, True),
        ("zenith", 2 * GON, True),
        ("slope_dist", 1.0, True),
        ("target", None, True),
    ],
)
def test_one_blunder_anywhere_is_outvoted(zeros, column, blunder, with_zeniths):
    for place in range(6 * len(zeros)):
        sights = rounds(zeros, with_zeniths)
        wrong = sights[place]
        other = "ELM" if wrong["target"] != "ELM" else "OAK"
        wrong[column] = wrong[column] + blunder if blunder else other
        rows, remarks = average_rounds(sights)
        assert [row["line"] for row in rows if row.get("use") == 0] == [place + 1]
        used = [row for row in rows if row.get("use") != 0]
        assert sorted(row["target"] for row in used) == sorted(TRUE)
        for row in used:
            gap = math.remainder(row["direction"] - TRUE[row["target"]], math.tau)
            assert (gap, row["slope_dist"], row.get("zenith", 1.5)) == pytest.approx((0, 90, 1.5))
        assert sum("use = 0" in remark.template for remark in remarks) == 1


@pytest.mark.parametrize(("seconds", "use"), [(20, None), (120, 0), (3000, 0)])
def test_checks_never_move_the_backsight(seconds, use):
    first = {"station": "A", "target": "B", "direction": 0.0, "line": 1}
    check = {**first, "direction": math.radians(seconds / 3600), "is_check": True}
    rows, remarks = average_rounds([first, check, check])
    assert (rows[0]["direction"], rows[-1].get("use"), bool(remarks)) == (0, use, use == 0)
