from math import pi, sqrt, tanh

import pytest
from Pynite import FEModel3D

from calculations.lab import beams
from calculations.render.figures.lab_chart import LabChart
from calculations.timber import WOODS
from calculations.worked.units import UnitSystem
from tests.calculations.lab.structural import PINE, assert_lines_key_in, worked

# A pine plank of ¾ × 5½ in: Table 2's modulus, and a sixteenth of it.
PLANK_WIDTH, PLANK_DEPTH, E, G = 0.75, 5.5, 1_240_000, 77_500


def sheet(slug, material=PINE, **changes):
    result = worked(slug, material, **changes)
    assert not result.report.faults
    return result.sheet


def solved_beam(modulus, width, depth, *, is_clamped=False):
    """100 lb/ft on 5 ft, by the stiffness method."""
    model = FEModel3D()
    model.add_material("wood", modulus, modulus / 16, 0.3, 0)
    model.add_section("beam", width * depth, 1, width * depth**3 / 12, 1)
    for name, x in (("left", 0), ("middle", 30), ("right", 60)):
        model.add_node(name, x, 0, 0)
    for name in ("left", "right"):
        model.def_support(name, True, True, True, True, True, is_clamped)
    model.add_member("beam", "left", "right", "wood", "beam")
    model.add_member_dist_load("beam", "Fy", -100 / 12, -100 / 12)
    model.analyze_linear(sparse=False)
    return model.members["beam"]


@pytest.mark.parametrize("slug", beams.TOPICS)
@pytest.mark.parametrize("material", [*WOODS, "magnesium"])
def test_the_wooden_example_can_be_switched_to_any_material(slug, material):
    example = {field.key: text for field, text in beams.TOPICS[slug].inputs.items()}
    found = sheet(slug, **example | {"material": material})
    assert found.figures
    assert_lines_key_in(found)


@pytest.mark.parametrize("slug", beams.TOPICS)
def test_the_pine_example_raises_no_alert(slug):
    assert not sheet(slug).alerts


def test_bending_is_checked_against_a_tenth_of_the_rupture_strength():
    on_edge, moment = sheet("bending"), abs(solved_beam(E, 2, 4).moment("Mz", 30))
    assert on_edge.values["stress"] == pytest.approx(moment * 2 / (32 / 3))
    assert on_edge.values["allowable"] == pytest.approx(860)
    assert on_edge.steps["check"].holds
    assert sheet("bending", width="4", depth="2").steps["check"].holds is False
    assert sheet("bending", "white-ash", safety_factor="5").values["allowable"] == 3_000


def test_a_two_by_four_on_edge_is_twice_as_strong_and_four_times_as_stiff():
    strength, stiffness = sheet("bending").values, sheet("deflection").values
    assert strength["turned_stress"] == pytest.approx(2 * strength["stress"])
    assert stiffness["turned_sag"] == pytest.approx(4 * stiffness["simple_sag"])
    deeper = sheet("deflection", depth="8").values
    assert stiffness["simple_sag"] == pytest.approx(8 * deeper["simple_sag"])


@pytest.mark.parametrize(("material", "modulus"), [(PINE, E), ("sugar-maple", 1_830_000)])
def test_sag_takes_table_2_as_it_stands(material, modulus):
    found = sheet("deflection", material).values
    assert found["simple_sag"] == pytest.approx(-solved_beam(modulus, 2, 4).deflection("dy", 30))
    assert found["turned_sag"] == pytest.approx(-solved_beam(modulus, 4, 2).deflection("dy", 30))
    assert found["limit"] == pytest.approx(0.25)
    assert not {"factor", "poisson"} & set(found)


def test_clamped_ends():
    found, beam = sheet("end-fixity", fixity="1").values, solved_beam(E, 2, 4, is_clamped=True)
    assert found["end_moment"] == pytest.approx(abs(beam.moment("Mz", 0)))
    assert found["deflection"] == pytest.approx(-beam.deflection("dy", 30))


def test_wood_breaks_with_no_hinge():
    found = sheet("plastic-bending")
    assert found.values["breaking_moment"] == pytest.approx(8_600 * 16 / 3)
    assert not {"plastic_moment", "rectangle_shape", "load_factor"} & set(found.values)
    wood = LabChart(found.figures[0].data, UnitSystem.IMPERIAL).chart.curves[0]
    assert (wood.at(1), wood.at(1.01)) == pytest.approx((8_600 * 16 / 3, 0))


def test_a_plank_tips_with_a_sixteenth_of_the_modulus_in_shear():
    thinness = PLANK_WIDTH / PLANK_DEPTH
    # Saint-Venant's series, of which the topic uses the usual approximation.
    series = sum(tanh(n * pi / 2 / thinness) / n**5 for n in range(1, 30, 2))
    torsion = PLANK_DEPTH * PLANK_WIDTH**3 / 3 * (1 - 192 / pi**5 * thinness * series)
    tipping = pi / 96 * sqrt(E * PLANK_DEPTH * PLANK_WIDTH**3 / 12 * G * torsion)
    found = sheet("lateral-buckling").values
    assert found["shear_modulus"] == G
    assert found["classical"] == pytest.approx(tipping, rel=1e-4)


def test_a_short_plank_breaks_before_it_tips():
    result = worked("lateral-buckling", PINE, length="6 in")
    assert "breaks first" in result.report.errors["length"]
    assert "classical" not in result.sheet.values


@pytest.mark.parametrize(
    ("slug", "changes", "words"),
    [
        ("bending", {"span": "39 in"}, "split along its grain"),
        ("bending", {"width": "0.99"}, "may tip sideways"),
        ("deflection", {"span": "39 in"}, "sags more than this"),
        ("deflection", {"load": "200"}, "allows this wood only 860 psi"),
        ("deflection", {"load": "1300"}, "breaks at 8,600 psi"),
        ("end-fixity", {"load": "200", "fixity": "1"}, "is 937.5 psi"),
    ],
)
def test_what_the_formula_leaves_out_is_said_first(slug, changes, words):
    (alert,) = sheet(slug, **changes).alerts
    assert words in alert.text


@pytest.mark.parametrize(
    ("data", "last_curve"),
    [
        ({"topic": "bending", "span": 60, "stress": 5625, "allowed": 8333}, "Allowable"),
        ({"topic": "deflection", "poisson": 0.34, "ratio": 15, "factor": 1.01}, "Bending alone"),
        ({"topic": "end-fixity", "free": 3e4, "fixity": 0.75, "worst": 1.5e4}, "At each end"),
        ({"topic": "plastic-bending", "first": 2, "plastic": 3, "working": 1}, "Everyday load"),
        (
            {"topic": "lateral-buckling", "length": 60, "shortest": 38}
            | {"classical": 16_541, "neal": 16_852, "first": 26_667},
            "First yield",
        ),
    ],
)
def test_the_data_in_a_first_release_picture_still_gives_the_metals_chart(data, last_curve):
    assert LabChart(data, UnitSystem.IMPERIAL).chart.curves[-1].label == last_curve
