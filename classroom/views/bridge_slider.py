"""A bridge's drawing and the slider that loads it, on its report and on the projector."""

import json
from collections.abc import Mapping
from dataclasses import replace
from math import isclose
from typing import Any
from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.safestring import SafeString

from calculations.bridge.bridge import WorkedBridge
from calculations.render.figures.bridge import BridgeDrawing, drawing_of
from calculations.render.figures.bridge.stops import Stop, load_words, stops_of
from classroom.site.revisions import digest

LOAD = "load"  # In an address, the number of the slider's stop.


def drawing_html(drawing: BridgeDrawing) -> SafeString:
    """Both arrangements, of which bridge/drawing.css shows one."""
    wide, narrow = (replace(drawing, is_narrow=each).to_svg() for each in (False, True))
    return SafeString(f'<figure class="bridge-drawing">{wide}{narrow}</figure>')


def loading_context(
    worked: WorkedBridge, asked: str, kept: Mapping[str, str], *, is_concealed: bool
) -> dict[str, Any]:
    """What templates/bridge/_drawing.html shows, at the stop `asked` for or else the test load."""
    stops = [] if is_concealed else stops_of(worked)
    if not stops:
        drawing = drawing_of(worked, is_concealed=is_concealed)
        still: dict[str, Any] = {"drawing": drawing_html(drawing)}
        if worked.parts and not is_concealed:
            still |= {"load": load_words(worked, 1), "outcome": "It can carry no sandbags at all."}
        return still
    at, last = _position(stops, asked), len(stops) - 1
    drawn, changes = drawing_html(stops[at].drawing), [stop.changes() for stop in stops]
    return {
        "drawing": drawn,
        "load": stops[at].load,
        "outcome": stops[at].outcome,
        "slider": {
            "at": at,
            "last": last,
            "stops": json.dumps(changes, ensure_ascii=False, separators=(",", ":")),
            "key": digest(drawn, changes, kept),
            "kept": kept.items(),
            "fewer": urlencode({**kept, LOAD: max(at - 1, 0)}),
            "more": urlencode({**kept, LOAD: min(at + 1, last)}),
            "is_partial": not worked.is_rated,
        },
    }


def _position(stops: list[Stop], asked: str) -> int:
    numbered = {str(index): index for index in range(len(stops))}
    at_test = (index for index, stop in enumerate(stops) if isclose(stop.factor, 1))
    return numbered.get(asked, next(at_test, len(stops) - 1))


def bridge_projector_response(
    request: HttpRequest,
    worked: WorkedBridge,
    title: str,
    back: str,
    *,
    kept: Mapping[str, str] | None = None,
    is_concealed: bool = False,
) -> HttpResponse:
    """It begins with no sandbags. `kept` is what its own links must keep in the address."""
    asked = request.GET.get(LOAD, "0")
    report = loading_context(worked, asked, kept or {}, is_concealed=is_concealed)
    if not is_concealed:
        report["rating"] = worked.rating
    return render(
        request, "bridge/projector.html", {"title": title, "back": back, "report": report}
    )
