"""An import as it stands: what each row would do, and what the teacher has yet to say."""

from dataclasses import dataclass
from enum import IntEnum

from classroom.courses.models import Course
from classroom.rosters.columns import has_names
from classroom.rosters.import_state import ImportState
from classroom.rosters.layout import find_layout
from classroom.rosters.listing import Listing, list_students
from classroom.rosters.matching import NEW, Match, clear_matches, find_matches
from classroom.rosters.names import name_key
from classroom.rosters.people import Listed
from classroom.rosters.plan import likely_teachers, make_plan
from classroom.site.refusal import RefusalError


class Group(IntEnum):
    """In the order of the page."""

    TO_CHECK = 0
    SKIPPED = 1
    TO_ADD = 2
    MATCHED = 3


@dataclass(frozen=True)
class Row:
    person: Listed
    group: Group
    match: Match | None
    answer: str
    doubts: list[str]
    is_blocking: bool


def read(state: ImportState) -> tuple[Listing, str]:
    """The listing, and why the columns need picking if they do. It has no rows until it can."""
    listing, cause = Listing(), ""
    if state.sheet is not None:
        layout = find_layout(state.table)
        is_as_guessed = layout.columns == state.choices.columns and not state.choices.swapped
        cause = layout.doubt if is_as_guessed else ""
        try:
            if has_names(state.choices.columns):
                listing = list_students(state.table, state.choices)
        except RefusalError as refusal:
            cause = str(refusal)
    if listing.classes and not listing.has_chosen(state.choices.class_name):
        listing = Listing(classes=listing.classes, notes=listing.notes)
    for person in listing.rows if state.subjects else ():
        person.subject = state.subjects[person.row - 1]
    return listing, cause


class Preview:
    def __init__(
        self,
        course: Course,
        state: ImportState,
        reading: tuple[Listing, str] | None = None,
        *,
        all_same: bool = False,
    ) -> None:
        """`all_same` answers each clear match that has no answer. The state keeps those answers."""
        self.course, self.state = course, state
        self.listing, self.cause = reading or read(state)
        choices = state.choices
        self.matches = find_matches(course, self.listing.students, state.platform)
        self.teachers = likely_teachers(course, self.listing.rows, self.matches)
        # A page of the first release has no `newest`, and has made its own ticks.
        unseen = self.teachers - choices.warned_of
        choices.warned_of |= unseen
        if unseen and state.newest is not None:
            choices.left_out |= unseen
            students = self.listing.students
            self.listing.students = [each for each in students if each.row not in choices.left_out]
        self.overtaken = self._overtaken()
        clear = clear_matches(self.matches.values())
        if all_same:
            choices.answers = clear | choices.answers
        self.plan = make_plan(course, self.listing, self.matches, choices.answers)
        self.plan.platform = state.platform
        self.clear = len(clear.keys() & self.plan.unanswered)
        self.rows = sorted(map(self._row, self.listing.rows), key=lambda each: each.group)

    def _overtaken(self) -> bool:
        """Whether someone on the list has been enrolled since the page was drawn.

        “Someone else” was not said of them, and to act on it again would add them twice.
        """
        if self.state.newest is None:
            return False
        since = self.course.enrolments.of_students().filter(pk__gt=self.state.newest)
        names = {
            name_key(*each)
            for each in since.values_list("student__first_name", "student__last_name")
        }
        answers, found = self.state.choices.answers, False
        for row, match in self.matches.items():
            if name_key(match.listed.first_name, match.listed.last_name) in names:
                found |= not match.is_sure
                if answers.get(row) == NEW:
                    del answers[row]
        return found

    def _row(self, person: Listed) -> Row:
        row, plan = person.row, self.plan
        match = self.matches.get(row)
        doubts = [] if person.skip and row not in self.state.choices.put_back else person.doubts[:]
        if row in self.teachers:
            doubts.append("A teacher of this course has this name.")
        if match and match.is_linked and match.names_differ:
            doubts.append("The names differ. If that link is wrong, undo it on the student’s page.")
        if row in plan.withheld:
            doubts.append(plan.withheld[row])
        if person.errors or (match and match.is_asked):
            group = Group.TO_CHECK
        elif person.skip:
            group = Group.SKIPPED
        elif doubts:
            group = Group.TO_CHECK
        else:
            group = Group.MATCHED if match else Group.TO_ADD
        is_blocking = bool(person.errors) or row in plan.unanswered or row in plan.clashes
        return Row(person, group, match, plan.answers.get(row, ""), doubts, is_blocking)

    @property
    def first_blocking(self) -> int | None:
        """The place of the first row that stops the import."""
        return next((at for at, each in enumerate(self.rows) if each.is_blocking), None)

    def obstacle(self) -> str:
        """Why it cannot be imported as it stands."""
        if not self.rows:
            return "Say what to read first."
        if self.overtaken and (self.plan.added or self.plan.unanswered):
            return "Some of these students were enrolled while this page was open. Check it again."
        if self.first_blocking is not None:
            return "Some rows still need an answer or a correction."
        return "" if self.listing.students else "Every row is skipped or left out."
