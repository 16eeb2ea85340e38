from django.db import models

from calculations.bridge.parts import BridgePart
from classroom.courses.models import Assignment
from classroom.worksheets.models import Version


class Adoption(models.Model):
    """The design that a class will build for one part of its bridge."""

    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="adoptions")
    part = models.CharField(max_length=12, choices=[(p.value, p.label) for p in BridgePart])
    # With none, it is the example bridge's design: for a part that no student took.
    version = models.ForeignKey(Version, models.CASCADE, null=True, related_name="adoptions")

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=("assignment", "part"), name="one_design_each"),
        )

    def __str__(self) -> str:
        return f"{self.assignment}: {self.part}"
