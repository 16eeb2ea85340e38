"""A linked class whose marks go to the stand-in."""

from dataclasses import dataclass

from django.utils import timezone

from classroom.lti.outbox import send_due
from classroom.marking.marks import mark_of, save_mark
from classroom.models import Activity, Mark, User
from classroom.workflow.hand_ins import record_paper
from classroom.workflow.releases import release, take_back_release
from tests.classroom import builders
from tests.classroom.builders import url
from tests.classroom.lms.stand_in.school import Person
from tests.classroom.lms.steps import launch, learner
from tests.classroom.pages import visit


@dataclass
class Pupil:
    """One student, as each side knows them."""

    user: User
    person: Person
    worksheet: object

    @property
    def mark(self):
        """Of their newest version."""
        marks = Mark.objects.filter(version__worksheet=self.worksheet)
        return marks.latest("version__number")


class Gradebook:
    """The cast's assignment, once its teacher has opened its activity."""

    def __init__(self, lms, activity, instructor, assignment, teacher):
        self.lms, self.activity, self.instructor = lms, activity, instructor
        self.assignment, self.teacher = assignment, teacher
        self.name = type(lms).__name__
        self.open(activity)

    def open(self, activity):
        page = launch(self.lms, self.instructor, activity)
        assert page.url == url("assignment", self.assignment)

    def pupil(self, name="Amara Okafor", *, is_linked=True):
        user = builders.make_student(self.assignment.course, name.lower().replace(" ", ""), name)
        person = learner(self.lms, self.activity.course, name, user if is_linked else None)
        return Pupil(user, person, builders.make_worksheet(self.assignment, user))

    def marked(self, name="Amara Okafor", total="80", **options):
        """Work on paper, which is quickest to make. Its mark is not released."""
        pupil = self.pupil(name, **options)
        record_paper(pupil.worksheet, self.teacher, total)
        return pupil

    def released(self, name="Amara Okafor", total="80", **options):
        pupil = self.marked(name, total, **options)
        self.release(pupil)
        return pupil

    def sent(self, name="Amara Okafor", total="80"):
        pupil = self.released(name, total)
        self.later()
        assert self[pupil].score is not None
        return pupil

    def release(self, pupil):
        release(pupil.mark, self.teacher)

    def take_back(self, pupil):
        take_back_release(pupil.mark, self.teacher)

    def edit(self, pupil, total, comment=""):
        mark = mark_of(pupil.mark.version)
        scores = [{"level": "", "points": total}]
        save_mark(mark.version, self.teacher, mark.new_token(), scores, comment)

    def later(self):
        """A round, once any wait is over. It sends nothing that the site has not queued."""
        self.lms.wait(2)
        Activity.objects.exclude(due_at=None).update(due_at=timezone.now())
        send_due()

    def __getitem__(self, pupil):
        return self.activity.column[pupil.person]

    @property
    def posts(self):
        """The total in each score that has reached the LMS."""
        return [each.json["scoreGiven"] for each in self.lms.calls("score")]

    @property
    def wait(self):
        """The seconds for which the outbox now leaves the activity, if it will come back to it."""
        due_at = Activity.objects.get().due_at
        return due_at and (due_at - timezone.now()).total_seconds()

    def page(self):
        return visit(self.teacher, url("assignment", self.assignment))

    def desk(self, pupil):
        return visit(self.teacher, url("desk", pupil.mark.version))
