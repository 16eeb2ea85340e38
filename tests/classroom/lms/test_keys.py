"""An LMS's public keys, and the site's own key."""

from datetime import timedelta

import pytest
from django.db.models import F

from classroom.models import Act, Platform, SigningKey
from tests.classroom import builders
from tests.classroom.builders import url
from tests.classroom.lms.arriving import USE, assert_not_opened
from tests.classroom.lms.conftest import every_system
from tests.classroom.lms.stand_in import DROP, Canvas, Refused, faults
from tests.classroom.lms.steps import launch, new_browser, reply, signed_in_as
from tests.classroom.pages import visit


def let_pass(**span):
    times = ("keys_fetched_at", "keys_asked_at")
    Platform.objects.update(**{name: F(name) - timedelta(**span) for name in times})


def published():
    return new_browser().get(url("lti-keys")).json()


def kids():
    return [each["kid"] for each in published()["keys"]]


@pytest.fixture
def opening(lms, instructor, activity):
    return lambda **changes: launch(lms, instructor, activity, **changes)


@every_system
def test_keys_are_fetched_once_an_hour(lms, opening, teacher):
    for minutes, fetches in ((0, 1), (0, 1), (59, 1), (2, 2)):
        let_pass(minutes=minutes)
        assert (signed_in_as(opening()), len(lms.calls("keys"))) == (teacher.pk, fetches)


@every_system
def test_a_new_key_works_without_waiting_for_the_hour(lms, opening, teacher):
    opening()
    for _ in range(2):
        let_pass(seconds=61)
        lms.rotate_keys()
        assert signed_in_as(opening()) == teacher.pk


def test_a_key_that_is_no_longer_published_stops_working(lms, opening):
    opening()
    without_it = type(lms.keys)(1, True).published()
    lms.fail("keys", faults.answer(without_it))
    let_pass(minutes=61)
    assert_not_opened(opening(), "does not publish")


def test_unknown_keys_cause_one_fetch_a_minute(lms, opening, teacher):
    opening()
    for seconds, fetches in ((0, 1), (61, 2), (0, 2), (50, 2), (11, 3)):
        let_pass(seconds=seconds)
        assert_not_opened(opening(headers={"kid": f"made-up-{seconds}"}), "does not publish")
        assert len(lms.calls("keys")) == fetches
    assert signed_in_as(opening()) == teacher.pk


@pytest.mark.parametrize("system", [Canvas])
def test_among_several_keys_a_token_must_name_its_own(opening):
    assert_not_opened(opening(headers={"kid": DROP}), "key")


def test_a_token_cannot_bring_its_own_key(lms, opening):
    own = type(lms.keys)(1, True)
    lms.keys.sign = own.sign
    (jwk,) = own.published()["keys"]
    assert_not_opened(opening(headers={"jwk": jwk, "jku": lms.address("page", 1)}), "key")
    assert [each.kind for each in lms.log] == ["keys"]


def test_known_keys_outlast_a_short_outage_but_not_a_long_one(lms, opening, teacher):
    opening()
    lms.go_down()
    let_pass(hours=2)
    assert signed_in_as(opening()) == teacher.pk
    let_pass(days=2)
    assert_not_opened(opening(), "could not be reached")
    lms.come_back()
    let_pass(seconds=61)
    assert signed_in_as(opening()) == teacher.pk


def test_a_failing_key_set_is_asked_for_once_a_minute(lms, opening, teacher):
    lms.fail("keys", faults.status(503))
    assert_not_opened(opening(), "503")
    assert_not_opened(opening(), "a moment ago")
    assert len(lms.calls("keys")) == 1
    let_pass(seconds=61)
    assert signed_in_as(opening()) == teacher.pk


@pytest.mark.parametrize(
    "fault",
    [
        faults.bad_json(),
        faults.redirect(),
        faults.lost_answer(),
        faults.answer([]),
        faults.answer({"keys": {"kty": "RSA"}}),
        faults.answer({"keys": [None, "key", {"kty": "oct", "k": "c2VjcmV0"}]}),
        faults.answer({"keys": [{"kty": "RSA"}, {"kty": "RSA", "n": "é", "e": ["AQAB"]}]}),
        faults.answer({"keys": [{"kty": "RSA", "n": "AA", "e": "AQAB"}]}),
    ],
    ids=["a page", "a redirect", "silence", "a list", "no list", "no RSA", "no numbers", "zero"],
)
def test_a_key_set_of_no_use_gives_the_plain_page(lms, opening, fault):
    lms.fail("keys", fault)
    assert_not_opened(opening(), "could not be checked")
    assert len(lms.calls("keys")) == 1


def test_keys_of_other_kinds_are_passed_over(lms, opening, teacher):
    (key,) = lms.keys.published()["keys"]
    others = [{"kty": "EC", "kid": key["kid"]}, key | {"use": "enc", "n": key["n"][::-1]}]
    lms.fail("keys", faults.answer({"keys": [*others, key]}))
    assert signed_in_as(opening()) == teacher.pk


def test_keys_are_not_fetched_from_a_private_network_unless_it_is_allowed(lms, platform, opening):
    builders.change(platform, is_private=False)
    assert_not_opened(opening(), "private network")
    assert lms.log == []


def test_anyone_gets_the_public_half_of_the_sites_key_and_no_more(https):
    (key,) = published()["keys"]
    assert key.keys() == {"kty", "n", "e", "kid", "alg", "use"}
    assert (key["kty"], key["alg"], key["use"]) == ("RSA", "RS256", "sig")
    assert len(key["n"]) * 6 >= 2048


def test_the_sites_key_is_made_once_and_is_not_stored_in_the_clear(https):
    SigningKey.objects.all().delete()
    assert kids() == kids() == [SigningKey.objects.get().public["kid"]]
    assert "PRIVATE KEY" not in str(builders.everything_stored())


def test_a_replaced_key_is_published_for_a_while(lms, platform, link, instructor, teacher):
    lms.tool_keys, (old,) = published, kids()
    under_way = launch(lms, instructor, lms.courses[0]).press(USE)
    visit(teacher, url("lms", platform)).press("Replace the key")
    assert (kids()[0], len(kids()), Act.objects.first().kind) == (old, 2, Act.Kind.REPLACED_KEY)
    assert SigningKey.objects.first().sealed == ""
    assert reply(lms, under_way)

    SigningKey.objects.exclude(retired_at=None).update(retired_at=builders.days_ago(2))
    assert old not in kids()
    with pytest.raises(Refused, match="kid"):
        reply(lms, under_way)
    assert reply(lms, under_way.follow(under_way.url))


def test_under_a_changed_secret_key_the_site_signs_with_a_new_key(
    lms, link, instructor, lms_course, settings
):
    lms.tool_keys, (old,) = published, kids()
    settings.SECRET_KEY = "as-after-restoring-on-another-computer"
    page = launch(lms, instructor, lms_course).press(USE)
    (new,) = set(kids()) - {old}
    lms.tool_keys = lambda: {"keys": [key for key in published()["keys"] if key["kid"] == new]}
    assert reply(lms, page)
