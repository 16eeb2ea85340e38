"""Queries whose SQL is written once.

Django takes several times longer to write a query with joins than to run it and build its rows.
That matters only for those which every save makes.
"""

from collections.abc import Callable, Sequence
from copy import copy
from functools import cache, wraps
from typing import Any, TypeVar, TypeVarTuple

from django.db import DEFAULT_DB_ALIAS, connection
from django.db.models import Expression, Field, Model, QuerySet, Value
from django.db.models.sql import Query
from django.db.models.sql.compiler import SQLCompiler

Keys = TypeVarTuple("Keys")
Row = TypeVar("Row", bound=Model)


def prepared(build: Callable[[*Keys], QuerySet[Row]]) -> Callable[[*Keys], list[Row]]:
    """For a function that takes records or their keys, and filters by them.

    It is called once, with stand-ins. So it must not look inside them, or read the clock.
    """

    @cache  # At first use, since on import there may be no database to write for.
    def prepare() -> tuple[QuerySet[Row], _Compiler]:
        stand_ins: Any = map(_StandIn, range(build.__code__.co_argcount))
        queryset = build(*stand_ins)
        return queryset, _Compiler(queryset.query)

    @wraps(build)
    def fetch(*keys: *Keys) -> list[Row]:
        template, compiler = prepare()
        query, queryset = template.query.chain(_PreparedQuery), QuerySet[Row](template.model)
        assert isinstance(query, _PreparedQuery)
        query.bound, queryset.query = compiler.bind(keys), query
        return list(queryset)

    return fetch


class _StandIn(Expression):
    def __init__(self, position: int) -> None:
        super().__init__(Field())
        self.position = position

    def as_sql(self, compiler: SQLCompiler, connection: Any) -> tuple[str, Any]:
        return "%s", [self]


class _Compiler(SQLCompiler):
    """Threads can share it, since `connection` stands for whichever is the thread's own."""

    def __init__(self, query: Query) -> None:
        super().__init__(query, connection, DEFAULT_DB_ALIAS)
        self._sql, self._params = super().as_sql()
        self._converters = super().get_converters([column for column, _, _ in self.select])

    def bind(self, keys: Sequence[object]) -> "_Compiler":
        bound = copy(self)
        bound._params = tuple(
            _stored(keys[each.position]) if isinstance(each, _StandIn) else each
            for each in self._params
        )
        return bound

    def as_sql(self, *args: Any, **options: Any) -> Any:
        return self._sql, self._params

    def get_converters(self, expressions: Any) -> Any:
        return self._converters


class _PreparedQuery(Query):
    bound: _Compiler

    def get_compiler(self, *args: Any, **options: Any) -> SQLCompiler:
        return self.bound


def _stored(key: object) -> Any:
    value = getattr(key, "pk", key)
    return Value(value).output_field.get_db_prep_value(value, connection)
