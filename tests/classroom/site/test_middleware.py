import gzip

from tests.classroom.builders import url
from tests.classroom.pages import AUTOSAVE, client_of, visit

GZIP = {"Accept-Encoding": "gzip"}


def test_pages_and_saves_are_compressed(worksheet, author):
    where, client = url("worksheet", worksheet), client_of(author)
    page = client.get(where, headers=GZIP)
    saved = client.post(where, visit(author, where).fields, headers=GZIP | AUTOSAVE)
    for response in (page, saved):
        assert b"Tower post" in gzip.decompress(response.content)
        assert response["Cache-Control"] == "no-store"


def test_a_page_that_could_echo_an_outsiders_guess_is_not_compressed(db, client):
    response = client.get(url("login"), {"next": "/a-guess/"}, headers=GZIP)
    assert b"a-guess" in response.content
    assert "Content-Encoding" not in response
