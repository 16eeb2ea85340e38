"""No junk, signed or not, ends in a server error. The test client raises any that does."""

import json
from random import Random

import pytest
from django.db import transaction
from jwt.utils import base64url_encode

from tests.classroom.builders import url
from tests.classroom.lms.arriving import AGAIN, assert_not_opened, heading
from tests.classroom.lms.conftest import every_system
from tests.classroom.lms.stand_in import DL, DROP, LTI
from tests.classroom.lms.steps import arrive, launch, learner, new_browser, post, signed
from tests.classroom.pages import Page

TEXTS = ["", " ", "\0", "\ud800", "a\nb", "é" * 300, "9" * 3000, "$Name", "<b>", "http://[", "ﷺ"]
JUNK = [*TEXTS, None, True, 0, -1, 10**30, 1.5, float("inf"), [], [None], [[]], {}, {"id": {}}]
HEADERS = ["alg", "kid", "typ", "crit", "b64", "jku", "jwk", "x5c", "zip"]
BUTTONS = ["Go on", "Make my teacher’s account", "Link the course", "Use this assignment"]


def spoiling(random):
    """Replaces or drops a few claims, or parts of them."""

    def spoil(claims):
        for _ in range(3):
            holder = random.choice([claims, *(v for v in claims.values() if type(v) is dict and v)])
            name = random.choice(sorted(holder))
            holder[name] = json.loads(json.dumps(random.choice(JUNK)))
            if random.random() < 0.1:
                del holder[name]

    return spoil


def go_through(page):
    for label in BUTTONS:
        if label in page.buttons:
            page = page.press(label)
    return page


@every_system
@pytest.mark.parametrize("who", ["student", "teacher", "picker"])
def test_no_signed_junk_breaks_a_launch(lms, lms_course, activity, who):
    random, statuses = Random(f"{who} {lms.family}"), set()
    person = lms_course.enrol(lms.person("Ines Duarte"), who.replace("picker", "teacher"))
    where = lms_course if who == "picker" else activity
    for _ in range(8):
        with transaction.atomic():
            statuses.add(go_through(launch(lms, person, where, edit=spoiling(random))).status)
            transaction.set_rollback(True)
    assert 200 in statuses
    assert statuses <= {200, 400, 403}


@pytest.mark.parametrize("text", TEXTS, ids=range(len(TEXTS)))
def test_any_text_will_do_for_what_is_only_shown(lms, lms_course, activity, text):
    def spoil(claims):
        claims |= dict.fromkeys(("given_name", "family_name", "name"), text)
        claims |= {"email": f"{text}@", LTI + "lis": {"person_sourcedid": text}}
        claims[LTI + "context"]["title"] = claims[LTI + "resource_link"]["title"] = text

    page = launch(lms, learner(lms, lms_course, "Amara Okafor"), activity, edit=spoil)
    if "Go on" in page.buttons:
        page = page.press("Go on", {"first_name": "Amara"})
    assert page.url.startswith("/worksheets/")


@pytest.mark.parametrize("data", ["\ud800", "\0", {"a": [float("inf")]}], ids=range(3))
def test_no_data_breaks_the_reply_to_a_deep_link(lms, lms_course, instructor, link, data):
    def spoil(claims):
        claims[DL + "deep_linking_settings"]["data"] = data

    assert go_through(launch(lms, instructor, lms_course, edit=spoil)).status in (200, 400)


@pytest.mark.parametrize("name", HEADERS)
def test_no_header_breaks_the_check_of_a_signature(lms, instructor, activity, name):
    for value in [*JUNK, DROP, ["b64"], ["kid"]]:
        page = launch(lms, instructor, activity, headers={name: value}, signature="wrong key")
        assert_not_opened(page)


def test_signed_claims_that_are_no_object_are_refused(lms, instructor, activity):
    browser = new_browser()
    form = signed(lms, instructor, activity, browser)
    for claims in (None, 5, "text", [], ["iss"], {}):
        form.fields["id_token"] = lms.keys.sign(claims)
        assert_not_opened(arrive(browser, form))


def test_no_unsigned_junk_passes_for_a_token(lms, instructor, activity):
    random, browser = Random(1826), new_browser()
    form = signed(lms, instructor, activity, browser)
    whole = form.fields["id_token"]
    pieces = [json.dumps(each).encode() for each in JUNK] + [b"\xff", b"[" * 5000, b'["alg"]']
    pieces = [base64url_encode(each).decode() for each in pieces]
    tokens = ["", ".", "..", "é.é.é", "\0", "a.b.c.d.e", "a" * 200_000, whole[:-9], whole + "."]
    for piece in pieces:
        parts = whole.split(".")
        tokens.append(".".join([piece, *parts[1:]]))
        parts[random.choice((1, 2))] = piece
        tokens.append(".".join(parts))
    for token in tokens:
        form.fields["id_token"] = token
        assert_not_opened(arrive(browser, form))


def test_no_junk_breaks_a_login_request_or_a_state(lms, instructor, activity):
    browser, fields = new_browser(), lms.login(instructor, activity).fields
    for text in (each for each in TEXTS if each != "\ud800"):
        for name in fields:
            response = browser.post(url("lti-login"), fields | {name: text})
            assert response.status_code in (200, 302, 400)
        for name in ("state", "error"):
            assert heading(Page(browser.post(url("lti-launch"), {name: text}))) == AGAIN


def test_no_junk_breaks_the_answer_to_a_question(lms, platform, lms_course, instructor, course):
    browser = new_browser()
    step = post(browser, signed(lms, instructor, lms_course, browser)).url
    names = ["username", "password", "course", "name", "time_zone", "assignment", "title", "due_at"]
    for button in BUTTONS[1:]:
        for text in ("", "\0", "9" * 3000):
            for asked in ("link", "course", "assignment"):
                typed = dict.fromkeys(names, text) | {"step": asked}
                assert browser.post(step, typed).status_code == 200
        page = Page(browser.get(step)).press(button)
    assert "JWT" in page.fields
