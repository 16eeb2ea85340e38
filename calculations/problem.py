"""A problem as typed, read into a checked Problem with a report of errors by field."""

from dataclasses import replace
from typing import Any, NamedTuple

from calculations.doubts.questions import add_doubts
from calculations.statics.direct import Direct
from calculations.statics.known import Known
from calculations.statics.legs import Legs
from calculations.statics.loads import LoadRow, read_rows
from calculations.statics.subsystem import Subsystem
from calculations.statics.suspension import Suspension
from calculations.statics.truss.subsystem import Truss
from calculations.strength.aluminium import ALUMINIUM_METHOD
from calculations.strength.magnesium import MAGNESIUM_METHOD
from calculations.strength.method import Check, Member, Method
from calculations.strength.steel import STEEL_METHOD
from calculations.strength.wood import WOOD_METHOD
from calculations.strength.wood_inputs import WOOD_TABLES
from calculations.timber import TestedValues
from calculations.worked.expression import exceeds
from calculations.worked.fields import (
    LENGTHS,
    SAFETY_FACTORS,
    BooleanField,
    ChoiceField,
    QuantityField,
    TextField,
)
from calculations.worked.keys import Action
from calculations.worked.reader import Entry, InputReader, ValidationReport
from calculations.worked.results import Answer, read_answers
from calculations.worked.units import UnitSystem

METHODS: tuple[Method[Any], ...] = (WOOD_METHOD, MAGNESIUM_METHOD, ALUMINIUM_METHOD, STEEL_METHOD)
SUBSYSTEMS: dict[str, type[Subsystem]] = {
    "direct": Direct,
    "legs": Legs,
    "suspension": Suspension,
    "truss": Truss,
    "known": Known,
}

FORMAT_VERSION = 1
MATERIALS = {key: material for method in METHODS for key, material in method.materials.items()}
METHOD_FOR = {key: method for method in METHODS for key in method.materials}

UNITS = ChoiceField(
    "units", "Units", {UnitSystem.IMPERIAL: "Imperial", UnitSystem.SI: "SI"}, as_cards=True
)
KIND = ChoiceField(
    "kind",
    "How the load reaches it",
    {key: s.title for key, s in SUBSYSTEMS.items()},
    as_cards=True,
)
NAME = TextField("name", "Member’s name", hint="Such as “tower post” or “deck hanger”.")
AXIAL_ACTION = ChoiceField(
    "action",
    "It is in",
    {Action.COMPRESSION: "Compression (pushed)", Action.TENSION: "Tension (pulled)"},
    as_cards=True,
)
ACTION = replace(AXIAL_ACTION, options={**AXIAL_ACTION.options, Action.BENDING: "Bending (a beam)"})
MATERIAL = ChoiceField("material", "Material", {key: each.name for key, each in MATERIALS.items()})
LENGTH = QuantityField("length", "Length", LENGTHS)
SPAN = replace(LENGTH, label="Span", hint="From one support to the other.")
SAFETY_FACTOR = QuantityField(
    "safety_factor",
    "Safety factor",
    SAFETY_FACTORS,
    hint="The strength is divided by this. In wood’s Case Three it plays no part.",
)
OWN_WEIGHT = BooleanField("own_weight", "Count the member’s own weight", default=True)


class ProblemError(ValueError):
    """A problem that cannot be worked. `errors` has a message for each field at fault."""

    def __init__(self, errors: dict[str, str]) -> None:
        super().__init__(errors)
        self.errors = errors

    def __str__(self) -> str:
        return "\n".join(f"{path}: {message}" for path, message in self.errors.items())


class Problem(NamedTuple):
    member: Member
    method: Method[Any]
    inputs: Any  # What the method read.
    subsystem: Subsystem
    dead: tuple[LoadRow, ...]
    live: tuple[LoadRow, ...]
    chosen_action: Action  # The statics may have overruled it.
    answers: dict[str, Answer]
    checks: dict[Action, tuple[Check[Any], ...]]  # For each way that it is loaded.


