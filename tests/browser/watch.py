"""Collects what must never happen in a page. Chromium reports a CSP violation on its console."""


class Watch:
    def __init__(self):
        self.faults = []
        self._expected = []

    def allow(self, *texts):
        """Let through the console errors that a test brings about on purpose."""
        self._expected += texts

    def follow(self, context, site):
        context.on("console", self._check_message)
        context.on("weberror", lambda thrown: self.faults.append(str(thrown.error)))
        context.on("request", lambda request: self._check_address(request.url, site))

    def _check_message(self, message):
        address = message.location["url"]
        # The server turns charts away when busy, and the page asks again.
        is_put_off = "/pictures/" in address and "status of 429" in message.text
        # The class page goes on asking for news while a test's server is being stopped.
        is_too_late = "since=" in address and "net::ERR_" in message.text
        is_expected = any(text in message.text for text in self._expected)
        if message.type == "error" and not (is_put_off or is_too_late or is_expected):
            self.faults.append(f"{message.text} ({address})")

    def _check_address(self, address, site):
        if not address.startswith((f"{site}/", "data:")):
            self.faults.append(f"A request to another host: {address}")
