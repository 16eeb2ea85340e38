"""What should be true of one student's work, kept by the rules in the teacher's guide.

It shares no code with the site, so that the two can be compared.
"""

from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Decimal

PERCENTS = {"1": Decimal("54.5"), "2": Decimal("64.5"), "3": Decimal("74.5"), "4": Decimal("90.5")}


@dataclass
class Settings:
    is_past_due: bool = False
    factor: int = 10
    first_row: int = 20  # Its points. The other rows share the rest, and all get one level.


@dataclass
class Sheet:
    force: str
    factor: int
    is_collected: bool = False
    first_row: int = 0
    levels: tuple[str, str] = ("", "")
    comment: str = ""
    is_released: bool = False
    is_returned: bool = False

    @property
    def total(self):
        if not all(self.levels):
            return ""
        first, rest = (PERCENTS[level] for level in self.levels)
        exact = (first * self.first_row + rest * (100 - self.first_row)) / 100
        return str(exact.quantize(Decimal("0.1"), ROUND_HALF_UP)).removesuffix(".0")


@dataclass
class Ledger:
    settings: Settings
    force: str = ""  # Each save types a new one.
    sheets: list[Sheet] = field(default_factory=list)
    record: str = ""
    is_extended: bool = False

    @property
    def stage(self):
        if self.record:
            return self.record.title()
        if not self.sheets:
            return "Drafting" if self.force else "Not started"
        newest = self.sheets[-1]
        if newest.is_returned:
            return "Returned to revise"
        if newest.total:
            return "Mark released" if newest.is_released else "Marked"
        return self._unmarked

    @property
    def stage_for_student(self):
        return self._unmarked if self.stage == "Marked" else self.stage

    @property
    def _unmarked(self):
        return "Collected" if self.sheets[-1].is_collected else "Handed in"

    @property
    def counted(self):
        return next((each for each in reversed(self.sheets) if each.is_released), None)

    @property
    def mark(self):
        return self.counted.total if self.counted else ""

    @property
    def is_changed(self):
        now = (self.force, self.settings.factor)
        return bool(self.sheets) and now != (self.sheets[-1].force, self.sheets[-1].factor)

    @property
    def flags(self):
        found = {"changed"} if self.is_changed else set()
        if self.settings.is_past_due and not self.is_extended:
            if any(not each.is_collected for each in self.sheets):
                found.add("late")
            elif not (self.sheets or self.record):
                found.add("overdue")
        return found

    @property
    def needs_new_sheet(self):
        return not self.sheets or self.is_changed or self.record or self.sheets[-1].is_returned

    def add_sheet(self, *, is_collected=False):
        self.sheets.append(Sheet(self.force, self.settings.factor, is_collected))
        self.record = ""
