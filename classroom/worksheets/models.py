import uuid
from datetime import datetime
from functools import cached_property
from typing import Any, NoReturn, Self

from django.db import models
from django.urls import reverse
from django.utils import timezone

from calculations.answers.mistakes import MISTAKES, Mistake
from calculations.render.frozen import thaw
from calculations.solve import Attempt
from calculations.timber import TestedValues
from calculations.worked.sheet import Sheet
from classroom.accounts.models import User
from classroom.courses.models import Assignment, Enrolment
from classroom.site.models import Autosaved
from classroom.worksheets.checking import TESTED, work_draft
from classroom.worksheets.on_bridge import DesignBrief
from classroom.worksheets.outline import Draft, picked
from classroom.worksheets.reflection import Reflection
from classroom.worksheets.teams import Team

# A key that only a warm-up's draft has, and that no form can post. It goes wherever the draft
# does, and holds a digest of the settings that gave the member.
SET_BY = "set_by"


class WorksheetQuerySet(models.QuerySet["Worksheet"]):
    def authored_by(self, user: User) -> Self:
        """Not in a course from which they were removed."""
        return self.filter(enrolment__student=user, enrolment__removed_at=None)

    def of_students(self) -> Self:
        return self.filter(enrolment__is_preview=False)

    def taught_by(self, teacher: User) -> Self:
        return self.of_students().filter(assignment__course__teachers=teacher)


class Worksheet(Autosaved):
    class Record(models.TextChoices):
        MISSING = "missing"
        EXCUSED = "excused"

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="worksheets")
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, related_name="worksheets")
    draft = models.JSONField(default=dict, blank=True)
    # Apart from the draft, so that no save can add or lose one. See worksheets/photos.py.
    photos = models.JSONField(default=list, blank=True)
    captions = models.JSONField(default=dict, blank=True)  # By each photo's id.
    extended_to = models.DateTimeField(null=True, blank=True)
    recorded_as = models.CharField(max_length=10, choices=Record, blank=True)  # By a teacher.
    recorded_at = models.DateTimeField(null=True, blank=True)
    comment = models.TextField(max_length=2000, blank=True)  # A teacher's, on the draft.
    commented_at = models.DateTimeField(null=True, blank=True)
    # Digests of the self-assessment items that a teacher picked, so that a rewrite is not shown.
    projected_needs = models.JSONField(default=list, blank=True)
    # When an upgrade corrected the rules, for a draft that had been begun by then.
    rules_corrected_at = models.DateTimeField(null=True, blank=True)
    team = models.CharField(max_length=10, choices=Team, blank=True)  # If a teacher chose it.
    # What each of the bridge's dimensions was before a change, until its student has read that.
    bridge_was = models.JSONField(default=dict, blank=True)

    objects = WorksheetQuerySet.as_manager()

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=("assignment", "enrolment"), name="one_worksheet_each"),
        )

    def __str__(self) -> str:
        return f"{self.enrolment}: {self.assignment}"

    def get_absolute_url(self) -> str:
        return reverse("worksheet", args=[self.pk])

    @property
    def due_at(self) -> datetime:
        """An extension never makes it earlier, even if the whole class is given longer."""
        usual = self.enrolment.due_at(self.assignment)
        return max(usual, self.extended_to or usual)

    @property
    def mode(self) -> str:
        return self.enrolment.working or self.assignment.working

    @property
    def most_tries(self) -> int:
        return self.enrolment.most_tries or self.assignment.most_tries

    @property
    def tries_first(self) -> bool:
        if self.mode == Assignment.Mode.CHOSEN:
            return picked(self.draft, "practice.mode") == "try"
        return self.mode == Assignment.Mode.TRIED

    @property
    def is_warm_up(self) -> bool:
        """Whoever has begun keeps the kind of work that they began."""
        return SET_BY in self.draft if self.draft else bool(self.assignment.set_member)

    @property
    def design_brief(self) -> DesignBrief | None:
        """On the class's bridge, if there is one."""
        bridge = self.assignment.bridge
        return DesignBrief.of(bridge, self.team) if bridge and not self.is_warm_up else None

    def tested_values_for(self, draft: Draft) -> TestedValues:
        """The class's values that apply to a draft. A warm-up keeps those that it began with."""
        values: TestedValues = (
            draft.get(TESTED, {}) if SET_BY in draft else self.assignment.tested_values
        )
        return values

    def work(self, draft: Draft | None = None) -> Attempt:
        """Its own draft, or another on the same terms."""
        draft = self.draft if draft is None else draft
        return self.work_to(self.design_brief, draft)

    def work_to(self, brief: DesignBrief | None, draft: Draft) -> Attempt:
        """On the same terms, but for this brief, which may be an earlier bridge's."""
        is_set = SET_BY in draft  # Its student could not mend what a later setting barred.
        worked = work_draft(
            draft,
            None if is_set else self.assignment.safety_factors,
            allows_beams=is_set or self.assignment.allows_beams,
            # Which of a bar's two ways came first would tell what governs.
            keeps_order=self.tries_first,
            tested=self.tested_values_for(draft),
        )
        return brief.judged(draft, worked) if brief else worked

    def lock(self) -> None:
        """Make anyone else who would freeze or mark this worksheet wait for this transaction.

        Its photos are read afresh, since another tab may have just removed one.
        """
        rows = Worksheet.objects.select_for_update()
        self.photos = rows.values_list("photos", flat=True).get(pk=self.pk)


