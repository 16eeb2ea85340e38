from collections.abc import Mapping
from typing import Any, NamedTuple

from django import forms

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
    comment = forms.CharField(label="Comment to the student", widget=paragraph())

    def __init__(self, mark: Mark) -> None:
        super().__init__({"comment": mark.comment}, mark_errors(mark))
        for index, score in enumerate(mark.scores):
            self.initial.update({f"{name}.{index}": typed for name, typed in score.items()})
        self.rows = [self._add_row(index, row) for index, row in enumerate(mark.rows)]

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
