"""Which fields a worksheet has, in what order, and when each applies.

It is built from what the methods and sub-systems declare, so a new one needs nothing here.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from calculations import problem
from calculations.statics import loads
from calculations.statics.truss.reading import EXAMPLE
from calculations.statics.truss.subsystem import BAR
from calculations.strength.method import IN_BENDING, NOT_IN_BENDING
from calculations.timber import FINISH
from calculations.worked.fields import (
    BooleanField,
    ChoiceField,
    Conditions,
    Field,
    Group,
    QuantityField,
    TextField,
)
from calculations.worked.keys import Action
from classroom.worksheets import reflection

# What was typed, valid or not: the problem file's tables, and the student's words beside them.
Draft = dict[str, Any]
_ONE_LINE = 200
ACTION = "member.action"
BRIDGE_PICKER = "bridge"  # No field, but where an error about the member on a class's bridge goes.


def _only_when(path: str, options: Iterable[str], groups: Iterable[Group]) -> list[Group]:
    return [group._replace(when=((path, tuple(options)), *group.when)) for group in groups]


_WITH_LENGTH = [kind for kind, each in problem.SUBSYSTEMS.items() if not each.fixes_length]
_SUBSYSTEM_GROUPS = {
    kind: _only_when("subsystem.kind", [kind], subsystem.groups)
    for kind, subsystem in problem.SUBSYSTEMS.items()
}
_OWN_GROUPS = [
    group for kind, own in _SUBSYSTEM_GROUPS.items() if kind != "direct" for group in own
]
_METHOD_GROUPS = [
    group
    for method in problem.METHODS
    for group in _only_when("member.material", method.materials, method.groups)
]
PLACEHOLDERS = {f"subsystem.{field.key}": text for field, text in EXAMPLE.items()}

PROBLEM_SECTIONS: dict[str, list[Group]] = {
    "kind": [Group("subsystem", (problem.KIND,))],
    "member": [
        *(group for group in _OWN_GROUPS if BAR not in group.fields),
        Group("member", (problem.NAME, problem.ACTION)),
        # Last, so that on a phone it is next to the picture that names the joints.
        *(group for group in _OWN_GROUPS if BAR in group.fields),
    ],
    "geometry": [
        *_only_when(
            "subsystem.kind",
            _WITH_LENGTH,
            [
                Group("member", (problem.LENGTH,), when=NOT_IN_BENDING),
                Group("member", (problem.SPAN,), when=IN_BENDING),
            ],
        ),
        *(
            group._replace(fields=tuple(each for each in group.fields if each is not FINISH))
            for group in _METHOD_GROUPS
        ),
    ],
    "material": [
        Group("member", (problem.MATERIAL,)),
        *(group._replace(fields=(FINISH,)) for group in _METHOD_GROUPS if FINISH in group.fields),
        Group("", (problem.UNITS,)),
    ],
    "sharing": _SUBSYSTEM_GROUPS["direct"],  # It is asked with the loads that are shared.
    "own_weight": [
        Group(
            "member",
            (problem.OWN_WEIGHT,),
            when=(("subsystem.kind", (kind,)), *each.own_weight_when),
        )
        for kind, each in problem.SUBSYSTEMS.items()
        if each.adds_own_weight
    ],
    "safety": [Group("member", (problem.SAFETY_FACTOR,))],
}
REFLECTION_SECTIONS: dict[str, list[Group]] = {
    "conclusion": [Group("conclusion", (reflection.HOLDS, reflection.GOVERNS, reflection.LIMITS))],
    "practice": [Group("practice", (reflection.MODE,))],
    "clue": [Group("clue", (reflection.CHANGES,))],
}
SECTIONS = PROBLEM_SECTIONS | REFLECTION_SECTIONS


class RowList(NamedTuple):
    noun: str
    max_rows: int
    fields: tuple[Field, ...]  # All that a row can have, whatever its kind.


_ANY_LOAD = (
    loads.LABEL,
    loads.KIND,
    loads.COUNT,
    loads.SPREAD_OUT,
    *(field for kind in loads.ROW_KINDS.values() for field in kind.fields),
)
LOAD_LISTS = {
    "dead": RowList("dead load", loads.MAX_ROWS, _ANY_LOAD),
    "live": RowList("live load", loads.MAX_ROWS, _ANY_LOAD),
}
ROW_LISTS = LOAD_LISTS | {
    "assumptions": RowList(
        "assumption", reflection.MAX_ITEMS, (reflection.ASSUMPTION, reflection.REASON)
    ),
    "needs": RowList("item", reflection.MAX_ITEMS, (reflection.NEED,)),
}


def path_of(table: str, field: Field) -> str:
    return f"{table}.{field.key}" if table else field.key


_GROUPS = [group for groups in SECTIONS.values() for group in groups]
FIELDS = {path_of(group.table, field): field for group in _GROUPS for field in group.fields}
# Changing one of these changes which fields there are, or the units beside them.
SHAPING = {"units", *(path for group in _GROUPS for path, _ in group.when)}
_CHOICES = sorted(SHAPING - {"units"})


def label_of(path: str, field: Field) -> str:
    """Its name away from the form, where a row has to be told by its number."""
    name, _, rest = path.partition(".")
    if name not in ROW_LISTS:
        return field.label
    number = int(rest.partition(".")[0]) + 1
    return f"{ROW_LISTS[name].noun.capitalize()} {number}: {field.label}"


def typed_at(draft: Draft, path: str) -> str:
    table, _, key = path.rpartition(".")
    return str((draft.get(table, {}) if table else draft).get(key, ""))


def put(draft: Draft, path: str, typed: str) -> None:
    table, _, key = path.rpartition(".")
    (draft.setdefault(table, {}) if table else draft)[key] = typed


def picked(draft: Draft, path: str) -> str:
    pick, typed = FIELDS[path], typed_at(draft, path)
    assert isinstance(pick, ChoiceField)
    return typed if typed in pick.options else pick.default


def has_numbers(draft: Draft) -> bool:
    return any(isinstance(field, QuantityField) for _, field, _ in typed_fields(draft))


def is_untouched(draft: Draft) -> bool:
    """Whether it has neither a sub-system nor a number, from which to take the default one."""
    return not (typed_at(draft, "subsystem.kind") or has_numbers(draft))


def default_of(path: str, field: Field) -> str:
    """What a form shows in a field that has been left alone."""
    if isinstance(field, BooleanField):
        return str(field.default).lower()
    # Whether the member holds has to be the student's own answer.
    if isinstance(field, ChoiceField) and not field.when_blank and path != "conclusion.holds":
        return field.default
    return ""


def is_paragraph(field: Field) -> bool:
    """Whether its box has several lines."""
    return isinstance(field, TextField) and field.max_length > _ONE_LINE


def with_member(draft: Draft, **typed: str) -> Draft:
    return draft | {"member": draft.get("member", {}) | typed}


def possible_actions(draft: Draft) -> tuple[str, ...]:
    """How its member may turn out to be loaded, which is known only once it is worked."""
    if problem.SUBSYSTEMS[picked(draft, "subsystem.kind")].may_fix_action:
        return Action.COMPRESSION, Action.TENSION
    return (picked(draft, ACTION),)


def _holds(conditions: Conditions, draft: Draft, actions: Collection[str]) -> bool:
    for path, options in conditions:
        if path != ACTION:
            if picked(draft, path) not in options:
                return False
        elif not any(action in options for action in actions):
            return False
    return True


def applying(
    groups: Iterable[Group], draft: Draft, actions: Collection[str] = ()
) -> Iterator[Group]:
    """`actions` are the member's true ones, if they are known."""
    actions = actions or possible_actions(draft)
    return (group for group in groups if _holds(group.when, draft, actions))