def read_problem(
    typed: object, tested: TestedValues | None = None
) -> tuple[Problem, ValidationReport]:
    """Read anything at all. What is missing or wrong is reported, and unknown in the Problem."""
    report = ValidationReport()
    root = InputReader(typed, report)
    if root.raw("version") not in (None, FORMAT_VERSION, str(FORMAT_VERSION)):
        root.refuse("version", f"This release reads problem files of version {FORMAT_VERSION}.")
    report.units = UnitSystem(root.choice(UNITS))

    subsystem = SUBSYSTEMS[root.table("subsystem").choice(KIND)](root.table("subsystem"))
    dead, live = read_rows(root, "dead"), read_rows(root, "live")
    subsystem.place_loads(dead, live)
    table = root.table("member")
    chosen = Action(table.choice(ACTION, next(iter(subsystem.actions), "")))
    member = _read_member(table, subsystem, chosen, tested or {})
    is_material_unknown = "member.material" in report.errors
    method = METHOD_FOR[member.material]
    inputs = method.read(root, member)
    if method is not WOOD_METHOD:
        for key in filter(root.has, WOOD_TABLES):
            root.refuse(key, WOOD_TABLES[key].refusal)
    checks = _checks_for(table, method, member, chosen)
    answers = read_answers(root.table("answers")) if root.has("answers") else {}
    problem = Problem(member, method, inputs, subsystem, dead, live, chosen, answers, checks)
    is_cable = isinstance(subsystem, Suspension) and not subsystem.adds_own_weight
    add_doubts(report, member.material, dead + live, is_cable=is_cable)
    # The loads were read early, for the statics, but come after the member on a form.
    report.move_to_end("dead", "live")
    if is_material_unknown:
        # Which keys belong depends on the material, so none is called missing or unknown.
        report.missing.clear()
    else:
        root.refuse_unknown_keys()
    return problem, report


def _checks_for(
    table: InputReader, method: Method[Any], member: Member, chosen: Action
) -> dict[Action, tuple[Check[Any], ...]]:
    """An action that cannot be checked is refused, and gets none."""
    if chosen is Action.BENDING and not member.is_beam:
        table.refuse(
            ACTION.key,
            "This sub-system only pushes or pulls its members. "
            f"For a beam, choose “{Direct.title}”.",
        )
        return dict.fromkeys(member.actions, ())
    for action in member.actions:
        if action in method.use_instead:
            both = "The standing load can push this bar too. " if len(member.actions) > 1 else ""
            table.refuse(MATERIAL.key, both + method.use_instead[action])
        elif action not in method.checks:
            name = MATERIALS[member.material].name
            message = f"{name} cannot be checked in {action}. Choose a wood, or use the lab."
            table.refuse(ACTION.key, message)
    return {action: method.checks.get(action, ()) for action in member.actions}


def _actions(subsystem: Subsystem, chosen: Action) -> tuple[Action, ...]:
    """The chosen one first, if it is among them."""
    if subsystem.actions:
        return tuple(sorted(subsystem.actions, key=lambda action: action is not chosen))
    is_refused = chosen is Action.BENDING and not subsystem.takes_beams
    return (Action.COMPRESSION if is_refused else chosen,)


def _read_member(
    table: InputReader, subsystem: Subsystem, chosen: Action, tested: TestedValues
) -> Member:
    actions, material = _actions(subsystem, chosen), table.choice(MATERIAL)
    own_weight = table.boolean(OWN_WEIGHT) and subsystem.adds_own_weight
    needs_length = not subsystem.fixes_length and (
        actions != (Action.TENSION,) or METHOD_FOR[material].tie_needs_length or own_weight
    )
    typed = table.quantity(SPAN if Action.BENDING in actions else LENGTH, needed=needs_length)
    return Member(
        name=table.text(NAME),
        actions=actions,
        possible_actions=(Action.COMPRESSION, Action.TENSION) if subsystem.may_reverse else actions,
        material=material,
        length=_agreed_length(table, typed, subsystem.length),
        safety_factor=table.quantity(SAFETY_FACTOR, MATERIALS[material].safety_factor),
        own_weight=own_weight,
        usual_ends=subsystem.usual_ends,
        is_in_frame=subsystem.fixes_length,
        longest_unbraced=subsystem.longest_unbraced,
        tested=tested.get(material, {}),
    )


def _agreed_length(table: InputReader, typed: Entry, from_geometry: float | None) -> Entry:
    if from_geometry is None:
        return typed
    if typed.value and exceeds(abs(typed.value / from_geometry - 1), 0.01):
        shown = table.report.show(from_geometry, typed.measure)
        table.reject(typed, f"The geometry makes the member {shown} long. Leave this blank.")
    return typed._replace(value=from_geometry)
