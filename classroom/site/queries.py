"""Queries whose SQL is written once, for the few that a whole class makes at once.

Django takes several times longer to write such a query than to run it and build its rows. This
leans on its compiler, so the tests compare the results with a QuerySet's.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import cache, wraps
from typing import Any, Generic, TypeVar, TypeVarTuple
from uuid import UUID

from django.db import DEFAULT_DB_ALIAS, connections, transaction
from django.db.models import Expression, Field, Model, QuerySet, UUIDField
from django.db.models.query import get_related_populators

Keys = TypeVarTuple("Keys")
Row = TypeVar("Row", bound=Model)
_UUID: Any = UUIDField()


def prepared(build: Callable[[*Keys], QuerySet[Row]]) -> Callable[[*Keys], list[Row]]:
    """For a function that takes records or their keys, and filters by them.

    It is called once, with stand-ins. So it must not look inside them, or read the clock.
    """

    @cache  # At first use, since on import there may be no database to write for.
    def statement() -> _Select[Row]:
        stand_ins: Any = map(_StandIn, range(build.__code__.co_argcount))
        return _Select(build(*stand_ins))

    @wraps(build)
    def fetch(*keys: *Keys) -> list[Row]:
        return statement().run(keys)

    return fetch


def update(record: Model, changes: Mapping[str, Any], **where: Any) -> bool:
    """Whether its row was there to change. As `filter(pk=record.pk, **where).update(**changes)`."""
    sql, fields = _update(type(record), tuple(changes), tuple(where))
    database = connections[DEFAULT_DB_ALIAS]
    pairs = zip(fields, map(_key_of, (*changes.values(), *where.values(), record)), strict=True)
    params = [field.get_db_prep_save(value, database) for field, value in pairs]
    with transaction.mark_for_rollback_on_error(), database.cursor() as cursor:
        cursor.execute(sql, params)
        return bool(cursor.rowcount)


@cache
def _update(
    model: type[Model], changed: tuple[str, ...], matched: tuple[str, ...]
) -> tuple[str, list[Any]]:
    quote, meta = connections[DEFAULT_DB_ALIAS].ops.quote_name, model._meta
    fields: list[Any] = [*map(meta.get_field, changed + matched), meta.pk]
    terms = [f"{quote(field.column)} = %s" for field in fields]
    changes, where = ", ".join(terms[: len(changed)]), " AND ".join(terms[len(changed) :])
    return f"UPDATE {quote(meta.db_table)} SET {changes} WHERE {where}", fields


def _key_of(value: object) -> object:
    return value.pk if isinstance(value, Model) else value


class _StandIn(Expression):
    def __init__(self, position: int) -> None:
        super().__init__(Field())
        self.position = position

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, Any]:
        return "%s", [self]

    def value(self, keys: Sequence[object], database: Any) -> Any:
        key = _key_of(keys[self.position])
        return _UUID.get_db_prep_value(key, database) if isinstance(key, UUID) else key


class _Select(Generic[Row]):
    """Nothing in it changes, so threads can share it."""

    def __init__(self, queryset: QuerySet[Row]) -> None:
        compiler: Any = queryset.query.get_compiler(DEFAULT_DB_ALIAS)
        self._sql, self._params = compiler.as_sql()
        columns, layout = [column for column, _, _ in compiler.select], compiler.klass_info
        self._compiler, self._converters = compiler, compiler.get_converters(columns)
        self._model, self._own = queryset.model, layout["select_fields"]
        self._names = [columns[index].target.attname for index in self._own]
        # The stubs describe a later Django, where this takes one more argument.
        self._related = get_related_populators(layout, compiler.select, DEFAULT_DB_ALIAS)  # type: ignore[call-arg]

    def run(self, keys: Sequence[object]) -> list[Row]:
        database = connections[DEFAULT_DB_ALIAS]
        params = [p.value(keys, database) if isinstance(p, _StandIn) else p for p in self._params]
        # PostgreSQL takes longer to plan these joins than to run them. SQLite keeps plans unasked.
        with getattr(database, "planning_once", database.cursor)() as cursor:
            cursor.execute(self._sql, params)
            rows = cursor.fetchall()
        return list(map(self._record, self._compiler.apply_converters(rows, self._converters)))

    def _record(self, row: Sequence[Any]) -> Row:
        own = [row[index] for index in self._own]
        record = self._model.from_db(DEFAULT_DB_ALIAS, self._names, own)
        for name, index in self._compiler.annotation_col_map.items():
            setattr(record, name, row[index])
        for related in self._related:
            related.populate(row, record)
        return record
