"""The visitors' bridge."""

import random
from urllib.parse import urlencode

import pytest

from classroom.forms.example_bridge import FIELDS
from classroom.views.example_bridge import EXPERIMENTS
from tests.calculations.bridge.bridges import PLAIN_PARTS
from tests.classroom.builders import url
from tests.classroom.pages import client_of, visit

pytestmark = pytest.mark.django_db
ROUTES = ("example-bridge", "example-bridge-projector", "example-bridge-pdf")
# The bridge whose check values are known: plain sticks, with no joints.
PLAIN = {
    f"parts.{part}.{key}": text
    for part, sizes in PLAIN_PARTS.items()
    for key, text in sizes.items()
} | {f"parts.{tie}.joint.bolt_diameter": "" for tie in ("hanger", "chain", "backstay")}
PLAIN["bridge.hardware"] = "40 lb"


def page_for(typed, name="example-bridge"):
    return visit(None, f"{url(name)}?{urlencode(typed)}")


def link(page, start):
    return next(a["href"] for _, a in page.tags if a.get("href", "").startswith(start))


def test_the_example_has_its_joints_and_stores_nothing(writes):
    page = page_for({})
    assert page.text_of(".rating").startswith("Rated for")
    assert page_for(page.fields).text_of("#sentence") == page.text_of("#sentence")
    assert writes == []


def test_an_address_holds_the_bridge_and_its_projector_has_the_same():
    page = page_for(PLAIN)
    assert page.text_of(".rating").startswith("Provisionally rated for 830 lb")
    projected = page.follow(link(page, url("example-bridge-projector")))
    assert projected.text_of(".load-now").startswith("No sandbags")
    end = page_for(projected.fields | {"load": "12"}, "example-bridge-projector")
    assert end.text_of(".load-now").startswith("Sandbags: 830 lb spread")
    assert end.follow(link(end, url("example-bridge") + "?")).fields == page.fields


@pytest.mark.slow
def test_its_pdf_is_of_the_same_bridge():
    page = page_for(PLAIN)
    assert "830 lb" in page.follow(link(page, url("example-bridge-pdf"))).text
    [short] = (a["href"] for _, a in page.tags if a.get("href", "").endswith("short="))
    text = page.follow(short).text
    assert ("830 lb" in text, "Cut list" in text, "the working" in text) == (True, True, False)


def test_a_change_of_units_keeps_the_bridge():
    page = page_for(page_for(PLAIN).fields | {"units": "si"})
    assert page.fields["bridge.span"] == "36 ft"
    assert "61.28% used" in page.text_of("#part-chain")
    assert "3,690 N" in page.text_of(".rating")
    metric = page_for(page.fields | {"parts.chain.width": "101.6"})
    assert "1 × 4 in (25 × 102 mm)" in metric.text_of("#part-chain")


@pytest.mark.parametrize("name", ROUTES)
def test_a_fault_is_shown_at_its_field_and_nothing_typed_is_lost(name):
    typed = {"bridge.sag": "", "parts.chain.joint.bolts": "9", "parts.tower.width": "wide"}
    page = page_for(typed | {"bridge.span": "40"}, name)
    assert page.fields.items() >= (typed | {"bridge.span": "40"}).items()
    assert {a["name"] for _, a in page.tags if "aria-invalid" in a} == set(typed)
    assert [a["id"] for tag, a in page.tags if tag == "details" and "open" in a] == ["more-chain"]
    assert "Tower post, width" in page.text_of("#sentence")


@pytest.mark.parametrize("typed", EXPERIMENTS.values(), ids=EXPERIMENTS)
def test_each_thing_to_try_changes_the_answer(typed):
    assert page_for(typed).text_of(".rating") != page_for({}).text_of(".rating")


@pytest.mark.parametrize("seed", range(12))
def test_any_text_gets_an_answer_or_a_fault_at_a_field(seed):
    rng = random.Random(seed)
    texts = ["", " ", "0", "0.01", "1", "2", "4", "89", "120", "1000", "1e6", "2x4", "steel", "\0"]
    page = page_for({path: rng.choice(texts) for path in rng.sample(list(FIELDS), 3)})
    assert page.status == 200
    assert ("rating" in page.classes) != any("aria-invalid" in a for _, a in page.tags)


@pytest.mark.parametrize("name", ROUTES)
def test_it_closes_with_the_calculator_and_refuses_a_long_address(name, settings):
    assert page_for({"bridge.span": "9" * 40_000}, name).status == 400
    settings.OPEN_CALCULATOR = False
    assert client_of(None).get(url(name)).status_code == 403
    assert url("example-bridge") not in visit(None, url("home")).html
