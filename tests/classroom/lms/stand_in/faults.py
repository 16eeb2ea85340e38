"""Ways for a call to go wrong, to pass to `LMS.fail`.

Each makes a function of the LMS, the request, and `proceed`, which does the real work and gives
the real answer. Returning None hangs up.
"""

from dataclasses import replace
from itertools import chain, repeat

from .messages import Response, as_json


def status(code, retry_after=None):
    headers = {} if retry_after is None else {"Retry-After": str(retry_after)}
    return lambda lms, request, proceed: as_json({"error": "fault"}, status=code, headers=headers)


def answer(value):
    """200, with this JSON."""
    return lambda lms, request, proceed: as_json(value)


def bad_json():
    """200, with a page where JSON was due."""
    page = b"<!doctype html><h1>Down for maintenance</h1>"
    return lambda lms, request, proceed: Response(200, page, {"Content-Type": "application/json"})


def redirect(to=None, code=307):
    """By default to the same address, so that a tool that follows it shows twice in the log."""
    return lambda lms, request, proceed: Response(code, headers={"Location": to or request.url})


def next_page(url):
    """The real answer, but with this as its next page."""

    def fault(lms, request, proceed):
        response = proceed()
        response.headers["Link"] = f'<{url}>; rel="next"'
        return response

    return fault


def huge(megabytes=50):
    """The real answer after that much white space, so that only a cap on size refuses it."""

    def fault(lms, request, proceed):
        response = proceed()
        return replace(response, body=chain(repeat(b" " * 2**16, megabytes * 16), [response.body]))

    return fault


def drip(seconds=30, gap=0.02):
    """The real answer after a slow trickle of spaces, which outlasts a timeout on each read."""

    def fault(lms, request, proceed):
        response, closing = proceed(), lms.server.closing

        def pieces():
            for _ in range(round(seconds / gap)):
                closing.wait(gap)
                yield b" "
            yield response.body

        return replace(response, body=pieces())

    return fault


def stall(seconds=30):
    """Does nothing and says nothing, then hangs up."""

    def fault(lms, request, proceed):
        lms.server.closing.wait(seconds)

    return fault


def lost_answer():
    """Does the work, but hangs up before saying so."""

    def fault(lms, request, proceed):
        proceed()

    return fault
