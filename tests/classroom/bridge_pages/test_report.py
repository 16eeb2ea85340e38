"""The partials that the class's page and the visitors' share."""

from html import unescape

import pytest
from django.http import QueryDict
from django.template.loader import render_to_string
from django.utils.safestring import SafeString
from selectolax.lexbor import LexborHTMLParser

from calculations.bridge.bridge import EXAMPLE_DESIGNS, work_bridge
from calculations.bridge.parts import BridgePart
from calculations.worked.units import UnitSystem
from classroom.views.bridge_picker import picker_context
from classroom.views.bridge_report import bridge_context
from classroom.views.bridge_slider import bridge_projector_response
from tests.calculations.bridge.bridges import worked


def report(bridge, query="", **options):
    context = bridge_context(bridge, QueryDict(query), **options)
    names = ("answer", "parts", "details")
    return "".join(render_to_string(f"bridge/_{name}.html", context) for name in names)


def text_of(html, selector):
    return " ".join(LexborHTMLParser(html).css_first(selector).text().split())


def without(*parts):
    return work_bridge(worked().bridge.without(parts))


def test_the_answer_comes_first_and_each_part_has_its_row():
    html = report(worked(), slots={BridgePart.CHAIN: SafeString("<i>By Amara</i>")})
    assert text_of(html, "p").startswith("Provisionally rated for 830 lb of sandbags")
    assert "The weakest link is the deck plank" in text_of(html, ".weakest-link")
    for words in ("1 × 2 in", "36 pieces", "61.28% used", "Tension governs", "By Amara"):
        assert words in text_of(html, "#part-chain")
    assert "Weakest link" in text_of(html, "#part-plank")
    assert "351.8 lb" in text_of(html, "#the-dead-load + p")


def test_the_page_and_the_projector_say_what_the_rating_rests_on(rf):
    tower = {"unbraced_thickness": "6 in", "unbraced_width": "6 in", "safety_factor": 2}
    bridge = worked({"hardware": 0}, chain=EXAMPLE_DESIGNS["chain"], tower=tower)
    html, rating = report(bridge), bridge.rating
    assert all(each in text_of(html, ".bridge-answer") for each in rating.sentences)
    for place in ("#part-tower", ".shop"):
        assert "Braced every 6 in, both ways. Each brace must carry" in text_of(html, place)
    projected = bridge_projector_response(rf.get("/"), bridge, "Ours", "/").text
    assert f"{rating.provisional} {rating.low_safety}" in text_of(projected, ".screen")


def test_a_sheet_is_sent_only_when_it_is_asked_for():
    assert "<math" not in report(worked())
    tree = LexborHTMLParser(report(worked(), "working=chain&working=nonsense"))
    assert [fold.id for fold in tree.css("[data-working][open]:has(math)")] == ["working-chain"]


@pytest.mark.parametrize("asked", ["", "-1", "99", "1.5", "²", "x" * 5000])
def test_a_stop_that_is_not_there_gives_the_test_load(asked):
    assert text_of(report(worked(), f"load={asked}"), ".load-now").startswith("The test load: 600")


def test_a_bridge_that_fails_its_test_load_opens_where_it_is_used_up():
    html = report(worked({"standing_load": "200 lb"}))
    assert text_of(html, ".load-now").endswith("The deck plank is used up.")
    assert "Fails" in text_of(html, "#part-plank")


def test_a_concealed_report_tells_nothing_of_loads_or_weights(rf):
    def pages(bridge, **options):
        shown = bridge_projector_response(rf.get("/?load=12"), bridge, "Ours", "/", **options)
        return report(bridge, "load=3&working=chain", **options) + shown.content.decode()

    braced = {"unbraced_width": "6 in"}
    light = worked(tower=braced)
    heavy = worked(
        {"spread_load": "9000 lb", "standing_load": "0", "hardware": "900 lb"}, tower=braced
    )
    assert pages(light, is_concealed=True) == pages(heavy, is_concealed=True)
    hidden, shown = pages(light, is_concealed=True), pages(light)
    for secret in ("351.8", "225 lb", "830 lb", "61.28%", "72%", "eakest", "<math", "data-stops"):
        assert (secret in shown, secret in hidden) == (True, False), secret
    assert "2 × 3 in Eastern white pine" in text_of(hidden, "#cut-list + table")


def test_a_half_designed_bridge_has_no_rating_but_can_be_loaded():
    html = report(without(BridgePart.PLANK, BridgePart.TOWER))
    assert text_of(html, ".rating").startswith("No rating yet")
    assert "Needs a design" in text_of(html, "#part-plank")
    assert "%" not in text_of(html, "#part-plank")
    assert "this is no rating" in text_of(html, "#loading")
    assert "Deck planks (the example’s)" in text_of(html, ".weights")


def test_an_empty_bridge_and_one_that_holds_nothing_have_no_slider():
    empty, slender = report(without(*BridgePart)), report(worked(tower={"thickness": "1 in"}))
    assert "data-stops" not in empty + slender
    assert "nothing to cut" in empty
    assert "Tower post: fails." in unescape(slender)
    assert "No load allowed" in text_of(slender, "#part-tower")


def test_the_picker_has_a_button_for_each_part():
    pickable, notes = {BridgePart.PLANK, BridgePart.CHAIN}, {BridgePart.TOWER: "<3 students"}
    context = picker_context(worked().bridge.layout, UnitSystem.SI, "chain", pickable, notes)
    html = render_to_string("bridge/_picker.html", context)

    def values(selector):
        return {each.attributes["value"] for each in LexborHTMLParser(html).css(selector)}

    assert values("button[name=pick][data-reshapes]") == set(BridgePart)
    assert values("button:not([disabled])") == pickable
    assert values("[aria-pressed=true]") == {"chain"}
    assert text_of(html, "#pick-tower") == "Tower post <3 students"
    assert "It spans 10.97 m in 18 bays" in html