class FrozenError(Exception):
    """Code tried to change a stored version."""


class VersionQuerySet(models.QuerySet["Version"]):
    def hand_ins(self) -> Self:
        return self.filter(purpose=Version.Purpose.HAND_IN)

    def of(self, assignment: Assignment) -> Self:
        return self.filter(worksheet__assignment=assignment)

    def authored_by(self, user: User) -> Self:
        return self.filter(worksheet__in=Worksheet.objects.authored_by(user))

    def taught_by(self, teacher: User) -> Self:
        return self.filter(worksheet__in=Worksheet.objects.taught_by(teacher))

    def update(self, **changes: Any) -> NoReturn:
        raise FrozenError


class Version(models.Model):
    """A worksheet as it stood at one moment. It never changes, and is never worked again."""

    class Purpose(models.TextChoices):
        CLUE = "clue"
        HAND_IN = "hand-in"
        SET_ASIDE = "set-aside"  # The draft of a second account, since merged with this one.

    class Source(models.TextChoices):
        STUDENT = "student", "Handed in"
        DRAFT = "draft", "Draft collected"
        PAPER = "paper", "Paper recorded"

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    worksheet = models.ForeignKey(Worksheet, models.CASCADE, related_name="versions")
    purpose = models.CharField(max_length=10, choices=Purpose)
    number = models.PositiveIntegerField()  # Counted from 1 for each purpose.
    source = models.CharField(max_length=10, choices=Source, default=Source.STUDENT)
    draft = models.JSONField()
    photos = models.JSONField(default=list, blank=True)
    frozen_sheet = models.JSONField()
    fingerprint = models.CharField(max_length=64)  # Equal where the same numbers went in.
    safety_factor = models.FloatField(null=True, blank=True)  # The one that the sheet used.
    tested_values = models.JSONField(default=dict, blank=True)  # The class's, as they were then.
    bridge = models.JSONField(default=dict, blank=True)  # The assignment's, at the time.
    created_at = models.DateTimeField(default=timezone.now)

    objects = VersionQuerySet.as_manager()

    class Meta:
        constraints = (
            models.UniqueConstraint(
                fields=("worksheet", "purpose", "number"), name="versions_are_numbered"
            ),
        )

    def __str__(self) -> str:
        return f"{self.worksheet}, {self.purpose} {self.number}"

    def save(self, **options: Any) -> None:
        if not self._state.adding or options.get("force_update") or options.get("update_fields"):
            raise FrozenError
        super().save(**options)

    def get_absolute_url(self) -> str:
        return reverse("receipt", args=[self.pk])

    @cached_property
    def sheet(self) -> Sheet:
        return thaw(self.frozen_sheet)

    @cached_property
    def words(self) -> Reflection:
        return Reflection.of(self.draft)

    @cached_property
    def is_warm_up(self) -> bool:
        return SET_BY in self.draft

    @property
    def receipt_code(self) -> str:
        digits = self.id.hex.upper()
        return f"{digits[:4]}-{digits[4:8]}"

    @property
    def is_from_student(self) -> bool:
        return self.source == Version.Source.STUDENT

    @property
    def is_on_paper(self) -> bool:
        return self.source == Version.Source.PAPER


class Try(models.Model):
    """A student's own answer for one step, or their request to be shown it."""

    class Outcome(models.TextChoices):
        RIGHT = "right"
        CARRIED = "carried"
        WRONG = "wrong"
        OPENED = "opened"

    worksheet = models.ForeignKey(Worksheet, models.CASCADE, related_name="tries")
    step = models.CharField(max_length=30)
    basis = models.CharField(max_length=16)  # A digest of what the step rested on at the time.
    outcome = models.CharField(max_length=10, choices=Outcome)
    slip = models.CharField(max_length=30, blank=True)  # The key of a known mistake.
    typed = models.CharField(max_length=60, blank=True)
    value = models.FloatField(null=True, blank=True)
    made_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ("pk",)

    def __str__(self) -> str:
        return f"{self.step}: {self.outcome}"

    @property
    def mistake(self) -> Mistake | None:
        return MISTAKES.get(self.slip)
