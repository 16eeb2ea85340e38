import pytest

from calculations.lab.specimens import work_specimen

STICK = {"width": "1", "depth": "1", "span": "14", "breaking_load": "410"}
SAG = {"load": "100", "sag": "0.0553"}
BLOCK = {"thickness": "1/2", "width": "3/4", "load": "1,800"}


def test_a_stick_gives_its_strength_and_with_a_sag_its_modulus():
    assert work_specimen("stick", STICK).results == pytest.approx({"rupture_strength": 8610})
    worked = work_specimen("stick", STICK | SAG)
    assert worked.results == pytest.approx({"rupture_strength": 8610, "elastic_modulus": 1_240_506})
    assert worked.report.doubts == {}


def test_depth_counts_twice_and_width_once():
    stick = {"width": "2", "depth": "0.5", "span": "7", "breaking_load": "400"}
    # M = 700 lb·in, over a section modulus of 1/12 in³.
    assert work_specimen("stick", stick).results["rupture_strength"] == pytest.approx(8400)


def test_a_block_gives_its_load_over_its_area_in_any_units():
    assert work_specimen("block", BLOCK).results == pytest.approx({"crushing_strength": 4800})
    in_si = {"units": "si", "thickness": "20", "width": "2 cm", "load": "12 kN"}
    assert work_specimen("block", in_si).results["crushing_strength"] == pytest.approx(4351.132)


@pytest.mark.parametrize(
    ("kind", "typed", "field"),
    [
        ("stick", STICK | {"span": ""}, "span"),
        ("stick", STICK | {"width": "0"}, "width"),
        ("stick", STICK | {"depth": "5"}, "depth"),
        ("stick", STICK | {"load": "100"}, "sag"),
        ("stick", STICK | {"sag": "0.05"}, "load"),
        ("stick", STICK | SAG | {"load": "500"}, "load"),
        ("stick", STICK | SAG | {"sag": "2"}, "sag"),
        ("stick", STICK | {"breaking_load": "410 kN"}, "breaking_load"),
        ("stick", STICK | {"wood": "magnesium"}, "wood"),
        ("block", BLOCK | {"load": "3 in"}, "load"),
        ("block", BLOCK | {"load": "0.01"}, "load"),
        ("block", BLOCK | {"height": "tall"}, "height"),
        ("block", BLOCK | {"span": "14"}, "span"),
    ],
)
def test_nonsense_is_refused_at_its_field(kind, typed, field):
    worked = work_specimen(kind, typed)
    assert (list(worked.report.faults), worked.results) == ([field], {})


@pytest.mark.parametrize(
    ("kind", "typed", "field", "says"),
    [
        ("stick", STICK | {"span": "21", "breaking_load": "270"}, "span", "21 times"),
        ("stick", STICK | {"breaking_load": "410 N"}, "breaking_load", "23% of Table 2’s"),
        ("stick", STICK | SAG | {"sag": "0.02"}, "sag", "277% of Table 2’s"),
        ("stick", STICK | {"load": "300", "sag": "0.17"}, "load", "over half"),
        ("block", BLOCK | {"height": "6"}, "height", "12 times"),
        ("block", BLOCK | {"wood": "black-locust"}, "load", "47% of Table 2’s"),
    ],
)
def test_what_is_only_odd_is_questioned_and_still_worked(kind, typed, field, says):
    worked = work_specimen(kind, typed)
    assert list(worked.report.doubts) == [field]
    assert says in worked.report.doubts[field]
    assert worked.results
