"""The example bridge, for anyone to change and load. Nothing is stored."""

from collections.abc import Callable
from functools import wraps
from typing import NamedTuple
from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from calculations.bridge.bridge import WorkedBridge, read_bridge, work_bridge
from calculations.problem import UNITS
from calculations.render.figures.bridge.gauges import gauges_of
from calculations.worked.reader import ValidationReport
from classroom.forms.example_bridge import ExampleBridgeForm, TypedBridge
from classroom.views.bridge_pdf import bridge_pdf_response
from classroom.views.bridge_report import bridge_context
from classroom.views.bridge_slider import bridge_projector_response
from classroom.views.calculator_access import calculator_page
from classroom.views.calculator_sheet import address_refusal

EXPERIMENTS = {
    "A thicker deck": {"parts.plank.thickness": "2 in"},
    "Half the sag": {"bridge.sag": "1.5 ft"},
    "Steep backstays": {"bridge.backstay_angle": "60°"},
    "Slender towers": {"parts.tower.thickness": "2 in", "parts.tower.width": "2 in"},
    "One bolt in each link": {"parts.chain.joint.bolts": "1"},
}


class Asked(NamedTuple):
    """The bridge in an address."""

    typed: TypedBridge
    report: ValidationReport
    worked: WorkedBridge | None

    @property
    def title(self) -> str:
        is_changed = set(self.typed.address) - {UNITS.key}
        return "Your bridge" if is_changed else "The example bridge"

    def url(self, name: str = "example-bridge") -> str:
        return reverse(name, query=self.typed.address)


def _takes_a_bridge(
    view: Callable[[HttpRequest, Asked], HttpResponse],
) -> Callable[..., HttpResponse]:
    @calculator_page
    @require_safe
    @wraps(view)
    def reading(request: HttpRequest) -> HttpResponse:
        return address_refusal(request) or view(request, _asked(request))

    return reading


def _asked(request: HttpRequest) -> Asked:
    typed = TypedBridge(request.GET)
    bridge, report = read_bridge(typed.file)
    return Asked(typed, report, work_bridge(bridge).as_built if bridge else None)


@_takes_a_bridge
def example_bridge(request: HttpRequest, asked: Asked) -> HttpResponse:
    typed, report, worked = asked
    form, gauges = ExampleBridgeForm(typed, report), gauges_of(worked) if worked else {}
    units = {key: text for key, text in typed.address.items() if key == UNITS.key}
    context = {
        "title": "The example bridge",
        "form": form,
        "designs": [(each, gauges.get(each.part)) for each in form.parts],
        "experiments": [(words, urlencode(units | each)) for words, each in EXPERIMENTS.items()],
        "projector_url": asked.url("example-bridge-projector"),
        "pdf_url": asked.url("example-bridge-pdf"),
        "short_pdf_url": reverse("example-bridge-pdf", query={**typed.address, "short": ""}),
        "live_form": "inputs",
    }
    if worked:
        context |= bridge_context(worked, request.GET, kept=typed.address)
    return render(request, "bridge/example.html", context)


@_takes_a_bridge
def projector(request: HttpRequest, asked: Asked) -> HttpResponse:
    if asked.worked is None:
        return redirect(asked.url())
    kept = asked.typed.address
    return bridge_projector_response(request, asked.worked, asked.title, asked.url(), kept=kept)


@_takes_a_bridge
def pdf(request: HttpRequest, asked: Asked) -> HttpResponse:
    if asked.worked is None:
        return redirect(asked.url())
    return bridge_pdf_response(request, asked.worked, asked.title, back=asked.url())