def row_fields(name: str, row: Mapping[str, str], draft: Draft) -> tuple[Field, ...]:
    if name not in LOAD_LISTS:
        return ROW_LISTS[name].fields
    kind = loads.ROW_KINDS.get(row.get(loads.KIND.key, ""), loads.ROW_KINDS[loads.KIND.default])
    fields = (loads.LABEL, loads.KIND, loads.COUNT, *kind.fields)
    if name != "live" or loads.WEIGHT not in fields:
        return fields
    when = problem.SUBSYSTEMS[picked(draft, "subsystem.kind")].standing_when
    may_stand = when is not None and _holds(when, draft, possible_actions(draft))
    return (*fields, loads.SPREAD_OUT) if may_stand else fields


def _fields_of(groups: Iterable[Group]) -> tuple[tuple[str, str, Field], ...]:
    """Each with its path and the name of its table."""
    return tuple(
        (path_of(group.table, field), group.table, field)
        for group in groups
        for field in group.fields
    )


_EVERY_FIELD = _fields_of(_GROUPS)


@lru_cache(maxsize=256)  # A save asks several times, and a class makes few different choices.
def _fields_for(
    options: tuple[str, ...], actions: tuple[str, ...]
) -> tuple[tuple[str, str, Field], ...]:
    draft: Draft = {}
    for path, option in zip(_CHOICES, options, strict=True):
        put(draft, path, option)
    return _fields_of(applying(_GROUPS, draft, actions))


def typed_fields(
    draft: Draft, actions: Collection[str] = (), *, with_set_aside: bool = False
) -> Iterator[tuple[str, Field, dict[str, Any]]]:
    """Each field that applies and has text in it: its path, itself, and the table that holds it."""
    if with_set_aside:
        fields = _EVERY_FIELD
    else:
        fields = _fields_for(tuple([picked(draft, path) for path in _CHOICES]), tuple(actions))
    for path, name, field in fields:
        table = draft.get(name, {}) if name else draft
        if field.key in table:
            yield path, field, table
    for name in ROW_LISTS:
        for index, row in enumerate(draft.get(name, ())):
            for field in ROW_LISTS[name].fields if with_set_aside else row_fields(name, row, draft):
                if field.key in row:
                    yield f"{name}.{index}.{field.key}", field, row
