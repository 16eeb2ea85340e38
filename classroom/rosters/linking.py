"""A class list that came from an LMS, in which each row is one of its users."""

from collections.abc import Iterable

from classroom.accounts.arrivals import Arrival
from classroom.accounts.identities import unsaved_identity
from classroom.accounts.models import Act, Identity, User
from classroom.accounts.record import record_act
from classroom.courses.models import Enrolment
from classroom.lms.models import Activity, CourseLink, Platform
from classroom.rosters.import_state import ImportState, begin
from classroom.rosters.people import Listed
from classroom.rosters.tables import Table
from classroom.site.refusal import RefusalError
from classroom.site.text import fold

_HEADINGS = ["First name", "Last name", "Student number", "Email"]
_ADVICE = {
    Platform.Family.MOODLE.value: "Moodle lists non-editing teachers as students. Leave them out.",
    Platform.Family.BRIGHTSPACE.value: "Brightspace lists only those who have opened Telford, "
    "unless its administrator has shared the class list.",
}


def begin_with(link: CourseLink, members: list[Arrival]) -> ImportState:
    lms, course = link.platform, link.course
    accounts = accounts_of(lms.pk, (each.subject for each in members))
    waiting = set(course.join_requests.values_list("student", flat=True))
    testing = set(course.enrolments.filter(is_preview=True).values_list("student", flat=True))
    notes = [f"This is the class list of “{link}” in {lms}. Nobody is removed for not being on it."]
    notes += filter(None, [_ADVICE.get(lms.family)])
    rows, subjects = [], []
    for member in sorted(members, key=lambda each: (fold(each.last_name), fold(each.first_name))):
        user = accounts.get(member.subject)
        if user and user.pk in waiting:
            notes.append(f"{user} is left out: they are waiting for you on the course’s page.")
        elif not (user and (user.is_teacher or user.pk in testing)):
            named = user if user and not member.first_name else member
            rows.append([named.first_name, named.last_name, member.student_number, member.email])
            subjects.append(member.subject)
    if not any(row[0] for row in rows):
        lack = "shares no names" if rows else "lists no students"
        raise RefusalError(f"{lms} {lack}. Each student is still added when they open an activity.")
    table = Table(_HEADINGS, list(enumerate(rows, 1)), notes)
    return begin(course, [table], platform=lms.pk, subjects=subjects)


def accounts_of(platform_id: int, subjects: Iterable[str]) -> dict[str, User]:
    """By subject, for those that have one."""
    known = Identity.objects.filter(platform=platform_id, subject__in=list(subjects))
    return {each.subject: each.user for each in known.select_related("user")}


def link_rows(
    link: CourseLink,
    added: list[tuple[Listed, User]],
    matched: list[tuple[Listed, User]],
    teacher: User,
) -> tuple[int, list[Listed]]:
    """Returns how many were linked, and those who must give their own password instead.

    A link opens a whole account, so it takes a teacher who could also reset that password.
    """
    course, platform_id, rows = link.course, link.platform_id, [*added, *matched]
    accounts = accounts_of(platform_id, (listed.subject for listed, _ in rows))
    own = Enrolment.objects.filter(course=course).managed_by(teacher)
    unlinked = own.exclude(student__identities__platform=platform_id)
    linkable = set(unlinked.values_list("student", flat=True))
    new, left = [], []
    for listed, user in rows:
        if accounts.get(listed.subject) == user:
            continue
        if listed.subject in accounts or user.pk not in linkable:
            left.append(listed)
        else:
            names = {"first_name": listed.first_name, "last_name": listed.last_name}
            arrival = Arrival(listed.subject, platform_id, email=listed.email, **names)
            new.append(unsaved_identity(arrival, user))
    Identity.objects.bulk_create(new)
    had_accounts = {user for _, user in matched}
    for user in (each.user for each in new if each.user in had_accounts):
        record_act(teacher, Act.Kind.LINKED, user, course, str(link.platform))
    Activity.objects.in_course(course.pk).queue()
    return len(new), left
