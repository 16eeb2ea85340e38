"""Looks for the value of each closed step in all that its author and their assessor are sent."""

import re
from html import unescape
from math import isclose
from urllib.parse import unquote_plus

import pytest

from calculations.answers.concealing import questions
from calculations.worked.results import MEASURES
from calculations.worked.units import UnitSystem
from classroom.pictures.links import read_token
from classroom.worksheets.checking import work_draft
from tests.classroom.builders import COMPLETE, give, make_lease, make_worksheet, retype, url
from tests.classroom.pages import client_of, visit

# Odd numbers, so that no result is equal to an input by chance. Two rows keep a sum from being one.
ODD = {
    "member.thickness": "2.13 in",
    "member.width": "3.71 in",
    "member.length": "67.3 in",
    "member.unbraced_thickness": "41.9 in",
    "member.unbraced_width": "",
    "member.safety_factor": "7.3",
    "dead.0.force": "83.7 lb",
    "dead.1.force": "47.9 lb",
    "live.0.force": "173.3 lb",
    "live.0.count": "7",
}
TIE = {"member.action": "tension"}
BRIDGE = {"kind": "suspension", "span": "36 ft", "sag": "3.7 ft", "backstay_angle": "33"}
TRUSS = {"kind": "truss", "pattern": "pratt", "span": "23 ft", "height": "3.7 ft", "panels": "6"}
PINE = "eastern-white-pine"
MEMBERS = {
    "post": (PINE, {"share": "0.37"}, {}),
    "short post": (
        PINE,
        {"kind": "known", "force": "9 kip"},
        {"member.thickness": "6.3 in", "member.width": "7.1 in"},
    ),
    "holed tie": ("white-ash", {}, TIE | {"member.hole_diameter": "0.43 in"}),
    "truss bar": (PINE, TRUSS | {"bar": "I-J"}, {}),
    "zero-force bar": (PINE, TRUSS | {"bar": "D-J"}, {}),
    "aluminium leg": (
        "AlMgSi1-F32",
        {"kind": "legs", "shape": "tripod", "rise": "5.3 ft", "spread": "2.9 ft"},
        {},
    ),
    "magnesium tower": ("magnesium", BRIDGE | {"part": "tower"}, {}),
    "magnesium tie": ("magnesium", {}, TIE | {"member.own_weight": "false"}),
    "steel chain": ("steel", BRIDGE | {"part": "chain"}, {}),
}
TELLTALES = (
    "Verdict:",
    "Adequate",
    "Overloaded",
    "Too slender",
    "which-material",
    "building code",
    "Case Three does not",
    "Utilisation",
)


def readable(response):
    """Its words, alt texts and links, and what its pictures' addresses hold."""
    is_json = response["Content-Type"] == "application/json"
    html = " ".join(response.json()["regions"].values()) if is_json else response.content.decode()
    pictures = [repr(read_token(token)) for token in re.findall(r"/pictures/([^/\"]+)\.svg", html)]
    attributes = re.findall(r'(?:alt|title|aria-label|href|value)="([^"]*)"', html)
    words = re.sub(r"<[^>]*>", " ", html)
    return unescape(" ".join([words, *map(unquote_plus, attributes), *pictures]))


def found_in(text, sheet, keys):
    written = re.findall(r"(?<![\w.-])\d[\d,]*(?:\.\d+)?(?![\w-])", text)
    numbers = {float(each.replace(",", "")) for each in written}
    return {
        key
        for key in keys - {"case"}
        for system in UnitSystem
        for number in numbers
        if isclose(number, sheet.values[key] / MEASURES[key].unit(system).size, rel_tol=2e-4)
    }


def responses(page, worksheet, assessor):
    """Saves, refusals, panels and the copy for assessment."""
    client = page.response.client
    yield page.response
    for name in ("worksheet-advice", "worksheet-opinions"):
        for headers in ({}, {"X-Fragment": "1"}):
            yield client.get(url(name, worksheet), headers=headers)
    yield client.get(url("draft", worksheet))
    refused = page.press("Hand in")
    yield refused.response
    yield refused.autosave({})
    retype(worksheet, {"member.name": "New tab"})
    stale = client.post(page.url, page.fields | {"member.name": "Old tab"})
    assert stale.status_code == 409
    yield stale
    clue = make_lease(worksheet, assessor)
    yield visit(assessor, clue.get_absolute_url()).response
    yield visit(assessor, give(clue).get_absolute_url()).response
    for other in (client, client_of(assessor)):
        yield other.get(worksheet.assignment.get_absolute_url(), follow=True)
        for name in ("receipt", "hand-in-pdf"):
            assert other.get(url(name, clue.request.version)).status_code == 404
    yield client.get(url("home"))


@pytest.mark.parametrize(
    ("opened", "units"),
    [(slice(0), "imperial"), (slice(0, None, 2), "si"), (slice(1, None, 2), "imperial")],
)
@pytest.mark.parametrize("member", MEMBERS)
def test_no_response_holds_a_closed_value(assignment, author, assessor, member, opened, units):
    material, subsystem, changes = MEMBERS[member]
    typed = COMPLETE | ODD | changes | {"member.material": material, "units": units}
    typed |= {f"subsystem.{key}": value for key, value in subsystem.items()}
    assignment.safety_factors, assignment.gives_advice = {material: 5}, True
    assignment.save()
    worksheet = make_worksheet(assignment, author, typed)
    sheet = work_draft(worksheet.draft, assignment.safety_factors).sheet
    asked = list(questions(sheet))
    closed = set(asked) - set(asked[opened])
    # With the working shown, the search must find every one.
    shown = readable(visit(author, url("worksheet", worksheet)).response)
    assert "Verdict:" in shown
    assert found_in(shown, sheet, closed) == closed - {"case"}

    assignment.working = "try"
    assignment.save()
    page = visit(author, url("worksheet", worksheet))
    for key in asked[opened]:
        page.response.client.post(page.url, page.fields | {"open": key})
    page = page.follow(page.url).press("Save the draft")
    worksheet.refresh_from_db()
    # An open step may be equal to a closed one, and its author has earned it.
    earned = found_in(" ".join(str(sheet.values.get(key)) for key in asked[opened]), sheet, closed)
    telltales = (*TELLTALES, "Governs", "Does not apply") if "case" in closed else TELLTALES
    for response in responses(page, worksheet, assessor):
        text, where = readable(response), response.wsgi_request.path
        assert not found_in(text, sheet, closed - earned), where
        assert not [each for each in telltales if each in text], where
