"""What a design method provides, and the steps that all methods share."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from typing import Any, ClassVar, NamedTuple

from calculations.worked.actions import COMPRESSION, TENSION
from calculations.worked.fields import Group
from calculations.worked.pad import Pad
from calculations.worked.quantity import Quantity, compare
from calculations.worked.reader import Entry, InputReader
from calculations.worked.sheet import Verdict
from calculations.worked.units import NUMBER, STRESS

IN_COMPRESSION = (("member.action", (COMPRESSION,)),)
IN_TENSION = (("member.action", (TENSION,)),)


class Material(NamedTuple):
    name: str
    safety_factor: float


class Member(NamedTuple):
    """What is known of a member whatever it is made of."""

    name: str
    action: str
    material: str
    length: Entry
    safety_factor: Entry
    own_weight: bool
    usual_ends: tuple[str, str]  # What the sub-system suggests, and why.


class Body(NamedTuple):
    """What the member's own weight is worked from."""

    area: Quantity
    length: Quantity
    density: Entry


class Curve(NamedTuple):
    label: str
    at: Callable[[float], float]


class Method(ABC):
    title: ClassVar[str]
    materials: ClassVar[Mapping[str, Material]]
    groups: ClassVar[tuple[Group, ...]]

    @abstractmethod
    def __init__(self, problem: InputReader, member: Member) -> None:
        """Read the keys that belong to this method."""

    @classmethod
    def needs_length(cls, action: str) -> bool:
        return action == COMPRESSION

    @classmethod
    def column_curves(cls, data: Mapping[str, Any]) -> list[Curve]:
        """Stress by slenderness, for its "metal-column" figure. The allowable comes first."""
        return []

    @abstractmethod
    def work_geometry(self, pad: Pad, length: Quantity) -> Body:
        """Work the section, up to the step `area`."""

    @abstractmethod
    def work_strength(self, pad: Pad, force: Quantity) -> None:
        """Work the step `allowable_load`, and compare the force with it."""


def state_safety_factor(pad: Pad, member: Member) -> Quantity:
    why = "It keeps the stress well under the strength, for all that cannot be known."
    return pad.given(member.safety_factor, "SF", "Safety factor", why)


def work_stress(pad: Pad, force: Quantity, area: Quantity) -> Quantity:
    why = "Stress is the force on each unit of area."
    return pad.work("stress", "S", STRESS, force / area, "Stress in the member", why)


def work_comparison(
    pad: Pad, force: Quantity, area: Quantity, allowable_stress: Quantity, allowable_load: Quantity
) -> None:
    pad.start("comparison", "Comparison")
    stress = work_stress(pad, force, area)
    if allowable_load.value == 0:
        why = "The end moments alone use up the section."
        test = compare(force, "<", allowable_load)
        pad.check("load_check", "Can it take any force?", why, test, failure=Verdict.OVERLOADED)
        return
    utilisation = pad.work(
        "utilisation",
        "U",
        NUMBER,
        force / allowable_load,
        "Utilisation",
        "This is the fraction of the allowable load that is in use.",
    )
    pad.check(
        "load_check",
        "Is the force within the allowable load?",
        "Force, stress and utilisation ask the same question in three ways.",
        compare(force, "≤", allowable_load),
        compare(stress, "≤", allowable_stress),
        compare(utilisation, "≤", 1),
        failure=Verdict.OVERLOADED,
    )
