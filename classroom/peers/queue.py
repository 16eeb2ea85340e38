"""The rules of the queue: who may ask, who gets which sheet, and for how long."""

from collections.abc import Iterable
from datetime import timedelta

from django.db import transaction
from django.db.models import Count, Q
from django.utils import timezone

from calculations.bridge.parts import BridgePart
from classroom.accounts.models import User
from classroom.courses.models import Assignment, Enrolment
from classroom.peers.models import Clue, ClueRequest, ClueRequestQuerySet
from classroom.site.refusal import RefusalError
from classroom.worksheets.checking import missing_for_clue
from classroom.worksheets.models import Version, Worksheet
from classroom.worksheets.on_bridge import part_of, team_in
from classroom.worksheets.teams import TEAM_OF
from classroom.worksheets.versions import IncompleteError, freeze_version

LEASE = timedelta(minutes=30)  # From the assessor's last keystroke.
ASSIGNED_LEASE = timedelta(hours=24)
MAX_DECLINED = 2


def request_of(worksheet: Worksheet) -> ClueRequest | None:
    return ClueRequest.objects.filter(version__worksheet=worksheet).last()


@transaction.atomic
def ask_for_clue(worksheet: Worksheet) -> ClueRequest:
    _require_taking_part(worksheet)
    worksheet.lock()
    if asked := request_of(worksheet):
        return asked
    worked = worksheet.work()
    if missing_for_clue(worksheet.draft, worked):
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
    clues = list(Clue.objects.readable().filter(request__version__worksheet=worksheet))
    for clue in clues:
        if str(clue.pk) == clue_id and not clue.declined_at:
            if not can_ask_again(clues):
                raise RefusalError("You have asked again as often as you can. Ask your teacher.")
            Clue.objects.filter(pk=clue.pk).update(declined_at=timezone.now())


def _require_taking_part(worksheet: Worksheet) -> None:
    if not worksheet.enrolment.takes_part_in_clues:
        raise RefusalError("You do not need to give or get a clue.")


def leave_queue(enrolment: Enrolment) -> None:
    """Frees the sheets that they hold, and whoever holds theirs."""
    Clue.objects.unsent().filter(
        Q(assessor=enrolment.student) | Q(request__version__worksheet__enrolment=enrolment),
        request__assignment__course=enrolment.course,
    ).update(held_until=timezone.now())


def open_to(assessor: User, assignment: Assignment) -> ClueRequestQuerySet:
    """The sheets that this student could take next, in the order that they are handed out."""
    others = (
        assignment.clue_requests.queued()
        .exclude(version__worksheet__enrolment__student=assessor)
        .exclude(clues__assessor=assessor)
    )
    if others.waiting().exists() or Clue.objects.given_by(assessor, assignment).exists():
        return others.waiting()
    # The last to ask may find every sheet taken. They give a second clue, and so are not left out.
    return others.annotate(clue_count=Count("clues")).order_by("clue_count", "asked_at")


@transaction.atomic
def take_sheet(worksheet: Worksheet) -> Clue:
    """Lease the next sheet to this worksheet's author, or return the one that they have begun."""
    _require_taking_part(worksheet)
    assignment, assessor = worksheet.assignment, worksheet.enrolment.student
    assignment.lock()
    unfinished = Clue.objects.begun_by(assessor, assignment)
    unfinished.blank().filter(held_until__lte=timezone.now()).delete()
    if begun := unfinished.first():
        return begun
    if request_of(worksheet) is None:
        raise RefusalError("Ask for your own clue first. Then you can assess a classmate.")
    request = _next_for(worksheet, open_to(assessor, assignment))
    if request is None:
        raise RefusalError("No sheet is waiting just now. Look again later; you can still hand in.")
    return _lease(request, assessor, LEASE)


def _next_for(worksheet: Worksheet, requests: ClueRequestQuerySet) -> ClueRequest | None:
    """On a bridge, the first waiting sheet whose member meets the assessor's, if any does."""
    if worksheet.design_brief and (team := team_in(worksheet.draft)):
        parts = requests.waiting().values_list(
            "pk", "version__draft__member", "version__draft__subsystem"
        )
        for pk, member, subsystem in parts:
            if team.meets(team_in({"member": member or {}, "subsystem": subsystem or {}})):
                return ClueRequest.objects.get(pk=pk)
    return requests.first()


def meeting_at(clue: Clue) -> tuple[BridgePart, BridgePart] | None:
    """The author's part and the assessor's, if they meet on the class's bridge."""
    assignment = clue.request.assignment
    if not assignment.bridge:
        return None
    own = assignment.worksheets.filter(enrolment__student=clue.assessor).first()
    theirs, mine = part_of(clue.request.version.draft), part_of(own.draft) if own else None
    return (theirs, mine) if theirs and mine and TEAM_OF[mine].meets(TEAM_OF[theirs]) else None


def _lease(request: ClueRequest, assessor: User, duration: timedelta) -> Clue:
    held = {"held_until": timezone.now() + duration}
    new = held | {"was_anonymous": request.assignment.hides_assessors}
    return request.clues.update_or_create(assessor=assessor, defaults=held, create_defaults=new)[0]


@transaction.atomic
def assign_assessor(request: ClueRequest, assessor: User) -> Clue:
    """The teacher's choice replaces anyone who has the sheet but has written nothing."""
    # Their lease ends but their page still works: it may hold typing that is not saved yet.
    request.clues.blank().update(held_until=timezone.now())
    return _lease(request, assessor, LEASE if assessor.is_teacher else ASSIGNED_LEASE)


def renew_lease(clue: Clue) -> None:
    until = timezone.now() + LEASE
    Clue.objects.filter(pk=clue.pk, held_until__lt=until).update(held_until=until)


def give_clue(clue: Clue) -> None:
    """A clue finished after its lease has lapsed still counts: no one's work is thrown away."""
    Clue.objects.unsent().filter(pk=clue.pk).update(
        given_at=timezone.now(),
        was_anonymous=clue.was_anonymous or clue.request.assignment.hides_assessors,
    )
