"""A course's students, by the names and roles service."""

from classroom.accounts.arrivals import Arrival, Claims, claimed_id, read_person
from classroom.lms import names
from classroom.lms.models import CourseLink
from classroom.lti.messages import listed, student_number
from classroom.lti.services import pages
from classroom.outbound.calls import CallError
from classroom.rosters.limits import MAX_STUDENTS

_MEDIA_TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"


def students_of(link: CourseLink) -> list[Arrival]:
    """All of them, or an error: half a class would pass for the whole."""
    students: dict[str, Arrival] = {}
    for page in pages(link.platform, names.MEMBERS_SCOPE, link.members_url, _MEDIA_TYPE, dict):
        if not isinstance(members := page.get("members"), list):
            raise CallError(f"The list from {link.platform} could not be read.")
        for member in filter(_is_student, members):
            subject = claimed_id(member["user_id"])
            number = student_number(member.get("lis_person_sourcedid"))
            students[subject] = Arrival(
                subject, link.platform_id, student_number=number, **read_person(member)
            )
        if len(students) > MAX_STUDENTS:
            raise CallError(f"A list can have {MAX_STUDENTS:,} students at most.")
    return list(students.values())


def _is_student(member: Claims) -> bool:
    if not (isinstance(member, dict) and claimed_id(member.get("user_id"))):
        return False
    roles = {str(each).removeprefix(names.COURSE_ROLE) for each in listed(member.get("roles"))}
    is_learner = "Learner" in roles and roles.isdisjoint(("Instructor", names.TEST_USER_ROLE))
    return is_learner and member.get("status", "Active") == "Active"
