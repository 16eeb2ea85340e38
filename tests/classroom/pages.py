"""Reads a page and sends its form as a browser without JavaScript would."""

import re
from functools import cached_property
from html import escape, unescape

from django.test import Client
from selectolax.lexbor import LexborHTMLParser

from tests.classroom.builders import PASSWORD, url
from tests.classroom.pdf.reading import lines_of

AUTOSAVE = {"Accept": "application/json"}
_START_TAG_AND_SPACE = re.compile(r"(<\w[^<>]*>) ")


def client_of(user):
    client = Client(headers={"Origin": "http://testserver"})
    if user:
        client.force_login(user)
    return client


def visit(user, address):
    return Page(client_of(user).get(address, follow=True))


def sign_in(username, password=PASSWORD, browser=None):
    """In a new browser, or in that of an earlier page."""
    page = browser.follow(url("login")) if browser else visit(None, url("login"))
    return page.press("Sign in", {"username": username, "password": password})


def cards_on(page):
    return dict(re.findall(r'"username">(.+?)<.*?"password[^>]*>(.+?)<', page.html, re.DOTALL))


def unwrapped(html):
    """On one line, with no space between tags or just inside one, however it was laid out."""
    line = b" ".join(html.encode().split()).decode()  # As bytes, a no-break space stays.
    line = line.replace(" >", ">").replace("> <", "><").replace(" </", "</")
    return _START_TAG_AND_SPACE.sub(r"\1", line)


def reply_in(response):
    """An autosave's answer, with its HTML unwrapped."""
    reply = response.json()
    return reply | {
        kind: {key: unwrapped(html) for key, html in reply[kind].items()}
        for kind in ("regions", "notices")
    }


class Page:
    """Nothing is read from the response until a test asks for it."""

    def __init__(self, response):
        self.response = response
        self.status = response.status_code
        self.url = response.wsgi_request.get_full_path()

    @cached_property
    def source(self):
        if self.response.get("Content-Type") == "application/pdf":
            return escape(lines_of(self.response.getvalue()))
        return self.response.content.decode()

    @cached_property
    def html(self):
        return unwrapped(self.source)

    @cached_property
    def text(self):
        return unescape(self.html)

    @cached_property
    def _tree(self):
        return LexborHTMLParser(self.source)

    @cached_property
    def tags(self):
        return [(node.tag, node.attributes) for node in self._tree.css("*")]

    @cached_property
    def fields(self):
        """What the forms in the page's <main> would send."""
        fields = {}
        for node in (self._tree.css_first("main") or self._tree).css("input, select, textarea"):
            if (name := node.attributes.get("name")) and (value := _value_of(node)) is not None:
                fields[name] = value
        return fields

    @cached_property
    def buttons(self):
        buttons, action = {}, None
        for node in self._tree.css("form, button"):
            if node.tag == "form":
                action = node.attributes.get("action")
            else:
                buttons[" ".join(node.text().split())] = {"formaction": action} | node.attributes
        return buttons

    @property
    def classes(self):
        return {name for _, attrs in self.tags for name in (attrs.get("class") or "").split()}

    def text_of(self, selector):
        return " ".join(self._tree.css_first(selector).text().split())

    def press(self, label, typed=None):
        button = self.buttons[label]
        data = self.fields | (typed or {})
        if "name" in button:
            data[button["name"]] = button.get("value", "")
        return Page(self.response.client.post(button["formaction"] or self.url, data, follow=True))

    def autosave(self, typed):
        return self.response.client.post(self.url, self.fields | typed, headers=AUTOSAVE)

    def follow(self, address):
        return Page(self.response.client.get(address, follow=True))


def _value_of(control):
    """What it sends, if anything."""
    attrs = control.attributes
    if control.tag == "textarea":
        return control.text()
    if control.tag == "select":
        options = control.css("option[selected]") or control.css("option")[:1]
        return (options[-1].attributes["value"] or "") if options else None
    if attrs.get("type") in ("radio", "checkbox"):
        return (attrs.get("value", "on") or "") if "checked" in attrs else None
    return attrs.get("value") or ""
