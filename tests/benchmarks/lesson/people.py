"""What students and their teacher do, and what the server has promised each of them."""

import json
from dataclasses import dataclass, field
from itertools import count
from random import Random
from urllib.parse import parse_qs, urlsplit
from uuid import UUID

from tests.benchmarks.lesson.browser import Browser, WrongReplyError
from tests.benchmarks.saves import WORKSHEET, pictures_in, pictures_of, post, truss_bar

TRUSS_SHARE = 0.2
_edits = count(1)


@dataclass
class Record:
    """One stored row. Each save writes a text of its own, by which it can be found again."""

    path: str = ""
    revision: int = 0
    acknowledged: str = ""
    unanswered: list[str] = field(default_factory=list)

    @property
    def id(self):
        return UUID(self.path.split("/")[2])

    def next_text(self):
        self.unanswered.append(f"Edit {next(_edits)}")
        return self.unanswered[-1]

    def acknowledge(self, revision):
        if revision <= self.revision:
            raise WrongReplyError(f"{self.path} went from revision {self.revision} to {revision}.")
        self.revision, self.acknowledged, self.unanswered = revision, self.unanswered[-1], []

    def is_kept_by(self, revision, text):
        """A later save may have landed, though its answer never came."""
        return revision >= self.revision and text in (self.acknowledged, *self.unanswered)


class Person(Browser):
    def __init__(self, username, roll, log):
        super().__init__(log, Random(username))
        self.username, self.roll = username, roll

    async def sign_in(self):
        await self.open("/accounts/login/")
        account = {"username": self.username, "password": self.roll.password}
        await self.ask("sign-in", "/accounts/login/", account, expected=(302,))
        await self.open("/")

    async def autosave(self, kind, record, fields):
        reply = json.loads((await self.ask(kind, record.path, fields)).text)
        if reply["errors"]:
            raise WrongReplyError(f"A {kind} had errors: {reply['errors']}")
        record.acknowledge(reply["revision"])
        self.basis = reply["basis"]
        return reply["regions"]


class Student(Person):
    def __init__(self, username, roll, log):
        super().__init__(username, roll, log)
        self.member = truss_bar if self.random.random() < TRUSS_SHARE else post
        self.draft, self.receipts = Record(), []

    async def begin(self):
        await self.sign_in()
        self.draft.path = (await self.ask("page", self.roll.assignment, expected=(302,))).location
        self.form = await self.open(self.draft.path)

    async def save(self):
        """Both the member and its load change, so that every picture is a new one."""
        self.form |= WORKSHEET | self.member(self.random.randrange(5000))
        self.form |= {
            "live.0.force": f"{self.random.uniform(100, 200):.1f} lb",
            "conclusion.holds": "yes",
            "conclusion.limits": self.draft.next_text(),
            "needs.0.text": "Where K comes from.",
            "revision": self.draft.revision,
        }
        regions = await self.autosave("save", self.draft, self.form)
        self.log.pictures.update(wanted=pictures_of(self.member), delivered=pictures_in(regions))

    async def hand_in(self):
        await self.save()
        path = f"{self.draft.path}hand-in/"
        reply = await self.ask("hand-in", path, self.form, expected=(302,))
        # They say that every member holds, and are asked once about one that does not.
        if asked := parse_qs(urlsplit(reply.location).query).get("asked"):
            await self.ask("page", reply.location)
            reply = await self.ask(
                "hand-in", path, self.form | {"asked": asked[0]}, expected=(302,)
            )
        if not reply.location.startswith("/receipts/"):
            raise WrongReplyError(f"A hand-in led to {reply.location}.")
        self.receipts.append(
            Record(reply.location, len(self.receipts) + 1, self.draft.acknowledged)
        )
        await self.open(reply.location)


class Teacher(Person):
    def __init__(self, roll, log):
        super().__init__("teacher", roll, log)
        self.marks = [Record(desk) for desk in roll.desks]

    async def open_desk(self):
        await self.ask("class page", self.roll.assignment)
        self._mark = self.random.choice(self.marks)
        self.form = await self.open(self._mark.path)

    async def mark(self):
        levels = [name for name in self.form if name.startswith("level.")]
        self.form |= {name: self.random.choice("234") for name in levels}
        self.form["comment"] = self._mark.next_text()
        await self.autosave("mark", self._mark, self.form)
