"""A backup's entries, checked against the tables that they claim to be from."""

from collections.abc import Iterator
from datetime import datetime
from typing import Any, NamedTuple

from django.core.exceptions import ValidationError
from django.db.models import BinaryField, DecimalField, Field, JSONField

from classroom.backups.archive import Archive, DamageError, Heading, Row, as_text
from classroom.backups.schema import Tables, columns_of


class CheckedRow(NamedTuple):
    table: str
    fields: "list[Field[Any, Any]]"
    values: Row


def checked_rows(archive: Archive, tables: Tables) -> Iterator[CheckedRow]:
    awaited = dict(tables)
    for entry in archive.entries:
        if isinstance(entry, Heading):
            table = entry.table
            if table not in awaited:
                raise DamageError(f"the table {table[:80]!r} does not belong in it")
            columns = columns_of(awaited.pop(table))
            if sorted(entry.columns) != sorted(columns):
                raise DamageError(f"{table} has the wrong columns")
            fields = [columns[name] for name in entry.columns]
        else:
            yield CheckedRow(
                table, fields, [_value(*pair) for pair in zip(fields, entry, strict=True)]
            )
    if awaited:
        raise DamageError(f"{min(awaited)} is missing")


def _value(field: "Field[Any, Any]", written: Any) -> Any:
    if isinstance(field, JSONField) or (written is None and field.null):
        return written
    if isinstance(field, BinaryField) and not isinstance(written, str):
        raise _misfit(field)  # Django would pass it on as it is.
    try:
        value = field.to_python(written)
        if isinstance(field, DecimalField):
            field.run_validators(value)  # SQLite would store too many digits, then fail to read.
    except (ValidationError, TypeError, ValueError, ArithmeticError) as error:
        raise _misfit(field) from error
    # Django makes 1 of 1.5, and text of anything. What we wrote comes back unchanged.
    is_unchanged = value is not None and written in (value, as_text(value))
    if not is_unchanged or (isinstance(value, datetime) and value.utcoffset() is None):
        raise _misfit(field)
    return value


def _misfit(field: "Field[Any, Any]") -> DamageError:
    return DamageError(f"{field.model._meta.db_table}.{field.column} has a value of the wrong kind")
