"""The form for one broken stick or crushed block."""

from collections.abc import Mapping
from secrets import token_hex
from typing import Self

from calculations.lab.specimens import SPECIMENS, WorkedSpecimen, work_specimen
from calculations.problem import UNITS
from calculations.worked.parsing import trim
from calculations.worked.units import UnitSystem
from classroom.forms.base import ProblemForm
from classroom.site.revisions import digest
from classroom.site.text import storable_line


class SampleForm(ProblemForm):
    """A page has one for each kind of piece, so each has its kind as its prefix."""

    def __init__(
        self, kind: str, typed: dict[str, str], worked: WorkedSpecimen | None = None
    ) -> None:
        """Without `worked` it is yet to be filled in, and finds no fault."""
        if worked:
            report = worked.report
            super().__init__(typed, report.units, report.faults, report.readings)
            self.doubts = {} if report.faults else report.doubts
        else:
            super().__init__(typed, UnitSystem(typed[UNITS.key]), {})
        self.prefix = self.kind = kind
        self.typed, self.once = typed, token_hex(8)
        self.is_sent = False
        self.refusal = ""  # Why it was not stored, where no field is at fault.
        for declared in SPECIMENS[kind].fields:
            self.add_field(declared.key, declared)

    @classmethod
    def posted(cls, kind: str, post: Mapping[str, object]) -> Self:
        keys = (each.key for each in SPECIMENS[kind].fields)
        texts = {key: trim(storable_line(str(post.get(f"{kind}-{key}", "")))) for key in keys}
        typed = {key: text for key, text in texts.items() if text}
        typed[UNITS.key] = units_in(post) or UnitSystem.IMPERIAL
        form = cls(kind, typed, work_specimen(kind, typed))
        form.once, form.is_sent = str(post.get("once", ""))[:16], True
        if first := next(iter(form.at_issue), None):
            form.fields[first].widget.attrs["autofocus"] = True
        return form

    @property
    def at_issue(self) -> list[str]:
        return [name for name in self.fields if name in self.messages or name in self.doubts]

    @property
    def questions(self) -> str:
        """A digest of them, which the page sends back to say that they were seen."""
        return digest(self.doubts) if self.doubts else ""

    def is_ready(self, post: Mapping[str, object]) -> bool:
        return not self.messages and self.questions in ("", post.get(f"{self.kind}-asked"))


def units_in(data: Mapping[str, object]) -> UnitSystem | None:
    return next((each for each in UnitSystem if each == data.get(UNITS.key)), None)
