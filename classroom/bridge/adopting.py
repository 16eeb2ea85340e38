"""The designs that a teacher has adopted, and the bridge that they make."""

from functools import cached_property

from django.db import transaction

from calculations.bridge.bridge import Bridge, WorkedBridge, faults_of, try_design, work_bridge
from calculations.bridge.parts import BridgePart
from classroom.bridge.designs import Proposal
from classroom.courses.models import Assignment
from classroom.site.refusal import RefusalError
from classroom.worksheets.models import Version, VersionQuerySet, Worksheet
from classroom.worksheets.on_bridge import BridgePlan, part_of

BARRED = "The assignment no longer allows its material."


class ClassBridge:
    """Worked afresh from today's dimensions and settings, in one query."""

    def __init__(self, assignment: Assignment) -> None:
        self.assignment, self.plan = assignment, BridgePlan.of(assignment.bridge)
        adoptions = assignment.adoptions.select_related("version__worksheet__enrolment__student")
        self.adopted = {
            BridgePart(each.part): Proposal(assignment, BridgePart(each.part), each.version)
            for each in adoptions.defer("version__frozen_sheet", "version__worksheet__draft")
        }

    @cached_property
    def misfits(self) -> dict[BridgePart, str]:
        """Adopted designs that a later change has ruled out, and why. They count as none."""
        barred = {part: BARRED for part, each in self.adopted.items() if each.is_barred}
        return barred | faults_of(self._with_all_adopted.without(barred))

    @cached_property
    def worked(self) -> WorkedBridge:
        return work_bridge(self._with_all_adopted.without(self.misfits)).as_built

    @property
    def bridge(self) -> Bridge:
        return self.worked.bridge

    @property
    def _with_all_adopted(self) -> Bridge:
        designs = {part: each.design for part, each in self.adopted.items()}
        return Bridge(self.plan.layout, designs, self.plan.units, self.assignment.tested_values)

    def credits(self, reader: Worksheet | None = None) -> dict[BridgePart, str]:
        """For what the class may see, so with names only if the teacher chose that."""
        is_named = self.assignment.bridge_showing == Assignment.Showing.NAMED
        found = {}
        for part in self.bridge.designed:
            if (version := self.adopted[part].version) is None:
                found[part] = "The example bridge’s design"
            elif version.worksheet == reader:
                found[part] = "Your design"
            elif is_named and not version.worksheet.enrolment.removed_at:
                found[part] = f"Designed by {version.worksheet.enrolment}"
        return found


def hand_ins_of(assignment: Assignment) -> VersionQuerySet:
    """Not a collected draft, whose steps its author may have yet to try."""
    own = Version.objects.of(assignment).hand_ins().filter(source=Version.Source.STUDENT)
    return own.filter(worksheet__enrolment__is_preview=False)


def proposal_in(assignment: Assignment, version: Version) -> Proposal | None:
    part = None if version.is_warm_up else part_of(version.draft)
    return Proposal(assignment, part, version) if part else None


@transaction.atomic
def adopt(proposal: Proposal) -> None:
    assignment = proposal.assignment
    assignment.lock()
    assignment.refresh_from_db(fields=["bridge"])
    if not assignment.bridge:
        raise RefusalError("Nothing was adopted: the bridge has been removed.")
    tried = try_design(ClassBridge(assignment).bridge, proposal.part, proposal.design)
    outcome = BARRED if proposal.is_barred else tried
    if isinstance(outcome, str):
        raise RefusalError(f"That design cannot go in. {outcome}")
    assignment.adoptions.update_or_create(
        part=proposal.part, defaults={"version": proposal.version}
    )


def drop(assignment: Assignment, part: BridgePart) -> None:
    assignment.adoptions.filter(part=part).delete()
