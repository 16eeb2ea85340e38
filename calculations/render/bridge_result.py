"""A worked bridge as the JSON result of `telford bridge --json`."""

from typing import Any

from calculations.bridge.whole import WorkedBridge
from calculations.render.result import to_result


def bridge_result(worked: WorkedBridge) -> dict[str, Any]:
    """Its numbers are for the hardware as given."""
    built = worked.as_built
    shortfall = {
        "hardware": built.bridge.layout.hardware,
        "load_factor": built.load_factor,
        "weakest": built.weakest,
    }
    pulls = worked.anchorage._asdict()
    return {
        "dead_load": worked.dead_load,
        "load_factor": worked.load_factor,
        "weakest": worked.weakest,
        "rating": built.rating.sentences,
        "provisional": _provisional(worked),
        "fittings_weight": worked.fittings_weight,
        "shortfall": shortfall if built.as_given else None,
        "anchorage": {name: pull and pull._asdict() for name, pull in pulls.items()},
        "not_checked": worked.not_checked,
        "parts": {
            part: to_result(each.sheet) | {"problem": each.problem}
            for part, each in worked.parts.items()
        },
        "cut_list": [
            {
                "part": cut.part,
                "count": cut.pieces,
                "thickness": cut.stock.thickness,
                "width": cut.stock.width,
                "length": cut.length,
            }
            for cut in worked.cut_list
        ],
    }


def _provisional(worked: WorkedBridge) -> list[str]:
    return [*worked.ties_without_joints, *["one-chain"] * (worked.bridge.layout.chains == 1)]
