"""A bridge worked whole."""

import pytest

from tests.calculations.bridge.bridges import worked


def test_the_plain_bridge_gives_the_values_worked_by_hand():
    bridge = worked()
    assert {part: round(each.utilisation, 4) for part, each in bridge.parts.items()} == {
        "plank": 0.7243,
        "cross-beam": 0.4342,
        "hanger": 0.1465,
        "chain": 0.6128,
        "backstay": 0.6806,
        "tower": 0.2493,
    }
    assert round(bridge.dead_load, 1) == 351.8
    # The plank's 860 lb·in, less its own weight's moment, over that of the test loads.
    assert bridge.load_factor == pytest.approx((860 - 6.25) / (600 + 600 / 108 * 3))
    assert bridge.weakest == "plank"
