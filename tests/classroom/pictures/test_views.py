from xml.etree import ElementTree

import pytest

from tests.classroom.builders import url
from tests.classroom.pages import visit


@pytest.mark.slow
def test_a_picture_is_drawn_only_from_an_address_that_the_site_made(db, client):
    page = visit(None, url("calculator"))
    image = next(attrs for _, attrs in page.tags if "data-drawn" in attrs)
    assert image["alt"]
    response = client.get(image["src"])
    assert response["Content-Type"] == "image/svg+xml"
    assert ElementTree.fromstring(response.content).tag.endswith("svg")
    assert client.get(image["src"].replace(".svg", "x.svg")).status_code == 404
