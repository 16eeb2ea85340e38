"""Reads a page and sends its form as a browser without JavaScript would."""

import re
from functools import cached_property
from html import escape, unescape
from html.parser import HTMLParser

from django.test import Client

from tests.classroom.pdf.reading import lines_of

AUTOSAVE = {"Accept": "application/json"}
_START_TAG_AND_SPACE = re.compile(r"(<\w[^<>]*>) ")
# Most of a page's tags. With no attributes, they hold nothing for a test to read.
_BARE_TAGS = re.compile(r"</?(?:m(?:ath|i|n|o|row|sub|sup|frac|text|sqrt)|span|div|td|p)>")


def client_of(user):
    client = Client(headers={"Origin": "http://testserver"})
    if user:
        client.force_login(user)
    return client


def visit(user, url):
    return Page(client_of(user).get(url, follow=True))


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
            return escape(lines_of(self.response.content))
        return self.response.content.decode()

    @cached_property
    def html(self):
        return unwrapped(self.source)

    @cached_property
    def text(self):
        return unescape(self.html)

    @cached_property
    def _parsed(self):
        parser = _Parser()
        parser.feed(_BARE_TAGS.sub("", self.source))
        return parser

    @property
    def tags(self):
        return self._parsed.tags

    @property
    def fields(self):
        """What the forms in the page's <main> would send."""
        return self._parsed.fields

    @property
    def buttons(self):
        return self._parsed.buttons

    @property
    def classes(self):
        return {name for _, attrs in self.tags for name in (attrs.get("class") or "").split()}

    def press(self, label, typed=None):
        button = self.buttons[label]
        data = self.fields | (typed or {})
        if "name" in button:
            data[button["name"]] = button.get("value", "")
        return Page(self.response.client.post(button["formaction"] or self.url, data, follow=True))

    def autosave(self, typed):
        return self.response.client.post(self.url, self.fields | typed, headers=AUTOSAVE)

    def follow(self, url):
        return Page(self.response.client.get(url, follow=True))


class _Parser(HTMLParser):
    def __init__(self):
        super().__init__()
        self.tags, self.fields, self.buttons = [], {}, {}
        self._action = self._open = self._select = None

    def handle_starttag(self, tag, attrs):
        attrs = dict(attrs)
        self.tags.append((tag, attrs))
        name = attrs.get("name")
        if tag == "main":
            self.fields.clear()
        elif tag == "form":
            self._action = attrs.get("action")
        elif tag == "input" and name:
            if attrs.get("type") not in ("radio", "checkbox") or "checked" in attrs:
                self.fields[name] = attrs.get("value", "on" if "checked" in attrs else "") or ""
        elif tag == "select":
            self._select = name
        elif tag == "option" and (self._select not in self.fields or "selected" in attrs):
            self.fields[self._select] = attrs["value"] or ""
        elif tag in ("textarea", "button"):
            self._open = (attrs, [])

    def handle_data(self, data):
        if self._open:
            self._open[1].append(data)

    def handle_endtag(self, tag):
        if tag in ("textarea", "button"):
            (attrs, parts), self._open = self._open, None
            text = "".join(parts)
            if tag == "textarea":
                self.fields[attrs["name"]] = text.removeprefix("\n")
            else:
                self.buttons[" ".join(text.split())] = {"formaction": self._action} | attrs
