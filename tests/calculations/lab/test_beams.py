import pytest

from tests.calculations.lab.structural import values, worked


def test_bending_is_checked_against_the_mean_yield_strength():
    found = values("bending")
    assert (found["moment"], found["stress"], found["strength"]) == pytest.approx(
        (30_000, 5_625, 25_000)
    )
    assert worked("bending").sheet.steps["check"].holds
    assert worked("bending", width="4 in", depth="2 in").sheet.steps["check"].holds is False


@pytest.mark.parametrize(("span", "factor"), [(20, 1.0931), (40, 1.0233), (80, 1.0058)])
def test_shear_correction(span, factor):
    found = values("deflection", span=f"{span} in")
    assert found["factor"] == pytest.approx(factor, abs=5e-5)
    sag = 5 * (800 / 12) * span**4 / (384 * 6.5e6 * 32 / 3)
    assert found["deflection"] == pytest.approx(sag * factor, rel=1e-4)


@pytest.mark.parametrize(
    ("fixity", "end", "middle", "sag"),
    [("0", 0, 1 / 8, 1), ("0.75", 1 / 16, 1 / 16, 0.4), ("1", 1 / 12, 1 / 24, 0.2)],
)
def test_end_fixity(fixity, end, middle, sag):
    found, scale = values("end-fixity", fixity=fixity), 800 / 12 * 60**2
    assert (found["end_moment"], found["middle_moment"]) == pytest.approx(
        (end * scale, middle * scale)
    )
    assert found["worst_moment"] == pytest.approx(max(end, middle) * scale)
    assert found["deflection"] == pytest.approx(sag * found["simple_sag"])


def test_plastic_moment_and_load_factor():
    found = values("plastic-bending")
    assert found["plastic_moment"] == pytest.approx(215_040)
    assert (found["load_factor"], found["other_load_factor"]) == pytest.approx((2.25, 1.725))


def test_lateral_buckling():
    found = values("lateral-buckling")
    assert (found["classical"], found["neal"]) == pytest.approx((16_541, 16_852), abs=0.5)
