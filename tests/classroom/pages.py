"""Reads a page and sends its form as a browser without JavaScript would."""

from html import escape, unescape
from html.parser import HTMLParser
from io import BytesIO

from django.test import Client
from pypdf import PdfReader

AUTOSAVE = {"Accept": "application/json"}


def client_of(user):
    client = Client(headers={"Origin": "http://testserver"})
    if user:
        client.force_login(user)
    return client


def visit(user, url):
    return Page(client_of(user).get(url, follow=True))


class Page(HTMLParser):
    """`fields` is what the forms in the page's <main> would send."""

    def __init__(self, response):
        super().__init__()
        self.response = response
        self.status = response.status_code
        self.url = response.wsgi_request.get_full_path()
        if response.get("Content-Type") == "application/pdf":
            pages = PdfReader(BytesIO(response.content)).pages
            self.html = escape("\n".join(page.extract_text() for page in pages))
        else:
            self.html = response.content.decode()
        self.text = " ".join(unescape(self.html).split())
        self.tags, self.fields, self.buttons = [], {}, {}
        self._action = self._open = self._select = None
        self.feed(self.html)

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
                self.buttons[text.strip()] = {"formaction": self._action} | attrs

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
