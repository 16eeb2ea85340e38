"""Which listed students are in the course already. No account outside it is ever considered."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field

from classroom.courses.models import Course, Enrolment
from classroom.rosters.listing import Listed, Listing, Skipped
from classroom.rosters.names import name_key
from classroom.site.refusal import RefusalError

_MAX_CANDIDATES = 10
# In the order of trust.
_IDS = {
    "student_number": "student number",
    "canvas_id": "Canvas ID",
    "brightspace_username": "Brightspace username",
    "canvas_login": "Canvas login",
    "email": "email",
    "unpadded_number": "student number, leading zeros aside",
}


@dataclass(frozen=True)
class Match:
    listed: Listed
    enrolment: Enrolment
    by: str

    @property
    def names_differ(self) -> bool:
        return _name(self.listed) != _name(self.enrolment)

    def changes(self) -> dict[str, object]:
        """The ids that the list adds or corrects. A blank cell never erases one."""
        listed, enrolment = self.listed, self.enrolment
        number = listed.student_number
        if not number or number.zfill(len(enrolment.student_number)) == enrolment.student_number:
            number = enrolment.student_number  # A spreadsheet may have dropped its zeros.
        wanted = {
            "student_number": number,
            "email": listed.email or enrolment.email,
            "external_ids": enrolment.external_ids | listed.external_ids,
        }
        return {name: value for name, value in wanted.items() if value != getattr(enrolment, name)}


@dataclass(frozen=True)
class NameQuestion:
    """A listed student who shares only a name with someone in the course."""

    listed: Listed
    candidates: list[Enrolment]

    @property
    def harmless_answer(self) -> Enrolment | None:
        """A bare name brings no id, so matching it changes nothing."""
        return None if self.listed.has_ids else self.candidates[0]


@dataclass
class Plan:
    added: list[Listed] = field(default_factory=list)
    matched: list[Match] = field(default_factory=list)
    questions: list[NameQuestion] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    # Moodle lists teachers among the students, with nothing to tell them apart.
    likely_teachers: set[int] = field(default_factory=set)

    def match(self, listed: Listed, enrolment: Enrolment, by: str) -> None:
        if enrolment.removed_at:
            self.skip(listed, "Was removed from this course, and stays removed")
        else:
            self.matched.append(Match(listed, enrolment, by))

    def skip(self, listed: Listed, reason: str) -> None:
        self.skipped.append(Skipped(listed.row, str(listed), reason))

    def leave_out(self, rows: set[int], reason: str) -> None:
        for listed in self.added:
            if listed.row in rows:
                self.skip(listed, reason)
        self.added = [listed for listed in self.added if listed.row not in rows]

    def settle(self, answers: dict[int, Enrolment | None]) -> None:
        """Take an answer for each question's row: who that is, or None for someone new."""
        rows: dict[int, int] = {}
        for row, enrolment in answers.items():
            if enrolment and rows.setdefault(enrolment.pk, row) != row:
                raise RefusalError(
                    f"Rows {rows[enrolment.pk]} and {row} cannot both be {enrolment} "
                    f"({enrolment.student.username}). Make one of them a new student."
                )
        for question in self.questions:
            if enrolment := answers[question.listed.row]:
                self.match(question.listed, enrolment, "name")
            else:
                self.added.append(question.listed)
        self.questions = []


def lone_namesakes(questions: list[NameQuestion]) -> dict[int, Enrolment]:
    """By row, those whose name is on one row and one account, with no number to say otherwise."""
    offers = Counter(each.pk for question in questions for each in question.candidates)
    return {
        question.listed.row: only
        for question in questions
        if len(question.candidates) == 1
        and offers[(only := question.candidates[0]).pk] == 1
        and not _numbers_conflict(question.listed, only)
    }


def make_plan(course: Course, listing: Listing) -> Plan:
    plan = Plan(skipped=list(listing.skipped))
    waiting = {listed.row: listed for listed in listing.students}
    free = {each.pk: each for each in course.enrolments.of_students().select_related("student")}
    # Those whose names agree go first: twins may share an address, and a number may be mistyped.
    for same_name in (True, False):
        for kind in _IDS:
            if waiting and (same_name or kind != "unpadded_number"):
                _match_by(kind, waiting, free, plan, same_name=same_name)
    plan.matched.sort(key=lambda match: match.listed.row)
    _ask_about_namesakes(list(waiting.values()), list(free.values()), plan)
    teachers = {name_key(each.first_name, each.last_name) for each in course.teachers.all()}
    plan.likely_teachers = {
        each.row for each in plan.added if not each.student_number and _name(each) in teachers
    }
    return plan


def _match_by(
    kind: str, waiting: dict[int, Listed], free: dict[int, Enrolment], plan: Plan, same_name: bool
) -> None:
    def key(person: Listed | Enrolment) -> tuple[str, str]:
        return _id(person, kind), _name(person) if same_name else ""

    holders = defaultdict(list)
    for enrolment in free.values():
        if _id(enrolment, kind):
            holders[key(enrolment)].append(enrolment)
    for listed in list(waiting.values()):
        found = holders.get(key(listed), []) if _id(listed, kind) else []
        # An id that two hold does not say which is meant, so the teacher is asked by name.
        if len(found) == 1 and not _numbers_conflict(listed, found[0]):
            enrolment = found.pop()
            plan.match(listed, enrolment, _IDS[kind])
            del waiting[listed.row], free[enrolment.pk]
        elif len(found) > 1 and same_name and (twin := _already_imported(listed, found)):
            found.remove(twin)
            plan.match(listed, twin, _IDS[kind])
            del waiting[listed.row], free[twin.pk]


def _already_imported(listed: Listed, holders: list[Enrolment]) -> Enrolment | None:
    """The only one of several holders who has everything that the list says, if there is one."""
    same = [each for each in holders[:_MAX_CANDIDATES] if not Match(listed, each, "").changes()]
    return same[0] if len(same) == 1 else None


def _ask_about_namesakes(waiting: list[Listed], free: list[Enrolment], plan: Plan) -> None:
    namesakes = defaultdict(list)
    for enrolment in free:
        namesakes[_name(enrolment)].append(enrolment)
    asked: Counter[str] = Counter()
    for listed in waiting:
        name = _name(listed)
        found, turn = namesakes[name], asked[name]
        asked[name] += 1
        # Each row is offered a different namesake first. Bare names past the last one are new.
        if turn < len(found) or (found and listed.has_ids):
            offered = found[turn : turn + _MAX_CANDIDATES] + found[: min(turn, _MAX_CANDIDATES)]
            plan.questions.append(NameQuestion(listed, offered[:_MAX_CANDIDATES]))
        else:
            plan.added.append(listed)


def _name(person: Listed | Enrolment) -> str:
    named = person.student if isinstance(person, Enrolment) else person
    return name_key(named.first_name, named.last_name)


def _id(person: Listed | Enrolment, kind: str) -> str:
    if kind == "unpadded_number":
        return _id(person, "student_number").lstrip("0")
    if kind == "student_number":
        return person.student_number.replace("-", "").removeprefix("#").casefold()
    return str(person.email if kind == "email" else person.external_ids.get(kind, "")).casefold()


def _numbers_conflict(listed: Listed, enrolment: Enrolment) -> bool:
    one, other = _id(listed, "unpadded_number"), _id(enrolment, "unpadded_number")
    return bool(one and other and one != other)
