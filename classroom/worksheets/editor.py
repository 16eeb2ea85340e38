"""The form beside its worked sheet, as both a worksheet and the open calculator show it."""

from collections.abc import Callable, Mapping
from typing import Any

from django.http import HttpResponse
from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from calculations.worked.sheet import Sheet
from classroom.site.autosave import saved_reply
from classroom.worksheets.checking import Terms, work_draft
from classroom.worksheets.display import ShownSheet
from classroom.worksheets.drafts import RowChange
from classroom.worksheets.forms import WorksheetForm
from classroom.worksheets.outline import Draft
from classroom.worksheets.practice import Practice

CASES = ("Case One", "Case Two", "Case Three")


class Editor:
    def __init__(
        self,
        draft: Draft,
        terms: Terms,
        asides: dict[str, str],
        practise: Callable[[Sheet], tuple[Practice, str]] | None = None,
    ) -> None:
        """`asides` has the addresses of the advice and the second opinions, where they are offered.

        `practise` gives the student's questions on the sheet, and the one just answered.
        """
        self.draft = draft
        self.terms = terms
        self.worked = work_draft(draft, terms)
        sheet, self.report, needs = self.worked
        self.action = sheet.action
        self.shape = sheet.action  # When it changes, the form has the wrong fields.
        self.errors = self.report.errors
        closed, margins = [], {}
        if practise:
            practice, answered = practise(sheet)
            sheet, closed, margins = practice.sheet, practice.closed, _questions(practice, answered)
        self.sheet_context: dict[str, Any] = {
            "shown": ShownSheet(sheet, margins),
            "needs": needs,
            "closed": closed,
            "asides": {} if self.report.errors or self.report.missing or closed else asides,
            "error_count": len(self.report.errors),
        }

    def point_out(self, lacking: dict[str, str]) -> None:
        """Show what stopped a hand-in, or a request for a clue."""
        self.errors = lacking | self.errors
        self.sheet_context["lacking"] = lacking

    def context(self, change: RowChange) -> dict[str, Any]:
        form = WorksheetForm(
            self.draft, self.terms, self.errors, self.report.readings, self.action, change
        )
        return self.sheet_context | {"form": form, "shape": self.shape}

    def reply(self, revision: int | None, notices: Mapping[str, str] | None = None) -> HttpResponse:
        """The answer to an autosave. It leaves out the form, which is slow to render."""
        names = ["sheet", "tally", "model"]
        if "lacking" in self.sheet_context:
            names.append("lacking")
        regions = {
            name: render_to_string(f"worksheets/_{name}.html", self.sheet_context) for name in names
        }
        return saved_reply(
            revision, regions, self.errors, self.report.readings, self.shape, notices
        )


def _questions(practice: Practice, answered: str) -> dict[str, SafeString]:
    return {
        key: render_to_string(
            "worksheets/_question.html",
            {"question": question, "has_focus": key == answered, "cases": CASES},
        )
        for key, question in practice.questions.items()
    }
