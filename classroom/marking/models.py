from django.db import models

from classroom.accounts.models import User
from classroom.marking.levels import level_of, spelled
from classroom.marking.scores import ScoredRow, score_rows
from classroom.site.models import Autosaved
from classroom.worksheets.models import Version


class Mark(Autosaved):
    """The mark of one hand-in. A later hand-in gets a mark of its own."""

    version = models.OneToOneField(Version, models.CASCADE, related_name="mark")
    rubric = models.JSONField()  # A copy, so that editing the assignment's changes no mark.
    scores = models.JSONField(default=list, blank=True)
    total = models.DecimalField(max_digits=4, decimal_places=1, null=True, blank=True)
    comment = models.TextField(blank=True)
    marked_by = models.ForeignKey(User, models.SET_NULL, null=True, blank=True, related_name="+")
    released_at = models.DateTimeField(null=True, blank=True)
    returned_at = models.DateTimeField(null=True, blank=True)

    def __str__(self) -> str:
        return f"{self.version}: {self.total}"

    @property
    def rows(self) -> list[ScoredRow]:
        return score_rows(self.rubric, self.scores)

    @property
    def level(self) -> str:
        return "" if self.total is None else spelled(level_of(self.total))
