"""What a test can ask of any of the systems."""

import time
import uuid
from collections import defaultdict
from functools import partial
from itertools import count
from threading import RLock

from . import columns, deep_links, launches, pages, registration, routes
from .keys import KeyRing
from .messages import Form, require
from .names import SCOPES
from .rules import Rules
from .school import Activity, Course, Person, Tool
from .server import Server


class LMS(Rules):
    """Serves inside a `with` block. Called directly, it raises `Refused` with its reason.

    For a tool's settings: `issuer`, `client_id`, `deployment_id`, `auth_url`, `token_url`,
    `audience` and `keys_url`. `student_view`, in rules.py, gives a teacher's test student.

    A test may set:
    - `tool_keys`: gives the tool's key set. Without it, the registered address is fetched.
    - `during_score`: is given each score's request, before the score is recorded.
    - `privacy`: "public", "name_only", "email_only" or "anonymous".
    - `page_size`, `token_life`, `gives_deployment` (at registration) and `tool.scopes`.
    - `skew`: the seconds by which its clock is ahead. `clock` is what it reads the time from.

    The two hooks run on the server's thread, which cannot see into a test's transaction.
    """

    def __init__(self, tool_keys=None):
        self.tool_keys, self.during_score = tool_keys, None
        self.clock, self.skew = time.time, 0
        self.tool, self.privacy = None, "public"
        self.log, self.errors, self.plans, self.people, self.courses = [], [], [], [], []
        self.invitations, self.visits, self.pickers, self.grants, self.pages = {}, {}, {}, {}, {}
        self.lock, self._spent, self._counts = RLock(), set(), defaultdict(partial(count, 2))
        self.keys = KeyRing(self.key_count, self.keys_name_algorithm)
        self.server = Server(partial(routes.answer, self))
        self.url = self.issuer = f"http://127.0.0.1:{self.server.port}"
        self.auth_url, self.keys_url = self.address("authorize"), self.address("keys")
        self.token_url = self.audience = self.address("token")
        self.client_id, self.deployment_id = self.new_id("client"), self.new_id("deployment")
        self.guid = str(uuid.uuid4())

    def __enter__(self):
        self.server.start()
        return self

    def __exit__(self, *details):
        self.server.stop()
        if self.errors:
            raise self.errors[0]

    # Adding the tool

    def install(self, login_url, launch_url, deep_link_url=None, keys_url=None, custom=None):
        """Adds the tool by hand, active and with every scope."""
        urls = login_url, [launch_url], launch_url, deep_link_url or launch_url, keys_url
        self.tool = Tool(*urls, scopes=list(SCOPES), custom=custom or {})

    def invitation(self):
        """The query with which an administrator arrives at the tool's registration address."""
        return registration.invite(self)

    def activate(self):
        """Turns on a tool that has registered itself. Until then it gets no launch or token."""
        self.tool.enabled = True

    # The school

    def person(self, name, email=None, student_number=None, administrator=False):
        """An email and a student number are made up, unless they are given or are ""."""
        given, _, family = name.partition(" ")
        if email is None:
            email = f"{'.'.join(name.lower().split())}@school.example"
        if student_number is None:
            student_number = str(340000 + self.next_number("student"))
        person = Person(self.new_id("person"), given, family, email, student_number, administrator)
        self.people.append(person)
        return person

    def course(self, title="Technological Design", label="TDJ4M", deployment_id=None):
        number, deployment_id = self.next_number("course"), deployment_id or self.deployment_id
        self.courses.append(Course(number, self.new_id("context"), title, label, deployment_id))
        return self.courses[-1]

    def activity(self, course, title="Bridge member", custom=None, url=None, maximum=100):
        """Places a link without deep linking. With no maximum, it has no column."""
        activity = Activity(course, self.new_id("link"), title, url, dict(custom or {}))
        course.activities.append(activity)
        if maximum:
            wanted = {"label": title, "scoreMaximum": maximum, "resourceLinkId": activity.id}
            columns.add(self, course, wanted)
        return activity

    def copy(self, course, title=None):
        """A new course with the same teachers, activities and columns, and no students or marks."""
        copy = self.course(title or course.title, course.label, course.deployment_id)
        copy.history = [course.id, *course.history]
        for member in course.members.values():
            if member.role == "teacher":
                copy.enrol(member.person, "teacher")
        links = {None: None}
        for old in course.activities:
            new = self.activity(copy, old.title, old.custom, old.url, maximum=None)
            new.history, links[old.id] = [old.id, *old.history], new.id
        for old in course.columns:
            wanted = columns.describe(old) | {"resourceLinkId": links[old.link_id]}
            columns.add(self, copy, wanted, old.standalone)
        return copy

    def override(self, column, person, score):
        """A teacher types a mark into the gradebook. Only Moodle guards it from the next score."""
        mark = column[person]
        mark.score, mark.overridden, mark.changed = score, True, self.now()

    # Launches

    def login(self, person, place):
        """The form that starts a launch of an activity, or a deep link in a course."""
        return launches.login(self, person, place)

    def authorize(self, location, **changes):
        """Checks the tool's redirect, and gives the form with `id_token` and `state`.

        `claims` and `headers` replace those of the token, or leave out any set to `DROP`.
        `edit` is given the claims to change in place. `skew` moves this token's times.
        `signature` may be "wrong key", "HS256", "RS512" or "none".
        """
        return launches.authorize(self, launches.read_redirect(self, location), **changes)

    def deny(self, location, error="login_required"):
        """As `authorize`, but the form holds an error."""
        asked = launches.read_redirect(self, location)
        launches.check(self, asked)
        return Form(asked["redirect_uri"], {"error": error, "state": asked["state"]})

    def receive(self, url, fields):
        """Checks the form of a deep-link reply, and gives the activities made from it."""
        return deep_links.receive(self, url, fields)

    def page(self, person, place, framed=True):
        """An address at which a browser starts `login`, in a frame named "tool" or at the top.

        A browser takes the tool for another site only if it is on localhost, not 127.0.0.1.
        """
        return pages.course_page(self, person, place, framed)

    def registration_page(self, tool_url):
        """An address that frames the tool's, or on Brightspace has a link named "Register".

        Its title becomes "Registered" when the tool asks to be closed.
        """
        return pages.registration_page(self, tool_url)

    # Trouble and time

    def calls(self, kind):
        """The requests of a kind so far. `log` has them all.

        The kinds are "configuration", "registration", "keys", "token", "roster", "columns",
        "new column", "column", "score", "results", "page", "authorize" and "return".
        """
        assert kind in routes.ENDPOINTS
        return [request for request in self.log if request.kind == kind]

    def fail(self, kind, fault, times=1, after=0, person=None):
        """Lets `after` calls of a kind pass, then gives one of `faults` to the next `times`.

        With a person, only their scores or results count. `plans.clear()` ends all faults.
        """
        assert kind in routes.ENDPOINTS
        self.plans.append(routes.Plan(kind, fault, times, after, person and person.sub))

    def go_down(self):
        """Refuses connections until `come_back`."""
        self.server.stop()
        self.server = Server(self.server.answer, self.server.port)

    def come_back(self):
        self.server.start()

    def rotate_keys(self):
        """Signs with another key from now on. Only Canvas had published it, or keeps the old."""
        self.keys.rotate()

    def expire_tokens(self):
        self.grants.clear()

    def wait(self, seconds):
        """Ages every mark and token, as if the test had slept, so that a new score is not stale.

        To be sure that one is stale, set `skew` to a few seconds before the first.
        """
        for column in (column for course in self.courses for column in course.columns):
            for mark in column.marks.values():
                mark.changed = mark.changed and mark.changed - seconds
        for grant in self.grants.values():
            grant.expires -= seconds

    def now(self):
        return self.clock() + self.skew

    # Addresses, and what the endpoints share

    def roster_url(self, course):
        return self.address("roster", course.number)

    def columns_url(self, course):
        return self.address("columns", course.number) + self.grades_query

    def address(self, kind, *numbers):
        return self.url + self.path(kind).format(*numbers)

    def path(self, kind):
        derived = {
            "new column": self.paths["columns"],
            "score": self.paths["column"] + "/scores",
            "results": self.paths["column"] + "/results",
            "page": "/pages/{}",
        }
        return (self.paths | derived)[kind]

    def next_number(self, kind):
        return next(self._counts[kind])

    def spend(self, name, value):
        with self.lock:
            require((name, value) not in self._spent, f"The {name} was used before")
            self._spent.add((name, value))
