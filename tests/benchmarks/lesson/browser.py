"""As much of a browser as loads a server: cookies, kept connections and gzip."""

import asyncio
import gzip
import re
from collections import Counter, defaultdict
from html import unescape
from time import perf_counter
from typing import NamedTuple
from urllib.parse import urlencode, urlsplit

TIMEOUT = 20  # As in static/site/autosave.js.


class Reply(NamedTuple):
    status: int
    location: str
    text: str


class WrongReplyError(Exception):
    pass


class Log:
    """What all the browsers saw."""

    def __init__(self):
        self.seconds = defaultdict(list)
        self.pictures = Counter()
        self.errors = []
        self.unanswered_posts = 0

    async def watch(self, work):
        try:
            await work
        except (OSError, EOFError, WrongReplyError) as error:
            self.errors.append(error)


class Browser:
    def __init__(self, log, random):
        self.log, self.random = log, random
        self._cookies, self._idle = {}, []
        self.basis = ""

    def point_at(self, server):
        self._site = urlsplit(server.url)

    async def ask(self, kind, path, fields=None, expected=(200,)):
        start = perf_counter()
        is_post = fields is not None
        self.log.unanswered_posts += is_post
        try:
            async with asyncio.timeout(TIMEOUT):
                reply = await self._exchange(self._request(kind, path, fields))
        finally:
            self.log.unanswered_posts -= is_post
        if reply.status not in expected:
            raise WrongReplyError(f"A {kind} was answered with {reply.status}.")
        self.log.seconds["busy" if reply.status == 429 else kind].append(perf_counter() - start)
        return reply

    async def open(self, path):
        """Returns the page's fields: the hidden ones as they are, and the others blank."""
        html = (await self.ask("page", path)).text
        fields = {}
        for tag in re.findall(r"<(?:input|textarea|select) [^>]+>", html):
            attrs = dict(re.findall(r'(\w+)="([^"]*)"', tag))
            is_hidden = attrs.get("type") == "hidden"
            fields[attrs.get("name")] = unescape(attrs.get("value", "")) if is_hidden else ""
        return {name: value for name, value in fields.items() if name}

    def close(self):
        for _, writer in self._idle:
            writer.close()
        self._idle = []

    def _request(self, kind, path, fields):
        body = urlencode(fields or {})
        headers = {
            "Host": self._site.netloc,
            "Accept": "application/json" if kind in ("save", "mark") else "*/*",
            "Accept-Encoding": "gzip",
            "Cookie": "; ".join(f"{name}={value}" for name, value in self._cookies.items()),
        }
        if fields is not None:
            headers["Content-Type"] = "application/x-www-form-urlencoded"
            headers["Content-Length"] = len(body)
            headers["X-CSRFToken"] = self._cookies["csrftoken"]
            headers["X-Basis"] = self.basis
        first = f"{'GET' if fields is None else 'POST'} {path} HTTP/1.1"
        lines = [first, *(f"{name}: {value}" for name, value in headers.items()), "", body]
        return "\r\n".join(lines).encode()

    async def _exchange(self, request):
        while self._idle:
            try:
                return await self._send(request, *self._idle.pop())
            except (ConnectionError, EOFError):
                continue  # The server closes idle connections, and a browser then opens another.
        connection = await asyncio.open_connection(self._site.hostname, self._site.port)
        return await self._send(request, *connection)

    async def _send(self, request, reader, writer):
        try:
            writer.write(request)
            head = (await reader.readuntil(b"\r\n\r\n")).decode()
            headers = dict(re.findall(r"\n([\w-]+): ([^\r]*)", head))
            body = await reader.readexactly(int(headers["Content-Length"]))
        except BaseException:
            writer.close()
            raise
        self._idle.append((reader, writer))
        self._cookies.update(re.findall(r"\nSet-Cookie: +(\w+)=([^;]*)", head))
        text = gzip.decompress(body) if "Content-Encoding" in headers else body
        status, location = int(head.split()[1]), headers.get("Location", "")
        return Reply(status, location, text.decode(errors="replace"))  # It may be a PDF.
