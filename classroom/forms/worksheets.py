"""The worksheet's form, made from the outline for one draft."""

from collections.abc import Mapping
from typing import NamedTuple

from django import forms

from calculations.problem import AXIAL_ACTION, MATERIALS, METHODS, SUBSYSTEMS
from calculations.solve import Attempt
from calculations.statics.suspension import PART
from calculations.strength.joint import JOINT_GROUP
from calculations.strength.wood_inputs import CLASS_TESTS, PROPERTIES, WOOD_TABLES
from calculations.timber import WOODS
from calculations.worked.digits import USUAL_DIGITS
from calculations.worked.fields import Field
from calculations.worked.keys import Action
from calculations.worked.units import STRESS, UnitSystem
from classroom.forms.base import ProblemForm
from classroom.worksheets.checking import SafetyFactors, allowed_materials, with_material
from classroom.worksheets.doubts import notes_of
from classroom.worksheets.drafts import RowChange, flatten
from classroom.worksheets.on_bridge import DesignBrief
from classroom.worksheets.outline import (
    ACTION,
    LOAD_LISTS,
    PLACEHOLDERS,
    ROW_LISTS,
    SECTIONS,
    SHAPING,
    Draft,
    applying,
    default_of,
    is_untouched,
    path_of,
    picked,
    row_fields,
)
from classroom.worksheets.presets import STOCK_SIZES, TYPICAL_LOADS, TypicalLoad, picked_member
from classroom.worksheets.wording import loads_wanted, worded

_PART = path_of("subsystem", PART)  # It is picked on the drawing.


class Block(NamedTuple):
    folded_under: str
    is_open: bool
    fields: list[forms.BoundField]
    is_for_tests: bool  # Of a wood.


class Rows(NamedTuple):
    name: str
    noun: str
    rows: list[list[forms.BoundField]]
    is_full: bool
    error: str
    change: RowChange | None  # What a button has just done to this list.
    typical: Mapping[str, TypicalLoad]


class WorksheetForm(ProblemForm):
    def __init__(
        self,
        draft: Draft,
        safety_factors: SafetyFactors,
        worked: Attempt,
        messages: dict[str, str],
        change: RowChange,
        *,
        allows_beams: bool,
        brief: DesignBrief | None = None,
    ) -> None:
        self.draft = with_material(draft, safety_factors)
        self.typed = flatten(self.draft)
        units = UnitSystem(picked(draft, "units"))
        super().__init__(dict(self.typed), units, messages, worked.report.readings)
        self.doubts = notes_of(draft, worked)
        self.safety_factors = safety_factors
        self.offers_beams = allows_beams
        self._hidden = {_PART, *(brief.unasked_in(draft) if brief else ())}
        self._typical = brief.typical_loads(draft) if brief else TYPICAL_LOADS
        self._wants_joint = brief is not None  # Without it, the bridge's rating is provisional.
        self.actions = worked.problem.member.possible_actions
        self.tested = worked.problem.member.tested
        self.change = change
        self.kind, self.picked = picked(draft, "subsystem.kind"), picked_member(draft)
        self.loads_wanted = loads_wanted(draft)
        # These show no default, since it would pass for the student's own answer.
        self._unanswered = (ACTION, "subsystem.kind") if is_untouched(draft) else (ACTION,)
        self.sections = {name: self._blocks(name) for name in SECTIONS}
        self.lists = {name: self._rows(name) for name in ROW_LISTS}

    def stock_sizes(self) -> Mapping[str, tuple[int, int]]:
        return STOCK_SIZES if picked(self.draft, "member.material") in WOODS else {}

    def set_aside(self) -> list[tuple[str, str]]:
        """What was typed in fields that do not apply just now. It comes back when they do."""
        return [(path, typed) for path, typed in self.typed.items() if path not in self.fields]

    def checks_set_aside(self) -> list[str]:
        """Why a check that was asked for is not being made."""
        tables = {path.partition(".")[0] for path, typed in self.set_aside() if typed.strip()}
        return [table.refusal for key, table in WOOD_TABLES.items() if key in tables]

    def _blocks(self, section: str) -> list[Block]:
        blocks: list[Block] = []
        for group in applying(SECTIONS[section], self.draft, self.actions):
            every = {path_of(group.table, each): each for each in group.fields}
            fields = {path: each for path, each in every.items() if path not in self._hidden}
            if not fields:
                continue
            is_used = any(
                path in self.messages
                or path in self.doubts
                or self.typed.get(path, "") not in ("", default_of(path, field))
                for path, field in fields.items()
            )
            is_used |= self._wants_joint and group.table == JOINT_GROUP.table
            bound = [self._add(path, field) for path, field in fields.items()]
            if blocks and not blocks[-1].folded_under and not group.folded_under:
                blocks[-1].fields.extend(bound)
            else:
                blocks.append(Block(group.folded_under, is_used, bound, group.fields == PROPERTIES))
        return blocks

    def _rows(self, name: str) -> Rows:
        typed_rows: list[dict[str, str]] = self.draft.get(name) or [{}]
        rows = [
            [
                self._add(f"{name}.{index}.{each.key}", each)
                for each in row_fields(name, row, self.draft)
            ]
            for index, row in enumerate(typed_rows)
        ]
        if name in LOAD_LISTS:
            for _, kind, *_ in rows:
                kind.field.widget.attrs["data-reshapes"] = True
        listed = ROW_LISTS[name]
        is_full, error = len(rows) >= listed.max_rows, self.messages.get(name, "")
        change = self.change if self.change.focus == name else None
        is_offered = SUBSYSTEMS[self.kind].uses_loads and not is_full
        typical = {k: each for k, each in self._typical.items() if is_offered and each.rows == name}
        return Rows(name, listed.noun, rows, is_full, error, change, typical)

    def _add(self, path: str, declared: Field) -> forms.BoundField:
        bound = self.add_field(path, worded(path, declared, self.picked))
        attrs, material = bound.field.widget.attrs, "member.material"
        attrs |= {"data-reshapes": path in SHAPING, "autofocus": path == self.change.focus}
        if path in PLACEHOLDERS:
            attrs["placeholder"] = PLACEHOLDERS[path]
        elif path == "member.safety_factor":
            attrs["placeholder"] = f"{self._usual_factor(picked(self.draft, material)):g}"
        elif path.startswith("material.") and declared.key in self.tested:
            attrs["placeholder"] = CLASS_TESTS
            shown = STRESS.show(self.tested[declared.key], self.system, USUAL_DIGITS)
            bound.help_text = f"Left blank, it is the class’s mean: {shown}."
        elif path == ACTION and isinstance(bound.field, forms.ChoiceField):
            may_bend = self.offers_beams and SUBSYSTEMS[self.kind].takes_beams
            if not (may_bend or picked(self.draft, path) == Action.BENDING):
                bound.field.choices = list(AXIAL_ACTION.options.items())
        elif path == material and isinstance(bound.field, forms.ChoiceField):
            bound.field.choices = self._materials(picked(self.draft, material))
        self.initial.setdefault(
            path, "" if path in self._unanswered else default_of(path, declared)
        )
        return bound

    def _usual_factor(self, material: str) -> float:
        return (self.safety_factors or {}).get(material, MATERIALS[material].safety_factor)

    def _materials(self, chosen: str) -> list[tuple[str, list[tuple[str, str]]]]:
        """By method. One that is no longer allowed stays listed while it is chosen."""
        offered = {*allowed_materials(self.safety_factors), chosen}
        return [
            (method.title, listed)
            for method in METHODS
            if (listed := [(k, each.name) for k, each in method.materials.items() if k in offered])
        ]
