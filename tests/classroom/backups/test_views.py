import pytest

from tests.classroom import builders
from tests.classroom.backups.files import run, tables_in
from tests.classroom.builders import PASSWORD, url
from tests.classroom.pages import client_of, visit


@pytest.fixture
def site_owner():
    return builders.make_user("first", is_teacher=True, is_owner=True)


def test_the_owner_downloads_a_backup(site_owner, file):
    assert url("backup") in visit(site_owner, url("owner")).html
    response = client_of(site_owner).post(url("backup"), {"password": PASSWORD})
    assert response["Content-Disposition"].startswith("attachment")
    assert "no-store" in response["Cache-Control"]
    file.write_bytes(response.getvalue())
    assert "whole" in run("restore", file, "--check")
    assert [row["username"] for row in tables_in(file)["classroom_user"]] == ["first"]


@pytest.mark.parametrize("way", ["download", "command"])
def test_the_owner_sees_when_the_last_backup_was_taken(site_owner, file, way):
    assert "No backup has been taken" in visit(site_owner, url("owner")).text_of("#backups")
    if way == "command":
        run("backup", file)
    else:
        client_of(site_owner).post(url("backup"), {"password": PASSWORD}).getvalue()
    assert "keep elsewhere was taken" in visit(site_owner, url("owner")).text_of("#backups")


def test_a_wrong_password_gets_an_error(site_owner):
    page = visit(site_owner, url("backup")).press("Download", {"password": "guess"})
    assert "That is not your password" in page.text


def test_guessing_locks_the_account(site_owner, settings):
    client = client_of(site_owner)
    for _ in range(settings.AXES_FAILURE_LIMIT):
        client.post(url("backup"), {"password": "guess"})
    assert client.post(url("backup"), {"password": PASSWORD}).status_code == 429


def test_nobody_else_finds_the_page(other_teacher, classmate):
    for user in (other_teacher, classmate):
        assert url("owner") not in visit(user, url("account")).html
        assert visit(user, url("backup")).status == 404
        assert client_of(user).post(url("backup"), {"password": PASSWORD}).status_code == 404
