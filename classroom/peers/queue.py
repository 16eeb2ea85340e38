"""The rules of the queue: who may ask, who gets which sheet, and for how long."""

from collections.abc import Iterable
from datetime import timedelta

from django.db import transaction
from django.db.models import Count, Exists, OuterRef, Q, QuerySet
from django.utils import timezone

from classroom.accounts.models import User
from classroom.courses.models import Assignment, Enrolment
from classroom.peers.models import Clue, ClueRequest
from classroom.site.refusal import RefusalError
from classroom.worksheets.checking import lacking_for_clue, work_draft
from classroom.worksheets.models import Version, Worksheet
from classroom.worksheets.versions import IncompleteError, freeze_version

LEASE = timedelta(minutes=30)  # From the assessor's last keystroke.
ASSIGNED_LEASE = timedelta(hours=24)
MAX_DECLINED = 2


def request_of(worksheet: Worksheet) -> ClueRequest | None:
    return ClueRequest.objects.filter(version__worksheet=worksheet).first()


@transaction.atomic
def ask_for_clue(worksheet: Worksheet) -> ClueRequest:
    _require_taking_part(worksheet)
    worksheet.lock()
    if asked := request_of(worksheet):
        return asked
    worked = work_draft(worksheet.draft, worksheet.assignment.safety_factors)
    if lacking_for_clue(worksheet.draft, worked):
        raise IncompleteError
    return ClueRequest.objects.create(
        assignment=worksheet.assignment,
        version=freeze_version(worksheet, worked.sheet, Version.Purpose.CLUE),
        was_anonymous=worksheet.assignment.hides_authors,
    )


def can_ask_again(clues: Iterable[Clue]) -> bool:
    return sum(clue.declined_at is not None for clue in clues) < MAX_DECLINED


@transaction.atomic
def ask_for_another(worksheet: Worksheet, clue_id: str) -> None:
    """That clue need not be answered. The sheet goes back in the queue, unless it has another."""
    _require_taking_part(worksheet)
    worksheet.lock()
    clues = list(given_to(worksheet).filter(hidden_at=None))
    for clue in clues:
        if str(clue.pk) == clue_id and not clue.declined_at:
            if not can_ask_again(clues):
                raise RefusalError("You have asked again as often as you can. Ask your teacher.")
            Clue.objects.filter(pk=clue.pk).update(declined_at=timezone.now())


def _require_taking_part(worksheet: Worksheet) -> None:
    if not worksheet.enrolment.takes_part_in_clues:
        raise RefusalError("You do not need to give or get a clue.")


def in_queue(assignment: Assignment) -> QuerySet[ClueRequest]:
    return assignment.clue_requests.filter(
        version__worksheet__enrolment__removed_at=None,
        version__worksheet__enrolment__is_excused_from_clues=False,
    )


def leave_queue(enrolment: Enrolment) -> None:
    """Frees the sheets that they hold, and whoever holds theirs."""
    Clue.objects.filter(
        Q(assessor=enrolment.student) | Q(request__version__worksheet__enrolment=enrolment),
        request__assignment__course=enrolment.course,
        given_at=None,
    ).update(held_until=timezone.now())


def waiting(requests: QuerySet[ClueRequest]) -> QuerySet[ClueRequest]:
    """Those with no clue to use and nobody writing one, oldest first."""
    serving = Clue.objects.filter(request=OuterRef("pk"), hidden_at=None, declined_at=None).filter(
        Q(given_at__isnull=False) | Q(held_until__gt=timezone.now())
    )
    return requests.filter(~Exists(serving))


def open_to(assessor: User, assignment: Assignment) -> QuerySet[ClueRequest]:
    """The sheets that this student could take next, in the order that they are handed out."""
    others = (
        in_queue(assignment)
        .exclude(version__worksheet__enrolment__student=assessor)
        .exclude(clues__assessor=assessor)
    )
    if waiting(others).exists() or given_by(assessor, assignment).exists():
        return waiting(others)
    # The last to ask may find every sheet taken. They give a second clue, and so are not left out.
    return others.annotate(clue_count=Count("clues")).order_by("clue_count", "asked_at")


def written_by(assessor: User, assignment: Assignment) -> QuerySet[Clue]:
    return Clue.objects.filter(assessor=assessor, request__assignment=assignment).select_related(
        "request__assignment", "request__version__worksheet__enrolment__student"
    )


def begun_by(assessor: User, assignment: Assignment) -> QuerySet[Clue]:
    """Unsent, and for an author who is still in the class."""
    unsent = written_by(assessor, assignment).filter(given_at=None)
    return unsent.filter(request__version__worksheet__enrolment__removed_at=None)


def given_by(assessor: User, assignment: Assignment) -> QuerySet[Clue]:
    return written_by(assessor, assignment).exclude(given_at=None)


def given_to(worksheet: Worksheet) -> QuerySet[Clue]:
    """Hidden ones too, which only a teacher may see."""
    clues = Clue.objects.filter(request__version__worksheet=worksheet).exclude(given_at=None)
    return clues.select_related("assessor", "request__assignment")


@transaction.atomic
def take_sheet(worksheet: Worksheet) -> Clue:
    """Lease the next sheet to this worksheet's author, or return the one that they have begun."""
    _require_taking_part(worksheet)
    assignment, assessor = worksheet.assignment, worksheet.enrolment.student
    Assignment.objects.select_for_update().values("pk").get(pk=assignment.pk)
    unfinished = begun_by(assessor, assignment)
    unfinished.filter(held_until__lte=timezone.now(), notes="", text="").delete()
    if begun := unfinished.first():
        return begun
    if request_of(worksheet) is None:
        raise RefusalError("Ask for your own clue first. Then you can assess a classmate.")
    request = open_to(assessor, assignment).first()
    if request is None:
        raise RefusalError("No sheet is waiting just now. Look again later; you can still hand in.")
    return lease(request, assessor, LEASE)


def lease(request: ClueRequest, assessor: User, duration: timedelta) -> Clue:
    clue, _ = Clue.objects.update_or_create(
        request=request,
        assessor=assessor,
        defaults={"held_until": timezone.now() + duration},
        create_defaults={
            "held_until": timezone.now() + duration,
            "was_anonymous": request.assignment.hides_assessors,
        },
    )
    return clue


@transaction.atomic
def assign_assessor(request: ClueRequest, assessor: User) -> Clue:
    """The teacher's choice replaces anyone who has the sheet but has written nothing."""
    # Their lease ends but their page still works: it may hold typing that is not saved yet.
    request.clues.filter(given_at=None, notes="", text="").update(held_until=timezone.now())
    return lease(request, assessor, LEASE if assessor.is_teacher else ASSIGNED_LEASE)


def renew_lease(clue: Clue) -> None:
    until = timezone.now() + LEASE
    Clue.objects.filter(pk=clue.pk, held_until__lt=until).update(held_until=until)


def give_clue(clue: Clue) -> None:
    """A clue finished after its lease has lapsed still counts: no one's work is thrown away."""
    Clue.objects.filter(pk=clue.pk, given_at=None).update(
        given_at=timezone.now(),
        was_anonymous=clue.was_anonymous or clue.request.assignment.hides_assessors,
    )
