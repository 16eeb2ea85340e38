"""Each handed-in design, tried in the bridge as it stands, for the teacher to compare."""

import json
from collections.abc import Iterator, Sequence
from math import inf
from typing import NamedTuple

from calculations.bridge.bridge import WorkedPart, try_design
from calculations.bridge.fittings import weight_of_fittings
from calculations.bridge.parts import BridgePart
from calculations.worked.digits import USUAL_DIGITS, percent
from calculations.worked.sheet import Verdict
from calculations.worked.units import FORCE
from classroom.bridge.adopting import BARRED, ClassBridge, proposal_in
from classroom.bridge.assumptions import AssumedLoad, assumption_of
from classroom.bridge.designs import Proposal
from classroom.workflow.standing import Stage, Standing


class Candidate(NamedTuple):
    proposal: Proposal
    author: str  # Blank for the example's.
    tried: WorkedPart | None
    fault: str  # Why it cannot go in, if it cannot.
    is_adopted: bool
    remarks: list[str]
    fittings: float  # What its side pieces and bolts weigh.

    @property
    def weight(self) -> str:
        tried = self.tried
        return FORCE.show(tried.weight, tried.sheet.units, USUAL_DIGITS) if tried else ""

    @property
    def fittings_weight(self) -> str:
        if not (self.tried and self.fittings):
            return ""
        return FORCE.show(self.fittings, self.tried.sheet.units, USUAL_DIGITS)

    @property
    def used(self) -> str:
        used = self.tried.utilisation if self.tried else None
        return "" if used is None else percent(used)

    @property
    def lacks_joint(self) -> str:
        """Without one it looks stronger than a tie that has its joint, and is not."""
        if not (self.tried and self.tried.part.is_tie):
            return ""
        if self.tried.ends is None:
            return "No joint described"
        return "Its shortest piece has no room for its joint" if self.tried.too_short else ""

    @property
    def assumption(self) -> AssumedLoad | None:
        return assumption_of(self.proposal, self.tried) if self.tried else None

    @property
    def holds(self) -> bool:
        return bool(self.tried and self.tried.sheet.verdict is Verdict.ADEQUATE)

    @property
    def rank(self) -> tuple[float, ...]:
        """The lightest that holds comes first, a tie with its joint before one without."""
        used = self.tried.utilisation if self.tried else None
        weight = self.tried.weight + self.fittings if self.tried and self.holds else 0
        flaws = (not self.proposal.version, not self.holds, bool(self.lacks_joint))
        return *flaws, weight, inf if used is None else used


def candidates(
    whole: ClassBridge, standings: Sequence[Standing]
) -> dict[BridgePart, list[Candidate]]:
    """Each student's newest hand-in, whatever was adopted, and the example's. It makes no query."""
    by_worksheet = {each.worksheet.pk: each for each in standings}
    found: dict[BridgePart, list[Candidate]] = {part: [] for part in BridgePart}
    tries: dict[str, WorkedPart | str] = {}  # A team often arrives at one design.
    for proposal in _proposals(whole, standings):
        part, version = proposal.part, proposal.version
        key = json.dumps([part, proposal.design], sort_keys=True)
        if key not in tries:
            tries[key] = try_design(whole.bridge, part, proposal.design)
        tried = BARRED if proposal.is_barred else tries[key]
        standing = by_worksheet.get(version.worksheet_id) if version else None
        enrolment = version and (standing or version.worksheet).enrolment
        candidate = Candidate(
            proposal=proposal,
            author=enrolment.label if enrolment else "",
            tried=None if isinstance(tried, str) else tried,
            fault=tried if isinstance(tried, str) else "",
            fittings=0 if isinstance(tried, str) else weight_of_fittings(whole.bridge, [tried]),
            is_adopted=proposal == whole.adopted.get(part),
            remarks=list(_remarks(proposal, standing)),
        )
        found[part].append(candidate)
    return {part: sorted(each, key=lambda c: c.rank) for part, each in found.items()}


def _proposals(whole: ClassBridge, standings: Sequence[Standing]) -> list[Proposal]:
    assignment = whole.assignment
    newest = filter(None, (each.newest_own for each in standings))
    handed_in = filter(None, (proposal_in(assignment, version) for version in newest))
    examples = (Proposal(assignment, part, None) for part in BridgePart)
    return list(dict.fromkeys([*whole.adopted.values(), *handed_in, *examples]))


def _remarks(proposal: Proposal, standing: Standing | None) -> Iterator[str]:
    """Above all, why its author's own sheet may say something else."""
    if (version := proposal.version) is None:
        return
    if standing is None:
        yield "They are no longer in the class."
    elif version != standing.newest_own:
        yield f"This is version {version.number}. They have handed in again since."
    elif standing.stage is Stage.RETURNED:
        yield "You returned it to revise."
    if proposal.worked_for:
        yield proposal.worked_for
    if version.safety_factor not in (None, proposal.safety_factor):
        own, usual = version.safety_factor, proposal.safety_factor
        yield f"They used a safety factor of {own:g}. Here it is {usual:g}."
    if proposal.has_own_properties:
        yield "They typed their own values for the material. Here it has the assignment’s."
