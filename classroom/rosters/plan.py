"""What an import would do, given the teacher's answers."""

from dataclasses import dataclass, field, replace

from classroom.courses.models import Course, Enrolment
from classroom.rosters.listing import Listing
from classroom.rosters.matching import NEW, RESTORE, Match, id_of
from classroom.rosters.names import name_key
from classroom.rosters.people import Listed

# Siblings may share an email. A gradebook needs each of these to mean one student.
_UNIQUE_IDS = ("student_number", "canvas_id", "brightspace_username", "canvas_login")


@dataclass
class Plan:
    added: list[Listed] = field(default_factory=list)
    matched: list[tuple[Listed, Enrolment]] = field(default_factory=list)
    stay_removed: list[Listed] = field(default_factory=list)
    skipped: int = 0
    platform: int | None = None  # The LMS to which its rows are to be linked.
    # These are by row.
    answers: dict[int, str] = field(default_factory=dict)
    unanswered: set[int] = field(default_factory=set)
    clashes: dict[int, str] = field(default_factory=dict)
    withheld: dict[int, str] = field(default_factory=dict)


def make_plan(
    course: Course, listing: Listing, matches: dict[int, Match], answers: dict[int, str]
) -> Plan:
    plan = Plan(skipped=len(listing.rows) - len(listing.students))
    rows: dict[int, int] = {}
    for listed in listing.students:
        row, match = listed.row, matches.get(listed.row)
        if match is None:
            plan.added.append(listed)
            continue
        answer = answers[row] if answers.get(row) in match.options else match.default
        plan.answers[row] = answer
        if answer == NEW:
            plan.added.append(listed)
        elif not (enrolment := match.options.get(answer)):
            plan.unanswered.add(row)
        elif enrolment.removed_at and not answer.startswith(RESTORE):
            plan.stay_removed.append(listed)
            plan.skipped += 1
        elif (first := rows.setdefault(enrolment.pk, row)) != row:
            plan.clashes[row] = (
                f"Rows {first} and {row} cannot both be {enrolment.student.name_and_username}. "
                "Make one of them a new student."
            )
        elif match.is_linked and match.names_differ:  # The link may be wrong, and so these ids.
            plan.matched.append((replace(listed, student_number="", email=""), enrolment))
        else:
            plan.matched.append((listed, enrolment))
    _withhold_taken_ids(course, plan)
    return plan


def likely_teachers(course: Course, students: list[Listed], matches: dict[int, Match]) -> set[int]:
    """Rows with a teacher's name. Moodle lists teachers with nothing to tell them apart."""
    teachers = {name_key(each.first_name, each.last_name) for each in course.teachers.all()}
    return {
        each.row
        for each in students
        if not (each.student_number or each.row in matches)
        and name_key(each.first_name, each.last_name) in teachers
    }


def _withhold_taken_ids(course: Course, plan: Plan) -> None:
    """A refused match must not leave two students with one number."""
    replacing = {enrolment.pk: listed for listed, enrolment in plan.matched}
    taken = {
        (kind, value): each.pk
        for each in course.enrolments.listed().only("student_number", "external_ids", "course")
        for kind in _UNIQUE_IDS
        if (value := id_of(each, kind))
        and not (each.pk in replacing and id_of(replacing[each.pk], kind))
    }

    def without_taken(listed: Listed, enrolment: Enrolment | None) -> Listed:
        kinds = {
            kind
            for kind in _UNIQUE_IDS
            if (kind, value := id_of(listed, kind)) in taken
            and not (enrolment and id_of(enrolment, kind) == value)
        }
        if not kinds:
            return listed
        what = "student number" if "student_number" in kinds else "gradebook id"
        plan.withheld[listed.row] = f"{listed} does not get the {what}: another student has it."
        return replace(
            listed,
            student_number="" if "student_number" in kinds else listed.student_number,
            external_ids={key: id_ for key, id_ in listed.external_ids.items() if key not in kinds},
        )

    plan.added = [without_taken(listed, None) for listed in plan.added]
    plan.matched = [(without_taken(*pair), pair[1]) for pair in plan.matched]
