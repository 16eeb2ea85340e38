"""Names and roles."""

from .claims import context
from .messages import as_json
from .names import MEMBERSHIP, ROSTER_SCOPE, ROSTER_TYPE
from .paging import page
from .tokens import admit


def members(lms, request, number):
    course = admit(lms, request, number, ROSTER_SCOPE)
    request.require_accept(ROSTER_TYPE)
    rows = [_row(lms, member) for member in course.members.values() if lms.lists(member)]
    if role := request.query.get("role", "").removeprefix(MEMBERSHIP):
        rows = [row for row in rows if {role, MEMBERSHIP + role} & set(row["roles"])]
    rows, headers = page(lms, request, rows)
    answer = {"id": lms.url + request.url, "context": context(course), "members": rows}
    return as_json(answer, ROSTER_TYPE, headers=headers)


def _row(lms, member):
    row = {
        "user_id": member.person.sub,
        "status": "Active" if member.active else "Inactive",
        "roles": lms.roster_roles(member),
        **lms.details(member.person),
    }
    if number := lms.student_number(member.person):
        row["lis_person_sourcedid"] = number
    return row
