"""Small steps that bring a class to the state that a test needs."""

from datetime import timedelta

from django.apps import apps
from django.urls import reverse
from django.utils import timezone

from classroom.courses.defaults import new_assignment
from classroom.marking.marks import mark_of, save_mark
from classroom.models import Clue, Course, LastBackup, RateCount, User, Version
from classroom.peers import queue
from classroom.samples.logbook import log_sample
from classroom.workflow.hand_ins import hand_in
from classroom.workflow.releases import release
from classroom.worksheets.drafts import flatten, read_draft

PASSWORD = "menai-strait-1826"
# The handout's column, with all that a hand-in needs.
COMPLETE = {
    "member.name": "Tower post",
    "member.action": "compression",
    "member.thickness": "2",
    "member.width": "4",
    "member.length": "10 ft",
    "member.unbraced_thickness": "2 ft",
    "member.unbraced_width": "2 ft",
    "live.0.label": "Walkers",
    "live.0.force": "720",
    "assumptions.0.text": "The wood is clear",
    "assumptions.0.reason": "We chose each piece",
    "conclusion.holds": "yes",
    "conclusion.governs": "Bowing across the thickness",
    "conclusion.limits": "Four people, indoors",
    "needs.0.text": "How bolts weaken a post",
}


# Changes to it.
JOINT = {"joint.bolt_diameter": "1/2", "joint.side_thickness": "2", "joint.end_distance": "3.5"}
BEAM = {"member.action": "bending", "member.length": "3 ft", "live.0.force": "180"}
DIAGONAL = {
    "member.length": "",
    "member.unbraced_thickness": "",
    "member.unbraced_width": "",
    "subsystem.kind": "truss",
    "subsystem.pattern": "pratt",
    "subsystem.span": "18",
    "subsystem.height": "3",
    "subsystem.panels": "6",
    "subsystem.bar": "D-I",
    "dead.0.force": "100",
    "live.0.force": "360",
}


def url(name, *things):
    return reverse(name, args=[getattr(thing, "pk", thing) for thing in things])


def make_user(username, name=None, **fields):
    first, last = (name or f"{username.title()} Jones").split(maxsplit=1)
    return User.objects.create_user(username, PASSWORD, first_name=first, last_name=last, **fields)


def make_course(teacher):
    course = Course.objects.create(name="Design 12", time_zone="America/Toronto")
    course.teachers.add(teacher)
    return course


def make_assignment(course):
    assignment = new_assignment(course)
    assignment.save()
    return assignment


def make_student(course, username, name=None):
    return course.enrolments.create(student=make_user(username, name)).student


def make_listed(course, username, name, **ids):
    """The enrolment of a student from a class list, who has no password yet."""
    student = make_user(username, name)
    student.set_unusable_password()
    student.save()
    return course.enrolments.create(student=student, **ids)


def make_worksheet(assignment, student, typed=COMPLETE):
    enrolment = student.enrolments.get(course=assignment.course)
    return assignment.worksheets.create(enrolment=enrolment, draft=read_draft(typed))


def retype(worksheet, typed):
    worksheet.refresh_from_db()
    draft = read_draft(flatten(worksheet.draft) | typed)
    worksheet.save_changes(worksheet.new_token(), draft=draft)
    return worksheet


def make_lease(worksheet, assessor):
    return queue.assign_assessor(queue.ask_for_clue(worksheet), assessor)


def give(clue, notes="Clear loads", text="What if they all jump?"):
    clue.save_changes(clue.new_token(), notes=notes, text=text)
    queue.give_clue(clue)
    clue.refresh_from_db()
    return clue


def given_to(worksheet):
    return Clue.objects.given().filter(request__version__worksheet=worksheet)


def lapse(clue):
    Clue.objects.filter(pk=clue.pk).update(held_until=timezone.now() - timedelta(seconds=1))


def make_mark(worksheet, teacher, level="3", comment="Sound reasoning"):
    version = hand_in(worksheet)
    blank = mark_of(version)
    scores = [{"level": level, "points": ""} for _ in blank.rubric]
    return save_mark(version, teacher, blank.new_token(), scores, comment)


def make_released(worksheet, teacher, level="3", comment="Sound reasoning"):
    mark = make_mark(worksheet, teacher, level, comment)
    release(mark, teacher)
    mark.refresh_from_db()
    return mark


def make_block(course, user, load=4000, **typed):
    """One inch square, so that its strength in psi is its load in pounds."""
    return log_sample(
        course, user, "block", {"thickness": "1", "width": "1", "load": str(load)} | typed
    )


def change(record, **values):
    for name, value in values.items():
        setattr(record, name, value)
    record.save(update_fields=values)


def rewrite(*versions, **values):
    """Past the model's refusal, to stand for work that was stored so in the first place."""
    Version._base_manager.filter(pk__in=[each.pk for each in versions]).update(**values)
    for version in versions:
        version.refresh_from_db()


def days_ago(days):
    return timezone.now() - timedelta(days=days)


def in_every_row(level):
    return {f"level.{index}": level for index in range(5)}


def everything_stored():
    models = apps.get_app_config("classroom").get_models(include_auto_created=True)
    kept = (model for model in models if model not in (LastBackup, RateCount))
    return {model.__name__: list(model.objects.order_by("pk").values()) for model in kept}
