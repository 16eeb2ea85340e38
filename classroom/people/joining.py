"""Joining a course. Whoever may be on the list already waits for a teacher to say who they are."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from enum import Enum, auto
from typing import NamedTuple

from django.db import transaction
from django.db.models import QuerySet

from classroom.accounts.identities import move_identities
from classroom.accounts.models import Act, Identity, User
from classroom.accounts.record import record_act
from classroom.courses.models import Course, Enrolment
from classroom.courses.names import in_name_order
from classroom.lms.models import Activity
from classroom.people.lookalikes import Lookalikes, has_same_number, is_alike_in_name
from classroom.people.merging import reassign, rename
from classroom.people.models import JoinRequest
from classroom.privacy.erasing import erase_unused_accounts
from classroom.site.refusal import RefusalError
from classroom.worksheets.models import Worksheet


class Outcome(Enum):
    JOINED = auto()
    HAS_NAMESAKE = auto()  # Joined too, and shown to the teacher as a possible twin.
    WAITING = auto()


class Place(NamedTuple):
    enrolment: Enrolment
    is_free: bool
    is_alike: bool  # In name. If not, only the number or the email agrees.
    identities: list[Identity]  # By which its student signs in.


class Waiting(NamedTuple):
    asking: JoinRequest
    places: list[Place]
    is_contested: bool  # Someone else asks for one of these places too.
    linkable: list[Enrolment]  # Any student whom the teacher may say that they are.


class ClassSoFar(Lookalikes):
    """Read before the course is locked, since reading a long list would hold up saves."""

    def __init__(self, course: Course) -> None:
        everyone = _everyone_in(course)
        super().__init__(everyone)
        self._newest = everyone[-1].pk if everyone else 0

    def places_for(self, asking: JoinRequest) -> list[Enrolment]:
        """Under the lock. It also reads those who have come since."""
        since = Lookalikes(_everyone_in(asking.course, after=self._newest))
        return super().places_for(asking) + since.places_for(asking)


def join_course(course: Course, student: User, student_number: str) -> Outcome:
    """The account may be unsaved."""
    asking = JoinRequest(course=course, student=student, student_number=student_number)
    listed = ClassSoFar(course)
    with transaction.atomic():
        course.lock()
        places = listed.places_for(asking)
        if student.pk is None:
            student.save()
        if course.enrolments.filter(student=student).exists():
            return Outcome.JOINED
        if course.join_requests.filter(student=student).update(student_number=student_number):
            return Outcome.WAITING
        if not all(map(_is_only_a_name, places)):
            asking.save()
            return Outcome.WAITING
        course.enrolments.create(
            student=student, student_number=student_number, joined_by_code=True
        )
    return Outcome.HAS_NAMESAKE if places or listed.has_awaited_namesake(asking) else Outcome.JOINED


def waiting_in(course: Course, teacher: User) -> list[Waiting]:
    requests = list(course.join_requests.select_related("student", "identity__platform"))
    everyone = Lookalikes(_everyone_in(course) if requests else [])
    found = {asking: everyone.places_for(asking) for asking in requests}
    for asking, places in found.items():
        others = linked_elsewhere(asking, places)
        found[asking] = [place for place in places if place not in others]
    wanted = Counter(place for places in found.values() for place in places)
    free, known = _free_among(wanted), defaultdict(list)
    students = [each.student_id for each in wanted]
    for identity in Identity.objects.usable().filter(user__in=students).select_related("platform"):
        known[identity.user_id].append(identity)
    return [
        Waiting(
            asking,
            [
                Place(each, each in free, is_alike_in_name(asking, each), known[each.student_id])
                for each in places
            ],
            any(wanted[place] > 1 for place in free.intersection(places)),
            in_name_order(_linkable(asking, teacher)),
        )
        for asking, places in found.items()
    ]


@transaction.atomic
def give_place(asking: JoinRequest, place: Enrolment, teacher: User) -> None:
    """The place keeps its ids and accommodations. Its unused account, and any card for it, end."""
    _end(asking)
    # Locked, so that its student cannot begin to use it meanwhile.
    listed = User.objects.select_for_update().filter(pk=place.student_id).first()
    current = asking.course.class_list().filter(pk=place.pk, student=listed)
    if not (listed and (free := _free_among(Lookalikes(current).places_for(asking)))):
        raise RefusalError(f"Nothing was changed: the place of {place} is in use now.")
    (place,) = free
    _fill_ids(place, asking)
    reassign(place, asking.student)
    rename(place, listed, teacher)
    record_act(
        teacher, Act.Kind.GAVE_PLACE, asking.student, asking.course, listed.name_and_username
    )


@transaction.atomic
def admit(asking: JoinRequest, teacher: User) -> None:
    """As another person than those whom they resemble."""
    _end(asking)
    enrol(asking, Lookalikes(_everyone_in(asking.course)).places_for(asking))
    record_act(teacher, Act.Kind.ADMITTED, asking.student, asking.course)


def enrol(asking: JoinRequest, lookalikes: list[Enrolment]) -> None:
    # Two students with one number would get each other's marks in a gradebook.
    is_taken = any(has_same_number(asking, place) for place in lookalikes)
    asking.course.enrolments.create(
        student=asking.student,
        student_number="" if is_taken else asking.student_number,
        email=asking.email,
        joined_by_code=not (asking.identity and asking.identity.platform_id),
        distinct_from=[place.pk for place in lookalikes],
    )


@transaction.atomic
def link_to_place(asking: JoinRequest, place: Enrolment, teacher: User) -> None:
    """Their outside identity opens that student's account, and the one made for the wait goes."""
    _end(asking)
    if not (asking.identity and _linkable(asking, teacher).filter(pk=place.pk).exists()):
        raise RefusalError(f"Nothing was changed: {place} is linked to someone else now.")
    move_identities(asking.student, place.student)
    _fill_ids(place, asking)
    asking.student.join_requests.all().delete()
    erase_unused_accounts(User.objects.filter(pk=asking.student_id))
    Activity.objects.of_student(place.student).queue()
    record_act(teacher, Act.Kind.LINKED, place.student, asking.course, asking.identity.source)


