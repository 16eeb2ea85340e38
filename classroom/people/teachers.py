"""Who teaches, and where. A teacher who is taken off keeps no way back in."""

from django.db import transaction
from django.db.models import F, Q, QuerySet
from django.template.defaultfilters import pluralize

from classroom.accounts.arrivals import Arrival
from classroom.accounts.identities import identity_of, make_account
from classroom.accounts.invitations import may_invite
from classroom.accounts.models import Act, Invitation, SiteSettings, User
from classroom.accounts.passwords import cancel_cards
from classroom.accounts.record import record_act
from classroom.courses.models import Course, Enrolment
from classroom.lms.models import CourseLink
from classroom.peers.models import Clue
from classroom.site.refusal import RefusalError


@transaction.atomic
def accept(invitation: Invitation, teacher: User) -> None:
    """The account may be unsaved. The site's first teacher is its owner, and no later one is."""
    if not Invitation.objects.filter(pk=invitation.pk).delete()[0]:
        raise RefusalError("That link has been used.")
    if teacher.pk is None:
        teacher.is_teacher = True
        teacher.is_owner = not User.objects.filter(is_teacher=True).exists()
        teacher.save()
    if course := invitation.course:
        course.teachers.add(teacher)
        record_act(teacher, Act.Kind.ACCEPTED_TO, invitation.inviter, course)
    else:
        kind = Act.Kind.MADE_OWNER if teacher.is_owner else Act.Kind.ACCEPTED
        record_act(teacher, kind, invitation.inviter)


@transaction.atomic
def add_teacher(course: Course, teacher: User, actor: User) -> None:
    if not course.teachers.contains(teacher):
        course.teachers.add(teacher)
        record_act(actor, Act.Kind.ADDED_TEACHER, teacher, course)


@transaction.atomic
def accept_instructor(arrival: Arrival) -> None:
    """An LMS's instructor gets a teacher's account, unless the owner alone invites teachers."""
    if not SiteSettings.current().teachers_may_invite:
        raise RefusalError("On this site, only the owner invites teachers.")
    try:
        identity = make_account(arrival, is_teacher=True)
    except RefusalError:
        if identity_of(arrival):
            return  # A double click.
        raise
    record_act(identity.user, Act.Kind.ARRIVED, other=identity.source)


def admit_instructor(link: CourseLink, teacher: User) -> None:
    """To the one course in which the LMS has just said that they teach."""
    course = link.course
    if course.teachers.contains(teacher):
        return
    with transaction.atomic():
        course.lock()
        if course.former_teachers.contains(teacher):
            raise RefusalError(f"You were taken off {course}. Its teachers can invite you again.")
        if course.archived_at:  # The LMS may be using its course again, for another class.
            names = " or ".join(map(str, course.teachers.filter(is_active=True)))
            raise RefusalError(
                f"This opens {course}, which is archived. "
                f"Ask {names or User.objects.owner()} to unlink it in Telford, then come back."
            )
        if not may_invite(teacher):
            owner = User.objects.owner()
            raise RefusalError(f"Ask {owner}, who owns this site, to add you to {course}.")
        course.teachers.add(teacher)
        record_act(teacher, Act.Kind.ARRIVED_TO, course=course, other=str(link.platform))


@transaction.atomic
def remove_teacher(course: Course, teacher: User, actor: User) -> int:
    """Returns how many sign-in cards stopped working."""
    course.teachers.remove(teacher)
    course.former_teachers.add(teacher)
    course.enrolments.filter(student=teacher, is_preview=True).delete()
    _free_sheets(teacher, [course])
    record_act(actor, Act.Kind.REMOVED_TEACHER, teacher, course)
    course.invitation_set.all().delete()  # They may have seen a link that another made.
    if teacher.is_owner:
        return 0  # An owner can reach every course and account anyway.
    _end_sign_ins(teacher)
    Invitation.objects.filter(inviter=teacher).delete()
    # A card that they could simply make again is left alone: it is another class's.
    still_theirs = Enrolment.objects.taught_by(teacher).managed_by(teacher).values("student")
    return cancel_cards(_given_cards_by(teacher, [course]).exclude(pk__in=still_theirs))


@transaction.atomic
def disable(teacher: User, owner: User) -> int:
    """Their courses and marks stay. Returns how many sign-in cards stopped working."""
    if not User.objects.filter(pk=teacher.pk, is_active=True, is_owner=False).update(
        is_active=False
    ):
        raise RefusalError(f"Nothing was changed: {teacher} is disabled already, or is the owner.")
    courses = list(teacher.courses_taught.all())
    _end_sign_ins(teacher)
    _free_sheets(teacher, courses)
    Invitation.objects.filter(Q(inviter=teacher) | Q(inviter=None, course__in=courses)).delete()
    record_act(owner, Act.Kind.DISABLED, teacher)
    return cancel_cards(_given_cards_by(teacher, courses).exclude(is_owner=True))


@transaction.atomic
def enable(teacher: User, owner: User) -> None:
    if User.objects.filter(pk=teacher.pk, is_active=False).update(is_active=True):
        record_act(owner, Act.Kind.ENABLED, teacher)


@transaction.atomic
def hand_over(owner: User, teacher: User) -> None:
    """Each update checks afresh, so two tabs cannot leave the site with two owners or none."""
    fit = User.objects.filter(pk=teacher.pk, is_teacher=True, is_active=True)
    was_owner = User.objects.filter(pk=owner.pk, is_owner=True).update(is_owner=False)
    if not (was_owner and teacher.has_own_password and fit.update(is_owner=True)):
        raise RefusalError("The site can go only to a teacher who can sign in as themself.")
    Invitation.objects.filter(inviter=owner, course=None).delete()
    _withdraw_forbidden_invitations()
    record_act(owner, Act.Kind.HANDED_OVER, teacher)


@transaction.atomic
def set_inviting(owner: User, *, teachers_may: bool) -> None:
    if SiteSettings.current().teachers_may_invite != teachers_may:
        SiteSettings.change(teachers_may_invite=teachers_may)
        _withdraw_forbidden_invitations()
        record_act(owner, Act.Kind.LET_INVITE if teachers_may else Act.Kind.BARRED_INVITING)


def cards_ended(count: int) -> str:
    if not count:
        return ""
    cards = f"{count} unused sign-in card{pluralize(count)}"
    return f"{cards} that they could have seen stopped working, and must be made again."


def _withdraw_forbidden_invitations() -> None:
    if not SiteSettings.current().teachers_may_invite:
        Invitation.objects.exclude(inviter__is_owner=True).delete()


def _end_sign_ins(teacher: User) -> None:
    """The row stays locked, so a card or link that they are making either waits or is seen."""
    User.objects.filter(pk=teacher.pk).update(sign_outs=F("sign_outs") + 1)


def _free_sheets(teacher: User, courses: list[Course]) -> None:
    Clue.objects.blank().filter(assessor=teacher, request__assignment__course__in=courses).delete()


def _given_cards_by(teacher: User, courses: list[Course]) -> QuerySet[User]:
    """The first release did not note who made a card, so any in their courses may be theirs."""
    students = Enrolment.objects.of_students().filter(course__in=courses).values("student")
    return User.objects.filter(Q(card_issued_by=teacher) | Q(card_issued_by=None, pk__in=students))
