"""The order in which a class's sheets come to the desk."""

from collections.abc import Sequence

from classroom.courses.names import name_order
from classroom.workflow.standing import Standing, class_standings


class DeskOrder:
    """The sheets around one student's: by name, or by receipt while names are hidden."""

    def __init__(self, standing: Standing, *, hides_names: bool) -> None:
        self.hides_names = hides_names
        everyone = class_standings(standing.assignment)
        self.classmates = [each for each in everyone if each.enrolment != standing.enrolment]
        # The class list knows how to tell namesakes apart. A removed student is not on it.
        self.own = next((each for each in everyone if each not in self.classmates), standing)
        sheets = [self.own, *(each for each in self.classmates if each.latest)]
        self.sheets = in_desk_order(sheets, hides_names=hides_names)
        self.place = self.sheets.index(self.own)

    @property
    def previous(self) -> Standing | None:
        return self.sheets[self.place - 1] if self.place else None

    @property
    def following(self) -> Standing | None:
        return next(iter(self.sheets[self.place + 1 :]), None)

    @property
    def next_to_mark(self) -> Standing | None:
        others = self.sheets[self.place + 1 :] + self.sheets[: self.place]
        return next((each for each in others if each.needs_marking), None)

    @property
    def left_to_mark(self) -> int:
        return sum(each.needs_marking for each in self.sheets)

    def name_of(self, standing: Standing) -> str:
        if not self.hides_names:
            return standing.enrolment.label
        return f"Sheet {standing.latest.receipt_code}" if standing.latest else "a classmate"


def in_desk_order(sheets: Sequence[Standing], *, hides_names: bool) -> list[Standing]:
    if hides_names:
        # The first receipt, so that a revision keeps its place.
        return sorted(sheets, key=lambda each: each.versions[0].receipt_code)
    return sorted(sheets, key=lambda each: name_order(each.enrolment))
