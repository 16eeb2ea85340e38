"""The cut list, the boards to buy, and the reports that give them."""

import json
import re
from collections import Counter

import pytest

from calculations.bridge.bridge import EXAMPLE_BRIDGE, EXAMPLE_DESIGNS, work_bridge
from calculations.render.bridge_result import bridge_result
from calculations.render.bridge_shop import buying_table, cut_table, on_a_tape
from calculations.render.bridge_text import bridge_text
from calculations.worked.units import UnitSystem
from tests.calculations.bridge.bridges import bridge_of, random_bridge, typed_bridge, worked


def test_the_json_has_a_row_for_each_part_and_length():
    result = json.loads(json.dumps(bridge_result(worked())))
    assert (result["weakest"], result["provisional"]) == ("plank", ["hanger", "chain", "backstay"])
    rows, counts = result["cut_list"], Counter()
    for row in rows:
        counts[row["part"]] += row["count"]
    assert list(counts.values()) == [6, 17, 34, 36, 4, 4]
    assert len(rows) == 4 + 2 * 9  # The two halves of the bridge are alike.
    assert rows[0] == {"part": "plank", "count": 6, "thickness": 1, "width": 6, "length": 432}
    assert rows[-2]["length"] == pytest.approx(42 / 0.5)
    volume = sum(r["count"] * r["thickness"] * r["width"] * r["length"] for r in rows[:-2])
    assert result["dead_load"] == pytest.approx(volume * 25 / 1728 + 40)


@pytest.mark.parametrize("seed", range(30))
def test_the_boards_yield_every_piece_with_a_kerf_between_each(seed):
    bridge, cut, wanted = work_bridge(random_bridge(seed)), Counter(), Counter()
    for board in bridge.boards:
        needed = sum(each.pieces * (each.length + 1 / 8) for each in board.cuts) - 1 / 8
        assert board.length == min(size for size in (96, 120, 144, 168, 192) if size >= needed)
        for each in board.cuts:
            assert each.stock == board.stock
            cut[each.part, each.stock, each.length] += each.pieces * board.boards
    for each in bridge.sawn:
        if each.stock.is_wood and each.length <= 192:
            wanted[each.part, each.stock, each.length] += each.pieces
    assert cut == wanted

    layout, planks = bridge.bridge.layout, [each for each in bridge.sawn if each.part == "plank"]
    laid = sum(each.pieces * each.length for each in planks)
    assert laid == pytest.approx(bridge.parts["plank"].count * layout.span)
    for bays in (each.length / layout.hanger_spacing for each in planks):
        assert bays == pytest.approx(round(bays))


def bought(bridge):
    return dict(buying_table(bridge).rows)


def test_the_examples_boards_and_bolts_are_those_counted_by_hand():
    rows = bought(work_bridge(bridge_of(EXAMPLE_BRIDGE)))
    assert rows["1 × 6 in Eastern white pine"] == "18 of 12 ft"
    assert rows["3 × 3 in Eastern white pine"] == "1 of 16 ft"  # The kerfs rule out 14 ft.
    assert rows["3/8 in steel bolts, for 4 in of wood"].startswith(f"{36 * 2 * 3},")


def test_a_side_piece_runs_a_full_end_distance_past_the_last_bolt_of_each_lap():
    lengths = {cut.part: cut.length for cut in work_bridge(bridge_of(EXAMPLE_BRIDGE)).side_pieces}
    assert lengths == {"hanger": 4 * 1.25, "chain": 8 * 2.75, "backstay": 2 * (4 + 4 + 4)}


@pytest.mark.parametrize(("end", "fits"), [("4 in", True), ("4.1 in", False)])
def test_the_side_pieces_at_a_links_two_ends_cannot_overlap(end, fits):
    joint = EXAMPLE_DESIGNS["backstay"]["joint"] | {"end_distance": end}
    assert worked(chain={"joint": joint}).parts["chain"].too_short != fits


@pytest.mark.parametrize("units", UnitSystem)
@pytest.mark.parametrize("width", ["5.5 in", "140 mm", "4.3217 in"])
def test_whole_planks_that_pass_the_deck_are_told_the_width_that_they_fill(units, width):
    def laid(deck):
        typed = typed_bridge({"deck_width": deck}, plank={"width": width}) | {"units": units}
        bridge = work_bridge(bridge_of(typed))
        assert any("ripped narrower" in each for each in bridge.not_checked)
        return bridge.parts["plank"].count, " ".join(cut_table(bridge).notes)

    count, notes = laid("36 in")
    [wider] = re.findall(r"Lay every plank whole.* Make the deck width (\S+ \w+),", notes)
    then, notes = laid(wider)
    assert (then, "Lay every plank whole" in notes) == (count, False)


