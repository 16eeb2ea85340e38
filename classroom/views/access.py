"""Who may open what. An outsider gets 404, and so cannot even learn that a thing exists."""

from uuid import UUID

from django.db.models import QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404

from classroom.accounts.models import User
from classroom.courses.models import Assignment, Course, Enrolment
from classroom.courses.names import labelled
from classroom.peers.models import Clue
from classroom.photos.models import Photo
from classroom.site.queries import prepared
from classroom.views.base import SignedInRequest
from classroom.worksheets.models import Version, Worksheet

_WORKSHEETS = Worksheet.objects.select_related("assignment__course", "enrolment")
_HAND_INS = Version.objects.hand_ins().select_related(
    "worksheet__assignment__course", "worksheet__enrolment__student"
)
_PHOTOS = Photo.objects.without_content().select_related(
    "worksheet__assignment__course", "worksheet__enrolment"
)


class PasswordNeededError(Exception):
    """The middleware answers it with the sign-in page."""


def require_owner(request: SignedInRequest) -> User:
    if not request.user.is_owner:
        raise Http404
    if not request.user.acts_as_owner:
        raise PasswordNeededError
    return request.user


def taught_course(request: SignedInRequest, pk: int) -> Course:
    return get_object_or_404(Course.objects.taught_by(request.user), pk=pk)


def taught_assignment(request: SignedInRequest, pk: int) -> Assignment:
    assignments = Assignment.objects.taught_by(request.user)
    return get_object_or_404(assignments.select_related("course"), pk=pk)


def taught_enrolment(request: SignedInRequest, pk: int) -> Enrolment:
    enrolments = Enrolment.objects.taught_by(request.user)
    return labelled(get_object_or_404(enrolments.select_related("course", "student"), pk=pk))


def taught_worksheet(request: SignedInRequest, pk: UUID) -> Worksheet:
    return get_object_or_404(_WORKSHEETS.taught_by(request.user), pk=pk)


def taught_hand_in(request: SignedInRequest, pk: UUID) -> Version:
    return get_object_or_404(_HAND_INS.taught_by(request.user), pk=pk)


def own_enrolment(request: SignedInRequest, pk: int) -> tuple[Assignment, Enrolment]:
    """An assignment of a student's course, and their place in it. It may not be open to them."""
    assignment = get_object_or_404(Assignment.objects.select_related("course"), pk=pk)
    return assignment, get_object_or_404(assignment.course.class_list(), student=request.user)


@prepared
def _authored(user: User, pk: UUID) -> QuerySet[Worksheet]:
    return _WORKSHEETS.authored_by(user).filter(pk=pk)


def own_worksheet(request: SignedInRequest, pk: UUID) -> Worksheet:
    for worksheet in _authored(request.user, pk):
        worksheet.enrolment.student = request.user  # Which spares a query.
        if worksheet.assignment.takes_work or worksheet.enrolment.is_preview:
            return worksheet
    raise Http404


@prepared
def _handed_in(user: User, pk: UUID) -> QuerySet[Version]:
    return _HAND_INS.authored_by(user).filter(pk=pk)


def own_hand_in(request: SignedInRequest, pk: UUID) -> Version:
    for version in _handed_in(request.user, pk):
        if version.worksheet.assignment.is_visible or version.worksheet.enrolment.is_preview:
            return version
    raise Http404


def is_open_to_assessor(clue: Clue, assessor: User) -> bool:
    """A lapsed lease still is, since a clue that is finished late still counts."""
    assignment = clue.request.assignment
    if assignment.course.teachers.contains(assessor):
        return True
    enrolment = assignment.course.class_list().filter(student=assessor).first()
    if not (enrolment and assignment.takes_work):
        return False
    begun = Clue.objects.begun_by(assessor, assignment)
    return bool(clue.given_at) or (enrolment.takes_part_in_clues and begun.contains(clue))


def taught_photo(request: SignedInRequest, pk: UUID) -> Photo:
    taught = Worksheet.objects.taught_by(request.user)
    return get_object_or_404(_PHOTOS, pk=pk, worksheet__in=taught)


def visible_photo(request: SignedInRequest, pk: UUID) -> Photo:
    photo = get_object_or_404(_PHOTOS.kept(), pk=pk)
    if not _may_see(request.user, photo):
        raise Http404
    return photo


def _may_see(user: User, photo: Photo) -> bool:
    """Whoever can open a page that shows it."""
    worksheet = photo.worksheet
    same = Worksheet.objects.filter(pk=worksheet.pk)
    if same.authored_by(user).exists():
        return worksheet.assignment.is_visible or worksheet.enrolment.is_preview
    if same.taught_by(user).exists():
        return True
    clues = Clue.objects.filter(assessor=user, request__version__worksheet=worksheet)
    return any(
        photo in (each.photo for each in clue.request.photos_for_classmate())
        and is_open_to_assessor(clue, user)
        for clue in clues
    )
