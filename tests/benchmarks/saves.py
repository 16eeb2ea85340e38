"""What an autosave costs over HTTP, beside a bare signed-in view that writes one row.

Run as `python -m tests.benchmarks.saves`. Exits 1 if any ratio is over its limit.
"""

import gzip
import json
import re
import sys
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection
from http.cookies import SimpleCookie
from itertools import count
from statistics import median
from time import perf_counter
from urllib.parse import urlencode, urlsplit

from calculations.statics.truss.reading import MAX_JOINTS
from tests.benchmarks.bare import serving_with_bare_view

MAX_COST = 4
MAX_COST_BOTH_WAYS = 6
MAX_COST_AT_JOINT_LIMIT = 8
MAX_DELAY = 1.5
ROUNDS = 8
SAVES_A_ROUND = 20
CHARTS_A_ROUND = 4
WORKSHEET = {
    "member.name": "Tower post",
    "member.thickness": "2",
    "member.width": "4",
    "member.length": "10 ft",
    "subsystem.share": "1/2",
    "dead.0.label": "Deck",
    "dead.0.force": "150 lb",
    "dead.1.label": "Hardware",
    "dead.1.force": "60 lb",
    "live.0.label": "Students",
    "live.0.count": "4",
    "assumptions.0.text": "The post has no knots.",
    "assumptions.0.reason": "We choose the piece ourselves.",
    "conclusion.governs": "Case Two, across the thickness.",
}


def post(edit):
    spacing = f"{24 + edit / 1000} in"
    return {"member.unbraced_thickness": spacing, "member.unbraced_width": spacing}


def truss_bar(edit):
    """A Pratt truss of 21 bars. Its span changes, so each save solves and draws a new one."""
    return post(edit) | {
        "subsystem.kind": "truss",
        "subsystem.pattern": "pratt",
        "subsystem.span": f"{24 + edit / 1000} ft",
        "subsystem.height": "4 ft",
        "subsystem.panels": "6",
        "subsystem.bar": "I-J",
    }


def reversing_bar(edit):
    """A diagonal of the same truss, which is worked both as a tie and as a strut."""
    return truss_bar(edit) | {"subsystem.bar": "D-I"}


def largest_truss_bar(edit):
    """A zigzag with as many joints as a truss may have, whose height changes."""
    joints = range(MAX_JOINTS)
    return post(edit) | {
        "subsystem.kind": "truss",
        "subsystem.pattern": "own",
        "subsystem.joints": "\n".join(
            f"J{n} {2 * n}, {n % 2 * (4 + edit / 1000):g}" for n in joints
        ),
        "subsystem.bars": " ".join(f"J{n - by}-J{n}" for n in joints for by in (1, 2) if n >= by),
        "subsystem.supports": f"J0 pin, J{joints[-2]} roller",
        "subsystem.shares": "J10 1/4, J20 1/4, J40 1/2",
        "subsystem.bar": "J29-J31",
    }


class Client:
    """One connection, kept open as a browser keeps it."""

    def __init__(self, server):
        self.connection = HTTPConnection(urlsplit(server.url).netloc)
        self.cookies = SimpleCookie()

    def ask(self, path, fields=None):
        headers = {"Cookie": "; ".join(f"{c.key}={c.value}" for c in self.cookies.values())}
        headers["Accept-Encoding"] = "gzip"
        if fields:
            headers["Content-Type"] = "application/x-www-form-urlencoded"
            headers["Accept"] = "application/json"
            headers["X-CSRFToken"] = self.cookies["csrftoken"].value
        body = fields and urlencode(fields).encode()
        self.connection.request("POST" if fields else "GET", path, body, headers)
        response = self.connection.getresponse()
        content = response.read()
        if response.headers["Content-Encoding"]:
            content = gzip.decompress(content)
        for cookie in response.headers.get_all("Set-Cookie", ()):
            self.cookies.load(cookie)
        if response.status >= 400:
            raise RuntimeError(f"{path} answered {response.status}.")
        return response.headers.get("Location") or content.decode()

    def time(self, path, fields):
        start = perf_counter()
        reply = self.ask(path, fields)
        return perf_counter() - start, reply


class Student(Client):
    def __init__(self, server):
        super().__init__(server)
        self.ask("/accounts/login/")
        self.ask("/accounts/login/", {"username": "student1", "password": "telford-demo"})
        self.worksheet = self.ask("/assignments/1/")
        self.revision = 0
        self.edits = count()
        self.charts = []

    def save(self, member):
        edit = next(self.edits)
        typed = WORKSHEET | {
            **member(edit),
            "live.0.force": f"{100 + edit / 10} lb",
            "revision": self.revision,
        }
        seconds, text = self.time(self.worksheet, typed)
        reply = json.loads(text)
        if reply["errors"] or reply["revision"] != self.revision + 1:
            raise RuntimeError(f"The save did not go through: {reply['errors']}")
        self.revision += 1
        self.charts += re.findall(r'src="(/pictures/[^"]+)"', reply["regions"]["sheet"])
        return seconds

    def write_one_row(self):
        return self.time("/bare/", {"text": next(self.edits)})[0]


def measure(server, student, member):
    def draw(chart):
        return Client(server).ask(chart)

    student.save(member)
    draw(student.charts.pop())  # The first one starts matplotlib.
    bare, quiet, busy = [], [], []
    with ThreadPoolExecutor(CHARTS_A_ROUND) as classmates:
        for _ in range(ROUNDS):
            for _ in range(SAVES_A_ROUND):
                bare.append(student.write_one_row())
                quiet.append(student.save(member))
            fresh = [student.charts.pop() for _ in range(CHARTS_A_ROUND)]
            drawings = [classmates.submit(draw, chart) for chart in fresh]
            for _ in range(SAVES_A_ROUND):
                if all(each.done() for each in drawings):
                    break
                busy.append(student.save(member))
            for each in drawings:
                each.result()
    return median(bare), median(quiet), median(busy)


def report(title, most_cost, bare, quiet, busy):
    cost, delay = quiet / bare, busy / quiet
    print(title)
    print(f"Bare view:          {bare * 1000:5.2f} ms")
    print(f"Save:               {quiet * 1000:5.2f} ms, {cost:.2f} times that (limit {most_cost})")
    print(f"Save during charts: {busy * 1000:5.2f} ms, {delay:.2f} times that (limit {MAX_DELAY})")
    return cost <= most_cost and delay <= MAX_DELAY


def main():
    with serving_with_bare_view(variables={"TELFORD_DEMO": "1"}) as server:
        student = Student(server)
        within_limits = [
            report(title, most_cost, *measure(server, student, member))
            for title, most_cost, member in (
                ("A post", MAX_COST, post),
                ("A bar of a 21-bar truss", MAX_COST, truss_bar),
                ("A bar that is pulled and pushed", MAX_COST_BOTH_WAYS, reversing_bar),
                ("A bar of the largest truss", MAX_COST_AT_JOINT_LIMIT, largest_truss_bar),
            )
        ]
    return int(not all(within_limits))


if __name__ == "__main__":
    sys.exit(main())
