"""The PDF of a whole bridge."""

import pytest
from django.contrib.auth.models import AnonymousUser
from pypdfium2 import PdfDocument

from calculations.bridge.bridge import EXAMPLE_BRIDGE, work_bridge
from calculations.bridge.parts import BridgePart
from classroom.pdf.bridge import bridge_pdf_content
from classroom.pdf.render import typeset
from classroom.pictures.workers import WorkerPool
from classroom.views import bridge_pdf
from tests.calculations.bridge.bridges import bridge_of, typed_bridge, worked
from tests.classroom.pdf.reading import squeezed, text_of

pytestmark = pytest.mark.slow

EXAMPLE = work_bridge(bridge_of(EXAMPLE_BRIDGE))


def pages_of(bridge, *words):
    with PdfDocument(typeset(bridge_pdf_content(bridge, "Our bridge", *words)).content) as pdf:
        return [squeezed(page.get_textpage().get_text_range()) for page in pdf]


def has(text, *phrases):
    return all(squeezed(phrase) in text for phrase in phrases)


def test_it_leads_with_the_rating_and_gives_the_shop_a_page_of_its_own():
    pages = pages_of(EXAMPLE)
    assert has(pages[0], "Our bridge", *EXAMPLE.rating.sentences)
    assert pages[0].lower().count("weakestlink") == 2  # The drawing flags it too.
    [shop] = (page for page in pages if has(page, "Cut list"))
    assert shop.startswith("Cutlist")
    assert has(shop, "34 7/16 in", EXAMPLE.parts["chain"].details, EXAMPLE.rating.headline)
    assert any(has(page, "To buy", "18 of 12 ft", "Not included") for page in pages)
    assert not has(shop, "governs")
    whole = "".join(pages)
    assert has(whole, *EXAMPLE.not_checked, "At the rating 1,440 lb 1,247 lb 720 lb")
    assert has(whole, *(f"{part.label}: the working" for part in BridgePart))


def test_every_page_of_a_provisional_rating_says_so():
    assert all(has(page, "Provisionally rated for 830 lb") for page in pages_of(worked()))


@pytest.mark.parametrize("designed", [set(), {BridgePart.TOWER}])
def test_a_part_with_no_design_has_no_check(designed):
    bridge = EXAMPLE.bridge.without(set(BridgePart) - designed)
    whole = "".join(pages_of(work_bridge(bridge)))
    assert has(whole, "No rating yet")
    assert {part for part in BridgePart if has(whole, f"{part.label}: the working")} == designed
    assert has(whole, "Cut list") == bool(designed)


def test_metal_and_a_part_that_can_carry_nothing_are_typeset_in_si():
    typed = typed_bridge(
        hanger={"material": "steel"}, tower={"material": "magnesium", "width": "1 in"}
    )
    whole = "".join(pages_of(work_bridge(bridge_of(typed | {"units": "si"}))))
    assert has(
        whole, "1 × 1 in (25 × 25 mm) Steel bar", "too slender for any load", "12 ft (3.66 m)"
    )


def test_a_subtitle_and_a_credit_stay_text():
    subtitle, credit = '#panic("x") *4U*', "By $Zoë$ ] #import"
    assert has("".join(pages_of(EXAMPLE, subtitle, {BridgePart.CHAIN: credit})), subtitle, credit)


def respond(rf):
    request = rf.get("/bridge.pdf")
    request.user = AnonymousUser()
    return bridge_pdf.bridge_pdf_response(request, EXAMPLE, 'A "long"/span', back="/back/")


def test_the_reply_is_the_pdf_under_a_safe_name(rf):
    response = respond(rf)
    assert response["Content-Disposition"] == 'inline; filename="A long span.pdf"'
    assert has(text_of(response.content), EXAMPLE.rating.headline)


@pytest.mark.django_db
@pytest.mark.parametrize(
    ("limits", "status", "words"),
    [((0,), 429, "tries again"), ((1, 0.001), 422, "Open the bridge’s page instead")],
)
def test_a_pdf_that_cannot_be_made_now_leads_back(rf, monkeypatch, limits, status, words):
    monkeypatch.setattr(bridge_pdf, "PDF_POOL", pool := WorkerPool(*limits))
    response = respond(rf)
    pool.stop()
    assert response.status_code == status
    assert words in response.text
    assert 'href="/back/"' in response.text
