"""Each refusal names its own cause, and no redirect outgrows a proxy's buffer."""

from urllib.parse import urlencode

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from tests.classroom.builders import PASSWORD, url
from tests.classroom.pages import Page, client_of, visit

FORM = "application/x-www-form-urlencoded"
BACK = "http://testserver/calculator/?example=tie"
pytestmark = pytest.mark.django_db


def links(page):
    return [attrs["href"] for tag, attrs in page.tags if tag == "a"]


@pytest.mark.parametrize(
    ("data", "kind", "cause"),
    [
        (
            urlencode({f"f{n}": "" for n in range(1501)}),
            FORM,
            "too many fields: a form can have 1,500",
        ),
        (f"text={'z' * 1_000_000}", FORM, "too much text: a form can hold 1 MB"),
        ("a=1", "multipart/form-data", "cut short or garbled"),
        ("a=1", f"{FORM}; charset=latin-1", "cut short or garbled"),
    ],
    ids=["fields", "size", "no boundary", "encoding"],
)
def test_a_form_that_cannot_be_read(client, data, kind, cause):
    page = Page(client.post(url("calculator"), data, kind, headers={"Referer": BACK}))
    assert page.status == 400
    assert cause in page.text_of("[data-cause]")
    assert links(page) == [BACK, "/"]


def test_too_many_files_and_no_way_back_to_another_site(client):
    files = {"file": [SimpleUploadedFile("a.csv", b"a") for _ in range(101)]}
    page = Page(client.post(url("calculator"), files, headers={"Referer": "http://example.org/"}))
    assert "too many files" in page.text
    assert links(page) == ["/"]


def test_a_wrong_host_is_shown_the_right_one(client, settings):
    settings.ALLOWED_HOSTS, settings.SITE_URL = ["example.org"], "https://example.org"
    page = Page(client.get("/", headers={"Host": "example.net"}))
    assert (page.status, page.text_of("h1")) == (400, "This is not the site’s address")
    assert links(page) == ["https://example.org/"]


@pytest.mark.slow
def test_a_thirteenth_rubric_row_comes_back_with_the_limit(assignment, teacher):
    typed = {"form-TOTAL_FORMS": 13}
    for row in range(13):
        typed |= {f"form-{row}-title": f"Row {row + 1}", f"form-{row}-points": 7 if row else 16}
    page = visit(teacher, url("edit-rubric", assignment)).press("Save the rubric", typed)
    assert "12 rows at most" in page.text_of("[role=alert]")
    assert page.fields["form-12-title"] == "Row 13"
    mended = page.press("Save the rubric", {"form-12-title": "", "form-0-points": 23})
    assert "The rubric is saved" in mended.text


@pytest.mark.parametrize(
    ("counts", "cause"),
    [
        ({}, "That form was incomplete"),
        ({"form-TOTAL_FORMS": 10**9, "form-INITIAL_FORMS": 0}, "12 rows at most"),
    ],
)
def test_a_rubric_with_a_wrong_count_of_rows(assignment, teacher, counts, cause):
    page = Page(client_of(teacher).post(url("edit-rubric", assignment), counts))
    assert cause in page.text_of("[role=alert]")


@pytest.mark.parametrize("length", [5000, 100_000])
@pytest.mark.parametrize("path", ["/accounts/", "/accounts"])
def test_a_long_query_leads_to_signing_in_and_then_to_its_page(client, author, path, length):
    response = client.get(f"{path}?q={'z' * length}", follow=True)
    assert max(len(address) for address, _ in response.redirect_chain) < 100
    signed_in = Page(response).press("Sign in", {"username": "oquill7", "password": PASSWORD})
    assert signed_in.url == "/accounts/"


@pytest.mark.parametrize(("then", "location"), [("/lab/?", "/lab/"), ("/lab/", "/")])
def test_a_long_address_to_go_on_to_is_shortened(client, author, then, location):
    typed = {"username": "oquill7", "password": PASSWORD, "next": then + "z" * 2020}
    assert client.post(url("login"), typed)["Location"] == location


def test_an_ordinary_query_survives_signing_in(client):
    assert client.get("/accounts/?a=1")["Location"] == "/accounts/login/?next=/accounts/%3Fa%3D1"
