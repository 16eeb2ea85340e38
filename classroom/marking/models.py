from typing import Self

from django.db import models
from django.utils import timezone

from classroom.accounts.models import User
from classroom.courses.rubric import FULL_MARKS, Criterion
from classroom.marking.levels import level_of, spelled
from classroom.marking.scores import Score, ScoredRow, score_rows, to_tenths, total_of
from classroom.site.models import Autosaved
from classroom.site.text import too_long
from classroom.worksheets.models import Version

MAX_COMMENT_LENGTH = 5000
MAX_STEP_COMMENT_LENGTH = 500
WHOLE_MARK = [Criterion(title="The whole mark", points=FULL_MARKS, guidance="", is_whole_mark=True)]


class Mark(Autosaved):
    """The mark of one hand-in. A later hand-in gets a mark of its own."""

    version = models.OneToOneField(Version, models.CASCADE, related_name="mark")
    rubric = models.JSONField()  # A copy, so that editing the assignment's changes no mark.
    scores = models.JSONField(default=list, blank=True)
    total = models.DecimalField(max_digits=4, decimal_places=1, null=True, blank=True)
    comment = models.TextField(blank=True)
    step_comments = models.JSONField(default=dict, blank=True)  # By the key of a sheet's step.
    marked_by = models.ForeignKey(User, models.SET_NULL, null=True, blank=True, related_name="+")
    released_at = models.DateTimeField(null=True, blank=True)
    returned_at = models.DateTimeField(null=True, blank=True)

    def __str__(self) -> str:
        return f"{self.version}: {self.total}"

    @classmethod
    def unsaved(
        cls,
        rubric: list[Criterion],
        scores: list[Score],
        comment: str = "",
        step_comments: dict[str, str] | None = None,
    ) -> Self:
        mark = cls(rubric=rubric, scores=scores, comment=comment, step_comments=step_comments or {})
        mark.total = total_of(mark.rows)
        return mark

    @property
    def rows(self) -> list[ScoredRow]:
        return score_rows(self.rubric, self.scores)

    @property
    def errors(self) -> dict[str, str]:
        """By the name of each field on the desk."""
        errors = {f"points.{index}": row.error for index, row in enumerate(self.rows)}
        errors["comment"] = too_long(self.comment, MAX_COMMENT_LENGTH)
        for key, text in self.step_comments.items():
            errors[f"step.{key}"] = too_long(text, MAX_STEP_COMMENT_LENGTH)
        return {name: error for name, error in errors.items() if error}

    @property
    def is_complete(self) -> bool:
        return self.total is not None and not self.errors

    @property
    def is_scored(self) -> bool:
        """Whether any row has a level or points."""
        return any(score["level"] or score["points"].strip() for score in self.scores)

    @property
    def is_one_number(self) -> bool:
        """Work on paper can be given a total alone, which no rubric applies to."""
        return any(criterion.get("is_whole_mark") for criterion in self.rubric)

    @property
    def rows_round_apart(self) -> bool:
        """Whether the rows, shown to one decimal place, seem not to add up to the total."""
        return self.total != sum(to_tenths(row.earned) for row in self.rows if row.earned)

    @property
    def level(self) -> str:
        return "" if self.total is None else spelled(level_of(self.total))


class MarkChange(models.Model):
    """A mark as it stood after one change. These are only ever added."""

    class Action(models.TextChoices):
        SAVED = "saved"
        RELEASED = "released"
        RETURNED = "returned"
        UNRELEASED = "unreleased", "Release taken back"
        UNRETURNED = "unreturned", "Return taken back"
        MOVED = "moved", "Moved to a new rubric"

    mark = models.ForeignKey(Mark, models.CASCADE, related_name="changes")
    action = models.CharField(max_length=10, choices=Action)
    teacher = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    made_at = models.DateTimeField(default=timezone.now)
    rubric = models.JSONField(default=list)  # The mark's own can be replaced.
    scores = models.JSONField()
    total = models.DecimalField(max_digits=4, decimal_places=1, null=True, blank=True)
    comment = models.TextField(blank=True)
    step_comments = models.JSONField()

    class Meta:
        ordering = ("pk",)

    def __str__(self) -> str:
        return f"{self.mark} {self.action}"

    @property
    def rows(self) -> list[ScoredRow]:
        return score_rows(self.rubric, self.scores)
