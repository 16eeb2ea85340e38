"""As much of a browser as loads a server: cookies, kept connections, gzip and charts."""

import asyncio
import gzip
import re
from collections import Counter, defaultdict
from html import unescape
from time import perf_counter
from typing import NamedTuple
from urllib.parse import urlencode, urlsplit

# As in static/site/autosave.js and pictures.js.
TIMEOUT = 20
MIN_PAUSE, MAX_PAUSE = 0.5, 30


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
        self.charts = Counter()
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
        self._seen, self._waiting, self._tasks = set(), [], []
        self._pause = MIN_PAUSE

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
        self.show(html, is_new_page=True)
        fields = {}
        for tag in re.findall(r"<(?:input|textarea|select) [^>]+>", html):
            attrs = dict(re.findall(r'(\w+)="([^"]*)"', tag))
            is_hidden = attrs.get("type") == "hidden"
            fields[attrs.get("name")] = unescape(attrs.get("value", "")) if is_hidden else ""
        return {name: value for name, value in fields.items() if name}

    def show(self, html, *, is_new_page=False):
        """As if every chart were on the screen. A new page asks for all of its own at once."""
        shown = dict.fromkeys(re.findall(r'src="(/pictures/[^"]+)"', html))
        new = [path for path in shown if path not in self._seen]
        self._seen.update(new)
        self.log.charts["wanted"] += len(new)
        self.log.charts["superseded"] += sum(path not in shown for path in self._waiting)
        self._waiting = [path for path in self._waiting if path in shown] + new
        if not self._tasks:
            self._start(self._fetch_waiting_charts())
        if is_new_page:
            self._pause = MIN_PAUSE
            for path in new:
                self._start(self._fetch_chart(path))

    def close(self):
        for task in self._tasks:
            task.cancel()
        for _, writer in self._idle:
            writer.close()
        self._idle, self._tasks = [], []

    def _start(self, work):
        self._tasks.append(asyncio.create_task(self.log.watch(work)))

    async def _fetch_waiting_charts(self):
        while True:
            await asyncio.sleep(self._pause * (1 + self.random.random()))
            if self._waiting:
                is_drawn = await self._fetch_chart(self._waiting[0])
                pause = self._pause / 2 if is_drawn else self._pause * 4
                self._pause = min(max(pause, MIN_PAUSE), MAX_PAUSE)

    async def _fetch_chart(self, path):
        is_drawn = (await self.ask("chart", path, expected=(200, 429))).status == 200
        if is_drawn and path in self._waiting:
            self._waiting.remove(path)
            self.log.charts["drawn"] += 1
        return is_drawn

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
