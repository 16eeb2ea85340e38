"""The tool's reply to a deep-linking request."""

from urllib.parse import urlsplit

from . import columns
from .keys import read_tools_token
from .messages import is_map_of_text, is_text, is_url, require
from .names import DL, LTI


def receive(lms, url, fields):
    require(url in lms.pickers, f"Not a return URL that was given out: {url}", 404)
    course, settings = lms.pickers[url]
    require("JWT" in fields, "No field named JWT")
    # More would show the LMS something of the tool's own, such as a CSRF token.
    require(len(fields) == 1, "There are fields besides JWT")
    claims = read_tools_token(lms, fields["JWT"])
    require(claims.get("aud") in (lms.issuer, [lms.issuer]), "aud is not the issuer")
    expected = {
        LTI + "deployment_id": course.deployment_id,
        LTI + "version": "1.3.0",
        LTI + "message_type": "LtiDeepLinkingResponse",
        DL + "data": settings.get("data"),
    }
    for name, value in expected.items():
        require(claims.get(name) == value, f"{name} is not {value!r}")
    require(is_text(claims.get("nonce")), "No nonce")
    lms.spend("nonce of a reply", claims["nonce"])

    items = claims.get(DL + "content_items", [])
    require(isinstance(items, list), "content_items is not a list")
    require(len(items) <= 1 or settings.get("accept_multiple"), "Only one item is accepted")
    for item in items:
        _check(lms, item, settings)
    return [_place(lms, course, item) for item in items]


def _check(lms, item, settings):
    require(item.get("type") in settings.get("accept_types", []), "The item's type is not accepted")
    require(is_text(item.get("title")), "The item has no title")
    url = item.get("url", lms.tool.target_url)
    host = urlsplit(lms.tool.target_url).netloc
    require(is_url(url) and urlsplit(url).netloc == host, "The item's url is not the tool's")
    require(is_map_of_text(item.get("custom", {})), "A custom value is not a string")
    if "lineItem" in item:
        columns.check({"label": item["title"]} | item["lineItem"])


def _place(lms, course, item):
    title = item["title"]
    activity = lms.activity(course, title, item.get("custom"), item.get("url"), maximum=None)
    if wanted := item.get("lineItem"):
        label = wanted.get("label", title) if lms.honours_label else title
        columns.add(lms, course, wanted | {"label": label, "resourceLinkId": activity.id})
    return activity
