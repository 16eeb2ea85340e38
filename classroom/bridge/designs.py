"""A hand-in as a design for one part of the bridge."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from calculations.bridge.bridge import EXAMPLE_DESIGNS, Design, design_of
from calculations.bridge.parts import BridgePart
from calculations.problem import MATERIAL, MATERIALS, SAFETY_FACTOR, read_problem
from calculations.statics.direct import share_in
from calculations.timber import WHITE_PINE, WOODS
from classroom.courses.models import Assignment
from classroom.worksheets.bridge_news import worked_for
from classroom.worksheets.checking import problem_in
from classroom.worksheets.models import Version


@dataclass(frozen=True)
class Proposal:
    """Every one is judged on the assignment's terms, or a lower safety factor would win."""

    assignment: Assignment
    part: BridgePart
    version: Version | None  # With none, it is the example bridge's.

    @cached_property
    def _problem(self) -> dict[str, Any]:
        if self.version is None:
            return {}
        return problem_in(self.version.draft, self.assignment.safety_factors, self.part.action)

    @cached_property
    def design(self) -> Design:
        own = design_of(self._problem, self.part) if self.version else EXAMPLE_DESIGNS[self.part]
        return {**own, MATERIAL.key: self.material, SAFETY_FACTOR.key: self.safety_factor}

    @property
    def material(self) -> str:
        if self.version:
            return str(self._problem["member"][MATERIAL.key])
        allowed = (key for key in WOODS if key in self.assignment.safety_factors)
        return next(allowed, WHITE_PINE)

    @property
    def safety_factor(self) -> float:
        usual = MATERIALS[self.material].safety_factor
        return float(self.assignment.safety_factors.get(self.material, usual))

    @property
    def is_barred(self) -> bool:
        return bool(self.version) and self.material not in self.assignment.safety_factors

    @property
    def has_own_properties(self) -> bool:
        return "material" in self._problem

    @cached_property
    def worked_for(self) -> str:
        return worked_for(self.version, self.assignment.bridge) if self.version else ""

    @cached_property
    def assumed_dead_load(self) -> float | None:
        """What its author listed. For a beam, as much of that as they put on the one beam."""
        if self.version is None:
            return None
        problem, _ = read_problem(self._problem)
        return share_in(problem.subsystem) * sum(row.weight or 0 for row in problem.dead)