def test_in_si_a_size_in_inches_is_asked_for_by_both_names():
    metric = EXAMPLE_DESIGNS["backstay"]["joint"] | {"bolt_diameter": "12 mm"}
    typed = typed_bridge(
        cross_beam={"width": "4 in", "finish": "dressed"},
        hanger=EXAMPLE_DESIGNS["hanger"],
        backstay={"thickness": "40 mm", "width": "90 mm", "joint": metric},
    )
    rows = bought(work_bridge(bridge_of(typed | {"units": "si"})))
    assert rows["1 × 6 in (25 × 152 mm) Eastern white pine"] == "18 of 12 ft (3.66 m)"
    assert rows.keys() >= {
        "dressed 2 × 4 Eastern white pine (38 × 89 mm)",
        "40 × 90 mm Eastern white pine",
        "1/4 in (6.35 mm) steel bolts, for 76 mm of wood",
        "12 mm steel bolts, for 91 mm of wood",
    }
    assert any(each.startswith("12 mm steel") for each in bought(work_bridge(bridge_of(typed))))


def test_dressed_lumber_and_its_side_pieces_are_asked_for_by_name():
    joint = EXAMPLE_DESIGNS["chain"]["joint"] | {"side_thickness": "19 mm"}
    rows = bought(
        worked(chain={"thickness": "2x4", "width": "", "finish": "dressed", "joint": joint})
    )
    assert "dressed 2 × 4 Eastern white pine (1.5 × 3.5 in)" in rows
    assert "dressed 1 × 4 Eastern white pine (0.75 × 3.5 in)" in rows


def test_metal_and_a_piece_longer_than_any_board_are_listed_apart():
    bridge = worked({"backstay_angle": 10}, tower={"material": "St37"})
    assert {cut.part for board in bridge.boards for cut in board.cuts}.isdisjoint(
        {"backstay", "tower"}
    )
    table = buying_table(bridge)
    assert table.rows[-2:] == [
        ("1 × 2 in Eastern white pine", "4 of 20 ft 1 7/8 in, by special order"),
        ("3 × 3 in Steel St 37 bar", "A total of 14 ft 1/2 in"),
    ]
    assert any("A splice is a joint that has not been checked" in note for note in table.notes)


@pytest.mark.parametrize("hair", [-1e-4, -6e-7, 0, 6e-7, 4e-5, 1e-4])
@pytest.mark.parametrize("board", [96, 192])
def test_a_piece_within_a_hair_of_a_boards_length_is_bought(board, hair):
    rows = buying_table(worked({"deck_width": f"{board + hair} in"})).rows
    [amount] = (amount for size, amount in rows if size.startswith("2 × 3 in"))
    assert amount.startswith("17 of ")


def test_lengths_that_a_tape_cannot_tell_apart_share_a_row():
    rows = cut_table(worked({"sag": "2 in"})).rows
    assert [row[2:] for row in rows if row[0] == "Chain link"] == [("24 in", "36")]


@pytest.mark.parametrize(
    ("inches", "imperial", "si"),
    [(34.44, "34 7/16 in", "875 mm"), (0.5, "1/2 in", "13 mm"), (143.99, "12 ft", "3,657 mm")],
)
def test_a_length_is_given_as_a_tape_reads(inches, imperial, si):
    assert [on_a_tape(inches, units) for units in UnitSystem] == [imperial, si]


@pytest.mark.parametrize("seed", range(5))
def test_the_text_leads_with_the_rating_and_its_tables_fit_a_terminal(seed):
    bridge = work_bridge(random_bridge(seed))
    summary, _, working = bridge_text(bridge).partition(bridge.parts["plank"].sheet.title)
    assert all(each in " ".join(summary.split()) for each in bridge.rating.sentences)
    assert max(map(len, summary.splitlines())) <= 88
    assert working.count("\nVerdict: ") == 6


def test_a_link_that_is_a_hair_over_a_board_still_gets_one():
    nearly_level = worked({"span": "1000 ft", "hanger_spacing": "10 ft"})
    cut = sum(board.boards * each.pieces for board in nearly_level.boards for each in board.cuts)
    assert cut == sum(each.pieces for each in nearly_level.sawn)
