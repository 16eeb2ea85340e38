"""What the partials in templates/bridge/ show of a worked bridge."""

from collections.abc import Mapping
from typing import Any
from urllib.parse import urlencode

from django.http import QueryDict
from django.utils.safestring import SafeString

from calculations.bridge.bridge import WorkedBridge, WorkedPart, show_factor
from calculations.bridge.loads import dead_loads
from calculations.bridge.parts import BridgePart
from calculations.render.bridge_shop import shop_tables
from calculations.render.bridge_tables import anchorage_table
from calculations.render.explanation import explain
from calculations.render.figures.bridge.gauges import Gauge, gauges_of
from calculations.render.figures.bridge.stops import load_words
from calculations.render.mathml import MATHML
from calculations.render.working import Working
from calculations.solve import SCHOOL_METHOD
from calculations.worked.digits import percent
from classroom.views.bridge_slider import LOAD, loading_context
from classroom.worksheets.display import ShownSheet

WORKING = "working"  # In an address, each part whose sheet is open. Six would be a long download.


def bridge_context(
    worked: WorkedBridge,
    query: QueryDict,
    *,
    is_concealed: bool = False,
    slots: Mapping[BridgePart, SafeString] | None = None,
    kept: Mapping[str, str] | None = None,
) -> dict[str, Any]:
    """`slots` is HTML for each part's row, and `kept` what the report's links keep in the address.

    A concealed report holds only the drawing, the sizes and the shop's lists, so no partial can
    show more.
    """
    kept = kept or {}
    rows = {part: _sizes(worked, part) | {"slot": (slots or {}).get(part)} for part in BridgePart}
    report = loading_context(worked, query.get(LOAD, ""), kept, is_concealed=is_concealed)
    report |= {"parts": rows.values(), "shop": shop_tables(worked, is_concealed=is_concealed)}
    if is_concealed:
        return {"report": report}
    gauges = gauges_of(worked)
    for part, row in rows.items():
        row["weight"] = worked.bridge.show_force(worked.weights[part])
        if each := worked.parts.get(part):
            row |= _standing(each, gauges[part]) | {
                "braces": worked.braces.get(part),
                "is_weakest": part is worked.weakest,
                "working_query": urlencode({**kept, WORKING: part}),
                "shown": ShownSheet(each.sheet) if part in query.getlist(WORKING) else None,
            }
    report |= {
        "rating": worked.rating,
        "is_rated": worked.is_rated,
        "school_method": SCHOOL_METHOD,
        "warnings": worked.warnings,
        "test_load": load_words(worked, 1),
        "dead_load": _dead_load(worked),
        "anchorage": anchorage_table(worked),
        "not_checked": worked.not_checked,
    }
    return {"report": report}


def _sizes(worked: WorkedBridge, part: BridgePart) -> dict[str, Any]:
    each = worked.parts.get(part)
    return {"part": part} | (
        {"size": each.size, "details": each.details, "count": each.count} if each else {}
    )


def _standing(each: WorkedPart, gauge: Gauge) -> dict[str, Any]:
    return {
        "gauge": gauge,
        "used": "" if each.utilisation is None else percent(each.utilisation),
        "bar": f"{100 * gauge.share:.1f}",
        "reason": explain(each.sheet, Working(each.sheet, MATHML)).sentence,
        "lacks_joint": each.part.is_tie and each.ends is None,
        "load_factor": show_factor(each.load_factor),
    }


def _dead_load(worked: WorkedBridge) -> dict[str, Any]:
    loads = dead_loads(worked.bridge.layout, BridgePart.CHAIN, worked.weights)
    heaviest, total = max(load.weight for load in loads), worked.dead_load
    rows = [
        {
            "label": load.label,
            "weight": worked.bridge.show_force(load.weight),
            "share": f"{load.weight / total:.0%}",
            "bar": f"{100 * load.weight / heaviest:.1f}",
            "is_stand_in": load.part in worked.bridge.stand_ins,
        }
        for load in loads
    ]
    return {"total": worked.bridge.show_force(total), "rows": rows}
