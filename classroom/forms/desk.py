from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from django import forms

from calculations.worked.parsing import MAX_NUMBER_LENGTH
from classroom.courses.rubric import FULL_MARKS, Criterion, weights
from classroom.forms.base import GuardedForm, LiveForm
from classroom.forms.fields import LineField, ParagraphField, textarea
from classroom.marking.levels import BANDS, spelled
from classroom.marking.models import MAX_COMMENT_LENGTH, MAX_STEP_COMMENT_LENGTH, WHOLE_MARK, Mark
from classroom.marking.scores import Score, ScoredRow, score_rows
from classroom.site.lengths import Typed, is_far_over
from classroom.site.revisions import digest
from classroom.site.text import storable, storable_line
from classroom.worksheets.models import Worksheet

LEVELS = [(level, spelled(level)) for level in BANDS]


class RubricRow(NamedTuple):
    scored: ScoredRow
    level: forms.BoundField
    points: forms.BoundField


class MarkForm(LiveForm):
    """What a post leaves out stays as it is in `stored`. `mark` is the result, unsaved."""

    comment = forms.CharField(label="Comment to the student", required=False, widget=textarea(2))

    def __init__(self, posted: Mapping[str, Any], stored: Mark, places: Mapping[str, str]) -> None:
        """`places` has the title of each part of the work that can take a comment."""
        mark = self.mark = _read_mark(posted, stored, places)
        data = {f"step.{key}": text for key, text in mark.step_comments.items()}
        for index, score in enumerate(mark.scores):
            data |= {f"level.{index}": score["level"], f"points.{index}": score["points"]}
        super().__init__(data | {"comment": mark.comment})
        self.rows = [self._add_row(index, row) for index, row in enumerate(mark.rows)]
        self.step_fields = {key: self._add_step(key, title) for key, title in places.items()}

    def clean(self) -> None:
        for name, error in self.mark.errors.items():
            self.add_error(name if name in self.fields else None, error)

    def far_over(self, *stored: Mark) -> list[Typed]:
        """`stored` are the marks that the page may have been filled from."""
        before = [text for mark in stored for text in _texts(mark).values()]
        # Carried from an earlier mark, a text can come back under another row or step.
        longest = {limit: text for text, limit in sorted(before, key=lambda each: len(each[0]))}
        return [
            Typed(name, str(self[name].label), text, limit)
            for name, (text, limit) in _texts(self.mark).items()
            if is_far_over(text, limit, longest.get(limit, ""))
        ]

    def _add_step(self, key: str, title: str) -> forms.BoundField:
        """It stands by its step, outside the <form>, and so names the form that it belongs to."""
        name, label = f"step.{key}", f"Comment on: {title}"
        attrs = {"form": "mark", "list": "bank", "dir": "auto"}
        widget = forms.TextInput(attrs | {"aria-label": label})
        self.fields[name] = forms.CharField(label=label, required=False, widget=widget)
        return self[name]

    def _add_row(self, index: int, scored: ScoredRow) -> RubricRow:
        level, points = f"level.{index}", f"points.{index}"
        radios = forms.RadioSelect
        self.fields[level] = forms.ChoiceField(choices=LEVELS, required=False, widget=radios)
        attrs = {"inputmode": "decimal", "placeholder": "points"}
        self.fields[points] = forms.CharField(
            label=f"Points for {scored.criterion['title']}",
            required=False,
            widget=forms.TextInput(attrs),
        )
        return RubricRow(scored, self[level], self[points])


def _texts(mark: Mark) -> dict[str, tuple[str, int]]:
    """All that is typed into a mark, and its limit, by the name of each field."""
    points = {f"points.{index}": score["points"] for index, score in enumerate(mark.scores)}
    steps = {f"step.{key}": text for key, text in mark.step_comments.items()}
    return {
        "comment": (mark.comment, MAX_COMMENT_LENGTH),
        **{name: (text, MAX_NUMBER_LENGTH) for name, text in points.items()},
        **{name: (text, MAX_STEP_COMMENT_LENGTH) for name, text in steps.items()},
    }


def basis_of(rubric: Sequence[Criterion], *, is_released: bool) -> str:
    """What a desk page takes for granted: the rubric's rows, and whether the mark is released."""
    return digest(weights(rubric), is_released)


def _read_mark(posted: Mapping[str, Any], stored: Mark, places: Mapping[str, str]) -> Mark:
    comments = stored.step_comments | {
        key: storable_line(posted[f"step.{key}"]).strip()
        for key in places
        if f"step.{key}" in posted
    }
    return Mark.unsaved(
        stored.rubric,
        [_read_score(posted, stored, index) for index in range(len(stored.rubric))],
        storable(posted["comment"]) if "comment" in posted else stored.comment,
        {key: text for key, text in comments.items() if text},
    )


def _read_score(posted: Mapping[str, Any], stored: Mark, index: int) -> Score:
    row = _row_on_page(posted, stored.rubric[index]["title"], index)
    level, points = posted.get(f"level.{row}"), posted.get(f"points.{row}")
    before = stored.scores[index] if index < len(stored.scores) else Score(level="", points="")
    if level is None and points is None:
        return Score(level=before["level"], points=before["points"])
    # Without scripts, choosing a level does not empty the points that would outrank it.
    if level in BANDS and level != before["level"] and points == before["points"]:
        points = ""
    return Score(level=level if level in BANDS else "", points=storable_line(points or ""))


def _row_on_page(posted: Mapping[str, Any], title: str, index: int) -> str:
    """Found by its title, since the rubric may have been reordered under the page."""
    titles = {
        name.removeprefix("criterion."): code
        for name, code in posted.items()
        if name.startswith("criterion.")
    }
    if not titles or titles.get(str(index)) == title:
        return str(index)
    return next((row for row, each in titles.items() if each == title), "")


class DraftForm(GuardedForm):
    """What a teacher can say and record of work that has not come in."""

    comment = ParagraphField(
        label="Comment on the draft",
        max_length=2000,
        required=False,
        widget=textarea(3),
        help_text="They see it at the top of their worksheet. It is not a mark.",
    )
    total = LineField(
        max_length=20,
        widget=forms.TextInput({"inputmode": "decimal"}),
        label=f"Mark out of {FULL_MARKS}",
        required=False,
        help_text="Leave it empty to mark on the rubric. You release it afterwards.",
    )
    record = forms.ChoiceField(choices=Worksheet.Record.choices, required=False)

    def clean_total(self) -> str:
        total: str = self.cleaned_data["total"]
        [row] = score_rows(WHOLE_MARK, [Score(level="", points=total)])
        if row.error:
            raise forms.ValidationError(row.error)
        if total and "paper" not in self.data:
            raise forms.ValidationError("To keep this mark, press Record work on paper.")
        return total
