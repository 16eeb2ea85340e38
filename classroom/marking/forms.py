from collections.abc import Mapping
from typing import Any, NamedTuple

from django import forms

from calculations.worked.sheet import Sheet, Step
from classroom.marking.levels import BANDS, spelled
from classroom.marking.marks import mark_errors
from classroom.marking.models import Mark
from classroom.marking.scores import Score, ScoredRow
from classroom.site.forms import LiveForm, paragraph
from classroom.site.text import storable

LEVELS = [(level, spelled(level)) for level in BANDS]


class RubricRow(NamedTuple):
    scored: ScoredRow
    level: forms.BoundField
    points: forms.BoundField


class MarkForm(LiveForm):
    comment = forms.CharField(label="Comment to the student", widget=paragraph(2))

    def __init__(self, mark: Mark) -> None:
        super().__init__({"comment": mark.comment}, mark_errors(mark))
        for index, score in enumerate(mark.scores):
            self.initial.update({f"{name}.{index}": typed for name, typed in score.items()})
        self.rows = [self._add_row(index, row) for index, row in enumerate(mark.rows)]
        self.step_fields = {
            key: self._add_step(step, mark.step_comments.get(key, ""))
            for key, step in mark.version.sheet.steps.items()
        }

    def _add_step(self, step: Step, text: str) -> forms.BoundField:
        """It stands by its step, outside the <form>, and so names the form that it belongs to."""
        name, label = f"step.{step.key}", f"Comment on: {step.title}"
        attrs = {"form": "mark", "list": "bank", "class": "form-control", "aria-label": label}
        self.fields[name] = forms.CharField(label=label, widget=forms.TextInput(attrs))
        self.initial[name] = text
        return self[name]

    def _add_row(self, index: int, scored: ScoredRow) -> RubricRow:
        level, points = f"level.{index}", f"points.{index}"
        self.fields[level] = forms.ChoiceField(choices=LEVELS, widget=forms.RadioSelect)
        attrs = {"inputmode": "decimal", "class": "form-control", "placeholder": "points"}
        self.fields[points] = forms.CharField(widget=forms.TextInput(attrs))
        return RubricRow(scored, self[level], self[points])


def read_scores(posted: Mapping[str, Any], row_count: int) -> list[Score]:
    return [
        Score(
            level=level if (level := posted.get(f"level.{index}", "")) in BANDS else "",
            points=storable(posted.get(f"points.{index}", "")),
        )
        for index in range(row_count)
    ]


def read_step_comments(posted: Mapping[str, Any], sheet: Sheet) -> dict[str, str]:
    typed = {key: storable(posted.get(f"step.{key}", "")).strip() for key in sheet.steps}
    return {key: text for key, text in typed.items() if text}