def linked_elsewhere(asking: JoinRequest, places: list[Enrolment]) -> set[Enrolment]:
    """Those whom the same LMS or provider knows as other people, unless they share a number."""
    if not asking.identity:
        return set()
    known = _known_beside(asking.identity).filter(user__in=[each.student_id for each in places])
    others = set(known.values_list("user", flat=True))
    return {
        each for each in places if each.student_id in others and not has_same_number(asking, each)
    }


@transaction.atomic
def withdraw(asking: JoinRequest, teacher: User | None = None) -> None:
    """A teacher turns it down, or its student takes it back. An account made for it goes too."""
    _end(asking)
    if teacher:
        record_act(teacher, Act.Kind.TURNED_DOWN, asking.student, asking.course)
    erase_unused_accounts(User.objects.filter(pk=asking.student_id))


def _known_beside(identity: Identity) -> QuerySet[Identity]:
    return Identity.objects.filter(platform=identity.platform_id, provider=identity.provider)


def _linkable(asking: JoinRequest, teacher: User) -> QuerySet[Enrolment]:
    """A link opens a whole account, so it takes a teacher who could also reset that password."""
    student, listed = asking.student, asking.course.class_list()
    if not asking.identity or student.has_usable_password() or student.enrolments.exists():
        return listed.none()
    known = _known_beside(asking.identity).values("user")
    return listed.managed_by(teacher).exclude(student__in=known)


def _fill_ids(place: Enrolment, asking: JoinRequest) -> None:
    others = asking.course.enrolments.exclude(pk=place.pk)
    for name in ("student_number", "email"):
        given = getattr(asking, name)
        if not (getattr(place, name) or others.filter(**{name: given}).exists()):
            setattr(place, name, given)
    place.save(update_fields=["student_number", "email"])


def _is_only_a_name(place: Enrolment) -> bool:
    """It is on no list and in no gradebook, so it does not keep a namesake from their homework."""
    has_more = place.student_number or place.email or place.external_ids or place.removed_at
    return place.joined_by_code and not has_more


def _end(asking: JoinRequest) -> None:
    asking.course.lock()
    if not JoinRequest.objects.filter(pk=asking.pk).delete()[0]:
        raise RefusalError("That request has been answered already.")


def _everyone_in(course: Course, after: int = 0) -> list[Enrolment]:
    """Removed students too, who could otherwise come back under a new username."""
    enrolments = course.enrolments.of_students().filter(pk__gt=after)
    return list(enrolments.select_related("student").order_by("pk"))


def _free_among(places: Iterable[Enrolment]) -> set[Enrolment]:
    """One click never gives away an account that someone has used, or work that is in it."""
    unused = {
        each
        for each in places
        if not (each.removed_at or each.student.last_login or each.student.has_own_password)
    }
    begun = Worksheet.objects.filter(enrolment__in=unused).exclude(revision=0, versions=None)
    busy = set(begun.values_list("enrolment", flat=True))
    busy.update(
        Identity.objects.filter(user__enrolments__in=unused).values_list(
            "user__enrolments", flat=True
        )
    )
    return {each for each in unused if each.pk not in busy}
