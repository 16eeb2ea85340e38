import pytest

from calculations.strength.alloys import MEGAPOND_PER_SQUARE_CM
from tests.calculations.lab.structural import values, worked


@pytest.mark.parametrize(("ratio", "psi"), [(40, 19_641), (60, 12_182), (100, 5_499), (150, 2_655)])
def test_magnesium(ratio, psi):
    found = values("column-curves", slenderness=str(ratio))
    assert found["magnesium.collapse"] == pytest.approx(psi, abs=0.5)


def test_the_table_of_all_materials_agrees_with_the_sheet():
    result = worked("column-curves", slenderness="150")
    shown = {name: stress for name, stress, _ in result.grids[0].rows}
    assert len(shown) == 9
    assert shown["Eastern white pine"] == "198.4 psi"  # 0.3 × 1,240,000 × 12 / 150²
    assert result.sheet.values["allowable_stress"] == pytest.approx(198.4)
    listed = float(shown["Aluminium AlMgSi1 F32"].removesuffix(" psi").replace(",", ""))
    assert listed == pytest.approx(result.sheet.values["strut.allowable"], rel=1e-4)


def test_reduced_modulus():
    found = values("buckling-moduli")
    assert found["reduced"] == pytest.approx(5.025e6, abs=500)
    assert found["slenderness.tangent"] == pytest.approx(44.429, abs=1e-3)


@pytest.mark.parametrize(
    ("ratio", "tuned", "omega", "steel"),
    [
        ("20", 2.4890, 2.3312, 0.9890),
        ("40", 1.7840, 1.8273, 0.9512),
        ("60", 1.1217, 1.3559, 0.8702),
        ("100", 0.4436, 0.6045, 0.6269),
        ("150", 0.1919, 0.2820, 0.3277),
    ],
)
def test_collapse_stresses(ratio, tuned, omega, steel):
    def collapse(slug, **changes):
        found = values(slug, slenderness=ratio, **changes)
        return found["collapse_stress"] / MEGAPOND_PER_SQUARE_CM

    assert collapse("omega", imperfection="tuned") == pytest.approx(tuned, abs=5e-5)
    assert collapse("omega") == pytest.approx(omega, abs=5e-5)
    assert collapse("curve-a") / 2.4 == pytest.approx(steel, abs=5e-5)


# At 100, Euler's stress over 2.5 governs: (2.7 / 1.5) / (π² × 680 / 100² / 2.5).
# A stub is off centre by i/20, which at Wpl/(F i) = 0.9 leaves it 18/19 of yield.
STUB = 18 / 19


@pytest.mark.parametrize(("ratio", "omega"), [("20", 2.7 * STUB / 2.3312), ("100", 6.705 * STUB)])
def test_omega_on_the_sheet_and_in_the_table(ratio, omega):
    result = worked("omega", slenderness=ratio)
    assert result.sheet.values["omega"] == pytest.approx(omega, abs=1e-3)
    assert {row[0]: float(row[1]) for row in result.grids[0].rows}[ratio] == pytest.approx(
        omega, abs=0.01
    )


@pytest.mark.slow
def test_st_37_is_within_four_per_cent_of_curve_a():
    gaps = [values("curve-a", slenderness=str(at))["difference"] for at in range(10, 251, 2)]
    assert (min(gaps), max(gaps)) == pytest.approx((-3.7, 2.4), abs=0.06)
