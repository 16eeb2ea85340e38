import pytest

from tests.calculations.lab.structural import values


def test_plate():
    assert values("plate")["stress"] == pytest.approx(9_672, abs=0.5)
    assert values("plate", length="7.5 in")["k"] == pytest.approx(4.340, abs=5e-4)
    assert values("plate", edges="clamped")["stress"] == pytest.approx(9_672 * 6.97 / 4, abs=1)


@pytest.mark.parametrize("aspect", [0.2, 1, 1.4, 1.45, 2.44, 2.46, 17.3])
def test_a_plate_takes_the_easiest_number_of_bulges(aspect):
    easiest = min((m / aspect + aspect / m) ** 2 for m in range(1, 50))
    assert values("plate", length=f"{5 * aspect} in")["k"] == pytest.approx(easiest)


def test_dome():
    assert values("dome")["stress"] * 200 == pytest.approx(1.030e6, abs=500)
    steel = values("dome", modulus="30e6", poisson="0.3")
    assert steel["buckling"] * 200 == pytest.approx(4.688e6, abs=500)


def test_curved_sheet():
    assert values("curved-sheet")["stress"] == pytest.approx(13_650)
    assert values("curved-sheet", radius="51.5 in")["stress"] == pytest.approx(0.42 * 6.5e6 / 515)


def test_cylinder():
    assert values("cylinder")["stress"] == pytest.approx(1_058, abs=0.5)
    at = [values("cylinder", length=f"{inches} in")["stress"] for inches in (120, 125, 900)]
    assert at[0] > at[1] == at[2]


@pytest.mark.parametrize("slug", ["plate", "dome", "curved-sheet", "cylinder"])
def test_nothing_passes_yield(slug):
    assert values(slug, **{"yield": "1000 psi"})["stress"] == 1000
