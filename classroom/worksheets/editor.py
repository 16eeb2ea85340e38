"""The form beside its worked sheet, as both a worksheet and the open calculator show it."""

from typing import Any

from django.http import HttpResponse
from django.template.loader import render_to_string

from classroom.site.autosave import saved_reply
from classroom.worksheets.checking import Terms, work_draft
from classroom.worksheets.display import ShownSheet
from classroom.worksheets.forms import WorksheetForm
from classroom.worksheets.outline import Draft


class Editor:
    def __init__(
        self,
        draft: Draft,
        terms: Terms,
        asides: dict[str, str],
        lacking: dict[str, str] | None = None,
    ) -> None:
        """`asides` has the addresses of the advice and the second opinions, where they are offered.

        `lacking` is given once a hand-in or a request for a clue has been refused.
        """
        self.draft = draft
        self.terms = terms
        sheet, self.report, needs = work_draft(draft, terms)
        self.action = sheet.action
        self.errors = (lacking or {}) | self.report.errors
        self.sheet_context = {
            "shown": ShownSheet(sheet),
            "needs": needs,
            "asides": {} if self.report.errors or self.report.missing else asides,
            "error_count": len(self.report.errors),
            "lacking": lacking,
        }

    def context(self, focus: str = "") -> dict[str, Any]:
        form = WorksheetForm(
            self.draft, self.terms, self.errors, self.report.readings, self.action, focus
        )
        return self.sheet_context | {"form": form}

    def reply(self, revision: int | None) -> HttpResponse:
        """The answer to an autosave. It leaves out the form, which is slow to render."""
        names = ["sheet", "tally", "model"]
        if self.sheet_context["lacking"] is not None:
            names.append("lacking")
        regions = {
            name: render_to_string(f"worksheets/_{name}.html", self.sheet_context) for name in names
        }
        return saved_reply(revision, regions, self.errors, self.report.readings, shape=self.action)
