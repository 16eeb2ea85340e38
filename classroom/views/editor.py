"""The form beside its worked sheet, as both a worksheet and the open calculator show it."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from calculations.render.figures.member import member_figure
from calculations.solve import Attempt
from calculations.worked.sheet import Sheet
from classroom.forms.worksheets import WorksheetForm
from classroom.pictures.html import pictures_html
from classroom.views.autosave import is_autosave, saved_reply
from classroom.views.bad_requests import refused
from classroom.views.errors import too_long_page
from classroom.workflow.second_thoughts import SecondThoughts
from classroom.worksheets.checking import SafetyFactors
from classroom.worksheets.doubts import doubts_of, notes_of
from classroom.worksheets.drafts import (
    RowChange,
    overfull_list,
    pairs_of_sides,
    removed_row,
    split_pairs,
)
from classroom.worksheets.lengths import far_over
from classroom.worksheets.live_sheet import LiveSheet
from classroom.worksheets.on_bridge import DesignBrief
from classroom.worksheets.outline import Draft, is_untouched
from classroom.worksheets.practice import Practice
from classroom.worksheets.presets import TYPICAL_LOADS, apply_button
from classroom.worksheets.summary import CASE_NUMBERS
from classroom.worksheets.tasks import Task, unfinished_numbers
from classroom.worksheets.terms import FOLDS
from classroom.worksheets.wording import label_at


class Asking(NamedTuple):
    """A hand-in that waits for the student to confirm it."""

    thoughts: SecondThoughts
    confirm_url: str


@dataclass(frozen=True)
class Editor:
    """It only shows what it is given, and neither works nor stores anything."""

    draft: Draft
    worked: Attempt
    shape: str  # When it changes, the page's form has the wrong fields.
    panel_urls: dict[str, str]  # Of the advice and the second opinions, where they are offered.
    practice: Practice | None = None
    missing: dict[str, str] | None = None  # What stops a hand-in or a clue, once one was tried.
    asking: Asking | None = None
    basis: str = ""  # A digest of what all these rest on. Without one, every reply is whole.
    caption_errors: dict[str, str] | None = None

    @cached_property
    def _sheet(self) -> Sheet:
        return self.practice.sheet if self.practice else self.worked.sheet

    @cached_property
    def unfinished(self) -> set[Task]:
        return unfinished_numbers(self.draft, self.worked, self._sheet)

    @property
    def _basis(self) -> str:
        """With it go the unfinished tasks, which a brief reply needs and cannot work out."""
        return self.basis and " ".join([self.basis, *sorted(self.unfinished)])

    def page_context(
        self,
        safety_factors: SafetyFactors,
        change: RowChange,
        *,
        allows_beams: bool = True,
        brief: DesignBrief | None = None,
    ) -> dict[str, Any]:
        form = WorksheetForm(
            self.draft,
            safety_factors,
            self.worked,
            self._errors(),
            change,
            allows_beams=allows_beams,
            brief=brief,
        )
        return self._sheet_context() | {"form": form, "shape": self.shape, "basis": self._basis}

    def reply(self, revision: int | None, notices: Mapping[str, str] | None = None) -> HttpResponse:
        """The answer to an autosave. It leaves out the form, which is slow to render."""
        context = self._sheet_context()
        regions = {
            **context["shown"].regions,
            "model": context["shown"].assumptions(),
            "piece": context["piece"],
            "sheet": render_to_string("worksheets/_check.html", context),
            "tally": render_to_string("worksheets/_tally.html", context),
        }
        if self.missing is not None:
            # Pages that were opened before an upgrade know the region by this id.
            regions["lacking"] = render_to_string("worksheets/_missing.html", context)
        report = self.worked.report
        return saved_reply(
            revision,
            regions,
            self._errors(),
            report.readings,
            self.shape,
            notices,
            self._basis,
            doubts=notes_of(self.draft, self.worked),
            rewritten=pairs_of_sides(self.draft),
        )

    def glance(self) -> dict[str, str]:
        """Only the regions that stay in sight, which a slider shows before the rest comes."""
        context = self._sheet_context()
        tally = render_to_string("worksheets/_tally.html", context)
        return {"piece": context["piece"], "tally": tally, "reason": context["shown"].reason()}

    def _errors(self) -> dict[str, str]:
        return (self.missing or {}) | self.worked.report.errors | (self.caption_errors or {})

    def _sheet_context(self) -> dict[str, Any]:
        sheet, report = self._sheet, self.worked.report
        closed, questions = [], {}
        if practice := self.practice:
            closed, questions = practice.closed, _questions(practice)
        return {
            "shown": LiveSheet(self.draft, self.worked, sheet, questions),
            "piece": pictures_html([member_figure(self.worked.problem, sheet)], sheet.units),
            "still_needed": self.worked.still_needed,
            "next_needed": self._next_needed(),
            "closed": closed,
            "missing": self.missing,
            "asking": self.asking,
            "doubted": [
                (path, label_at(self.draft, path), asked)
                for path, asked in doubts_of(self.draft, self.worked).items()
            ],
            "panel_urls": {} if report.faults or closed else self.panel_urls,
            "errors": list(report.errors),
            "terms": FOLDS,
        }

    def _next_needed(self) -> tuple[str, str] | None:
        """The id of the place for it, and what it is."""
        if missing := self.worked.report.missing:
            if is_untouched(self.draft):
                return Task.MEMBER, "pick a member"
            path = next(iter(missing))
            return f"id_{path}", missing[path]
        return (Task.LOADS, "a load") if self.worked.needs_a_load else None


def apply_post(draft: Draft, request: HttpRequest, brief: DesignBrief | None = None) -> RowChange:
    if request.method == "POST" and not is_autosave(request):
        split_pairs(draft)  # After an autosave the page does it, once the typing has ended.
    return apply_button(draft, request.POST, brief.typical_loads(draft) if brief else TYPICAL_LOADS)


def size_refusal(request: HttpRequest, draft: Draft, stored: Draft) -> HttpResponse | None:
    """For a draft that is too large, as it was posted: before a button renumbers its rows."""
    if rows := overfull_list(request.POST):
        cause = f"A sheet can have {rows.max_rows} {rows.noun}s at most."
        return refused(request, "That is too many rows", cause)
    if far_over(removed_row(request.POST), stored):
        return refused(request, "That was too much text", "That row is too long to put back.")
    fields = far_over(draft, stored)
    return too_long_page(request, fields) if fields else None


def shape_of(worked: Attempt) -> str:
    """The statics decide the actions, and they decide which fields the form has.

    The first word names the layout, so that a page from before it is replaced at its next save.
    """
    return " ".join(["tasks", *sorted(worked.problem.member.possible_actions)])


def _questions(practice: Practice) -> dict[str, SafeString]:
    return {
        key: render_to_string(
            "worksheets/_question.html",
            {"question": question, "has_focus": key == practice.answered, "cases": CASE_NUMBERS},
        )
        for key, question in practice.questions.items()
    }
