"""The dead load that a student assumed, against what the class's choices weigh."""

from math import isclose
from typing import NamedTuple

from calculations.bridge.bridge import WorkedPart, try_design
from calculations.bridge.parts import BridgePart
from calculations.worked.digits import USUAL_DIGITS
from calculations.worked.sheet import Verdict
from calculations.worked.units import FORCE
from classroom.bridge.adopting import ClassBridge, proposal_in
from classroom.bridge.designs import Proposal
from classroom.workflow.standing import Standing

_CLOSE = 0.05  # Nobody could assume it nearer than this before the others had chosen.
_NOTHING = 0.5  # In pounds.
_CARRIED = {
    BridgePart.PLANK: "Nothing rests on it but its own weight, which is counted apart.",
    BridgePart.CROSS_BEAM: "One bay of planks.",
    BridgePart.HANGER: "The whole deck, with the hardware.",
}


class AssumedLoad(NamedTuple):
    part: BridgePart
    assumed: str
    true: str
    outcome: str
    is_short: bool  # The unsafe way to be wrong.
    verdict: Verdict | None  # Under the true loads.
    lacks_joint: bool
    excuse: str  # If the bridge has changed since.

    @property
    def carried(self) -> str:
        return _CARRIED.get(self.part, "The whole deck, with the hardware, hangers and chains.")


def assumption_of(proposal: Proposal, worked: WorkedPart) -> AssumedLoad | None:
    assumed, true = proposal.assumed_dead_load, worked.dead_load
    if assumed is None:
        return None

    def show(load: float) -> str:
        return FORCE.show(load, worked.sheet.units, USUAL_DIGITS)

    is_close = isclose(assumed, true, rel_tol=_CLOSE, abs_tol=_NOTHING)
    gap = f"{show(abs(true - assumed))} too {'little' if assumed < true else 'much'}"
    outcome = "about right" if is_close else gap
    is_short = assumed < true and not is_close
    return AssumedLoad(
        part=worked.part,
        assumed=show(assumed),
        true=show(true),
        outcome=outcome,
        is_short=is_short,
        verdict=worked.sheet.verdict,
        lacks_joint=worked.lacks_joint,
        excuse=proposal.worked_for,
    )


def adopted_assumptions(whole: ClassBridge) -> list[AssumedLoad]:
    pairs = ((whole.adopted[part], each) for part, each in whole.worked.parts.items())
    return [found for pair in pairs if (found := assumption_of(*pair))]


def own_assumption(whole: ClassBridge, standing: Standing) -> AssumedLoad | None:
    """That of a student's newest hand-in, were it put in the bridge as it stands."""
    proposal = standing.newest_own and proposal_in(whole.assignment, standing.newest_own)
    if not proposal:
        return None
    tried = try_design(whole.bridge, proposal.part, proposal.design)
    return None if isinstance(tried, str) else assumption_of(proposal, tried)
