from contextlib import contextmanager
from secrets import token_hex

from tests.servers import eventually
from tests.visitors import Visitor


class Site:
    """A running demo, with a student at a worksheet and their teacher signed in."""

    def __init__(self, server, store):
        self.server, self.store, self.data = server, store, store.data
        self.sign_in()
        self.worksheet = self.student.send(server, "/assignments/1/").headers["Location"]

    def sign_in(self):
        self.student, self.teacher = Visitor(), Visitor()
        self.student.sign_in(self.server)
        self.teacher.sign_in(self.server, "teacher")

    def healthz(self):
        return Visitor().send(self.server, "/healthz")

    def save(self, button="", accept="application/json"):
        typed = {"member.name": token_hex(8), "overwrite": ""}
        response = self.student.send(self.server, self.worksheet + button, typed, accept)
        response.typed = typed["member.name"]
        return response

    def has_stored(self, response):
        return response.typed in str(self.store.execute("SELECT draft FROM classroom_worksheet"))

    def expect_well(self):
        eventually(lambda: self.healthz().status == 200)
        for _ in range(10):  # Each of the server's threads has a connection of its own.
            saved = self.save()
            assert saved.status == 200
        assert self.has_stored(saved)

    def expect_refusals(self, cause):
        """Of a save, a hand-in and the monitor."""
        assert self.save().status == 503
        handed_in = self.save("hand-in/", accept="text/html")
        assert handed_in.status == 503
        assert "That was not saved" in handed_in.text
        assert f'value="{handed_in.typed}"' in handed_in.text
        monitored = self.healthz()
        assert (monitored.status, cause in monitored.text) == (503, True), monitored.text
        assert str(self.data.parent) not in handed_in.text + monitored.text

    @contextmanager
    def telling_once(self, cause):
        """The console has one line for the trouble and one for its end, and no traceback."""
        start = len(self.server.output())
        yield
        self.expect_well()
        began, ended = self.server.output()[start:].splitlines()
        assert cause in began
        assert "working again" in ended


@contextmanager
def running(store, **options):
    with store.serving("--demo", "--workers", "2", **options) as server:
        yield Site(server, store)
