"""What the LMS holds. A test may read or change any field."""

from dataclasses import dataclass, field
from datetime import datetime

ROLES = ("teacher", "assistant", "student", "observer", "test student")


@dataclass(eq=False)
class Person:
    sub: str
    given_name: str
    family_name: str
    email: str
    student_number: str
    administrator: bool = False
    switched: bool = False  # A teacher who is looking on as a student.

    @property
    def name(self):
        return f"{self.given_name} {self.family_name}".strip()


@dataclass
class Member:
    person: Person
    role: str
    active: bool = True
    launched: bool = False


@dataclass
class Mark:
    """One cell of the gradebook. `score` is out of the column's maximum."""

    score: float | None = None
    feedback: str | None = None
    overridden: bool = False
    changed: float | None = None  # What the next score's timestamp is compared with.
    # Only Canvas keeps these.
    comments: list = field(default_factory=list)
    submissions: int = 0
    submitted_at: datetime | None = None
    sent_maximum: float | None = None


@dataclass(eq=False)
class Column:
    """A line item. `column[person]` is their mark."""

    number: int
    url: str
    label: str
    maximum: float
    resource_id: str = ""
    tag: str = ""
    link_id: str | None = None
    standalone: bool = False  # Made through the service, not along with an activity.
    may_exceed: bool = False  # Brightspace.
    published: bool = True  # Canvas.
    attempts: int | None = None  # Canvas.
    marks: dict = field(default_factory=dict)

    def __getitem__(self, person):
        return self.marks.setdefault(person.sub, Mark())


@dataclass(eq=False)
class Course:
    number: int
    id: str
    title: str
    label: str
    deployment_id: str
    history: list = field(default_factory=list)  # The ids it was copied from, newest first.
    members: dict = field(default_factory=dict, repr=False)
    activities: list = field(default_factory=list, repr=False)
    columns: list = field(default_factory=list, repr=False)

    def enrol(self, person, role="student", active=True):
        """Adds a person, or changes their role or suspends them. Gives the person back."""
        assert role in ROLES
        member = self.members.setdefault(person.sub, Member(person, role))
        member.role, member.active = role, active
        return person

    def unenrol(self, person):
        del self.members[person.sub]


@dataclass(eq=False)
class Activity:
    """A placed link."""

    course: Course = field(repr=False)
    id: str
    title: str
    url: str | None
    custom: dict
    history: list = field(default_factory=list)

    @property
    def columns(self):
        return [column for column in self.course.columns if column.link_id == self.id]

    @property
    def column(self):
        """Its column, or None if it has none or several."""
        return self.columns[0] if len(self.columns) == 1 else None

    def delete(self):
        for column in self.columns:
            self.course.columns.remove(column)
        self.course.activities.remove(self)


@dataclass
class Tool:
    """The tool, as it was registered."""

    login_url: str
    redirect_uris: list
    target_url: str
    deep_link_url: str | None
    keys_url: str | None
    scopes: list
    custom: dict
    deep_link_custom: dict = field(default_factory=dict)
    enabled: bool = True
